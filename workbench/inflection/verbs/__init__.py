"""Conjugation: stems from the class tables first, then affixes, then spelling."""
