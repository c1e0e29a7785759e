// The box for many dates. A chosen file takes the place of the pasted text until it is removed.

import { element } from "./site.js";

export function mount(box) {
  const { file, rows } = box.querySelector("form").elements;
  const remove = box.querySelector("[data-remove-file]");
  const mostBytes = Number(file.dataset.mostBytes);
  const showSource = () => {
    rows.disabled = file.files.length > 0;
    remove.hidden = !rows.disabled;
  };

  // This runs before the form hears of the change, so that a file too large is never read.
  file.addEventListener("change", (event) => {
    box.querySelector(".too-large")?.remove();
    if (file.files[0]?.size > mostBytes) {
      event.stopPropagation();
      const words = `${file.files[0].name} is over ${mostBytes / 1e6} MB: split it, or use the command tuibu convert.`;
      file.closest(".fields").append(element("p", { className: "error too-large", role: "alert" }, words));
      file.value = "";
    }
    showSource();
  });

  remove.addEventListener("click", () => {
    file.value = "";
    showSource();
    rows.focus();
  });
  showSource();
}
