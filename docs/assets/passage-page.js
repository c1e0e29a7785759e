// A passage's own page: its links into the chapters keep what the reader has computed, and it takes a reader's figure.

import { likeness } from "./form-address.js";
import { fieldsOf, fillForm } from "./form-fields.js";
import { useFigures, withFigure } from "./own-figure.js";

export function mount(page) {
  const passage = page.querySelector("[data-passage]").id;
  const form = page.querySelector('form[data-view="working"]');
  page.classList.toggle("is-cited", location.search !== "");
  const inChapter = page.querySelector("[data-in-chapter]");

  function follow() {
    if (!page.isConnected) return;
    const asked = new URLSearchParams(location.search);
    if (!form) useFigures(passage.split(".")[0], asked.getAll("set"));
    if (form && asked.size) asked.set("p", passage);
    inChapter.search = asked;
  }

  page.addEventListener("tuibu:figure", ({ detail }) => {
    if (form) {
      fillForm(form, withFigure(fieldsOf(form), detail));
      return form.requestSubmit();
    }
    history.replaceState(history.state, "", `?${withFigure([...new URLSearchParams(location.search)], detail)}`);
    follow();
  });
  page.addEventListener("click", ({ target }) => {
    const link = target.closest(".counterparts a:not([href*='#'])");
    const result = page.querySelector(".example [data-state=live]");
    if (!link || !result) return;
    // Only a chapter can turn one system's inputs into another's.
    const other = link.pathname.split("/").at(-2);
    link.href = `../../${other.split(".", 2).join("/")}/?${new URLSearchParams({ like: likeness(result.dataset.query) })}#${other}`;
  });
  page.addEventListener("tuibu:result", ({ target }) => target.contains(form) && follow());
  document.addEventListener("tuibu:address", follow);
  follow();
}
