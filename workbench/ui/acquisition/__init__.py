"""Growing the lexicon from a corpus."""
