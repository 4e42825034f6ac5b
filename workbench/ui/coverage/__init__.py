"""The coverage of a text, its unknown words and its concordances."""
