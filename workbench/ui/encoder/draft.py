"""The word being written. Nothing here changes the lexicon."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from workbench.encoding.coder import Encoding
from workbench.errors import CodeError, WorkbenchError
from workbench.inflection.nouns.code import NounCode
from workbench.inflection.nouns.typed import lacks_vowels
from workbench.inflection.taxonomy import NOMINAL, part_of_speech
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.review import ReviewItem
from workbench.lexicon.rows import FieldError, validated
from workbench.script.letters import KASRA
from workbench.ui.encoder.readings import PAIRED, Reading, Readings
from workbench.ui.encoder.snapshot import Snapshot
from workbench.ui.encoder.words import USER, second_forms, signed

#: Options that say how the plural is made, and so give way when another class is chosen.
_OF_THE_PLURAL = ("base", "listed", "pl", "du", "qdip")
#: Options that cannot stand beside a plural pattern.
_WITHOUT_A_PATTERN = ("listed", "pl", "du")
_SOUND = ("uwn", "aAt")
_OF_VERBS = ("transitivity", "passive", "imperative")


@dataclass
class Typed:
    """All that a draft must remember to be taken up again."""

    pos: str = "N"
    fields: Entry = field(default_factory=lambda: Entry("", ""))
    #: The plurals or the imperfect.
    other: str = ""
    #: The codes of the word's further plurals, each of which is an entry of its own.
    more: list[str] = field(default_factory=list)
    gender: str = ""
    switched: dict[str, bool] = field(default_factory=dict)
    stems: dict[str, str] = field(default_factory=dict)
    #: Which of pos, human, other and code the linguist has set herself. The rest follow the words.
    settled: list[str] = field(default_factory=list)
    #: The entries that a commit replaces, the opened one first, and the item that it takes off the review queue.
    originals: list[Entry] = field(default_factory=list)
    item: ReviewItem | None = None


class Draft:
    """A gender or an option that the linguist sets outlasts a change of class."""

    def __init__(self, known: Snapshot, typed: Typed) -> None:
        self._known, self.typed = known, typed
        self._read()

    @property
    def pos(self) -> str:
        return self.typed.pos

    @property
    def fields(self) -> Entry:
        return self.typed.fields

    @property
    def original(self) -> Entry | None:
        return next(iter(self.typed.originals), None)

    @property
    def lemma(self) -> str:
        """The lemma with its vowels; blank while they are in doubt."""
        return self.readings.lemma

    def load(self, entry: Entry) -> None:
        """Start from the fields of an entry."""
        self.typed.fields = entry
        for item in entry.stems.replace("؛", ";").split(";"):
            role, _, word = (part.strip() for part in item.partition("="))
            if word:
                self.typed.stems[role] = f"{self.stem(role)} {word}".strip()
        if entry.human or self.original:
            self._settle("human")
        self.type_code(entry.code)

    def set(self, name: str, value: Any) -> None:
        """Set a field that has no bearing on the code."""
        self.typed.fields = replace(self.fields, **{name: value})

    def set_pos(self, pos: str) -> None:
        """A noun keeps its class as an adjective; any other change starts the class afresh."""
        kept = self.noun_code() if {pos, self.pos} <= {"N", "A"} and "code" in self.typed.settled else None
        self._settle("pos")
        if kept:
            self.typed.pos = pos
            self.set("code", str(kept._replace(pos=pos)))
            self._read()
        else:
            self._start_class(pos)
            self._follow()

    def type_lemma(self, text: str) -> None:
        self.set("lemma", text)
        self._follow()

    def shown_other(self) -> str:
        """What was typed, or for an opened word the forms that it has."""
        if "other" in self.typed.settled or not self.original:
            return self.typed.other
        main = replace(self.fields, lemma=self.lemma)
        words = [main, *(replace(main, code=code, stems="") for code in self.typed.more)]
        return "، ".join(dict.fromkeys(form for word in words for form in second_forms(word, self._known.taxonomy)))

    def type_other(self, text: str) -> None:
        if self.shown_other().strip() and not text.strip():
            self.set("code", "")
            self.typed.more = []
        self.typed.other = text
        self._settle("other")
        self._settle("code", False)
        for option in _SOUND:
            self.typed.switched.pop(option, None)
        self._follow()

    def pick(self, reading: Reading, one: Encoding) -> None:
        """Settle a doubt by writing out the lemma, and the other form too if that is not enough."""
        place = next((at for at, form in enumerate(self.readings.forms) if form.word == reading.word), 0)
        self.set("lemma", one.lemma)
        self.type_other(self.typed.other)
        forms = self.readings.forms
        if not any(form.taken and form.taken.gives == one.gives for form in forms[place : place + 1]):
            self.type_other("، ".join(one.gives if at == place else form.word for at, form in enumerate(forms)))

    def type_code(self, text: str) -> None:
        """A code given whole says everything: part of speech, gender and options."""
        typed, triple = self.typed, text.strip().startswith("Fv")
        self.set("code", text)
        self._settle("code", bool(text.strip()))
        typed.gender, typed.switched = "", {}
        with suppress(CodeError):
            typed.pos = self.pos if triple and self.pos == "A" else part_of_speech(text)
        self._read()
        if self.pos in NOMINAL and not triple and (code := self.noun_code()):
            typed.gender = code.gender
            typed.switched = {option: True for option in code.options if option not in _OF_THE_PLURAL}

    def choose(self, code: str, models: tuple[Entry, ...] = ()) -> None:
        """Take a class, with the gender and options that the linguist has set."""
        typed = self.typed
        self._settle("code")
        if self.original:
            typed.other = ""
            self._settle("other", False)
            self._read()
        if self.pos not in NOMINAL:
            self.set("code", code)
            return
        base = self._known.taxonomy.nouns.parse(code)._replace(pos=self.pos)
        if base.plural or "base" in base.options:
            typed.switched = {name: on for name, on in typed.switched.items() if name not in _WITHOUT_A_PATTERN}
        base, human = self._known.coder.completed(self.lemma, base, typed.gender or None, self.human(), models)
        self._suppose(human)
        self._write(base._replace(gender=typed.gender or base.gender))

    def drop_pattern(self) -> None:
        """No broken plural: the lemma keeps only the sound plurals that are switched on."""
        self.typed.more, self.typed.other = [], ""
        self._read()
        self.choose(str(self._usual()))

    def set_gender(self, gender: str) -> None:
        self.typed.gender = gender
        code = self.noun_code()
        if not code or "code" not in self.typed.settled:
            self._follow()
        if code := self.noun_code():
            # The plural in ـَات that came with a feminine goes with it.
            idle = code.gender == "g" != gender and (code.plural or "uwn" in code.options)
            self._write(code._replace(gender=gender, options=tuple({*code.options} - ({"aAt"} if idle else set()))))

    def human(self) -> str:
        """The humanness that the linguist has stated, rather than one that follows from the words."""
        return self.fields.human if "human" in self.typed.settled else ""

    def set_human(self, human: str) -> None:
        self.set("human", human)
        self._settle("human")
        if "code" not in self.typed.settled:
            self._follow()

    def set_loan(self, loan: bool) -> None:
        """A loan has no root, so its last ي is no radical that could drop."""
        self.set("loan", "yes" * loan)
        if loan and self.pos in NOMINAL and self.lemma.endswith(KASRA + "ي") and self.noun_code():
            self.switch("inv", True)

    def switch(self, option: str, on: bool) -> None:
        """Turn an option on or off, and with it those that it excludes or that imply it."""
        if self.pos not in NOMINAL:
            parts = [part for part in (self.fields.code or self.pos).split("-") if part != option]
            self.set("code", "-".join(parts + [option] * on))
            return
        code = self.noun_code() or self._usual()
        self.typed.switched.pop(option, None)
        self.typed.switched[option] = on
        self._write(self._usual() if on and option in _WITHOUT_A_PATTERN and code.plural else code)

    def stem(self, role: str) -> str:
        """The listed stems of one role, as typed."""
        return self.typed.stems.get(role, "")

    def type_stem(self, role: str, text: str) -> None:
        self.typed.stems[role] = text
        stems = self.typed.stems.items()
        self.set("stems", "; ".join(f"{name}={word}" for name, words in stems for word in words.split()))
        if role == "plural" and self.lemma:
            self.switch("listed", bool(text.strip()))

    def list_plural(self, reading: Reading, plural: str) -> None:
        """Keep a typed plural in the entry, with its vowels, since no class gives it."""
        self.type_stem("plural", f"{self.stem('plural')} {plural}".strip())
        self.type_other("، ".join(plural if form is reading else form.word for form in self.readings.forms))

    def noun_code(self) -> NounCode | None:
        """The parts of the code, if it is a nominal one that can be read."""
        nouns = self._known.taxonomy.nouns
        with suppress(WorkbenchError):
            code = nouns.parse(self.fields.code)
            return code if code.gender else nouns.complete(self.lemma, self.fields.code)._replace(pos=self.pos)
        return None

    def options(self) -> tuple[str, ...]:
        """The options that are on."""
        if self.pos not in NOMINAL:
            return tuple(self.fields.code.split("-")[1:])
        return code.options if (code := self.noun_code()) else ()

    def entry(self) -> Entry:
        """The first entry as it would be committed. Raises FieldError, which names the field at fault."""
        code = str((self.pos in NOMINAL and self.noun_code()) or self.fields.code)
        entry = replace(
            self.fields, lemma=self.lemma, code=code, provenance=signed(self.fields.provenance), checked=USER
        )
        if not (self.original and self.original.pos == self.pos):
            foreign: dict[str, Any] = dict.fromkeys(("human",) if self.pos == "V" else _OF_VERBS, "")
            entry = replace(entry, **foreign)
        if self.pos in NOMINAL and not (self.original and self.original.stems == entry.stems):
            for word in filter(lacks_vowels, " ".join(self.typed.stems.values()).split()):
                raise FieldError("code", tr("Write the vowels of “{word}”.", word=word))
        if not entry.root.strip() and entry.loan != "yes":
            entry = replace(entry, root=self._known.root_of(entry.lemma, code))
        return validated(entry, self._known.taxonomy)

    def _settle(self, name: str, on: bool = True) -> None:
        self.typed.settled = sorted({*self.typed.settled, name} if on else {*self.typed.settled} - {name})

    def _suppose(self, human: str) -> None:
        if "human" not in self.typed.settled:
            self.set("human", human)

    def _start_class(self, pos: str) -> None:
        typed = self.typed
        typed.pos, typed.gender, typed.switched, typed.stems, typed.more = pos, "", {}, {}, []
        typed.fields = replace(self.fields, code="", stems="", pronouns="")
        self._settle("code", False)

    def _usual(self) -> NounCode:
        return self._known.taxonomy.nouns.usual(self.lemma or self.fields.lemma, self.typed.gender or None, self.pos)

    def _write(self, code: NounCode) -> None:
        nouns = self._known.taxonomy.nouns
        table = nouns.tables.options
        options = set(code.options)

        def meant(name: str) -> set[str]:
            return {name, *table[name].implies}

        def clash(first: str, second: str) -> bool:
            return any(b in table[a].excludes or a in table[b].excludes for a in meant(first) for b in meant(second))

        for option, on in self.typed.switched.items():
            if option in table and on:
                options = {other for other in options if not clash(option, other)} | {option}
            else:
                options = {other for other in options if option not in meant(other)}
        self.set("code", str(nouns.with_options(code._replace(options=()), *options)))

    def _readings(self, pos: str) -> Readings:
        typed, given = self.typed, {}
        for entry in reversed(typed.originals) if pos in ("N", "A") else ():
            for form in second_forms(entry, self._known.taxonomy) if entry.lemma == self.fields.lemma else ():
                given[form] = Encoding(entry.code, form, entry.lemma, 1.0, entry.human)
        for word in self.stem("plural").split():
            given[word] = Encoding("", word, self.fields.lemma, 1.0)
        return Readings(self._known.coder, pos, self.fields.lemma, typed.other, typed.gender, self.human(), given)

    def _read(self) -> None:
        self.readings = self._readings(self.pos)

    def _follow(self) -> None:
        """Bring the code into line with the typed words. Where they leave a real doubt, none is chosen."""
        self._read()
        self._follow_kind()
        typed, readings = self.typed, self.readings
        with suppress(WorkbenchError):
            if self.pos == "NPr":
                self._write(self._usual())
            elif self.pos not in PAIRED:
                self.set("code", self.fields.code or self.pos)
            elif typed.other.strip() or (self.pos == "V" and "code" not in typed.settled):
                self.set("code", "")
                self._settle("code", False)
                typed.more = []
                taken = [form.taken for form in readings.forms if form.taken]
                if taken and not readings.open:
                    self._take(taken)

    def _follow_kind(self) -> None:
        """An imperfect typed as a plural makes the word a verb, and the other way round."""
        reading = self.readings.open
        unreadable = self.readings.lemma_fault or (reading and not reading.found)
        if self.pos in PAIRED and unreadable and self.typed.other.strip() and "pos" not in self.typed.settled:
            pos = "N" if self.pos == "V" else "V"
            other = self._readings(pos)
            if not self.original and other.forms and all(form.found for form in other.forms):
                self._start_class(pos)
                self.readings = other

    def _take(self, taken: list[Encoding]) -> None:
        """One entry for each plural with a stem of its own. The first also has the sound plurals."""
        if self.pos == "V":
            self.set("code", taken[0].code)
            return
        nouns, typed = self._known.taxonomy.nouns, self.typed
        apart = {entry.code for entry in typed.originals[1:]}
        own, sound, plain = [], set[str](), self._usual()
        for one in (one for one in taken if one.code):
            code = nouns.parse(one.code)
            stem_changes = code.plural or "base" in code.options
            if one.code in apart or (stem_changes and nouns.plural_of(one.lemma, one.code) == one.gives):
                own.append(one.code)
            else:
                sound |= {"uwn" if one.gives.endswith("ن") else "aAt"} | ({"waw"} & {*code.options})
                plain = plain if stem_changes else code
        opened = self.original.code if self.original else ""
        own = sorted(dict.fromkeys(own), key=lambda code: (code != opened, code in apart))
        keeps_plain = typed.switched.get("listed") or (sound and own and own[0] in apart)
        main = nouns.parse(own.pop(0)) if own and not keeps_plain else plain
        kept = {*main.options} - {*_SOUND} if self.original else {*main.options}
        if "uwn" in sound and main.gender == "m" and not typed.gender:
            main, kept = main._replace(gender="g"), kept | {"aAt"}
        self._suppose(next((one.human for one in taken if one.human), ""))
        self._write(main._replace(pos=self.pos, gender=typed.gender or main.gender, options=(*kept, *sound)))
        typed.more = own
