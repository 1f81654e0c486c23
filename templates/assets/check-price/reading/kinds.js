// What a line pays for, told by its words. All patterns are for text without accents or capitals.

const SUMS =
  /spolu|(k|na) uhrad|fakturovana suma|celkom|celkov|sucet|zaklad dane|sadzba (dph|dane)|total|priemern|ocakav|predpoklad|minul|prenos (z|na) |z toho/;
const METERS = /\bstav\b|spalovac|objemov/;
const PAYMENTS = /preddav|zaloh|nedoplat|preplat|uhrad(en|te)|zaplat|zostatok|advance|balance/;
/** "Distribúcia bez strát" is not about losses. */
const ASIDE = / (bez|vratane|vr\.|vrat\.|s energo|so statn|po (odpoc|zohlad|uplat)|(so?|po) .*(pomoc|dotac|kompenz)).*/;

/** The first that matches. "network" and "supply" become a fee or a price of energy by the line's unit. */
const KINDS = Object.entries({
  other: /zaokruhl|upomien|urok|pokut|poist|asisten|jalov|zelen|papier|montaz|pripojen|odpojen|vernost|bonus/,
  aid: /pomoc|kompenz|dotac|zastrop|\bstat(u|n|om)|vlad|\baid\b/,
  excise: /spotr\w*\W+dan|\bspd\b|dan zo? (elek|plyn|zemn)|excise/,
  "nuclear-levy": /jadr|\bnjf\b|nuclear|odvod/,
  "system-services": /sys\w*\W+sl|\bt?ss\b|system serv/,
  "system-operation": /prev\w*\W+sys|\bt?ps\b|system oper/,
  losses: /strat|losses/,
  storage: /sklad(ov|n)|zasobnik|storage/,
  transport: /preprav|transport/,
  network: /distr|istic|pristup|rezervovan|kapacit|prikon|\bsiet|prenos|network|regulovane p/,
  supply: /dodavk|dodan|obchodn|silov|komodit|cena (za )?(elektr|plyn)|supply/,
});
/** Words that fit under any heading. */
const GENERAL =
  /elektrin|electric|\b(fee|gas)\b|energ|plyn|spotreb|odb|mesacn|stal[aeuy]|fixn|pevn|pausal|variabil|zlozk|\b(fms|sop|om|[vnj1]t)\b|sadzb|tarif|pasm/;
const NO_HEADING = /sadzba|tarifa\b|prevadzkovatel|spolocnost|a\. ?s|s\. ?r\. ?o|datum|obdobie dod|mnozstvo|faktur/;

/** @param {string} label */
const namedIn = (label) => KINDS.find(([, pattern]) => pattern.test(label.replace(ASIDE, "")))?.[0];

/** Whether it may label a line, though not yet which. @param {string} label */
export const isTelling = (label) => !isSum(label) && (!!namedIn(label) || GENERAL.test(label));

/** @param {string} words */
export const isColumnHeading = (words) =>
  /(?<!distribucne )mnozstvo|polozk|jednot(?!arif)|\b(suma|datum|mj|nazov|popis|od do)\b/.test(words);

/** @param {string} label */
export const isPayment = (label) => PAYMENTS.test(label);

/** A total, a payment or a meter's reading. @param {string} label */
export const isSum = (label) =>
  SUMS.test(label) ||
  METERS.test(label) ||
  isPayment(label) ||
  /^\W*(dph|vat|dan z prid|zaklad|(suma |cena )?(bez|s) dph)/.test(label);

/** @param {string} label */
export const isDeduction = (label) => namedIn(label) === "aid" || /zlav|bonus|^oslobodenie/.test(label);

/** @param {string} label */
export const isFee = (label) => /mesacn|stal[aeuy]|fixn|pevn|pausal|istic|\bfms\b|odberne miesto|\bfee\b/.test(label);

/** The group that a heading opens: "" if it ends one, and undefined if it is no heading. @param {string} words */
export function groupOf(words) {
  if (NO_HEADING.test(words) || words.split(" ").length > 9) return undefined;
  if (isSum(words)) return undefined;
  if (/dodavk.*distrib|^(dane|ostatn|ine\b)/.test(words)) return "";
  const named = /^distrib|regulovane p/.test(words) ? "network" : namedIn(words);
  return ["supply", "network", "transport", "storage"].includes(named ?? "") ? named : undefined;
}

/** A table may name a group in its first line alone. @param {string} label */
export const groupOpenedBy = (label) =>
  /^(sluzby obchodnika|dodavka|distribucia|preprava|u?sklad).*(fms|fixn|stal[aeuy]|sop|odobrat)/.test(label)
    ? namedIn(label)
    : undefined;

/** `isSure` unless the words would fit another kind too. @param {string} label @param {string} group @param {boolean} isMonthly */
export function kindIn(label, group, isMonthly) {
  const named = /zlav/.test(label) && namedIn(label) !== "aid" ? "other" : namedIn(label);
  const usual = /zlozka (tarify|sadzby)|(variabilna|pevna) zlozka$/.test(label) ? "network" : "supply";
  const kind = named ?? (GENERAL.test(label) ? group || usual : "other");
  if (kind === "supply") return { kind: isMonthly ? "supply-fee" : "supply-energy", isSure: !!named };
  if (kind === "network") return { kind: isMonthly ? "network-fee" : "distribution", isSure: !!named };
  return { kind, isSure: !!named };
}

/** @param {string} words */
export function bandIn(words) {
  const [isHigh, isLow] = [/\bvt\b|vysok|\bdenn[ay] (tarif|prud)/.test(words), /\bnt\b|nizk|nocn/.test(words)];
  return isHigh === isLow ? "" : isHigh ? "VT" : "NT";
}

/** @param {string} words */
export function commodityIn(words) {
  const [isGas, isPower] = [/plyn|\bfms\b|\bsop\b|preprav|\bgas\b/.test(words), /elektr|istic|jadr/.test(words)];
  return isGas === isPower || /a\. ?s\b|s\. ?r\. ?o/.test(words) ? "" : isGas ? "gas" : "electricity";
}
