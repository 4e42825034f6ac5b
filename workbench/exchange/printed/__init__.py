"""A dictionary to print: one HTML file, arranged by root, with an English index."""
