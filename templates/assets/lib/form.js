// A form whose state lives in the address's fragment and whose result follows as one types.

import { readDay } from "./days.js";
import { announce, byId, element, fill } from "./dom.js";
import { converted, isAbove, numberIn, ratio, trimmed } from "./exact.js";
import { explain } from "./files.js";
import { number, t } from "./words.js";

/** @import { Exact } from "./exact.js" */

export const form = byId("form", HTMLFormElement);
export const results = byId("results", HTMLElement);

/** @param {string} name */
const control = (name) => /** @type {HTMLInputElement} */ (form.elements.namedItem(name));

/** @param {string} name */
export const typed = (name) => control(name).value.trim();

/** Unknown values leave a choice as it was. @param {string} name @param {string | null | undefined} value */
export function type(name, value) {
  const target = control(name);
  if (target instanceof RadioNodeList) return choose(target, value ?? "");
  if (target instanceof HTMLSelectElement && ![...target.options].some((option) => option.value === value)) return;
  const before = target.value;
  target.value = value ?? "";
  // Text that arrives under the cursor is typed over, or the next digits would be added to it.
  if (target.value !== before && target instanceof HTMLInputElement && target === document.activeElement)
    target.select();
}

/** Setting the group's `value` would do, but Chromium ignores an empty one. @param {RadioNodeList} group @param {string} value */
function choose(group, value) {
  for (const radio of group) {
    if (!(radio instanceof HTMLInputElement) || radio.value !== value) continue;
    radio.checked = true;
    // A choice with no data is hidden, until an address asks for it.
    radio.closest("label")?.removeAttribute("hidden");
  }
}

/** @param {string} name @param {boolean} isShown */
export function show(name, isShown) {
  byId(`${name}-field`, HTMLElement).hidden = !isShown;
}

/** @param {string} name @param {string} text */
export function label(name, text) {
  const shown = form.querySelector(`label[for="${name}"]`);
  if (shown && shown.textContent !== text) shown.textContent = text;
}

/** @param {string} name */
export const isShown = (name) => !byId(`${name}-field`, HTMLElement).closest("form [hidden]");

/** @param {Element} part */
function unfold(part) {
  for (const fold of form.querySelectorAll("details")) fold.open ||= fold.contains(part);
}

/** Opens whatever folds the field away, and goes to it. @param {string} name */
export function focusOn(name) {
  const field = byId(`${name}-field`, HTMLElement);
  unfold(field);
  field.querySelector(/** @type {"input"} */ ("input, select"))?.focus();
}

/** Keeps the choice if it is still offered. @param {string} name @param {string[][]} options Values with labels. */
export function offer(name, options, chosen = typed(name)) {
  const select = byId(name, HTMLSelectElement);
  const signature = JSON.stringify(options);
  if (select.dataset.options !== signature) {
    fill(select, ...options.map(([value = "", text]) => element("option", { value }, text)));
    select.dataset.options = signature;
  }
  type(name, chosen);
}

/** Sets a list before its options are known. @param {string} name @param {string | null} value */
export const preselect = (name, value) => offer(name, [[value ?? "", value ?? ""]], value ?? "");

export const chosenMarket = () => `${typed("commodity")}-${typed("customers")}`;

/** @param {string} market */
export function chooseMarket(market) {
  const [commodity, ...customers] = market.split("-");
  type("commodity", commodity);
  type("customers", customers.join("-"));
}

export class InputError extends Error {
  /** @param {string} field @param {string} key @param {Record<string, string>} [blanks] */
  constructor(field, key, blanks = {}) {
    super(t(`input.${key}`, blanks));
    this.field = field;
  }
}

/**
 * @param {string} name @param {boolean} [mayBeThousands] Then 2.500 gets a question.
 * @returns {Exact | null} Null for an empty field.
 */
export function readNumber(name, mayBeThousands = false) {
  const text = typed(name);
  if (!text) return null;
  const value = numberIn(text);
  if (!value) throw new InputError(name, "not-a-number");
  if (mayBeThousands && /^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) {
    const short = trimmed(value);
    const fraction = number(short.d === 1000n ? { n: short.n * 10n, d: 10000n } : short);
    throw new InputError(name, "ambiguous", { whole: String(value.n), fraction });
  }
  return value;
}

