// The line under a form that says what Python is doing. Screen readers announce it.

import { message } from "./messages.js";
import { button, element } from "./site.js";

/** Show a bar. It is updated in place, so that its words are announced once. */
export function showProgress(status, words, { done, total } = {}, cancel = null) {
  if (status.dataset.words !== words) {
    const bar = element("progress", { ariaLabel: words });
    status.replaceChildren(element("span", {}, words), bar, cancel ? button(message("Cancel"), cancel) : "");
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
  const what = error.whileLoading
    ? message("Python could not be loaded ({cause}).", { cause: error.message })
    : message("The computation failed ({cause}).", { cause: error.message });
  const words = element("span", { className: "error" }, `${what} ${kept}`);
  showMessage(status, words, button(message("Retry"), retry));
}

/** Say, at the head of some controls, that the script behind them did not arrive. */
export function showDeadControls(host, error) {
  if (host.querySelector(":scope > .dead-controls")) return;
  const words = message("Some controls here could not be loaded ({cause}).", { cause: error.message });
  const reload = button(message("Reload"), () => location.reload());
  host.prepend(element("p", { className: "error dead-controls", role: "alert" }, words, " ", reload));
}
