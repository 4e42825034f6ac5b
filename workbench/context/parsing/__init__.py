"""Parses a sentence as schools do (الإعراب), from the readings and links that the reader chose."""
