"""Everything that the build generates, in one call."""

from typing import NamedTuple

from edition import checks
from edition.export import edition_json
from edition.load import load
from edition.model import Edition, EditionError
from sitegen import (
    apparatus,
    chapters,
    concordance_page,
    console_page,
    dates_page,
    evidence_page,
    fonts,
    glossary_page,
    lesson,
    redirects,
    search_page,
    source_pages,
    tables,
    tei,
    workbench_pages,
)
from sitegen.page import Asset, BuildError, Page
from sitegen.runtime import build_runtime

_PAGES = (
    chapters.pages,
    dates_page.pages,
    workbench_pages.pages,
    console_page.pages,
    lesson.pages,
    glossary_page.pages,
    concordance_page.pages,
    apparatus.pages,
    evidence_page.pages,
    search_page.pages,
    source_pages.pages,
)
_ASSETS = (fonts.assets, glossary_page.assets, redirects.assets, search_page.assets, tables.assets, tei.assets)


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
    runtime = build_runtime()
    pages = [page for make in _PAGES for page in make(edition)]
    assets = [Asset("edition.json", edition_json(edition)), *(asset for make in _ASSETS for asset in make(edition))]
    return Site(edition, pages, assets + runtime.assets, runtime.manifest)
