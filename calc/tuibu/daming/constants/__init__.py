"""The constants and tables of the Revised Daming system, and their emendations, chapter by chapter."""
