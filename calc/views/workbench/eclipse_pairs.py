"""Predicted eclipses matched with real ones."""

from typing import Literal, NamedTuple

from tuibu import Almanac, sky
from tuibu.core.records import Eclipse
from tuibu.sky import TrueEclipse

Verdict = Literal["foretold", "false alarm", "missed", "unseen"]

PHASE_NAMES = {
    "first_contact": ("初虧", "First contact"),
    "totality_begins": ("食既", "Totality begins"),
    "greatest": ("食甚", "Greatest"),
    "totality_ends": ("生光", "Totality ends"),
    "last_contact": ("復圓", "Last contact"),
}


class Pair(NamedTuple):
    """A prediction, a real eclipse, or both. `kind` and `greatest` are the prediction's if there is one."""

    year: int
    kind: sky.Kind
    greatest: float
    predicted: Eclipse | None
    true: TrueEclipse | None

    @property
    def jdn(self) -> int:
        return int(self.greatest)

    @property
    def verdict(self) -> Verdict:
        announced, seen = bool(self.predicted and self.predicted.visible), bool(self.true and self.true.visible)
        if announced:
            return "foretold" if seen else "false alarm"
        return "missed" if seen else "unseen"

    @property
    def reason(self) -> str:
        """What the verdict rests on."""
        if self.predicted is None:
            return "The system predicted no eclipse."
        if self.true is None:
            happened = "The Moon passed clear of the Sun" if self.kind == "solar" else "The Moon missed the umbra"
            return f"{happened}." if self.predicted.visible else f"Predicted below the horizon. {happened}."
        return {
            "foretold": "Predicted above the horizon, and so it was.",
            "false alarm": "It happened, but below the horizon.",
            "missed": "The system put it below the horizon.",
            "unseen": "Predicted below the horizon, and so it was.",
        }[self.verdict]


def pairs_of(almanac: Almanac, year: int) -> list[Pair]:
    """The year's predictions, and the eclipses seen at the capital that have none."""
    months = almanac.months(year)
    # A week back from each New Year lies between syzygies, so a real eclipse falls in the same year as its prediction.
    real = sky.eclipses(almanac.treatise.capital, months[0].jdn - 7, months[-1].jdn + months[-1].days - 7)
    pairs = []
    for predicted in almanac.eclipses(year):
        time = float(predicted.phases["greatest"].days)
        true = next(
            (each for each in real if each.kind == predicted.kind and abs(each.phases["greatest"] - time) < 7), None
        )
        pairs.append(Pair(year, predicted.kind, time, predicted, true))
    matched = [pair.true for pair in pairs]
    pairs += [
        Pair(year, each.kind, each.phases["greatest"], None, each)
        for each in real
        if each.visible and each not in matched
    ]
    return sorted(pairs, key=lambda pair: pair.greatest)
