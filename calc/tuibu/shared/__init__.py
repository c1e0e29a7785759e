"""Arithmetic that two or three of the texts order in the same way. Nothing here knows which system is calling."""
