// The console. It has a worker of its own, so that a reader's code cannot alter the examples' results.

import { Runtime } from "./runtime.js";
import { listenWhileShown } from "./site.js";
import { showFailure, showMessage, showProgress } from "./status.js";

// calc/views/console.py caps what is printed; this holds even if a program goes round it.
const LONGEST_OUTPUT = 120_000;
const LONGEST_ADDRESS = 6000;
const python = new Runtime("wholeLibrary", ["sources", "sky"]);

function keepIndentation(event) {
  const editor = event.target;
  const line = editor.value.slice(0, editor.selectionStart).split("\n").pop();
  const indentation = line.match(/^ */)[0] + (line.trimEnd().endsWith(":") ? "    " : "");
  // Unlike setting the value, this command keeps the reader's undo history.
  if (document.execCommand("insertText", false, `\n${indentation}`)) event.preventDefault();
}

export function mount(host) {
  const form = host.querySelector("form");
  const { code, stop } = form.elements;
  const [status, output, warning] = [".status", "[data-result]", ".caution"].map((name) => host.querySelector(name));
  let running = null;

  const sent = new URLSearchParams(location.search).get("code");
  if (sent !== null) {
    code.value = sent;
    warning.hidden = false;
    output.replaceChildren();
  }

  async function run() {
    running?.abort();
    const mine = (running = new AbortController());
    const query = new URLSearchParams({ code: code.value }).toString();
    history.replaceState(history.state, "", query.length <= LONGEST_ADDRESS ? `?${query}` : location.pathname);
    const printed = new Text();
    const listener = (data) => {
      if (data.type === "loading") showProgress(status, "Loading Python…", data);
      else if (data.type === "begun") showProgress(status, "Running…");
      else if (printed.length < LONGEST_OUTPUT) printed.appendData(String(data.text).slice(0, LONGEST_OUTPUT));
    };
    const watch = setInterval(() => host.isConnected || mine.abort(), 1000);
    output.replaceChildren(printed);
    output.dataset.state = "running";
    warning.hidden = true;
    stop.disabled = false;
    try {
      const { ok } = await python.ask({ code: code.value }, listener, mine.signal);
      output.dataset.state = ok ? "live" : "error";
      showMessage(status, ok ? "Finished." : "The program raised an error.");
    } catch (error) {
      if (running !== mine) return;
      output.dataset.state = "error";
      if (error.name === "AbortError") showMessage(status, "Stopped.");
      else showFailure(status, error, run);
    } finally {
      clearInterval(watch);
      if (running === mine) [running, stop.disabled] = [null, true];
    }
  }

  listenWhileShown(host, "tuibu:leaving", ({ detail }) => (detail.console = [code.value, output.textContent, warning.hidden]));
  listenWhileShown(host, "tuibu:returned", ({ detail }) => ([code.value, output.textContent, warning.hidden] = detail.console));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    run();
  });
  stop.addEventListener("click", () => running?.abort());
  code.addEventListener("focus", () => python.start(), { once: true });
  code.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    if (event.ctrlKey || event.metaKey) run();
    else keepIndentation(event);
  });
}
