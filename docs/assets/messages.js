// The scripts' sentences in the page's language. `scripts/messages` collects every `message("…")` for translation.

import { manifest, siteJson } from "./site.js";

/** The file of this page's translations, which the worker reads too; undefined for English. */
export const cataloguePath = manifest.catalogues[document.documentElement.lang];

// Without its catalogue a page still works, in English.
const catalogue = cataloguePath ? await siteJson(cataloguePath).catch(() => ({})) : {};

/** One whole sentence, with its `{places}` filled. */
export function message(template, values = {}) {
  const said = Object.hasOwn(catalogue, template) ? catalogue[template] : template;
  return said.replace(/\{(\w+)\}/g, (_, place) => values[place]);
}
