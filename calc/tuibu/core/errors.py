"""The one error that bad input raises."""


class TuibuError(ValueError):
    """Input that cannot be used. The message names the cause and what is accepted."""

    def __init__(self, message: str, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field


def quoted(given: object, limit: int = 40) -> str:
    """A reader's text as it appears in a message: on one line, and short."""
    text = str(given)
    shown = "".join(char if char.isprintable() else " " for char in text[:limit])
    return f"'{shown}…'" if len(text) > limit else f"'{shown}'"
