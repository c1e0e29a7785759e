"""The home page's picture: the Sky page's wheel on the night of a lunar eclipse, with the planets well apart."""

from tuibu import read_day
from tuibu.core.messages import Message
from views.markup import Html, tag
from views.request import Request
from views.workbench.bench import Bench
from views.workbench.sky import sight
from views.workbench.sky_wheel import wheel

DATE = "1298-09-22"


def home_picture(root: str) -> Html:
    bench, jdn = Bench(Request([("system", "shoushi")], root)), read_day(DATE)
    ring, sightings, _ = sight(bench, jdn)
    caption = Message(
        "The Moon faces the Sun on a night of eclipse: {link}, by the Shoushi’s rules.",
        link=bench.page_link("sky", Message("the sky of 22 September 1298"), date=DATE),
    )
    return tag("figure", wheel(jdn, ring, sightings), tag("figcaption", caption), class_="plot home-picture")
