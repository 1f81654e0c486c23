// The top of the result: what is under way, the verdict, or why there is none.

import { button, byId, element, fill, HOME } from "../lib/dom.js";
import { explain, LoadError } from "../lib/files.js";
import { t } from "../lib/words.js";
import { MOST_SECONDS, Stopped } from "./engine.js";

/** @import { Child } from "../lib/dom.js" */

const announcement = byId("announcement", HTMLElement);
const remedy = byId("remedy", HTMLElement);
const progress = byId("progress", HTMLElement);
const bar = byId("bar", HTMLProgressElement);
const label = byId("progress-label", HTMLElement);

/** @param {"loading" | "starting" | "checking" | null} stage @param {number} [share] */
export function showProgress(stage, share) {
  progress.hidden = stage === null;
  label.textContent = stage && t(`list.progress.${stage}`);
  if (share === undefined) bar.removeAttribute("value");
  else bar.value = share;
}

/** Screen readers hear the headline and the advice. @param {Child[]} more */
export function say(standing = "", headline = "", advice = "", ...more) {
  announcement.className = headline && `conclusion ${standing}`;
  const lines = [element("strong", {}, headline), " ", element("span", {}, advice)];
  fill(announcement, ...(headline ? lines : []));
  fill(remedy, ...more);
}

export const commandLink = () =>
  element("p", {}, element("a", { href: `${HOME}for-suppliers/#command` }, t("list.about_command")));

/** @param {unknown} error @param {() => void} retry */
export async function sayFailure(error, retry) {
  const again = element("p", {}, button(t("list.retry"), "", retry));
  if (!(error instanceof Stopped)) {
    say("invalid", t("list.unchecked"), await explain(error), error instanceof LoadError && again);
    return;
  }
  const advice = t(`list.stopped.${error.reason}`, { seconds: String(MOST_SECONDS) });
  const detail = element("details", {}, element("summary", {}, t("list.detail")));
  detail.append(element("pre", { tabindex: "0" }, error.message));
  if (error.reason === "cancelled") say("waiting", t("list.unchecked"), advice, again);
  else say("invalid", t("list.unchecked"), advice, again, commandLink(), error.message !== "" && detail);
}
