"""The states, and which system made each one's calendar in a year."""

from tuibu.core.messages import Message, listed
from tuibu.dates.wording import all_of
from tuibu.systems import SYSTEMS, descriptor

STATES = {
    "Song": "宋",
    "Jin": "金",
    "Mongol": "蒙古",
    "Yuan": "元",
    "Ming": "明",
    "Qing": "清",
    "Southern Ming": "南明",
    "Liao": "遼",
    "Western Xia": "西夏",
}
STATE_NAMES = {
    "Song": Message("Song"),
    "Jin": Message("Jin"),
    "Mongol": Message("Mongol"),
    "Yuan": Message("Yuan"),
    "Ming": Message("Ming"),
    "Qing": Message("Qing"),
    "Southern Ming": Message("Southern Ming"),
    "Liao": Message("Liao"),
    "Western Xia": Message("Western Xia"),
}

# A system that no state is said to have used answers only when it is named, as a hypothesis.
_USERS = {name: states for name in SYSTEMS if (states := descriptor(name).states)}
IN_FORCE = {name: descriptor(name).in_force for name in _USERS}


def dynasty_name(states: tuple[str, ...]) -> Message:
    """The name of a dynasty that spans two states here: the Yuan with the Mongols, or the Ming with the Southern."""
    return STATE_NAMES["Yuan" if "Yuan" in states else states[0]]


def system_in_force(year: int) -> str | None:
    """The system that some state used in a year, if this edition has it."""
    return next((system for system, years in IN_FORCE.items() if year in years), None)


def system_of(state: str, year: int) -> str | None:
    """The system that made a state's calendar for a year, if this edition has it."""
    return next((system for system, years in IN_FORCE.items() if year in years and state in _USERS[system]), None)


def _scope() -> Message:
    """Each system's states and years. For brevity, a state that changed its system is named only with the last."""
    last = {state: system for system, states in _USERS.items() for state in states}
    spans = []
    for system, years in IN_FORCE.items():
        states = [state for state in _USERS[system] if last[state] == system] or _USERS[system]
        names = all_of(STATE_NAMES[state] for state in states)
        spans.append(Message("{states} {first}–{last}", states=names, first=years[0], last=years[-1]))
    return listed(spans)


SCOPE = _scope()
