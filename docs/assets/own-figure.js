// A reader's own figures: the panel in which one is tried, and their going with the reader from page to page.

import { addressedForm } from "./form-address.js";
import { addHidden, fieldsOf } from "./form-fields.js";
import { liveForm } from "./live.js";
import { element } from "./site.js";

/** The figures of the last result for each system. An address is still the whole truth: these only go into new ones. */
const inUse = new Map();

const systemOf = (form) => form.dataset.system ?? form.elements.system?.value ?? form.elements.p?.value.split(".")[0];

document.addEventListener("tuibu:result", ({ target }) => {
  const form = target.querySelector("form[data-address]");
  const system = form && systemOf(form);
  if (!system) return;
  useFigures(system, new URLSearchParams(target.querySelector("[data-result]").dataset.query).getAll("set"));
});

export const figuresOf = (system) => inUse.get(system) ?? [];

export function useFigures(system, settings) {
  if (!inUse.delete(system) && !settings.length) return;
  if (settings.length) inUse.set(system, settings);
  showPanels(settings);
}

/** Some fields, with a figure in place of any other for the same constant. */
export function withFigure(fields, setting) {
  const path = setting.split(":")[0];
  return new URLSearchParams([...fields.filter(([name, value]) => name !== "set" || !value.startsWith(`${path}:`)), ["set", setting]]);
}

/** Put the reader's figures into the address of a page that they have come to by a link. */
export function carryFigures() {
  const asked = new URLSearchParams(location.search);
  const form = addressedForm(asked) ?? document.querySelector("form[data-address]");
  if (!form || !inUse.size || asked.has("set") || form.dataset.view.startsWith("dates")) return;
  const named = asked.get("system") ?? asked.get("p")?.split(".")[0];
  const isAnySystem = form.elements.system;
  const system = named ?? (isAnySystem ? [...inUse.keys()].at(-1) : systemOf(form));
  if (!inUse.has(system)) return;
  const shown = form.closest(".live").querySelector("[data-result]").dataset.query;
  const address = asked.size ? asked : new URLSearchParams(shown ?? fieldsOf(form));
  if (isAnySystem) address.set("system", system);
  for (const setting of inUse.get(system)) address.append("set", setting);
  history.replaceState(history.state, "", `?${address}${location.hash}`);
}

function panelOf(passage) {
  const template = passage.querySelector("template[data-figures]");
  if (template.content.childNodes.length) {
    const panel = template.content.firstElementChild;
    for (const part of [panel, ...panel.querySelectorAll(".scoring")]) part.hidden = true;
    if (passage.matches("tr")) passage.append(element("td", { className: "panel-cell" }, panel));
    else template.after(panel);
    for (const form of panel.querySelectorAll("form")) liveForm(form);
    // A figure is used when the reader says so, and not when they choose which constant it is for.
    panel.addEventListener("change", (event) => event.stopPropagation(), { capture: true });
    panel.addEventListener("tuibu:result", ({ target }) => {
      const setting = target.querySelector("[data-setting]")?.dataset.setting;
      if (setting) panel.dispatchEvent(new CustomEvent("tuibu:figure", { bubbles: true, detail: setting }));
    });
  }
  return passage.querySelector(".figure-panel");
}

function showPanel(passage, isShown) {
  panelOf(passage).hidden = !isShown;
  passage.querySelector("[data-try]").ariaExpanded = String(isShown);
}

/** Each figure in use stands in its constant's panel, ready to be scored. */
function showPanels(settings) {
  for (const template of document.querySelectorAll("template[data-figures]")) {
    const passage = template.closest("[data-passage]");
    const [path, figure] = settings.map((each) => each.split(":")).find(([each]) => template.dataset.figures.split(" ").includes(each)) ?? [];
    passage.classList.toggle("has-own-figure", Boolean(path));
    if (!path && !passage.querySelector(".scoring")) continue;
    const [entry, scoring] = panelOf(passage).querySelectorAll(".live");
    const scored = scoring.querySelector("form");
    if (`${new FormData(scored).getAll("set")}` === `${settings}`) continue;
    for (const input of scored.querySelectorAll("[name=set]")) input.remove();
    for (const setting of settings) addHidden(scored, "set", setting);
    scoring.hidden = !path;
    scoring.querySelector("[data-result]").replaceChildren();
    if (entry.querySelector("[data-setting]")?.dataset.setting === `${path}:${figure}`) continue;
    for (const said of entry.querySelectorAll("[data-result], .status")) said.replaceChildren();
    if (!path) continue;
    Object.assign(entry.querySelector("[name=path]"), { value: path });
    Object.assign(entry.querySelector("[name=figure]"), { value: figure });
    showPanel(passage, true);
  }
}

document.addEventListener("click", ({ target }) => {
  if (!target.matches("[data-try]")) return;
  const passage = target.closest("[data-passage]");
  showPanel(passage, target.ariaExpanded !== "true");
  passage.querySelector("[name=figure]")?.focus();
});
