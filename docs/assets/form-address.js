// A form's fields in the page's address, and the reverse.

import { element } from "./site.js";

/** The form whose computation the address describes, if it describes one. */
export function addressedForm(parameters) {
  const forms = [...document.querySelectorAll("form[data-address]")];
  const passage = parameters.get("p") ?? location.hash.slice(1);
  const form = forms.find(({ elements }) => elements.p?.value === passage) ?? forms.find(({ elements }) => !elements.p);
  const describes = (name) => name === "off" || name === "on" || form.elements.namedItem(name);
  return form && [...parameters.keys()].some(describes) ? form : undefined;
}

export function writeAddress(form, query) {
  if (!("address" in form.dataset && form.isConnected)) return;
  const passage = form.elements.p?.value;
  history.replaceState(history.state, "", `?${query}${passage ? `#${passage}` : ""}`);
}

/** Set the fields from an address. A value that the form does not offer is added, for Python to judge. */
export function fillForm(form, parameters) {
  form.reset();
  const controls = [...form.elements].filter(({ name, type }) => name && name !== "p" && type !== "file");
  for (const control of controls) {
    const values = parameters.getAll(control.name);
    if (control.type === "checkbox" || control.type === "radio") {
      if (values.length) control.checked = values.includes(control.value);
      if (values.length && control.checked) control.closest("details")?.setAttribute("open", "");
    } else if (values.length) {
      if (control.options && ![...control.options].some(({ value }) => value === values[0])) {
        control.append(new Option(values[0].slice(0, 40), values[0]));
      }
      control.value = values[0];
    }
  }
  for (const [name, value] of parameters) {
    const offered = controls.some((control) => control.name === name && control.value === value);
    if ((name === "off" || name === "on") && !offered) {
      const box = element("input", { type: "checkbox", name, value, checked: true });
      form.append(element("label", { className: "switch" }, box, `${value.slice(0, 40)} ${name}`));
    }
  }
}
