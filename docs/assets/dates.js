// The box for many dates. A chosen file takes the place of the pasted text until it is removed.

import { element } from "./site.js";

/** The choices in the table of columns, as the command's --column takes them: era=2+year=3,date=7. */
function chosenColumns(table) {
  const used = [...table.querySelectorAll("[data-column]")]
    .map((row) => [row.querySelector("[data-unit]").value, row.querySelector("[data-date]").value, row.dataset.column])
    .filter(([unit]) => unit);
  const dates = [...new Set(used.map(([, date]) => date))].filter((date) => date !== "*").sort((a, b) => a - b);
  const partsOf = (wanted) => used.filter(([, date]) => date === wanted || date === "*");
  return (dates.length ? dates : ["*"])
    .map((date) => partsOf(date).map(([unit, , column]) => `${unit}=${column}`).join("+"))
    .join(",");
}

function mountColumns(box, form) {
  const { column, file, rows, sheet } = form.elements;
  let chosen = null;
  box.addEventListener("change", ({ target }) => {
    if (target.matches("[data-unit]")) target.closest("tr").querySelector("[data-date]").disabled = !target.value;
  });
  box.addEventListener("click", ({ target }) => {
    if (!target.matches("[data-use-columns]")) return;
    column.value = chosen = chosenColumns(target.closest("details"));
    form.querySelector("[type=submit]").focus();
    form.requestSubmit();
  });
  // Numbers chosen for one table would misread the next.
  const forget = () => {
    if (column.value === chosen) column.value = "";
  };
  for (const source of [file, sheet]) source.addEventListener("change", forget);
  rows.addEventListener("paste", forget);
  box.querySelector("[data-remove-file]").addEventListener("click", forget);
}

/** The settings stay folded until one is in use or at fault. */
function mountSettings(box) {
  const fold = box.querySelector(".date-settings");
  const reveal = () => {
    fold.open ||= [...fold.querySelectorAll("[name]")].some((each) => each.value || each.hasAttribute("aria-invalid"));
  };
  box.addEventListener("tuibu:result", reveal);
  new MutationObserver(reveal).observe(fold, { subtree: true, attributeFilter: ["aria-invalid"] });
}

export function mount(box) {
  const form = box.querySelector("form");
  const { file, rows, sheet } = form.elements;
  mountColumns(box, form);
  mountSettings(box);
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
