"""The one entry point to the statistics."""

from collections.abc import Mapping
from copy import copy
from typing import TYPE_CHECKING

import pandas as pd

from workbench.arguments import require
from workbench.errors import WorkbenchError
from workbench.inflection.tags import labels
from workbench.language import Bilingual, Text, joined, tr
from workbench.lexicon.decisions import Decisions
from workbench.results import as_html, or_why
from workbench.statistics import entropy, mistakes, rarities, tables
from workbench.statistics.census import LIVE, NOBODY, SCOPES, UNKNOWN, WEIGHTS, Census, Selection

if TYPE_CHECKING:
    from workbench.lexicon.store import Lexicon

#: The plural pattern of the paper's Table 1.
FIRST_PLURAL = "FaEaaLiB"
_SCOPE_NAMES = {
    LIVE: tr("live entries"),
    "checked": tr("live entries that somebody has checked"),
    "all": tr("entries (the rare ones included)"),
}
_BROKEN, _VERB = tr("has a broken plural"), tr("is a verb")
_FILTER_NAMES = {"source": tr("source"), "pos": tr("pos"), "gender": tr("gender"), "human": tr("humanness")}


class Statistics:
    """Tables about a lexicon as it is now. Every method counts afresh once the lexicon has changed.

    Only live entries count, unless ``filtered`` widens the scope. A table without rows says why it has none.
    """

    def __init__(self, lexicon: "Lexicon") -> None:
        self._lexicon = lexicon
        #: The census of the latest version, shared with filtered copies.
        self._latest: dict[object, Census] = {}
        self.filters: dict[str, str] = {}
        self.weight = "entries"
        self.scope = LIVE

    def filtered(
        self,
        source: str | None = None,
        pos: str | None = None,
        gender: str | None = None,
        human: bool | str | None = None,
        weight: str = "entries",
        *,
        scope: str = LIVE,
    ) -> "Statistics":
        """The statistics of those entries only that have some ``source``, ``pos``, ``gender`` or value of ``human``.

        ``weight`` is "entries", "frequency" or "plural_frequency". ``scope`` is "live", "checked" (live, and read by a
        language model or the user) or "all".

        >>> ws.statistics().filtered(pos="A", gender="g").plural_patterns().empty
        False
        """
        if isinstance(human, bool):
            human = "yes" if human else "no"
        filters = {"source": source, "pos": pos, "gender": gender, "human": human}
        other = copy(self)
        other.filters = {name: value for name, value in filters.items() if value}
        other.weight, other.scope = weight, scope
        allowed = {
            "pos": tuple(labels("pos")),
            "gender": ("m", "f", "g"),
            "human": ("yes", "no", UNKNOWN),
            "weight": WEIGHTS,
            "scope": SCOPES,
        }
        for name, value in (other.filters | {"weight": weight, "scope": scope}).items():
            if name in allowed and value not in allowed[name]:
                choices = ", ".join(allowed[name])
                raise WorkbenchError(
                    tr("{name} cannot be “{value}”. Use one of {choices}.", name=name, value=value, choices=choices)
                )
        return other

    @property
    def census(self) -> Census:
        version = self._lexicon.version
        if version not in self._latest:
            self._latest.clear()
            self._latest[version] = Census(self._lexicon)
        return self._latest[version]

    @property
    def selection(self) -> Selection:
        census = self.census
        return Selection(census, census.within(self.scope), self.weight).where(**self.filters)

    def counted(self) -> Bilingual:
        """What the tables count, in one sentence."""
        chosen, scope, total = self.selection, _SCOPE_NAMES[self.scope], len(self.census.frame)
        some, broken = len(chosen.frame), len(chosen.broken.frame)
        return tr(
            "Counting {some:,} {scope}{filters}, of {total:,} in the lexicon. {broken:,} have a broken plural.",
            some=some,
            scope=scope,
            filters=_having(self.filters),
            total=total,
            broken=broken,
        )

    def overview(self) -> pd.DataFrame:
        """The numbers of broken-plural entries, patterns, pairs, triples and classes, beside the paper's."""
        return self._or_why(tables.overview(self.selection), _BROKEN)

    def table1(self, plural: str = FIRST_PLURAL) -> pd.DataFrame:
        """The singular patterns of one ``plural`` pattern, split by ending, beside the paper's counts where it has any.

        >>> ws.statistics().table1("FuEaL").singular[0]
        'FvEvL'
        """
        require(str, plural=plural)
        return self._or_why(tables.table1(self.selection, plural), tr("has the plural pattern {plural}", plural=plural))

    def plural_patterns(self) -> pd.DataFrame:
        """The broken-plural patterns, heaviest first."""
        return self._or_why(tables.plural_patterns(self.selection), _BROKEN)

    def singular_by_plural(self) -> pd.DataFrame:
        """Plural patterns in rows, singular patterns in columns."""
        return self._or_why(tables.cross(self.selection.broken, "plural", "singular"), _BROKEN)

    def verb_classes(self) -> pd.DataFrame:
        """Root classes in rows, pattern classes in columns."""
        return self._or_why(tables.cross(self.selection.where(kind="verb"), "root", "verb_pattern"), _VERB)

    def root_alternations(self) -> pd.DataFrame:
        """The root codes of broken plurals."""
        return self._or_why(tables.root_alternations(self.selection), _BROKEN)

    def class_sizes(self, level: str = "classes") -> pd.DataFrame:
        """The sizes of the groups of a ``level``: "plural patterns", "pairs", "triples", "classes" or "verb classes".

        >>> ws.statistics().class_sizes("pairs").entries.is_monotonic_decreasing
        True
        """
        require(str, level=level)
        return self._or_why(tables.class_sizes(self.selection, level), _BROKEN if level in tables.LEVELS else _VERB)

    def tree(self) -> pd.DataFrame:
        """Plural pattern, singular pattern, root code and class: a row for each node, followed by those under it."""
        return self._or_why(tables.tree(self.selection), _BROKEN)

    def predictability(self) -> pd.DataFrame:
        """How well a held-out lemma's plural pattern is predicted, as more of its singular is known."""
        return self._or_why(entropy.predictability(self.selection), tr("has a broken plural that is known to occur"))

    def entropy_by_singular(self) -> pd.DataFrame:
        """The entropy of the plural pattern for each singular pattern and ending."""
        return self._or_why(entropy.entropy_by_singular(self.selection), _BROKEN)

    def likely_mistakes(self) -> pd.DataFrame:
        """The entries that are probably wrong, each with the reason; the user's own first."""
        dismissed = Decisions(self._lexicon.folder).states()
        table, chosen = mistakes.likely_mistakes(self.selection, dismissed), self.selection.frame
        if chosen.empty:
            return or_why(table, self._why_empty(""))
        why = tr(
            "These checks doubt nothing here, which does not mean that every entry is right. They find only "
            "contradictions and very rare codings, and look mainly at your own entries and unread ones: {count:,}.",
            count=(chosen.own | (chosen.checked == NOBODY)).sum(),
        )
        return or_why(table, why)

    def lone_classes(self) -> pd.DataFrame:
        """The entries that are alone in their class."""
        return self._or_why(rarities.lone_classes(self.selection), tr("is alone in its class"))

    def unlike_codes(self) -> pd.DataFrame:
        """The entries coded otherwise than most like words."""
        return self._or_why(rarities.unlike_codes(self.selection), tr("is coded otherwise than like words"))

    def entries(self, **values: object) -> pd.DataFrame:
        """The entries behind a count. The ``values`` are given by the names of the tables' columns.

        >>> "كِتَاب" in ws.statistics().entries(plural="FuEuL", singular="FvEvvL").lemma.tolist()
        True
        """
        return self._or_why(
            tables.listing(self.selection.where(**values).frame, self.census),
            tr("is one{values}", values=_having(values)),
        )

    def _or_why(self, table: pd.DataFrame, lacking: str) -> pd.DataFrame:
        """A table, which if it is empty says that no entry has what is ``lacking``."""
        return table if len(table) else or_why(table, self._why_empty(lacking))

    def _why_empty(self, lacking: str) -> str:
        census, chosen = self.census, len(self.selection.frame)
        if census.frame.empty:
            return tr("The lexicon has no entries yet.")
        if (source := self.filters.get("source")) and source not in census.sources:
            known = ", ".join(census.sources)
            return tr("No entry has the source “{source}”. The sources are {known}.", source=source, known=known)
        what = _SCOPE_NAMES[self.scope] + _having(self.filters)
        if chosen:
            return tr("Of the {what} ({count:,}), none {lacking}.", what=what, count=chosen, lacking=lacking)
        if wider := len(Selection(census, census.frame).where(**self.filters).frame):
            return tr("There are no {what}. With the rare entries there are {count:,}.", what=what, count=wider)
        return tr("There are no {what}.", what=what)

    def __repr__(self) -> str:
        return f"<Statistics: {self.counted().english}>"

    def _repr_html_(self) -> str:
        overview = self.overview()
        if overview.empty:
            return as_html(self.counted().english, overview.attrs["why"])
        return as_html(self.counted().english, overview, "The commonest plural patterns:", self.plural_patterns()[:5])


def _having(values: Mapping[str, object]) -> str:
    parts: list[Text] = [
        tr("{name} “{value}”", name=_FILTER_NAMES.get(name, name), value=value) for name, value in values.items()
    ]
    return tr(" with {conditions}", conditions=joined(parts, tr(" and "))) if parts else ""
