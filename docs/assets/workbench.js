// The workbench's forms: the readings that belong to the chosen system, and the buttons that step through time.

import { controlFor } from "./form-fields.js";

const FRAME_MS = 140;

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
  const play = form.querySelector("[data-play]");
  const pending = [];
  let timer;
  let steppedAt = 0;
  const isPlaying = () => play?.ariaPressed === "true";

  function stop() {
    pending.length = 0;
    clearTimeout(timer);
    if (play) play.ariaPressed = "false";
  }

  function advance() {
    clearTimeout(timer);
    if (!form.isConnected || result.dataset.state === "running") return;
    const step = pending.shift() ?? (isPlaying() ? "1" : null);
    if (step === null) return;
    const date = JSON.parse(result.querySelector("[data-neighbours]").dataset.neighbours)[step];
    if (!date) return stop();
    form.elements.date.value = date;
    steppedAt = performance.now();
    form.requestSubmit();
  }

  form.addEventListener("click", ({ target }) => {
    if (target === play) {
      if (isPlaying()) return stop();
      play.ariaPressed = "true";
    } else if (target.dataset.step) {
      pending.push(target.dataset.step);
    } else {
      return;
    }
    advance();
  });
  form.elements.date.addEventListener("focus", stop);
  box.addEventListener("tuibu:filled", stop);
  box.addEventListener("tuibu:result", () => {
    timer = setTimeout(advance, pending.length ? 0 : steppedAt + FRAME_MS - performance.now());
  });
  new MutationObserver(() => result.dataset.state === "error" && stop()).observe(result, { attributes: true });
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
