// Facts about the site that every module needs.

/** The site's root, wherever it is hosted. */
export const root = new URL("../", import.meta.url).href;

const meta = document.querySelector('meta[name="tuibu"]');
export const version = meta.content;
export const manifest = JSON.parse(meta.dataset.runtime);
/** "latest" moves with each release, so a citation names the version's own folder. */
export const permanentRoot = root.replace(/\/latest\/$/, `/${version}/`);

/** An element. Children that are strings stay text. */
export function element(name, properties = {}, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

export function button(label, onclick) {
  return element("button", { type: "button", onclick }, label);
}

/** Listen to the document for as long as an element's page is the one shown. */
export function listenWhileShown(host, type, listener) {
  const hear = (event) => (host.isConnected ? listener(event) : document.removeEventListener(type, hear));
  document.addEventListener(type, hear);
}

const fetched = new Map();

/** A JSON file of the site, fetched once. A failure is not remembered. */
export function siteJson(path) {
  if (!fetched.has(path)) {
    const loading = fetch(root + path).then((response) => {
      if (!response.ok) throw new Error(`${path}: ${response.status}`);
      return response.json();
    });
    loading.catch(() => fetched.delete(path));
    fetched.set(path, loading);
  }
  return fetched.get(path);
}
