"""A measurement beside its goal."""

from typing import NamedTuple

HEADING = "| What | Measured | Goal | Met | From |\n|---|--:|---|---|---|"


class Figure(NamedTuple):
    what: str
    value: float
    basis: str
    """The measurements that the value comes from."""
    at_least: float | None = None
    at_most: float | None = None

    def __str__(self) -> str:
        """A row of a Markdown table."""
        goal, met = "", ""
        if self.at_least is not None:
            goal, met = f"≥ {self.at_least:g}", "yes" if self.value >= self.at_least else "**no**"
        elif self.at_most is not None:
            goal, met = f"≤ {self.at_most:g}", "yes" if self.value <= self.at_most else "**no**"
        return f"| {self.what} | {self.value:.3g} | {goal} | {met} | {self.basis} |"
