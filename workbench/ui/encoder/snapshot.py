"""The lexicon as it was a moment ago. A Lexicon looks at its files on every read, and a drawing reads it very often."""

from collections.abc import Hashable
from contextlib import suppress

from workbench.encoding.coder import Coder
from workbench.errors import WorkbenchError
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import Key
from workbench.lexicon.store import Lexicon

#: With more changed lemmas than this, indexing everything again is quicker than asking for each.
_FEW = 50


class Snapshot:
    """Offers what a Coder reads of a lexicon, and looks at the files only in ``update``."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self.taxonomy = lexicon.taxonomy
        self.version: Hashable = None
        self._stock = ""
        self._own: set[Entry] = set()
        self._removed: set[Key] = set()
        self._by_lemma: dict[str, list[Entry]] | None = None
        self._roots: dict[tuple[str, str], str] = {}
        self.coder = Coder(self)

    def update(self) -> None:
        lexicon = self._lexicon
        if (version := lexicon.version) == self.version:
            return
        stock, (own, removed) = lexicon.stock_fingerprint(), lexicon.own()
        changed = {entry.lemma for entry in self._own ^ set(own)} | {lemma for lemma, _ in self._removed ^ removed}
        if self._by_lemma is None or stock != self._stock or len(changed) > _FEW:
            self._by_lemma = None
        else:
            self._by_lemma.update({lemma: lexicon.by_lemma(lemma) for lemma in changed})
        self.version, self.taxonomy = version, lexicon.taxonomy
        self._stock, self._own, self._removed, self._roots = stock, set(own), removed, {}

    def root_of(self, lemma: str, code: str) -> str:
        """The dictionary root that the lexicon proposes for a word; "" if it has none."""
        if (lemma, code) not in self._roots:
            self._roots[lemma, code] = ""
            with suppress(WorkbenchError):
                root = self._lexicon.propose_root(lemma, code)
                # A new word with a broken plural has a root, even if no other word shares it.
                if not root and "-Fv" in code and not self.by_lemma(lemma):
                    root = next((fit.root for fit in self.taxonomy.roots.fits(lemma) if not fit.changes), "")
                self._roots[lemma, code] = root
        return self._roots[lemma, code]

    def entries(self) -> list[Entry]:
        return self._lexicon.entries()

    def by_lemma(self, *lemmas: str) -> list[Entry]:
        if self._by_lemma is None:
            self._by_lemma = {}
            for entry in self.entries():
                self._by_lemma.setdefault(entry.lemma, []).append(entry)
        return [entry for lemma in lemmas for entry in self._by_lemma.get(lemma, ())]
