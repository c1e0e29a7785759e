"""The list of files that "Keep offline" saves. It is made last, from the built site."""

import json
from pathlib import Path
from urllib.parse import quote

from sitegen.page import digest

_WORKER, _SIZE = "service-worker.js", "offline.json"
_DECLARATION = "const RELEASE = "
# The theme's own search is not used, and no page asks for the rest.
_UNUSED = ("assets/javascripts/lunr/", "assets/javascripts/workers/", "404.html", "sitemap.xml", _WORKER, _SIZE)


def _files(site: Path) -> dict[str, bytes]:
    """The site's files by the addresses that a browser asks for."""
    names = sorted(file.relative_to(site).as_posix() for file in site.rglob("*") if file.is_file())
    wanted = (name for name in names if not name.startswith((".", *_UNUSED)) and not name.endswith(".map"))
    return {quote(name.removesuffix("index.html")): (site / name).read_bytes() for name in wanted}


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
