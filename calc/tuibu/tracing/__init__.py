"""The arithmetic of each step, read off a run in which numbers carry their own making."""
