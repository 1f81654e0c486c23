// The result: the verdict, what to look at, where the money goes, and the way on to the calculator.

import { PART_OF } from "../billing/lines.js";
import { button, byId, element, HOME, notice } from "../lib/dom.js";
import { dividedBy, ratio, rounded } from "../lib/exact.js";
import { focusOn, type, typed } from "../lib/form.js";
import { partsBar } from "../lib/parts-bar.js";
import { count, money, number, percent, period, price, t } from "../lib/words.js";
import { carried } from "./carry.js";
import { mayBePrinted, sumOf } from "./confirm.js";
import { kwhOf, spanOf } from "./judge.js";
import { goToLine } from "./table.js";
import { conclude, hint, kindName, limitNote, priced, sentenceOn, sentenceOnTotals } from "./wording.js";

/** @import { Child } from "../lib/dom.js" */
/** @import { Shown } from "./bill.js" */
/** @import { Line } from "./confirm.js" */

/** The field whose answer would let us hold a line to more. @type {Record<string, string>} */
const ASKED_BY = { "no-tariff": "tariff", "no-area": "network", "no-breaker": "breaker" };

/** The pressed button is about to go, so the focus moves to the result. @param {Shown} shown @param {string} label @param {() => void} change */
export const answer = ({ refresh }, label, change, style = "") =>
  button(label, style, () => {
    byId("outcome", HTMLElement).focus({ preventScroll: true });
    refresh(change);
  });

/** @param {Line | null} line @param {Child[]} children */
const point = (line, ...children) =>
  element(
    "li",
    { class: "card" },
    element("h3", {}, line ? line.entry.label || kindName(line.entry) : t("check.totals")),
    ...children,
  );

/** @param {Child[]} children */
const actions = (...children) => element("p", { class: "actions" }, ...children);

/** What does not fit yet. Only the visitor can tell our misreading from the invoice's mistake. @param {Shown} shown */
function misfits(shown) {
  const { open, totals, areTotalsOpen } = shown.confirmed;
  const points = open.map((line) =>
    point(
      line,
      element("p", {}, sentenceOn(line)),
      actions(
        button(t("check.correct"), "quiet", () =>
          line.misfit === "days" && !typed("from") ? focusOn("from") : goToLine(line.entry),
        ),
        mayBePrinted(line.misfit) &&
          answer(shown, t("check.printed_so"), () => Object.assign(line.entry, { sure: "1" })),
      ),
    ),
  );
  if (!areTotalsOpen) return points;
  const correct = button(t("check.correct_totals"), "quiet", () =>
    focusOn(totals.misfit === "no-vat" ? "tax" : "total"),
  );
  const add =
    totals.misfit === "sum" && button(t("check.add_line"), "quiet", () => byId("add-line", HTMLElement).click());
  const label = t(totals.misfit === "sum" ? "check.all_printed_so" : "check.printed_so");
  const vouch =
    mayBePrinted(totals.misfit) &&
    !open.length &&
    answer(shown, label, () => Object.assign(shown.bill.flags, { printed: "1" }));
  return [...points, point(null, element("p", {}, sentenceOnTotals(totals, null)), actions(correct, add, vouch))];
}

/** @param {Shown} shown */
const adversePoints = ({ judged, confirmed, cases }) =>
  judged.adverse.map(({ line, finding, gross }) => {
    const supplier = cases.find(({ market }) => market.commodity === line?.commodity)?.supplier;
    return point(
      line,
      line &&
        hint(
          line.entry.label && `${kindName(line.entry)} · `,
          period(line.period),
          line.per !== "other" && ` · ${priced(line.printed, line.unit)}`,
        ),
      element("p", {}, line ? sentenceOn(line, finding) : sentenceOnTotals(confirmed.totals, finding)),
      line && finding.limit && finding.most && limitNote(finding.limit, priced(finding.most, line.unit), supplier),
      gross !== 0n &&
        element(
          "p",
          {},
          element(
            "b",
            {},
            t(gross > 0n ? "check.excess" : "check.in_your_favour", { amount: money(gross > 0n ? gross : -gross) }),
          ),
        ),
      line && actions(button(t("check.show_line"), "inline", () => goToLine(line.entry, "kind"))),
    );
  });

/** @param {Shown} shown */
function lookalikeNotes(shown) {
  return shown.lookalikes.map(({ code, field, isOwnPeriod, period: days }) =>
    isOwnPeriod
      ? actions(
          answer(shown, t("check.lookalike.try", { code }), () => {
            type(field, code);
            shown.adapt(field);
          }),
        )
      : notice("plain", t("check.lookalike.days", { period: period(days) })),
  );
}

/** What the verdict takes for granted, since no sum can confirm it. @param {Shown} shown */
function reading({ cases, confirmed }) {
  const facts = cases.flatMap(({ market, tariff }) => [t(`market.${market.slug}`), tariff]);
  const all = [typed("addressee") || cases[0]?.supplier?.name, ...facts, period(spanOf(confirmed.lines))];
  return hint(
    `${all.filter(Boolean).join(" · ")} `,
    button(t("check.ask.other"), "inline", () => focusOn("supplier")),
  );
}

