"""The nouns that rules derive from a verb, a noun or an adjective (derivatives.csv, derivative_exceptions.csv)."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from fnmatch import translate
from functools import lru_cache
from typing import NamedTuple

from workbench.errors import WorkbenchError
from workbench.files.table import Row
from workbench.inflection.codes import part_of_speech
from workbench.inflection.nouns.shapes import fill, matcher, sayable
from workbench.inflection.tables import words
from workbench.inflection.taxonomy import Taxonomy
from workbench.inflection.verbs.tables import DERIVED, matches, root_symbols
from workbench.language import tr
from workbench.script.flat import flatten, unflatten
from workbench.script.hamza import seat, unseat
from workbench.script.letters import shared_ends
from workbench.script.normalize import normalize
from workbench.script.translit import to_arabic, to_latin

#: What a row may ask of its base, besides a code, a root and a shape.
TRANSITIVE, INTRANSITIVE, OBJECT, GRADABLE, UNLISTED = "transitive", "intransitive", "object", "gradable", "unlisted"

_NONE, _SAME_STEM, _SAME_KIND = "none", "=", "same"
_NO_ROOT = "-"
_SHAPES = r"([A-Za-z*]+ *)*"
_FORMATS = {
    "relation": r"[a-z-]+",
    "shape": _SHAPES,
    "only": f"(({TRANSITIVE}|{INTRANSITIVE}|{OBJECT}|{GRADABLE}|{UNLISTED}) *)*",
    "via": r"=|[A-Za-z*]*",
    "result": r"([A-Za-z*1-3]+ *)+",
    "plural": r"[A-Za-z1-3]*",
    "gives": r"same|([NA](-\w+)*)?",
}
#: A vowelless و after i is a long i: مِيزَان.
_W_AFTER_I = re.compile("iw(?![aiuw])")
#: Three ي never end a stem: the last is dropped.
_THREE_Y = re.compile("yyiy(?=ap$|$)")
#: A word is derived by way of at most so many others, so a table that goes round in a circle ends.
_MOST_STEPS = 4


class Base(NamedTuple):
    """A word to derive from. ``traits`` holds those values of the column ``only`` that are true of it."""

    lemma: str
    code: str
    root: str
    traits: Collection[str] = ()


class Formed(NamedTuple):
    """A derived lemma with its code. It is ``heard`` if it is an exception that the tables list."""

    lemma: str
    code: str
    relation: str
    heard: bool = False


class _Rule(NamedTuple):
    row: Row
    codes: re.Pattern[str]
    roots: re.Pattern[str]
    shapes: tuple[str, ...]
    only: frozenset[str]
    via: str
    results: tuple[str, ...]


class _Stem(NamedTuple):
    """A base as rules see it: flat, with its radicals and their class, and a verb's participles and verbal noun."""

    lemma: str
    flat: str
    code: str
    radicals: str
    root_class: str
    traits: Collection[str]
    derived: dict[str, list[str]]
    steps: int = 0


