"""Lessons, an agreement checker, quizzes and a glossary, all drawn from the lexicon and the class tables."""
