"""What becomes of an item of a list: entries, questions for the user, and notes."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from workbench.encoding.ranking import Encoding
from workbench.exchange.lists.items import Item
from workbench.files.table import Row
from workbench.lexicon.entry import Entry


class Coding(NamedTuple):
    """One entry that some words may stand for. ``gives`` is its plural, feminine or imperfect."""

    lemma: str
    code: str
    gives: str = ""
    stems: str = ""
    #: As ``Entry.guessed``.
    guessed: str = ""
    #: Whether it is a word that only stands beside the headword, so that the row's gloss is not its own.
    beside: bool = False
    #: The verb that it derives from, and how.
    verb: str = ""
    relation: str = ""
    #: What a term takes from its head, unless the list says otherwise.
    root: str = ""
    human: str = ""

    @classmethod
    def of(cls, entry: Entry, gives: str = "", *, beside: bool = False) -> "Coding":
        return cls(entry.lemma, entry.code, gives, entry.stems, beside=beside)

    def row(self, item: Item) -> Row:
        """The lexicon row, with the cells of the list."""
        row = item.row()
        if self.beside:
            row.clear()
        row.update(lemma=self.lemma, code=self.code, stems=self.stems, wb_guessed=self.guessed)
        row.update(wb_root=row.get("wb_root") or self.root, human=row.get("human") or self.human)
        if self.verb:
            row.update(wb_base=self.verb, wb_relation=self.relation)
        return row


def distinct_codings(found: Iterable[Encoding]) -> list[Coding]:
    """The first code of each way to vowel a pair."""
    codings: dict[tuple[str, str], Coding] = {}
    for one in found:
        codings.setdefault((one.lemma, one.gives), Coding(one.lemma, one.code, one.gives))
    return list(codings.values())


class Question(NamedTuple):
    """Words that may not go in unless the user chooses. Finding the ``choices`` can be slow, so it is put off."""

    written: str
    reason: str
    choices: Callable[[], list[Coding]]


@dataclass
class Verdict:
    """``faults`` say why some of the item's words give no entry at all."""

    codings: list[Coding] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)

    def ask(self, words: list[str], reason: str, choices: list[Coding] | Callable[[], list[Coding]]) -> None:
        self.questions.append(Question("، ".join(words), reason, choices if callable(choices) else choices.copy))
