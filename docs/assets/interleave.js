// For a narrow screen: each segment of the Chinese, with its translation straight after it.

import { setStops } from "./roving.js";
import { element } from "./site.js";

function copy(span) {
  const made = span.cloneNode(true);
  return span.closest(".commentary") ? element("small", { className: "commentary" }, made) : made;
}

function interleaved(passage) {
  const [original, translation] = [".original", ".translation"].map((name) => passage.querySelector(`:scope > ${name}`));
  const parts = (within, number) => [...within.querySelectorAll(`[data-segment="${number}"]`)].map(copy);
  const chinese = (...children) => element("p", { className: "original", lang: "zh-Hant" }, ...children);
  const numbers = [...translation.firstElementChild.querySelectorAll("[data-segment]")].map((each) => each.dataset.segment);
  const rows = numbers.flatMap((number) => {
    const versions = [...translation.children].map((each) => element("p", { lang: each.lang }, ...parts(each, number)));
    return [chinese(...parts(original, number)), element("div", { className: "translation" }, ...versions)];
  });
  const block = element("div", { className: "interleaved" }, chinese(original.querySelector("b").cloneNode(true)), ...rows);
  block.dataset.roving = "";
  return block;
}

export function interleave() {
  for (const passage of document.querySelectorAll(".passage:not(.is-interleaved):has(> .original [data-segment])")) {
    passage.querySelector(":scope > .translation").after(interleaved(passage));
    passage.classList.add("is-interleaved");
    setStops(passage);
  }
}
