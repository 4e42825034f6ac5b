"""Lessons, an agreement checker, quizzes and a glossary, all drawn from the lexicon and the class tables.

Each name loads its module when it is first used, so that a panel which needs one of them does not wait for the others.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from workbench.teaching.agreement import check_agreement as check_agreement
    from workbench.teaching.deck import save_anki_package as save_anki_package
    from workbench.teaching.deck import save_deck as save_deck
    from workbench.teaching.deck import save_word_deck as save_word_deck
    from workbench.teaching.glossary import look_up as look_up
    from workbench.teaching.lessons import narrowing as narrowing
    from workbench.teaching.lessons import root_family as root_family
    from workbench.teaching.lessons import root_words as root_words
    from workbench.teaching.quiz import QuizMaker as QuizMaker
    from workbench.teaching.quiz import quiz_table as quiz_table

_MODULES = {
    "agreement": ("check_agreement",),
    "deck": ("save_anki_package", "save_deck", "save_word_deck"),
    "glossary": ("look_up",),
    "lessons": ("narrowing", "root_family", "root_words"),
    "quiz": ("QuizMaker", "quiz_table"),
}
__all__ = [name for names in _MODULES.values() for name in names]


def __getattr__(name: str) -> object:
    for module, names in _MODULES.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{module}"), name)
    if name in _MODULES:
        return import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
