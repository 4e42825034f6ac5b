"""How a form comes about, step by step."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from workbench.elements import Html, el, result, table_of
from workbench.language import Bilingual


class Step(NamedTuple):
    """One step: its kind ("root", "stem", "prefix", "suffix" or "spelling"), the word after it, and the reason."""

    kind: str
    result: str
    reason: str


class Move(NamedTuple):
    """A step with its reason in both languages."""

    kind: str
    result: str
    reason: Bilingual


@dataclass(frozen=True, repr=False)
class Explanation:
    """The steps from a lemma to one of its forms."""

    form: str
    tag: str
    moves: Sequence[Move]

    @property
    def steps(self) -> tuple[Step, ...]:
        """The steps, with their reasons in English."""
        return tuple(Step(move.kind, move.result, move.reason.english) for move in self.moves)

    def __repr__(self) -> str:
        return "\n".join([f"{self.form}  {self.tag}", *(f"{s.kind}: {s.result}  {s.reason}" for s in self.steps)])

    def _repr_html_(self) -> str:
        return result(table_of(map(_row, self.moves)))


def _row(move: Move) -> Html:
    return el(
        "tr",
        el("th", move.kind),
        el("td", move.result, dir="rtl", lang="ar", style="font-size:1.5em"),
        el("td", move.reason.english, style="text-align:left"),
        el("td", move.reason.arabic, dir="rtl", lang="ar"),
    )
