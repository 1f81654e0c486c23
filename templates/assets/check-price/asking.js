// Puts a question to the visitor, with a button for each answer.

import { isoOf } from "../lib/days.js";
import { button, byId, element } from "../lib/dom.js";
import { isAbove, ratio } from "../lib/exact.js";
import { focusOn, type, typed } from "../lib/form.js";
import { number, period, price, t } from "../lib/words.js";
import { nameOf } from "./questions.js";
import { PER_CUBIC_METRE } from "./verdict.js";
import { conclude } from "./wording.js";

/** @import { Case } from "./main.js" */
/** @import { Invoice, Question } from "./questions.js" */

/** @typedef {[label: string, change: () => void]} Answer */

/** A figure under this, typed for a kWh, is likelier to be cents than the price of a MWh. */
const FEWEST_EUROS_A_MWH = ratio(20);

/** @param {Question[]} questions All of one topic. @param {Invoice} invoice @param {Case} asked */
export function ask(questions, invoice, { amend }) {
  const [first] = questions;
  if (!first) return;
  const { topic, finding } = first;
  const blanks = {
    price: price(finding.price, finding.unit),
    limit: price(finding.most, finding.unit),
    period: invoice.earlier ? period(invoice.earlier.period) : "",
  };
  const answered = [typed("sure") || [], questions.map(nameOf)].flat().join();
  /** @type {Answer[]} */
  const standBy = topic === "unit" ? [] : [[t(`check.ask.${topic}.sure`), () => type("sure", answered)]];
  const buttons = [...corrections(first, invoice), ...standBy].map(([label, change]) =>
    button(label, "quiet", () => amend(change)),
  );
  conclude(
    t(`check.ask.${topic}.question`, blanks),
    "question",
    element("p", {}, t(`check.ask.${topic}.why`, blanks)),
    topic === "aid" && byId("aid-lookup", HTMLTemplateElement).content.cloneNode(true),
    element("p", { class: "answers" }, ...buttons),
  );
}

/** The answers that change the form. @param {Question} question @param {Invoice} invoice @returns {Answer[]} */
function corrections({ topic, finding }, { findings, earlier }) {
  /** @param {string} name @param {string} value */
  const set = (name, value) => () => {
    type(name, value);
    type("sure", "");
  };
  const retype = () => {
    focusOn(finding.field);
    byId(finding.field, HTMLInputElement).select();
  };
  const dropAdvance = () => {
    type("fee", "");
    focusOn("fee");
  };
  const swap = () => {
    const high = findings.find(({ part }) => part.band === "VT")?.field ?? "";
    const [inHigh, inLow] = [typed(high), typed(finding.field)];
    type(high, inLow);
    type(finding.field, inHigh);
  };
  const fromCents = () => {
    for (const { field, part, price } of findings)
      if (part.band !== null && !isAbove(ratio(1), price)) type(field, number({ n: price.n, d: price.d * 100n }));
  };
  if (topic === "unit") {
    /** @type {Answer[]} */
    const larger = [
      [t("check.ask.unit.per_mwh"), set("unit", "EUR/MWh")],
      [t("check.ask.unit.cents"), fromCents],
    ];
    if (finding.unit === "EUR/MWh") return [[t("check.ask.unit.per_kwh"), set("unit", "EUR/kWh")]];
    return isAbove(FEWEST_EUROS_A_MWH, finding.price) ? larger.reverse() : larger;
  }
  const changes = {
    advance: dropAdvance,
    m3: set("unit", PER_CUBIC_METRE),
    low: retype,
    swapped: swap,
    rounding: retype,
    gross: set("vat", "gross"),
    net: set("vat", "net"),
    earlier: set("date", isoOf(earlier?.period.last ?? 0)),
    average: retype,
    aid: set("aid", ""),
    network: retype,
  };
  return [[t(`check.ask.${topic}.correct`), changes[topic]]];
}
