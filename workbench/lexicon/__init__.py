"""Entries: those that are shipped, the user's own files over them, their history, and the optional supplement."""
