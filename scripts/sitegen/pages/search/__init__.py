"""Search: its page, and the index that `docs/assets/search-ranking.js` scans."""
