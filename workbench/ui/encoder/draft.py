"""The word being written. Nothing here changes the lexicon."""

from collections.abc import Set
from contextlib import suppress
from dataclasses import replace
from typing import Any

from workbench.encoding.coder import Coder, Encoding
from workbench.encoding.completion import completed
from workbench.encoding.corrections import with_gender
from workbench.encoding.ranking import LISTED
from workbench.encoding.terms import TermEncoding
from workbench.errors import CodeError, WorkbenchError
from workbench.exchange.selection import second_forms
from workbench.inflection.codes import NOMINAL, options_of, part_of_speech, with_option
from workbench.inflection.nouns.citation import read_citation
from workbench.inflection.nouns.code import NounCode
from workbench.inflection.nouns.typed_noun import lacks_vowels
from workbench.inflection.stems import listed_stems
from workbench.inflection.taxonomy import Taxonomy
from workbench.inflection.terms.code import NOUN, TERM, kind_of, parse_term_code, pos_of_kind
from workbench.lexicon.entry import Entry, commonest_first
from workbench.script.letters import KASRA
from workbench.script.normalize import bare, normalize
from workbench.script.translit import to_arabic
from workbench.ui.encoder.codes import SOUND, with_switches, word_codes
from workbench.ui.encoder.readings import PAIRED, Reading, Readings, Words, is_term
from workbench.ui.encoder.typed import TEXTS, Typed

#: Options that say how the plural is made, and so give way when another class is chosen.
_OF_THE_PLURAL = ("base", "listed", "pl", "du", "qdip")
#: Options that cannot stand beside a plural pattern.
_WITHOUT_A_PATTERN = ("listed", "pl", "du")


