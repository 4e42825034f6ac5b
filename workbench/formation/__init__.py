"""The rules by which numbers govern their nouns and words derive from others. They need no lexicon."""
