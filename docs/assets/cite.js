// Citations of a passage, or of the computation that it is showing.

import { button, element, root, version } from "./site.js";

const EDITION = "Tuibu 推步: An Edition That Runs";
const YEAR = Number(document.querySelector('meta[name="tuibu"]').dataset.year);

/** "latest" moves with each release, so a citation names the version's own folder. */
const permanentRoot = root.replace(/\/latest\/$/, `/${version}/`);

function describe(passage, query) {
  const { passage: id, title, heading, source } = passage.dataset;
  const settings = [...query].map(([name, value]) => (name === "off" || name === "on" ? `${value} ${name}` : `${name} ${value}`));
  const origin = source || "editorial supplement";
  return {
    id,
    title: `${heading} (${title})`,
    note: `${origin}; passage ${id}${settings.length ? `, computed with ${settings.join(", ")}` : ""}`,
    url: `${permanentRoot}p/${id}/${query.size ? `?${query}` : ""}`,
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

export function cite(passage) {
  const result = passage.querySelector("[data-result]");
  const form = passage.querySelector("form");
  // The result's own inputs, which the form no longer holds if the reader's last entry was refused.
  const example = [...(form?.elements ?? [])]
    .filter(({ name, type }) => name && type !== "checkbox")
    .map((control) => [control.name, control.defaultValue ?? control.querySelector("[selected]").value]);
  const computed = new URLSearchParams(result?.dataset.query ?? example);
  computed.delete("p");

  const choice = element("input", { type: "checkbox", checked: Boolean(result?.dataset.query) });
  const sections = element("div");
  const fill = () => {
    const described = describe(passage, choice.checked ? computed : new URLSearchParams());
    sections.replaceChildren(...Object.entries(formats(described)).map(section));
  };
  choice.onchange = fill;
  fill();
  const title = `Cite ${passage.dataset.passage}`;
  const dialog = element(
    "dialog",
    { className: "cite md-typeset", ariaLabel: title, onclose: () => dialog.remove() },
    element("header", {}, element("h2", {}, title), button("Close", () => dialog.close())),
    computed.size ? element("label", { className: "switch" }, choice, "Cite the computation shown, with its inputs and readings") : "",
    sections,
  );
  document.body.append(dialog);
  dialog.showModal();
}
