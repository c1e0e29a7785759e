// The line under a form that says what Python is doing. Screen readers announce it.

import { button, element } from "./site.js";

/** Show a bar. It is updated in place, so that its words are announced once. */
export function showProgress(status, words, { done, total } = {}, cancel = null) {
  if (status.dataset.words !== words) {
    const bar = element("progress", { ariaLabel: words });
    status.replaceChildren(element("span", {}, words), bar, cancel ? button("Cancel", cancel) : "");
    status.dataset.words = words;
  }
  if (total) Object.assign(status.querySelector("progress"), { max: total, value: done });
}

export function showMessage(status, ...children) {
  delete status.dataset.words;
  status.replaceChildren(...children);
}

/** Words for a screen reader alone. */
export function announce(status, words) {
  showMessage(status, element("span", { className: "unseen" }, words));
}

export function showFailure(status, error, retry, kept = "") {
  const what = error.whileLoading ? "Python could not be loaded" : "The computation failed";
  const words = element("span", { className: "error" }, `${what} (${error.message}). ${kept}`);
  showMessage(status, words, button("Retry", retry));
}
