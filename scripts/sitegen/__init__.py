"""The build: the edition and the calculator, turned into Markdown pages and plain files."""
