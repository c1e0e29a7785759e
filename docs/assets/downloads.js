// A `button[data-download="csv"]` saves the file that Python wrote under its `data-name`, and `"svg"` the nearest drawing.
// Whatever its result marks with `data-download-note` goes into the drawing too, so that no figure leaves its caveats.

const SVG = "http://www.w3.org/2000/svg";
const PAINT = ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-opacity", "stroke-dasharray", "stroke-linecap"];
const STYLES = [...PAINT, "stroke-linejoin", "paint-order", "font-family", "font-size", "font-weight", "font-style"];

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

function asCsv(button) {
  const files = JSON.parse(nearest(button, "[data-files]").dataset.files);
  return new Blob([files[button.dataset.name]], { type: "text/csv" });
}

function svgElement(name, text) {
  const element = document.createElementNS(SVG, name);
  element.textContent = text;
  return element;
}

function asSvg(button) {
  const drawing = nearest(button, "svg[role=img]");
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
  const description = [caption && wordsOf(caption), notesFor(button)].filter(Boolean).join(" ");
  copy.prepend(svgElement("title", drawing.getAttribute("aria-label")), svgElement("desc", description), paper);
  return new Blob([new XMLSerializer().serializeToString(copy)], { type: "image/svg+xml" });
}

export function save(blob, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

const KINDS = { csv: asCsv, svg: asSvg };

document.addEventListener("click", (event) => {
  const button = event.target.closest?.("button[data-download]");
  const kind = button?.dataset.download;
  if (Object.hasOwn(KINDS, kind)) save(KINDS[kind](button), `${button.dataset.name ?? "tuibu"}.${kind}`);
});
