"""The one entry that the browser's worker calls."""

import json
from collections.abc import Callable
from importlib import import_module

from tuibu import TuibuError
from views.markup import Html
from views.request import Request


def render(view: str, request: Request) -> Html:
    """What the module `views.<view>` makes of a request."""
    html: Html = import_module(f"views.{view}").render(request)
    return html


def respond(message: str, progress: Callable[[int, int], None], file: bytes | None = None) -> str:
    """Answer `{view, fields, root}` with `{html}`, or with `{error, field}` where the input is at fault."""
    asked = json.loads(message)
    request = Request([(name, value) for name, value in asked["fields"]], asked["root"], progress, file)
    try:
        return json.dumps({"html": render(asked["view"], request)})
    except TuibuError as error:
        return json.dumps({"error": str(error).removeprefix(f"{error.field}: "), "field": error.field})
