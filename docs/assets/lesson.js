// A lesson ends at the whole working, and that link follows the case in the example that gives the answer.

import { listenWhileShown } from "./site.js";

function keepSliders(lesson) {
  const sliders = [...lesson.querySelectorAll("[type=range]")];
  listenWhileShown(lesson, "tuibu:leaving", ({ detail }) => (detail.sliders = sliders.map(({ value }) => value)));
  listenWhileShown(lesson, "tuibu:returned", ({ detail }) => {
    for (const [at, slider] of sliders.entries()) {
      slider.value = detail.sliders[at];
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    }
  });
}

export function mount(lesson) {
  keepSliders(lesson);
  const result = document.getElementById(lesson.dataset.answer).querySelector("[data-result]");
  const link = lesson.querySelector(':scope > section:last-child a[href*="working/?"]');
  const follow = () => (link.search = result.dataset.query ?? link.search);
  new MutationObserver(follow).observe(result, { attributeFilter: ["data-query"] });
  follow();
}
