"""What a page of the text says of itself, so that a copy of it on paper or in an archive can be cited."""

from tuibu.core.messages import Message
from tuibu.version import RELEASED, __version__
from views.markup import Child, Html, mixed, tag


def imprint(path: str) -> Html:
    """`paper.js` puts the site's own address before the path."""
    edition = Message("Tuibu 推步, version {version} ({year})", version=__version__, year=RELEASED[:4])
    return tag("p", mixed(edition), " · ", tag("span", f"/{path}", data_printed_address=path), class_="imprint")


def colophon(root: str, path: str, source: str, more: Child = None) -> Html:
    method = tag("a", Message("editorial method"), href=f"{root}method/")
    made = Message(
        "Translations, notes and collation are model-made, from transcriptions and without page images."
        " See the {method}.",
        method=method,
    )
    text = tag("p", mixed(Message("Text: {source}.", source=source))) if source else None
    return tag("div", more, text, tag("p", made), imprint(path), class_="colophon")
