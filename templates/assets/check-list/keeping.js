// What the visitor takes away: the report, the guide, and the same check for CI.

import { button, element } from "../lib/dom.js";
import { t } from "../lib/words.js";

/** @import { Child } from "../lib/dom.js" */
/** @import { Result, Text } from "./types.js" */

const WORKFLOW = "cenniky.yml";

/** The file is made in the browser; nothing is fetched. @param {Text} file */
function save({ name, text }) {
  const address = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  element("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** @param {string} label @param {Text} file @param {string} hint */
const offer = (label, file, hint, style = "quiet") =>
  element(
    "div",
    { class: "download" },
    button(label, style, () => save(file)),
    element("p", { class: "hint" }, hint),
  );

/** @param {string} text */
const code = (text) => element("pre", { tabindex: "0" }, text);

/** @param {Result} result @param {string} day @param {Child} actionHint */
export function keepingCard({ report, guides, command, workflow }, day, actionHint) {
  const reportFile = { name: t("list.keep.report_file", { day }), text: report };
  return element(
    "section",
    { id: "keeping", class: "card" },
    element("h2", {}, t("list.keep.title")),
    offer(t("list.keep.report"), reportFile, t("list.keep.report_hint"), ""),
    ...guides.map((guide) => offer(t("list.keep.guide"), guide, t("list.keep.guide_hint", { name: guide.name }))),
    element(
      "details",
      {},
      element("summary", {}, t("list.keep.automatic")),
      element("p", {}, t("list.keep.workflow", { name: `.github/workflows/${WORKFLOW}` }), " ", actionHint),
      code(workflow),
      element(
        "p",
        {},
        button(t("list.keep.download", { name: WORKFLOW }), "quiet", () => save({ name: WORKFLOW, text: workflow })),
      ),
      element("p", {}, t("list.keep.command")),
      code(command),
    ),
  );
}
