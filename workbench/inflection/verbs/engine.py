"""The one entry point to conjugation."""

import re
from contextlib import suppress
from typing import NamedTuple

from workbench.errors import CodeError, WorkbenchError
from workbench.inflection.explanation import Explanation
from workbench.inflection.paradigm import Paradigm, fill_slots
from workbench.inflection.tables import ClassTables
from workbench.inflection.verbs import explain
from workbench.inflection.verbs.class_finder import ClassFinder, Verb
from workbench.inflection.verbs.code import VerbCode, parse_code
from workbench.inflection.verbs.known_shapes import KnownShapes
from workbench.inflection.verbs.tables import Pattern, VerbTables, matches, root_symbols
from workbench.inflection.verbs.typed_verb import OTHER_LETTER, TypedVerb
from workbench.language import Bilingual, Label, tr
from workbench.script.roots import radicals_in_arabic, read_radicals
from workbench.script.spelling import skeleton
from workbench.script.translit import to_arabic


class Choice(NamedTuple):
    """A class that fits a lemma, with the two 3ms forms that it gives. A verb like لَيْسَ has "" as its imperfect."""

    code: VerbCode
    perfect: str
    imperfect: str


class Verbs:
    """Conjugates and encodes verbs."""

    def __init__(self, tables: ClassTables) -> None:
        self.tables = VerbTables(tables)
        self._finder = ClassFinder(self.tables)
        self._known = KnownShapes({to_arabic(verb.perfects[0]) for verb in self._finder.irregular()})
        self._codes: dict[str, VerbCode] = {}
        self._named: dict[str, list[Pattern]] = {}

    def inflect(self, lemma: str, code: str) -> Paradigm:
        """The paradigm of a lemma, which may be typed without vowels."""
        found = self._known.find(lemma, code) if isinstance(lemma, str) else None
        if found:
            conjugation, letters = found
        else:
            verb = self._verb(lemma, code)
            lemma, conjugation = to_arabic(verb.perfects[0]), verb.conjugation
            letters = radicals_in_arabic(verb.root)
            self._known.learn(code, conjugation, self._finder.rules[conjugation.pattern.name])
        derived = conjugation.derived.fill(letters)
        return Paradigm(lemma, str(conjugation.code), "V", conjugation.template, letters, derived)

    def parse(self, code: str) -> VerbCode:
        """The pattern class and root class of a code."""
        if code not in self._codes:
            self._codes[code] = parse_code(code, self.tables, self._finder.model)
        return self._codes[code]

    def choice(self, lemma: str, code: str) -> Choice:
        """A lemma's full code, perfect and imperfect in a class, without conjugating the rest."""
        return _choice(self._verb(lemma, code))

    def encode(self, perfect: str, imperfect: str) -> list[str]:
        """The codes that give the two 3ms active forms, best first. A verb without an imperfect takes ""."""
        readings = self._finder.readings(TypedVerb.read(perfect))
        if isinstance(imperfect, str) and not imperfect.strip():
            found = [(distance, verb) for distance, verb in readings if not verb.imperfects]
        else:
            typed = TypedVerb.read(imperfect)
            distances = ((first, typed.distance(verb.imperfects), verb) for first, verb in readings)
            found = [(max(first, second), verb) for first, second, verb in distances if second is not None]
        return list(dict.fromkeys(str(verb.conjugation.code) for verb in _ranked(found)))

    def fitting(self, lemma: str) -> list[Choice]:
        """Every class that a perfect can belong to, the likeliest first."""
        return [_choice(verb) for verb in _ranked(self._finder.readings(TypedVerb.read(lemma)))]

    def from_root(self, root: str, pattern: str) -> tuple[str, str]:
        """The lemma and code of a root in a pattern: a class ("3au", "V65"), a form ("VIII") or a name ("افتعل")."""
        letters = read_radicals(root)
        plain = self._find_pattern(pattern, len(letters))
        if len(letters) != len(plain.slots):
            raise CodeError(
                tr(
                    "V{plain} takes a root of {count} letters, and “{root}” has {given}.",
                    plain=plain.name,
                    count=len(plain.slots),
                    root=root,
                    given=len(letters),
                )
            )
        family = self.tables.family(plain.name)
        for verb in self._finder.irregular():
            if verb.root == letters and verb.conjugation.pattern in family and verb.imperfects:
                return to_arabic(verb.perfects[0]), str(verb.conjugation.code)
        chosen = next((twin for twin in family if letters[0] in twin.always), plain)
        if chosen.first and letters[0] not in chosen.first:
            raise CodeError(
                tr(
                    "The first letter of “{root}” does not assimilate. Use V{assimilates}.",
                    root=root,
                    assimilates=chosen.assimilates,
                )
            )
        classes = self._finder.classes(chosen.name, letters)
        if letters[-1] == "w" and matches(root_symbols(letters), chosen.rare) and not _shows_w(chosen):
            letters = letters[:-1] + "y"
            classes = self._finder.classes(chosen.name, letters)
        for conjugation in classes.values():
            # Read back, with like letters merged, the lemma may be a listed verb or belong to another pattern.
            typed = TypedVerb.read(re.sub(r"(.)o\1(?!G)", r"\1G", Verb(conjugation, letters).perfects[0]))
            read = self._finder.reading(typed, conjugation.code)
            for found in [read] if read else _ranked(self._finder.readings(typed)):
                return to_arabic(found.perfects[0]), str(found.conjugation.code)
        raise CodeError(
            tr(
                "No verb of the pattern class V{chosen} has a root like “{root}”. Try another pattern.",
                chosen=chosen.name,
                root=root,
            )
        )

    def _find_pattern(self, name: str, radicals: int = 0) -> Pattern:
        """The pattern class with this code, form number or Arabic name. Form I needs its vowels: "فعَل يفعُل"."""
        name, patterns = name.strip(), self.tables.patterns
        if found := patterns.get(name.removeprefix("V")):
            return found
        if name not in self._named:
            self._named[name] = [x for x in patterns.values() if not x.assimilates and self._is_named(x, name)]
        fits = [pattern for pattern in self._named[name] if len(pattern.slots) == radicals] or self._named[name]
        if len(fits) != 1:
            known = ", ".join(f"V{pattern.name}" for pattern in fits or patterns.values())
            raise CodeError(
                tr("“{name}” does not name one pattern class. Use one of {known}.", name=name[:60], known=known)
            )
        return fits[0]

    def _is_named(self, pattern: Pattern, name: str) -> bool:
        if name.isascii():
            return name == pattern.form
        pairs = zip(name.split(), self._finder.model(pattern.name, "fEll"), strict=False)
        return all(TypedVerb.read(typed).distance([full]) == 0 for typed, full in pairs)

    def identity(self, lemma: str, code: str) -> tuple[str, ...]:
        """Equal for two entries exactly when they conjugate alike, as أَبَانَ does under V61-1w3 and V61-1y3."""
        verb = self._verb(lemma, code)
        stems = verb.conjugation.stems
        finite = (" ".join(stems.get(name, before)) for name in ("aP", "aI") for before in ("vowel", "consonant"))
        return tuple(self.tables.speller.spell(fill_slots(stem, verb.root))[0] for stem in finite)

    def root(self, lemma: str, code: str) -> str:
        """The root that a verb's code gives it, written as the lexicon stores a root."""
        return radicals_in_arabic(self._verb(lemma, code).root)

    def stems(self, lemma: str, code: str) -> list[explain.StemRow]:
        """The stems of a verb, with the rules that shaped them."""
        return explain.stem_rows(self._verb(lemma, code))

    def explain(self, lemma: str, code: str, tag: str, *, before_pronoun: bool = False) -> Explanation:
        """How one form comes about."""
        return explain.explain(self._verb(lemma, code), tag, before_pronoun=before_pronoun)

    def describe(self, code: str) -> Bilingual:
        """A code in plain words."""
        parsed = self.parse(code)
        plain = self.tables.patterns[parsed.pattern].assimilates or parsed.pattern  # اِتَّفَقَ is on the pattern اِفْتَعَلَ
        return explain.describe(parsed, self.pattern_in_arabic(plain), self.tables)

    def describe_root(self, root_class: str) -> Bilingual:
        """A root class in plain words."""
        return explain.describe_root(root_class, self.tables)

    def pattern_in_arabic(self, pattern: str) -> str:
        """The perfect and imperfect of a pattern class on the root فعل."""
        return to_arabic(" ".join(self._finder.model(self._find_pattern(pattern).name, "fEll")))

    def form_label(self, form: str) -> Label:
        """A verb form as each tradition names it: by its number, "VIII", and by its pattern, اِفْتَعَلَ."""
        perfects = [self.pattern_in_arabic(p.name).split()[0] for p in self.tables.patterns.values() if p.form == form]
        return Label(form, next(iter(perfects), form))

    def _verb(self, lemma: str, code: str) -> Verb:
        parsed = self.parse(code)
        if verb := self._finder.reading(TypedVerb.read(lemma), parsed):
            return verb
        raise CodeError(self._misfit(lemma, parsed))

    def _misfit(self, lemma: str, parsed: VerbCode) -> str:
        """Which part of a code fails for a lemma, and what would fit."""
        word = TypedVerb.read(lemma).word
        with suppress(WorkbenchError):
            perfect, code = self.from_root(lemma, parsed.pattern)
            if code == str(parsed) and skeleton(word) == word:
                return tr(
                    "{word} is a root, and a lemma is a perfect. With {code}, give {perfect}.",
                    word=to_arabic(word),
                    code=parsed,
                    perfect=perfect,
                )
        fits = [choice.code for choice in self.fitting(lemma)]
        shown = to_arabic(word)
        if not fits:
            return tr(
                "{word} fits no verb class. Give the third person masculine singular perfect, as in كَتَبَ.", word=shown
            )
        near = [fit for fit in fits if fit.pattern == parsed.pattern]
        if near:
            part = tr("root class {root} ({kind})", root=parsed.root, kind=self.describe_root(parsed.root))
        else:
            part = tr(
                "pattern class V{name} ({model})", name=parsed.pattern, model=self.pattern_in_arabic(parsed.pattern)
            )
        advice = ", ".join(map(str, list(dict.fromkeys(near or fits))[:6]))
        return tr("The {part} does not fit {word}. These codes would: {codes}.", part=part, word=shown, codes=advice)


def _choice(verb: Verb) -> Choice:
    return Choice(verb.conjugation.code, to_arabic(verb.perfects[0]), to_arabic(next(iter(verb.imperfects), "")))


def _ranked(readings: list[tuple[int, Verb]]) -> list[Verb]:
    """Closest first, then listed verbs, then usual classes. A reading that needs another letter is a last resort."""
    exact = [reading for reading in readings if reading[0] < OTHER_LETTER]

    def rank(reading: tuple[int, Verb]) -> tuple[int, bool, bool, bool]:
        conjugation, root = reading[1]
        unchanging = conjugation.code.root != root_symbols(root)
        return reading[0], conjugation.irregular is None, conjugation.rare, unchanging

    return [verb for _, verb in sorted(exact or readings, key=rank)]


def _shows_w(pattern: Pattern) -> bool:
    """Whether a last و is ever heard as such in a pattern, as it is in دَعَوْتُ."""
    return pattern.stems["aP"] == "FaEaL" or pattern.stems["aP"].count("L") > 1
