"""The constants and tables of the Shoushi system, and their emendations, chapter by chapter."""
