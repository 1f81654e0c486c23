// The browser's bills for each request, in the terms that test_parity.py gives Python's.
async ([assets, asks]) => {
  const load = (name) => import(`${assets}${name}.js`);
  const [{ quote }, data, { periodOf }, { exact }] = await Promise.all(
    ["billing/offers", "lib/data", "lib/days", "lib/exact"].map(load),
  );
  const optional = (text) => (text === null ? null : exact(text));
  const answers = [];
  for (const [slug, days, kwh, lowKwh, tariff, networkMonthly, networkKwh] of asks) {
    const period = periodOf(days);
    const request = {
      period,
      kwh: exact(kwh),
      lowKwh: exact(lowKwh),
      tariff,
      networkMonthly: optional(networkMonthly),
      networkKwh: optional(networkKwh),
    };
    const { offers, leftOut } = quote(await data.loadSheets(slug, period), request, await data.loadMarket(slug));
    answers.push([
      offers.map(({ supplier, sheet, tariff, bill, cappedTotal }) => [
        [supplier.ico, sheet.source, tariff.code, bill.unknown.length],
        [...bill.lines.map((line) => line.amount), bill.net, bill.vat, bill.total, cappedTotal ?? -1n].map(Number),
      ]),
      leftOut.map(({ supplier, reason, tariff }) => [supplier.ico, reason.code, tariff]),
    ]);
  }
  return JSON.stringify(answers);
};