class Derivation:
    """Get one with ``derivation``. In each series of a relation, the first row that fits a base decides."""

    def __init__(self, taxonomy: Taxonomy) -> None:
        self._taxonomy = taxonomy
        self._series: dict[str, dict[str, list[_Rule]]] = {}
        key = ["relation", "series", "code", "root", "shape"]
        for row in taxonomy.checked("derivatives", key, **_FORMATS):
            if not _is_fillable(row):
                taxonomy.report(row, tr("the result has a letter that the shape lacks"), "result")
                continue
            masks = _any_of(words(row, "code") or ["[NA]*"]), _any_of(words(row, "root") or ["*"])
            only = frozenset(words(row, "only"))
            rule = _Rule(row, *masks, words(row, "shape"), only, row["via"], words(row, "result"))
            self._series.setdefault(row["relation"], {}).setdefault(row["series"], []).append(rule)
        self._exceptions: dict[str, list[Row]] = {}
        for row in taxonomy.checked("derivative_exceptions", ["base", "relation"], result="none|[\u0621-\u0670 ]+"):
            self._exceptions.setdefault(normalize(row["base"]), []).append(row)
        self._left: dict[tuple[str, str, str], list[list[_Rule]]] = {}
        self._plural_codes: dict[tuple[str, str, str], str] = {}

    def derive(self, base: Base, wanted: Callable[[str], object] = bool) -> list[Formed]:
        """Every word that the tables derive from a base, in their order, or those whose lemma is ``wanted``."""
        stem = self._stem(base)
        respelled = _spelled(stem.flat)
        found: list[Formed] = []
        for relation in self._series:
            listed = self.listed(base.lemma, relation)
            if listed is not None:
                heard = filter(wanted, listed)
                gives = next((rule.row["gives"] for rule, _ in self._apply(relation, stem)), "A-elat")
                found += [Formed(word, self.code(word, gives, base.code), relation, True) for word in heard]
                continue
            for rule, flat in self._apply(relation, stem):
                if not wanted(lemma := _as_its_base(_spelled(flat), base.lemma, respelled)):
                    continue
                with suppress(WorkbenchError):  # a root that the pattern cannot hold
                    found.append(Formed(lemma, self._code(lemma, rule, stem), relation))
        return [formed for formed in dict.fromkeys(found) if formed.lemma != base.lemma]

    def listed(self, lemma: str, relation: str) -> list[str] | None:
        """The exceptional derivatives of a lemma: none if it has none of that kind, and None if it is regular."""
        for row in self._exceptions.get(lemma, ()):
            if matches(relation, words(row, "relation")):
                return [normalize(word) for word in words(row, "result") if word != _NONE]
        return None

    def code(self, lemma: str, gives: str, base_code: str = "") -> str:
        """The code without a broken plural that the column ``gives`` means for a lemma."""
        nouns = self._taxonomy.nouns
        if gives == _SAME_KIND:
            both = nouns.parse(base_code).gender == "g"
            gives = f"{'A' if part_of_speech(base_code) == 'A' else 'N'}{'-g-uwn' if both else ''}-aAt"
        pos, *options = (gives or "N").split("-")
        gender = "g" if pos == "A" else "f" if lemma.endswith("ة") else "m"
        if options[:1] in (["m"], ["f"], ["g"]):
            gender = options.pop(0)
        if "elat" in options and not lemma.startswith(("أ", "آ")):
            gender, options = "m", []  # خَيْر declines as any noun
        plain = nouns.usual(lemma, gender, pos)._replace(options=())
        return nouns.inflect(lemma, str(nouns.with_options(plain, *options))).code

    def _stem(self, base: Base) -> _Stem:
        radicals, derived = unseat(to_latin(base.root)), {name: list[str]() for name in DERIVED}
        root_class = root_symbols(radicals) if len(radicals) in (3, 4) else _NO_ROOT
        if part_of_speech(base.code) == "V":
            verbs = self._taxonomy.verbs
            for form in verbs.inflect(base.lemma, base.code).derived:
                derived[form.tag].append(flatten(to_latin(form.text)))
            code, coded = verbs.parse(base.code), verbs.root(base.lemma, base.code)
            # The code of رَضِيَ says ي, where the dictionaries' root has the و that رَضْوَة shows.
            if not (radicals[-1:] == "w" and coded.endswith("ي") and code.perfect_vowel == "i"):
                radicals = unseat(to_latin(coded))
            root_class = code.root[:-1] + radicals[-1] if code.root[-1] in "wy" else code.root
        return _Stem(base.lemma, flatten(to_latin(base.lemma)), base.code, radicals, root_class, base.traits, derived)

    def _apply(self, relation: str, stem: _Stem) -> Iterator[tuple[_Rule, str]]:
        """The flat words of a relation, each with the row that gives it."""
        for rules in self._rules(relation, stem.code, stem.root_class) if stem.steps < _MOST_STEPS else ():
            for rule in rules:
                if (found := _fit(rule, stem)) is not None:
                    for slots in found if rule.results != (_NONE,) else ():
                        yield from ((rule, flat) for flat in self._results(relation, rule, stem, slots))
                    break

    def _rules(self, relation: str, code: str, root_class: str) -> list[list[_Rule]]:
        """The rows of each series that a code and a class of roots leave."""
        if (key := (relation, code, root_class)) not in self._left:
            self._left[key] = [
                [rule for rule in rules if rule.codes.match(code) and rule.roots.match(root_class)]
                for rules in self._series.get(relation, {}).values()
            ]
        return self._left[key]

    def _results(self, relation: str, rule: _Rule, stem: _Stem, slots: dict[str, str]) -> Iterator[str]:
        if not rule.via or rule.via in DERIVED:
            rests = [slots.get("rest", "")]
        else:
            rests = self._by_way_of(relation, rule, stem, slots)
        for rest in rests:
            for result in rule.results:
                flat = _filled(result, slots | {"rest": rest}, stem.radicals)
                if "*" in result or sayable(flat):  # what a word has already, such as a loan's clusters, may stay
                    yield flat

    def _by_way_of(self, relation: str, rule: _Rule, stem: _Stem, slots: dict[str, str]) -> list[str]:
        """What the column ``via`` leads to: the words of another relation, or those of a changed stem."""
        stem = stem._replace(steps=stem.steps + 1)
        if rule.via in self._series:
            listed = self.listed(stem.lemma, rule.via)
            regular = [flat for _, flat in self._apply(rule.via, stem)]
            return regular if listed is None else [flatten(to_latin(word)) for word in listed]
        flat = stem.flat if rule.via == _SAME_STEM else fill(rule.via, {"rest": stem.flat.removesuffix("ap")} | slots)
        # The gender belonged to the ending that is now gone, but the plural still tells of the stem.
        code = str(self._taxonomy.nouns.parse(stem.code)._replace(pos="N", ending="00", gender="m", options=()))
        return [flat for _, flat in self._apply(relation, stem._replace(flat=flat, code=code))]

    def _code(self, lemma: str, rule: _Rule, stem: _Stem) -> str:
        if not (plural := rule.row["plural"]):
            return self.code(lemma, rule.row["gives"], stem.code)
        # Roots of one class take one code in a pattern, so it is searched for once.
        key = " ".join(rule.results), plural, root_symbols(stem.radicals) + stem.root_class
        if key not in self._plural_codes:
            word = _spelled(_filled(plural, {}, stem.radicals))
            codes = self._taxonomy.nouns.encode(lemma, word, "f" if lemma.endswith("ة") else "m")
            self._plural_codes[key] = codes[0] if codes else self.code(lemma, "N-aAt")
        return self._plural_codes[key]