/** @param {Shown} shown */
function remarks(shown) {
  const { judged, cases } = shown;
  const reasons = new Set([...judged.findings.values()].map(({ reason }) => reason));
  const asked = Object.entries(ASKED_BY).filter(([reason]) => reasons.has(reason));
  /** @param {string} name */
  const unanswered = (name) => (typed(name) && cases.length > 1 ? `gas-${name}` : name);
  return [
    ...asked.map(([reason, name]) =>
      notice(
        "plain",
        `${t(`check.found.${reason}`)} `,
        button(t(`check.ask.${name}`), "inline", () => focusOn(unanswered(name))),
      ),
    ),
    cases.some(({ asksAid, aid }) => asksAid && !aid) &&
      notice(
        "plain",
        `${t("check.aid_not_counted")} `,
        answer(
          shown,
          t("check.ask.aid"),
          () => {
            type("aid", "1");
            shown.adapt("aid");
          },
          "inline",
        ),
      ),
    reasons.has("aid-unknown") &&
      notice("plain", `${t("check.aid_next")} `, element("a", { href: `${HOME}help/#aid` }, t("check.aid_help"))),
  ];
}

/** @param {Shown} shown */
function picture({ confirmed: { lines, totals }, cases }) {
  const total = totals.total ?? 0n;
  const sums = new Map(
    ["fee", "energy", "network", "taxes", "other"].map((part) => [
      part,
      sumOf(
        lines.filter(({ kind }) => PART_OF[kind] === part),
        ({ net }) => net,
      ),
    ]),
  );
  const net = sumOf(lines, (line) => line.net);
  sums.set("taxes", (sums.get("taxes") ?? 0n) + (totals.vat ?? total - net));
  const prices = cases.flatMap(({ lines: own, market }) => {
    const kwh = kwhOf(own);
    if (!kwh.n || net <= 0n) return [];
    const paid = ratio(sumOf(own, (line) => line.net) * total, net * 100n);
    const supply = sumOf(
      own.filter(({ kind }) => /supply|aid/.test(kind)),
      (line) => line.net,
    );
    const share = percent(rounded(dividedBy(ratio(supply), paid.n > 0n ? paid : ratio(1)), 0));
    const blanks = { kwh: number(rounded(kwh, 0)), commodity: t(`check.of.${market.commodity}`), share };
    return element(
      "p",
      { class: "cost" },
      element("strong", { class: "total" }, price(rounded(dividedBy(paid, kwh), 4), "EUR/kWh")),
      element("span", {}, t("check.true_price", blanks)),
    );
  });
  return element(
    "section",
    { class: "card" },
    element("h2", {}, t("check.picture", { total: money(total) })),
    ...partsBar(sums),
    ...prices,
  );
}

/** @param {Shown} shown */
function onward({ cases, bill }) {
  const links = cases
    .filter(({ lines }) => kwhOf(lines).n)
    .map((held) => {
      const known = {
        customers: typed("customers"),
        mine: held.supplier?.ico ?? "",
        advance: cases.length > 1 ? "" : (bill.flags.advance ?? ""),
      };
      const label = t("check.onward.go") + (cases.length > 1 ? ` (${t(`check.of.${held.market.commodity}`)})` : "");
      return element("a", { class: "button", href: `${HOME}calculator/#${carried(held, known)}` }, label);
    });
  const hasOneOff = cases.some(({ lines }) =>
    lines.some(({ kind, per, net }) => kind === "other" && per === "other" && net > 5n),
  );
  return (
    links.length > 0 &&
    element(
      "section",
      { class: "card" },
      element("h2", {}, t("check.onward.title")),
      element("p", {}, t("check.onward.text"), hasOneOff && ` ${t("check.onward.one_off")}`),
      actions(...links),
    )
  );
}

/** @param {Shown} shown @param {Child[]} remedy */
export function report(shown, remedy) {
  const { confirmed, judged, lookalikes } = shown;
  /** @param {Child[]} points */
  const listed = (points) =>
    points.length > 0 && [
      element("h2", { class: "unseen" }, t("check.points")),
      element("ul", { class: "points" }, ...points),
    ];
  if (!confirmed.lines.length) return conclude("incomplete", t("check.verdict.empty"));
  if (!confirmed.isWhole)
    return conclude("incomplete", t("check.verdict.incomplete"), ...(listed(misfits(shown)) || []));
  const statuses = [...judged.findings.values()].map(({ status }) => status);
  const unverified = statuses.filter((status) => status === "unverified").length;
  const alike = lookalikes.map(({ code, isOwnPeriod }) =>
    t(isOwnPeriod ? "check.lookalike.tariff" : "check.lookalike.period", { code }),
  );
  const verdict = judged.verdict === "unverified" && judged.adverse.length ? "query" : judged.verdict;
  const isSlight = !judged.claim && /over|faulty/.test(verdict) && judged.adverse.some(({ gross }) => gross > 0n);
  const faults = judged.adverse.filter(({ finding }) => finding.status === "faulty");
  const places = new Set(faults.map(({ line }) => (line ? kindName(line.entry) : t("check.totals"))));
  const lacksPrices = [...judged.findings].some(
    ([{ kind }, { reason }]) => kind === "supply-energy" && reason === "no-prices",
  );
  conclude(
    judged.verdict,
    [...alike, t(`check.verdict.${verdict}`, { places: [...places].join(", ") })].join(" "),
    ...lookalikeNotes(shown),
    reading(shown),
    ...(listed(adversePoints(shown)) || []),
    unverified > 0 &&
      hint(
        count("check.unverified", unverified, { all: String(statuses.length) }),
        lacksPrices && ` ${t("check.supply_unverified")}`,
      ),
    ...remarks(shown),
    isSlight && hint(t("check.slight")),
    ...remedy,
    picture(shown),
    onward(shown),
  );
}
