// The workbench's forms: the readings that belong to the chosen system, and the buttons that step through time.

import { controlFor } from "./form-fields.js";

function showReadings(form, asked = new URLSearchParams()) {
  const groups = [...form.querySelectorAll("fieldset[data-system]")];
  const isOwn = (group) => group.dataset.system === form.elements.system.value;
  const offers = (group, name, value) => value && controlFor(group, name, value);
  // A reading that the address gives to the wrong system stays in the form, for Python to refuse by name.
  const strays = [...asked].filter((pair) => !groups.some((group) => isOwn(group) && offers(group, ...pair)));
  for (const group of groups) {
    group.hidden = group.disabled = !isOwn(group) && !strays.some((pair) => offers(group, ...pair));
  }
}

/** Each result names the dates on either side of it, so presses wait their turn and none is lost. */
function mountSteps(box, form) {
  const result = box.querySelector("[data-result]");
  const pending = [];
  const forget = () => (pending.length = 0);

  function advance() {
    if (!form.isConnected || !pending.length || result.dataset.state === "running") return;
    const date = JSON.parse(result.querySelector("[data-neighbours]").dataset.neighbours)[pending.shift()];
    if (!date) return forget();
    form.elements.date.value = date;
    form.requestSubmit();
  }

  form.addEventListener("click", ({ target }) => {
    if (!target.dataset.step) return;
    pending.push(target.dataset.step);
    advance();
  });
  form.elements.date.addEventListener("focus", forget);
  box.addEventListener("tuibu:filled", forget);
  box.addEventListener("tuibu:result", () => setTimeout(advance));
  new MutationObserver(() => result.dataset.state === "error" && forget()).observe(result, { attributes: true });
}

export function mount(box) {
  const form = box.querySelector("form");
  showReadings(form);
  form.elements.system.addEventListener("change", () => {
    // A reader's figure belongs to the system that they are leaving.
    for (const stray of form.querySelectorAll(".stray")) stray.remove();
    showReadings(form);
  });
  box.addEventListener("tuibu:filled", () => showReadings(form, new URLSearchParams(location.search)));
  form.addEventListener("formdata", ({ formData }) => formData.get("variant") || formData.delete("variant"));
  box.addEventListener("click", ({ target }) => {
    const link = target.closest("a[data-unfold]");
    if (link) document.getElementById(link.hash.slice(1)).open = true;
  });
  if (form.querySelector("[data-step]")) mountSteps(box, form);
}
