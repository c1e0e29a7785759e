"""The Python console's page."""

from collections.abc import Iterator

from edition.model import Edition
from sitegen.output import Page
from views.console import LONGEST_OUTPUT, execute
from views.markup import tag

_EXAMPLE = """\
import tuibu

# The first year of the Shoushi system.
for month in tuibu.Almanac("shoushi").months(1281):
    print(month)
"""


def pages(edition: Edition) -> Iterator[Page]:
    printed: list[str] = []
    if not execute(_EXAMPLE, printed.append):
        raise RuntimeError("".join(printed))
    editor = tag("textarea", _EXAMPLE, name="code", rows=16, spellcheck="false", autocapitalize="off", wrap="off")
    buttons = (
        tag("button", "Run", type="submit", class_="primary"),
        tag("button", "Stop", type="button", name="stop", disabled=True),
        tag("output", "Ctrl+Enter runs"),
    )
    warning = "This code came with the address. Read it before you run it."
    form = tag(
        "form",
        tag("p", warning, class_="caution", hidden=True),
        tag("label", tag("span", "Python", class_="label"), editor),
        tag("div", buttons, class_="fields"),
        tag("div", role="status", class_="status"),
        aria_label="Python console",
    )
    output = tag(
        "pre", printed, data_result=True, data_state="precomputed", tabindex=0, role="group", aria_label="Output"
    )
    shown = tag("div", tag("span", "Output", class_="label"), output)
    console = tag("div", form, shown, class_="console", data_module="console")
    yield Page.from_docs("workbench/console.md", console=console, longest_output=f"{LONGEST_OUTPUT:,}")
