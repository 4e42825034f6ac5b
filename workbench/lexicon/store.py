"""The lexicon of a workspace: the user's own entries and removals over the stock."""

import weakref
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cache, cached_property
from itertools import compress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from workbench.errors import Problem, WorkbenchError
from workbench.files.atomic import Signature, locked, signature
from workbench.inflection.roots import read_root
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon import moved
from workbench.lexicon.decisions import Decision
from workbench.lexicon.entry import Entry
from workbench.lexicon.family import family, weak_alike
from workbench.lexicon.history import REDO, UNDO, History
from workbench.lexicon.index import EntryIndex, Key
from workbench.lexicon.lending import OwnEntries
from workbench.lexicon.own import ENTRIES_FILE, Change, OwnFiles
from workbench.lexicon.rooting import propose_root
from workbench.lexicon.rows import NUMBERS, REMOVED, Validator, read_entries, read_lexicon_table, validated
from workbench.lexicon.step import Steps, Work
from workbench.lexicon.stock import Stock
from workbench.resources import SHIPPED
from workbench.script.normalize import normalize

if TYPE_CHECKING:
    import pandas as pd

    from workbench.lexicon.frame import Frames


class Lexicon:
    """Every read sees the files as they are now, and every change is on the disk when its method returns."""

    def __init__(self, workspace: Path, *, import_dictionaries: bool) -> None:
        self.folder = workspace / "lexicon"
        self._classes = SHIPPED / "classes", workspace / "classes"
        self._taxonomy: tuple[Signature, Taxonomy] | None = None
        self._stock = Stock(self.folder, lambda: self.taxonomy, import_dictionaries=import_dictionaries)
        self._files = OwnFiles(self.folder)
        self._own = OwnEntries()
        self._heirs = cache(moved.heirs)
        self._moved: tuple[object, set[Key]] = None, set()
        self._merged: tuple[EntryIndex, EntryIndex, list[Entry]] | None = None
        self._history = History(self.folder, self._files)
        self._listeners: list[Callable[[], Callable[[], object] | None]] = []

    @property
    def taxonomy(self) -> Taxonomy:
        """The shipped classes with the workspace's own; a new object after any of their files has changed."""
        current = signature(*self._classes)
        if not self._taxonomy or self._taxonomy[0] != current:
            self._taxonomy = current, Taxonomy(self._classes)
        return self._taxonomy[1]

    @property
    def version(self) -> Hashable:
        """Equal to an earlier value only if no entry and no class has changed since."""
        return signature(self.folder, *self._classes), self._stock.signature()

    def entries(self) -> list[Entry]:
        """All entries. The list is shared: do not change it."""
        stock, own = self._stock.index(), self._own_index()
        if not self._merged or self._merged[0] is not stock or self._merged[1] is not own:
            merged = stock.by_key.copy()
            for key in (*self._files.rows, *self._superseded):
                merged.pop(key, None)
            self._merged = stock, own, [*merged.values(), *own.by_key.values()]
        return self._merged[2]

    def __iter__(self) -> Iterator[Entry]:
        return iter(self.entries())

    def __len__(self) -> int:
        return len(self.entries())

    def get(self, key: Key) -> Entry | None:
        """The entry with a lemma and a code, both in their standard spelling."""
        own = self._own_index()
        return own.by_key.get(key) if self._covers(key) else self._stock.index().by_key.get(key)

    def by_lemma(self, *lemmas: str) -> list[Entry]:
        """The entries of one or more fully diacritized lemmas."""
        own, stock = self._own_index().by_lemma, self._stock.index().by_lemma
        return [e for lemma in map(normalize, lemmas) for e in own.get(lemma, []) + self._visible(stock.get(lemma, ()))]

    def by_code(self, code: str) -> list[Entry]:
        """The entries of one class."""
        return self._own_index().by_code.get(code, []) + self._visible(self._stock.index().by_code.get(code, ()))

    def by_root(self, root: str) -> list[Entry]:
        """The entries of a root, typed as كتب, ك ت ب or ك-ت-ب, in the order of a dictionary."""
        root = read_root(root)
        found = self._own_index().by_root.get(root, []) + self._visible(self._stock.index().by_root.get(root, ()))
        branches, others = family(found)
        return [entry for branch in branches for entry in (*branch.verbs, *branch.derived)] + others

    def derived_from(self, base: Entry) -> list[Entry]:
        """The verbal nouns and participles of a verb, or the nisbas of a noun; the commonest first."""
        own, stock = self._own_index().by_base, self._stock.index().by_base
        found = own.get(base.lemma, []) + self._visible(stock.get(base.lemma, ()))
        # قَالَ is two verbs, of قول and of قيل.
        found = [e for e in found if base.pos != "V" or weak_alike(e.root) == weak_alike(base.root or e.root)]
        return sorted(found, key=lambda entry: (bool(entry.status), -(entry.frequency or 0)))

    def propose_root(self, lemma: str, code: str) -> str:
        """The likeliest dictionary root of a word; "" if no known root fits it."""
        paradigm = self.taxonomy.inflect(lemma, code) if "listed" not in code else None
        lemma, code = (paradigm.lemma, paradigm.code) if paradigm else (normalize(lemma), code)
        is_verb = code.startswith("V")
        known = (e.root for e in self.by_lemma(lemma) if e.root and (e.code == code if is_verb else e.pos != "V"))
        return next(known, "") or propose_root(self.taxonomy, lemma, code)

    def search(self, query: str, limit: int = 50) -> list[Entry]:
        """The entries that match a lemma (in either script, with any marks), a root, a gloss or a code; best first."""
        ranked = [(rank - 0.1, entry) for rank, entry in self._own_index().search.matches(query)]
        ranked += (match for match in self._stock.index().search.matches(query) if not self._covers(match[1].key))
        ranked.sort(
            key=lambda match: (
                match[0],
                bool(match[1].status),
                -(match[1].frequency or 0),
                -(match[1].plural_frequency or 0),
            )
        )
        return list({entry.key: entry for _, entry in ranked[: 4 * limit]}.values())[:limit]

    def add(self, *entries: Entry) -> list[Entry]:
        """Commit new entries, all or none, and return them in their standard spelling."""
        with self._changing() as taxonomy:
            new = [self._prepared(entry, taxonomy) for entry in entries]
            self._history.make(self._work([], new))
        return self._as_read(new)

    def replace(self, old: Entry, new: Entry) -> Entry:
        """Correct an entry. A shipped or imported one is overridden in the user's file, where it outlives upgrades."""
        with self._changing() as taxonomy:
            # A rare entry that the user corrects is one that she uses.
            if old.key not in self._files.rows and new.status == old.status:
                new = replace(new, status="")
            new = self._correction(old, new, taxonomy)
            self._history.make(self._work([old], [new]))
        return self._as_read([new])[0]

    def apply(
        self,
        old: Iterable[Entry] = (),
        new: Iterable[Entry] = (),
        *,
        corrected: Iterable[tuple[Entry, Entry]] = (),
        decisions: Sequence[Decision] = (),
        sequel_to: Entry | None = None,
    ) -> None:
        """Remove some entries, add others and correct others as one change, which one ``undo`` takes back.

        The last two arguments are the review queue's; see ``History.make``.
        """
        with self._changing() as taxonomy:
            old, new = list(old), [self._prepared(entry, taxonomy) for entry in new]
            for before, after in corrected:
                old.append(before)
                new.append(self._correction(before, after, taxonomy))
            self._history.make(self._work(old, new)._replace(decisions=decisions), sequel_to)

    def remove(self, *entries: Entry) -> None:
        """Remove entries. For a shipped or imported one the removal is recorded in the user's file."""
        self.apply(entries, ())

    def history(self) -> Steps:
        """Every change made through the workbench, the oldest first: when, what, and the entries old and new."""
        return self._history.steps()

    @property
    def can_undo(self) -> bool:
        return self._history.next_to(UNDO) is not None

    @property
    def can_redo(self) -> bool:
        return self._history.next_to(REDO) is not None

    def undo(self, step: int | None = None) -> list[Entry]:
        """Take back the last change, never another running notebook's, and return the entries that it touched.

        With the number of a step of ``history()``, take back that one, whoever made it.
        """
        with self._changing():
            return self._history.turn(UNDO, step)

    def redo(self, step: int | None = None) -> list[Entry]:
        """Make again the change that was last undone, or a numbered step, and return the entries that it touched."""
        with self._changing():
            return self._history.turn(REDO, step)

    def to_frame(self) -> "pd.DataFrame":
        """One row an entry: its fields, the parts of its code, its plural or imperfect, and the user's own columns."""
        return self.frames.current().frame.copy()

    @cached_property
    def frames(self) -> "Frames":
        """What ``to_frame`` copies from."""
        from workbench.lexicon.frame import Frames

        return Frames(self)

    def check(self) -> list[Problem]:
        """Every row of the classes and the lexicon that cannot be used."""
        taxonomy = self.taxonomy
        problems = [*taxonomy.check(), *self.problems(), *self._stock.usage_problems()]
        for path in self._stock.files():
            problems += read_entries(read_lexicon_table(path), Validator(taxonomy))[1]
        return problems

    def problems(self) -> list[Problem]:
        """The rows of the user's own files that cannot be used. They stay in the files."""
        self._files.refresh(self.taxonomy)
        return list(self._files.problems)

    def subscribe(self, listener: Callable[[], object]) -> None:
        """Call a function after each change made through this object. A method does not keep its object alive."""
        self._listeners.append(
            weakref.WeakMethod(listener)
            if hasattr(listener, "__self__") and hasattr(listener, "__func__")
            else lambda: listener
        )

    def stock(self) -> list[Entry]:
        """The shipped and imported entries, before the user's changes."""
        return list(self._stock.index().by_key.values())

    def reimport(self) -> None:
        """Read the open dictionaries again. The user's corrections and removals are in her own files, and stay."""
        self._stock.reimport()
        self._notify()

    def stock_fingerprint(self) -> str:
        """A digest of ``stock()`` that takes no parsing."""
        return self._stock.fingerprint()

    def own(self) -> tuple[list[Entry], set[Key]]:
        """The user's entries as her files have them, and the keys that she has removed from the stock."""
        self._files.refresh(self.taxonomy)
        rows = self._files.rows
        removed = {key for key, entry in rows.items() if entry.status == REMOVED}
        return [entry for entry in rows.values() if entry.status != REMOVED], removed | (self._superseded - rows.keys())

    def set_usage(self, counts: Mapping[tuple[str, str], float], threshold: float = 10) -> None:
        """Rank the stock by a corpus's counts of (lemma, part of speech), and mark rarer lemmas as unattested."""
        self._stock.set_usage(counts, threshold)
        self._notify()

    def clear_usage(self) -> None:
        """Go back to the dictionaries' frequencies."""
        self._stock.clear_usage()
        self._notify()

    def _own_index(self) -> EntryIndex:
        self._files.refresh(self.taxonomy)
        return self._own.index(self._files.rows, self._stock.index())

    def _as_read(self, entries: list[Entry]) -> list[Entry]:
        own = self._own_index().by_key
        return [own.get(entry.key, entry) for entry in entries]

    def _visible(self, stock: Iterable[Entry]) -> list[Entry]:
        return [entry for entry in stock if not self._covers(entry.key)]

    @property
    def _superseded(self) -> set[Key]:
        """The stock's keys that the user's rows replace under a former key."""
        if self._moved[0] is not self._files.rows:
            rows = self._files.rows
            self._moved = rows, moved.superseded(compress(rows.values(), map(self._heirs, rows)))
        return self._moved[1]

    def _covers(self, key: Key) -> bool:
        """Whether a row of the user's stands in the place of a key."""
        return key in self._files.rows or key in self._superseded

    def _correction(self, old: Entry, new: Entry, taxonomy: Taxonomy) -> Entry:
        """Frequencies that merely came with the old entry stay the stock's business, and so does "unattested"."""
        row = self._files.rows.get(old.key)
        lent: dict[str, Any] = {
            name: getattr(row, name, None) for name in NUMBERS if getattr(new, name) == getattr(old, name)
        }
        if row is None and old.status == new.status == "unattested":
            lent["status"] = ""
        return self._prepared(replace(new, **lent), taxonomy)

    def _prepared(self, entry: Entry, taxonomy: Taxonomy) -> Entry:
        if entry.status == REMOVED:
            raise WorkbenchError("To remove an entry, call remove().")
        return validated(replace(entry, extra={k: v.strip() for k, v in entry.extra.items() if v.strip()}), taxonomy)

    @contextmanager
    def _changing(self) -> Iterator[Taxonomy]:
        self._stock.index()  # a first import must not happen under the lock
        with locked(self.folder / ".lock"):
            taxonomy = self.taxonomy
            self._files.refresh(taxonomy)
            yield taxonomy
        self._notify()

    def _work(self, old: list[Entry], new: list[Entry]) -> Work:
        rows, stock = self._files.rows, self._stock.index().by_key
        old_keys, own = {entry.key for entry in old}, self._own.index(rows, self._stock.index()).by_key
        for entry in old:
            if entry not in ((own.get(entry.key), rows[entry.key]) if entry.key in rows else (stock.get(entry.key),)):
                raise WorkbenchError(
                    f"{entry.lemma} was changed or removed meanwhile. Look it up again; nothing was changed.",
                    arabic=f"تغيّر المدخل {entry.lemma} أو حُذف من مكان آخر. ابحث عنه من جديد؛ لم يُغيَّر شيء.",
                )
        into: dict[Key, Entry] = {}
        for entry in new:
            exists = entry.key in (own if self._covers(entry.key) else stock)
            if entry.key in into or (exists and entry.key not in old_keys):
                raise WorkbenchError(
                    f"{entry.lemma} {entry.code} is already in the lexicon. Edit that entry instead.",
                    arabic=f"المدخل {entry.lemma} موجود في المعجم بهذا الرمز. عدّل ذلك المدخل.",
                )
            into[entry.key] = entry
        for entry in old:
            if entry.key in stock or self._files.is_repeated(entry.key) or moved.superseded([entry]):
                into.setdefault(entry.key, Entry(*entry.key, status=REMOVED))
        out = [rows[key] for key in old_keys | into.keys() if key in rows]
        paths = {entry.file for entry in out if entry.file} or {self.folder / ENTRIES_FILE}
        if len(paths) > 1:
            names = " and ".join(sorted(path.name for path in paths))
            raise WorkbenchError(
                f"This change concerns rows of {names}. Make it for one file at a time.",
                arabic="يمسّ هذا التغيير أكثر من ملف. أجرِه في ملف واحد كل مرة.",
            )
        return Work(Change(paths.pop(), out, list(into.values())), old, new)

    def _notify(self) -> None:
        self._listeners = [reference for reference in self._listeners if reference()]
        for reference in list(self._listeners):
            if listener := reference():
                listener()
