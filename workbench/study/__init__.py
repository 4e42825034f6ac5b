"""Statistics, suggestions, coverage, concordances and acquisition."""
