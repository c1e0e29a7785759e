"""Reading text: from what a reader typed to a date as it was written. `parsing` is the way in."""
