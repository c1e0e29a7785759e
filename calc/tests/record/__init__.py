"""A record of what every procedure gives, step by step, so that no published figure changes unnoticed.

It is written by the code that it describes, so it is no authority. `scripts/record` rewrites it.
"""
