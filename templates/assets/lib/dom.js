// Builds elements from text alone, so that nothing in the data can become markup.

/** @typedef {Node | string | false | null | undefined} Child */

/** The site's root, and the root of the page's language. */
export const ROOT = document.documentElement.dataset.root ?? "";
export const HOME = document.documentElement.dataset.home ?? "";

/** @param {Child[]} children */
const present = (children) => children.filter((child) => child instanceof Node || typeof child === "string");

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Record<string, string>} attributes @param {Child[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...present(children));
  return made;
}

/** @param {Element} parent @param {Child[]} children */
export const fill = (parent, ...children) => parent.replaceChildren(...present(children));

/** @param {string} label @param {string} style @param {() => void} action */
export function button(label, style, action) {
  const made = element("button", { type: "button", class: style }, label);
  made.addEventListener("click", action);
  return made;
}

/** @param {"plain" | "warn"} kind @param {Child[]} children */
export const notice = (kind, ...children) =>
  element("p", { class: kind === "warn" ? "notice warn" : "notice" }, ...children);

/** A disclosure whose content is made when it is first opened. @param {string} label @param {() => Child[]} content */
export function disclosure(label, content) {
  const details = element("details", {}, element("summary", {}, label));
  details.addEventListener("toggle", () => details.append(...present(content())), { once: true });
  return details;
}

/**
 * @template {Element} Kind
 * @param {string} id @param {new () => Kind} kind
 */
export function byId(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page lacks #${id}`);
  return found;
}

/** A template's content, with a name in place of NAME in its attributes. @param {string} id @param {string} name */
export function fromTemplate(id, name) {
  const copy = /** @type {DocumentFragment} */ (byId(id, HTMLTemplateElement).content.cloneNode(true));
  for (const { attributes } of copy.querySelectorAll("*")) {
    for (const attribute of attributes) attribute.value = attribute.value.replaceAll("NAME", () => name);
  }
  return copy;
}

/** Tells screen readers too. @param {string} message @param {string} [verdict] */
export function announce(message, verdict = "") {
  const region = byId("announcement", HTMLElement);
  region.className = `summary ${verdict}`;
  if (region.textContent !== message) region.textContent = message;
}
