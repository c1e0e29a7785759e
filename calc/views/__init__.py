"""Results as HTML and SVG. The build and the reader's browser run this same code, so their pages are the same."""
