// Check a list: takes the visitor's files and answers to the engine, and shows what comes back.

import { isoOf, todayInBratislava } from "../lib/days.js";
import { button, byId, element, fill, notice, ROOT } from "../lib/dom.js";
import { addressOf } from "../lib/files.js";
import { capitalized, t } from "../lib/words.js";
import { confirmationOf, decisionCard } from "./decision.js";
import { Engine, Stopped } from "./engine.js";
import { fileRows } from "./files.js";
import { keepingCard } from "./keeping.js";
import { contentsOf, onFiles } from "./picking.js";
import { givenAnswers } from "./questions.js";
import { conclusionOf, fileSection } from "./result.js";
import { Selection } from "./selection.js";
import { commandLink, say, sayFailure, showProgress } from "./status.js";

/** @import { Bundle, Chosen, Given, Refusal, Result, Role, Text } from "./types.js" */

/** @type {{ python: Bundle, engine: Bundle, most_bytes: number, action: string, action_hint: string, built: string }} */
const SETTINGS = JSON.parse(byId("settings", HTMLScriptElement).text);
const SITE = new URL(ROOT, location.href).href;

const input = byId("files", HTMLInputElement);
const outcome = byId("outcome", HTMLElement);
const results = byId("results", HTMLElement);
const cancel = byId("cancel", HTMLButtonElement);
const selection = new Selection();
/** @param {Bundle} bundle */
const located = (bundle) => ({ ...bundle, folder: SITE + bundle.folder });
const engine = new Engine(
  {
    python: located(SETTINGS.python),
    engine: located(SETTINGS.engine),
    catalogue: addressOf("check-list/catalogue.json"),
  },
  (share) => (share < 1 ? showProgress("loading", share) : showProgress("starting")),
);
/** Counts the visitor's actions. Only the newest may show anything. */
let turn = 0;
let latest = check;

const today = () => isoOf(todayInBratislava());
/** @param {string} task @param {object} [more] */
const request = (task, more) => ({ task, language: document.documentElement.lang, today: today(), ...more });
/** @param {string} name */
const isScan = (name) => selection.files.some((file) => file.name === name && file.is_scan);

/** Ends what is under way, and takes away a result that no longer answers what the page shows. */
function nextTurn() {
  turn += 1;
  engine.cancel();
  cancel.hidden = true;
  if (engine.isReady || !engine.worker) showProgress(null);
  say();
  fill(results);
  showFiles();
  return turn;
}

/**
 * @typedef {(request: object, files?: Parameters<Engine["perform"]>[1]) => Promise<any>} Perform
 * @param {(perform: Perform) => Promise<void>} work
 */
async function run(work) {
  const own = nextTurn();
  /** @type {Perform} */
  const perform = async (asked, files) => {
    await start();
    if (own !== turn) throw new Stopped("cancelled");
    showProgress("checking");
    return engine.perform(asked, files);
  };
  latest = work;
  cancel.hidden = false;
  try {
    await work(perform);
  } catch (error) {
    if (own === turn) await sayFailure(error, () => run(work));
  }
  if (own !== turn) return;
  cancel.hidden = true;
  if (engine.isReady || !engine.worker) showProgress(null);
  const [question] = selection.answers.length > 0 ? results.querySelectorAll("fieldset.asking") : [];
  (question instanceof HTMLElement ? question : outcome).focus({ preventScroll: true });
  (question ?? outcome).scrollIntoView({ block: "start" });
}

async function start() {
  if (engine.isReady) return;
  if (!engine.worker) showProgress("starting");
  try {
    await engine.start();
  } finally {
    showProgress(null);
  }
}

/** @param {Perform} perform */
async function check(perform) {
  if (selection.arrived.length > 0) {
    selection.place(await perform(request("sort"), selection.arrived));
    showFiles();
  }
  if (sayWhatIsLacking()) return;
  const roles = Object.fromEntries(selection.files.map((file) => [file.name, file.role]));
  const about = { action: SETTINGS.action, catalogue: `${SITE}, ${SETTINGS.built}` };
  /** @type {Result | Refusal} */
  const reply = await perform(request("check", { roles, answers: selection.answers, ...about }), selection.files);
  if ("refusal" in reply) showRefusal(reply);
  else showResult(reply);
}

function sayWhatIsLacking() {
  const [unknown] = selection.with(null);
  const scan = selection.with("decision").find((file) => file.is_scan);
  if (unknown) say("waiting", t("list.which_role", { name: unknown.name }), t("list.advice.role"));
  else if (scan) say("scan", t("list.headline.scan"), `${scan.name}: ${t("list.advice.scan")}`, commandLink());
  else if (selection.with("list").length > 0) return false;
  else if (selection.files.length > 0) say("waiting", t("list.no_list"), t("list.advice.no_list"));
  return true;
}

