// Python's refusal of a form's input, shown beside the field at fault.

import { element } from "./site.js";

let count = 0;

export function clearErrors(form) {
  for (const shown of form.querySelectorAll(".error")) shown.remove();
  for (const control of form.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
}

export function showError(form, { error, field }) {
  const control = [...form.elements].find((each) => each.name === field && !each.disabled);
  const shown = element("p", { className: "error", id: `error-${++count}`, role: "alert" }, error);
  (control?.closest(".fields") ?? form).append(shown);
  control?.setAttribute("aria-invalid", "true");
  control?.setAttribute("aria-describedby", shown.id);
}
