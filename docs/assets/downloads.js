// A `button[data-download="csv"]` saves the nearest table, and `"svg"` the nearest drawing, as `data-name`.
// Whatever its result marks with `data-download-note` goes into the file too, so that no figure leaves its caveats.

const SVG = "http://www.w3.org/2000/svg";
const PAINT = ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-opacity", "stroke-dasharray", "stroke-linecap"];
const STYLES = [...PAINT, "stroke-linejoin", "paint-order", "font-family", "font-size", "font-weight", "font-style"];
const NUMBER = /^[+\-−]?\d+(\.\d+)?$/;

const wordsOf = (element) => element.textContent.replace(/\s+/g, " ").trim();

function nearest(button, selector) {
  let holder = button.parentElement;
  while (holder && !holder.querySelector(selector)) holder = holder.parentElement;
  return holder?.querySelector(selector);
}

function notesFor(button) {
  const notes = [...(button.closest("[data-result]")?.querySelectorAll("[data-download-note]") ?? [])].map(wordsOf);
  return [...new Set(notes)].join(" ");
}

function csvCell(text) {
  if (NUMBER.test(text)) return text.replace("−", "-").replace("+", "");
  // A spreadsheet would run a cell that begins like a formula.
  const safe = /^[=+\-@]/.test(text) ? `'${text}` : text;
  return /[",]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function asCsv(table, notes) {
  const cellsOf = (cell) => [wordsOf(cell).replace(/^—$/, ""), ...Array(cell.colSpan - 1).fill("")];
  const rows = [...table.rows].map((row) => [...row.cells].flatMap(cellsOf));
  if (notes) rows.forEach((row, at) => row.push(["Notes", notes][at] ?? ""));
  // Without a byte-order mark, Excel garbles the Chinese.
  return new Blob(["\uFEFF", ...rows.map((row) => `${row.map(csvCell).join(",")}\r\n`)], { type: "text/csv" });
}

function svgElement(name, text) {
  const element = document.createElementNS(SVG, name);
  element.textContent = text;
  return element;
}

function asSvg(drawing, notes) {
  const copy = drawing.cloneNode(true);
  const copies = [copy, ...copy.querySelectorAll("*")];
  [drawing, ...drawing.querySelectorAll("*")].forEach((element, at) => {
    const [own, inherited] = [getComputedStyle(element), getComputedStyle(element.parentElement)];
    for (const name of STYLES) {
      const value = own.getPropertyValue(name);
      if (at === 0 || value !== inherited.getPropertyValue(name)) copies[at].style.setProperty(name, value);
    }
  });
  const { width, height } = drawing.viewBox.baseVal;
  const sheet = { x: -12, y: -12, width: width + 24, height: height + 24 };
  const paper = svgElement("rect", "");
  for (const [name, value] of Object.entries(sheet)) paper.setAttribute(name, value);
  paper.setAttribute("fill", getComputedStyle(document.body).backgroundColor);
  copy.setAttribute("viewBox", Object.values(sheet).join(" "));
  copy.setAttribute("width", sheet.width * 1.5);
  copy.setAttribute("height", sheet.height * 1.5);
  const caption = drawing.closest("figure")?.querySelector("figcaption")?.cloneNode(true);
  caption?.querySelector("button")?.remove();
  const description = [caption && wordsOf(caption), notes].filter(Boolean).join(" ");
  copy.prepend(svgElement("title", drawing.getAttribute("aria-label")), svgElement("desc", description), paper);
  return new Blob([new XMLSerializer().serializeToString(copy)], { type: "image/svg+xml" });
}

const KINDS = { csv: ["table", asCsv], svg: ["svg[role=img]", asSvg] };

document.addEventListener("click", (event) => {
  const button = event.target.closest?.("button[data-download]");
  const kind = button?.dataset.download;
  if (!Object.hasOwn(KINDS, kind)) return;
  const [selector, write] = KINDS[kind];
  const link = document.createElement("a");
  link.href = URL.createObjectURL(write(nearest(button, selector), notesFor(button)));
  link.download = `${button.dataset.name ?? "tuibu"}.${kind}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
});
