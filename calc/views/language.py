"""The language in which a view is being rendered. `markup` says every message in it."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from tuibu.core.messages import translated

_catalogues: list[Mapping[str, str]] = [{}]


@contextmanager
def speaking(catalogue: Mapping[str, str]) -> Iterator[None]:
    """Use a catalogue of templates and their translations. An empty one gives English."""
    _catalogues.append(catalogue)
    try:
        yield
    finally:
        _catalogues.pop()


def catalogue() -> Mapping[str, str]:
    return _catalogues[-1]


def say(text: object) -> str:
    """Plain text, in the present language if it is a message."""
    return translated(text, _catalogues[-1])
