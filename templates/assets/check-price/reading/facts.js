// What an invoice says besides its lines. Of the parties only the supplier is looked for.

import { folded } from "./tokens.js";

const NAME_WORD = String.raw`(?:[\p{L}\d&-]|\.(?=\p{L}))`;
const LEGAL_FORM = String.raw`a\. ?s\.?|(?:spol\. )?s\.? ?r\. ?o\.?|k\. ?s\.|š\. ?p\.`;
/** Up to five words and a legal form, as in "Slovenský plynárenský priemysel, a.s." */
const COMPANY = new RegExp(`\\p{Lu}${NAME_WORD}*(?: ${NAME_WORD}+){0,4}?,? (?:${LEGAL_FORM})(?!\\p{L})`, "u");
/** A tariff's code such as D2, DMP 10 or C2-X3, unless it is the start of an amount. */
const CODE = String.raw`\b([a-z]{1,4} ?\d{1,2}(?:-x\d)?|\d)\b(?![.,]\d| ?(?:%|x|€|kwh|mes))`;
/** "Distribučná sadzba: D2", "tarifa za distribúciu D2" */
const OF_NETWORK = new RegExp(
  String.raw`(?:distribucn\w+ (?:sadzb|tarif)\w*(?: skupina)?|(?:sadzba|tarifa) (?:za )?distrib\w+)[:\s]+${CODE}`,
  "g",
);
/** "Sadzba: DD2", "tarifná skupina 2", "Produkt: DomovKlasik (DD2)" */
const OF_SUPPLY = new RegExp(
  String.raw`\b(?:sadzb[au]|tarif[aufny]*|produkt)(?: skupina| (?:za |pre )?dodavk\w+(?: \w+)?| \(\w+\)| plynu)?[:\s/]+(?:\w{3,} [(–-]? ?)?${CODE}`,
  "g",
);

/** @param {string} text */
function supplierIn(text) {
  const lines = text.split("\n");
  const cells = lines.flatMap((line, index) => line.split(/\t| {2,}/).map((cell) => ({ cell, index })));
  const companies = cells
    .map(({ cell, index }) => ({ name: COMPANY.exec(cell.replace(/^.*dodávateľ:?/i, ""))?.[0] ?? "", index }))
    .filter(({ name }) => name && !/distribu|bank|sporitel/.test(folded(name)));
  const heading = lines.findIndex((line) => /\bdodavatel\b|\bsupplier\b/.test(folded(line)));
  const under = companies.filter(({ index }) => heading >= 0 && index >= heading && index <= heading + 2);
  // Two addresses side by side run together, with the customer's name first.
  const isSecond = /(odberatel|zakaznik).*dodavatel/.test(folded(lines[heading] ?? ""));
  const name = (isSecond ? under.at(-1) : under[0])?.name ?? companies[0]?.name ?? "";
  const alone = companies.find((each) => each.name !== name && name.endsWith(` ${each.name}`));
  const isJoined = isSecond && !/\t| {2}/.test(lines[heading] ?? "") && under.length > 0;
  const isRepeated = lines.some((line, index) => index > heading + 2 && line.includes(name));
  return alone?.name ?? (isJoined && !isRepeated ? name.replace(/^\p{Lu}\S+ \p{Lu}\S+ (?=\p{Lu})/u, "") : name);
}

/** @param {string} words @param {RegExp} pattern */
const codesIn = (words, pattern) => [
  ...new Set([...words.matchAll(pattern)].map(([, code = ""]) => code.replace(" ", "").toUpperCase())),
];

/** Of several tariffs none is taken: the visitor is asked. @param {string} words @param {string} commodity */
export function tariffsIn(words, commodity) {
  /** @param {string} code */
  const suits = (code) => /^(DD|DMP)/.test(code) === (commodity === "electricity");
  const named = codesIn(words.replace(OF_NETWORK, ""), OF_SUPPLY).filter((code) => !/^(ZA|OD|DO|NA)\d/.test(code));
  const anywhere = commodity === "electricity" ? codesIn(words, /\b((?:dd|dmp) ?\d{1,2})\b/g) : [];
  const lettered = named.filter((code) => suits(code) && /\D/.test(code));
  const codes = [lettered, anywhere, named.filter(suits)].find((each) => each.length) ?? [];
  const network = codesIn(words, OF_NETWORK);
  return {
    tariff: codes.length === 1 ? (codes[0] ?? "") : "",
    networkTariff: network.length === 1 ? (network[0] ?? "") : "",
  };
}

/** @param {string} text */
export function factsIn(text) {
  const words = folded(text).replace(/[^\S\n]+/g, " ");
  const advance = /(?:nov|dals|mesacn)\w+ (?:\w+ ){0,2}(?:preddav|zaloh)[^\d\n]{0,30}\s?(\d{1,4}[.,]\d\d) ?(?:€|eur)/;
  return {
    words,
    supplierName: supplierIn(text).replace(/\s+/g, " "),
    icos: [...words.matchAll(/\bico\b\W{0,3}(\d\d ?\d{3} ?\d{3})\b/g)].map(([, ico = ""]) => ico.replaceAll(" ", "")),
    saysAid: /\b(s|vratane|zohladneni|uplatneni) energopomoc|energopomoc\W+(ano|priznan|uplatnen)/.test(words),
    breaker: /\b([13]) ?[x×] ?(\d{2,3}) ?a\b/.exec(words)?.slice(1).join("x") ?? "",
    advance: advance.exec(words)?.[1]?.replace(",", ".") ?? "",
  };
}

/** @param {string} words @param {string} tariff @param {boolean} paysExcise */
export function customersIn(words, tariff, paysExcise) {
  const hasOwnIco = /odberatel(?:(?!dodavatel).){0,150}\bico\b/s.test(words) && words.split(/\bico\b/).length > 2;
  if (/^DD\d/.test(tariff) || (/^D\d/.test(tariff) && !(paysExcise && hasOwnIco))) return "household";
  if (/socialn\w+ sluz/.test(words)) return "social-services";
  if (/bytov\w+ dom|vlastnikov bytov/.test(words)) return "apartment-building";
  const isBusiness =
    /^(DMP|M)\d/.test(tariff) || (!/domacnos/.test(words) && (paysExcise || /mal\w+ podnik/.test(words)));
  return isBusiness ? "small-business" : "household";
}
