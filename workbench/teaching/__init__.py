"""Lessons, an agreement checker, quizzes and a glossary, all drawn from the lexicon and the class tables."""

from workbench.teaching.agreement import check_agreement
from workbench.teaching.deck import save_anki_package, save_deck, save_word_deck
from workbench.teaching.glossary import look_up
from workbench.teaching.lessons import narrowing, root_family, root_words
from workbench.teaching.quiz import QuizMaker, quiz_table

__all__ = [
    "QuizMaker",
    "check_agreement",
    "look_up",
    "narrowing",
    "quiz_table",
    "root_family",
    "root_words",
    "save_anki_package",
    "save_deck",
    "save_word_deck",
]
