"""Nouns, adjectives and names."""
