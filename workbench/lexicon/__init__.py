"""Entries, their CSV store, validation and importers."""
