"""Reading text: from what a reader typed to a date as it was written. `parsing` is the way in, and takes these steps.

1. `characters` and `tokens` cut the text into tokens, by the `vocabulary` and its `lexicon`.
2. `brackets`, `phrases` and `asides` sort out what is not simply a part of the date. Nothing is dropped unreported.
3. `ranges` finds the ends of a range, and the `grammar` fills each end's `parts`.
4. `chinese` and `western` give the dates, as `written`, that those parts can spell.
"""
