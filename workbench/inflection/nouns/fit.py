"""Checks a code against the tables and a lemma, and completes it. Errors say which part fails and what would fit."""

from collections.abc import Collection, Iterable
from difflib import get_close_matches
from typing import NamedTuple

from workbench.errors import CodeError
from workbench.inflection.nouns.citation import Citation
from workbench.inflection.nouns.code import NounCode, parse_code
from workbench.inflection.nouns.plural import Derivation, Plurals, Reading, alter
from workbench.inflection.nouns.shapes import matcher, slot_count
from workbench.inflection.nouns.tables import NounTables
from workbench.language import joined, tr
from workbench.script.flat import WEAK, flatten
from workbench.script.hamza import HAMZA, seat
from workbench.script.roots import spaced
from workbench.script.translit import to_arabic


class Fit(NamedTuple):
    """A full code, and the plural that its triple gives for a lemma."""

    code: NounCode
    derivation: Derivation | None


def preference(derivation: Derivation) -> tuple[bool, bool, int, bool, int]:
    """Sorts the readings that give one plural by the paper's conventions, best first.

    Long vowels and inner geminates go to the pattern (5.2.1, 5.2.2); three root letters are better than two (3.4); a
    suffix that the plural lacks is an ending rather than a dropped root letter (4.1.2), except after the prefix م,
    which counts as a root letter (4.3.1); otherwise the shorter root wins, but a final geminate is two letters (3.3).
    """
    reading = derivation.reading
    dropped = sum(letter not in WEAK + HAMZA and letter not in derivation.stem for letter in reading.root)
    cut_short = (
        bool(reading.ending.kept_after) and reading.root[0] in reading.ending.kept_after and len(reading.root) < 4
    )
    length = len(reading.root)
    if reading.pattern[-1] == reading.pattern[-2]:
        length += 2
    return not reading.conventional, len(reading.root) < 3, dropped, cut_short, length


