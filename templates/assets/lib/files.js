// The files of this page's own build, and the true cause when something fails.

import { t } from "./words.js";

/** @typedef {{ explainLoss: (address?: string) => Promise<string>, explainError: () => string }} Guard See guard.js. */

/** A file did not arrive. */
export class LoadError extends Error {
  /** @param {string} [address] */
  constructor(address) {
    super(`Could not load ${address ?? "a file"}`);
    this.address = address;
  }
}

/** @param {string} name Like "calculator/data/index.json". */
export const addressOf = (name) => new URL(`../../${name}`, import.meta.url).href;

/** @param {string} name @returns {Promise<any>} */
export async function fetchJson(name) {
  const address = addressOf(name);
  try {
    const response = await fetch(address);
    if (response.ok) return await response.json();
  } catch {}
  throw new LoadError(address);
}

/**
 * A module that is imported on demand may fail to arrive like any other file.
 * @template Module
 * @param {Promise<Module>} imported
 */
export const fetched = (imported) =>
  imported.catch((error) => Promise.reject(error instanceof TypeError ? new LoadError() : error));

/** What went wrong and what the visitor can do, in whole sentences. @param {unknown} error */
export async function explain(error) {
  /** @type {Guard | undefined} */
  const guard = Reflect.get(window, "guard");
  if (!guard) return t("load_failed");
  return error instanceof LoadError ? guard.explainLoss(error.address) : guard.explainError();
}
