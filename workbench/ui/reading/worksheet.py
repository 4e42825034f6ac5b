"""The parsing of a text as pages to print: one for the class to fill in, and one with the answers."""

from collections.abc import Iterable
from itertools import count, islice
from pathlib import Path

from workbench.arguments import require
from workbench.context.reader import Token, vocalized
from workbench.context.sentences import Passage
from workbench.context.vowelling import vowelled
from workbench.elements import table_of
from workbench.errors import WorkbenchError
from workbench.files.atomic import write_atomically
from workbench.language import tr
from workbench.ui.html import Html, arabic, el, join, message, row, sentences
from workbench.ui.theme import page, stylesheet
from workbench.workspace import Workspace

MOST_SENTENCES = 100

_Read = tuple[Passage, list[Token]]


def save_parsing_worksheet(workspace: Workspace, text: str) -> tuple[Path, Path]:
    """Write ``parsing-N.html`` and its answers in the reports/ of a ``workspace``, under the first free number.

    ``text`` has up to 100 sentences, which are read with the user's choices.

    >>> sheet, answers = save_parsing_worksheet(ws, "كتب الطالب الدرس.")
    """
    require(Workspace, workspace=workspace)
    require(str, text=text)
    read = (each for each in workspace.sentence_reader.read_passages(text) if each[1])
    passages = list(islice(read, MOST_SENTENCES + 1))
    if not 0 < len(passages) <= MOST_SENTENCES:
        raise WorkbenchError(tr("A worksheet takes from 1 to {most} Arabic sentences.", most=MOST_SENTENCES))
    folder = workspace.reports
    number = next(n for n in count(1) if not any(folder.glob(f"parsing-{n}[.-]*")))
    sheet, key = folder / f"parsing-{number}.html", folder / f"parsing-{number}-answers.html"
    pages = (
        (sheet, tr("Parsing, worksheet {number}", number=number), _sheet(passages)),
        (key, tr("Parsing, answers to worksheet {number}", number=number), _key(text, passages)),
    )
    for path, title, body in pages:
        content = el("div", el("h1", title), body, cls="parsing-sheet")
        write_atomically(path, page(title, content, stylesheet("reader")).encode("utf-8", "replace"))
    return sheet, key


def _sheet(passages: list[_Read]) -> Html:
    """The sentences are as they were written, so that no ending gives an answer away."""
    blank = el("div", cls="blank")
    tables = (
        _sentence(number, passage.text, ((token.word, blank) for token in tokens))
        for number, (passage, tokens) in enumerate(passages, 1)
    )
    return join(row(tr("Name"), blank, tr("Date"), blank), el("p", tr("Parse each word in full.")), tables)


def _key(text: str, passages: list[_Read]) -> Html:
    tables = []
    for number, (passage, tokens) in enumerate(passages, 1):
        start, end = passage.units[0].start, passage.units[-1].end
        sentence = vocalized(text[:end], [(passage, tokens)], endings=True, pausal=False)[start:]
        tables.append(_sentence(number, sentence, zip(vowelled(passage, tokens), map(_answer, tokens), strict=True)))
    return join(message(tr("The workbench wrote these answers. Read them before you hand them out.")), tables)


def _answer(token: Token) -> Html:
    unsure = not token.chosen and (token.doubtful or not token.role)
    return join(sentences(token.parsed.label), " ", unsure and el("span", tr("doubtful"), cls="badge unsure"))


def _sentence(number: int, text: str, words: Iterable[tuple[str, Html]]) -> Html:
    rows = (el("tr", el("th", arabic(word)), el("td", parsing)) for word, parsing in words)
    return el("section", el("h2", f"{number}. ", arabic(text)), table_of(rows))
