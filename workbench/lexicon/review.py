"""The review queue: what the supplement could not encode and what a corpus suggests, until the linguist decides."""

import re
from collections.abc import Hashable, Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from types import NoneType
from typing import Any, NamedTuple

from workbench.arguments import list_of, require
from workbench.errors import WorkbenchError
from workbench.files.atomic import locked
from workbench.files.signatures import signature
from workbench.files.table import Row
from workbench.language import tr
from workbench.lexicon.decisions import ACCEPTED, REJECTED, Decision, Decisions, item_key, read_review_table
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import Key
from workbench.lexicon.rows import validated, with_plain_fields
from workbench.lexicon.sources import joined
from workbench.lexicon.store import Lexicon
from workbench.lexicon.supplement.folder import REVIEW_FILE
from workbench.script.normalize import bare


class ReviewItem(NamedTuple):
    """``other`` is the plural or the imperfect. An item with a ``code`` can be accepted as it is."""

    lemma: str
    other: str = ""
    code: str = ""
    gloss: str = ""
    pos: str = ""
    reason: str = ""
    evidence: str = ""
    source: str = ""
    score: float = 0.0

    @property
    def key(self) -> tuple[str, str, str]:
        return self.lemma, self.other, self.code


#: The source of an item that changes an entry rather than adding one. Its reason lists the new values.
PREDICTION = "prediction"
#: How the reason of an item begins if a corpus has the word, and the lexicon no reading of it.
UNKNOWN_WORDS = "unknown words"

_PARTICULARS = re.compile(r"“[^”]*” ?|=[\w-]+")
_CHANGE = re.compile(r"\b(code|human|transitivity|passive|imperative)=([\w-]+)")


def prediction(entry: Entry, changes: Mapping[str, str], evidence: str, score: float) -> ReviewItem:
    """An item that proposes new values for some columns of an entry."""
    reason = "predicted: " + ", ".join(f"{column}={value}" for column, value in changes.items())
    return ReviewItem(
        entry.lemma, "", entry.code, entry.gloss, entry.pos, reason, evidence, PREDICTION, round(score, 3)
    )


def reason_kind(item: ReviewItem) -> str:
    """An item's reason without its own words and values, so that like items have the same."""
    return _PARTICULARS.sub("", item.reason).partition(". ")[0].strip(" .")


def predicted_entry(lexicon: Lexicon, item: ReviewItem) -> Entry:
    """The entry that a prediction is about, as it would become. A value filled in since the prediction stays."""
    return _predicted(_subject(lexicon, item), item)


def _predicted(entry: Entry, item: ReviewItem) -> Entry:
    found = _CHANGE.findall(item.reason)
    changes: dict[str, Any] = {
        column: value for column, value in found if column == "code" or not getattr(entry, column)
    }
    return replace(entry, **changes, provenance=joined(entry.provenance, PREDICTION))


def _subject(lexicon: Lexicon, item: ReviewItem) -> Entry:
    entry = lexicon.follow((item.lemma, item.code))
    if entry is None:
        raise WorkbenchError(
            tr("{lemma} {code} is no longer in the lexicon. Reject this prediction.", lemma=item.lemma, code=item.code)
        )
    return entry


