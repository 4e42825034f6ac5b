"""Matrix paradigms: the cells of a paradigm against the pronouns that may be attached to them."""

from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from itertools import starmap
from typing import TYPE_CHECKING

from workbench.arguments import require
from workbench.elements import Html, el, lines, result
from workbench.errors import WorkbenchError
from workbench.inflection.codes import NOMINAL, part_of_speech
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.pronouns import Pronoun, PronounClass, final_long_vowel, join
from workbench.inflection.tags import Tag, describe_tag, parse_tag
from workbench.inflection.taxonomy import Taxonomy, shipped_taxonomy
from workbench.language import Bilingual, tr
from workbench.script.letters import TATWEEL
from workbench.script.translit import to_arabic

if TYPE_CHECKING:
    import pandas as pd

#: A column of a matrix: no pronoun, one, or two.
Column = tuple[Pronoun, ...]
_TRANSITIVITY = ("", "intransitive", "transitive", "ditransitive")
_CELL_STYLE = "text-align:center;white-space:nowrap;font:1.4em/1.7 Amiri,serif"


@dataclass(frozen=True, repr=False)
class Matrix:
    """For each tag and each column of pronouns, the spellings of the word; none where the combination is invalid."""

    lemma: str
    code: str
    pronoun_class: str
    label: Bilingual
    columns: tuple[Column, ...]
    rows: dict[str, list[list[str]]]

    def cell(self, tag: str, *persons: str) -> list[str]:
        """The spellings of a form with the pronouns of these persons, the usual one first."""
        names = [_name(column) for column in self.columns]
        if tag not in self.rows or "+".join(persons) not in names:
            raise WorkbenchError(
                tr(
                    "The matrix of {lemma} has no cell {cell}. Its rows are tags like {rows}, and its columns are "
                    "{columns}.",
                    lemma=self.lemma,
                    cell=" ".join([tag, *persons]),
                    rows=next(iter(self.rows)),
                    columns=", ".join(filter(None, names)),
                )
            )
        return self.rows[tag][names.index("+".join(persons))]

    def select(self, mask: str) -> "Matrix":
        """The rows whose tags fit a mask such as ``aP*`` or ``aI*J``."""
        rows = {tag: row for tag, row in self.rows.items() if fnmatchcase(tag, mask)}
        if not rows:
            raise WorkbenchError(
                tr(
                    "No tag of {lemma} fits “{mask}”. Try {rows}*.",
                    lemma=self.lemma,
                    mask=mask,
                    rows=next(iter(self.rows))[:2],
                )
            )
        return replace(self, rows=rows)

    def to_frame(self) -> "pd.DataFrame":
        """A row for each tag and a column for each pronoun. Invalid cells are empty."""
        import pandas as pd

        texts = [[" / ".join(cell) for cell in row] for row in self.rows.values()]
        names = [_name(column) or "alone" for column in self.columns]
        return pd.DataFrame(texts, index=pd.Index(list(self.rows), name="tag"), columns=names)

    def _title(self) -> str:
        return f"{self.code}, class {self.pronoun_class}: {self.label.english}"

    def __repr__(self) -> str:
        rows = [f"{tag}: {' | '.join(cell[0] if cell else '–' for cell in row)}" for tag, row in self.rows.items()]
        head = " | ".join(_name(column) or "alone" for column in self.columns)
        return "\n".join([f"{self.lemma}  {self._title()}", f"tag: {head}", *rows])

    def _repr_html_(self) -> str:
        verb = part_of_speech(self.code) == "V"
        head = (
            el("th", lines([suffixes(column, verb=verb), el("small", _name(column))]), style=_CELL_STYLE)
            for column in self.columns
        )
        table = el("table", el("thead", el("tr", el("th"), head)), el("tbody", starmap(_html_row, self.rows.items())))
        caption = el("p", el("bdi", self.lemma, lang="ar"), " ", self._title())
        return result(caption, el("div", table, dir="rtl", lang="ar", style="overflow-x:auto"))


def _html_row(tag: str, cells: list[list[str]]) -> Html:
    heading = el("th", tag, title=" – ".join(describe_tag(tag)))
    return el("tr", heading, (el("td", lines(cell) or "–", style=_CELL_STYLE) for cell in cells))


def _name(column: Column) -> str:
    return "+".join(pronoun.person for pronoun in column)


