// Files that are chosen, or dropped anywhere on the page.

import { t } from "../lib/words.js";

/** @import { Content } from "./types.js" */

const MIB = 1024 * 1024;
const MOST_FILES = 50;

/** @param {HTMLInputElement} input @param {(files: File[]) => void} take */
export function onFiles(input, take) {
  function takeChosen() {
    if (input.files?.length) take([...input.files]);
    // Choosing the same file again, once it is corrected, must count as a change.
    input.value = "";
  }
  input.addEventListener("change", takeChosen);
  // Files may have been chosen before this script arrived.
  takeChosen();

  for (const name of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    addEventListener(name, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dragging", name === "dragover");
      if (name === "drop") take([...event.dataTransfer.files]);
    });
  }
}

/**
 * The files' bytes, or why they are refused. They are read at once, since a browser will not open a file that has
 * been saved again since it was chosen.
 * @param {File[]} files @param {number} mostBytes @returns {Promise<Content[] | string>}
 */
export async function contentsOf(files, mostBytes) {
  if (files.length > MOST_FILES) return t("list.too_many", { limit: String(MOST_FILES) });
  const contents = [];
  for (const file of files) {
    const { name } = file;
    if (file.size > mostBytes) return t("list.too_large", { name, limit: String(mostBytes / MIB) });
    const buffer = await file.arrayBuffer().catch(() => null);
    if (!buffer) return t("list.unopened", { name });
    contents.push({ name, bytes: new Uint8Array(buffer) });
  }
  return contents;
}
