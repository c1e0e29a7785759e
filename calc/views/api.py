"""The entries that the browser's worker calls."""

import json
from collections.abc import Callable
from importlib import import_module
from typing import Any

from tuibu import TuibuError
from views.language import say, speaking
from views.markup import Html
from views.request import Request

_learnt: dict[str, Any] = {}


def learn(name: str, mapping: str) -> None:
    """Keep the site's "catalogue", "headings" or "texts", given as JSON, for every later request."""
    _learnt[name] = json.loads(mapping)


def render(view: str, request: Request) -> Html:
    """What the module `views.<view>` makes of a request."""
    with speaking(request.catalogue):
        html: Html = import_module(f"views.{view}").render(request)
    return html


def respond(message: str, progress: Callable[[int, int], None], file: bytes | None = None) -> str:
    """Answer `{view, fields, root}` with `{html}`, or with `{error, field}` where the input is at fault.

    `{needs}` asks for a part of the runtime, and then for the same message again.
    """
    asked = json.loads(message)
    request = Request([(name, value) for name, value in asked["fields"]], asked["root"], progress, file, **_learnt)
    try:
        return json.dumps({"html": render(asked["view"], request)})
    except TuibuError as error:
        with speaking(request.catalogue):
            return json.dumps({"error": _sentence(say(error.message)), "field": error.field})
    except ModuleNotFoundError as error:
        # A reign year in a passage's form needs the converter, which the first result does not wait for.
        if not (error.name or "").startswith("tuibu."):
            raise
        return json.dumps({"needs": "tools"})


def _sentence(cause: str) -> str:
    """An error's cause as it stands alone. One that is not in English brings its own punctuation."""
    return cause[:1].upper() + cause[1:] + ("" if cause.endswith((".", "?", "。", "？")) else ".")
