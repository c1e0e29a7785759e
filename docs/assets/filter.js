// Narrows a list to the items whose data attributes match a form's fields. The choice travels in the address.

import { setStops } from "./roving.js";
import { listenWhileShown } from "./site.js";

export function mount(host) {
  const form = host.querySelector("form");
  const items = [...host.querySelectorAll(".register > li")];
  const apply = () => {
    const wanted = [...new FormData(form)].filter(([, value]) => value);
    for (const item of items) item.hidden = !wanted.every(([name, value]) => item.dataset[name] === value);
    setStops(host);
    form.querySelector("output").value = `${items.filter((item) => !item.hidden).length} of ${items.length} entries`;
    return new URLSearchParams(wanted);
  };
  const readAddress = () => {
    const asked = new URLSearchParams(location.search);
    for (const list of form.querySelectorAll("select")) list.value = asked.get(list.name) ?? "";
    apply();
  };
  readAddress();
  listenWhileShown(host, "tuibu:address", readAddress);
  form.addEventListener("change", () => history.replaceState(history.state, "", `?${apply()}`));
}
