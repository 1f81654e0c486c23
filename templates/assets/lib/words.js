// Words, numbers and dates in the page's language.

import { dateOf } from "./days.js";
import { byId, element, HOME } from "./dom.js";
import { absolute, decimalText, magnitude } from "./exact.js";

/** @import { Period } from "./days.js" */
/** @import { Exact } from "./exact.js" */
/** @import { Source, Supplier, Text } from "../billing/types.js" */

const LANGUAGE = document.documentElement.lang === "sk" ? "sk" : "en";
const LOCALE = LANGUAGE === "sk" ? "sk-SK" : "en-GB";
/** @type {Record<string, string>} */
const MESSAGES = JSON.parse(byId("messages", HTMLScriptElement).text);
const WHOLE = new Intl.NumberFormat(LOCALE);
const DATE = new Intl.DateTimeFormat(LOCALE, { dateStyle: "medium", timeZone: "UTC" });
const PLURAL = new Intl.PluralRules(LOCALE);
const LIST = new Intl.ListFormat(LOCALE);
/** Compares names as a reader would, so that DMP2 comes before DMP10. */
export const inOrder = new Intl.Collator(LOCALE, { numeric: true }).compare;
export const DECIMAL_MARK = LANGUAGE === "sk" ? "," : ".";

/** @param {string} key @param {Record<string, string>} [blanks] */
export function t(key, blanks = {}) {
  const message = MESSAGES[key];
  if (message === undefined) throw new Error(`No text for ${key}`);
  return message.replace(/\{(\w+)\}/g, (_, name) => blanks[name] ?? "");
}

/** @param {string} key @param {number} number @param {Record<string, string>} [blanks] */
export const count = (key, number, blanks = {}) =>
  t(`${key}.${PLURAL.select(number)}`, { count: WHOLE.format(number), ...blanks });

/** @param {string[]} items */
export const listed = (items) => LIST.format(items);

/** @param {string} text */
export const capitalized = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** For the middle of a sentence. @param {string} text */
export const uncapitalized = (text) => text.charAt(0).toLowerCase() + text.slice(1);

/** A legal citation does not break across lines. @param {Text} text */
export const inLanguage = (text) =>
  text[LANGUAGE].replace(/§ | č\. | Z\. z\./g, (part) => part.replaceAll(" ", "\u00a0"));

/** @param {Exact} value A decimal, shown with all its places. */
export function number(value) {
  const [whole = "", decimals] = decimalText(absolute(value)).split(".");
  return (value.n < 0n ? "−" : "") + WHOLE.format(BigInt(whole)) + (decimals ? DECIMAL_MARK + decimals : "");
}

/** @param {bigint} cents */
export const money = (cents) =>
  (cents < 0n ? "−" : "") + t("money", { amount: number({ n: magnitude(cents), d: 100n }) });

/** @param {Exact} value */
export const percent = (value) => t("percent", { number: number(value) });

/** @param {Exact} value @param {string} unit */
export const price = (value, unit) => `${number(value)}\u00a0${t(`unit.${unit}`)}`;

/** @param {number} day */
export const date = (day) => DATE.format(dateOf(day)).replaceAll(" ", "\u00a0");

/** @param {Period} days */
export const period = (days) => `${date(days.first)} – ${date(days.last)}`;

export const secondHandBadge = () => element("span", { class: "badge unverified" }, t("second_hand"));

/** Says so where the source is second-hand. @param {Source} source */
export function sourceLink({ title, url, second_hand }) {
  const link = url ? element("a", { href: url }, inLanguage(title)) : inLanguage(title);
  return element("span", {}, link, second_hand && " ", second_hand && secondHandBadge());
}

/** @param {string} decision */
export const decisionLink = (decision) =>
  element("a", { href: `${HOME}decisions/${decision.replaceAll("/", "-")}/` }, t("decision", { number: decision }));

/** A link to the supplier's page, or to one of its lists. @param {Supplier} supplier */
export const supplierLink = (supplier, label = supplier.name, list = "") =>
  element("a", { href: `${HOME}suppliers/${supplier.slug}/${list && `${list}/`}` }, label);
