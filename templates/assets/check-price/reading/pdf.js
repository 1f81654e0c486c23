// A PDF's text, by pdf.js from the site's own runtime. Loaded only when a file is opened.

/** @typedef {{ text: string, x: number, y: number, end: number, size: number }} Piece */

const MOST_PAGES = 20;

/** @param {any} page @returns {Promise<Piece[]>} */
async function piecesOn(page) {
  const viewport = page.getViewport({ scale: 1 });
  const reader = page.streamTextContent().getReader();
  const pieces = [];
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    for (const { str, transform, width } of chunk.value.items) {
      if (!str?.trim()) continue;
      const [x, y] = viewport.convertToViewportPoint(transform[4], transform[5]);
      pieces.push({ text: str, x, y, end: x + width, size: Math.hypot(transform[2], transform[3]) });
    }
  }
  return pieces;
}

/** @param {Piece} a @param {Piece} b */
const isLevel = (a, b) => Math.abs(a.y - b.y) < Math.max(a.size, b.size) * 0.4;

/** A wide gap becomes a tab, so that it is not taken to part thousands. @param {Piece[]} pieces */
const joined = (pieces) =>
  pieces
    .map((piece, index) => {
      const previous = pieces[index - 1];
      if (!previous || !isLevel(previous, piece)) return `\n${piece.text}`;
      const gap = (piece.x - previous.end) / piece.size;
      return (gap > 0.65 || gap < -1 ? "\t" : gap > 0.12 ? " " : "") + piece.text;
    })
    .join("");

/** @param {Piece[]} pieces */
function topDown(pieces) {
  /** @type {Piece[][]} */
  const lines = [];
  for (const piece of [...pieces].sort((a, b) => a.y - b.y)) {
    const line = lines.at(-1);
    if (line?.[0] && isLevel(line[0], piece)) line.push(piece);
    else lines.push([piece]);
  }
  return lines.flatMap((line) => line.sort((a, b) => a.x - b.x));
}

/**
 * The text as it was written, which keeps a wrapped cell together, and as it lies on the page, which keeps a row together.
 * @param {File} file @param {any} pdfjs @param {string} folder The address of pdf.js's folder.
 */
export async function textsOf(file, pdfjs, folder) {
  pdfjs.GlobalWorkerOptions.workerSrc = `${folder}pdf.worker.js`;
  const task = pdfjs.getDocument({
    data: await file.arrayBuffer(),
    verbosity: 0,
    useWasm: false,
    disableFontFace: true,
  });
  try {
    const pdf = await task.promise;
    const pages = [];
    for (let number = 1; number <= Math.min(pdf.numPages, MOST_PAGES); number++)
      pages.push(await piecesOn(await pdf.getPage(number)));
    return [pages.map(joined).join(""), pages.map(topDown).map(joined).join("")];
  } finally {
    task.destroy();
  }
}
