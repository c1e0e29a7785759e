"""A system invented for the tests: a year of 365¼ days, and mean months."""
