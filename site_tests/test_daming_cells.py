"""The Chinese of the Revised Daming's solar, sunrise, lunar and pentad tables against the calculator's figures."""

from fractions import Fraction

import pytest

from edition.markup import plain
from edition.tables import table_of
from tuibu import run, treatise
from tuibu.core.numerals import numerals_in
from tuibu.daming.constants.calendar import DAY

SYSTEM = treatise("daming").system()


def rows_of(edition, passage):
    """Each row in Chinese, beside the same row in figures."""
    lines = plain(edition.passages[passage].cells, "edited").split("\n")[1:]
    return list(zip((line.split("\t") for line in lines), table_of(edition.passages[passage]).rows, strict=True))


def in_hundreds(numerals):
    return sum(figure / 100**place for place, figure in enumerate(numerals))


def figure(cell):
    return in_hundreds(numerals_in(cell))


def sign(cell, negative):
    return -1 if negative in cell else 1


@pytest.mark.parametrize(("passage", "negative", "unit"), [("daming.3.2", "縮", 1), ("daming.3.3", "朓", 100)])
def test_the_solar_tables(edition, passage, negative, unit):
    for (term, days, change, rates, difference, total), row in rows_of(edition, passage):
        side = sign(total, negative)
        growth = side * sign(change, "損")
        whole, *rest = numerals_in(days)
        signed = [growth * figure(each) for each in (change, *rates.split("；"))]
        assert [term, in_hundreds([whole, *rest[-2:]]), *signed] == list(row[:5])
        assert [-side * figure(difference) / unit, side * figure(total)] == list(row[5:])


def test_the_mean_accumulations_in_parts_are_whole_terms(edition):
    for term, (cells, _) in enumerate(rows_of(edition, "daming.3.3")):
        days, parts, seconds, *_ = [*numerals_in(cells[1].partition("；")[0]), 0, 0]
        assert days * DAY + parts + Fraction(seconds) / 90 == term * SYSTEM.calendar.term_interval


def test_the_sunrise_table(edition):
    for (term, increments, step, total, rates, sunrise), row in rows_of(edition, "daming.4.6"):
        way = sign(total, "陟")
        growth = way * sign(increments, "損")
        first, last = (growth * figure(each) / 100 for each in increments.split("；"))
        change = growth * sign(step, "減") * figure(step) / 10_000
        signed = [way * figure(each) for each in (total, *rates.split("；"))]
        assert [term, figure(sunrise), *signed, first, change] == list(row[:7])
        # The series of the two terms that hold a true equinox are shorter.
        assert last == first + {"驚蟄": 11, "秋分": 10}.get(term, 13) * change


def test_the_lunar_table(edition):
    for (day, motion, travelled, equation, rates, total), row in rows_of(edition, "daming.5.17"):
        side = sign(total, "朓")
        first, *last = (side * sign(each, "損") * figure(each) for each in rates.split("；"))
        if day == "十四日":  # the correction passes through zero, and what then grows is late
            last = [-last[0]]
        arcs = [figure(travelled), sign(equation, "遲") * figure(equation)]
        assert [figure(day), figure(motion), *arcs, first, *(last or [None]), side * figure(total)] == list(row[:7])


def test_the_table_of_pentads_and_hexagrams(edition):
    for (heading, *cells), (month, term, line, *names) in rows_of(edition, "daming.2.6"):
        assert (heading[:2], heading[-3:], cells) == (term, line, names)
        assert figure(heading[2:].partition("月")[0].replace("正", "一")) == month


def test_the_year_has_each_of_the_sixty_four_hexagrams_once(edition):
    rows = [row for _, row in rows_of(edition, "daming.2.6")]
    ranked = {name.removeprefix("大夫") if "大夫" in name else name[1:] for row in rows for name in row[6:]}
    assert len({name.rstrip("內外") for name in ranked} | {row[2][0] for row in rows}) == 64


def test_the_procedures_name_the_pentads_and_hexagrams():
    def names(passage, term):
        return [step.detail for step in run(passage, term=term).steps if step.is_result]

    assert names("daming.2.2", 3) == ["東風解凍", "蟄蟲始振", "魚上冰"]
    assert names("daming.2.3", 22) == ["公大過", "辟坤", "侯未濟內", "侯未濟外", "大夫蹇", "卿頤"]
