"""Reads the right readings of a text's words, from a table or from CoNLL-U."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from workbench.corpus.readings import PLAIN_STEM
from workbench.errors import FileError, Problem, WorkbenchError
from workbench.files.records import split_lines, whole_number
from workbench.files.table import Row, parse_table
from workbench.files.text import Source, name_of, read_text
from workbench.inflection.tags import labels, parse_tag, tag_features
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.script.folding import folded
from workbench.script.normalize import bare, normalize
from workbench.script.spelling import read_word
from workbench.script.tokens import WORD
from workbench.script.translit import to_arabic

NOUN_OR_ADJECTIVE = frozenset(("N", "A"))
_CONLLU_LINE = re.compile(r"^\d+(?:[-.]\d+)?(?:\t[^\t\r\n]*){9}\r?$", re.MULTILINE)
#: The open classes of Universal Dependencies. Its closed classes do not map one to one, so any of ours will do.
_UD_POS = {"NOUN": "N", "ADJ": "A", "VERB": "V", "PROPN": "NPr"}
#: The last letters of a lemma that a suffix may change.
_CHANGING_END = re.compile("(?:[اآ]ة|[ءةىياأإآ])$")
_HOMONYM_NUMBER = re.compile(r"[_-]?\d+$")


class GoldWord(NamedTuple):
    """``tag`` may be part of a tag, such as "q". A blank field is not checked."""

    word: str
    lemma: str
    pos: str = ""
    tag: str = ""
    code: str = ""
    occurrences: int = 1

    @property
    def gender_number(self) -> str:
        """What the tag says of a word that has no person: "ms", "fp", "q". The tag may be no more than that."""
        if self.tag == "q":
            return self.tag
        tag = parse_tag(self.tag)
        return "" if tag.person else tag.gender_number


class Gold(NamedTuple):
    words: list[GoldWord]
    problems: list[Problem]


def read_gold(source: Source, taxonomy: Taxonomy, name: str = "") -> Gold:
    """CoNLL-U, or a table with the columns word and lemma, and perhaps pos, tag, code and count."""
    text, file = read_text(source), Path(name or name_of(source))
    gold = Gold([], [])
    if _CONLLU_LINE.search(text):
        gold.words.extend(_conllu_words(text, file, _SoundPlurals(taxonomy), gold.problems))
    else:
        table = parse_table(text, file, ("word", "lemma"), ("pos", "tag", "code", "count"))
        gold.problems.extend(table.problems)
        for row in table.rows:
            try:
                gold.words.append(_listed(row))
            except WorkbenchError as error:
                gold.problems.append(Problem(file, row.line, error.message))
    if not gold.words:
        said = tr("{file} has no Arabic word with a lemma.", file=file)
        raise FileError(said + " " + gold.problems[0].text if gold.problems else said)
    return gold


def _listed(row: Row) -> GoldWord:
    pos, tag, count = _UD_POS.get(row.get("pos", ""), row.get("pos", "")), row.get("tag", ""), row.get("count") or "1"
    if pos and pos not in labels("pos"):
        raise WorkbenchError(
            tr("“{pos}” is not a part of speech. Use one of {known}.", pos=pos[:30], known=", ".join(labels("pos")))
        )
    if (occurrences := whole_number(count)) is None:
        raise WorkbenchError(tr("The count “{given}” is not a whole number.", given=count[:30]))
    if tag != "q":
        tag_features(tag)
    word, lemma = (to_arabic(read_word(row[column])) for column in ("word", "lemma"))
    return GoldWord(word, lemma, pos, tag, row.get("code", ""), occurrences)


class _SoundPlurals:
    """Tells sound plurals from broken ones, which Universal Dependencies does not."""

    def __init__(self, taxonomy: Taxonomy) -> None:
        forms = taxonomy.inflect(PLAIN_STEM, "N000-g-uwn-aAt")
        self._suffixes = {
            bare(form.text)[len(bare(PLAIN_STEM)) :]: parse_tag(form.tag).gender_number
            for form in forms
            if parse_tag(form.tag).is_sound_plural
        }

    def tag(self, form: str, lemma: str) -> str:
        """The tag of a plural: "mp" or "fp" if it is its lemma's stem with a suffix, else "q"."""
        stem = folded(_CHANGING_END.sub("", bare(lemma)))
        form, lemma = folded(form), folded(lemma)
        found = (
            tag for suffix, tag in self._suffixes.items() if re.search(f"{re.escape(stem)}[ءئويه]?{suffix}$", form)
        )
        return next(found, "q") if form != lemma else "q"


def _conllu_words(text: str, file: Path, plurals: _SoundPlurals, problems: list[Problem]) -> Iterator[GoldWord]:
    """A token that is split into a host and clitics is one word, with the host's lemma."""
    token, last = "", 0
    parts: list[list[str]] = []
    for number, line in enumerate(split_lines(text), 1):
        fields = line.split("\t")
        if not line.strip() or line.startswith("#"):
            parts, last = [], 0
        elif not _CONLLU_LINE.fullmatch(line) or len(fields[0]) > 20:
            problems.append(
                Problem(file, number, tr("a line of CoNLL-U has a number and nine more fields, between tabs"))
            )
        elif "-" in fields[0]:
            token, last, parts = fields[1], int(fields[0].partition("-")[2]), []
        elif "." not in fields[0]:
            parts.append(fields)
            if int(fields[0]) >= last:
                if word := _host(token if last else fields[1], parts, plurals):
                    yield word
                parts, last = [], 0


def _host(token: str, parts: list[list[str]], plurals: _SoundPlurals) -> GoldWord | None:
    def rank(part: list[str]) -> tuple[bool, bool, int]:
        return part[3] in _UD_POS, part[3] != "PRON" and len(bare(part[1])) > 1, len(bare(part[1]))

    _, form, lemma, upos, _, features, *_ = max(parts, key=rank)
    lemma, pos = normalize(_HOMONYM_NUMBER.sub("", lemma)), _UD_POS.get(upos, "")
    if not (WORD.fullmatch(token) and WORD.fullmatch(lemma)):
        return None
    is_plural = pos in NOUN_OR_ADJECTIVE and "Number=Plur" in features.split("|")
    return GoldWord(normalize(token), lemma, pos, plurals.tag(normalize(form), lemma) if is_plural else "")
