"""The calculator's source as pages, and the list of procedures that leads to them."""
