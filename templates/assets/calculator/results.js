// The ranked offers, what their totals leave out, and the offers that were left out.

import { rankings } from "../billing/offers.js";
import { overlaps, todayInBratislava } from "../lib/days.js";
import { announce, button, byId, disclosure, element, fill, notice } from "../lib/dom.js";
import { trimmed } from "../lib/exact.js";
import { results } from "../lib/form.js";
import { count, date, inLanguage, money, number, period, sourceLink, supplierLink, t } from "../lib/words.js";
import { offerCard } from "./offer.js";

/** @import { Period } from "../lib/days.js" */
/** @import { Exact } from "../lib/exact.js" */
/** @import { Cap, LeftOut, Market, Offer, Quote } from "../billing/types.js" */

/**
 * @typedef {object} Setting
 * @property {Market} market
 * @property {string} mine The IČO of the visitor's own supplier.
 * @property {boolean} isEstimate
 * @property {Exact | null} kwhPerM3
 * @property {Period | undefined} suggested A period that has prices.
 * @property {(period: Period) => void} showPeriod
 */

/** @typedef {{ offer: Offer, codes: string[], rank: number }} Entry */

const SHOWN_AT_FIRST = 10;

/** @param {Quote} result @param {Setting} setting */
export function showResults(result, setting) {
  const { request, offers, leftOut } = result;
  const groups = rankings(offers).map((ranking) => entriesOf(ranking.offers));
  const lowest = groups
    .flatMap((group) => group.slice(0, 1))
    .map(({ offer }) =>
      t("calculator.lowest", {
        covers: t(`covers.${offer.sheet.covers}`),
        total: money(offer.bill.total),
        name: offer.supplier.name,
      }),
    );
  announce(
    offers.length ? [count("calculator.offers", groups.flat().length), ...lowest].join(" ") : t("calculator.no_offers"),
  );
  const asked = t("calculator.asked", {
    market: t(`market.${setting.market.slug}`),
    kwh: number(request.kwh),
    period: period(request.period),
  });
  fill(
    results,
    element("p", { class: "hint" }, [asked, ...estimates(setting)].join(" · ")),
    ...(offers.length ? cautions(result, setting) : [suggestion(request.period, setting)]),
    groups.length > 1 && notice("plain", t("calculator.separate")),
    ...groups.map((group) => groupSection(group, result, setting)),
    leftOut.length > 0 && leftOutList(leftOut, offers.length === 0),
  );
}

/** One entry for the tariffs of a list that cost the same; equal totals share a rank. @param {Offer[]} offers */
function entriesOf(offers) {
  /** @type {Entry[]} */
  const entries = [];
  for (const offer of offers) {
    const previous = entries.at(-1);
    const isTied = previous?.offer.bill.total === offer.bill.total;
    if (previous && isTied && previous.offer.sheet === offer.sheet) previous.codes.push(offer.tariff.code);
    else
      entries.push({
        offer,
        codes: [offer.tariff.code],
        rank: previous && isTied ? previous.rank : entries.length + 1,
      });
  }
  return entries;
}

/** @param {Setting} setting */
const estimates = ({ isEstimate, kwhPerM3 }) => [
  ...(isEstimate ? [t("calculator.estimated")] : []),
  ...(kwhPerM3 ? [t("calculator.from_cubic_metres", { factor: number(kwhPerM3) })] : []),
];

/** @param {Period} asked @param {Setting} setting */
function suggestion(asked, { suggested, showPeriod }) {
  if (!suggested || (suggested.first === asked.first && suggested.last === asked.last)) return null;
  return element(
    "p",
    {},
    button(t("calculator.latest", { period: period(suggested) }), "", () => showPeriod(suggested)),
  );
}

