// Before a page is printed, what is folded opens, and its imprint gets the address that cites it.

import { permanentRoot } from "./site.js";

function showAddress() {
  for (const shown of document.querySelectorAll("[data-printed-address]")) {
    shown.textContent = permanentRoot + shown.dataset.printedAddress + location.search;
  }
}

window.addEventListener("beforeprint", () => {
  showAddress();
  const folded = document.querySelectorAll("details:is(.apparatus, .steps, .presets):not([open])");
  for (const details of folded) details.open = true;
  window.addEventListener("afterprint", () => folded.forEach((details) => (details.open = false)), { once: true });
});
