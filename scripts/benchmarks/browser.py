"""The site in Chromium: bytes sent, the first live result, and a warm recomputation."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any, ClassVar

from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.figures import Figure
from sitegen.chromium import launch_settings
from sitegen.runtime.packs import PYODIDE
from sitegen.server import Handler, static_server
from tuibu.systems import SYSTEMS, descriptor
from views.api import render
from views.request import Request, passage_path

# Each system's true new moon, which needs three of its chapters.
PASSAGES = {
    each.passages["true phase"]: each.in_force.start
    for each in map(descriptor, SYSTEMS)
    if "true phase" in each.passages
}
_FRAME_MS = 1000 / 60
_RECOMPUTATIONS = 40
# A new window keeps Chromium busy for a moment.
_SETTLING_MS = 1000
_BARE_PAGE = """<!doctype html><link rel="icon" href="data:,"><script type="module">
import { loadPyodide } from "./pyodide.mjs";
await loadPyodide();
window.finished = performance.now();
</script>"""
_NOTE_RESULT = """addEventListener("tuibu:result", () => (window.finished ??= performance.now()))"""
_RECOMPUTE = """async ([id, year]) => {
  const form = document.querySelector(`[data-passage="${id}"] form`);
  form.elements.year.value = year;
  await new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
  const start = performance.now();
  const shown = new Promise((resume) => addEventListener("tuibu:result", resume, { once: true }));
  form.requestSubmit();
  await shown;
  const { query } = form.closest(".live").querySelector("[data-result]").dataset;
  return [performance.now() - start, [...new URLSearchParams(query)]];
}"""


class _Counting(Handler):
    """Notes the address and length of each body that it sends."""

    sent: ClassVar[list[tuple[str, int]]] = []

    def copyfile(self, source: Any, outputfile: Any) -> None:
        body = source.read()
        self.sent.append((self.path, len(body)))
        outputfile.write(body)


@contextmanager
def _hosted(site: Path) -> Iterator[str]:
    """The site at the address given, and Pyodide as it comes at ../bare/."""
    with TemporaryDirectory() as folder:
        (Path(folder) / "site").symlink_to(site.resolve())
        (bare := Path(folder) / "bare").mkdir()
        (bare / "index.html").write_text(_BARE_PAGE)
        for name in ("pyodide.mjs", "pyodide.asm.js", "pyodide.asm.wasm", "pyodide-lock.json", "python_stdlib.zip"):
            (bare / name).symlink_to(PYODIDE.file(name))
        with static_server(Path(folder), handler=_Counting) as server:
            threading.Thread(target=server.serve_forever, daemon=True).start()
            try:
                yield f"http://127.0.0.1:{server.server_port}/site/"
            finally:
                server.shutdown()


@contextmanager
def _cold_page(browser: Browser) -> Iterator[Page]:
    with browser.new_context(viewport={"width": 1440, "height": 900}) as context:
        context.add_init_script(_NOTE_RESULT)
        page = context.new_page()
        page.wait_for_timeout(_SETTLING_MS)
        yield page


def _time_to_finish(page: Page, address: str) -> float:
    """Milliseconds from the start of navigation."""
    _Counting.sent.clear()
    page.goto(address, wait_until="commit")
    return float(page.wait_for_function("window.finished", polling=250, timeout=120_000).json_value())


def _live_address(base: str, passage: str) -> str:
    return f"{base}{passage_path(passage)}?year={PASSAGES[passage]}"


def _megabytes(only: str = "") -> float:
    return sum(size for path, size in _Counting.sent if only in path) / 1e6


def _cold_starts(browser: Browser, base: str, rounds: int) -> Iterator[Figure]:
    addresses = {"bare": f"{base}../bare/"} | {passage: _live_address(base, passage) for passage in PASSAGES}
    times: dict[str, list[float]] = {name: [] for name in addresses}
    for _ in range(rounds + 1):
        for name, address in addresses.items():
            with _cold_page(browser) as page:
                times[name].append(_time_to_finish(page, address))
    # In the first round the server is still compressing.
    bare, *ours = (median(each[1:]) for each in times.values())
    for passage, own in zip(PASSAGES, ours, strict=True):
        what = f"First live result ÷ bare loadPyodide(), {passage}"
        yield Figure(what, own / bare, f"{own:,.0f} ms, {bare:,.0f} ms", at_most=0.45)


def _recomputation(page: Page, base: str, passage: str) -> Figure:
    in_browser, in_cpython = [], []
    for year in range(PASSAGES[passage] + 1, PASSAGES[passage] + 1 + _RECOMPUTATIONS):
        elapsed, fields = page.evaluate(_RECOMPUTE, [passage, year])
        in_browser.append(elapsed)
        start = time.perf_counter()
        render("working", Request(fields, base))
        in_cpython.append((time.perf_counter() - start) * 1000)
    live, plain = median(in_browser), median(in_cpython)
    what = f"Warm recomputation ÷ (2.5 × CPython + a frame), {passage}"
    return Figure(what, live / (2.5 * plain + _FRAME_MS), f"{live:.1f} ms, {plain:.1f} ms in CPython", at_most=1)


def _visits(browser: Browser, base: str) -> Iterator[Figure]:
    visits = []
    for passage in PASSAGES:
        with _cold_page(browser) as page:
            _time_to_finish(page, _live_address(base, passage))
            page.wait_for_load_state("networkidle")
            visits.append((_megabytes(), _megabytes("/runtime/")))
            yield _recomputation(page, base, passage)
    everything, runtime = max(visits)
    yield Figure("MB for the first live result", everything, f"{runtime:.2f} of them the runtime", at_most=4.5)


def _second_visit(browser: Browser, base: str) -> Figure:
    # A private context has only a small cache in memory, so this needs a profile on disk.
    with (
        TemporaryDirectory() as profile,
        browser.browser_type.launch_persistent_context(profile, **launch_settings()) as context,
    ):
        context.add_init_script(_NOTE_RESULT)
        for _ in range(2):
            with context.new_page() as page:
                _time_to_finish(page, _live_address(base, next(iter(PASSAGES))))
                page.wait_for_load_state("networkidle")
    return Figure("MB on a second visit", _megabytes(), f"{_megabytes() * 1e6:,.0f} bytes", at_most=0)


def _reading(browser: Browser, base: str, site: Path) -> Iterator[Figure]:
    chapters = []
    for passage in PASSAGES:
        files = site.glob(f"{passage.split('.')[0]}/[0-9]*/index.html")
        chapter = max(files, key=lambda file: file.stat().st_size).parent.relative_to(site).as_posix()
        with _cold_page(browser) as page:
            _Counting.sent.clear()
            page.goto(f"{base}{chapter}/", wait_until="networkidle")
            # Every face counts, though a browser fetches one only when it is shown.
            page.evaluate("Promise.all([...document.fonts].map((face) => face.load())).then(() => {})")
            chapters.append((_megabytes(), _megabytes("/runtime/"), chapter))
    everything, runtime, chapter = max(chapters)
    yield Figure("MB to read the largest chapter", everything, chapter, at_most=1)
    yield Figure("MB of runtime in reading it", runtime, chapter, at_most=0)


def figures(site: Path, rounds: int) -> Iterator[Figure]:
    with _hosted(site) as base, sync_playwright() as playwright:
        browser = playwright.chromium.launch(**launch_settings())
        yield from _cold_starts(browser, base, rounds)
        yield from _visits(browser, base)
        yield _second_visit(browser, base)
        yield from _reading(browser, base, site)
