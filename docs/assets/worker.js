// Python, off the page's thread. The first message says what to load; each later one is a job.

const LIBRARY = "/lib/python3.13/";
const NOTHING = "data:,";
const NEWLINE = 10;
const ZIP = "PK\x03\x04";
let starting;

const fail = (error) => postMessage({ type: "failed", message: String(error?.message ?? error) });

/** Count the bytes of every download, and report a failure that Pyodide would only log before waiting for ever. */
function watchDownloads(total) {
  const plainFetch = self.fetch.bind(self);
  const instantiate = WebAssembly.instantiateStreaming;
  let done = 0;
  const count = async (response) => {
    const reader = response.body.getReader();
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      done += chunk.value.length;
      postMessage({ type: "loading", done: Math.min(done, total), total });
    }
  };
  self.fetch = async (url, options) => {
    try {
      const response = await plainFetch(url, options);
      if (!response.ok) throw new Error(`${String(url).split("/").pop()} gave ${response.status}`);
      count(response.clone()).catch(fail);
      const mistyped = String(url).endsWith(".wasm") && response.headers.get("Content-Type") !== "application/wasm";
      return mistyped ? new Response(response.body, { headers: { "Content-Type": "application/wasm" } }) : response;
    } catch (error) {
      fail(error);
      throw error;
    }
  };
  WebAssembly.instantiateStreaming = (...parts) => {
    const instance = instantiate(...parts);
    instance.catch(fail);
    return instance;
  };
  return () => (self.fetch = plainFetch);
}

async function fetched(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url.split("/").pop()} gave ${response.status}`);
  return response;
}

/** A pack's files, as names and bytes. scripts/sitegen/runtime/packs.py writes packs. */
async function download(url) {
  const unzipped = (await fetched(url)).body.pipeThrough(new DecompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(unzipped).arrayBuffer());
  let at = bytes.indexOf(NEWLINE) + 1;
  const listing = JSON.parse(new TextDecoder().decode(bytes.subarray(0, at)));
  return listing.map(([name, size]) => [name, bytes.subarray(at, (at += size))]);
}

function unpack(FS, files) {
  for (const folder of new Set(files.map(([name]) => name.replace(/[^/]*$/, "")))) FS.mkdirTree(LIBRARY + folder);
  for (const [name, bytes] of files) FS.writeFile(LIBRARY + name, bytes, { canOwn: true });
}

async function start({ root, manifest, library, code }) {
  const address = (part) => root + manifest[part].path;
  const stopWatching = watchDownloads(["wasm", library, ...code].reduce((sum, part) => sum + manifest[part].size, 0));
  const packs = new Set([library, ...code].filter((part) => address(part).endsWith(".pack")));
  const files = Promise.all([...packs].map((part) => download(address(part))));
  const { loadPyodide } = await import(address("loader"));
  const pyodide = await loadPyodide({
    indexURL: new URL(".", address("wasm")).href,
    stdLibURL: packs.has(library) ? NOTHING : address(library),
    lockFileContents: manifest.lock,
    fsInit: async (FS) => unpack(FS, (await files).flat()),
  });
  stopWatching();
  const learnt = new Map();
  /** Hand a JSON file to the views, unless they have it. */
  const learn = async (name, path) => {
    if (learnt.get(name) === path) return;
    pyodide.pyimport("views.api").learn(name, path ? await (await fetched(root + path)).text() : "{}");
    learnt.set(name, path);
  };
  const need = async (part) => {
    if (!address(part).endsWith(".pack")) return learn(part, manifest[part].path);
    if (packs.has(part)) return;
    unpack(pyodide.FS, await download(address(part)));
    pyodide.runPython("import sys; sys.path_importer_cache.clear()");
    packs.add(part);
  };
  const prepare = (view, cataloguePath) => Promise.all([...manifest.needs[view].map(need), learn("catalogue", cataloguePath)]);
  return { pyodide, prepare, need };
}

async function work({ view, fields, root, file, code, cataloguePath }) {
  const { pyodide, prepare, need } = await starting;
  if (code !== undefined) {
    const emit = (text) => postMessage({ type: "output", text });
    return { ok: pyodide.pyimport("views.console").execute(code, emit) };
  }
  await prepare(view, cataloguePath);
  if (file && (await file.slice(0, ZIP.length).text()) === ZIP) await need("workbooks");
  const progress = (done, total) => postMessage({ type: "progress", done, total });
  const bytes = file && pyodide.toPy(new Uint8Array(await file.arrayBuffer())).tobytes();
  const respond = () => JSON.parse(pyodide.pyimport("views.api").respond(JSON.stringify({ view, fields, root }), progress, bytes));
  let answer = respond();
  if (answer.needs) {
    await need(answer.needs);
    answer = respond();
  }
  if (answer.needs) throw new Error(`the part "${answer.needs}" lacks a module`);
  return answer;
}

self.onmessage = async ({ data }) => {
  try {
    if (starting) {
      postMessage({ type: "answer", answer: await work(data) });
    } else {
      await (starting = start(data));
      postMessage({ type: "ready" });
    }
  } catch (error) {
    // A Python traceback ends with its cause.
    fail(error.name === "PythonError" ? error.message.trim().split("\n").pop() : error);
  }
};

// Pyodide leaves some of its downloads' failures unhandled.
self.addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  fail(event.reason);
});
