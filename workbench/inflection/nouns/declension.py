"""Builds a noun's stems and adds the suffixes of number, state and case."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from itertools import chain
from typing import NamedTuple

from workbench.errors import CodeError
from workbench.inflection.form import Form
from workbench.inflection.nouns.citation import read_citation
from workbench.inflection.nouns.code import NounCode
from workbench.inflection.nouns.plural import Derivation, Plurals
from workbench.inflection.nouns.shapes import fill, matcher
from workbench.inflection.nouns.tables import MIDDLE_VOWEL, NounTables, Suffixes
from workbench.inflection.paradigm import SLOTS, Template
from workbench.language import tr
from workbench.script.flat import flatten, unflatten
from workbench.script.hamza import HAMZA, seat, spellings, unseat
from workbench.script.letters import LATIN_HAMZAS, LATIN_MARKS
from workbench.script.translit import to_arabic

#: The suffix of each sound plural, as it ends a plural cited without its case.
SOUND = {"feminine plural": "aAt", "masculine plural": "uwn"}
STEM_ROLES = ("plural", "feminine", "sound", "variant")

_DUAL = "aAn"
#: The states of a name with each option. Any other name is indefinite in form, or construct.
_STATES_OF_NAMES = {"al": "iDa", "inv": "i", "def": "a"}
_OPEN_END = re.compile("G?(?:aA|iy|uw)?$")
_LAST_HAMZA = re.compile(f"[{LATIN_HAMZAS}C](?=G?$|G?a[AY]$|G?iy$|(?<=C)$)")
#: Stems come masked, so the same few thousand recur.
_REMEMBERED = 1 << 14


class Part(NamedTuple):
    """The nine cells of one gender and number: a stem, less the end that its suffixes replace."""

    number: str
    head: str
    suffixes: Suffixes
    states: str
    reason: str
    #: Other accepted heads, which take the same suffixes.
    others: tuple[str, ...] = ()

    def spell(self, suffix: str, *, before_pronoun: bool = False) -> tuple[str, ...]:
        """The transliterated spellings with one suffix."""
        return spellings(f"{self.head}+{suffix}", before_pronoun=before_pronoun)

    @property
    def citation(self) -> str:
        """The stem as dictionaries cite it, without case ending, transliterated."""
        suffixes = self.suffixes
        if suffixes.declension not in SOUND:
            return self.spell(suffixes.ends)[0]
        return self.spell(suffixes.cells["iN"][:-1] if "iN" in suffixes.cells else suffixes.cells["aN"])[0]


class Declension:
    """Turns a lemma and its code into parts, and parts into a template."""

    def __init__(self, tables: NounTables, plurals: Plurals) -> None:
        self._tables, self._plurals = tables, plurals
        self._templates: dict[tuple[Part, ...], Template] = {}
        self._forms = cache(lambda part: tuple(_forms(part)))

    def parts(
        self, lemma: str, code: NounCode, derivation: Derivation | None, listed: Mapping[str, list[str]]
    ) -> list[Part]:
        """The parts of a paradigm, singulars first. ``listed`` holds the entry's own stems."""
        singulars = [_open(lemma), *(_open(read_citation(word).stem) for word in listed.get("variant", ()))]
        if code.has_option("pl"):
            return self._only_plurals(singulars, code)
        if code.has_option("du"):
            return self._only_duals(singulars, code.gender)
        if code.pos == "NPr":
            return self._names(singulars, code)

        options = code.options
        masculines, feminines, feminine_options = self._genders(singulars, code, listed.get("feminine", ()))
        parts = []
        for gender, stems, own in ("m", masculines, options), ("f", feminines, feminine_options):
            reason = "the lemma" if stems is singulars else "the feminine of the lemma"
            parts += [self._part(gender + "s", stem, _singular(own), own, reason) for stem in stems]
            if "nodu" not in options and (gender == "f" or "coll" not in options):
                parts += [self._suffixed(gender + "d", stem, "dual", own, reason) for stem in stems]
        if "uwn" in options:
            parts += [self._suffixed("mp", stem, "masculine plural", options, "the lemma") for stem in singulars]
        if "sound" in listed:
            sound = (_open(read_citation(word).stem) for word in listed["sound"])
            parts += [self._plural("fp", stem, "feminine plural", "listed in the entry") for stem in sound]
        elif "aAt" in options or "coll" in options:
            stems = feminines or singulars
            parts += [self._suffixed("fp", stem, "feminine plural", feminine_options, "the singular") for stem in stems]
        parts += self._own_plurals(lemma, code, derivation, listed.get("plural", ()))
        if code.pos == "N" and code.gender != "g" and "sound" not in listed:
            return [self._with_middle_vowels(part, (feminines or singulars)[0]) for part in parts]
        return parts

    def template(self, parts: Sequence[Part]) -> tuple[Template, list[str]]:
        """The template shared by all paradigms that end alike, and the transliterated beginnings for its slots."""
        beginnings: dict[str, str] = {}

        def slot(text: str) -> str:
            return beginnings.setdefault(text, SLOTS[len(beginnings)])

        shape = []
        for part in parts:
            for whole in part.head, *part.others:
                cut = _inert_length(whole)
                head = slot(whole[:cut]) if cut else ""
                # A masked letter differs from lemma to lemma, so it needs a slot too.
                head += "".join([letter if letter.isascii() else slot(letter) for letter in whole[cut:]])
                shape.append(Part(part.number, head, part.suffixes, part.states, ""))
        key = tuple(shape)
        if key not in self._templates:
            self._templates[key] = Template(tuple(dict.fromkeys(chain.from_iterable(map(self._forms, shape)))))
        return self._templates[key], [seat(beginning) for beginning in beginnings]

    def derived(self, derivation: Derivation, options: Collection[str] = ()) -> Part:
        """The part of a plural made by a pattern."""
        pattern = self._tables.plurals[derivation.plural]
        declension = "diptote" if "qdip" in options else pattern.declension
        number = "q" if pattern.number == "q" else "mp" if declension == "masculine plural" else "fp"
        return self._plural(number, derivation.stem, declension, f"the plural root in the pattern {pattern.name}")

    def _with_middle_vowels(self, part: Part, singular: str) -> Part:
        """A plural in ـَات with the other vowels that its middle letter may take: غُرْفَات, غُرُفَات, غُرَفَات."""
        if part.number == "fp":
            flat = flatten(singular)
            for rule in self._tables.stem_rules.get(MIDDLE_VOWEL, ()):
                if match := matcher(rule.shape).fullmatch(flat):
                    heads = (unflatten(fill(stem, match.groupdict())) for stem in rule.stem.split())
                    return part._replace(others=tuple(head for head in heads if head != part.head))
        return part

    def _genders(
        self, singulars: list[str], code: NounCode, listed: Iterable[str]
    ) -> tuple[list[str], list[str], tuple[str, ...]]:
        """The masculine singulars, the feminine ones, and the options that hold for the feminine."""
        if code.gender != "g" and not code.has_option("coll"):
            return ([], singulars, code.options) if code.gender == "f" else (singulars, [], code.options)
        feminines = [_open(read_citation(word).stem) for word in listed]
        feminines = feminines or [self._feminine(stem, code.options) for stem in singulars]
        return singulars, feminines, () if feminines[0].endswith("p") else code.options

    def _only_plurals(self, lemmas: Sequence[str], code: NounCode) -> list[Part]:
        declension = {"At": "feminine plural", "wn": "masculine plural"}.get(code.ending) or _singular(code.options)
        number = {"At": "fp", "wn": "mp"}.get(code.ending, "q")
        return [self._plural(number, lemma, declension, "the lemma, a plural") for lemma in lemmas]

    def _names(self, lemmas: Sequence[str], code: NounCode) -> list[Part]:
        options, number = code.options, "fs" if code.gender == "f" else "ms"
        states = next((states for option, states in _STATES_OF_NAMES.items() if option in options), "ia")
        return [self._part(number, lemma, _singular(options), options, "the lemma", states) for lemma in lemmas]

    def _only_duals(self, lemmas: Sequence[str], gender: str) -> list[Part]:
        if not all(lemma.endswith(_DUAL) for lemma in lemmas):
            raise CodeError(
                tr("The option du needs a lemma in ـَان, such as اِثْنَان. Remove the option, or cite the dual.")
            )
        ends = {"md": "", "fd": "at"} if gender == "g" else {gender + "d": ""}
        return [
            self._part(number, lemma.removesuffix(_DUAL) + end, "dual", (), "the lemma, a dual")
            for number, end in ends.items()
            for lemma in lemmas
        ]

    def _own_plurals(
        self, lemma: str, code: NounCode, derivation: Derivation | None, listed: Iterable[str]
    ) -> Iterator[Part]:
        if derivation:
            yield self.derived(derivation, code.options)
        if code.has_option("base"):
            flat = flatten(lemma)
            suffix = next(filter(flat.endswith, self._tables.endings[code.ending].suffixes))
            stem = _open(seat(unflatten(flat.removesuffix(suffix))))
            declension = "diptote" if code.has_option("qdip") else "triptote"
            yield self._plural("q", stem, declension, "the lemma without its ending")
        for word in listed:
            stem, declension = read_citation(word)
            patterns = self._plurals.patterns_of(stem)
            usual = self._tables.plurals[patterns[0]].declension if patterns else "triptote"
            if stem.endswith("aAt") and (usual != "triptote" or not patterns):
                declension = "feminine plural"
            elif code.has_option("qdip"):
                declension = "diptote"
            yield self._plural("q", _open(stem), declension or usual, "listed in the entry")

    def _feminine(self, stem: str, options: Collection[str]) -> str:
        special = {rule.option for rule in self._tables.stem_rules["feminine"]} & set(options)
        feminine = self._changed(stem, "feminine", options, strict=bool(special))
        if not feminine:
            raise CodeError(
                tr(
                    "The option {special} does not fit {stem}: no feminine of that kind is known for its shape. "
                    "Remove the option, or list the feminine in the entry's stems as feminine=…",
                    special=min(special),
                    stem=to_arabic(seat(stem)),
                )
            )
        return feminine

    def _changed(self, stem: str, before: str, options: Collection[str], *, strict: bool = False) -> str:
        """A stem as the first fitting row of noun_stems.csv changes it; "" if ``strict`` and no option's row fits."""
        flat = flatten(stem)
        for shape, option, changed in self._tables.stem_rules.get(before, ()):
            if (option in options if option else not strict) and (match := matcher(shape).fullmatch(flat)):
                changed = unflatten(fill(changed, match.groupdict()))
                return _keep_spelling(stem, changed) if "*" in shape else changed
        return "" if strict else stem

    def _suffixed(self, number: str, stem: str, declension: str, options: Collection[str], reason: str) -> Part:
        return self._part(number, self._changed(stem, declension, options), declension, options, reason)

    def _plural(self, number: str, stem: str, declension: str, reason: str) -> Part:
        if declension in SOUND:
            stem = unseat(stem[:-2]) + stem[-2:] if stem.endswith("Ct") else stem
            rows = self._tables.suffixes[declension]
            plain = next(row for row in rows if not row.ends and not row.option)
            return Part(number, stem.replace("'aAaA", "'aA").removesuffix(SOUND[declension]), plain, "iDa", reason)
        return self._part(number, stem, declension, (), reason)

    def _part(
        self, number: str, stem: str, declension: str, options: Collection[str], reason: str, states: str = "iDa"
    ) -> Part:
        for row in self._tables.suffixes.get(declension, ()):
            if not row.option or row.option in options:
                for ends in (row.ends, unseat(row.ends)) if row.option else (row.ends,):
                    if stem.endswith(ends):
                        return Part(number, stem.removesuffix(ends), row, states, reason)
        raise CodeError(
            tr(
                "classes/noun_suffixes.csv has no {declension} row for {stem}.",
                declension=declension,
                stem=to_arabic(seat(stem)),
            )
        )


