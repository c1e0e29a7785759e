"""The MkDocs hook: it hands the generated pages, files and settings over."""

import sys
from pathlib import Path
from typing import Any

from jinja2 import Environment
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page as MkDocsPage

_PROJECT = Path(__file__).resolve().parents[2]
sys.path[:0] = [str(_PROJECT / folder) for folder in ("calc", "scripts")]

from edition.model import Edition  # noqa: E402
from sitegen import settings  # noqa: E402
from sitegen.offline import seal  # noqa: E402
from sitegen.output import BuildError, Page  # noqa: E402
from sitegen.pages.search.index import write_index  # noqa: E402
from sitegen.pages.search.of_pages import BuiltPage  # noqa: E402
from sitegen.site import generate  # noqa: E402
from views.folios import with_folios  # noqa: E402

_pages: dict[str, Page] = {}
_built: dict[str, BuiltPage] = {}
_edition: Edition


def on_files(files: Files, config: MkDocsConfig) -> Files:
    global _edition
    try:
        site = generate()
    except BuildError as error:
        raise PluginError(str(error)) from None
    _edition = site.edition
    for page in site.pages:
        if unfilled := files.get_file_from_path(page.file):
            files.remove(unfilled)
        files.append(File.generated(config, page.file, content=page.markdown))
        _pages[page.file] = page
    for address, content in site.assets:
        source: dict[str, Any] = {"abs_src_path": str(content)} if isinstance(content, Path) else {"content": content}
        files.append(File.generated(config, address, **source))
    config.nav = settings.navigation(site.edition, config.nav or [])
    config.extra_css = settings.stylesheets()
    config.extra.update(settings.for_templates(site.runtime))
    return files


def on_env(env: Environment, **_: object) -> Environment:
    # Otherwise the theme's blank lines would be a third of a passage's page.
    env.trim_blocks = env.lstrip_blocks = True
    return env


def on_page_content(html: str, page: MkDocsPage, **_: object) -> str:
    if page.file.src_uri in _pages:
        # MkDocs has not seen the blocks' anchors. The tests check every link to them.
        page.present_anchor_ids = None
        html = _pages[page.file.src_uri].finished(html)
    html = with_folios(html)
    _built[page.url] = BuiltPage(page.url, str(page.title), page.parent.title if page.parent else "", html)
    return html


def on_post_build(config: MkDocsConfig) -> None:
    write_index(_edition, _built.values(), Path(config.site_dir))
    seal(Path(config.site_dir))
