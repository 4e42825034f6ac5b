"""Builds lexicon/imported/ from the open dictionaries installed on this machine."""
