"""`python -m tuibu`: the command, where it is not on the path."""

import sys

from tuibu.cli import main

sys.exit(main())
