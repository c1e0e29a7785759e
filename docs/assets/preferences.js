// The reader's choices: which translation, and whether a narrow screen interleaves it with the original.

import { interleave } from "./interleave.js";
import { keepingPlace } from "./place.js";

const page = document.documentElement;

function show() {
  page.dataset.translation = page.dataset.translation === "zh" ? "zh" : "en";
  for (const choice of document.querySelectorAll("[data-choose-translation]")) {
    choice.ariaPressed = String(choice.dataset.chooseTranslation === page.dataset.translation);
  }
  const isInterleaved = page.dataset.interleaved === "yes";
  document.querySelector("[data-interleave]")?.setAttribute("aria-pressed", isInterleaved);
  if (isInterleaved) interleave();
}

/** The theme's `main.html` reads a choice back before the first paint. */
function choose(name, value) {
  keepingPlace(() => {
    page.dataset[name] = value;
    show();
  });
  try {
    localStorage.setItem(`tuibu.${name}`, value);
  } catch {
    // With storage blocked, the choice lasts until the next reload.
  }
}

window.document$.subscribe(show);
document.addEventListener("click", ({ target }) => {
  if (target.dataset.chooseTranslation) choose("translation", target.dataset.chooseTranslation);
  if (target.matches("[data-interleave]")) choose("interleaved", target.ariaPressed === "true" ? "no" : "yes");
});
