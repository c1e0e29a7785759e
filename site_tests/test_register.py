"""All that was released still works: ids, addresses, Python names, commands, keys and columns."""

import re
from dataclasses import replace

import pytest

from edition.model import Edition
from edition.register import addresses, interface, promises
from edition.register.promises import Promise


@pytest.fixture(scope="module")
def present(site):
    return interface.present(site)


def test_no_published_id_has_vanished_or_changed_its_text(edition):
    assert list(addresses.broken_ids(edition)) == []
    assert addresses.registered_passages().keys() == edition.passages.keys(), "run scripts/register"


def test_no_published_address_has_vanished(site):
    assert sorted(addresses.registered_pages()) == addresses.built_pages(site), "run scripts/register, or redirect"
    assert [each for each in addresses.registered_passages() if not (site / "p" / each / "index.html").exists()] == []


def test_the_register_notices_a_shifted_id(edition):
    book = edition.books["guantian"]
    first, *rest = book.chapters
    shifted = [replace(each, id=f"guantian.1.{at}") for at, each in enumerate(first.passages[1:], 1)]
    changed = replace(book, chapters=(replace(first, passages=tuple(shifted)), *rest))
    broken = list(addresses.broken_ids(Edition(edition.books | {"guantian": changed}, ())))
    assert "guantian.1.18 now names other text than was published" in broken
    assert "guantian.1.23 was published, and has vanished" in broken


def test_the_released_interface_is_kept(present):
    assert list(promises.broken(promises.registered(), present)) == []
    assert promises.unregistered(present) == [], "run scripts/register"


def test_each_released_function_is_in_edition_json_and_on_its_source_page(site, published):
    functions = {passage["id"]: passage["function"] for passage in published}
    released = {each.subject: each.items[0] for each in promises.registered() if each.kind == "procedure"}
    assert len(released) >= 333
    for passage, dotted_name in released.items():
        module, _, name = dotted_name.rpartition(".")
        assert functions[passage] == dotted_name
        assert re.search(f'id="{name}"', (site / "source" / module / "index.html").read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("kind", "then", "now", "breach"),
    [
        ("procedure", "tuibu.a.solstice", "tuibu.a.winter", "has lost tuibu.a.solstice"),
        ("parameters", "system year=1092", "system year=1100", "has lost year=1092"),
        ("parameters", "system year=1092", "system term=0 year=1092", "no longer begins system, year=1092"),
        ("parameters", "text", "text calendar", "now requires calendar"),
        ("parameters", "text", "text calendar=None", None),
        ("keywords", "off=()", "on=() off=()", None),
        ("fields", "jdn fraction", "jdn fraction zone", "is now jdn, fraction, zone"),
        ("csv", "year jdn", "year date jdn", "no longer begins year, jdn"),
        ("csv", "year jdn", "year jdn date", None),
        ("json", "year jdn", "date jdn year", None),
        ("flags", "--json --csv", "--json", "has lost --csv"),
        ("emendation", "guantian.6.1", None, "has vanished"),
    ],
)
def test_the_register_tells_a_break_from_an_addition(kind, then, now, breach):
    present = [Promise(kind, "x", tuple(now.split()))] if now else []
    found = list(promises.broken([Promise(kind, "x", tuple(then.split()))], present))
    assert found == ([f"{kind} x {breach}"] if breach else [])
