// A form's controls as the pairs of an address, and the reverse.

import { message } from "./messages.js";
import { element } from "./site.js";

// An emendation's two radio buttons share this name, with its key. The address has `off=key`, `on=key` or nothing.
const READING = "reading:";
/** What a whole page shares, and may come in an address any number of times. */
export const READINGS = ["off", "on", "set"];

export function fieldsOf(form) {
  const texts = [...new FormData(form)].filter(([, value]) => typeof value === "string");
  return texts.flatMap(([name, value]) => {
    if (!name.startsWith(READING)) return [[name, value]];
    return value ? [[value, name.slice(READING.length)]] : [];
  });
}

/** The control that stands for a pair of an address, among those of a form or a fieldset. */
export function controlFor({ elements }, name, value) {
  const [wanted, given] = name === "off" || name === "on" ? [READING + value, name] : [name, value];
  const found = [...elements].filter((control) => control.name === wanted && control.value === given);
  // Two systems may use one key, and the workbench's form has the readings of both.
  const system = elements.system?.value;
  return found.find((control) => control.closest("fieldset[data-system]")?.dataset.system === system) ?? found[0];
}

/** A reading that the form does not offer stays in it until the reader unticks it, for Python to judge. */
function addStray(form, name, value) {
  const box = element("input", { type: "checkbox", name, value, checked: true });
  const shown = value.slice(0, 80);
  const words = name === "set" ? message("Your figure: {setting}", { setting: shown.replace(":", " = ") }) : `${shown} ${name}`;
  form.append(element("label", { className: "switch stray" }, box, words));
}

export function fillReadings(form, parameters) {
  for (const stray of form.querySelectorAll(".stray")) stray.remove();
  for (const radio of form.querySelectorAll(`[name^="${READING}"]`)) radio.checked = !radio.value;
  for (const [name, value] of [...parameters].filter(([name]) => READINGS.includes(name))) {
    const radio = controlFor(form, name, value);
    if (radio) radio.checked = true;
    else addStray(form, name, value);
  }
}

/** Set the fields from an address. A value that a list does not offer is added, for Python to judge. */
export function fillForm(form, parameters) {
  form.reset();
  const defaults = new URLSearchParams(form.dataset.defaults);
  for (const control of form.elements) {
    const { name, type } = control;
    const values = parameters.has(name) ? parameters.getAll(name) : defaults.getAll(name);
    if (!values.length || type === "file" || READINGS.includes(name) || (name === "p" && type === "hidden")) continue;
    if (type === "checkbox" || type === "radio") {
      control.checked = values.includes(control.value);
      if (control.checked) control.closest("details")?.setAttribute("open", "");
    } else {
      if (control.options && ![...control.options].some(({ value }) => value === values[0])) {
        control.append(new Option(values[0].slice(0, 40), values[0]));
      }
      control.value = values[0];
    }
  }
  fillReadings(form, parameters);
}

/** Put back exactly the fields that a form had, with the file that it held. */
export function refill(form, fields, file) {
  fillForm(form, new URLSearchParams(fields));
  for (const box of form.querySelectorAll("[type=checkbox]")) box.checked = fields.some(([name, value]) => name === box.name && value === box.value);
  const chooser = form.querySelector("[type=file]");
  if (!chooser) return;
  const chosen = new DataTransfer();
  if (file) chosen.items.add(file);
  chooser.files = chosen.files;
  // It does not bubble, so the form does not run.
  chooser.dispatchEvent(new Event("change"));
}

export function addHidden(parent, name, value) {
  return parent.appendChild(element("input", { type: "hidden", name, value }));
}
