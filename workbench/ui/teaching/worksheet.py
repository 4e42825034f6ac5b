"""A quiz as pages to print: one for the class, and one with the explained answers."""

from collections.abc import Sequence
from itertools import count
from pathlib import Path

from workbench.files.atomic import write_atomically
from workbench.language import tr
from workbench.teaching.quiz import Question, quiz_table
from workbench.ui.charts.saving import save_table
from workbench.ui.html import Html, arabic, el, join, row
from workbench.ui.paradigm import explanation_view
from workbench.ui.teaching.page import both
from workbench.ui.theme import page, stylesheet


def save_worksheet(questions: Sequence[Question], folder: Path, *, choices: bool = False) -> tuple[Path, Path, Path]:
    """Write ``worksheet-N.html``, its answers and a CSV table, under the first number that is free."""
    number = next(n for n in count(1) if not any(folder.glob(f"worksheet-{n}[.-]*")))
    sheet, key = folder / f"worksheet-{number}.html", folder / f"worksheet-{number}-answers.html"
    titles = (
        tr("Worksheet {number}", number=number),
        tr("Answers to worksheet {number}", number=number),
    )
    for path, title, body in (sheet, titles[0], _sheet(questions, choices)), (key, titles[1], _key(questions)):
        content = el("div", el("h1", title), body, cls="worksheet", dir="rtl")
        write_atomically(path, page(title.english, content, stylesheet("teaching")).encode("utf-8"))
    return sheet, key, save_table(quiz_table(questions), folder, sheet.stem)


def _asked(question: Question) -> list[Html]:
    gloss = el("div", el("bdi", question.entry.gloss), cls="faint")
    return [join(arabic(question.entry.lemma, cls="large"), gloss), join(question.prompt)]


def _sheet(questions: Sequence[Question], choices: bool) -> Html:
    def answer(question: Question) -> Html:
        return row(el("span", arabic(text), cls="option") for text in question.choices) if choices else _blank()

    rows = (
        el("tr", el("th", number), (el("td", cell) for cell in [*_asked(question), answer(question)]))
        for number, question in enumerate(questions, 1)
    )
    task = tr("Circle the right form.") if choices else tr("Write each form with its vowels.")
    header = row(tr("Name"), _blank(), tr("Date"), _blank())
    return join(header, el("p", task), el("table", el("tbody", rows)))


def _key(questions: Sequence[Question]) -> Html:
    return join(
        el(
            "section",
            row(el("b", number), _asked(one)),
            explanation_view(one.explanation),
            both(one.reason),
            cls="card",
        )
        for number, one in enumerate(questions, 1)
    )


def _blank() -> Html:
    return el("div", cls="blank")
