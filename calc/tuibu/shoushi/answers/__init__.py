"""The Shoushi procedures composed into whole answers, as `tuibu.core.questions` describes them."""
