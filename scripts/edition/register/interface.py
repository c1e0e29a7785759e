"""The whole interface as it stands today."""

from pathlib import Path

from edition.register import command, package, promises, site


def present(built_site: Path) -> list[promises.Promise]:
    return [*package.promises(promises.registered()), *command.promises(), *site.promises(built_site)]
