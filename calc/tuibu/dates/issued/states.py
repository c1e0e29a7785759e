"""The states, and which system made each one's calendar in a year."""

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

# A system that no state is said to have used answers only when it is named, as a hypothesis.
_USERS = {name: states for name in SYSTEMS if (states := descriptor(name).states)}
IN_FORCE = {name: descriptor(name).in_force for name in _USERS}


def system_in_force(year: int) -> str | None:
    """The system that some state used in a year, if this edition has it."""
    return next((system for system, years in IN_FORCE.items() if year in years), None)


def system_of(state: str, year: int) -> str | None:
    """The system that made a state's calendar for a year, if this edition has it."""
    return next((system for system, years in IN_FORCE.items() if year in years and state in _USERS[system]), None)


def _scope() -> str:
    """Each system's states and years. For brevity, a state that changed its system is named only with the last."""
    last = {state: system for system, states in _USERS.items() for state in states}
    spans = []
    for system, years in IN_FORCE.items():
        states = [state for state in _USERS[system] if last[state] == system] or _USERS[system]
        spans.append(f"{' and '.join(states)} {years[0]}–{years[-1]}")
    return ", ".join(spans)


SCOPE = _scope()
