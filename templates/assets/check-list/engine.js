// The page's hold on its worker: one task at a time, each of which can be ended.

import { addressOf, LoadError } from "../lib/files.js";

/** @import { Addresses, Content } from "./types.js" */

export const MOST_SECONDS = 60;
const WORKER = addressOf("assets/check-list/worker.js");

/** A task gave no result. */
export class Stopped extends Error {
  /** @param {"cancelled" | "time" | "memory" | "died" | "start"} reason */
  constructor(reason, detail = "") {
    super(detail);
    this.reason = reason;
  }
}

export class Engine {
  /** @type {Worker | null} */
  worker = null;
  /** @type {Promise<unknown>} */
  started = Promise.resolve();
  /** @type {{ resolve: (reply: any) => void, reject: (error: Error) => void } | null} */
  awaited = null;
  isReady = false;

  /** @param {Addresses} addresses @param {(share: number) => void} onProgress Is given 1 once only the start is left. */
  constructor(addresses, onProgress) {
    this.addresses = addresses;
    this.onProgress = onProgress;
  }

  /** Starts a worker, unless one is running. */
  async start() {
    if (!this.worker) {
      this.worker = new Worker(WORKER, { type: "module" });
      this.worker.onmessage = ({ data }) => this.receive(data);
      // Only a script that was thrown out of gives a message; one that did not arrive gives none.
      this.worker.onerror = (event) => {
        event.preventDefault();
        this.end(event.message ? this.failure("died", event.message) : new LoadError(WORKER));
      };
      this.started = this.send({ addresses: this.addresses });
    }
    await this.started;
    this.isReady = true;
  }

  /** For a started engine. @param {object} request @param {Content[]} files @returns {Promise<any>} */
  async perform(request, files = []) {
    const timer = setTimeout(() => this.end(new Stopped("time")), MOST_SECONDS * 1000);
    try {
      return await this.send({ request, files: files.map(({ name, bytes }) => ({ name, bytes })) });
    } finally {
      clearTimeout(timer);
    }
  }

  /** Python cannot be interrupted, so a task that is under way costs its worker. A start goes on. */
  cancel() {
    if (this.isReady && this.awaited) this.end(new Stopped("cancelled"));
  }

  /** @param {object} message */
  send(message) {
    return new Promise((resolve, reject) => {
      this.awaited = { resolve, reject };
      this.worker?.postMessage(message);
    });
  }

  /** @param {any} data */
  receive(data) {
    if ("progress" in data) this.onProgress(data.progress);
    else if ("lost" in data) this.end(new LoadError(data.lost));
    else if ("failure" in data) this.end(this.failure(data.failure, data.detail));
    else {
      this.awaited?.resolve(data.reply);
      this.awaited = null;
    }
  }

  /** @param {"memory" | "died"} reason @param {string} detail */
  failure(reason, detail) {
    return new Stopped(this.isReady ? reason : "start", detail);
  }

  /** @param {Error} error */
  end(error) {
    if (this.worker) Object.assign(this.worker, { onmessage: null, onerror: null }).terminate();
    this.awaited?.reject(error);
    Object.assign(this, { worker: null, awaited: null, isReady: false });
  }
}
