"""Unitex dictionaries: DELAS (``lemma,$CODE+feature/gloss``) and DELAF (``form,lemma.POS+feature:tag:tag``)."""

import re
from collections.abc import Iterator
from pathlib import Path

from workbench.errors import Problem
from workbench.exchange.contents import cells
from workbench.exchange.selection import Selection, write_lines
from workbench.files.limits import LONGEST_ROW
from workbench.files.records import split_lines
from workbench.files.table import Row
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.script.letters import FATHATAN, SHADDA
from workbench.script.normalize import bare

_HUMAN = {"yes": "Hum", "no": "NonHum"}
_SPECIAL_IN_WORDS = re.compile(r"[\\,.=/]")
_SPECIAL_IN_CODES = re.compile(r"[\\+:/=]")
_VOWEL_THEN_SHADDA = re.compile(f"([\u064b-\u0650]){SHADDA}")
_TANWIN_THEN_ALEF = re.compile(f"{FATHATAN}([اى])")
_LINE = re.compile(r"(?P<lemma>(?:\\.|[^\\,/])+),\s*(?P<codes>(?:\\.|[^\\/])+)(?:/(?P<gloss>.*))?")
_FEATURE = re.compile(r"(?:\\.|[^\\+])+")
_NAME_AND_VALUE = re.compile(r"((?:\\.|[^\\=])+)=(.*)")
_ESCAPED = re.compile(r"\\(.)")
#: What the beginning of a DELAS line looks like.
DELAS_LINE = re.compile(r"^[^,/\n]+,\s*\\?\$\w", re.MULTILINE)


def _word(text: str) -> str:
    """Unitex wants the shadda before its vowel, and finds a bare word only if final tanwin follows the alef."""
    text = _VOWEL_THEN_SHADDA.sub(SHADDA + r"\1", text) if SHADDA in text else text
    return _TANWIN_THEN_ALEF.sub(r"\1" + FATHATAN, text) if FATHATAN in text else text


def _escaped(text: str, special: re.Pattern[str] = _SPECIAL_IN_CODES) -> str:
    return special.sub(r"\\\g<0>", text.replace("\n", " "))


def _write(path: Path, selection: Selection, lines: Iterator[str]) -> list[Path]:
    """A comment line crashes MultiFlex."""
    return selection.with_credits_beside(write_lines(path, lines, "utf-16-le", "\r\n"))


def write_delas(selection: Selection, path: Path) -> list[Path]:
    """One line an entry. Fields other than the gloss are features, so that nothing is lost in a round trip."""
    return _write(path, selection, map(_delas_line, selection.entries))


def _delas_line(entry: Entry) -> str:
    row = cells(entry)
    features = [_HUMAN[entry.human]] if entry.human else []
    others = (item for item in row.items() if item[0] not in ("lemma", "code", "gloss", "human"))
    features += (f"{_escaped(column)}={_escaped(value)}" for column, value in others)
    gloss = "/" + entry.gloss.replace("\n", " ") if entry.gloss else ""
    return f"{_escaped(_word(entry.lemma), _SPECIAL_IN_WORDS)},${'+'.join([_escaped(entry.code), *features])}{gloss}"


def write_delaf(selection: Selection, path: Path) -> list[Path]:
    """One line for each spelling of an entry, with all its tags.

    Unitex matches keys letter for letter and knows no clitics, so bare keys have the article and no marks.
    """

    def lines() -> Iterator[str]:
        for entry, paradigm in selection.paradigms():
            tags: dict[tuple[str, str], list[str]] = {}
            for text, tag, variant in selection.words(paradigm) if selection.bare else paradigm:
                its_tags = tags.setdefault((bare(text), "") if selection.bare else (text, variant), [])
                if tag and tag not in its_tags:
                    its_tags.append(tag)
            lemma = _word(entry.lemma)
            for (text, variant), its_tags in tags.items():
                codes = "+".join(filter(None, (paradigm.pos, _HUMAN.get(entry.human), variant)))
                yield ":".join([f"{_word(text)},{lemma}.{codes}", *its_tags])

    return _write(path, selection, lines())


def parse_delas(text: str, file: Path) -> tuple[list[Row], list[Problem]]:
    """DELAS lines as lexicon rows. Spaces around the parts are allowed, as the papers print them."""
    rows, problems = [], []
    for number, line in enumerate(map(str.strip, split_lines(text, file)), 1):
        if not line or line.startswith("/"):
            continue
        match = _LINE.fullmatch(line) if len(line) <= LONGEST_ROW else None
        parts = _FEATURE.findall(match["codes"]) if match else []
        if not match or not parts:
            problems.append(Problem(file, number, tr("a DELAS line reads lemma,$CODE, then perhaps /gloss")))
            continue
        row, unknown = Row(), []
        for feature in parts[1:]:
            if named := _NAME_AND_VALUE.fullmatch(feature):
                row[_plain(named[1])] = _plain(named[2])
            elif human := [value for value, name in _HUMAN.items() if name == feature.strip()]:
                row["human"] = human[0]
            else:
                unknown.append(_plain(feature))
        if unknown:
            row["unitex"] = "+".join(unknown)
        row.update(lemma=_plain(match["lemma"]), code=_plain(parts[0]), gloss=(match["gloss"] or "").strip())
        row.file, row.line = file, number
        rows.append(row)
    return rows, problems


def _plain(text: str) -> str:
    return _ESCAPED.sub(r"\1", text).strip()
