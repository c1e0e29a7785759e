"""The list of a built site's files, made last. "Keep offline" saves them, and the next build may replace them."""

import json
from pathlib import Path
from urllib.parse import quote

from sitegen.cache import digest

_WORKER, _SIZE = "service-worker.js", "offline.json"
_DECLARATION = "const RELEASE = "
# The theme's own search is not used, and no page asks for the rest.
_UNUSED_FOLDERS = ("assets/javascripts/lunr/", "assets/javascripts/workers/")
_UNUSED_FILES = ("404.html", "sitemap.xml", "sitemap.xml.gz", _WORKER, _SIZE)


def _is_source_map(name: str) -> bool:
    return name.startswith("assets/") and name.endswith(".map")


def _address(name: str) -> str:
    return quote(name.removesuffix("index.html"))


def _files(site: Path) -> dict[str, bytes]:
    """The site's files by the addresses that a browser asks for."""
    names = sorted(file.relative_to(site).as_posix() for file in site.rglob("*") if file.is_file())
    used = (name for name in names if name not in _UNUSED_FILES and not name.startswith((".", *_UNUSED_FOLDERS)))
    return {_address(name): (site / name).read_bytes() for name in used if not _is_source_map(name)}


def seal(site: Path) -> None:
    """Write every file's hash into the service worker, so that any change to the site is a new release to it."""
    files = _files(site)
    files[_SIZE] = json.dumps({"size": sum(map(len, files.values()))}).encode()
    (site / _SIZE).write_bytes(files[_SIZE])
    listed = {address: (len(content), digest(content)) for address, content in files.items()}
    lines = (site / _WORKER).read_text(encoding="utf-8").splitlines(keepends=True)
    code = "".join(line for line in lines if not line.startswith(_DECLARATION))
    release = json.dumps({"id": digest(code, json.dumps(listed)), "files": listed}, separators=(",", ":"))
    (site / _WORKER).write_text(f"{_DECLARATION}{release};\n{code}", encoding="utf-8")


def foreign_files(site: Path) -> list[str]:
    """The files in a folder that are not as a build left them. Hidden ones at its top are never touched."""
    worker = site / _WORKER
    first_line = worker.read_bytes().partition(b"\n")[0].decode(errors="replace") if worker.is_file() else ""
    is_sealed = first_line.startswith(_DECLARATION)
    listed = json.loads(first_line.removeprefix(_DECLARATION).rstrip(";"))["files"] if is_sealed else {}

    def is_ours(name: str, file: Path) -> bool:
        if not is_sealed or file.is_symlink():
            return False
        if _address(name) in listed:
            return bool(listed[_address(name)][1] == digest(file.read_bytes()))
        return name in _UNUSED_FILES or name.startswith(_UNUSED_FOLDERS) or _is_source_map(name)

    entries = {
        each.relative_to(site).as_posix(): each for each in site.rglob("*") if each.is_symlink() or each.is_file()
    }
    return sorted(name for name, file in entries.items() if not name.startswith(".") and not is_ours(name, file))
