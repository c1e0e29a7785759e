"""Keeping labels apart, and the medallions that stand for the seven bodies."""

from collections.abc import Sequence

from views import svg
from views.markup import Html, tag
from views.svg import Point

SIGNS = {"sun": "日", "moon": "月", "mercury": "水", "venus": "金", "mars": "火", "jupiter": "木", "saturn": "土"}


def spread(wanted: Sequence[float], gap: float) -> list[float]:
    """Places as near as can be to some rising ones, but at least `gap` apart."""
    runs: list[list[float]] = []
    for at, place in enumerate(wanted):
        runs.append([place - at * gap])
        while len(runs) > 1 and sum(runs[-2]) / len(runs[-2]) > sum(runs[-1]) / len(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
    bases = [sum(run) / len(run) for run in runs for _ in run]
    return [base + at * gap for at, base in enumerate(bases)]


def medallion(body: str, at: Point) -> Html:
    """A body where the text puts it."""
    return tag("g", svg.circle(at, 8, "medallion"), svg.text(at, SIGNS[body], "sign"), class_=body)


def halo(body: str, at: Point) -> Html:
    """A body where it really was. The halo fits round the medallion when the text is right."""
    return svg.circle(at, 10.5, f"halo {body}")
