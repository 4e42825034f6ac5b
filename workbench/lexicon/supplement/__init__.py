"""The optional supplement: rare words of the open dictionaries that nobody has read, built on the user's machine."""