class ReviewQueue:
    """Proposals and decisions are CSV files in lexicon/review/; the supplement's list is in lexicon/imported/."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._imported = lexicon.folder / "imported" / REVIEW_FILE
        self._proposals = lexicon.folder / "review" / "proposals.csv"
        self._decisions = Decisions(lexicon.folder)

    @property
    def version(self) -> Hashable:
        """Equal to an earlier value only if nothing has been proposed, decided or entered since."""
        return signature(self._imported.parent, self._proposals.parent), self._lexicon.version

    def code_for(self, item: ReviewItem) -> str:
        """The code that accepting an item gives it; "" if it needs the encoder. A name needs only its vowels."""
        if item.code or item.pos != "NPr":
            return item.code
        try:
            return str(self._lexicon.taxonomy.nouns.usual(item.lemma, None, item.pos))
        except WorkbenchError:
            return ""

    def pending(self) -> list[ReviewItem]:
        """The undecided items, the highest score first. One that the user has entered in another way is left out.

        >>> waiting = [item.lemma for item in ws.review.pending()]
        """
        decided = self._decisions.states()
        paths = [self._imported, self._proposals] if self._lexicon.has_supplement else [self._proposals]
        rows = (row for path in paths for row in read_review_table(path, ReviewItem._fields).rows)
        items = {item_key(row): _item(row) for row in rows if item_key(row) not in decided}
        entered = {spelling for entry in self._lexicon.own()[0] for spelling in (entry.key, bare(entry.lemma))}
        waiting = (item for item in items.values() if _what_it_adds(item) not in entered)
        return sorted(waiting, key=lambda item: -item.score)

    def propose(self, items: Iterable[ReviewItem]) -> int:
        """Queue ``items``, or renew their evidence. Decided ones are not queued again. Returns how many are new.

        >>> item = ReviewItem("بُرْقُوش", "بَرَاقِيش", "FvEvLvvB-FaEaaLiiB-1234")
        >>> ws.review.propose([item])
        1
        """
        items = list_of(ReviewItem, "items", items)
        with locked(self._proposals.parent / ".lock"):
            decided = self._decisions.states()
            fresh = {item.key: item for item in items if item.key not in decided}
            table = read_review_table(self._proposals, ReviewItem._fields)
            renewed = [row.line for row in table.rows if item_key(row) in fresh]
            rows = [{name: str(value) for name, value in item._asdict().items()} for item in fresh.values()]
            if rows:
                table.edit(self._proposals, renewed, rows, lambda row: row["lemma"])
        return len(fresh) - len(renewed)

    def accept(self, item: ReviewItem, entry: Entry | None = None) -> Entry:
        """Commit an ``item``, or the ``entry`` that you made of it. One ``undo`` takes back entry and decision.

        >>> item = ReviewItem("بُرْقُوش", "بَرَاقِيش", "FvEvLvvB-FaEaaLiiB-1234")
        >>> ws.review.accept(item).code
        'N400-m-FvEvLvvB-FaEaaLiiB-1234'
        """
        require(ReviewItem, item=item)
        require((Entry, NoneType), entry=entry)
        if entry is None:
            return self.accept_all([item])[0]
        entry = self._standard(entry)
        new = [] if self._lexicon.get(entry.key) else [entry]
        self._lexicon.apply(new=new, decisions=self._deciding([item], ACCEPTED), sequel_to=entry)
        return self._lexicon.get(entry.key) or entry

    def accept_all(self, items: Iterable[ReviewItem]) -> list[Entry]:
        """Commit ``items`` as one step, all or none, and return their entries.

        >>> entries = ws.review.accept_all(item for item in ws.review.pending() if item.code and item.score > 0.9)
        """
        with self._lexicon.noting_refusal():
            return self._accept_all(list_of(ReviewItem, "items", items))

    def _accept_all(self, items: list[ReviewItem]) -> list[Entry]:
        lexicon = self._lexicon
        new: dict[Key, Entry] = {}
        corrected: dict[Key, tuple[Entry, Entry]] = {}
        made = []
        for item in items:
            if item.source == PREDICTION:
                old = _subject(lexicon, item)
                entry = self._standard(_predicted(corrected.get(old.key, (old, old))[1], item))
                corrected[old.key] = old, entry
            elif not self.code_for(item):
                raise WorkbenchError(
                    tr(
                        "{lemma} has no code yet. Open it in the encoder to give it its vowels and class.",
                        lemma=item.lemma,
                    )
                )
            else:
                proposed = Entry(item.lemma, self.code_for(item), item.gloss, provenance=item.source)
                entry = self._standard(replace(proposed, guessed=_guesses(item)))
                if not lexicon.get(entry.key):
                    new.setdefault(entry.key, entry)
            made.append(entry)
        lexicon.apply(new=new.values(), corrected=corrected.values(), decisions=self._deciding(items, ACCEPTED))
        return [lexicon.get(entry.key) or entry for entry in made]

    def reject(self, item: ReviewItem) -> None:
        """Drop an ``item``, so that it is never proposed again.

        >>> item = ReviewItem("بُرْقُوش", "بَرَاقِيش", "FvEvLvvB-FaEaaLiiB-1234")
        >>> ws.review.reject(item)
        >>> ws.review.propose([item])
        0
        """
        self.reject_all([item])

    def reject_all(self, items: Iterable[ReviewItem]) -> None:
        """Drop ``items`` as one step.

        >>> ws.review.reject_all(item for item in ws.review.pending() if item.score < 0.1)
        """
        self._lexicon.apply(decisions=self._deciding(items, REJECTED))

    def reopen(self, item: ReviewItem) -> None:
        """Forget the decision on an ``item``, so that it is pending again.

        >>> item = ReviewItem("بُرْقُوش", "بَرَاقِيش", "FvEvLvvB-FaEaaLiiB-1234")
        >>> ws.review.reject(item)
        >>> ws.review.reopen(item)
        """
        self.reopen_all([item])

    def reopen_all(self, items: Iterable[ReviewItem]) -> None:
        """Forget the decisions on ``items`` as one step.

        >>> items = ws.review.pending()[:10]
        >>> ws.review.reject_all(items)
        >>> ws.review.reopen_all(items)
        """
        self._lexicon.apply(decisions=self._deciding(items, ""))

    def _standard(self, entry: Entry) -> Entry:
        with self._lexicon.noting_refusal():
            return validated(with_plain_fields(entry), self._lexicon.taxonomy)

    def _deciding(self, items: Iterable[ReviewItem], state: str) -> list[Decision]:
        states = self._decisions.states()
        keys = dict.fromkeys(item.key for item in list_of(ReviewItem, "items", items))
        return [Decision(*key, states.get(key, ""), state) for key in keys if states.get(key, "") != state]


def _guesses(item: ReviewItem) -> str:
    """What an item's evidence calls a guess, for ``Entry.guessed``."""
    if "vowels and gender guessed" in item.evidence:
        return "vowels gender"
    return "vowels" if "vowels guessed" in item.evidence else ""


def _what_it_adds(item: ReviewItem) -> Key | str:
    """An entry's key, or only the letters of an unknown word, whose vowels are a guess. A prediction adds nothing."""
    if item.source == PREDICTION:
        return ""
    return bare(item.lemma) if item.reason.startswith(UNKNOWN_WORDS) else (item.lemma, item.code)


def _item(row: Row) -> ReviewItem:
    item = ReviewItem(*(row.get(column, "") for column in ReviewItem._fields[:-1]))  # type: ignore[arg-type]
    with suppress(ValueError):
        item = item._replace(score=float(row.get("score", "")))
    return item
