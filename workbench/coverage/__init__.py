"""How much of a text the lexicon covers, and what it lacks."""
