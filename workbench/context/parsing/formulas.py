"""The roles and the classroom formulas: classes/parsing_roles.csv and classes/parsing_formulas.csv."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from workbench.context.conditions import Conditions, names_in, places
from workbench.context.parsing.words import FACTS, NEIGHBOURS
from workbench.context.traits import CASES
from workbench.files.table import Row
from workbench.inflection.tables import ClassTables, label
from workbench.language import Label, as_label, tr
from workbench.script.normalize import normalize

#: What a formula can name besides the parts of the table.
_VALUES = frozenset(("role", "head", "before", "governor", "piece"))
_SLOT = re.compile(r"\{([a-z-]+)\}")
#: A lemma, a clitic or pronoun after +, or a role after role-.
_LITERAL = re.compile(r"[\u0621-\u0670]+|\+\S+|role-\S+")
_LOOSE_SPACE = re.compile(r" +(?=[ ,،;])")
#: A formula that names itself would never end.
_DEEPEST = 6


class Formula(NamedTuple):
    """A row of either table. ``case`` is the one that a role calls for, if it does not follow another word's."""

    role: str
    case: str
    label: Label


class _Rows:
    def __init__(self, rows: list[Row]) -> None:
        self._formulas = [Formula(row.get("role", ""), row.get("case", ""), as_label(label(row))) for row in rows]
        self._conditions = Conditions([[normalize(row["when"]) for row in rows]])

    def fitting(self, facts: Iterable[str]) -> Iterator[Formula]:
        return (self._formulas[place] for place in places(self._conditions.holding(facts)[0]))


class Formulas:
    """The first row that fits a word is used. Rows that cannot be used are left out, and reported to the tables."""

    def __init__(self, tables: ClassTables, traits: Iterable[str], links: Iterable[str]) -> None:
        self._tables = tables
        self._known = {*traits, *FACTS, *(f"{side}-{link}" for link in links for side in ("as", "has"))}
        roles = list(tables.checked("parsing_roles", ["when"], role=".*", case="|".join(["", *CASES])))
        rows = list(tables.checked("parsing_formulas", ["part", "when"], part="[a-z-]+"))
        slots = _VALUES | {row["part"] for row in rows}
        self._roles = _Rows([row for row in roles if self._is_usable(row, _VALUES - {"role"})])
        rows = [row for row in rows if self._is_usable(row, slots)]
        self._parts = {part: _Rows([row for row in rows if row["part"] == part]) for part in slots - _VALUES}

    def _is_usable(self, row: Row, slots: frozenset[str]) -> bool:
        for name in names_in(row["when"]):
            neighbour, _, fact = name.rpartition(":")
            if neighbour not in ("", *NEIGHBOURS) or not (fact in self._known or _LITERAL.fullmatch(fact)):
                self._tables.report(
                    row, tr("“{name}” is not a known name; compare the shipped rows", name=name), "when"
                )
                return False
        for column in "arabic", "english":
            if strange := set(_SLOT.findall(row.get(column, ""))) - slots:
                self._tables.report(row, tr("“{name}” is no part of a formula", name=min(strange)), column)
                return False
        return True

    def role(self, facts: Iterable[str], shown_case: str) -> Formula | None:
        """The role of a word. One that calls for another case than the word shows is passed over."""
        fitting = self._roles.fitting(facts)
        found = next((role for role in fitting if not shown_case or role.case in ("", shown_case)), None)
        return found if found and found.role else None

    def first(self, part: str, facts: Iterable[str]) -> Formula:
        """The row of a part that fits a word; an empty one if none does."""
        nothing = Formula("", "", Label("", ""))
        return next(self._parts[part].fitting(facts), nothing) if part in self._parts else nothing

    def filled(self, template: Label, facts: set[str], values: Mapping[str, Label]) -> Label:
        """A formula with each {part} replaced by its own row, and each of the ``values`` by its text."""

        def fill(text: str, side: int, depth: int) -> str:
            def replacement(slot: re.Match[str]) -> str:
                inner = values.get(slot[1]) or self.first(slot[1], facts).label
                return fill(inner[side], side, depth + 1) if depth < _DEEPEST else ""

            return _SLOT.sub(replacement, text)

        return Label(*(_LOOSE_SPACE.sub("", fill(text, side, 0)) for side, text in enumerate(template)))
