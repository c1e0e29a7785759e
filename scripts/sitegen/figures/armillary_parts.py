"""The labels of the diagrams of the clock tower."""

from sitegen.figures.strokes import INK, leader
from views import svg
from views.markup import Html, join, tag
from views.svg import Point

LABEL_COLUMN = 282
POLE_HEIGHT = 34.7  # Degrees


def words(at: Point, text: str, anchor: str = "start", bold: bool = False) -> Html:
    lettering = [tag("tspan", part, lang="zh-Hant") if part >= "\u2e80" else part for part in text.partition(" ")]
    return svg.text(at, lettering, anchor=anchor, fill=INK, stroke="none", font_weight="bold" if bold else None)


def stacked(at: Point, chinese: str, english: str, anchor: str = "middle") -> Html:
    return join(words(at, chinese, anchor), words((at[0], at[1] + svg.LINE), english, anchor))


def label(part: Point, y: float, text: str) -> Html:
    """A name in the column on the right."""
    return join(leader(part, (LABEL_COLUMN - 22, y), (LABEL_COLUMN - 5, y)), words((LABEL_COLUMN, y), text))
