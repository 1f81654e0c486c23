// The answer that comes first: what the visitor would pay, what that covers, and what it rests on.

import { toYear } from "../billing/offers.js";
import { isTwelveMonths, todayInBratislava, yearOf } from "../lib/days.js";
import { button, byId, element, HOME, notice } from "../lib/dom.js";
import { cents, ratio, times } from "../lib/exact.js";
import { isShown, typed } from "../lib/form.js";
import { partsBar } from "../lib/parts-bar.js";
import { inLanguage, listed, money, number, period, sourceLink, t, uncapitalized } from "../lib/words.js";
import { settlement } from "./advance.js";
import { INVOICE } from "./invoice.js";
import { isNetFirst, leadTo, nameOf, particulars, provenance, sumOf, tariffName } from "./offer.js";
import { VISITOR } from "./own.js";
import { wholeYear } from "./period.js";
import { partsIn } from "./typed-lines.js";

/** @import { Market, Offer, Ranking, Request } from "../billing/types.js" */
/** @import { Shown } from "./results.js" */

/** On a phone the answer is below the form, so the form shows its sum. @param {string} text */
export function preview(text) {
  byId("preview", HTMLElement).textContent = text;
}

/** What a ranking's totals cover. @param {Ranking} ranking @param {Request} request */
export const scopeOf = ({ scope }, { networkMonthly, networkKwh }) =>
  t(`scope.${scope === "supply" && (networkMonthly || networkKwh) ? "supply-and-typed" : scope}`);

/** The answer's scope and days, which go wherever its sum does. @param {Ranking} ranking @param {Request} request */
export function titleOf(ranking, request) {
  const [days, year] = [period(request.period), yearOf(request.period.first)];
  return `${scopeOf(ranking, request)}, ${days === period(wholeYear(year)) ? year : days}`;
}

/** @param {Shown} shown */
export function question({ request, market, isEstimate, kwhPerM3 }) {
  const [kwh, low] = [number(request.kwh), number(request.lowKwh)];
  const asked = [
    t(`market.${market.slug}`),
    request.lowKwh.n ? t("calculator.with_low", { kwh, low }) : `${kwh}\u00a0kWh`,
    isEstimate && t("calculator.estimated"),
    kwhPerM3 && t("calculator.from_cubic_metres", { factor: number(kwhPerM3) }),
  ];
  return element("p", { class: "hint" }, asked.filter(Boolean).join(" · "));
}

/** @param {Offer} offer */
export const countsAid = ({ aid, supplier, caps, capUnknown }) =>
  !capUnknown && supplier !== VISITOR && (aid || caps.some(({ cap }) => cap.onlyWithAid));

/** @param {Offer} lead @param {Ranking} ranking @param {Shown} shown @param {boolean} isAlone Then no ranking follows. */
export function answerCard(lead, ranking, shown, isAlone) {
  const { request, market, advance, aid } = shown;
  const today = todayInBratislava();
  const status = request.period.last < today ? "expired" : request.period.first > today && "upcoming";
  const aidState =
    aid !== null && lead.supplier !== VISITOR && uncapitalized(t(aid && countsAid(lead) ? "with_aid" : "without_aid"));
  return element(
    "section",
    isAlone ? { class: "card answer offer", "data-supplier": lead.supplier.ico } : { class: "card answer" },
    element("h2", {}, titleOf(ranking, request), aidState && `, ${aidState}`),
    cost(lead, shown),
    question(shown),
    status &&
      notice("warn", `${t(`answer.${status}`)} `, element("a", { href: `${HOME}help/#today` }, t("answer.today"))),
    ...shown.queries.map((query) => notice("warn", query)),
    shown.lacksChange &&
      notice(
        "warn",
        `${t("own.new_year")} `,
        button(t("own.add_new_year"), "inline", () => byId("add-change", HTMLElement).click()),
      ),
    ...governmentMeasures(lead, shown),
    advance && settlement(advance, lead, shown),
    element("p", { class: "who" }, element("strong", {}, nameOf(lead)), standing(lead, ranking, shown)),
    ...provenance(lead, shown),
    ...partsBar(partsOf(lead, market)),
    element("p", { class: "covers" }, ...coverage(lead, shown)),
    ...presumptions(lead, shown).map((children) => element("p", { class: "hint" }, ...children)),
    ...(isAlone ? particulars(lead, shown) : []),
  );
}

/** @param {Offer} offer @param {Shown} shown */
function cost({ paid, pricing, capUnknown }, { request, market }) {
  const sum = sumOf(paid, market);
  const yearly = times(ratio(sum, 100), toYear(request.period));
  const isYear = isTwelveMonths(request.period);
  // Gas for part of a year says little about the whole of it.
  const scales = isYear || market.commodity !== "gas";
  const details = [
    t(`answer.${isYear ? "year" : "period"}_${isNetFirst(market) ? "net" : "gross"}`),
    isNetFirst(market) && t("answer.gross", { amount: money(paid.total) }),
    !isYear && scales && t("answer.yearly", { amount: money(cents(yearly)) }),
    scales && t("answer.monthly", { amount: money(cents(times(yearly, ratio(1, 12)))) }),
  ];
  return element(
    "p",
    { class: "cost" },
    (capUnknown || pricing.basis === "approved-maximum") && `${t("answer.at_most")} `,
    element("strong", { class: "total" }, money(sum)),
    element("span", {}, details.filter(Boolean).join(" · ")),
  );
}

