"""Words that follow the header's choice of translation."""

from views.markup import Child, Html, join, mixed, tag


def switched(english: str, chinese: Child) -> Html:
    """The English by default, and the Chinese under 今译."""
    return join(tag("span", mixed(english), class_="for-en"), tag("span", chinese, class_="for-zh", lang="zh-Hant"))
