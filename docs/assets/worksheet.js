// The whole working: a form whose fields depend on the passage, the map, and the files.

import { ask } from "./form-job.js";
import { addHidden, fillReadings, READINGS } from "./form-fields.js";
import { save } from "./downloads.js";
import { message } from "./messages.js";
import { permanentRoot, version } from "./site.js";
import { showFailure, showMessage } from "./status.js";

/** The passage at a fragment, made visible. */
function unfold(hash) {
  const passage = document.getElementById(hash.slice(1));
  passage?.closest("details")?.setAttribute("open", "");
  return passage;
}

function mountFields(box, form) {
  const [controls, result] = [form.querySelector(".controls"), box.querySelector("[data-result]")];
  // The result that the page was built with brings no fields of its own.
  const opening = controls.cloneNode(true);
  const drop = (selector) => {
    for (const each of form.querySelectorAll(selector)) each.remove();
  };
  // Until its result brings the passage's own fields, an address's inputs stand in the form unseen.
  box.addEventListener("tuibu:filled", ({ detail }) => {
    if (!detail.has("p")) form.elements.p.value = new URLSearchParams(result.dataset.query).get("p");
    const given = new URLSearchParams([...detail, ...(detail.has("p") ? [] : new URLSearchParams(result.dataset.query))]);
    controls.replaceChildren();
    form.elements.case.value = detail.get("case") ?? "";
    for (const name of new Set(given.keys())) {
      if (!["p", "case", ...READINGS].includes(name)) addHidden(controls, name, given.get(name));
    }
    fillReadings(form, detail);
  });
  // A new date or passage replaces the inputs that the old date gave, and another system has other readings.
  form.elements.case.addEventListener("input", () => drop(".controls [type=hidden]"));
  form.elements.p.addEventListener("change", ({ target }) => {
    const isSameSystem = result.dataset.query.startsWith(`p=${target.value.split(".")[0]}.`);
    drop(isSameSystem ? ".controls > :not(.switches, :has([name=variant]))" : ".controls > *, .stray");
  });
  form.addEventListener("change", ({ target }) => target.name === "planet" && drop(".controls [type=hidden]"), { capture: true });
  box.addEventListener("tuibu:result", () => {
    const focused = controls.contains(document.activeElement) && document.activeElement;
    const wasOpen = controls.querySelector(".switches")?.open;
    controls.replaceChildren(...(result.querySelector("[data-controls]")?.content ?? opening.cloneNode(true)).childNodes);
    if (wasOpen) controls.querySelector(".switches")?.setAttribute("open", "");
    fillReadings(form, new URLSearchParams(result.dataset.query));
    form.elements.case.value = result.querySelector("[data-case]").dataset.case;
    const same = [...form.elements].filter(({ name }) => name === focused.name);
    (same.find(({ checked }) => checked) ?? same[0])?.focus();
    // The place that a cited address names has only now come to be.
    if (location.hash) unfold(location.hash)?.scrollIntoView();
  });
}

async function download(box, form, kind) {
  const [status, { query }] = [box.querySelector(".status"), box.querySelector("[data-result]").dataset];
  const fields = [...new URLSearchParams(query), ["download", kind]];
  try {
    const answer = await ask(form, status, { fields });
    const text = new DOMParser().parseFromString(answer.html, "text/html").querySelector("[data-file]").dataset.file;
    const words = fields.filter(([name]) => name !== "set").map(([, value]) => value);
    save(new Blob([JSON.parse(text)], { type: kind === "csv" ? "text/csv" : "application/json" }), `${words.slice(0, -1).join("-")}.${kind}`);
    showMessage(status);
  } catch (error) {
    if (error.name === "AbortError") showMessage(status, message("Cancelled."));
    else showFailure(status, error, () => download(box, form, kind));
  }
}

/** Pointing at a passage, in the map or in the working, marks the arcs that meet at it. */
function markArcs(box, target) {
  const passage = target.closest(".aside")?.lastElementChild ?? target.closest(".computation");
  const place = target.closest(".worksheet-map a")?.getAttribute("href").slice(1) ?? passage?.id;
  for (const each of box.querySelectorAll(".worksheet-map :is(path, a)")) {
    const ends = each.dataset.ends ?? each.getAttribute("href").slice(1);
    each.classList.toggle("met", ends.split(" ").includes(place));
  }
}

function addressForPaper(box) {
  const address = `${permanentRoot}working/?${box.querySelector("[data-result]").dataset.query}`;
  box.querySelector(".cited-as").replaceChildren(`Tuibu ${version} · ${address}`);
}

export function mount(box) {
  const form = box.querySelector("form");
  mountFields(box, form);
  box.addEventListener("click", ({ target }) => {
    if (target.dataset.save) download(box, form, target.dataset.save);
    unfold(target.closest('a[href^="#"]')?.getAttribute("href") ?? "");
  });
  addressForPaper(box);
  box.addEventListener("tuibu:result", () => addressForPaper(box));
  for (const event of ["pointerover", "focusin"]) box.addEventListener(event, ({ target }) => markArcs(box, target));
}
