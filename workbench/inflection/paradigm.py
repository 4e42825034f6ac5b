"""Paradigms, and the templates that lemmas of one shape share."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

from workbench.arguments import require
from workbench.inflection.form import Form
from workbench.inflection.grid import grids, grids_as_html, grids_as_text
from workbench.inflection.tags import describe_tag

if TYPE_CHECKING:
    import pandas as pd


#: Private-use characters. In a template, ``SLOTS[i]`` stands for item i of the paradigm's ``letters``: a root letter
#: of a verb, or the beginning of a noun's stem.
SLOTS = "".join(map(chr, range(0xE000, 0xE080)))


def fill_slots(text: str, letters: Sequence[str]) -> str:
    """A text of a template with a paradigm's letters in its slots."""
    for slot, letter in zip(SLOTS, letters, strict=False):
        text = text.replace(slot, letter)
    return text


@dataclass(frozen=True, eq=False)
class Template:
    """The forms of all lemmas of one shape, in Arabic script, with ``SLOTS`` in place of their own letters.

    Engines cache templates, so that lemmas of one shape share the same object.
    """

    forms: tuple[Form, ...]

    @cached_property
    def _columns(self) -> tuple[str, list[str], list[str]]:
        forms = self.forms
        return " ".join(form.text for form in forms), [form.tag for form in forms], [form.variant for form in forms]

    @cached_property
    def _subsets(self) -> dict[Callable[[Form], bool], "Template"]:
        return {}

    def fill(self, letters: Sequence[str]) -> tuple[Form, ...]:
        """The forms with ``letters`` in their slots."""
        if not letters:
            return self.forms  # also for a term, whose forms have spaces in them
        texts, tags, variants = self._columns
        texts = fill_slots(texts, letters)
        new = tuple.__new__
        return tuple([new(Form, fields) for fields in zip(texts.split(" "), tags, variants, strict=False)])

    def where(self, keep: Callable[[Form], bool]) -> "Template":
        """The template of the forms that pass a test; the same object for the same function."""
        if keep not in self._subsets:
            self._subsets[keep] = Template(tuple(filter(keep, self.forms)))
        return self._subsets[keep]


@dataclass(unsafe_hash=True, repr=False)  # a frozen one takes four times as long to make
class Paradigm:
    """All the forms of a lemma. Forms with one tag and variant are accepted alternatives, the usual one first.

    ``derived`` holds a verb's participles and verbal noun: they are shown with it but are not its inflected forms.
    Treat a paradigm as read-only.
    """

    lemma: str
    code: str
    pos: str
    template: Template
    letters: Sequence[str] = ""
    derived: tuple[Form, ...] = ()

    @cached_property
    def forms(self) -> tuple[Form, ...]:
        return self.template.fill(self.letters)

    def __iter__(self) -> Iterator[Form]:
        return iter(self.forms)

    def __len__(self) -> int:
        return len(self.template.forms)

    def cell(self, tag: str, *, before_pronoun: bool = False) -> list[str]:
        """The spellings of the cell with a ``tag``, the usual one first; none if the lemma lacks the cell.

        With ``before_pronoun``, they are those that an attached pronoun follows.

        >>> wb.inflect("مَدْرَسَة", "FvEvLvB-FaEaaLiB-1234").cell("fsaN", before_pronoun=True)
        ['مَدْرَسَتُ']
        """
        require(str, tag=tag)
        other = "nopro" if before_pronoun else "pro"
        return [form.text for form in self.forms if form.tag == tag and form.variant != other]

    def where(self, keep: Callable[[Form], bool]) -> "Paradigm":
        """The paradigm of the forms that pass the test ``keep``, which may ask about their tag or variant.

        >>> len(wb.inflect("كَتَبَ", "V3au-123").where(lambda form: form.tag == "aP3ms"))
        1
        """
        require(Callable, keep=keep)  # type: ignore[arg-type]
        return replace(self, template=self.template.where(keep))

    def to_frame(self) -> "pd.DataFrame":
        """One row a form: text, tag, variant and the tag in plain words.

        >>> wb.inflect("كَتَبَ", "V3au-123").to_frame().columns.tolist()
        ['text', 'tag', 'variant', 'description']
        """
        import pandas as pd

        rows = [(*form, describe_tag(form.tag).english) for form in self.forms]
        return pd.DataFrame(rows, columns=[*Form._fields, "description"])

    def __repr__(self) -> str:
        return f"{self.lemma}  {self.code}\n{grids_as_text(grids(self.forms + self.derived))}"

    def _repr_html_(self) -> str:
        return grids_as_html(grids(self.forms + self.derived), f"{self.lemma} {self.code}")
