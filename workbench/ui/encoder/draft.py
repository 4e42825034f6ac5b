"""The entry being written. Nothing here touches the lexicon."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import Any

from workbench.errors import CodeError, SpellingError, WorkbenchError
from workbench.inflection.nouns.citation import read_citation
from workbench.inflection.nouns.code import NounCode
from workbench.inflection.taxonomy import NOMINAL, Taxonomy, part_of_speech
from workbench.lexicon.entry import Entry
from workbench.lexicon.review import ReviewItem
from workbench.lexicon.rows import validated
from workbench.script.spelling import read_word
from workbench.ui.encoder.choosers import Candidate
from workbench.ui.encoder.words import PAIRED, encodings, is_decisive, signed

#: Options that say how the plural is made, and so give way when another class is chosen.
_OF_THE_PLURAL = ("base", "listed", "pl", "du", "qdip")
#: Options that cannot stand beside a plural pattern.
_WITHOUT_A_PATTERN = ("listed", "pl", "du")
_OF_VERBS = ("transitivity", "passive", "imperative")


class Draft:
    """``fields`` holds what was typed. A gender or an option that the linguist sets outlasts a change of class."""

    def __init__(self, taxonomy: Callable[[], Taxonomy], pos: str = "N") -> None:
        self._taxonomy = taxonomy
        self.pos = pos
        self.fields = Entry("", "")
        #: The plural or the imperfect, as typed.
        self.other = ""
        self.gender = ""
        self._switched: dict[str, bool] = {}
        self._stems: dict[str, str] = {}
        #: The entry that a commit replaces, and the item that it takes off the review queue.
        self.original: Entry | None = None
        self.item: ReviewItem | None = None

    def load(self, entry: Entry) -> None:
        """Start from the fields of an entry."""
        self.fields = entry
        for item in entry.stems.replace("؛", ";").split(";"):
            role, _, word = (part.strip() for part in item.partition("="))
            if word:
                self._stems[role] = f"{self.stem(role)} {word}".strip()
        self.type_code(entry.code)

    def set(self, name: str, value: Any) -> None:
        """Set a field that has no bearing on the code."""
        self.fields = replace(self.fields, **{name: value})

    def set_pos(self, pos: str) -> None:
        """A noun keeps its class as an adjective; any other change starts the class afresh."""
        kept = self.noun_code() if {pos, self.pos} <= {"N", "A"} else None
        self.pos = pos
        if kept:
            self.set("code", str(kept._replace(pos=pos)))
            return
        self.gender, self._switched, self._stems = "", {}, {}
        self.fields = replace(self.fields, code="", stems="", pronouns="")
        self._follow()

    def type_lemma(self, text: str) -> None:
        self.set("lemma", text)
        self._follow()

    def type_other(self, text: str) -> None:
        if self.other.strip() and not text.strip() and not self.original:
            self.set("code", "")
        self.other = text
        self._follow()

    def type_code(self, text: str) -> None:
        """A code given whole says everything: part of speech, gender and options."""
        self.set("code", text)
        self.gender, self._switched = "", {}
        with suppress(CodeError):
            self.pos = self.pos if text.strip().startswith("Fv") and self.pos == "A" else part_of_speech(text)
        if self.pos in NOMINAL and not text.strip().startswith("Fv") and (code := self.noun_code()):
            self.gender = code.gender
            self._switched = {option: True for option in code.options if option not in _OF_THE_PLURAL}

    def choose(self, code: str) -> None:
        """Take a class, with the gender and options that the linguist has set."""
        if self.pos not in NOMINAL:
            self.set("code", code)
            return
        nouns = self._taxonomy().nouns
        base = nouns.parse(code)
        if base.plural or "base" in base.options:
            self._switched = {name: on for name, on in self._switched.items() if name not in _WITHOUT_A_PATTERN}
        self._write(base._replace(pos=self.pos, gender=self.gender or base.gender))

    def drop_pattern(self) -> None:
        """No broken plural: the lemma keeps only the sound plurals that are switched on."""
        self._write(self._usual())

    def set_gender(self, gender: str) -> None:
        self.gender = gender
        if code := self.noun_code():
            self._write(code._replace(gender=gender))
        else:
            self._follow()

    def switch(self, option: str, on: bool) -> None:
        """Turn an option on or off, and with it those that it excludes or that imply it."""
        if self.pos not in NOMINAL:
            parts = [part for part in (self.fields.code or self.pos).split("-") if part != option]
            self.set("code", "-".join(parts + [option] * on))
            return
        code = self.noun_code() or self._usual()
        self._switched.pop(option, None)
        self._switched[option] = on
        self._write(self._usual() if on and option in _WITHOUT_A_PATTERN and code.plural else code)

    def stem(self, role: str) -> str:
        """The listed stems of one role, as typed."""
        return self._stems.get(role, "")

    def type_stem(self, role: str, text: str) -> None:
        self._stems[role] = text
        self.set("stems", "; ".join(f"{name}={word}" for name, words in self._stems.items() for word in words.split()))
        if role == "plural" and not self.lemma_fault():
            self.switch("listed", bool(text.strip()))

    def list_plural(self) -> None:
        """Keep the typed plural in the entry, since no class gives it."""
        plural, self.other = self.other, ""
        self.type_stem("plural", plural)

    def lemma_fault(self) -> str:
        """Why the lemma cannot be read; "" if it can."""
        try:
            if self.pos == "V":
                read_word(self.fields.lemma)
            else:
                read_citation(self.fields.lemma)
        except SpellingError as error:
            return str(error)
        return ""

    def found(self) -> list[Candidate]:
        """The classes that give the typed plural or imperfect."""
        if self.pos not in PAIRED or not self.other.strip():
            return []
        return encodings(self.fields.lemma, self.other, self.pos, self.gender, self._taxonomy())

    def noun_code(self) -> NounCode | None:
        """The parts of the code, if it is a nominal one that can be read."""
        nouns = self._taxonomy().nouns
        with suppress(WorkbenchError):
            code = nouns.parse(self.fields.code)
            return code if code.gender else nouns.complete(self.fields.lemma, self.fields.code)._replace(pos=self.pos)
        return None

    def options(self) -> tuple[str, ...]:
        """The options that are on."""
        if self.pos not in NOMINAL:
            return tuple(self.fields.code.split("-")[1:])
        return code.options if (code := self.noun_code()) else ()

    def entry(self) -> Entry:
        """The entry as it would be committed. Raises FieldError, which names the field at fault."""
        foreign: dict[str, Any] = dict.fromkeys(("human",) if self.pos == "V" else _OF_VERBS, "")
        code = str((self.pos in NOMINAL and self.noun_code()) or self.fields.code)
        entry = replace(self.fields, code=code, provenance=signed(self.fields.provenance))
        keeps_kind = self.original and self.original.pos == self.pos
        return validated(entry if keeps_kind else replace(entry, **foreign), self._taxonomy())

    def _usual(self) -> NounCode:
        return self._taxonomy().nouns.usual(self.fields.lemma, self.gender or None, self.pos)

    def _write(self, code: NounCode) -> None:
        nouns = self._taxonomy().nouns
        table = nouns.tables.options
        options = set(code.options)

        def meant(name: str) -> set[str]:
            return {name, *table[name].implies}

        def clash(first: str, second: str) -> bool:
            return any(b in table[a].excludes or a in table[b].excludes for a in meant(first) for b in meant(second))

        for option, on in self._switched.items():
            if option in table and on:
                options = {other for other in options if not clash(option, other)} | {option}
            else:
                options = {other for other in options if option not in meant(other)}
        self.set("code", str(nouns.with_options(code._replace(options=()), *options)))

    def _follow(self) -> None:
        """Bring the code into line with the typed words. Where their vowels leave a choice, none is made."""
        lemma = self.fields.lemma
        with suppress(WorkbenchError):
            if self.pos == "NPr":
                self._write(self._usual())
            elif self.pos not in PAIRED:
                self.set("code", self.fields.code or self.pos)
            elif self.other.strip():
                self.set("code", "")
                found = self.found()
                if found and is_decisive(found, lemma, self.pos, self._taxonomy()):
                    self.choose(found[0].code)
