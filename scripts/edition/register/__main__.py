"""`scripts/register`: add to the register what is new in a built site and in the calculator."""

import sys
from pathlib import Path

from edition.load import load
from edition.register import addresses, interface, promises

if __name__ == "__main__":
    site = Path(sys.argv[1])
    addresses.extend(load(), site)
    promises.extend(interface.present(site))
