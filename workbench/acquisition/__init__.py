"""Grows the lexicon from a corpus, after Attia and colleagues' AraComLex."""