/** @param {Refusal} refusal */
function showRefusal({ refusal: [first = "", ...rest] }) {
  const startsWithFileName = /^\S+\./.test(first);
  const reason = startsWithFileName ? first : capitalized(first);
  const lines =
    rest.length > 0 && element("ul", { class: "card refusal" }, ...rest.map((line) => element("li", {}, line)));
  say("invalid", t("list.unchecked"), reason, lines, element("p", {}, t("list.advice.refused")), commandLink());
  fill(results, selection.answers.length > 0 && givenAnswers(selection.answers, actions));
}

/** @param {Result} result */
function showResult(result) {
  fill(
    results,
    ...result.files.flatMap((file) => fileSection(file, isScan(file.name), actions)),
    selection.answers.length > 0 && givenAnswers(selection.answers, actions),
    ...result.decisions.map((decision) => decisionCard(decision, () => showConclusion(result))),
    keepingCard(result, today(), SETTINGS.action_hint),
  );
  showConclusion(result);
}

/** @param {Result} result */
function showConclusion(result) {
  const { standing, headline, advice } = conclusionOf(result, isScan);
  const confirmation = confirmationOf(result.decisions);
  const isDisputed = confirmation === "disputed";
  results.classList.toggle("disputed", isDisputed);
  if (isDisputed) return say("invalid", t("list.unreliable"), t("list.own.disputed"), commandLink());
  const compare = button(t("list.own.compare"), "inline", () => {
    const card = results.querySelector(".to-confirm:not(:has([aria-pressed=true]))");
    if (card instanceof HTMLElement) card.focus();
  });
  say(
    standing,
    headline,
    advice,
    selection.isExample && notice("plain", t("list.example_note")),
    result.files.some((file) => isScan(file.name)) && commandLink(),
    confirmation === "unconfirmed" && notice("warn", t("list.own.unconfirmed"), " ", compare),
    confirmation === "confirmed" && notice("plain", t("list.own.confirmed")),
  );
}

function showFiles() {
  const rows = fileRows(selection, actions);
  fill(byId("chosen", HTMLElement), ...rows);
  byId("picker", HTMLElement).classList.toggle("filled", rows.length > 0);
  byId("reset", HTMLElement).hidden = rows.length === 0;
}

/** @template {any[]} Values @param {(...values: Values) => void} change */
const thenCheck =
  (change) =>
  (/** @type {Values} */ ...values) => {
    change(...values);
    run(check);
  };

const actions = {
  remove: thenCheck((/** @type {string} */ name) => selection.remove(name)),
  assign: thenCheck((/** @type {Chosen} */ file, /** @type {Role} */ role) => {
    file.role = role;
    selection.forgetStrayAnswers();
  }),
  answer: thenCheck((/** @type {Given} */ given) => selection.answers.push(given)),
  withdraw: thenCheck((/** @type {Given} */ given) => selection.answers.splice(selection.answers.indexOf(given), 1)),
  /** @param {string} fact @param {string} text */
  readFact: async (fact, text) => {
    if (engine.awaited) return null;
    if (engine.isReady) return engine.perform(request("fact", { fact, text })).catch(() => null);
    // The worker has gone. A new check starts another, or says why it cannot.
    run(check);
    return null;
  },
};

/** @param {File[]} files */
async function take(files) {
  const own = nextTurn();
  const read = await contentsOf(files, SETTINGS.most_bytes);
  if (own !== turn) return;
  if (typeof read === "string") {
    say("invalid", t("list.unchecked"), read);
    outcome.focus();
    return;
  }
  selection.receive(read);
  run(check);
}

/** @param {Perform} perform */
async function tryExample(perform) {
  /** @type {Text[]} */
  const texts = await perform(request("example"));
  const contents = texts.map(({ name, text }) => ({ name, bytes: new TextEncoder().encode(text) }));
  selection.receive(contents, true);
  await check(perform);
}

byId("example", HTMLElement).addEventListener("click", () => run(tryExample));
byId("reset", HTMLElement).addEventListener("click", () => {
  selection.clear();
  nextTurn();
  input.focus();
});
cancel.addEventListener("click", async () => {
  nextTurn();
  await sayFailure(new Stopped("cancelled"), () => run(latest));
  outcome.focus();
});

/** Loading starts with the page, so that it is often over before a file is chosen. */
async function prepare() {
  say();
  await start().catch((error) => (turn === 0 ? sayFailure(error, prepare) : undefined));
}

byId("picker", HTMLElement).hidden = false;
prepare();
onFiles(input, take);
