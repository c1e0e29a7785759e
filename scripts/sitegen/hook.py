"""The MkDocs hook: it hands the generated pages and files over, and knows nothing else."""

import json
import os
import sys
from pathlib import Path
from typing import Any

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

_PROJECT = Path(__file__).resolve().parents[2]
sys.path[:0] = [str(_PROJECT / folder) for folder in ("calc", "scripts", "")]

from sitegen.offline import seal  # noqa: E402
from sitegen.page import BuildError  # noqa: E402
from sitegen.site import generate  # noqa: E402
from tuibu.version import RELEASED, __version__  # noqa: E402
from views.markup import Html  # noqa: E402

_finished: dict[str, Html] = {}


def on_files(files: Files, config: MkDocsConfig) -> Files:
    try:
        site = generate()
    except BuildError as error:
        raise PluginError(str(error)) from None
    for page in site.pages:
        files.append(File.generated(config, f"{page.address}index.md", content=page.markdown))
        if isinstance(page.body, Html):
            _finished[page.address] = page.body
    for address, content in site.assets:
        source: dict[str, Any] = {"abs_src_path": str(content)} if isinstance(content, Path) else {"content": content}
        files.append(File.generated(config, address, **source))
    # A system's entry in the navigation is filled with its chapters.
    for section in (entries for item in config.nav or () for entries in item.values() if isinstance(entries, list)):
        if book := site.edition.books.get(str(section[0]).removesuffix("/index.md")):
            section[1:] = [f"{chapter.path}index.md" for chapter in book.chapters]
    config.extra_css = sorted(f"assets/{file.name}" for file in (_PROJECT / "docs" / "assets").glob("*.css"))
    config.extra["edition"] = {"version": __version__, "year": RELEASED[:4], "runtime": json.dumps(site.runtime)}
    if os.environ.get("TUIBU_VERSIONS"):
        config.extra["version"] = {"provider": "mike"}
    return files


def on_page_content(html: str, page: Page, **_: object) -> str:
    if page.url not in _finished:
        return html
    # MkDocs has not seen these anchors. The tests check every link to them.
    page.present_anchor_ids = None
    return _finished[page.url]


def on_post_build(config: MkDocsConfig) -> None:
    seal(Path(config.site_dir))
