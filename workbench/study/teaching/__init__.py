"""Lessons, an agreement checker, quizzes and a glossary, all drawn from the lexicon and the class tables."""

from workbench.study.teaching.agreement import check_agreement
from workbench.study.teaching.deck import save_deck
from workbench.study.teaching.glossary import look_up
from workbench.study.teaching.lessons import narrowing, root_family, root_words
from workbench.study.teaching.quiz import QuizMaker, quiz_table

__all__ = [
    "QuizMaker",
    "check_agreement",
    "look_up",
    "narrowing",
    "quiz_table",
    "root_family",
    "root_words",
    "save_deck",
]
