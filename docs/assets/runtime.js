// The page's side of a Python worker: it starts on first use, and takes one job at a time.

import { manifest, root } from "./site.js";

export class Runtime {
  #parts;
  #worker = null;
  #ready = false;
  #current = null;
  #waiting = [];
  #watchers = new Set();

  /** `library` and `code` name parts of the manifest. */
  constructor(library, code) {
    this.#parts = { root, manifest, library, code };
  }

  get ready() {
    return this.#ready;
  }

  /** Begin loading. `watcher` hears each message about the loading, up to "ready" or "failed". */
  start(watcher) {
    if (this.#ready) return;
    if (watcher) this.#watchers.add(watcher);
    if (this.#worker) return;
    this.#worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    this.#worker.onmessage = ({ data }) => this.#receive(data);
    this.#worker.onerror = (event) => this.#receive({ type: "failed", message: event.message ?? "no worker" });
    this.#worker.postMessage(this.#parts);
  }

  /**
   * The answer to a job. `listener` hears of loading, progress and output. Aborting `signal` rejects the
   * promise and, if the job has begun, ends the worker; the next job starts another.
   */
  ask(message, listener, signal) {
    return new Promise((resolve, reject) => {
      const job = { message, listener, resolve, reject };
      signal?.addEventListener("abort", () => {
        this.#waiting = this.#waiting.filter((each) => each !== job);
        if (this.#current === job) this.#stop();
        reject(signal.reason);
        this.#next();
      });
      this.#waiting.push(job);
      this.#next();
    });
  }

  #stop() {
    this.#worker?.terminate();
    this.#worker = this.#current = null;
    this.#ready = false;
  }

  #next() {
    if (this.#current || !this.#waiting.length) return;
    if (!this.#ready) return this.start();
    this.#current = this.#waiting.shift();
    this.#current.listener({ type: "begun" });
    this.#worker.postMessage(this.#current.message);
  }

  #receive(data) {
    for (const watcher of this.#watchers) watcher(data);
    if (data.type === "ready") {
      this.#ready = true;
      this.#watchers.clear();
    } else if (data.type === "answer") {
      this.#current.resolve(data.answer);
      this.#current = null;
    } else if (data.type === "failed") {
      const error = Object.assign(new Error(data.message), { whileLoading: !this.#ready });
      for (const job of this.#current ? [this.#current] : this.#waiting.splice(0)) job.reject(error);
      this.#watchers.clear();
      this.#stop();
    } else {
      for (const job of this.#current ? [this.#current] : this.#waiting) job.listener(data);
    }
    this.#next();
  }
}

/** The one worker behind every example and workbench page. */
export const calculator = new Runtime("library", ["calculator"]);
