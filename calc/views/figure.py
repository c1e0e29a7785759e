"""A reader's figure for a constant: how it was read, and what else it changes."""

from tuibu import treatise
from tuibu.core.arithmetic import decimal, exact_text
from tuibu.core.errors import TuibuError
from tuibu.core.index import index, value_at
from tuibu.core.messages import Message, listed
from views.markup import Html, chinese, tag
from views.request import Request


def render(request: Request) -> Html:
    source, path = treatise(request.get("system")), request.get("path")
    try:
        system = source.system(figures={path: request.get("figure")})
    except TuibuError as error:
        raise TuibuError(error.message, "figure") from None
    entries, value = index(source.name), value_at(system, path)
    figures = {"figure": decimal(value, 8), "edited": decimal(value_at(source.system(), path), 8)}
    followers = [
        tag("a", chinese(entry.term), href=request.passage_url(entry.passage))
        for other, entry in entries.items()
        if other in system.altered - {path}
    ]
    return tag(
        "p",
        Message("Read as {figure}; the edition has {edited}. The examples now follow your figure.", **figures),
        (" ", Message("So do the constants derived from it: {terms}.", terms=listed(followers))) if followers else None,
        data_announce=True,
        data_setting=f"{path}:{exact_text(value)}",
    )
