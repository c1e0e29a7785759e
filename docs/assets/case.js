// One case for a page: its bar sets the date, variant and readings of every example.
// An example may then be given inputs of its own, but a change of readings in one holds for all.

import { likeness, passageOf, withoutPassage } from "./form-address.js";
import { addHidden, fieldsOf, fillForm, READINGS } from "./form-fields.js";
import { liveForm } from "./live.js";
import { withFigure } from "./own-figure.js";
import { place, returnTo } from "./place.js";

const SHARED = ["variant", ...READINGS];

const only = (query, names) => [...new URLSearchParams(query)].filter(([name]) => names.includes(name));
const sameReadings = (one, other) => `${only(one, SHARED).sort()}` === `${only(other, SHARED).sort()}`;

class CaseBar {
  /** The example that the address names. It keeps its own inputs while the others follow the case. */
  #leader = null;
  /** The address that an example is answering, which the rest of the page will follow. */
  #cited = null;

  constructor(box) {
    this.box = box;
    this.page = box.parentElement;
    this.form = box.querySelector("form");
    this.live = liveForm(this.form);
    const forms = [...this.page.querySelectorAll('form[data-view="working"]')];
    this.examples = new Map(forms.map((form) => [passageOf(form), liveForm(form)]));
    this.shared = this.examples.values().next().value.result.dataset.query;
    addHidden(this.form, "examples", this.form.dataset.examples);

    for (const event of ["submit", "change"]) this.form.addEventListener(event, () => this.#lead(null), { capture: true });
    this.form.addEventListener("click", ({ target }) => target.dataset.step && this.#step(target.dataset.step));
    this.page.addEventListener("tuibu:filled", (event) => this.#filled(event));
    this.page.addEventListener("tuibu:result", ({ target }) => (target === box ? this.#spread() : this.#answered(target)));
    this.page.addEventListener("tuibu:figure", ({ detail }) => this.#setFigure(detail));
    this.page.addEventListener("click", ({ target }) => this.#keepCase(target.closest(".counterparts a, [data-own-page]")));
    new MutationObserver(() => this.#showWaiting()).observe(this.live.result, { attributeFilter: ["data-state"] });
  }

  #lead(example) {
    this.#leader = example;
    this.live.keepsAddress = Boolean(example);
    this.form.elements.like?.remove();
  }

  #showWaiting() {
    const isWaiting = this.live.result.dataset.state === "running";
    for (const example of this.examples.values()) example.box.classList.toggle("waiting", isWaiting && example !== this.#leader);
  }

  #filled({ target, detail }) {
    this.#cited = target === this.box ? null : detail;
    if (this.#cited) return this.#keepDate(detail);
    this.#lead(null);
    if (detail.has("like")) addHidden(this.form, "like", detail.get("like"));
  }

  /** An example's address also names the page's date, so that a reload gives the other examples again. */
  #keepDate(parameters) {
    const date = parameters.has("case") ? [`${new URLSearchParams({ case: parameters.get("case") })}`] : [];
    for (const example of this.examples.values()) example.alongside = date;
  }

  /** Put each result of the bar's in its example. */
  #spread() {
    const { result } = this.live;
    // Results change in height, and the passage that the reader is at must not move.
    const before = place();
    this.shared = this.examples.values().next().value.opening.query;
    for (const template of result.querySelectorAll("template")) {
      const example = this.examples.get(new URLSearchParams(template.dataset.query).get("p"));
      this.shared = template.dataset.query;
      // "live" marks what the address itself asks for.
      if (example !== this.#leader) example.adopt(template.dataset.query, template.innerHTML, this.#leader ? "following" : "live");
      template.remove();
    }
    this.form.elements.like?.remove();
    const asked = new URLSearchParams(result.dataset.query);
    for (const name of ["case", "planet"].filter((each) => asked.has(each))) this.form.elements[name].value = asked.get(name);
    this.#keepDate(asked);
    this.#showSteps();
    if (before.id) returnTo(before);
  }

  /** An example has a result of its own. The others follow it on arrival, or if it has changed the readings. */
  #answered(box) {
    const example = [...this.examples.values()].find((each) => each.box === box);
    if (!example) return;
    const own = example.result.dataset.query;
    const cited = this.#cited;
    this.#cited = null;
    const date = (cited ?? new URLSearchParams(this.live.shownQuery ?? "")).get("case");
    if (!cited && sameReadings(own, this.shared)) return;
    const kept = only(this.live.result.dataset.query, ["case", "planet"]);
    fillForm(this.form, new URLSearchParams([...only(own, [...SHARED, "planet"]), ...(date ? [["case", date]] : []), ...kept]));
    this.#lead(example);
    if (!date) addHidden(this.form, "like", likeness(own));
    this.live.run();
  }

  #setFigure(setting) {
    fillForm(this.form, withFigure(fieldsOf(this.form), setting));
    this.form.requestSubmit();
  }

  #neighbours() {
    return JSON.parse(this.live.result.querySelector("[data-neighbours]")?.dataset.neighbours ?? "{}");
  }

  #showSteps() {
    for (const button of this.form.querySelectorAll("[data-step]")) button.disabled = !this.#neighbours()[button.dataset.step];
  }

  async #step(step) {
    // The dates on either side come with the result, so a second press waits for the first one's.
    while (this.live.result.dataset.state === "running") await new Promise((resume) => setTimeout(resume, 50));
    if (!this.#neighbours()[step]) return;
    this.form.elements.case.value = this.#neighbours()[step];
    this.form.requestSubmit();
  }

  #keepCase(link) {
    const { query, state } = link?.closest("[data-passage]").querySelector(".example [data-result]")?.dataset ?? {};
    if (!query) return;
    if (!link.matches("[data-own-page]")) link.search = new URLSearchParams({ like: likeness(query) });
    // A reader who has computed nothing is not made to wait for Python.
    else link.search = state === "precomputed" ? "" : withoutPassage(query);
  }
}

export function mount(box) {
  new CaseBar(box);
}