@lru_cache(maxsize=4)
def derivation(taxonomy: Taxonomy) -> Derivation:
    """The rules of derivation of some class tables."""
    return Derivation(taxonomy)


def of_transitivity(transitive: bool) -> set[str]:
    """The traits of a verb that takes an object, or of one that does not."""
    return {TRANSITIVE, OBJECT} if transitive else {INTRANSITIVE}


def _any_of(masks: Sequence[str]) -> re.Pattern[str]:
    return re.compile("|".join(map(translate, masks)))


def _is_fillable(row: Row) -> bool:
    """Whether every shape of a row has each slot that its results name."""
    via = "" if row["via"] in DERIVED else row["via"]
    needed = set(row["result"] + via) & set("FELBDJv")
    return all(needed <= set(shape) for shape in words(row, "shape") or [""])


def _fit(rule: _Rule, stem: _Stem) -> list[dict[str, str]] | None:
    """The letters in the slots of a row's shape, once for each word that it starts from; None if it does not fit."""
    if not rule.only.issubset(stem.traits):
        return None
    found = []
    for flat in stem.derived[rule.via] if rule.via in DERIVED else [stem.flat]:
        fitting = (match for shape in rule.shapes or ("*",) if (match := matcher(shape).fullmatch(flat)))
        found += [match.groupdict() for match in fitting][:1]
    return found or None


def _filled(shape: str, slots: dict[str, str], radicals: str) -> str:
    flat = fill(shape, slots).translate(str.maketrans("123"[: len(radicals)], radicals[:3]))
    return _THREE_Y.sub("yy", _W_AFTER_I.sub("iy", flat))


def _as_its_base(lemma: str, base: str, respelled: str) -> str:
    """A word that keeps a spelling of its base which no rule would choose: إِلَٰهِيّ, لَاإِنْسَانِيَّة."""
    end = shared_ends(base, respelled)[1]
    regular = respelled[: len(respelled) - end]
    if base == respelled or not end or not lemma.startswith(regular):
        return lemma
    return base[:-end] + lemma.removeprefix(regular)


def _spelled(flat: str) -> str:
    return to_arabic(seat(unflatten(flat)))
