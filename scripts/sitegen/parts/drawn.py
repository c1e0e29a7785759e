"""The drawings that the edition's YAML names as `module.function`."""

from importlib import import_module

from sitegen.output import BuildError
from views.markup import Html


def drawn(package: str, name: str, *arguments: str) -> Html:
    module, _, function = name.rpartition(".")
    try:
        draw = getattr(import_module(f"sitegen.{package}.{module}"), function)
    except (ImportError, AttributeError) as error:
        raise BuildError(f"{name} is not among the {package}: {error}") from None
    return Html(draw(*arguments))
