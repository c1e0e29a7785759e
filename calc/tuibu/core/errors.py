"""The error that bad input raises."""


class TuibuError(ValueError):
    """Input that cannot be used. The message names the cause and what is accepted, and `field` the input at fault."""

    def __init__(self, message: str, field: str | None = None) -> None:
        super().__init__(message)
        self.message, self.field = message, field


class NoRuleError(TuibuError):
    """A question that a system's text gives no way to answer."""


class InputError(TuibuError):
    """A fault in one of a procedure's inputs. Its text names the input; its `message` can stand beside the field."""

    def __init__(self, message: str, field: str | None = None) -> None:
        super().__init__(f"{field}: {message}" if field else message, field)
        self.message = message


def quoted(given: object, limit: int = 40) -> str:
    """A reader's text as it appears in a message: on one line, and short."""
    text = str(given)
    shown = "".join(char if char.isprintable() else " " for char in text[:limit])
    return f"'{shown}…'" if len(text) > limit else f"'{shown}'"
