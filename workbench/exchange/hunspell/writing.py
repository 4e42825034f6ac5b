"""A Hunspell dictionary of undiacritized words, whose affix rules are the analyser's clitics."""

import re
from functools import cache, partial
from itertools import chain
from pathlib import Path

from workbench.dictionary.cells import Cell, Cells, Frame, FrameCells, frame_of
from workbench.dictionary.clitics import Writing, read_clitics, written_enclitics, written_proclitics
from workbench.exchange.hunspell.libreoffice import write_extension
from workbench.exchange.hunspell.suggestions import suggestion_rules
from workbench.exchange.selection import Selection, write_lines
from workbench.inflection.form import Form
from workbench.inflection.paradigm import Template
from workbench.script.letters import LETTERS, MARKS, TATWEEL
from workbench.script.normalize import bare

_NEEDS_AFFIX = "1"
#: A spelling that needs a pronoun is listed with this one, which its rules replace.
_PLAIN_PRONOUN = "ه"
_NO_CLITIC = Writing("")

_Clitics = tuple[frozenset[Writing], frozenset[str]]


def targets(path: Path) -> list[Path]:
    """PATH.dic, PATH.aff, and PATH.oxt for LibreOffice."""
    base = re.sub(r"\.(dic|aff|oxt)$", "", path.name)
    return [path.parent / f"{base}.{suffix}" for suffix in ("dic", "aff", "oxt")]


def write_hunspell(selection: Selection, path: Path) -> list[Path]:
    """Hunspell is told to ignore diacritics, so it checks letters only."""
    taxonomy = selection.taxonomy
    cells = Cells(taxonomy)
    cells_of = cache(partial(FrameCells, taxonomy=taxonomy))
    shapes: dict[tuple[Template, Frame], list[tuple[str, Cell]]] = {}
    entries = []
    for entry, paradigm in selection.paradigms():
        frame = frame_of(entry, paradigm.pos)
        if (paradigm.template, frame) not in shapes:
            shapes[paradigm.template, frame] = list(cells_of(frame).of(paradigm.template.forms))
        entries.append(((paradigm.template, frame), paradigm.letters))
    bits = {cell: cells.bit(cell) for pairs in shapes.values() for _, cell in pairs}
    before, after = written_proclitics(read_clitics(taxonomy), cells), written_enclitics(taxonomy, cells)
    allowed = {
        cell: (
            frozenset(writing for writing, readings in before.items() if any(r.mask & bit for r in readings)),
            frozenset(letters for letters, readings in after.items() if any(r.mask & bit for r in readings)),
        )
        for cell, bit in bits.items()
    }
    flags = _Flags()
    templates = {key: flags.template([(text, allowed[cell]) for text, cell in pairs]) for key, pairs in shapes.items()}
    words = {
        f"{text}/{tag}" for key, letters in entries for text, tag, _ in templates[key].fill(list(map(bare, letters)))
    }
    header = [*(f"# {line}" for line in selection.credits), "SET UTF-8", "FLAG num", f"NEEDAFFIX {_NEEDS_AFFIX}"]
    header += ["FULLSTRIP", f"IGNORE {MARKS}{TATWEEL}", f"WORDCHARS {LETTERS}{MARKS}{TATWEEL}"]
    dictionary, affixes, extension = targets(path)
    return [
        write_lines(dictionary, chain([str(len(words))], sorted(words))),
        write_lines(affixes, chain(header, suggestion_rules(selection), flags.rules)),
        write_extension(extension, dictionary, affixes, selection.credits),
    ]


class _Flags:
    """A flag for each set of proclitics and each set of pronouns that some cell allows."""

    def __init__(self) -> None:
        self._flags: dict[frozenset[Writing] | frozenset[str], str] = {}
        self.rules: list[str] = []

    def template(self, forms: list[tuple[str, _Clitics]]) -> Template:
        """The lines of a shape: each word, with its flags as its tag. A line that another implies is left out."""
        words: dict[str, set[_Clitics]] = {}
        for text, clitics in forms:
            words.setdefault(bare(text).replace("+", ""), set()).add(clitics)
        lines = []
        for word, sets in words.items():
            for openings, closings in sets:
                if not any(openings <= o and closings <= c and (openings, closings) != (o, c) for o, c in sets):
                    needs = [] if _NO_CLITIC in openings else [_NEEDS_AFFIX]
                    flags = [*needs, *self._prefix_flag(openings), *self._suffix_flag(closings)]
                    lines.append(Form(word if "" in closings else word + _PLAIN_PRONOUN, ",".join(flags)))
        return Template(tuple(lines))

    def _prefix_flag(self, openings: frozenset[Writing]) -> list[str]:
        rules = []
        for writing in sorted(openings - {_NO_CLITIC}):
            condition = writing.unwritten + (f"[^{writing.not_before}]" if writing.not_before else "")
            rules.append(f"{writing.unwritten or 0} {writing.letters} {condition or '.'}")
        return self._flag("PFX", openings, rules)

    def _suffix_flag(self, closings: frozenset[str]) -> list[str]:
        strip = "0" if "" in closings else _PLAIN_PRONOUN
        return self._flag("SFX", closings, [f"{strip} {letters} ." for letters in sorted(closings - {"", strip})])

    def _flag(self, kind: str, key: frozenset[Writing] | frozenset[str], rules: list[str]) -> list[str]:
        if not rules:
            return []
        if key not in self._flags:
            flag = self._flags[key] = str(len(self._flags) + 2)
            self.rules += ["", f"{kind} {flag} Y {len(rules)}", *(f"{kind} {flag} {rule}" for rule in rules)]
        return [self._flags[key]]
