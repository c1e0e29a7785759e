"""Whole answers, composed from the procedures of any system that has the like."""