/** No part of a bill costs a euro a kWh, so such a figure gets a question. @param {string} name */
export function readPricePerKwh(name) {
  const value = readNumber(name);
  if (value && !isAbove(ratio(1), value)) {
    const perKwh = number(converted(value, "EUR/MWh", "EUR/kWh"));
    throw new InputError(name, "per-mwh", {
      typed: number(value),
      perKwh,
      inEuros: number({ n: value.n, d: value.d * 100n }),
    });
  }
  return value;
}

/** @param {string} name */
export function readDate(name) {
  const day = readDay(typed(name));
  if (day === null) throw new InputError(name, "not-a-date");
  return day;
}

/** @param {InputError | null} error */
function markError(error) {
  for (const input of form.querySelectorAll("input[aria-describedby]")) {
    const message = byId(`${input.id}-error`, HTMLElement);
    const isWrong = input.id === error?.field;
    input.setAttribute("aria-invalid", String(isWrong));
    message.hidden = !isWrong;
    message.textContent = isWrong && error ? error.message : "";
    if (isWrong) unfold(input);
  }
}

export const fragment = () => new URLSearchParams(location.hash.slice(1));

let keptHash = "";
let retry = 0;

/** @param {Record<string, string>} state Empty values are left out. */
export function keepInAddress(state) {
  keptHash = `#${new URLSearchParams(Object.entries(state).filter(([, value]) => value))}`;
  writeAddress();
}

/** Browsers ration changes of the address: WebKit throws, and others ignore them. So it is tried again. */
function writeAddress() {
  clearTimeout(retry);
  if (keptHash === location.hash || keptHash === "#") return;
  retry = setTimeout(writeAddress, 1000);
  try {
    history.replaceState(null, "", keptHash);
  } catch {}
}

/** Or to the field that keeps it from showing. @param {Event} event */
function goToResult(event) {
  event.preventDefault();
  const wrong = form.querySelector('[aria-invalid="true"]');
  const next = wrong instanceof HTMLElement ? wrong : byId("outcome", HTMLElement);
  next.focus({ preventScroll: true });
  next.scrollIntoView({ block: wrong ? "center" : "start" });
}

/**
 * @typedef {object} Tool
 * @property {() => Promise<void>} restore Fills the form from the fragment.
 * @property {(field: string) => Promise<void> | void} [adapt] Adjusts the form after one field changed.
 * @property {(isStale: () => boolean) => Promise<void>} update Shows the result, unless a newer update began.
 * @property {() => void} [clear] Takes away what it shows of a result outside #results.
 */

/** Starts the tool, and returns a function that updates it. @param {Tool} tool */
export function start(tool) {
  let latest = 0;
  /** Changes to the form that still wait for data. An update must not read the form before them. @type {Promise<unknown>} */
  let unfinished = Promise.resolve();
  /** @param {() => Promise<void> | void} [prepare] */
  async function refresh(prepare) {
    const turn = ++latest;
    const isStale = () => turn !== latest;
    try {
      const prepared = prepare?.();
      unfinished = Promise.allSettled([unfinished, prepared]);
      await Promise.all([unfinished, prepared]);
      if (isStale()) return;
      // The first update fills fields and moves them, so the form appears only after it.
      await tool.update(isStale).finally(() => form.removeAttribute("hidden"));
      if (!isStale()) markError(null);
    } catch (error) {
      if (isStale()) return;
      fill(results);
      tool.clear?.();
      markError(error instanceof InputError ? error : null);
      if (error instanceof InputError) return announce(t("input.correct", { problem: error.message }));
      // Finding the cause may take a while, and the last verdict must not stand meanwhile.
      announce(t("loading"));
      const explanation = await explain(error);
      if (!isStale()) announce(explanation);
      throw error;
    }
  }
  form.addEventListener("input", ({ target }) =>
    refresh(() => tool.adapt?.(/** @type {HTMLInputElement} */ (target).name)),
  );
  form.addEventListener("submit", goToResult);
  byId("preview", HTMLElement).addEventListener("click", goToResult);
  addEventListener("hashchange", () => {
    const isAnchor = location.hash && !location.hash.includes("=");
    if (isAnchor && keptHash) return writeAddress();
    clearTimeout(retry);
    refresh(tool.restore);
  });
  announce(t("loading"));
  refresh(tool.restore);
  return refresh;
}
