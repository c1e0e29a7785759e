// Citations of a passage, or of the computation that it is showing.

import { button, element, permanentRoot, version } from "./site.js";

const EDITION = "Tuibu 推步: An Edition That Runs";
const YEAR = Number(document.querySelector('meta[name="tuibu"]').dataset.year);

function describe(cited, query) {
  const { passage, whole, title, heading, source } = cited.dataset;
  const inWords = ([name, value]) => {
    if (name === "set") return `the reader’s own figure ${value.replace(":", " = ")}`;
    return name === "off" || name === "on" ? `${value} ${name}` : `${name} ${value}`;
  };
  const settings = [...query].map(inWords);
  const place = whole ? `the whole working of passage ${whole}` : `passage ${passage}`;
  return {
    id: whole ? `${whole}-working` : passage,
    title: `${heading} (${title})`,
    note: `${source || "editorial supplement"}; ${place}${settings.length ? `, computed with ${settings.join(", ")}` : ""}`,
    url: whole ? `${permanentRoot}working/?${new URLSearchParams([["p", whole], ...query])}` : `${permanentRoot}p/${passage}/${query.size ? `?${query}` : ""}`,
  };
}

function formats({ id, title, note, url }) {
  const today = new Date();
  const accessed = [today.getFullYear(), today.getMonth() + 1, today.getDate()];
  const tex = (text) => text.replace(/[&%$#_{}]/g, "\\$&");
  const entry = { title: `{${tex(title)}}`, howpublished: `${EDITION}, version ${version}`, version, year: YEAR, note: tex(note), url };
  const fields = Object.entries(entry).map(([name, value]) => `  ${name} = {${value}}`);
  const csl = {
    id: `tuibu-${id}`,
    type: "webpage",
    title,
    "container-title": EDITION,
    version,
    note,
    URL: url,
    issued: { "date-parts": [[YEAR]] },
    accessed: { "date-parts": [accessed] },
  };
  return {
    "Permanent address": url,
    "Chicago note": `“${title},” ${note}, in ${EDITION}, version ${version} (${YEAR}), ${url}.`,
    BibTeX: `@misc{tuibu:${id},\n${fields.join(",\n")}\n}`,
    "CSL-JSON": JSON.stringify([csl], null, 1),
  };
}

function section([name, text]) {
  const shown = element("pre", {}, text);
  shown.dataset.format = name;
  const copy = button("Copy", async () => {
    try {
      await navigator.clipboard.writeText(text);
      copy.textContent = "Copied";
    } catch {
      getSelection().selectAllChildren(shown);
      copy.textContent = "Selected";
    }
  });
  copy.ariaLive = "polite";
  return element("div", {}, element("header", {}, element("h3", {}, name), copy), shown);
}

/** `cited` is a passage, or a whole working. */
export function cite(cited) {
  const isWhole = Boolean(cited.dataset.whole);
  // The result's own inputs, which the form no longer holds if the reader's last entry was refused.
  const result = isWhole ? cited.closest("[data-result]") : cited.querySelector(".example [data-result]");
  const ownFigures = [...new URLSearchParams(location.search)].filter(([name]) => name === "set");
  const asked = result?.dataset.query ?? (cited.matches(".has-own-figure") ? ownFigures : []);
  const computed = new URLSearchParams(result?.matches("[data-unasked]") ? [] : asked);
  computed.delete("p");

  const choice = element("input", { type: "checkbox", checked: result?.dataset.state !== "precomputed" || isWhole });
  const sections = element("div");
  const fill = () => {
    const described = describe(cited, choice.checked ? computed : new URLSearchParams());
    sections.replaceChildren(...Object.entries(formats(described)).map(section));
  };
  choice.onchange = fill;
  fill();
  const title = `Cite ${cited.dataset.passage ?? "this working"}`;
  const dialog = element(
    "dialog",
    { className: "cite md-typeset", ariaLabel: title, onclose: () => dialog.remove() },
    element("header", {}, element("h2", {}, title), button("Close", () => dialog.close())),
    computed.size && !isWhole ? element("label", { className: "switch" }, choice, "Cite the computation shown, with its inputs and readings") : "",
    sections,
  );
  document.body.append(dialog);
  dialog.showModal();
  window.addEventListener("popstate", () => dialog.close(), { once: true });
}
