"""Reading tables: from a file's bytes to its rows, each with its date converted. `sheet` is the way in."""
