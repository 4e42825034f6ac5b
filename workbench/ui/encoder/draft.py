"""The word being written, and each thing that the linguist can do to it. Nothing here changes the lexicon."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from workbench.encoding.coder import Coder
from workbench.encoding.completion import completed
from workbench.encoding.corrections import with_gender
from workbench.encoding.ranking import LISTED, Encoding
from workbench.encoding.terms import TermEncoding
from workbench.errors import CodeError, WorkbenchError
from workbench.inflection.codes import NOMINAL, options_of, part_of_speech, with_option
from workbench.inflection.nouns.citation import lemma_of_cited
from workbench.inflection.nouns.code import NounCode, is_triple
from workbench.inflection.stems import listed_stems
from workbench.inflection.taxonomy import Taxonomy
from workbench.inflection.terms.code import NOUN, TERM, kind_of, parse_term_code, pos_of_kind
from workbench.lexicon.entry import Entry
from workbench.lexicon.principal import second_forms
from workbench.script.letters import KASRA
from workbench.script.normalize import bare, normalize
from workbench.ui.encoder.code_finding import follow_words, take_term
from workbench.ui.encoder.draft_state import TEXTS, DraftState
from workbench.ui.encoder.noun_codes import SOUND, with_switches
from workbench.ui.encoder.readings import PAIRED, Reading, Readings, TypedWords, is_term

#: Options that say how the plural is made, and so give way when another class is chosen.
_OF_THE_PLURAL = ("base", "listed", "pl", "du", "qdip")
#: Options that cannot stand beside a plural pattern.
_WITHOUT_A_PATTERN = ("listed", "pl", "du")


class Draft:
    """A gender or an option that the linguist sets outlasts a change of class."""

    def __init__(self, coder: Coder, state: DraftState) -> None:
        self.coder, self.state = coder, state
        self.read()

    @property
    def taxonomy(self) -> Taxonomy:
        return self.coder.known.taxonomy

    @property
    def pos(self) -> str:
        return self.state.pos

    @property
    def fields(self) -> Entry:
        return self.state.fields

    @property
    def original(self) -> Entry | None:
        return next(iter(self.state.originals), None)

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
        return "no plural" in self.state.settled and self.pos in ("N", "A")

    @property
    def has_second_field(self) -> bool:
        """Whether it may have a plural or an imperfect."""
        return self.pos in PAIRED or (self.pos == TERM and self.state.term_kind in ("", NOUN))

    def load(self, entry: Entry) -> None:
        """Start from the fields of an entry."""
        self.state.fields = entry
        for _, role, word in listed_stems(entry.stems):
            if word:
                self.state.stems[role] = f"{self.stem(role)} {word}".strip()
        if entry.human or self.original:
            self.state.settle("human")
        self._take_code(entry.code)

    def set(self, name: str, value: Any) -> None:
        """Set a field that has no bearing on the code."""
        self.state.fields = replace(self.fields, **{name: value})

    def confirm(self, *guesses: str) -> None:
        """Make some guesses the linguist's own word."""
        self.state.confirmed = sorted({*self.state.confirmed, *guesses})

    def set_pos(self, pos: str) -> None:
        """A noun keeps its class as an adjective; any other change starts the class afresh."""
        kept = self.noun_code() if {pos, self.pos} <= {"N", "A"} and "code" in self.state.settled else None
        self.state.settle("pos")
        if kept:
            self.state.pos = pos
            self.set("code", str(kept._replace(pos=pos)))
            self.read()
        else:
            self.state.start_class(pos)
            follow_words(self)

    def type_lemma(self, text: str) -> None:
        """Another lemma over an opened word starts a new entry, unless the linguist has said that she respells it."""
        state, word = self.state, normalize(text).strip()
        if self.original and word != self.original.lemma and "respelling" not in state.settled:
            self.state = self.state.started_over()
        elif state.left and word == state.left.originals[0].lemma:
            self._come_back(state.left)
        self.state.confirmed = [name for name in self.state.confirmed if name in ("gender", "human")]
        self.set("lemma", text)
        if is_term(text) != (self.pos == TERM):
            self._start_term(is_term(text))
        follow_words(self)

    def set_term_kind(self, kind: str) -> None:
        self.state.term_kind = kind
        self.confirm("gender")
        self.state.settle("code", False)
        follow_words(self)

    def pick_term(self, one: TermEncoding) -> None:
        """Take one reading of a term."""
        self.type_lemma(one.lemma)
        take_term(self, one)
        self.state.settle("code")
        self.confirm("vowels")

    def respell(self) -> None:
        """Make the typed lemma the new spelling of the word that was opened."""
        text = self.fields.lemma
        if self.state.left:
            self._come_back(self.state.left)
        self.state.settle("respelling")
        self.type_lemma(text)

    def shown_other(self) -> str:
        """What was typed, or for an opened word the forms that it has."""
        if "other" in self.state.settled or not self.original:
            return self.state.other
        if self.pos == TERM:
            return next(iter(self.original.plurals(self.taxonomy)), "")
        main = replace(self.fields, lemma=self.lemma)
        words = [main, *(replace(main, code=code, stems="") for code in self.state.more)]
        return "، ".join(dict.fromkeys(form for word in words for form in second_forms(word, self.taxonomy)))

    def type_other(self, text: str) -> None:
        state, emptied = self.state, bool(self.shown_other().strip()) and not text.strip()
        state.other = text
        state.switched = {option: on for option, on in state.switched.items() if option not in SOUND}
        state.confirmed = [name for name in state.confirmed if name != "plural"]
        self.state.settle("other")
        self.state.settle("code", False)
        self.state.settle("no plural", emptied and bool(self.original))
        if emptied:
            self.set("code", "")
            state.more = []
        follow_words(self)

    def leave_other_blank(self) -> None:
        """Give a noun no plural, or the plurals that the lexicon has for it, as soon as its vowels are certain."""
        if self.pos in ("N", "A") and not (self.state.other.strip() or self.fields.code):
            self.state.settle("no plural")
            follow_words(self)

    def pick(self, reading: Reading, one: Encoding) -> None:
        """Settle a doubt by writing out the lemma, and the other form too if that is not enough."""
        place = next((at for at, form in enumerate(self.readings.forms) if form.word == reading.word), 0)
        self.state.kinds[bare(reading.word)] = self.state.kinds[bare(one.gives)] = one.kind
        self.type_lemma(one.lemma)
        if one.kind == LISTED:
            self.list_plural(reading, one.gives)
            return
        self.type_other(self.state.other)
        forms = self.readings.forms
        if not any(form.taken and form.taken.words == one.words for form in forms[place : place + 1]):
            self.type_other("، ".join(one.gives if at == place else form.word for at, form in enumerate(forms)))
        self.confirm("plural" if not one.kind else "gender")

    def type_code(self, text: str) -> None:
        """A code given whole says everything: part of speech, gender and options."""
        self._take_code(text)
        if self.state.gender:
            self.confirm("gender", "plural")

    def choose(self, code: str) -> None:
        """Take a class, with the gender and options that the linguist has set."""
        state = self.state
        self.state.settle("code")
        self.confirm("plural")
        if self.original:
            state.other = ""
            self.state.settle("other", False)
        if self.original or self.readings.open:
            self.read()
        if self.pos not in NOMINAL:
            self.set("code", code)
            return
        base = self.taxonomy.nouns.parse(code)._replace(pos=self.pos)
        if base.changes_stem:
            state.switched = {name: on for name, on in state.switched.items() if name not in _WITHOUT_A_PATTERN}
        base, human = completed(self.coder.known, self.lemma, base, state.gender or None, self.human())
        self.state.suppose_human(human)
        self.write_code(base._replace(gender=state.gender or base.gender))

    def drop_pattern(self) -> None:
        """No broken plural: the lemma keeps only the sound plurals that are switched on."""
        self.state.more, self.state.other = [], ""
        self.read()
        self.choose(str(self.usual_code()))

    def set_gender(self, gender: str) -> None:
        self.state.gender = gender
        self.confirm("gender")
        if not self.noun_code() or "code" not in self.state.settled:
            follow_words(self)
        if code := self.noun_code():
            code = with_gender(code, gender)
            self.state.switched = {
                name: on for name, on in self.state.switched.items() if name in code.options or not on
            }
            self.write_code(code)

    def human(self) -> str:
        """The humanness that has been stated, rather than one that follows from the words."""
        return self.fields.human if "human" in self.state.settled else ""

    def set_human(self, human: str) -> None:
        self.set("human", human)
        self.state.settle("human")
        self.confirm("human")
        if "code" not in self.state.settled:
            follow_words(self)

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
        code = self.noun_code() or self.usual_code()
        self.state.switched.pop(option, None)
        self.state.switched[option] = on
        self.write_code(self.usual_code() if on and option in _WITHOUT_A_PATTERN and code.plural else code)

    def stem(self, role: str) -> str:
        """The listed stems of one role, as typed."""
        return self.state.stems.get(role, "")

    def type_stem(self, role: str, text: str) -> None:
        self.state.stems[role] = text
        stems = self.state.stems.items()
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
            return self.coder.known.indexes.by_lemma(lemma_of_cited(self.lemma))
        return []

    def usual_code(self) -> NounCode:
        """The code without a plural that the lemma's shape suggests."""
        return self.taxonomy.nouns.usual(self.lemma or self.fields.lemma, self.state.gender or None, self.pos)

    def write_code(self, code: NounCode) -> None:
        """Put a code in the form, with the options that the linguist has switched on or off."""
        self.set("code", str(with_switches(self.taxonomy.nouns, code, self.state.switched)))

    def readings_as(self, pos: str) -> Readings:
        """What the typed words can be in a part of speech."""
        state, lemma, given = self.state, self.fields.lemma, {}
        stored = [entry for entry in reversed(state.originals) if entry.lemma == lemma]
        for entry in stored if pos in ("N", "A") else ():
            for form in second_forms(entry, self.taxonomy):
                given[form] = Encoding(entry.code, form, entry.lemma, 1.0, entry.human)
        for word in self.stem("plural").split():
            given[word] = Encoding("", word, lemma, 1.0)
        other = state.other if pos != TERM or self.has_second_field else ""
        words = TypedWords(
            pos, lemma, other, state.gender, self.human(), bool(stored), given, state.kinds, state.term_kind
        )
        return Readings(self.coder, words._replace(coded="code" in state.settled))

    def read(self) -> None:
        """Bring ``readings`` up to date with the typed words."""
        self.readings = self.readings_as(self.pos)

    def _come_back(self, left: DraftState) -> None:
        new, self.state = self.state, left
        for name in TEXTS:
            self.set(name, getattr(new.fields, name) or getattr(left.fields, name))
        if new.other.strip() and new.other != left.other:
            self.set("lemma", new.fields.lemma)
            self.type_other(new.other)

    def _take_code(self, text: str) -> None:
        state, triple = self.state, is_triple(text)
        self.set("code", text)
        self.state.settle("code", bool(text.strip()))
        self.state.settle("no plural", False)
        state.gender, state.switched = "", {}
        with suppress(CodeError):
            state.pos = self.pos if triple and self.pos == "A" else part_of_speech(text)
        with suppress(CodeError):
            state.term_kind = parse_term_code(text).kind if self.pos == TERM else ""
        self.read()
        if self.pos in NOMINAL and not triple and (code := self.noun_code()):
            state.gender = code.gender
            state.switched = {option: True for option in code.options if option not in _OF_THE_PLURAL}

    def _start_term(self, several_words: bool) -> None:
        """A word that gains a second word becomes a term of the same kind, and the other way round."""
        state = self.state
        if several_words:
            state.term_kind = kind_of(self.pos, state.gender)
            self.state.start_class(TERM)
        else:
            self.state.start_class(pos_of_kind(state.term_kind) or NOUN)
