"""Reading a table, and converting its rows. `sheet` is the way in.

1. A `source` gives rows of text: by `decoding` and `dialect`, or from `workbooks`.
2. `planning` finds each date's `layout`, from the `headings` and the `columns`' values, by `grouping` them or by the
   reader's `naming`. The `leftovers` are reported.
3. `converting` makes `rows`, `reading` each date in its context, and the `writers` put them out.
"""
