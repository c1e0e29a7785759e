"""One module for each kind of page. Each has `pages`, `assets` or both, which `sitegen.site` lists."""
