"""The invented system in `fourth_system/`, added to a copy of the project as the manual says."""

import json
import shutil
import sys
from pathlib import Path

from lxml import html


def column(page, heading, row):
    """The text under a heading in the first row that begins with some words."""
    line = page.xpath("//tr[th[1][starts-with(normalize-space(), $row)]]", row=row)[0]
    headings = [each.text_content() for each in line.xpath("ancestor::table/thead/tr/*")]
    assert len(line) == len(headings)
    return next(cell for name, cell in zip(headings, line, strict=True) if name.startswith(heading)).text_content()


def test_a_fourth_system_needs_two_edits_outside_its_own_folders(checkout):
    shutil.copytree(Path(__file__).with_name("fourth_system"), checkout.folder, dirs_exist_ok=True)
    checkout.edit("calc/tuibu/systems.py", '"shoushi")', '"shoushi", "sample")')
    checkout.edit("docs/text/concordance.yaml", "[shoushi.1.22]\n", "[shoushi.1.22]\n      sample: [sample.1.2]\n")

    def tuibu(*arguments):
        return checkout.run(sys.executable, "-m", "tuibu", *arguments)

    assert "sample.1.2" in tuibu("list")
    # Four years of 365¼ days after its epoch.
    assert json.loads(tuibu("terms", "sample", "1004", "--json"))[0]["jdn"] == 2086292 + 1461
    assert len(json.loads(tuibu("months", "sample", "1000..1018", "--json"))) == 235

    def page(address):
        return html.parse(checkout.folder / "site" / address / "index.html")

    checkout.run("scripts/build")
    assert "Sample" in [each.text_content().strip() for each in page(".").xpath("//a[@class='md-tabs__link']")]
    assert page("sample").xpath("//nav//a[@href='1/']")
    assert page("sample/1").xpath("//*[@data-passage='sample.1.2']//form")
    assert "推天正冬至" in column(page("concordance"), "Sample", "The winter solstice")
    assert "365.25" in column(page("concordance"), "Sample", "Year, beside the mean tropical year")
    assert "365.24" in column(page("concordance"), "Modern", "Year, beside the mean tropical year")
    assert " h" in column(page("evidence"), "Sample", "Winter solstice")
