"""The calendars as issued: states, eras, and each year's months, with the sources that dispute them."""
