"""A passage's table, as the edition prints it."""

from edition.model import Passage
from tuibu import treatise
from tuibu.core.registry import tables
from tuibu.core.tables import Table


def table_of(passage: Passage) -> Table:
    return tables(passage.system)[passage.id](treatise(passage.system).system())
