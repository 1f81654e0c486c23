// Downloads the runtime once, and keeps it in the browser. Nothing of the visitor's is ever kept.
//
// The browser's own cache would not do: many hosts change every file's validators with each daily build.

/** @import { Bundle } from "./types.js" */

/** A file did not arrive whole. */
export class Lost extends Error {}

/** A page that is not served over HTTPS has no store, and a private window may refuse one. @param {string} name */
export async function openStore(name) {
  try {
    return await caches.open(name);
  } catch {
    return null;
  }
}

/** @param {Cache | null} store @param {string} address */
export async function kept(store, address) {
  try {
    const response = await store?.match(address);
    return response ? new Uint8Array(await response.arrayBuffer()) : null;
  } catch {
    return null;
  }
}

/** A full disk only makes the next visit slower. @param {Cache | null} store @param {string} address @param {any} bytes */
export const keep = (store, address, bytes) => store?.put(address, new Response(bytes)).catch(() => {});

/** @param {Cache | null} store @param {string[]} addresses */
export async function keepOnly(store, addresses) {
  for (const request of (await store?.keys().catch(() => [])) ?? []) {
    if (!addresses.includes(request.url)) await store?.delete(request).catch(() => {});
  }
}

/** @param {string} address @param {(bytes: number) => void} [onBytes] */
export async function download(address, onBytes) {
  try {
    const response = await fetch(address);
    const isPage = response.headers.get("Content-Type")?.startsWith("text/html");
    if (!response.ok || !response.body || isPage) throw new Lost(address);
    const reader = response.body.getReader();
    const chunks = [];
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      chunks.push(read.value);
      onBytes?.(read.value.length);
    }
    return new Uint8Array(await new Blob(chunks).arrayBuffer());
  } catch {
    throw new Lost(address);
  }
}

/**
 * Each file of the bundles, by its name.
 * @param {Cache | null} store @param {Bundle[]} bundles @param {(share: number) => void} onProgress
 */
export async function contentsOf(store, bundles, onProgress) {
  const files = bundles.flatMap(({ folder, files }) =>
    Object.entries(files).map(([name, size]) => ({ name, size, address: folder + name })),
  );
  const total = files.reduce((sum, file) => sum + file.size, 0);
  let arrived = 0;
  /** @param {number} bytes */
  const count = (bytes) => {
    arrived += bytes;
    onProgress(arrived / total);
  };
  const contents = files.map(async ({ name, size, address }) => {
    let bytes = await kept(store, address);
    if (bytes?.length === size) {
      arrived += size;
    } else {
      bytes = await download(address, count);
      if (bytes.length !== size) throw new Lost(address);
      await keep(store, address, bytes);
    }
    return /** @type {const} */ ([name, bytes]);
  });
  return new Map(await Promise.all(contents));
}
