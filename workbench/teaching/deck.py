"""A quiz as a text file that Anki imports."""

import csv
import hashlib
import io
from collections.abc import Sequence
from html import escape
from itertools import count
from pathlib import Path

from workbench.errors import WorkbenchError
from workbench.files.atomic import write_atomically
from workbench.language import Bilingual, tr
from workbench.teaching.quiz import Question

_HEADER = ("separator:tab", "html:true", "notetype:Basic", "deck:Arabic inflection", "guid column:3", "tags column:4")


def save_deck(questions: Sequence[Question], folder: Path | str) -> Path:
    """Write ``deck-N.txt`` under the first number that is free. A card that is imported again replaces itself."""
    if not questions:
        raise WorkbenchError(tr("A deck needs at least one question."))
    content = io.StringIO()
    content.writelines(f"#{line}\n" for line in _HEADER)
    csv.writer(content, delimiter="\t", lineterminator="\n").writerows(map(_note, questions))
    path = next(path for n in count(1) if not (path := Path(folder) / f"deck-{n}.txt").exists())
    write_atomically(path, content.getvalue().encode("utf-8"))
    return path


def _note(question: Question) -> tuple[str, ...]:
    entry = question.entry
    front = _large(entry.lemma) + f'<div dir="auto">{escape(entry.gloss)}</div>' + _both(question.prompt)
    identity = hashlib.sha256(" ".join((*entry.key, question.tag)).encode()).hexdigest()[:16]
    back = _large(question.answer) + _both(question.brief or question.reason)
    return front, back, identity, "verb" if entry.pos == "V" else "plural"


def _large(word: str) -> str:
    return f'<div dir="rtl" lang="ar" style="font-size:2.4em">{escape(word)}</div>'


def _both(label: Bilingual) -> str:
    return f'<p dir="rtl" lang="ar">{escape(label.arabic)}</p><p dir="ltr"><small>{escape(label.english)}</small></p>'
