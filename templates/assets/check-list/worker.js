// The thread in which files are read, so that the page stays responsive and can end a check at any moment.

import { startPython } from "./python.js";
import { Lost } from "./store.js";

const MOST_MEMORY_BYTES = 1024 * 1024 * 1024;
const MEMORY_PAGE_BYTES = 65_536;

/** @type {Awaited<ReturnType<typeof startPython>>} */
let perform;
let isOutOfMemory = false;

// A file that unpacks without end would otherwise take the whole tab with it.
const grow = WebAssembly.Memory.prototype.grow;
WebAssembly.Memory.prototype.grow = function (pages) {
  isOutOfMemory = this.buffer.byteLength + pages * MEMORY_PAGE_BYTES > MOST_MEMORY_BYTES;
  if (isOutOfMemory) throw new RangeError("Out of memory");
  return grow.call(this, pages);
};

addEventListener("message", async ({ data }) => {
  try {
    if (data.addresses) {
      perform = await startPython(data.addresses, (progress) => postMessage({ progress }));
      postMessage({ reply: null });
      return;
    }
    const reply = perform(data.request, data.files);
    // A reader that was refused memory may have gone on with part of a page.
    postMessage(isOutOfMemory ? { failure: "memory" } : { reply });
  } catch (error) {
    if (error instanceof Lost) postMessage({ lost: error.message });
    else postMessage({ failure: isOutOfMemory ? "memory" : "died", detail: String(error) });
  }
});
