"""The line in the header that says where the reader is, and in a chapter opens its contents."""

from collections.abc import Iterator
from itertools import groupby

from edition.model import Chapter, Passage
from tuibu.core.messages import Message
from tuibu.systems import descriptor
from views.markup import Child, Html, chinese, in_either, join, mixed, tag


def _trail(*places: Child) -> Html:
    return join(join(tag("span", " › ", aria_hidden="true") if at else None, each) for at, each in enumerate(places))


def _system(chapter: Chapter) -> Html:
    return in_either(descriptor(chapter.system).title, descriptor(chapter.system).chinese)


def _entries(chapter: Chapter) -> Iterator[Html]:
    """A run of constants is one entry."""
    for is_constant, run in groupby(chapter.passages, lambda passage: passage.kind == "constant"):
        passages = [*run]
        for passage in passages[:1] if is_constant else passages:
            several = Message("{title}, and {count} more", title=passage.title, count=len(passages) - 1)
            title = mixed(several if is_constant and passages[1:] else passage.title)
            words = tag("span", passage.number, class_="number"), tag("span", title), chinese(passage.heading)
            yield tag("li", tag("a", words, href=f"#{passage.id}"))


def _line(*children: Child) -> Html:
    interleave = tag("button", Message("Interleave"), type="button", data_interleave=True, aria_pressed="false")
    return tag("div", children, interleave, class_="bearings")


def chapter_bearings(chapter: Chapter) -> Html:
    """`bearings.js` names the passage in view."""
    place = tag("span", Message("Contents"), data_place=True)
    name = tag("span", in_either(chapter.title, chapter.chinese), class_="chapter-name")
    top = tag("li", tag("a", tag("span", class_="number"), tag("span", Message("Introduction")), href="#main-content"))
    contents = tag("ol", top, _entries(chapter), class_="contents", data_roving=True, aria_label=Message("Contents"))
    return _line(tag("details", tag("summary", _trail(_system(chapter), name, place), class_="trail"), contents))


def passage_bearings(chapter: Chapter, passage: Passage, root: str) -> Html:
    system = tag("a", _system(chapter), href=f"{root}{chapter.system}/")
    place = f"{root}{chapter.path}#{passage.id}"
    within = tag("a", in_either(chapter.title, chapter.chinese), href=place, class_="chapter-name")
    return _line(tag("p", _trail(system, within, tag("span", passage.number)), class_="trail"))
