"""Finds the likely codes of a word, by what the lexicon knows of it and of words like it."""
