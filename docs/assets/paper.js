// A page's imprint gives the address that cites it, and what is folded opens before it is printed.

import { permanentRoot } from "./site.js";

function showAddress() {
  for (const shown of document.querySelectorAll("[data-printed-address]")) {
    shown.textContent = permanentRoot + shown.dataset.printedAddress + location.search;
  }
}

window.document$.subscribe(showAddress);
for (const event of ["tuibu:result", "tuibu:address"]) document.addEventListener(event, showAddress);
window.addEventListener("beforeprint", () => {
  showAddress();
  const folded = document.querySelectorAll("details:is(.apparatus, .steps, .presets):not([open])");
  for (const details of folded) details.open = true;
  window.addEventListener("afterprint", () => folded.forEach((details) => (details.open = false)), { once: true });
});