/** @param {Offer} lead @param {Ranking} ranking @param {Shown} shown */
function standing(lead, { offers }, { yours, market }) {
  const [cheapest = lead] = offers;
  const saving = sumOf(lead.paid, market) - sumOf(cheapest.paid, market);
  if (saving > 0n) return ` – ${t("answer.saving", { name: cheapest.supplier.name, amount: money(saving) })}`;
  if (offers.length > 1) return ` – ${t("answer.cheapest_of", { count: String(offers.length) })}`;
  return !yours && ` – ${t("answer.only_one")}`;
}

/** @param {Offer} offer @param {Shown} shown */
function governmentMeasures(offer, { market, aid }) {
  const { caps, capUnknown, bill, paid } = offer;
  const cited = caps.flatMap(({ cap }) => [" ", sourceLink(cap.source)]);
  if (capUnknown || (aid && offer.supplier !== VISITOR && !countsAid(offer))) {
    const notes = caps.flatMap(({ cap }) => (cap.note ? inLanguage(cap.note) : []));
    return [notice("warn", [t("answer.cap_unknown"), ...new Set(notes)].join(" "), ...cited)];
  }
  if (paid.total === bill.total) return [];
  const reportedIn = caps.find((held) => held.reportedIn)?.reportedIn;
  const measure = !offer.aid && caps.every(({ cap }) => cap.onlyWithAid) ? "aided" : "capped";
  return [
    element(
      "p",
      { class: "hint" },
      t(`answer.${measure}`, { amount: money(sumOf(bill, market)) }),
      reportedIn && ` ${t("offer.cap_base", { source: inLanguage(reportedIn.title) })}`,
      ...cited,
    ),
  ];
}

/** @param {Offer} offer @param {Market} market */
function partsOf({ paid }, market) {
  const sums = new Map([
    ["fee", 0n],
    ["energy", 0n],
    ["network", 0n],
    ["taxes", isNetFirst(market) ? 0n : paid.vat],
  ]);
  for (const { kind, charge, amount } of paid.lines) {
    const part =
      kind === "national" || kind.startsWith("network")
        ? "network"
        : kind === "aid"
          ? "energy"
          : charge
            ? "taxes"
            : kind;
    sums.set(part, (sums.get(part) ?? 0n) + amount);
  }
  return sums;
}

/** What the total covers, or else all that it leaves out and the next step towards a whole bill. @param {Offer} offer @param {Shown} shown */
function coverage({ wholeBill, pricing, terms, bill, missing }, { request, market, untyped }) {
  const { network } = request;
  if (wholeBill && pricing.covers !== "supply") return [t("leaves_out.supply-and-network")];
  if (wholeBill && !network?.slug) return [t("answer.whole_typed")];
  if (wholeBill && network) {
    const codes = [...new Set(terms.flatMap((each) => each.network?.code ?? []))];
    const link = element("a", { href: `${HOME}networks/${network.slug}/` }, network.name);
    return [t("answer.whole"), " ", link, ` (${tariffName(codes.join(", "), market)}).`];
  }
  const parts = partsIn(market);
  const asked = untyped.filter((name) => !name.startsWith("charge-")).map((name) => parts.get(name) ?? "");
  const hasTyped = request.networkMonthly || request.networkKwh;
  const lacking = [
    ...(pricing.covers === "supply" ? (asked.length || hasTyped ? asked : [t("answer.network")]) : []),
    ...[...(pricing.covers === "supply" ? market.national : []), ...bill.unknown].map(({ name }) =>
      uncapitalized(inLanguage(name)),
    ),
  ];
  const [field] = untyped;
  const steps = [
    !network && isShown("network") && leadTo("network", t("answer.choose_network")),
    missing.includes("breaker") && leadTo("breaker", t("answer.choose_breaker")),
    field && leadTo(field, t("answer.type_parts")),
  ];
  const sentence = t("answer.leaves_out", { parts: listed(lacking) });
  return [
    element("strong", {}, t("answer.not_whole")),
    ` ${sentence}`,
    ...steps.flatMap((step) => (step ? [" ", step] : [])),
  ];
}

/** @param {Offer} offer @param {Shown} shown */
function presumptions({ supplier, tariff, bill }, { request, market, presumedCode, presumesNetwork, isUseTyped }) {
  const isPresumed = presumedCode !== null && supplier !== VISITOR;
  const own = bill.lines.filter(({ origin, kind }) => origin === INVOICE && kind !== "aid");
  const parts = new Set(
    own.map(({ charge, kind }) => uncapitalized(charge ? inLanguage(charge.name) : t(`line.${kind}`))),
  );
  const addsLevies =
    supplier === VISITOR && typed("own-covers") && bill.lines.some(({ charge, kind }) => charge && kind !== "aid");
  const isSplit = bill.lines.some((line) => line.period.first !== request.period.first);
  const isGas = market.commodity === "gas";
  return [
    parts.size > 0 && [t("answer.typed", { parts: listed([...parts]) })],
    !!addsLevies && [t("answer.levies_added"), " ", leadTo("own-covers", t("answer.say_covers"))],
    isGas && !isTwelveMonths(request.period) && [t("answer.winter")],
    isGas && isSplit && !isUseTyped && isTwelveMonths(request.period) && [t("answer.shared_by_days")],
    isPresumed && [
      t("answer.presumed", { code: presumedCode || tariff.code }),
      " ",
      leadTo("tariff", t("answer.choose_tariff")),
    ],
    presumesNetwork &&
      !!request.network?.slug && [t("answer.presumed_network"), " ", leadTo("network", t("answer.choose_network"))],
    market.commodity === "electricity" &&
      !request.lowKwh.n &&
      bill.lines.some((line) => line.band === "NT") && [t("answer.all_high")],
  ].filter((children) => children !== false);
}
