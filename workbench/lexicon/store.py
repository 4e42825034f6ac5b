"""The lexicon of a workspace: the user's own entries and removals over the stock."""

import weakref
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from numbers import Integral
from pathlib import Path
from types import NoneType
from typing import TYPE_CHECKING

from workbench.arguments import list_of, require
from workbench.errors import Problem
from workbench.files.atomic import locked
from workbench.files.signatures import Signature, signature
from workbench.inflection.codes import has_option, part_of_speech
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import Message
from workbench.lexicon import moved
from workbench.lexicon.changes import Changes
from workbench.lexicon.decisions import Decision
from workbench.lexicon.entry import Entry, commonest_first, guid_of
from workbench.lexicon.family import family
from workbench.lexicon.history import REDO, UNDO, History
from workbench.lexicon.index import EntryIndex, Key
from workbench.lexicon.overlay import Overlay, about_doubtful
from workbench.lexicon.own import ENTRIES_FILE, OwnFiles
from workbench.lexicon.rooting import propose_root
from workbench.lexicon.rows import Validator, read_entries
from workbench.lexicon.step import Steps
from workbench.lexicon.stock import Stock, how_to_install
from workbench.resources import SHIPPED
from workbench.script.normalize import normalize
from workbench.script.roots import read_root, weak_alike

if TYPE_CHECKING:
    import pandas as pd

    from workbench.lexicon.columns import Columns

#: In a search: how much better an entry of the user's ranks, and the rank of an entry that has the query as a form.
_OWN_FIRST, _AS_A_FORM = 0.1, 1
#: An entry may match in several ways, so more matches are weighed than results are wanted.
_MATCHES_PER_RESULT = 4


