"""The Shoushi procedures composed into whole answers, as `tuibu.core.almanac` describes them."""
