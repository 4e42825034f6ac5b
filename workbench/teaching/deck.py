"""A quiz or a word list as a deck for Anki."""

import csv
import hashlib
import io
from collections.abc import Iterable, Sequence
from itertools import count
from os import PathLike
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from workbench.arguments import list_of, require
from workbench.elements import el
from workbench.errors import WorkbenchError
from workbench.files.atomic import write_atomically
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import Bilingual, tr
from workbench.lexicon.entry import Entry
from workbench.teaching.question import Question

_DECK = "Arabic inflection"
_HEADER = ("separator:tab", "html:true", "notetype:Basic", f"deck:{_DECK}", "guid column:3", "tags column:4")
#: Anki knows a note type and a deck by these numbers, so they never change.
_NOTE_TYPE_ID, _DECK_ID = 1_730_452_817, 1_730_452_818


class _Note(NamedTuple):
    front: str
    back: str
    identity: str
    tag: str


def save_anki_package(questions: Sequence[Question], folder: Path | str) -> Path:
    """Write ``questions`` as ``deck-N.apkg`` in a ``folder``, under the first number that is free.

    The package brings its own note type, so it is right in a collection of any language. A card that is imported
    again replaces itself.

    >>> save_anki_package(ws.quiz("plurals"), ws.reports).suffix
    '.apkg'
    """
    return _package(_question_notes(questions), folder)


def save_word_deck(entries: Iterable[Entry], folder: Path | str, taxonomy: Taxonomy) -> Path:
    """The same for words, which need not be in the lexicon: a card for each, with its forms and meaning on the back.

    >>> save_word_deck(ws.plan_import("lesson.xlsx").entries, ws.reports, ws.taxonomy).name  # doctest: +SKIP
    'deck-1.apkg'
    """
    words: dict[tuple[str, str], list[Entry]] = {}
    for entry in entries:
        words.setdefault((entry.lemma, entry.pos), []).append(entry)
    return _package([_word_note(rows, taxonomy) for rows in words.values()], folder)


def save_deck(questions: Sequence[Question], folder: Path | str) -> Path:
    """Write ``questions`` as ``deck-N.txt`` in a ``folder``, for an Anki collection that has the note type Basic.

    >>> save_deck(ws.quiz("plurals"), ws.reports).suffix
    '.txt'
    """
    notes = _question_notes(questions)
    path, content = _free_path(notes, folder, "txt"), io.StringIO()
    content.writelines(f"#{line}\n" for line in _HEADER)
    csv.writer(content, delimiter="\t", lineterminator="\n").writerows(notes)
    write_atomically(path, content.getvalue().encode("utf-8"))
    return path


def _free_path(notes: list[_Note], folder: Path | str, suffix: str) -> Path:
    require((str, PathLike), folder=folder)
    if not notes:
        raise WorkbenchError(tr("A deck needs at least one question."))
    return next(path for number in count(1) if not (path := Path(folder) / f"deck-{number}.{suffix}").exists())


def _package(notes: list[_Note], folder: Path | str) -> Path:
    import genanki

    path = _free_path(notes, folder, "apkg")
    note_type = genanki.Model(
        _NOTE_TYPE_ID,
        "PRIM workbench",
        fields=[{"name": "Front"}, {"name": "Back"}],
        templates=[{"name": "Card", "qfmt": "{{Front}}", "afmt": '{{FrontSide}}<hr id="answer">{{Back}}'}],
        css=".card { font-size: 20px; line-height: 1.8; text-align: center; }",
    )
    deck = genanki.Deck(_DECK_ID, _DECK)
    for place, note in enumerate(notes):
        deck.add_note(genanki.Note(note_type, [note.front, note.back], tags=[note.tag], guid=note.identity, due=place))
    with TemporaryDirectory() as scratch:
        genanki.Package(deck).write_to_file(made := Path(scratch, path.name))
        write_atomically(path, made.read_bytes())
    return path


def _question_notes(questions: Sequence[Question]) -> list[_Note]:
    return list(map(_question_note, list_of(Question, "questions", questions)))


def _question_note(question: Question) -> _Note:
    entry = question.entry
    front = _large(entry.headword) + _line(entry.gloss) + _both(question.prompt)
    back = _large(question.answer) + _both(question.reason)
    return _Note(front, back, _identity(*entry.key, question.tag), question.topic)


def _word_note(rows: list[Entry], taxonomy: Taxonomy) -> _Note:
    first = rows[0]
    if first.pos == "V":
        forms = [taxonomy.verbs.choice(*entry.key).imperfect for entry in rows]
    else:
        forms = [plural for entry in rows for plural in entry.plurals(taxonomy)]
    meanings = dict.fromkeys(text for entry in rows for text in (entry.gloss, entry.definition, entry.example))
    listed = "، ".join(dict.fromkeys(forms))
    back = _large(f"ج {listed}" if listed and first.pos != "V" else listed) + "".join(map(_line, meanings))
    return _Note(_large(first.headword), back, _identity(first.lemma, first.pos), "word")


def _identity(*parts: str) -> str:
    return hashlib.sha256(" ".join(parts).encode()).hexdigest()[:16]


def _large(word: str) -> str:
    return str(el("div", word, dir="rtl", lang="ar", style="font-size:2.4em")) if word else ""


def _line(text: str) -> str:
    return str(el("div", text, dir="auto")) if text else ""


def _both(label: Bilingual) -> str:
    return str(el("p", label.arabic, dir="rtl", lang="ar") + el("p", el("small", label.english), dir="ltr"))
