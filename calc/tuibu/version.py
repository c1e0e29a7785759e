"""The version of the edition and of its calculator, which are released together."""

__version__ = "1.0.0"
RELEASED = "2026-12-21"
