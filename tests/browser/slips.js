// Judges typed invoices as the page does, and says of each whether it gets a letter.
async ([assets, bills]) => {
  const load = (name) => import(`${assets}${name}.js`);
  const [data, { periodOf }, { confirm }, { caseOf, judge }, { lookalikeOf }] = await Promise.all(
    ["lib/data", "lib/days", "check-price/confirm", "check-price/judge", "check-price/supply"].map(load),
  );
  const years = periodOf(["2020-01-01", "2029-12-31"]);
  async function judged(bill) {
    const market = await data.loadMarket(`${bill.commodity}-household`);
    const [pricings] = (await data.loadPricings(market.slug, years, bill.aid)).values();
    const networks = await data.loadNetworks(market.slug, years);
    const confirmed = confirm(bill, { [bill.commodity]: market.vat });
    const site = { area: networks.at(-1).slug, networkTariff: "", amperes: 75, isSuccessor: false };
    const held = caseOf(confirmed.lines, { market, pricings, networks, tariff: bill.tariff, aid: bill.aid, ...site });
    // The page reads back whatever was typed before it offers a letter. That last guard is left out here.
    const assurance = { isEdited: false, isVouched: false, hasOtherAid: false };
    const hasLookalike = confirmed.isWhole && !!lookalikeOf(held, pricings);
    const { verdict, claim, needsReadBack } = judge(confirmed, [held], { ...assurance, hasLookalike });
    return { verdict, hasLetter: !!claim && !needsReadBack };
  }
  const results = [];
  for (const bill of bills) results.push(await judged(bill));
  return results;
};
