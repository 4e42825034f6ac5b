"""The lexicon as a table: browsing, editing in place and in bulk, checking, and the history."""
