// The footer's "Keep offline" control. The saving itself is the work of service-worker.js.

import { message } from "./messages.js";
import { button, root, siteJson } from "./site.js";
import { showMessage, showProgress } from "./status.js";

const OWNER = `tuibu ${root} `;
let registration = null;
let kept = false;
let first = null;
let news;
let progress = {};
let failure = "";
let size = "";

const ownCaches = async () => (await caches.keys()).filter((name) => name.startsWith(OWNER));

function show() {
  const box = document.querySelector(".offline");
  if (!box) return;
  const hadFocus = box.contains(document.activeElement);
  const { installing, waiting } = registration ?? {};
  const removal = button("Remove the copy", remove);
  if (installing) {
    const cancel = () => installing.postMessage("cancel");
    showProgress(box, kept ? "Saving a new release…" : `Saving${size}…`, progress, cancel);
  } else if (kept && waiting && waiting !== first) {
    const reload = button("Reload with it", () => waiting.postMessage("replace"));
    showMessage(box, "A new release is saved.", reload, removal);
  } else if (kept) {
    const stale = failure && ` A new release could not be saved (${failure}).`;
    showMessage(box, `Kept offline${size}.${stale}`, removal);
  } else {
    showMessage(box, failure && `The site could not be saved (${failure}).`, button(`Keep offline${size}`, keep));
  }
  if (hadFocus && !box.contains(document.activeElement)) box.querySelector("button").focus({ preventScroll: true });
}

function changed({ target }) {
  if (target.state === "installed") kept = true;
  show();
}

function follow(found) {
  registration = found;
  const watch = () => {
    if (!kept) first = found.installing;
    for (const worker of [found.installing, found.waiting]) worker?.addEventListener("statechange", changed);
    show();
  };
  found.addEventListener("updatefound", () => {
    [progress, failure] = [{}, ""];
    watch();
  });
  watch();
}

async function keep() {
  failure = "";
  try {
    // At the same address, a browser would revive a worker that has just been removed, and save nothing.
    const address = `${root}service-worker.js?${Date.now()}`;
    follow(await navigator.serviceWorker.register(address, { updateViaCache: "none" }));
    // Without this a browser may drop the copy when space runs short.
    navigator.storage?.persist?.();
  } catch {
    failure = "there is no network, or this browser does not allow it";
    show();
  }
}

async function remove() {
  await registration.unregister();
  for (const name of await ownCaches()) await caches.delete(name);
  news.postMessage({ type: "removed" });
  hear({ data: { type: "removed" } });
}

/** News from the worker, or from another tab. */
function hear({ data }) {
  if (data.type === "removed") [registration, kept, failure] = [null, false, ""];
  else if (data.type === "failed") failure = data.message;
  else progress = data;
  show();
}

function showUnavailable(error) {
  const words = message("“Keep offline” could not be loaded ({cause}).", { cause: error.message });
  window.document$.subscribe(() => showMessage(document.querySelector(".offline"), words));
}

async function start() {
  navigator.serviceWorker.onmessage = ({ data }) => data === "replaced" && location.reload();
  news = Object.assign(new BroadcastChannel(OWNER), { onmessage: hear });
  size = ` (${Math.ceil((await siteJson("offline.json")).size / 1e6)} MB)`;
  const found = await navigator.serviceWorker.getRegistration(root);
  // A site higher up on this host may have a worker of its own.
  if (found?.scope === root) {
    kept = Boolean(found.active) && (await ownCaches()).length > 0;
    follow(found);
  }
  window.document$.subscribe(show);
}

// Where a browser has no service workers, as over plain HTTP, or refuses storage, the control stays away.
if (navigator.serviceWorker) start().catch((error) => error.name === "SecurityError" || showUnavailable(error));
