"""A quiz as pages to print: one for the class, and one with the explained answers."""

from collections.abc import Sequence
from itertools import count
from os import PathLike
from pathlib import Path

from workbench.arguments import list_of, require
from workbench.building.scheme import Scheme
from workbench.errors import WorkbenchError
from workbench.files.atomic import write_atomically
from workbench.language import LANGUAGES, speaking, tr
from workbench.language import language as current_language
from workbench.teaching.question import Question
from workbench.teaching.quiz import quiz_table
from workbench.ui.charts.saving import save_table
from workbench.ui.html import Html, el, join, row
from workbench.ui.roman import romanizing
from workbench.ui.teaching.page import example, meaning, paragraph, table, word
from workbench.ui.theme import page, stylesheet


def save_worksheet(
    questions: Sequence[Question],
    folder: Path,
    *,
    choices: bool = False,
    language: str = "",
    scheme: Scheme | None = None,
) -> tuple[Path, Path, Path]:
    """Write ``questions`` to a ``folder`` as ``worksheet-N.html``, with its answers and a CSV table beside it.

    With ``choices`` the sheet offers four, and otherwise it has blanks. ``language`` is "en" or "ar"; by default it is
    the panel's, or English. A ``scheme`` puts the romanisation under the words.

    >>> sheet, answers, table = save_worksheet(ws.quiz("dual"), ws.reports, choices=True, language="ar")
    """
    require((str, PathLike), folder=folder)
    if not (questions := list_of(Question, "questions", questions)):
        raise WorkbenchError(tr("A worksheet needs at least one question."))
    if language and language not in LANGUAGES:
        raise WorkbenchError(tr("The language “{name}” is unknown. Use en or ar.", name=language))
    folder = Path(folder)
    number = next(n for n in count(1) if not any(folder.glob(f"worksheet-{n}[.-]*")))
    sheet, key = folder / f"worksheet-{number}.html", folder / f"worksheet-{number}-answers.html"
    with speaking(language or current_language()), romanizing(scheme):
        _write(sheet, tr("Worksheet {number}", number=number), _sheet(questions, choices))
        _write(key, tr("Answers to worksheet {number}", number=number), _key(questions))
    return sheet, key, save_table(quiz_table(questions), folder, sheet.stem)


def _write(path: Path, title: str, body: Html) -> None:
    content = el("div", el("h1", title), body, cls="worksheet")
    write_atomically(path, page(title, content, stylesheet("teaching")).encode("utf-8"))


def _asked(number: int, question: Question) -> list[object]:
    return [number, [word(question.entry.headword), el("div", meaning(question.entry))], question.prompt]


def _sheet(questions: Sequence[Question], choices: bool) -> Html:
    def answer(question: Question) -> Html:
        return row(el("span", word(text), cls="option") for text in question.choices) if choices else _blank()

    rows = ([*_asked(number, question), answer(question)] for number, question in enumerate(questions, 1))
    task = tr("Circle the right form.") if choices else tr("Write each form with its vowels.")
    return join(row(tr("Name"), _blank(), tr("Date"), _blank()), el("p", task), table((), rows))


def _key(questions: Sequence[Question]) -> Html:
    rows = (
        [*_asked(number, one), [word(one.answer, "large"), paragraph(one.reason), _changes(one), example(one.entry)]]
        for number, one in enumerate(questions, 1)
    )
    return table((), rows)


def _changes(question: Question) -> Html:
    """The steps by which a verb's form comes about, less the naming of its root."""
    moves = question.explanation.moves[1:] if question.explanation else ()
    return join(row(word(move.result), move.reason, cls="faint") for move in moves)


def _blank() -> Html:
    return el("div", cls="blank")