def _singular(options: Collection[str]) -> str:
    for option, declension in ("inv", "invariable"), ("five", "five"), ("dip", "diptote"):
        if option in options:
            return declension
    return "triptote"


@lru_cache(maxsize=_REMEMBERED)
def _open(stem: str) -> str:
    """Unseat the hamzas that the rules would seat as they are, and in any case one that a suffix can reach."""
    unseated = unseat(stem)
    if unseated == stem or stem in spellings(unseated)[:1]:
        return unseated
    return _LAST_HAMZA.sub(lambda match: unseat(match[0]), stem)


def _keep_spelling(stem: str, changed: str) -> str:
    """A stem with a changed end, whose beginning is spelled as in the original (مِائَة, إِلٰه)."""
    if stem == unflatten(flatten(stem)):
        return changed
    for cut in range(len(stem), 0, -1):
        start = unflatten(flatten(stem[:cut]))
        if changed.startswith(start) and stem[cut - 1] != "o" and (cut == len(stem) or stem[cut] != "G"):
            return stem[:cut] + changed[len(start) :]
    return changed


@lru_cache(maxsize=_REMEMBERED)
def _inert_length(head: str) -> int:
    """How much of a stem no suffix affects: not a final shadda or long vowel, nor a hamza and what seats it."""
    hamza = head.find(HAMZA, 1)
    if hamza < 0:
        return len(_OPEN_END.sub("", head)) if len(head) > 3 or HAMZA not in head else 0
    cut = hamza - 3
    while cut > 0 and head[cut] in LATIN_MARKS + "A":
        cut -= 1
    return max(cut, 0)


def _forms(part: Part) -> Iterator[Form]:
    for cell, suffix in part.suffixes.cells.items():
        state = cell[0]
        if state not in part.states:
            continue
        alone = joined = part.spell(suffix)
        if state == "a":
            joined = part.spell(part.suffixes.before_pronoun.get(cell, suffix), before_pronoun=True)
        variants = [(alone, "")] if joined == alone else [(alone, "nopro"), (joined, "pro")]
        for texts, variant in variants:
            yield from (Form(to_arabic(text), part.number + cell, variant) for text in texts)
