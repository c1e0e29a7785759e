// Live forms: each sends its fields to a Python view, and shows the HTML that comes back.
// A form's box fires "tuibu:filled" after the address has set its fields, and "tuibu:result" after a new result.
// A result may name its own address in `data-asked`, where that differs from the fields that asked for it.

import { addressedForm, passageOf, writeAddress } from "./form-address.js";
import { clearErrors, showError } from "./form-errors.js";
import { fieldsOf, fillForm, refill } from "./form-fields.js";
import { ask, showLoading } from "./form-job.js";
import { message } from "./messages.js";
import { calculator } from "./runtime.js";
import { announce, showFailure, showMessage } from "./status.js";

const KEPT = message("The result below is the earlier one.");
const sorted = (pairs) => `${[...new URLSearchParams(pairs)].sort()}`;
const controllers = new WeakMap();

class LiveForm {
  #wanted = false;
  #running = false;
  #edited = false;
  #isOverruled = false;
  #path = location.pathname;
  /** The result as Python wrote it, before any script took from it. */
  #html;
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
    this.#html = this.result.innerHTML;
    /** As the page was built. */
    this.opening = { ...this.saved(), fields: null };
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
      else showFailure(this.status, { ...data, whileLoading: true }, () => this.run(), this.#kept());
    });
  }

  #kept() {
    return "unasked" in this.result.dataset ? "" : KEPT;
  }

  /** One job at a time: an answer that later input has overtaken is dropped, and the newest input is run. */
  async run() {
    this.#wanted = true;
    this.#edited = false;
    this.#setState("running");
    if (this.#running) return;
    this.#running = true;
    while (this.#wanted) {
      this.#wanted = this.#isOverruled = false;
      const fields = fieldsOf(this.form);
      const overtaken = () => this.#wanted && JSON.stringify(fields) !== JSON.stringify(fieldsOf(this.form));
      try {
        const file = this.#file();
        const answer = await ask(this.form, this.status, { fields, file });
        if (this.#isOverruled) continue;
        this.#wanted = overtaken() || file !== this.#file();
        if (!this.#wanted) this.#show(answer, fields);
      } catch (error) {
        if (this.#isOverruled) continue;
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
    if (error.name === "AbortError") showMessage(this.status, `${message("Cancelled.")} ${this.#kept()}`);
    else showFailure(this.status, error, () => this.run(), this.#kept());
  }

  #show(answer, fields) {
    clearErrors(this.form);
    if (answer.error) return this.#refuse(answer);
    const stepsWereShut = this.shownQuery !== null && this.result.querySelector(".steps")?.open === false;
    const query = answer.html.match(/ data-asked="([^"]*)"/)?.[1].replaceAll("&amp;", "&") ?? `${new URLSearchParams(fields)}`;
    // In the same task as the result, so that the two always agree; before it, because after it this is much slower.
    if (!this.keepsAddress && location.pathname === this.#path) writeAddress(this.form, [query, ...this.alongside].join("&"));
    this.#put(answer.html, query);
    if (!stepsWereShut) this.result.querySelector(".steps")?.setAttribute("open", "");
    this.shownQuery = query;
    this.#setState("live");
    const gist = this.result.querySelector(".answer, .remark, [data-announce]")?.textContent ?? "";
    announce(this.status, message("Computed. {result}", { result: gist.slice(0, 300) }));
    this.box.dispatchEvent(new Event("tuibu:result", { bubbles: true }));
  }

  #put(html, query) {
    this.result.innerHTML = this.#html = html;
    delete this.result.dataset.unasked;
    if (query === undefined) delete this.result.dataset.query;
    else this.result.dataset.query = query;
  }

  #refuse(answer) {
    showError(this.form, answer);
    showMessage(this.status, this.#kept());
    this.#setState("error");
  }

  fill(parameters) {
    fillForm(this.form, parameters);
    this.#tellFilled(parameters);
    // A result for other inputs is hidden, lest it pass for the one that was cited.
    this.result.toggleAttribute("data-unasked", sorted(fieldsOf(this.form)) !== sorted(this.result.dataset.query));
  }

  #tellFilled(parameters) {
    this.box.dispatchEvent(new CustomEvent("tuibu:filled", { bubbles: true, detail: parameters }));
  }

  saved() {
    const { query, state, unasked } = this.result.dataset;
    return { fields: fieldsOf(this.form), file: this.#file(), html: this.#html, query, state, unasked, shownQuery: this.shownQuery };
  }

  /** Show again what `saved` gave. A computation that was under way, or had failed, is run again. */
  restore({ fields, file, html, query, state, unasked, shownQuery }) {
    const isSame = html === this.#html && state === this.result.dataset.state && !this.#running;
    if (isSame && (fields ? sorted(fields) === sorted(fieldsOf(this.form)) : !this.#edited)) return;
    const isExample = passageOf(this.form) !== undefined;
    [this.#wanted, this.#edited, this.#isOverruled] = [false, false, true];
    [this.shownQuery, this.readQuery] = [shownQuery, null];
    clearErrors(this.form);
    showMessage(this.status);
    if (fields) refill(this.form, fields, file);
    else fillForm(this.form, new URLSearchParams(query));
    // A chapter's bar would take an example's own events for a new request.
    if (!isExample) this.#tellFilled(new URLSearchParams(fields ?? query));
    this.#put(html, query);
    this.#setState(state);
    this.result.toggleAttribute("data-unasked", unasked !== undefined);
    if (state === "running" || state === "error") this.run();
    else this.box.dispatchEvent(new Event(isExample ? "tuibu:adopted" : "tuibu:result", { bubbles: true }));
  }

  /** Show a result that was computed for the whole page, unless the reader is asking this form for another. */
  adopt(query, html, state) {
    const isInUse = this.#running || (this.#edited && this.form.contains(document.activeElement));
    const isShown = this.result.dataset.query === query && this.result.dataset.state !== "error" && !this.#edited;
    if (isInUse || isShown) return;
    this.#edited = false;
    const wasOpen = this.result.querySelector(".steps")?.open;
    clearErrors(this.form);
    showMessage(this.status);
    fillForm(this.form, new URLSearchParams(query));
    this.#put(html, query);
    if (wasOpen) this.result.querySelector(".steps")?.setAttribute("open", "");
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
  let parameters = new URLSearchParams(location.search);
  const form = addressedForm(parameters);
  if (!form) return;
  if (passageOf(form) && !parameters.has("p")) parameters = new URLSearchParams([["p", passageOf(form)], ...parameters]);
  const live = liveForm(form);
  if (live.readQuery === location.search && live.shownQuery === null) return;
  live.readQuery = location.search;
  if (live.shownQuery === parameters.toString()) return;
  live.fill(parameters);
  live.run();
}
