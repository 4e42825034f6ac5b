"""How a form comes about, step by step."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from typing import NamedTuple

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
        return tuple(Step(kind, result, reason.english) for kind, result, reason in self.moves)

    def __repr__(self) -> str:
        return "\n".join([f"{self.form}  {self.tag}", *(f"{s.kind}: {s.result}  {s.reason}" for s in self.steps)])

    def _repr_html_(self) -> str:
        rows = "".join(
            f'<tr><th>{step.kind}</th><td dir="rtl" lang="ar" style="font-size:1.5em">{escape(step.result)}</td>'
            f'<td style="text-align:left">{escape(step.reason.english)}</td>'
            f'<td dir="rtl" lang="ar">{escape(step.reason.arabic)}</td></tr>'
            for step in self.moves
        )
        return f'<table class="tex2jax_ignore mathjax_ignore">{rows}</table>'
