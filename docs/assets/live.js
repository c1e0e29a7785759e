// Live forms: each sends its fields to a Python view, and shows the HTML that comes back.
// A form's box fires "tuibu:filled" after the address has set its fields, and "tuibu:result" after a new result.
// A result may name its own address in `data-asked`, where that differs from the fields that asked for it.

import { addressedForm, writeAddress } from "./form-address.js";
import { clearErrors, showError } from "./form-errors.js";
import { fieldsOf, fillForm } from "./form-fields.js";
import { ask, showLoading } from "./form-job.js";
import { message } from "./messages.js";
import { calculator } from "./runtime.js";
import { announce, showFailure, showMessage } from "./status.js";

const KEPT = message("The result below is the earlier one.");
const controllers = new WeakMap();

class LiveForm {
  #wanted = false;
  #running = false;
  #edited = false;
  /** Whether a new result leaves the page's address as it is. */
  keepsAddress = false;
  /** What the address keeps beside this form's own fields. */
  alongside = [];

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
    form.addEventListener("input", () => (this.#edited = true));
    form.addEventListener("focusin", () => this.#warm(), { once: true });
  }

  #warm() {
    calculator.start((data) => {
      if (this.#running) return;
      if (data.type === "loading") showLoading(this.status, data);
      else if (data.type === "ready") showMessage(this.status);
      else showFailure(this.status, { ...data, whileLoading: true }, () => this.run(), KEPT);
    });
  }

  /** One job at a time: an answer that later input has overtaken is dropped, and the newest input is run. */
  async run() {
    this.#wanted = true;
    this.#edited = false;
    this.#setState("running");
    if (this.#running) return;
    this.#running = true;
    while (this.#wanted) {
      this.#wanted = false;
      const fields = fieldsOf(this.form);
      const overtaken = () => this.#wanted && JSON.stringify(fields) !== JSON.stringify(fieldsOf(this.form));
      try {
        const file = this.#file();
        const answer = await ask(this.form, this.status, { fields, file });
        this.#wanted = overtaken() || file !== this.#file();
        if (!this.#wanted) this.#show(answer, fields);
      } catch (error) {
        this.#wanted = false;
        this.#fail(error);
      }
    }
    this.#running = false;
  }

  #file() {
    return this.form.querySelector("input[type=file]")?.files[0];
  }

  #setState(state) {
    this.result.dataset.state = state;
    this.result.ariaBusy = String(state === "running");
  }

  #fail(error) {
    this.#setState("error");
    if (error.name === "AbortError") showMessage(this.status, message("Cancelled. The result below is the earlier one."));
    else showFailure(this.status, error, () => this.run(), KEPT);
  }

  #show(answer, fields) {
    clearErrors(this.form);
    if (answer.error) return this.#refuse(answer);
    const stepsWereShut = this.shownQuery !== null && this.result.querySelector(".steps")?.open === false;
    const query = answer.html.match(/ data-asked="([^"]*)"/)?.[1].replaceAll("&amp;", "&") ?? `${new URLSearchParams(fields)}`;
    // In the same task as the result, so that the two always agree; before it, because after it this is much slower.
    if (!this.keepsAddress) writeAddress(this.form, [query, ...this.alongside].join("&"));
    this.result.innerHTML = answer.html;
    if (!stepsWereShut) this.result.querySelector(".steps")?.setAttribute("open", "");
    this.result.dataset.query = this.shownQuery = query;
    this.#setState("live");
    const gist = this.result.querySelector(".answer, .remark, [data-announce]")?.textContent ?? "";
    announce(this.status, message("Computed. {result}", { result: gist.slice(0, 300) }));
    this.box.dispatchEvent(new Event("tuibu:result", { bubbles: true }));
  }

  #refuse(answer) {
    showError(this.form, answer);
    showMessage(this.status, KEPT);
    this.#setState("error");
  }

  fill(parameters) {
    fillForm(this.form, parameters);
    this.box.dispatchEvent(new CustomEvent("tuibu:filled", { bubbles: true, detail: parameters }));
  }

  /** Show a result that was computed for the whole page, unless the reader is asking this form for another. */
  adopt(query, content, state) {
    const isInUse = this.#running || (this.#edited && this.form.contains(document.activeElement));
    const isShown = this.result.dataset.query === query && this.result.dataset.state !== "error" && !this.#edited;
    if (isInUse || isShown) return;
    this.#edited = false;
    const wasOpen = this.result.querySelector(".steps")?.open;
    clearErrors(this.form);
    showMessage(this.status);
    fillForm(this.form, new URLSearchParams(query));
    this.result.replaceChildren(content);
    if (wasOpen) this.result.querySelector(".steps")?.setAttribute("open", "");
    this.result.dataset.query = query;
    this.shownQuery = this.readQuery = null;
    this.#setState(state);
    this.box.dispatchEvent(new Event("tuibu:adopted", { bubbles: true }));
  }
}

export function liveForm(form) {
  if (!controllers.has(form)) controllers.set(form, new LiveForm(form));
  return controllers.get(form);
}

export function mountLiveForms() {
  for (const form of document.querySelectorAll("form[data-view]")) liveForm(form);
}

/** Run the computation that the address describes, if it describes one. */
export function readAddress() {
  const parameters = new URLSearchParams(location.search);
  const form = addressedForm(parameters);
  if (!form) return;
  const live = liveForm(form);
  if (live.readQuery === location.search && live.shownQuery === null) return;
  live.readQuery = location.search;
  if (live.shownQuery === parameters.toString()) return;
  live.fill(parameters);
  live.run();
}
