"""The workbench: whole questions put to a system. `year`, `eclipses`, `sky` and `planet` are its views."""
