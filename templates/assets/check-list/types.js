// What the page and its Python say to each other. commands/browser/ has the other side.

/**
 * @typedef {{ folder: string, files: Record<string, number> }} Bundle Each file with its size.
 * @typedef {{ python: Bundle, engine: Bundle, catalogue: string }} Addresses
 * @typedef {"list" | "decision" | "guide"} Role
 * @typedef {{ name: string, bytes: Uint8Array }} Content
 * @typedef {{ role: Role | null, is_scan: boolean }} Sorted A role of null is for the visitor to give.
 * @typedef {Content & Sorted & { isAsked?: boolean }} Chosen
 * @typedef {{ file: string, question: string, label: string, guide: object }} Given An answer of the visitor's.
 *
 * @typedef {"within" | "over" | "invalid" | "unverified"} Verdict
 * @typedef {{ id: string, rule: string, severity: string, message: string, place: string,
 *   question: string | null }} Finding
 * @typedef {{ label: string, guide: object }} Answer
 * @typedef {{ text: string, finding: Finding, answers: Answer[], fact: string | null }} Question
 * @typedef {{ code: string, part: string, price: string, maximum: string, margin: string, unit: string,
 *   decision: string, is_over: boolean }} Price
 * @typedef {{ name: string, verdict: Verdict, is_waiting: boolean, read_as: string | null, held_to: string[],
 *   findings: Finding[], more_findings: number, questions: Question[], tariff: string, prices: Price[],
 *   is_over_elsewhere: boolean, set_aside: string[], guided: string[] }} List
 * @typedef {{ text: string, span: number, findings: string[] }} Cell
 * @typedef {{ label: string, cells: Cell[], findings: string[], follows_gap: boolean }} Row
 * @typedef {{ name: string | null, is_text?: boolean, columns: string[], rows: Row[], more_rows: number }} Sheet
 * @typedef {{ name: string, lists: List[], sheets: Sheet[] }} CheckedFile
 * @typedef {{ customers: string, code: string, part: string, value: string, unit: string, origin: string }} Maximum
 * @typedef {{ number: string, sha256: string, is_held: boolean, about: string[], tariff: string,
 *   maximums: Maximum[] }} Decision
 * @typedef {{ name: string, text: string }} Text
 * @typedef {{ files: CheckedFile[], decisions: Decision[], guides: Text[], report: string, command: string,
 *   workflow: string }} Result
 * @typedef {{ refusal: string[] }} Refusal
 */

export {};
