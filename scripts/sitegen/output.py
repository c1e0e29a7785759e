"""What the build produces."""

import json
from collections.abc import Mapping
from pathlib import Path
from string import Template
from typing import NamedTuple

from sitegen.paths import DOCS
from views.markup import Html


class BuildError(Exception):
    """A reason why the site cannot be built."""


def _marker(block: str) -> str:
    return f"<!-- {block} -->"


class Page(NamedTuple):
    """A Markdown file for MkDocs, by its path in `docs/`.

    Its `blocks` go in after the Markdown is converted: to parse them would take a third of the build.
    """

    file: str
    markdown: str
    blocks: Mapping[str, Html]

    @staticmethod
    def from_docs(file: str, /, **slots: object) -> "Page":
        """A page of `docs/` with each `$slot` filled. `Html` stands alone as a block, and anything else is Markdown."""
        blocks = {name: each for name, each in slots.items() if isinstance(each, Html)}
        template = Template((DOCS / file).read_text(encoding="utf-8"))
        if unmatched := slots.keys() ^ set(template.get_identifiers()):
            raise BuildError(f"docs/{file} and its code disagree about ${min(unmatched)}")
        return Page(file, template.substitute(slots | {name: _marker(name) for name in blocks}), blocks)

    @staticmethod
    def of_html(file: str, title: str, body: Html, **front_matter: object) -> "Page":
        """A wide page, with no sidebars."""
        settings = json.dumps({"title": title, "hide": ["navigation", "toc"], **front_matter}, ensure_ascii=False)
        return Page(file, f"---\n{settings}\n---\n\n{_marker('body')}\n", {"body": body})

    def finished(self, converted: str) -> str:
        for name, block in self.blocks.items():
            converted = converted.replace(_marker(name), block)
        return converted


class Asset(NamedTuple):
    """A file that is published as it is: its text, or the path of a file to copy."""

    address: str
    content: str | Path


def root_of(address: str) -> str:
    """The way from a page back to the site's root."""
    return "../" * address.count("/")
