"""Gives merged nouns and adjectives their codes: one entry for each broken plural."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from workbench.errors import WorkbenchError
from workbench.inflection.nouns.code import FEMININE_OPTIONS, NounCode
from workbench.inflection.nouns.declension import STEM_ROLES
from workbench.inflection.nouns.engine import Nouns
from workbench.inflection.stems import parse_stems
from workbench.lexicon.entry import Entry
from workbench.lexicon.sources import joined
from workbench.lexicon.supplement.evidence import Evidence
from workbench.lexicon.supplement.lexemes import ADJECTIVE_SHAPE, Lexeme, Lexemes, Plural, glossed_as_plural
from workbench.lexicon.supplement.records import Rejected
from workbench.script.flat import identity
from workbench.script.hamza import seat, unseat
from workbench.script.spelling import skeleton
from workbench.script.translit import to_arabic, to_latin

_DECLENSION_OPTIONS = {"dip", "tri", "inv", "five"}
_GLOSSES = 3


class NominalCoder:
    """Lemmas that have been read are passed over."""

    def __init__(self, nouns: Nouns, evidence: Evidence, lexemes: Lexemes, shipped: Iterable[Entry]) -> None:
        self._nouns, self._evidence, self._lexemes = nouns, evidence, lexemes
        #: The forms of the shipped words without a singular, which the sources list as if they were singulars.
        self._not_singular: set[str] = set()
        self._plurals = set(lexemes.plurals)
        #: How many lemmas have each spelling, with or without ة.
        self._homographs = Counter(map(_stem_letters, lexemes.by_identity))
        for entry in (entry for entry in shipped if entry.pos in ("N", "A")):
            if entry.has_option("pl", "du"):
                forms = nouns.inflect(entry.lemma, entry.code, entry.stems)
                self._not_singular |= {identity(to_latin(form.text).rstrip("aiuoNK")) for form in forms}
            elif entry.stems:
                self._plurals.update(map(identity, parse_stems(entry.stems, STEM_ROLES).get("plural", ())))

    def entries(self) -> Iterator[Entry]:
        """The entries whose codes regenerate their sources' forms. The others join the rejected."""
        for lexeme in self._lexemes:
            if identity(lexeme.stem) in self._lexemes.settled or self._is_a_plural(lexeme):
                continue
            lexeme.plurals = {key: plural for key, plural in lexeme.plurals.items() if not plural.doubtful}
            plurals: list[Plural | None] = [*lexeme.plurals.values()]
            for plural in plurals or [None]:
                try:
                    yield self._entry(lexeme, plural)
                except WorkbenchError as error:
                    words = to_arabic(lexeme.stem), to_arabic(plural.word if plural else "")
                    gloss = next(iter(lexeme.glosses), "")
                    self._lexemes.rejected.append(Rejected(*words, gloss, "N", str(error), lexeme.sources[0]))

    def _is_a_plural(self, lexeme: Lexeme) -> bool:
        """Whether a lemma is only another's plural, listed again by itself or with its singular as its plural."""
        key = identity(lexeme.stem)
        if key in self._not_singular and not lexeme.plurals:
            return True
        if key not in self._plurals and not (key.endswith("aAt") and key in self._lexemes.inflected):
            return False
        patterns = [self._nouns.tables.plurals[name] for name in self._nouns.plural_patterns(lexeme.stem)]
        shaped = key.endswith("aAt") or any(not pattern.as_singular for pattern in patterns)
        homonyms = self._lexemes.by_identity
        turned = any(key in other.plurals for word in lexeme.plurals for other in homonyms.get(word, ()))
        return (shaped and (turned or not lexeme.glosses)) or (glossed_as_plural(lexeme) and not lexeme.plurals)

    def _entry(self, lexeme: Lexeme, plural: Plural | None) -> Entry:
        paradigm = self._nouns.inflect(lexeme.stem, str(self._code(lexeme, plural)))
        # The singular's forms serve its senses without a broken plural too.
        others = {other.gloss for other in lexeme.plurals.values()} - {plural.gloss} if plural and plural.gloss else ()
        senses = [sense for sense in lexeme.glosses if sense not in others][:_GLOSSES]
        gloss = "; ".join(filter(None, [*senses, plural.gloss if plural else ""]))
        return Entry(
            paradigm.lemma,
            paradigm.code,
            gloss="; ".join(dict.fromkeys(gloss.split("; "))),
            provenance=joined(*(plural.sources if plural else lexeme.sources)),
        )

    def _code(self, lexeme: Lexeme, plural: Plural | None) -> NounCode:
        pos = lexeme.pos or ("A" if lexeme.kind else "N")
        if not plural and (only_plural := self._only_plural(lexeme, pos)):
            return only_plural
        code = (plural.code if plural else self._nouns.usual(lexeme.stem))._replace(pos=pos)
        options = set(code.options) | (lexeme.traits & {*FEMININE_OPTIONS, "uwn", "aAt", "waw"})
        if not lexeme.plurals:
            options |= self._attested(lexeme, pos, options)
        if not lexeme.kind and not ADJECTIVE_SHAPE.fullmatch(lexeme.stem):
            options.discard("uwn")
        if len(options & FEMININE_OPTIONS) > 1:
            options -= {"elat", "aan"}
        declension = "diptote" if "elative" in lexeme.traits else lexeme.declension
        if declension == "diptote" and not lexeme.stem.endswith(("iyG", "p")):
            options = options - {"inv"} | {"dip"}
        elif declension == "triptote" and not options & FEMININE_OPTIONS and not lexeme.stem.endswith(("A", "w")):
            implied = code.plural and self._nouns.tables.endings[code.ending].implies
            options = options - _DECLENSION_OPTIONS | ({"tri"} if implied else set())

        gender = "f" if lexeme.gender == "f" else code.gender
        if lexeme.stem.endswith("p"):
            gender, options = "f", options - {"uwn"}
        elif options & FEMININE_OPTIONS or "feminine" in lexeme.traits | options:
            gender = "g"
        return self._nouns.with_options(code._replace(gender=gender, options=()), *options)

    def _only_plural(self, lexeme: Lexeme, pos: str) -> NounCode | None:
        """The code of a lemma that is itself a plural."""
        stem = lexeme.stem
        ending = "At" if stem.endswith(("aAt", "Ct")) else "wn" if stem.endswith("uwn") else ""
        if "plural" not in lexeme.traits and (lexeme.traits or not (ending == "At" or glossed_as_plural(lexeme))):
            return None
        patterns = [self._nouns.tables.plurals[name] for name in self._nouns.plural_patterns(stem)]
        if "plural" not in lexeme.traits:
            shaped = (ending == "At" and len(stem) > 7 and not lexeme.declension) or (
                glossed_as_plural(lexeme) and any(not pattern.as_singular for pattern in patterns)
            )
            if not shaped:
                return None
        if ending == "At" and lexeme.declension != "triptote":
            return NounCode(pos, 0, "At", "f", ("pl",))
        if ending == "wn" and not lexeme.declension and not patterns:
            return NounCode(pos, 0, "wn", "m", ("pl",))
        diptote = lexeme.declension == "diptote" or any(pattern.declension == "diptote" for pattern in patterns)
        return NounCode(pos, 0, "ap" if stem.endswith("p") else "00", "m", ("dip", "pl") if diptote else ("pl",))

    def _attested(self, lexeme: Lexeme, pos: str, options: set[str]) -> set[str]:
        """The feminine and the sound plurals that the dictionaries omit but texts have.

        Texts have no vowels, so a spelling that another lemma explains attests nothing.
        """
        stem, written = lexeme.stem, self._evidence.with_article
        if options & {"inv", "dip", *FEMININE_OPTIONS} or "elative" in lexeme.traits or stem.endswith(("Y", "A", "w")):
            return set()
        if self._homographs[_stem_letters(identity(stem))] > 1:
            return set()
        if stem.endswith("p"):
            return {"aAt"} if written(_with_at(stem[:-2])) and not stem.endswith("Ap") else set()
        found = {"aAt"} if written(_with_at(stem)) else set()
        if pos == "A":
            found |= {"feminine"} if written(stem + "p") else set()
            found |= {"uwn"} if written(stem.removesuffix("iy") + "wn") else set()
        return found


def _stem_letters(key: str) -> str:
    return re.sub(r"(.)\1", r"\1", skeleton(key)).removesuffix("p")


def _with_at(stem: str) -> str:
    return seat(unseat(stem) + "+aAt")
