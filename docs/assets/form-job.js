// One question to Python, with its progress in a form's status line.

import { cataloguePath, message } from "./messages.js";
import { calculator } from "./runtime.js";
import { root } from "./site.js";
import { showProgress } from "./status.js";

const QUIET_MS = 200;

export const showLoading = (status, data) => showProgress(status, message("Loading Python, once for this visit…"), data);

/** The answer of a form's view. It rejects if the reader cancels, or leaves the page. */
export async function ask(form, status, { fields, file }) {
  const job = new AbortController();
  const cancel = () => job.abort();
  const computing = (data) => showProgress(status, message("Computing…"), data, cancel);
  let timer;
  const listener = (data) => {
    if (data.type === "loading") showLoading(status, data);
    else if (data.type === "begun") timer = setTimeout(computing, QUIET_MS);
    else if (status.dataset.words) computing(data);
  };
  if (!calculator.ready) showLoading(status);
  // Work for a page that the reader has left would hold up the page that they are on.
  const watch = setInterval(() => form.isConnected || cancel(), 1000);
  try {
    return await calculator.ask({ view: form.dataset.view, fields, root, file, cataloguePath }, listener, job.signal);
  } finally {
    clearTimeout(timer);
    clearInterval(watch);
  }
}
