// Live forms: each sends its fields to a Python view, and shows the HTML that comes back.
// A form's box fires "tuibu:filled" after the address has set its fields, and "tuibu:result" after a new result.

import { calculator } from "./runtime.js";
import { element, root } from "./site.js";
import { announce, showFailure, showMessage, showProgress } from "./status.js";

const LOADING = "Loading Python, once for this visit…";
const KEPT = "The result below is the earlier one.";
const QUIET_MS = 200;
const controllers = new WeakMap();
let errorCount = 0;

const textFields = (form) => [...new FormData(form)].filter(([, value]) => typeof value === "string");

class LiveForm {
  #wanted = false;
  #running = null;

  constructor(form) {
    this.form = form;
    this.box = form.closest(".live");
    this.status = this.box.querySelector(".status");
    this.result = this.box.querySelector("[data-result]");
    this.shownQuery = null;
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.run();
    });
    form.addEventListener("change", ({ target }) => target.matches("textarea") || this.run());
    form.addEventListener("focusin", () => this.#warm(), { once: true });
  }

  #warm() {
    calculator.start((data) => {
      if (this.#running) return;
      if (data.type === "loading") showProgress(this.status, LOADING, data);
      else if (data.type === "ready") showMessage(this.status);
      else showFailure(this.status, { ...data, whileLoading: true }, () => this.run(), KEPT);
    });
  }

  /** One job at a time: an answer that later input has overtaken is dropped, and the newest input is run. */
  async run() {
    this.#wanted = true;
    this.#setState("running");
    if (this.#running) return;
    while (this.#wanted) {
      this.#wanted = false;
      this.#running = new AbortController();
      const fields = textFields(this.form);
      const overtaken = () => this.#wanted && JSON.stringify(fields) !== JSON.stringify(textFields(this.form));
      try {
        const file = this.#file();
        const answer = await this.#ask(fields, file);
        this.#wanted = overtaken() || file !== this.#file();
        if (!this.#wanted) this.#show(answer, fields);
      } catch (error) {
        this.#wanted = false;
        this.#fail(error);
      }
    }
    this.#running = null;
  }

  #file() {
    return this.form.querySelector("input[type=file]")?.files[0];
  }

  async #ask(fields, file) {
    const { view, sky } = this.form.dataset;
    const cancel = () => this.#running.abort();
    const computing = (data) => showProgress(this.status, "Computing…", data, cancel);
    let timer;
    const listener = (data) => {
      if (data.type === "loading") showProgress(this.status, LOADING, data);
      else if (data.type === "begun") timer = setTimeout(computing, QUIET_MS);
      else if (this.status.dataset.words) computing(data);
    };
    if (!calculator.ready) showProgress(this.status, LOADING);
    // Work for a page that the reader has left would hold up the page that they are on.
    const watch = setInterval(() => this.form.isConnected || cancel(), 1000);
    try {
      return await calculator.ask({ view, fields, root, file, sky: sky !== undefined }, listener, this.#running.signal);
    } finally {
      clearTimeout(timer);
      clearInterval(watch);
    }
  }

  #setState(state) {
    this.result.dataset.state = state;
    this.result.ariaBusy = String(state === "running");
  }

  #fail(error) {
    this.#setState("error");
    if (error.name === "AbortError") showMessage(this.status, `Cancelled. ${KEPT}`);
    else showFailure(this.status, error, () => this.run(), KEPT);
  }

  #show(answer, fields) {
    for (const message of this.form.querySelectorAll(".error")) message.remove();
    for (const control of this.form.querySelectorAll("[aria-invalid]")) {
      control.removeAttribute("aria-invalid");
      control.removeAttribute("aria-describedby");
    }
    if (answer.error) return this.#refuse(answer);
    const stepsWereShut = this.shownQuery !== null && this.result.querySelector(".steps")?.open === false;
    const query = new URLSearchParams(fields).toString();
    // In the same task as the result, so that the two always agree; before it, because after it this is much slower.
    this.#writeAddress(query);
    this.result.innerHTML = answer.html;
    if (!stepsWereShut) this.result.querySelector(".steps")?.setAttribute("open", "");
    this.result.dataset.query = this.shownQuery = query;
    this.#setState("live");
    const gist = this.result.querySelector(".answer, .remark, [data-announce]")?.textContent ?? "";
    announce(this.status, `Computed. ${gist.slice(0, 300)}`);
    this.box.dispatchEvent(new Event("tuibu:result", { bubbles: true }));
  }

  #writeAddress(query) {
    if (!("address" in this.form.dataset && this.form.isConnected)) return;
    const passage = this.form.elements.p?.value;
    history.replaceState(history.state, "", `?${query}${passage ? `#${passage}` : ""}`);
  }

  #refuse({ error, field }) {
    const control = [...this.form.elements].find((each) => each.name === field && !each.disabled);
    const text = `${error[0].toUpperCase()}${error.slice(1)}${/[.?]$/.test(error) ? "" : "."}`;
    const message = element("p", { className: "error", id: `error-${++errorCount}`, role: "alert" }, text);
    (control?.closest(".fields") ?? this.form).append(message);
    control?.setAttribute("aria-invalid", "true");
    control?.setAttribute("aria-describedby", message.id);
    showMessage(this.status, KEPT);
    this.#setState("error");
  }

  /** Set the fields from an address. A value that the form does not offer is added, for Python to judge. */
  fill(parameters) {
    this.form.reset();
    const controls = [...this.form.elements].filter(({ name, type }) => name && name !== "p" && type !== "file");
    for (const control of controls) {
      const values = parameters.getAll(control.name);
      if (control.type === "checkbox" || control.type === "radio") {
        if (values.length) control.checked = values.includes(control.value);
        if (values.length && control.checked) control.closest("details")?.setAttribute("open", "");
      } else if (values.length) {
        if (control.options && ![...control.options].some(({ value }) => value === values[0])) {
          control.append(new Option(values[0].slice(0, 40), values[0]));
        }
        control.value = values[0];
      }
    }
    for (const [name, value] of parameters) {
      const offered = controls.some((control) => control.name === name && control.value === value);
      if ((name === "off" || name === "on") && !offered) {
        const box = element("input", { type: "checkbox", name, value, checked: true });
        this.form.append(element("label", { className: "switch" }, box, `${value.slice(0, 40)} ${name}`));
      }
    }
    this.box.dispatchEvent(new Event("tuibu:filled", { bubbles: true }));
  }
}

export function mountLiveForms() {
  for (const form of document.querySelectorAll("form[data-view]")) {
    if (!controllers.has(form)) controllers.set(form, new LiveForm(form));
  }
}

/** Run the computation that the address describes, if it describes one. */
export function readAddress() {
  const parameters = new URLSearchParams(location.search);
  const forms = [...document.querySelectorAll("form[data-address]")];
  const passage = parameters.get("p") ?? location.hash.slice(1);
  const form = forms.find(({ elements }) => elements.p?.value === passage) ?? forms.find(({ elements }) => !elements.p);
  const describes = (name) => name === "off" || name === "on" || form.elements.namedItem(name);
  if (!form || ![...parameters.keys()].some(describes)) return;
  const live = controllers.get(form);
  if (live.readQuery === location.search && live.shownQuery === null) return;
  live.readQuery = location.search;
  if (live.shownQuery === parameters.toString()) return;
  live.fill(parameters);
  live.run();
}
