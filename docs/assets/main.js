// Sets each page up: on the first load, and after every move within the site.

import "./clauses.js";
import "./downloads.js";
import { mountLiveForms, readAddress } from "./live.js";
import "./navigation.js";
import "./offline.js";
import { carryFigures } from "./own-figure.js";
import "./popover.js";
import "./preferences.js";
import { showDeadControls } from "./status.js";

async function mount(host, name) {
  try {
    await (await import(`./${name}.js`)).mount?.(host);
  } catch (error) {
    showDeadControls(host, error);
  }
}

let mounted;

/** A reader's figures go into an address that they have come to by a link, but never into one that they return to. */
async function arrive() {
  await mounted;
  if (history.state?.isNew) carryFigures();
  history.replaceState({ ...history.state, isNew: false }, "");
  readAddress();
}

window.document$.subscribe(() => {
  const mounting = [...document.querySelectorAll("[data-module]")].flatMap((host) =>
    host.dataset.module.split(" ").map((name) => mount(host, name)),
  );
  mountLiveForms();
  for (const table of document.querySelectorAll(".md-typeset__scrollwrap, .md-typeset pre > code")) table.tabIndex = 0;
  mounted = Promise.all(mounting);
  arrive();
});

document.addEventListener("tuibu:address", arrive);

document.addEventListener("click", async ({ target }) => {
  const passage = target.closest("[data-cite]")?.closest("[data-passage], [data-whole]");
  if (!passage) return;
  const loaded = await import("./cite.js").catch((error) => showDeadControls(target.closest(".address"), error));
  loaded?.cite(passage);
});
