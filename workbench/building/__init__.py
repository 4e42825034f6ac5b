"""Builds words and phrases: derivatives, re-inflected words, counted nouns and romanisations."""
