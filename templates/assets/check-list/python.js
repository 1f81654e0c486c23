// Starts Pyodide with our package and the site's catalogue. It runs in the worker.

import { contentsOf, download, keep, keepOnly, kept, Lost, openStore } from "./store.js";

/** @import { Addresses, Content } from "./types.js" */

const PACKAGES = "/packages";
const CATALOGUE = "/catalogue";
const ENTRY = "site_builder._internal.commands.browser";
// Pyodide wants a list of packages that it may fetch, and this has none.
const LOCK_FILE = { info: { abi_version: "2026_0" }, packages: {} };
// Each start puts the current folder on the path, where a dropped file could be taken for a module.
const SET_PATH = `import sys; sys.path[:] = dict.fromkeys([*filter(None, sys.path), "${PACKAGES}"])`;
const PREPARE = `
sys.dont_write_bytecode = True
from ${ENTRY} import perform, prepare_for_pdfs, warm_up
warm_up("${CATALOGUE}")
`;

/** @param {string} address */
const load = (address) => import(address).catch(() => Promise.reject(new Lost(address)));

/** From here on the worker fetches nothing: Pyodide is given its two files from memory. @param {Map<string, any>} files */
function goOffline(files) {
  /** @param {unknown} address */
  const fromMemory = async (address) => {
    const bytes = files.get(String(address).split("/").pop() ?? "");
    if (!bytes) throw new TypeError("The check uses no network");
    return new Response(bytes, { headers: { "Content-Type": "application/wasm" } });
  };
  Object.assign(self, { fetch: fromMemory, XMLHttpRequest: undefined, WebSocket: undefined });
}

/** @param {any} pyodide @param {string} path @param {string | Uint8Array} content */
function write(pyodide, path, content) {
  pyodide.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
  pyodide.FS.writeFile(path, content);
}

/**
 * Null if the kept memory is of no use. Pyodide does not make room for it by itself.
 * @param {(settings: object) => Promise<any>} loadPyodide @param {any} settings @param {Uint8Array} memory
 */
function restore(loadPyodide, settings, memory) {
  /** @param {object} options */
  const createPyodideModule = async (options) => {
    const module = await settings.createPyodideModule(options);
    module.growMemory(memory.length);
    return module;
  };
  return loadPyodide({ ...settings, createPyodideModule, _loadSnapshot: memory }).catch(() => null);
}

/**
 * Most of a start is Python compiling its modules. So the first start's memory is kept, before any file of the
 * visitor's has been in it, and later starts begin from there.
 * @param {Addresses} addresses @param {(share: number) => void} onProgress
 * @returns {Promise<(request: object, files: Content[]) => unknown>}
 */
export async function startPython({ python, engine, catalogue }, onProgress) {
  const store = await openStore(`cenostrop ${new URL("..", python.folder)}`);
  const memoryAddress = `${engine.folder}memory?${new URL(python.folder).pathname}`;
  const [files, memory, catalogueBytes, { loadPyodide }, { default: createPyodideModule }] = await Promise.all([
    contentsOf(store, [python, engine], onProgress),
    kept(store, memoryAddress),
    download(catalogue),
    load(`${python.folder}pyodide.js`),
    load(`${python.folder}pyodide.asm.js`),
  ]);
  const inUse = [python, engine].flatMap((bundle) => Object.keys(bundle.files).map((name) => bundle.folder + name));
  await keepOnly(store, [...inUse, memoryAddress]);
  goOffline(files);
  onProgress(1);

  const settings = { indexURL: python.folder, createPyodideModule, lockFileContents: LOCK_FILE };
  const restored = memory && (await restore(loadPyodide, settings, memory));
  const pyodide = restored ?? (await loadPyodide({ ...settings, _makeSnapshot: true }));
  for (const [name, bytes] of files) {
    if (name === "libraries.zip" || name.endsWith(".whl"))
      pyodide.unpackArchive(bytes, "zip", { extractDir: PACKAGES });
  }
  for (const [name, text] of Object.entries(JSON.parse(new TextDecoder().decode(catalogueBytes)))) {
    write(pyodide, `${CATALOGUE}/${name}`, text);
  }
  pyodide.runPython(SET_PATH);
  if (!restored) {
    pyodide.runPython(PREPARE);
    await keep(store, memoryAddress, pyodide.makeMemorySnapshot());
  }
  pyodide.runPython("prepare_for_pdfs()");
  const perform = pyodide.globals.get("perform");
  return (request, contents) => JSON.parse(perform(CATALOGUE, JSON.stringify(request), contents));
}
