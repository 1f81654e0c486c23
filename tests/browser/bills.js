// The browser's rankings for each request, in the terms that test_parity.py gives Python's.
async ([assets, asks]) => {
  const load = (name) => import(`${assets}${name}.js`);
  const [{ quote, rankings }, data, { periodOf }, { exact }] = await Promise.all(
    ["billing/offers", "lib/data", "lib/days", "lib/exact"].map(load),
  );
  const optional = (text) => (text === null ? null : exact(text));
  const inCents = (bill) => [...bill.lines.map((line) => line.amount), bill.net, bill.vat, bill.total].map(Number);
  const answers = [];
  for (const ask of asks) {
    const period = periodOf(ask.period);
    const request = {
      period,
      kwh: exact(ask.kwh),
      lowKwh: exact(ask.low_kwh),
      tariff: ask.tariff,
      networkMonthly: optional(ask.network_monthly),
      networkKwh: optional(ask.network_kwh),
      network: (await data.loadNetworks(ask.market, period)).find(({ slug }) => slug === ask.network) ?? null,
      networkTariff: ask.network_tariff,
      amperes: ask.breaker && ask.breaker[0] * ask.breaker[1],
    };
    const pricings = await data.loadPricings(ask.market, period, ask.aid);
    const { offers, leftOut } = quote(pricings, request, await data.loadMarket(ask.market));
    answers.push([
      rankings(offers).map(({ scope, footing, offers }) => [
        scope,
        footing,
        offers.map(({ supplier, pricing, tariff, bill, paid, missing }) => [
          [supplier.ico, pricing.source, tariff.code, bill.unknown.length, missing],
          inCents(bill),
          inCents(paid),
        ]),
      ]),
      leftOut.map(({ supplier, reason, tariff }) => [supplier.ico, reason.code, tariff]),
    ]);
  }
  return JSON.stringify(answers);
};