class Fitter:
    """Makes full codes."""

    def __init__(self, tables: NounTables, plurals: Plurals) -> None:
        self._tables, self._plurals = tables, plurals
        self._parsed: dict[str, NounCode] = {}

    def parse(self, text: str) -> NounCode:
        """A code whose parts are all in the tables, its options complete and in order."""
        if text not in self._parsed:
            code = parse_code(text)
            if code.ending:
                _known(tr("ending"), code.ending, self._tables.endings, "noun_endings")
                code = code._replace(ending=self._tables.endings[code.ending].same_as or code.ending)
            if code.plural:
                _known(tr("singular pattern"), code.singular, self._tables.singulars, "singular_patterns")
                _known(tr("plural pattern"), code.plural, self._tables.plurals, "plural_patterns")
            for option in code.options:
                _known(tr("option"), option, self._tables.options, "noun_options")
            self._parsed[text] = self.with_options(code, ())
        return self._parsed[text]

    def with_options(self, code: NounCode, more: Iterable[str]) -> NounCode:
        """A code with more options, and with those that its ending and options imply."""
        table = self._tables.options
        options = {*code.options, *more} & table.keys()
        if code.plural and code.ending and not options & {"tri", "inv"}:
            options.update(self._tables.endings[code.ending].implies)
        options.update([implied for option in options for implied in table[option].implies])
        for option in options:
            if clash := options.intersection(table[option].excludes):
                raise CodeError(
                    tr(
                        "The options {option} and {clash} exclude each other. Remove one of them.",
                        option=option,
                        clash=min(clash),
                    )
                )
        return code._replace(options=tuple(option for option in table if option in options))

    def fit(self, lemma: Citation, text: str) -> Fit:
        """Check a code against a lemma. A bare triple takes its ending, gender and options from the lemma."""
        code = self.parse(text)
        if not code.plural:
            return Fit(self._fit_without_triple(lemma.stem, code), None)
        for option, number in ("pl", tr("plural")), ("du", tr("dual")):
            if option in code.options:
                raise CodeError(
                    tr(
                        "A noun that has only a {number} takes no plural pattern. Remove {option} or the triple.",
                        number=number,
                        option=option,
                    )
                )
        derivation = self._derive(lemma.stem, code)
        if not code.gender:
            return Fit(self.usual(lemma, derivation), derivation)
        if code.length != slot_count(code.singular):
            raise CodeError(
                tr(
                    "The root length {length} does not fit the singular pattern {singular}. Begin the code with "
                    "{pos}{slots}{ending}.",
                    length=code.length,
                    singular=code.singular,
                    pos=code.pos,
                    slots=slot_count(code.singular),
                    ending=code.ending,
                )
            )
        self._check_gender(lemma.stem, code)
        return Fit(code, derivation)

    def usual(
        self, lemma: Citation, derivation: Derivation | None, gender: str | None = None, pos: str = "N"
    ) -> NounCode:
        """The full code that a lemma's shape and printed ending suggest."""
        flat = flatten(lemma.stem)
        plural = derivation.plural if derivation else ""
        default = next(
            row
            for row in self._tables.defaults
            if (not row.plurals or plural in row.plurals) and matcher(row.shape).fullmatch(flat)
        )
        options = set(default.options)
        code = NounCode(pos, 0, "ap" if flat.endswith("p") else "00", gender or default.gender)
        if derivation:
            reading = derivation.reading
            code = NounCode(
                pos,
                len(reading.root),
                reading.ending.name,
                gender or reading.ending.gender or default.gender,
                (),
                reading.pattern,
                plural,
                derivation.root_code,
            )
        if lemma.declension == "diptote":
            options = options - {"inv"} | {"dip"}
        elif lemma.declension == "triptote":
            options = {"tri"} if derivation and derivation.reading.ending.implies else set()
            code = code._replace(gender=gender or code.gender.replace("g", "m"))
        if code.gender != "g":
            options -= {rule.option for rule in self._tables.stem_rules["feminine"]}
        return self.with_options(code, options)

    def _fit_without_triple(self, lemma: str, code: NounCode) -> NounCode:
        if code.length:
            raise CodeError(
                tr(
                    "The root length {length} calls for a singular pattern, a plural pattern and a root code. Add "
                    "them, or begin the code with {pos}0{ending}.",
                    length=code.length,
                    pos=code.pos,
                    ending=code.ending,
                )
            )
        if code.pos == "NPr":
            if code.gender == "g":
                raise CodeError(tr("A name has one gender: m or f."))
            return code
        flat = flatten(lemma)
        fitting = [
            ending.name
            for ending in self._tables.endings.values()
            if flat.endswith(ending.suffixes) and not ending.same_as and (any(ending.suffixes) or flat[-1] != "p")
        ]
        if code.ending not in fitting:
            raise CodeError(
                tr(
                    "The ending {ending} does not fit {lemma}. Try {fitting}.",
                    ending=code.ending,
                    lemma=to_arabic(lemma),
                    fitting=_either(fitting),
                )
            )
        if code.has_option("base") and code.ending == "00":
            raise CodeError(
                tr("The option base removes the lemma's ending, so the code must name one, as in N0iy-m-base.")
            )
        self._check_gender(lemma, code)
        return code

    @staticmethod
    def _check_gender(lemma: str, code: NounCode) -> None:
        if lemma.endswith("p") and (code.gender == "g" or code.has_option("uwn", "coll")):
            raise CodeError(
                tr(
                    "{lemma} ends in ة, so it takes neither the gender g nor uwn or coll. Use f or m, or enter the "
                    "lemma without its ة.",
                    lemma=to_arabic(lemma),
                )
            )

    def _derive(self, lemma: str, code: NounCode) -> Derivation:
        readings = self._plurals.readings(lemma, [code.singular])
        if not readings:
            every = self._plurals.readings(lemma)
            fitting = [r.pattern for r in sorted(every, key=lambda r: len(r.root) < 3) if r.conventional]
            advice = _try(fitting) or tr("None does: give it a sound or a listed plural.")
            raise CodeError(
                tr(
                    "The singular pattern {singular} does not fit {lemma}. {advice}",
                    singular=code.singular,
                    lemma=to_arabic(lemma),
                    advice=advice,
                )
            )
        if code.ending:
            endings = [reading.ending.name for reading in readings]
            readings = [reading for reading in readings if reading.ending.name == code.ending]
            if not readings:
                raise CodeError(
                    tr(
                        "The ending {ending} does not fit {lemma} in the pattern {singular}. Try {endings}.",
                        ending=code.ending,
                        lemma=to_arabic(lemma),
                        singular=code.singular,
                        endings=_either(endings),
                    )
                )
        reading = readings[0]
        row = self._plurals.row_of(reading.root, code.root)
        known = row is not None or self._plurals.is_listed(code.singular, code.plural, code.root)
        derivation = self._plurals.derive(reading, code.plural, code.root, row.name if row else "") if known else None
        if not derivation:
            raise CodeError(self._root_failure(lemma, reading, code, known))
        return derivation

    def _root_failure(self, lemma: str, reading: Reading, code: NounCode, known: bool) -> str:
        slots = self._tables.plurals[code.plural].slots
        if not known:
            cause = tr("is not in classes/root_codes.csv")
        elif not alter(reading.root, code.root):
            cause = tr("names a letter that the root {root} lacks", root=spaced(reading.root))
        elif len(code.root) != slots:
            cause = tr(
                "gives {count} letters, but the plural pattern {plural} has {slots} slots",
                count=len(code.root),
                plural=code.plural,
                slots=slots,
            )
        else:
            cause = tr("gives no possible word in the plural pattern {plural}", plural=code.plural)
        offered = [f"{d.root_code} ({to_arabic(seat(d.stem))})" for d in self._plurals.offered(reading, [code.plural])]
        advice = _try(offered) or tr("No root code fits it in that plural pattern; try another.")
        return tr(
            "For {lemma}, the root code {root} {cause}. {advice}",
            lemma=to_arabic(lemma),
            root=code.root[:20],
            cause=cause,
            advice=advice,
        )


def _either(names: Iterable[str]) -> str:
    return joined(list(dict.fromkeys(names))[:6], tr(" or "))


def _try(names: Collection[str]) -> str:
    return tr("Try {names}.", names=_either(names)) if names else ""


def _known(kind: str, name: str, names: Collection[str], table: str) -> None:
    if name not in names:
        close = get_close_matches(name, names, 3, 0.5)
        advice = tr("Did you mean {names}? Or add", names=_either(close)) if close else tr("Add")
        raise CodeError(
            tr(
                "The {kind} {name} is unknown. {advice} a row to classes/{table}.csv.",
                kind=kind,
                name=name[:40],
                advice=advice,
                table=table,
            )
        )
