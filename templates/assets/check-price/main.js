// The "check my bill" page: takes an invoice in, and fetches what reads and judges it only when it is needed.

import { announce, byId, fill } from "../lib/dom.js";
import { fetched } from "../lib/files.js";
import { focusOn, form, fragment, keepInAddress, results, show, start, type, typed } from "../lib/form.js";
import { t } from "../lib/words.js";

/** @typedef {"" | "read" | "typed" | "price"} Mode Nothing yet, an invoice that was read or is being typed, or one price. */
/** @typedef {(change?: () => Promise<void> | void) => Promise<void>} Refresh */

const MOST_BYTES = 30_000_000;
const [outcome, note] = [byId("outcome", HTMLElement), byId("intake-note", HTMLElement)];
const [pasted, chooser] = [byId("invoice", HTMLTextAreaElement), byId("pdf", HTMLInputElement)];
const loadBill = () => fetched(import("./bill.js"));
const loadMending = () => fetched(import("./reading/mending.js"));
const loadPrice = () => fetched(import("./unit-price.js"));

/** @type {Mode} */
let mode = "";
/** The latest text or file. An earlier one that takes longer to read must not replace it. */
let latest = 0;

/** An answer comes first where the invoice was read, and last where it is typed. @param {Mode} next */
function enter(next) {
  mode = next;
  form.dataset.mode = mode;
  show("about", !!mode);
  show("lines", mode === "read" || mode === "typed");
  show("prices", mode === "price");
  show("billed", mode !== "price");
  byId("steps", HTMLElement).hidden = !!mode;
  const [about, lines] = [byId("about-field", HTMLElement), byId("lines-field", HTMLElement)];
  if (mode === "read") {
    form.before(outcome);
    lines.after(about);
  } else {
    form.after(outcome);
    lines.before(about);
  }
}

async function restore() {
  const state = fragment();
  form.reset();
  // Older addresses name no commodity for gas.
  type("commodity", state.get("commodity") ?? (location.hash.includes("=") ? "gas" : "electricity"));
  type("customers", state.get("customers"));
  type("aid", state.get("aid") === "1" ? "1" : "");
  if (state.has("lines")) {
    (await loadBill()).restore(state);
    enter(state.has("read") ? "read" : "typed");
  } else if (["date", "tariff", "fee", "rate"].some((name) => state.has(name))) {
    (await loadPrice()).restore(state);
    enter("price");
  } else enter("");
}

/** @param {string} field */
async function adapt(field) {
  if (mode !== "price") (await loadBill()).adapt(field);
}

/** @param {() => boolean} isStale */
async function update(isStale) {
  if (!mode) {
    clear();
    fill(results);
    return announce("");
  }
  // The result may change its height above the field that is being typed in.
  const field = document.activeElement;
  const top = field?.getBoundingClientRect().top ?? 0;
  await (await (mode === "price" ? loadPrice() : loadBill())).update(isStale, refresh);
  if (field && form.contains(field) && field === document.activeElement)
    scrollBy(0, field.getBoundingClientRect().top - top);
}

function clear() {
  delete outcome.dataset.verdict;
  fill(byId("preview", HTMLElement));
}

/** Keeps the lines that are there already. */
async function openForTyping() {
  if (mode !== "typed" && mode !== "read") (await loadBill()).begin(mode === "price" ? null : fragment());
  enter("typed");
}

/** Drops any reading that is under way, and gives a test of whether this one has been dropped. */
function newTurn() {
  const turn = ++latest;
  fill(note);
  outcome.removeAttribute("aria-busy");
  return () => turn !== latest;
}

/** @param {() => Promise<string[] | string>} textsOf The invoice's text, or why there is none. @param {boolean} goesToResult */
async function read(textsOf, goesToResult) {
  const isDropped = newTurn();
  clear();
  note.textContent = t("check.reading");
  outcome.setAttribute("aria-busy", "true");
  // Text may arrive in many pieces at once.
  await new Promise((resolve) => setTimeout(resolve));
  if (isDropped()) return;
  let problem = "";
  const reading = refresh(async () => {
    const [texts, { readInvoice }, bill] = await Promise.all([
      textsOf(),
      fetched(import("./reading/invoice.js")),
      loadBill(),
    ]);
    const invoice = typeof texts === "string" ? null : await readInvoice(texts, loadMending);
    if (isDropped()) return;
    if (invoice) {
      await bill.take(invoice, isDropped);
      return enter("read");
    }
    problem = typeof texts === "string" ? texts : t("check.unread.lines");
    if (mode === "read") enter("");
    await openForTyping();
  });
  await reading.finally(() => {
    if (isDropped()) return;
    note.textContent = problem;
    outcome.removeAttribute("aria-busy");
  });
  if (isDropped() || problem || !goesToResult) return;
  outcome.focus({ preventScroll: true });
  outcome.scrollIntoView();
}

/** @param {File} file @returns {Promise<string[] | string>} */
async function textsIn(file) {
  if (file.type.startsWith("image/")) return t("check.unread.picture");
  if (file.size > MOST_BYTES) return t("check.unread.large");
  if (!chooser.dataset.pdfjs) return t("check.unread.off");
  const folder = new URL(chooser.dataset.pdfjs, location.href).href;
  const [{ textsOf }, pdfjs] = await fetched(Promise.all([import("./reading/pdf.js"), import(`${folder}pdf.js`)]));
  try {
    const texts = await textsOf(file, pdfjs, folder);
    return /\d[.,]\d\d/.test(texts[0] ?? "") ? texts : t("check.unread.picture");
  } catch (error) {
    return t(`check.unread.${error instanceof Error && error.name === "PasswordException" ? "locked" : "damaged"}`);
  }
}

/** @param {File | undefined} file */
function open(file) {
  if (!file) return;
  pasted.value = "";
  read(() => textsIn(file), true);
}

pasted.addEventListener("input", (event) => {
  const text = pasted.value;
  chooser.value = "";
  if (text.trim()) return read(async () => [text], /** @type {InputEvent} */ (event).inputType === "insertFromPaste");
  newTurn();
  keepInAddress({ commodity: typed("commodity") });
  refresh(() => enter(""));
});
pasted.addEventListener(
  "paste",
  ({ clipboardData }) => clipboardData?.getData("text") || open(clipboardData?.files[0]),
);
chooser.addEventListener("change", () => open(chooser.files?.[0]));
byId("type-lines", HTMLElement).addEventListener("click", async () => {
  newTurn();
  await refresh(openForTyping);
  focusOn("supplier");
});
byId("type-price", HTMLElement).addEventListener("click", async () => {
  newTurn();
  await refresh(async () => {
    (await loadPrice()).restore(
      new URLSearchParams({ supplier: typed("supplier") || (fragment().get("supplier") ?? "") }),
    );
    enter("price");
  });
  focusOn("supplier");
});

const refresh = start({ restore, adapt, update, clear });
byId("intake", HTMLElement).hidden = false;