class Draft:
    """A gender or an option that the linguist sets outlasts a change of class."""

    def __init__(self, coder: Coder, typed: Typed) -> None:
        self.coder, self.typed = coder, typed
        self._read()

    @property
    def taxonomy(self) -> Taxonomy:
        return self.coder.known.taxonomy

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

    @property
    def is_coded(self) -> bool:
        """Whether it has a lemma and a code, and so may make an entry."""
        return bool(self.lemma and self.fields.code.strip())

    @property
    def stands_alone(self) -> bool:
        """Whether the linguist has passed over the plural of a noun."""
        return "no plural" in self.typed.settled and self.pos in ("N", "A")

    @property
    def has_second_field(self) -> bool:
        """Whether it may have a plural or an imperfect."""
        return self.pos in PAIRED or (self.pos == TERM and self.typed.term_kind in ("", NOUN))

    def load(self, entry: Entry) -> None:
        """Start from the fields of an entry."""
        self.typed.fields = entry
        for _, role, word in listed_stems(entry.stems):
            if word:
                self.typed.stems[role] = f"{self.stem(role)} {word}".strip()
        if entry.human or self.original:
            self._settle("human")
        self._take_code(entry.code)

    def set(self, name: str, value: Any) -> None:
        """Set a field that has no bearing on the code."""
        self.typed.fields = replace(self.fields, **{name: value})

    def confirm(self, *guesses: str) -> None:
        """Make some guesses the linguist's own word."""
        self.typed.confirmed = sorted({*self.typed.confirmed, *guesses})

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
        """Another lemma over an opened word starts a new entry, unless the linguist has said that she respells it."""
        typed, word = self.typed, normalize(text).strip()
        if self.original and word != self.original.lemma and "respelling" not in typed.settled:
            self._leave()
        elif typed.left and word == typed.left.originals[0].lemma:
            self._come_back(typed.left)
        self.typed.confirmed = [name for name in self.typed.confirmed if name in ("gender", "human")]
        self.set("lemma", text)
        if is_term(text) != (self.pos == TERM):
            self._start_term(is_term(text))
        self._follow()

    def set_term_kind(self, kind: str) -> None:
        self.typed.term_kind = kind
        self.confirm("gender")
        self._settle("code", False)
        self._follow()

    def pick_term(self, one: TermEncoding) -> None:
        """Take one reading of a term."""
        self.type_lemma(one.lemma)
        self._take_term(one)
        self._settle("code")
        self.confirm("vowels")

    def respell(self) -> None:
        """Make the typed lemma the new spelling of the word that was opened."""
        text = self.fields.lemma
        if self.typed.left:
            self._come_back(self.typed.left)
        self._settle("respelling")
        self.type_lemma(text)

    def shown_other(self) -> str:
        """What was typed, or for an opened word the forms that it has."""
        if "other" in self.typed.settled or not self.original:
            return self.typed.other
        if self.pos == TERM:
            return next(iter(self.original.plurals(self.taxonomy)), "")
        main = replace(self.fields, lemma=self.lemma)
        words = [main, *(replace(main, code=code, stems="") for code in self.typed.more)]
        return "، ".join(dict.fromkeys(form for word in words for form in second_forms(word, self.taxonomy)))

    def type_other(self, text: str) -> None:
        typed, emptied = self.typed, bool(self.shown_other().strip()) and not text.strip()
        typed.other = text
        typed.switched = {option: on for option, on in typed.switched.items() if option not in SOUND}
        typed.confirmed = [name for name in typed.confirmed if name != "plural"]
        self._settle("other")
        self._settle("code", False)
        self._settle("no plural", emptied and bool(self.original))
        if emptied:
            self.set("code", "")
            typed.more = []
        self._follow()

    def leave_other_blank(self) -> None:
        """Give a noun no plural, or the plurals that the lexicon has for it, as soon as its vowels are certain."""
        if self.pos in ("N", "A") and not (self.typed.other.strip() or self.fields.code):
            self._settle("no plural")
            self._follow()

    def pick(self, reading: Reading, one: Encoding) -> None:
        """Settle a doubt by writing out the lemma, and the other form too if that is not enough."""
        place = next((at for at, form in enumerate(self.readings.forms) if form.word == reading.word), 0)
        self.typed.kinds[bare(reading.word)] = self.typed.kinds[bare(one.gives)] = one.kind
        self.type_lemma(one.lemma)
        if one.kind == LISTED:
            self.list_plural(reading, one.gives)
            return
        self.type_other(self.typed.other)
        forms = self.readings.forms
        if not any(form.taken and form.taken.words == one.words for form in forms[place : place + 1]):
            self.type_other("، ".join(one.gives if at == place else form.word for at, form in enumerate(forms)))
        self.confirm("plural" if not one.kind else "gender")

    def type_code(self, text: str) -> None:
        """A code given whole says everything: part of speech, gender and options."""
        self._take_code(text)
        if self.typed.gender:
            self.confirm("gender", "plural")

    def choose(self, code: str) -> None:
        """Take a class, with the gender and options that the linguist has set."""
        typed = self.typed
        self._settle("code")
        self.confirm("plural")
        if self.original:
            typed.other = ""
            self._settle("other", False)
        if self.original or self.readings.open:
            self._read()
        if self.pos not in NOMINAL:
            self.set("code", code)
            return
        base = self.taxonomy.nouns.parse(code)._replace(pos=self.pos)
        if base.changes_stem:
            typed.switched = {name: on for name, on in typed.switched.items() if name not in _WITHOUT_A_PATTERN}
        base, human = completed(self.coder.known, self.lemma, base, typed.gender or None, self.human())
        self._suppose(human)
        self._write(base._replace(gender=typed.gender or base.gender))

    def drop_pattern(self) -> None:
        """No broken plural: the lemma keeps only the sound plurals that are switched on."""
        self.typed.more, self.typed.other = [], ""
        self._read()
        self.choose(str(self._usual()))

    def set_gender(self, gender: str) -> None:
        self.typed.gender = gender
        self.confirm("gender")
        if not self.noun_code() or "code" not in self.typed.settled:
            self._follow()
        if code := self.noun_code():
            code = with_gender(code, gender)
            self.typed.switched = {
                name: on for name, on in self.typed.switched.items() if name in code.options or not on
            }
            self._write(code)

    def human(self) -> str:
        """The humanness that has been stated, rather than one that follows from the words."""
        return self.fields.human if "human" in self.typed.settled else ""

    def set_human(self, human: str) -> None:
        self.set("human", human)
        self._settle("human")
        self.confirm("human")
        if "code" not in self.typed.settled:
            self._follow()

    def set_loan(self, loan: bool) -> None:
        """A loan has no root, so its last ي is no radical that could drop."""
        self.set("loan", "yes" if loan else "")
        if loan and self.pos in NOMINAL and self.lemma.endswith(KASRA + "ي") and self.noun_code():
            self.switch("inv", True)

    def switch(self, option: str, on: bool) -> None:
        """Turn an option on or off."""
        if self.pos not in NOMINAL:
            self.set("code", with_option(self.fields.code or self.pos, option, on))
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
        self.type_other("، ".join(plural if form.word == reading.word else form.word for form in self.readings.forms))

    def noun_code(self) -> NounCode | None:
        """The parts of the code, if it is a nominal one that can be read."""
        nouns = self.taxonomy.nouns
        with suppress(WorkbenchError):
            code = nouns.parse(self.fields.code)
            return code if code.gender else nouns.complete(self.lemma, self.fields.code)._replace(pos=self.pos)
        return None

    def options(self) -> tuple[str, ...]:
        """The options that are on."""
        if self.pos not in NOMINAL:
            return options_of(self.fields.code)
        return code.options if (code := self.noun_code()) else ()

    def namesakes(self) -> list[Entry]:
        """The entries of the lemma, in any part of speech."""
        with suppress(WorkbenchError):
            return self.coder.known.indexes.by_lemma(to_arabic(read_citation(self.lemma).stem))
        return []

    def _leave(self) -> None:
        """Start a new word, with only the texts that the linguist herself has written since she opened the other."""
        old, original = self.typed, self.typed.originals[0]
        own = {
            name: getattr(old.fields, name) for name in TEXTS if getattr(old.fields, name) != getattr(original, name)
        }
        self.typed = Typed(old.pos, Entry("", "", **own), old.other, left=old)

    def _come_back(self, left: Typed) -> None:
        new, self.typed = self.typed, left
        for name in TEXTS:
            self.set(name, getattr(new.fields, name) or getattr(left.fields, name))
        if new.other.strip() and new.other != left.other:
            self.set("lemma", new.fields.lemma)
            self.type_other(new.other)

    def _take_code(self, text: str) -> None:
        typed, triple = self.typed, text.strip().startswith("Fv")
        self.set("code", text)
        self._settle("code", bool(text.strip()))
        self._settle("no plural", False)
        typed.gender, typed.switched = "", {}
        with suppress(CodeError):
            typed.pos = self.pos if triple and self.pos == "A" else part_of_speech(text)
        with suppress(CodeError):
            typed.term_kind = parse_term_code(text).kind if self.pos == TERM else ""
        self._read()
        if self.pos in NOMINAL and not triple and (code := self.noun_code()):
            typed.gender = code.gender
            typed.switched = {option: True for option in code.options if option not in _OF_THE_PLURAL}

    def _settle(self, name: str, on: bool = True) -> None:
        self.typed.settled = sorted({*self.typed.settled, name} if on else {*self.typed.settled} - {name})

    def _suppose(self, human: str) -> None:
        if "human" not in self.typed.settled:
            self.set("human", human)

    def _start_class(self, pos: str) -> None:
        typed = self.typed
        typed.pos, typed.gender, typed.switched, typed.stems, typed.more = pos, "", {}, {}, []
        typed.fields = replace(self.fields, code="", stems="", pronouns="")
        typed.confirmed = []
        self._settle("code", False)
        self._suppose("")

    def _start_term(self, several_words: bool) -> None:
        """A word that gains a second word becomes a term of the same kind, and the other way round."""
        typed = self.typed
        if several_words:
            typed.term_kind = kind_of(self.pos, typed.gender)
            self._start_class(TERM)
        else:
            self._start_class(pos_of_kind(typed.term_kind) or NOUN)

    def _usual(self) -> NounCode:
        return self.taxonomy.nouns.usual(self.lemma or self.fields.lemma, self.typed.gender or None, self.pos)

    def _write(self, code: NounCode) -> None:
        self.set("code", str(with_switches(self.taxonomy.nouns, code, self.typed.switched)))

    def _readings(self, pos: str) -> Readings:
        typed, lemma, given = self.typed, self.fields.lemma, {}
        stored = [entry for entry in reversed(typed.originals) if entry.lemma == lemma]
        for entry in stored if pos in ("N", "A") else ():
            for form in second_forms(entry, self.taxonomy):
                given[form] = Encoding(entry.code, form, entry.lemma, 1.0, entry.human)
        for word in self.stem("plural").split():
            given[word] = Encoding("", word, lemma, 1.0)
        other = typed.other if pos != TERM or self.has_second_field else ""
        words = Words(pos, lemma, other, typed.gender, self.human(), bool(stored), given, typed.kinds, typed.term_kind)
        return Readings(self.coder, words._replace(coded="code" in typed.settled))

    def _read(self) -> None:
        self.readings = self._readings(self.pos)

    def _follow(self) -> None:
        """Bring the code into line with the typed words. Where they leave a real doubt, none is chosen."""
        typed = self.typed
        if self.pos == "A" and not (self.original or {"pos", "code"} & {*typed.settled}):
            typed.pos = "N"  # it was only the last words that made it an adjective
        self._read()
        self._follow_kind()
        if self.pos not in (*PAIRED, "NPr", TERM):
            self.set("code", self.fields.code or self.pos)
        elif "code" not in typed.settled or (typed.other.strip() and self.pos != "NPr"):
            self.set("code", "")
            self._settle("code", False)
            self._suppose("")
            typed.more = []
            with suppress(WorkbenchError), self.coder.held():
                self._find_code()

    def _find_code(self) -> None:
        taken = [form.taken for form in self.readings.forms if form.taken]
        if self.readings.open or not self.lemma:
            return
        if self.readings.terms:
            self._take_term(self.readings.terms[0])
        elif taken:
            self._take(taken)
        elif self.pos == "NPr" or (self.stands_alone and (self.namesakes() or not lacks_vowels(self.readings.typed))):
            self._take_alone()
        elif self.stem("plural") and self.pos != TERM:
            self._write(self._usual())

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

    def _follow_adjective(self, possible: Set[str]) -> None:
        """A word that can only be an adjective becomes one, unless the linguist has said that it is a noun."""
        if possible == {"A"} and self.pos == "N" and "pos" not in self.typed.settled and not self.original:
            self.typed.pos = "A"

    def _take(self, taken: list[Encoding]) -> None:
        typed = self.typed
        if self.pos == "V":
            self.set("code", taken[0].code)
            return
        main, more = word_codes(self.taxonomy.nouns, typed, taken, self._usual())
        forms = {one.gives for one in taken}
        kept = [entry.code for entry in typed.originals[1:] if forms.issuperset(second_forms(entry, self.taxonomy))]
        typed.more = list(dict.fromkeys(more + kept))
        giving = (entry for entry in self.namesakes() if taken[0].gives in second_forms(entry, self.taxonomy))
        self._follow_adjective({entry.pos for entry in giving} or {main.pos})
        self._suppose(next((one.human for one in taken if one.human), ""))
        self._write(main._replace(pos=self.pos, gender=typed.gender or main.gender))

    def _take_term(self, one: TermEncoding) -> None:
        self.typed.fields = replace(self.fields, code=one.code, stems=one.stems)
        self._suppose(one.entry().human)

    def _take_alone(self) -> None:
        """The class of a word that has no second form: that of its entry, or else the plainest."""
        gender, nouns = self.typed.gender, self.taxonomy.nouns
        self._follow_adjective({entry.pos for entry in self.namesakes()} & {"N", "A"})
        own = [entry for entry in self.namesakes() if entry.pos == self.pos and not (entry.stems or self.original)]
        own = [entry for entry in own if gender in ("", nouns.parse(entry.code).gender)]
        if own:
            entry = min(own, key=commonest_first)
            self._suppose(entry.human)
            self._write(nouns.parse(entry.code))
        elif self.pos != "NPr":
            self._write(self._usual())
        elif gender:  # nothing in a name's letters shows whose it is, so the linguist is asked
            self._write(self.coder.name_code(self.lemma, gender, article=self.readings.has_article))
