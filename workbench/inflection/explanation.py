"""How a form comes about, step by step."""

from dataclasses import dataclass
from html import escape
from typing import NamedTuple


class Step(NamedTuple):
    """One step: its kind ("root", "stem", "prefix", "suffix" or "spelling"), the word after it, and the reason."""

    kind: str
    result: str
    reason: str


@dataclass(frozen=True, repr=False)
class Explanation:
    """The steps from a lemma to one of its forms."""

    form: str
    tag: str
    steps: tuple[Step, ...]

    def __repr__(self) -> str:
        return "\n".join([f"{self.form}  {self.tag}", *(f"{s.kind}: {s.result}  {s.reason}" for s in self.steps)])

    def _repr_html_(self) -> str:
        rows = "".join(
            f'<tr><th>{step.kind}</th><td dir="rtl" lang="ar" style="font-size:1.5em">{escape(step.result)}</td>'
            f'<td style="text-align:left">{escape(step.reason)}</td></tr>'
            for step in self.steps
        )
        return f'<table class="tex2jax_ignore mathjax_ignore">{rows}</table>'
