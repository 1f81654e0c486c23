// A bill as a bar of its parts.

import { element } from "./dom.js";
import { money, t } from "./words.js";

/** @param {Map<string, bigint>} sums In cents, by part. */
export function partsBar(sums) {
  const [bar, legend] = [element("div", { class: "bar", "aria-hidden": "true" }), element("ul", { class: "legend" })];
  for (const [part, amount] of sums) {
    if (!amount) continue;
    if (amount > 0n) bar.appendChild(element("span", { class: `part-${part}` })).style.flexGrow = String(amount);
    const swatch = element("span", { class: `swatch part-${part}` });
    legend.append(element("li", {}, swatch, `${t(`part.${part}`)} ${money(amount)}`));
  }
  return [bar, legend];
}
