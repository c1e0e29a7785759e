"""The edition's files, read and checked. Nothing here knows about the site."""
