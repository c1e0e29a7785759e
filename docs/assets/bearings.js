// The header's line names the passage in view, and its contents close when the reader has chosen.

import { passageInView } from "./place.js";

const fold = () => document.querySelector(".bearings details");
let isWaiting = false;

function showPlace() {
  isWaiting = false;
  const label = document.querySelector("[data-place]");
  if (!label) return;
  label.dataset.opening ??= label.textContent;
  const passage = passageInView();
  label.textContent = passage?.id.replace(/^[a-z]+\./, "") ?? label.dataset.opening;
}

/** A run of constants has one entry, which stands for them all. */
function markEntry(contents) {
  const passages = [...document.querySelectorAll("[data-passage]")];
  const passed = passages.slice(0, passages.indexOf(passageInView()) + 1).map((each) => `#${each.id}`);
  const links = [...contents.querySelectorAll("a")];
  const current = links.findLast((link) => passed.includes(link.hash)) ?? links[0];
  for (const link of links) {
    link.ariaCurrent = link === current ? "location" : null;
    link.toggleAttribute("data-first-stop", link === current);
    link.tabIndex = link === current ? 0 : -1;
  }
  contents.scrollTop = current.offsetTop - contents.clientHeight / 2;
}

window.addEventListener("scroll", () => {
  if (!isWaiting) requestAnimationFrame(showPlace);
  isWaiting = true;
});
window.document$.subscribe(() => requestAnimationFrame(showPlace));

document.addEventListener("toggle", ({ target }) => target === fold() && target.open && markEntry(target.lastElementChild), true);
document.addEventListener("click", ({ target }) => {
  if (!target.closest(".bearings summary") && !target.matches(".contents")) fold()?.removeAttribute("open");
});
document.addEventListener("focusin", ({ target }) => target.closest(".bearings details") || fold()?.removeAttribute("open"));
document.addEventListener("keydown", ({ key }) => {
  if (key !== "Escape" || !fold()?.open) return;
  fold().open = false;
  fold().firstElementChild.focus();
});
