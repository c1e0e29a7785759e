"""Pyodide and the Python that it runs, as files whose names change whenever their content does."""