class Lexicon:
    """Every read sees the files as they are now, and every change is on the disk when its method returns."""

    def __init__(self, workspace: Path) -> None:
        self.folder = workspace / "lexicon"
        #: For what can be made again, such as the compiled dictionary.
        self.cache_folder = workspace / ".cache"
        self._classes = SHIPPED / "classes", workspace / "classes"
        self._taxonomy: tuple[Signature, Taxonomy] | None = None
        self._stock = Stock(workspace, lambda: self.taxonomy)
        self._files = OwnFiles(self.folder)
        self._overlay = Overlay(self._stock.index)
        self._merged: tuple[EntryIndex, EntryIndex, list[Entry]] | None = None
        self._columns: Columns | None = None
        self._history = History(self.folder, self._files)
        #: The keys of the entries that a written word is a form of. The workspace, which has the analyser, sets it.
        self.entries_of_form: Callable[[str], Iterable[Key]] = lambda _: ()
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
        """All entries, the user's own last. The list is shared: do not change it.

        >>> verbs = [entry for entry in ws.lexicon.entries() if entry.pos == "V"]
        """
        stock, own = self._stock.index(), self._own_index()
        if not self._merged or self._merged[0] is not stock or self._merged[1] is not own:
            merged = stock.by_key.copy()
            for key in (*own.by_key, *self._overlay.hidden):
                merged.pop(key, None)
            self._merged = stock, own, [*merged.values(), *own.by_key.values()]
        return self._merged[2]

    def __iter__(self) -> Iterator[Entry]:
        return iter(self.entries())

    def __len__(self) -> int:
        return len(self.entries())

    def get(self, key: Key) -> Entry | None:
        """The entry whose ``key`` is a lemma and a code, both in their standard spelling; None if there is none.

        >>> ws.lexicon.get(("كَتَبَ", "V3au-123")).root
        'كتب'
        """
        require(tuple, key=key)
        own = self._own_index().by_key
        if self._overlay.covers(key):
            return own.get(key)
        recoded = next((now for now, row in self._overlay.row_keys.items() if row == key), None)
        return own[recoded] if recoded else self._stock.index().by_key.get(key)

    def follow(self, key: Key) -> Entry | None:
        """The entry that has or once had a lemma and a code, after any recoding by a release or by the user."""
        if entry := self.get(key):
            return entry
        successor = moved.successor(key)
        if successor and (entry := self.get(successor)):
            return entry
        shipped = self._stock.index().by_key.get(successor or key)
        return self._own_index().by_id.get(shipped.guid if shipped else guid_of(key))

    def by_lemma(self, *lemmas: str) -> list[Entry]:
        """The entries of one or more fully diacritized ``lemmas``.

        >>> ws.lexicon.by_lemma("مَدْرَسَة")[0].code
        'N4ap-f-FvEvLvB-FaEaaLiB-1234'
        """
        wanted = map(normalize, list_of(str, "lemmas", lemmas))
        own, stock = self._own_index().by_lemma, self._stock.index().by_lemma
        return [e for lemma in wanted for e in own.get(lemma, []) + self._visible(stock.get(lemma, ()))]

    def by_code(self, code: str) -> list[Entry]:
        """The entries of one class. Its ``code`` must be in full.

        >>> "قَالَ" in [entry.lemma for entry in ws.lexicon.by_code("V3au-1w3")]
        True
        """
        require(str, code=code)
        return self._own_index().by_code.get(code, []) + self._visible(self._stock.index().by_code.get(code, ()))

    def by_root(self, root: str) -> list[Entry]:
        """The entries of a ``root``, typed as كتب, ك ت ب or ك-ت-ب, in the order of a dictionary.

        >>> ws.lexicon.by_root("ك ت ب")[0].lemma
        'كَتَبَ'
        """
        require(str, root=root)
        root = read_root(root)
        found = self._own_index().by_root.get(root, []) + self._visible(self._stock.index().by_root.get(root, ()))
        branches, others = family(found, self.taxonomy)
        return [entry for branch in branches for entry in (*branch.verbs, *branch.derived)] + others

    def derived_from(self, base: Entry) -> list[Entry]:
        """The entries that derive from the entry ``base``, the commonest first: a verb's participles, a noun's nisba.

        >>> "كَاتِب" in [entry.lemma for entry in ws.lexicon.derived_from(ws.lexicon.by_root("كتب")[0])]
        True
        """
        require(Entry, base=base)
        own, stock = self._own_index().by_base, self._stock.index().by_base
        found = own.get(base.lemma, []) + self._visible(stock.get(base.lemma, ()))
        # قَالَ is two verbs, of قول and of قيل.
        found = [e for e in found if base.pos != "V" or weak_alike(e.root) == weak_alike(base.root or e.root)]
        return sorted(found, key=commonest_first)

    def propose_root(self, lemma: str, code: str) -> str:
        """The likeliest dictionary root of a word; "" if no known root fits it."""
        paradigm = None if has_option(code, "listed") else self.taxonomy.inflect(lemma, code)
        lemma, code = (paradigm.lemma, paradigm.code) if paradigm else (normalize(lemma), code)
        is_verb = part_of_speech(code) == "V"
        known = (e.root for e in self.by_lemma(lemma) if e.root and (e.code == code if is_verb else e.pos != "V"))
        return next(known, "") or propose_root(self.taxonomy, lemma, code)

    def search(self, query: str, limit: int = 50) -> list[Entry]:
        """At most ``limit`` entries that match, best first: whole words before parts, and common words before rare
        ones.

        A ``query`` is a word in any form, a lemma in transliteration, a root, a code, or words of a gloss, a definition
        or an example.

        >>> ws.lexicon.search("المدارس")[0].lemma
        'مَدْرَسَة'
        """
        require(str, query=query)
        require(Integral, limit=limit)
        weighed = _MATCHES_PER_RESULT * max(limit, 0)
        ranked = [(rank - _OWN_FIRST, entry) for rank, entry in self._own_index().search.matches(query, weighed)]
        ranked += ((_AS_A_FORM, entry) for entry in filter(None, map(self.get, self.entries_of_form(query.strip()))))
        covered = len(self._overlay.entries) + len(self._overlay.hidden)
        of_stock = self._stock.index().search.matches(query, weighed + covered)
        ranked += ((rank, entry) for rank, entry in of_stock if not self._overlay.covers(entry.key))
        ranked.sort(key=lambda match: (match[0], *commonest_first(match[1]), -(match[1].plural_frequency or 0)))
        return list({entry.key: entry for _, entry in ranked[:weighed]}.values())[:limit]

    def add(self, *entries: Entry) -> list[Entry]:
        """Commit new ``entries``, all or none, and return them in their standard spelling.

        >>> [entry] = ws.lexicon.add(wb.Entry("بُرْقُوش", "FvEvLvvB-FaEaaLiiB-1234", human=False))
        >>> entry.code, entry.human
        ('N400-m-FvEvLvvB-FaEaaLiiB-1234', 'no')
        """
        with self._changing() as changes:
            new = [changes.addition(entry) for entry in list_of(Entry, "entries", entries)]
            self._history.make(changes.work([], new))
        return self._as_read(new)

    def replace(self, old: Entry, new: Entry) -> Entry:
        """Correct the entry ``old`` to ``new``, and return that in its standard spelling.

        A shipped entry is overridden in your own file, where the correction outlives upgrades.

        >>> import dataclasses
        >>> old = ws.lexicon.by_lemma("قَلَم")[0]
        >>> ws.lexicon.replace(old, dataclasses.replace(old, gloss="pen; pencil; reed")).gloss
        'pen; pencil; reed'
        """
        with self._changing() as changes:
            require(Entry, old=old, new=new)
            # A rare entry that the user corrects is one that she uses.
            if old.key not in self._overlay.entries and new.status == old.status:
                new = replace(new, status="")
            new = changes.correction(old, new)
            self._history.make(changes.work([old], [new]))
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
        """Remove the ``old`` entries, add the ``new`` and make the ``corrected`` pairs, as one step of the history.

        ``decisions`` and ``sequel_to`` are the review queue's; see ``History.make``.

        >>> ws.lexicon.apply(old=ws.lexicon.by_lemma("قَلَم"), new=[wb.Entry("بُرْقُوش", "N000-m")])
        """
        with self._changing() as changes:
            old, new = list_of(Entry, "old", old), [changes.addition(entry) for entry in list_of(Entry, "new", new)]
            for before, after in corrected:
                old.append(before)
                new.append(changes.correction(before, after))
            self._history.make(changes.work(old, new)._replace(decisions=decisions), sequel_to)

    def remove(self, *entries: Entry) -> None:
        """Remove ``entries``. For a shipped one the removal is recorded in your own file.

        >>> ws.lexicon.remove(*ws.lexicon.by_lemma("قَلَم"))
        >>> ws.lexicon.by_lemma("قَلَم")
        []
        """
        self.apply(list_of(Entry, "entries", entries), ())

    def history(self, entry: Entry | None = None) -> Steps:
        """Every change made through the workbench, the oldest first: when, what, and the entries old and new.

        With an ``entry``, only the steps that concern it, under any lemma and code that it has had.

        >>> [entry] = ws.lexicon.add(wb.Entry("بُرْقُوش", "FvEvLvvB-FaEaaLiiB-1234"))
        >>> ws.lexicon.history(entry)[-1].new[0].lemma
        'بُرْقُوش'
        """
        require((Entry, NoneType), entry=entry)
        steps = self._history.steps()
        if entry is None:
            return steps

        def concerns(other: Entry) -> bool:
            return entry.guid == other.guid or entry.key in (other.key, moved.successor(other.key))

        return Steps(step for step in steps if any(map(concerns, (*step.old, *step.new))))

    @property
    def can_undo(self) -> bool:
        return self._history.next_to(UNDO) is not None

    @property
    def can_redo(self) -> bool:
        return self._history.next_to(REDO) is not None

    def undo(self, step: int | None = None) -> list[Entry]:
        """Take back the last change, never another running notebook's, and return the entries that it touched.

        With the number of a ``step`` of ``history()``, take back that one, whoever made it.

        >>> [entry] = ws.lexicon.add(wb.Entry("بُرْقُوش", "FvEvLvvB-FaEaaLiiB-1234"))
        >>> [entry.lemma for entry in ws.lexicon.undo()]
        ['بُرْقُوش']
        """
        require((Integral, NoneType), step=step)
        with self._locked():
            return self._history.turn(UNDO, step)

    def redo(self, step: int | None = None) -> list[Entry]:
        """Make again the change that was last undone, or a numbered ``step``, and return the entries that it touched.

        >>> [entry] = ws.lexicon.add(wb.Entry("بُرْقُوش", "FvEvLvvB-FaEaaLiiB-1234"))
        >>> undone = ws.lexicon.undo()
        >>> [entry.lemma for entry in ws.lexicon.redo()]
        ['بُرْقُوش']
        """
        require((Integral, NoneType), step=step)
        with self._locked():
            return self._history.turn(REDO, step)

    def to_frame(self) -> "pd.DataFrame":
        """One row an entry: its fields, the parts of its code, its plural or imperfect, and the user's own columns.

        >>> ws.lexicon.to_frame().query("lemma == 'مَدْرَسَة'")["plural"].iloc[0]
        'مَدَارِس'
        """
        return self.columns().frame.copy()

    def columns(self) -> "Columns":
        """What ``to_frame`` is made from: the same object until an entry or a class changes."""
        from workbench.lexicon.columns import Columns

        if not self._columns or self._columns.version != self.version:
            self._columns = Columns(self, self._columns)
        return self._columns

    def check(self) -> list[Problem]:
        """Every row of the classes and the lexicon that cannot be used. It checks the shipped entries too, which is
        slow.

        >>> for problem in ws.lexicon.check():  # doctest: +SKIP
        ...     print(problem)
        """
        taxonomy = self.taxonomy
        problems = [*taxonomy.check(), *self.problems(), *self._stock.usage_problems()]
        for table in self._stock.tables():
            problems += read_entries(table, Validator(taxonomy))[1]
        return problems

    def problems(self) -> list[Problem]:
        """The rows of the user's own files that cannot be used. They stay in the files.

        >>> ws.lexicon.problems()
        []
        """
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

    @property
    def has_supplement(self) -> bool:
        """Whether the rare words that nobody has read are among the entries."""
        return self._stock.has_supplement

    def set_supplement(self, wanted: bool = True) -> None:
        """Add the rare words of the open dictionaries, or take them out again if they are not ``wanted``.

        Adding needs the ``supplement`` extra.

        >>> ws.lexicon.set_supplement()  # doctest: +SKIP
        """
        self._stock.set_supplement(wanted)
        self._notify()

    def notices(self) -> list[Message]:
        """What an upgrade could not settle alone."""
        found = [about_doubtful(row) for row in self._laid().doubtful()]
        if self._stock.wants_supplement and not self.has_supplement:
            found.append(how_to_install())
        return found

    def reimport(self) -> None:
        """Build the supplement again. The user's corrections and removals are in her own files, and stay."""
        self._stock.reimport()
        self._notify()

    def stock_fingerprint(self) -> str:
        """A digest of ``stock()`` that takes no parsing."""
        return self._stock.fingerprint()

    def own(self) -> tuple[list[Entry], set[Key]]:
        """The user's entries without the stock's frequencies, and the keys that she has removed from the stock."""
        overlay = self._laid()
        return list(overlay.entries.values()), set(overlay.hidden)

    def set_usage(self, counts: Mapping[tuple[str, str], float], threshold: float = 10) -> None:
        """Rank the stock by a corpus's counts of (lemma, part of speech), and mark rarer lemmas as unattested."""
        self._stock.set_usage(counts, threshold)
        self._notify()

    def clear_usage(self) -> None:
        """Go back to the dictionaries' frequencies."""
        self._stock.clear_usage()
        self._notify()

    def _laid(self) -> Overlay:
        self._files.refresh(self.taxonomy)
        self._overlay.update(self._files.rows, self._stock.signature())
        return self._overlay

    def _own_index(self) -> EntryIndex:
        return self._laid().index()

    def _as_read(self, entries: list[Entry]) -> list[Entry]:
        own = self._own_index().by_key
        return [own.get(entry.key, entry) for entry in entries]

    def _visible(self, stock: Iterable[Entry]) -> list[Entry]:
        return [entry for entry in stock if not self._overlay.covers(entry.key)]

    @contextmanager
    def noting_refusal(self) -> Iterator[None]:
        """For work that prepares a change. If it is refused, a later ``undo`` spares the steps of earlier days."""
        try:
            yield
        except Exception:
            self._history.note_refusal()
            raise

    @contextmanager
    def _changing(self) -> Iterator[Changes]:
        with self.noting_refusal(), self._locked():
            yield Changes(self.folder / ENTRIES_FILE, self._files, self._overlay, self._stock.index(), self.taxonomy)

    @contextmanager
    def _locked(self) -> Iterator[None]:
        self._stock.index()  # the supplement must not be built under the lock
        with locked(self.folder / ".lock"):
            self._laid()
            yield
        self._notify()

    def _notify(self) -> None:
        self._listeners = [reference for reference in self._listeners if reference()]
        for reference in list(self._listeners):
            if listener := reference():
                listener()