/** @param {Quote} result @param {Setting} setting */
function cautions({ request, offers }, { market, mine }) {
  const today = todayInBratislava();
  const own = market.suppliers.find((supplier) => supplier.ico === mine);
  const hasBands = offers.some((offer) => offer.terms[0]?.energy.has("NT"));
  return [
    request.period.last < today && notice("warn", t("calculator.expired")),
    request.period.first > today && notice("warn", t("calculator.upcoming")),
    ...(offers[0]?.bill.unknown ?? []).map((charge) =>
      notice("warn", t("unknown_charge", { name: inLanguage(charge.name) })),
    ),
    ...market.caps
      .filter((cap) => !cap.onlyWithAid && overlaps(cap.period, request.period))
      .map((cap) => governmentMeasure(cap, offers)),
    own &&
      !offers.some((offer) => offer.supplier === own) &&
      notice("plain", t("calculator.mine_missing", { name: own.name })),
    market.slug.startsWith("electricity") &&
      element(
        "p",
        { class: "hint" },
        t("distribution_tariff"),
        hasBands && !request.lowKwh.n && ` ${t("calculator.all_high")}`,
      ),
  ];
}

/** @param {Cap} cap @param {Offer[]} offers */
function governmentMeasure(cap, offers) {
  const sentences = [
    t("calculator.cap", { period: period(cap.period) }),
    cap.note && inLanguage(cap.note),
    offers.some((offer) => offer.capUnknown) && t("calculator.cap_unknown"),
  ];
  return notice("plain", `${sentences.filter(Boolean).join(" ")} `, sourceLink(cap.source));
}

/** @param {Entry[]} entries @param {Quote} result @param {Setting} setting */
function groupSection(entries, { request }, { market, mine }) {
  const cheapest = /** @type {Entry} */ (entries[0]).offer;
  const own = entries.find(({ offer }) => offer.supplier.ico === mine);
  const { covers } = cheapest.sheet;
  const lacksNetwork = covers === "supply" && !request.networkMonthly && !request.networkKwh;
  /** @param {Entry} entry */
  const card = (entry) =>
    offerCard(entry, { request, market, cheapest: entries.length > 1 ? cheapest : null, mine: own?.offer ?? null });
  const list = element(
    "ol",
    { class: "offers" },
    ...entries.filter((entry, index) => index < SHOWN_AT_FIRST || entry === own).map(card),
  );
  const showAll = button(t("calculator.show_all", { count: String(entries.length) }), "quiet", () => {
    fill(list, ...entries.map(card));
    list.children[SHOWN_AT_FIRST]?.querySelector("a")?.focus();
    showAll.remove();
  });
  return element(
    "section",
    { "data-covers": covers },
    element("h2", {}, t(`covers.${covers}`)),
    element(
      "p",
      {},
      `${t(`leaves_out.${covers === "supply" && !lacksNetwork ? "network-added" : covers}`)} `,
      lacksNetwork && button(t("calculator.add_network"), "inline", askForNetworkCharges),
    ),
    list,
    entries.length > list.children.length && showAll,
  );
}

function askForNetworkCharges() {
  byId("more", HTMLDetailsElement).open = true;
  byId("network-monthly", HTMLInputElement).focus();
}

/** @param {LeftOut[]} leftOut @param {boolean} isOpen */
function leftOutList(leftOut, isOpen) {
  /** @param {LeftOut} each */
  const item = ({ supplier, sheet, tariff, reason: { code, detail } }) => {
    const which = [sheet?.name && inLanguage(sheet.name), tariff && t("tariff", { code: tariff })].filter(Boolean);
    const shown =
      typeof detail === "string" ? detail : typeof detail === "number" ? date(detail) : number(trimmed(detail));
    return element(
      "li",
      {},
      supplierLink(supplier),
      which.length > 0 && ` (${which.join(", ")})`,
      `: ${t(`left_out.${code}`, { detail: shown })}`,
    );
  };
  const label = t("calculator.left_out", { count: String(leftOut.length) });
  const details = disclosure(label, () => [element("ul", {}, ...leftOut.map(item))]);
  details.id = "left-out";
  details.className = "prose";
  details.open = isOpen;
  return details;
}
