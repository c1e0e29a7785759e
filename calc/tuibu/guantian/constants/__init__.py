"""The constants and tables of the Guantian system, and their emendations, chapter by chapter."""
