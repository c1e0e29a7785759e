// Sets each page up: on the first load, and after every move within the site.

import "./alignment.js";
import "./bearings.js";
import "./downloads.js";
import "./keys.js";
import { mountLiveForms, readAddress } from "./live.js";
import "./navigation.js";
import "./offline.js";
import { carryFigures } from "./own-figure.js";
import "./paper.js";
import "./popover.js";
import "./preferences.js";
import "./roving.js";
import { showDeadControls } from "./status.js";
import { enter, showDefaults } from "./visits.js";

async function mount(host, name) {
  try {
    await (await import(`./${name}.js`)).mount?.(host);
  } catch (error) {
    showDeadControls(host, error);
  }
}

let mounted;
// A reload asks for what the address gives, and nothing more.
let isReload = performance.getEntriesByType("navigation")[0]?.type === "reload";

/** A reader's figures go into an address that they have come to by a link, but never into one that they return to. */
async function arrive() {
  await mounted;
  const isNew = history.state?.isNew;
  if (!enter(!isReload)) {
    if (isNew && !location.search && !location.hash) showDefaults();
    if (isNew) carryFigures();
    readAddress();
  }
  isReload = false;
  document.documentElement.classList.remove("unread-address");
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
