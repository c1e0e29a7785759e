// The box for many dates. A chosen file takes the place of the pasted text until it is removed.

import { element } from "./site.js";

export function mount(box) {
  const { file, rows, sheet } = box.querySelector("form").elements;
  const remove = box.querySelector("[data-remove-file]");
  const mostBytes = Number(file.dataset.mostBytes);
  const showSource = () => {
    rows.disabled = file.files.length > 0;
    remove.hidden = !rows.disabled;
  };

  // A workbook of several sheets names them in its result. A disabled list sends nothing, so Python chooses.
  const showSheets = (names = [], chosen) => {
    sheet.replaceChildren(...names.map((name) => new Option(name, name, false, name === chosen)));
    sheet.closest(".field").hidden = sheet.disabled = names.length < 2;
  };
  box.addEventListener("tuibu:result", () => {
    const found = box.querySelector("[data-sheets]")?.dataset;
    if (file.files.length) showSheets(found && JSON.parse(found.sheets), found?.sheet);
  });

  // This runs before the form hears of the change, so that a file too large is never read.
  file.addEventListener("change", (event) => {
    box.querySelector(".too-large")?.remove();
    showSheets();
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
    showSheets();
    showSource();
    rows.focus();
  });
  showSource();
}
