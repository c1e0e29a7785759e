"""Everything that the build generates, in one call."""

from typing import NamedTuple

from edition import checks
from edition.load import load
from edition.model import Edition, EditionError
from sitegen import fonts, redirects
from sitegen.output import Asset, BuildError, Page
from sitegen.pages import (
    apparatus,
    chapters,
    compare,
    concordance,
    console,
    dates,
    downloads,
    glossary,
    home,
    lesson,
    passage,
    workbench,
    working,
)
from sitegen.pages.evidence import page as evidence
from sitegen.pages.search import page as search
from sitegen.pages.source import page as source
from sitegen.parts import tables
from sitegen.runtime.manifest import build_runtime

_PAGES = (
    home,
    chapters,
    passage,
    working,
    dates,
    workbench,
    compare,
    console,
    lesson,
    glossary,
    concordance,
    apparatus,
    evidence,
    search,
    source,
)
_ASSETS = (downloads, fonts, glossary, redirects, tables)


class Site(NamedTuple):
    edition: Edition
    pages: list[Page]
    assets: list[Asset]
    runtime: dict[str, object]


def _checked_edition() -> Edition:
    try:
        edition = load()
    except EditionError as error:
        raise BuildError(str(error)) from None
    if faults := list(checks.faults(edition)):
        raise BuildError("\n".join(faults))
    return edition


def generate() -> Site:
    edition = _checked_edition()
    runtime = build_runtime(edition)
    pages = [page for module in _PAGES for page in module.pages(edition)]
    assets = [asset for module in _ASSETS for asset in module.assets(edition)]
    return Site(edition, pages, assets + runtime.assets, runtime.manifest)
