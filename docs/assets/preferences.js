// The reader's choice of translation, and opening what is folded before a page is printed.

const KEY = "tuibu.translation";
const page = document.documentElement;
const choices = document.querySelectorAll("[data-choose-translation]");

function show(language) {
  page.dataset.translation = language;
  for (const choice of choices) choice.ariaPressed = String(choice.dataset.chooseTranslation === language);
}

show(page.dataset.translation === "zh" ? "zh" : "en");
for (const choice of choices) {
  choice.addEventListener("click", () => {
    show(choice.dataset.chooseTranslation);
    try {
      localStorage.setItem(KEY, page.dataset.translation);
    } catch {
      // With storage blocked, the choice lasts until the next reload.
    }
  });
}

window.addEventListener("beforeprint", () => {
  const folded = document.querySelectorAll("details:is(.apparatus, .steps, .presets):not([open])");
  for (const details of folded) details.open = true;
  window.addEventListener("afterprint", () => folded.forEach((details) => (details.open = false)), { once: true });
});
