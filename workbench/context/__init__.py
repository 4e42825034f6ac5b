"""Reads words in their sentences."""
