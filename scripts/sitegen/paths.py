"""Where things are in the project."""

from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]
CALC, DOCS = PROJECT / "calc", PROJECT / "docs"
