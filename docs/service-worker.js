// Keeps one release of the site for use with no network. It runs only for a reader who has chosen "Keep offline".
// The build puts RELEASE above this: an id, and each file's size and hash by its address from the site's root.
/* global RELEASE */

const root = registration.scope;
// Caches belong to the whole host, which may hold other versions and other sites.
const OWNER = `tuibu ${root} `;
const CACHE = OWNER + RELEASE.id;
const AT_ONCE = 6;
const news = new BroadcastChannel(OWNER);
const saving = new AbortController();

const ownCaches = async () => (await caches.keys()).filter((name) => name.startsWith(OWNER));

/** A fresh copy of a response, if it is this release's file. A host in the middle of a deployment mixes two. */
async function verified(response, hash) {
  if (!response?.ok) return null;
  const body = await response.arrayBuffer();
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", body));
  const found = [...digest].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  const headers = { "Content-Type": response.headers.get("Content-Type") ?? "" };
  return found.startsWith(hash) ? new Response(body, { headers }) : null;
}

async function obtain(path, hash, earlier) {
  for (const cacheName of earlier) {
    const unchanged = await verified(await caches.match(root + path, { cacheName }), hash);
    if (unchanged) return unchanged;
  }
  let response;
  for (const cache of ["default", "reload"]) {
    response = await fetch(root + path, { cache, signal: saving.signal });
    const file = await verified(response, hash);
    if (file) return file;
  }
  throw new Error(`${path || "the home page"} ${response.ok ? "is of another release" : `gave ${response.status}`}`);
}

/** Save every file or none. */
async function save() {
  const earlier = await ownCaches();
  const cache = await caches.open(CACHE);
  const waiting = Object.entries(RELEASE.files);
  const total = waiting.reduce((sum, [, [size]]) => sum + size, 0);
  let done = 0;
  const saveEach = async () => {
    while (waiting.length) {
      saving.signal.throwIfAborted();
      const [path, [size, hash]] = waiting.pop();
      await cache.put(root + path, await obtain(path, hash, earlier));
      news.postMessage({ type: "progress", done: (done += size), total });
    }
  };
  try {
    await Promise.all(Array.from({ length: AT_ONCE }, saveEach));
    if (!(await caches.has(CACHE))) throw new Error("the copy was removed meanwhile");
    if (!earlier.length) skipWaiting();
  } catch (error) {
    if (!saving.signal.aborted) news.postMessage({ type: "failed", message: error.message });
    saving.abort();
    if (!earlier.includes(CACHE)) await caches.delete(CACHE);
    throw error;
  }
}

/** This waits until no page of the earlier release is open, or the reader asks for it; then such pages reload. */
async function takeOver() {
  const earlier = (await ownCaches()).filter((name) => name !== CACHE);
  if (earlier.length) for (const page of await clients.matchAll()) page.postMessage("replaced");
  await Promise.all(earlier.map((name) => caches.delete(name)));
  await clients.claim();
}

self.addEventListener("install", (event) => event.waitUntil(save()));
self.addEventListener("activate", (event) => event.waitUntil(takeOver()));

self.addEventListener("message", ({ data }) => {
  if (data === "cancel") saving.abort();
  if (data === "replace") skipWaiting();
});

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(root)) return;
  const url = new URL(request.url);
  const path = (url.origin + url.pathname).slice(root.length).replace(/(^|\/)index\.html$/, "$1");
  if (Object.hasOwn(RELEASE.files, path)) {
    event.respondWith(caches.match(root + path, { cacheName: CACHE }).then((kept) => kept ?? fetch(request)));
  } else if (Object.hasOwn(RELEASE.files, `${path}/`)) {
    event.respondWith(Response.redirect(`${root}${path}/${url.search}`));
  }
});
