"""One module for each topic: which words suit it, what its lesson shows of a word, and what its quiz asks."""
