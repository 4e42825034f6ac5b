"""Merges the sources' verbs and gives each its code."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from workbench.errors import WorkbenchError
from workbench.inflection.taxonomy import Taxonomy
from workbench.inflection.verbs.engine import Choice
from workbench.lexicon.entry import Entry
from workbench.lexicon.sources import joined
from workbench.lexicon.supplement import mazini_verbs
from workbench.lexicon.supplement.records import Rejected, VerbRecord
from workbench.script.translit import to_arabic

_TRANSITIVITIES = ("", "intransitive", "transitive", "ditransitive")


class VerbMerger:
    """Two verbs are one if they have the same perfect and imperfect. The first code given for a verb stays."""

    def __init__(self, taxonomy: Taxonomy, shipped: Iterable[Entry]) -> None:
        self._verbs = verbs = taxonomy.verbs
        self._intransitive = {row["pattern"] for row in taxonomy.table("intransitive_patterns", ["pattern"])}
        self._shipped = {self._forms(verbs.choice(entry.lemma, entry.code)) for entry in shipped if entry.pos == "V"}
        self._entries: dict[tuple[str, str], Entry] = {}
        self._from_roots: dict[tuple[str, str], Choice] = {}
        #: The roots that the sources give for each lemma.
        self.roots: dict[str, list[str]] = defaultdict(list)
        self.rejected: list[Rejected] = []

    @staticmethod
    def _forms(choice: Choice) -> tuple[str, str]:
        return choice.perfect, choice.imperfect

    def read_roots(self, attested: Iterable[tuple[str, str]]) -> None:
        """Read these first: a root tells و from ي where the citation forms do not."""
        for root, pattern in attested:
            try:
                choice = self._verbs.choice(*self._verbs.from_root(root, pattern))
            except WorkbenchError as error:
                self.rejected.append(Rejected(root, pattern, "", "V", str(error), mazini_verbs.SOURCE))
            else:
                self._from_roots.setdefault(self._forms(choice), choice)
                self.roots[choice.perfect].append(root)

    def add_all(self, records: Iterable[VerbRecord]) -> None:
        """A verb is accepted if a class regenerates its perfect and its imperfect, or the imperfect's vowel."""
        for record in records:
            reason = "No class gives this perfect with this imperfect."
            try:
                choices = self._choices(record)
            except WorkbenchError as error:
                choices, reason = [], str(error)
            if not choices:
                forms = to_arabic(record.perfect), to_arabic(next(iter(record.imperfects), ""))
                self.rejected.append(Rejected(*forms, record.gloss, "V", reason, record.source))
            for choice in choices:
                self._merge(self._from_roots.get(self._forms(choice), choice), record)

    def entries(self) -> Iterator[Entry]:
        """All verbs that the shipped lexicon lacks."""
        for forms, choice in self._from_roots.items():
            # A root does not tell whether a hollow verb of this class stays sound, as most do (عَوِرَ).
            doubtful = choice.code.pattern == "3ia" and choice.code.root[1] in "wy" and choice.code.root[2] not in "wy"
            if forms in self._entries or not doubtful:
                self._merge(choice, VerbRecord(choice.perfect, mazini_verbs.SOURCE))
        for forms, entry in self._entries.items():
            entry.passive = {"": "", "intransitive": "impersonal"}.get(entry.transitivity, "yes")
            if forms not in self._shipped:
                yield entry

    def _choices(self, record: VerbRecord) -> list[Choice]:
        if record.imperfects:
            codes = (next(iter(self._verbs.encode(record.perfect, form)), "") for form in record.imperfects)
            choices = [self._verbs.choice(record.perfect, code) for code in dict.fromkeys(codes) if code]
            # Beside يَحْوِي, an unattested يَحْوَى is the passive's stem, listed as if it were active.
            passives = [c for c in choices if c.code.pattern == "3aa" and c.imperfect.endswith("ى")]
            return [c for c in choices if c not in passives or self._forms(c) in self._from_roots] or choices
        fitting = self._verbs.fitting(record.perfect)
        fitting = [c for c in fitting if not c.code.is_form_one or c.code.imperfect_vowel == record.vowel]
        known = (c for c in fitting if self._forms(c) in self._entries or self._forms(c) in self._from_roots)
        return [next(known, fitting[0])] if fitting else []

    def _merge(self, choice: Choice, record: VerbRecord) -> None:
        entry = self._entries.setdefault(self._forms(choice), Entry(choice.perfect, str(choice.code)))
        entry.gloss = "; ".join(dict.fromkeys(filter(None, f"{entry.gloss}; {record.gloss}".split("; "))))
        # Only what a source states is compared, and a verb with one transitive sense takes an object.
        stated = max(entry.transitivity, record.transitivity, key=_TRANSITIVITIES.index)
        entry.transitivity = "intransitive" if choice.code.pattern in self._intransitive else stated
        if record.root:
            self.roots[choice.perfect].insert(0, record.root)
        entry.imperative = max(entry.imperative, record.imperative)
        entry.provenance = joined(entry.provenance, record.source)