def suffixes(column: Column, *, verb: bool) -> str:
    """The pronouns of a column, as its heading shows them."""
    return " ".join(TATWEEL + to_arabic(pronoun.suffix(verb=verb)) for pronoun in column)


def matrix(
    word: Paradigm, pronouns: str = "", transitivity: str = "", *, objects: int = 1, taxonomy: Taxonomy | None = None
) -> Matrix:
    """The forms of a ``word``, which is a paradigm, against the pronouns that can be attached to them.

    ``pronouns`` and ``transitivity`` are those of its entry; a blank class takes any pronoun. With ``objects=2`` the
    columns are the pairs of pronouns that a ditransitive verb takes. ``taxonomy`` is for classes of your own.

    >>> matrix(wb.inflect("كتب", "V3au-123"), "C").cell("aP2mp", "3ms")
    ['كَتَبْتُمُوهُ']
    """
    require(Paradigm, word=word)
    taxonomy = taxonomy or shipped_taxonomy()
    name, chosen = _pronoun_class(word, pronouns, transitivity, taxonomy)
    if objects != 1 and (objects != 2 or word.pos != "V" or transitivity not in ("", "ditransitive")):
        raise WorkbenchError(
            tr(
                "{lemma} cannot carry {objects} pronouns. Only a ditransitive verb takes two.",
                lemma=word.lemma,
                objects=objects,
            )
        )
    transitivity = "ditransitive" if objects == 2 else transitivity
    attached = taxonomy.pronouns.pairs() if objects == 2 else [(pronoun,) for pronoun in taxonomy.pronouns.all]
    columns: tuple[Column, ...] = ((), *attached)
    rows = {}
    for tag in dict.fromkeys(form.tag for form in word):
        if word.pos == "V" or parse_tag(tag).is_construct:
            hosts, long_vowel = word.cell(tag, before_pronoun=True), final_long_vowel(tag, word.code)
            taken = taxonomy.pronouns.taken(word.pos, tag, name, transitivity)
            rows[tag] = [
                _spell(hosts if column else word.cell(tag), column, word.pos, long_vowel)
                if _is_valid(parse_tag(tag), column, chosen, taken)
                else []
                for column in columns
            ]
    if not rows:
        raise WorkbenchError(
            tr("{lemma} has no construct state, so it takes no pronoun. Choose another word.", lemma=word.lemma)
        )
    return Matrix(word.lemma, word.code, name, chosen.label, columns, rows)


def _spell(hosts: list[str], column: Column, pos: str, long_vowel: str) -> list[str]:
    return list(dict.fromkeys("".join(join(host, column, verb=pos == "V", long_vowel=long_vowel)) for host in hosts))


def _pronoun_class(word: Paradigm, name: str, transitivity: str, taxonomy: Taxonomy) -> tuple[str, PronounClass]:
    if word.pos not in (*NOMINAL, "V"):
        raise WorkbenchError(
            tr("{lemma} is a function word. Matrix paradigms are for nouns, adjectives and verbs.", lemma=word.lemma)
        )
    if transitivity not in _TRANSITIVITY:
        raise WorkbenchError(
            tr(
                "The transitivity “{transitivity}” is unknown. Use {values}.",
                transitivity=transitivity,
                values=", ".join(_TRANSITIVITY[1:]),
            )
        )
    classes = taxonomy.pronouns.classes(word.pos)
    name = name.upper() or ("A" if transitivity == "intransitive" else "B")
    if name not in classes:
        raise WorkbenchError(
            tr(
                "{lemma} cannot have the pronoun class “{name}”. Use one of {classes}.",
                lemma=word.lemma,
                name=name,
                classes=", ".join(classes),
            )
        )
    return name, classes[name]


def _is_valid(tag: Tag, column: Column, chosen: PronounClass, taken: str) -> bool:
    if len(column) > {"": 0, "two": 2}.get(taken, 1):
        return False
    if column and chosen.takes == "nonhuman" and not column[-1].nonhuman:
        return False
    if not tag.tense:
        return True
    if tag.person != "3" and any(pronoun.tag.person == tag.person for pronoun in column):
        return False  # "I saw myself" takes نَفْس, not a suffix
    return tag.is_passive or not chosen.subjects or tag.subject in chosen.subjects
