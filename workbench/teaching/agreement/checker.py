"""Reads a phrase as it is written, and again with one word in another form.

If the sentence reader's grammar likes the changed phrase far better, and the written form breaks a rule in the same
place, that is a mistake, and the changed phrase is its correction.
"""

import re
from collections.abc import Iterator, Sequence
from operator import attrgetter

from workbench.context.beam import WIDE, BeamSearch
from workbench.context.grammar import Kind, Rule
from workbench.context.sentences import Unit, passages
from workbench.context.undecided import letters_with_marks
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.errors import WorkbenchError
from workbench.language import Bilingual, as_label, tr
from workbench.lexicon.store import Lexicon
from workbench.script.letters import MARKS, TATWEEL
from workbench.script.normalize import bare, normalize
from workbench.teaching.agreement.false_endings import false_ending
from workbench.teaching.agreement.forms import Form, Forms
from workbench.teaching.agreement.pairs import FIRM, Pairs, Parse
from workbench.teaching.agreement.tables import CheckerGrammar, checker_grammar
from workbench.teaching.agreement.verdict import VERDICTS, Agreement, Check

LONGEST_PHRASE = 8
#: A correction that gains this much shows a mistake. One that gains only the second shows that there may be one.
_CERTAIN, _POSSIBLE = 1.8, 0.3
#: To raise a doubt about a phrase that passes when it is read in another way, it must gain this much.
_AGAINST_A_PASS = 1.0
#: The reading without a mistake is shown beside the verdict unless a correction gains this much.
_WITHOUT_RIVAL = 6.0
_MOST_MISTAKES = 3
_LONGEST_PROCLITICS = 2
#: The article loses its alef after ل.
_LAM_AND_ARTICLE = f"ل{TATWEEL}ل"
_ALEF_AFTER_LAM = re.compile(f"(ل[{MARKS}]*){TATWEEL} ا(?=ل)")


def check_agreement(phrase: str, lexicon: Lexicon, analyzer: Analyzer, human: bool | None = None) -> Agreement:
    """Whether the words of a short phrase agree, and have the cases and moods that their places call for.

    Written vowels are respected. ``human`` overrides what the lexicon says of the nouns.
    """
    units = [part for unit in _units(phrase) for part in _parted(unit, analyzer)]
    return _Checker(checker_grammar(lexicon.taxonomy), analyzer, units, human).verdict()


class _Checker:
    def __init__(self, grammar: CheckerGrammar, analyzer: Analyzer, units: list[Unit], human: bool | None) -> None:
        self._grammar, self._analyzer = grammar, analyzer
        readings, broken = zip(*(_readings(unit, analyzer) for unit in units), strict=True)
        traits = [{name for each in own for name in grammar.kinds(each)[0].traits} for own in readings]
        neighbours = zip([set(), *traits[:-1]], [*traits[1:], set()], strict=True)
        built = ["builds-next" in before or "builds-previous" in after for before, after in neighbours]
        self._words = [
            Forms(grammar, unit, readings[place], human, built=built[place], false_ending=broken[place])
            for place, unit in enumerate(units)
        ]
        self._corrections = [word.corrections(analyzer) for word in self._words]

    def verdict(self) -> Agreement:
        # The search keeps few paths, so each reading gets a search of its own, as each correction does.
        pinned = ({place: form} for place, word in enumerate(self._words) for form in word.written)
        written = max(map(self._parse, pinned), key=attrgetter("score"))
        mended = self._mended(written)
        if any(word.false_ending for word in self._words):
            return self._with_false_endings(mended if mended and mended.score - written.score > _CERTAIN else written)
        return self._weighed(written, mended) if mended else self._judged(written)

    def _with_false_endings(self, best: Parse) -> Agreement:
        """The verdict on a phrase in which some word has an ending that it can never have."""
        found = self._judged(self._as_written(best))
        words, checks = list(found.words), list(found.checks)
        for place, word in enumerate(self._words):
            if word.false_ending and (link := best.outcomes[place].link):
                words[place] = words[place]._replace(text=word.text)
                checks = [check for check in checks if check.word != place or check.verdict != "yes"]
                checks.append(Check(place, place, link, "no", (word.false_ending,)))
        return Agreement("no", tuple(words), tuple(checks), found.parts, correction=self._correction(best))

    def _weighed(self, written: Parse, mended: Parse) -> Agreement:
        """The verdict on a phrase that a correction improves, by how much it does."""
        as_written = self._judged(written)
        found = self._judged(self._as_written(mended))._replace(correction=self._correction(mended))
        gain = mended.score - written.score
        unsound = any(self._is_out_of_place(written, place) for place in range(len(self._words)))
        if as_written.verdict == "no" or unsound or gain > _WITHOUT_RIVAL:
            return found
        if as_written.verdict == "yes" and gain < _AGAINST_A_PASS and not _differ_only_in_meaning(as_written, found):
            return as_written
        if found.verdict == "depends":
            return found._replace(correction="") if as_written.verdict != "depends" else as_written
        if gain > _CERTAIN:
            return found._replace(rival=as_written if as_written.verdict == "yes" else None)
        doubt = as_label(tr("The phrase can be read in two ways. Add vowels to say which you mean."))
        return found._replace(verdict="depends", doubt=doubt, rival=as_written)

    def _parse(self, changed: dict[int, Form]) -> Parse:
        """The best reading of the phrase with some words changed."""
        forms = [[changed[place]] if place in changed else word.written for place, word in enumerate(self._words)]
        options = [[(form.score, form.kind, number) for number, form in enumerate(own)] for own in forms]
        outcomes = BeamSearch(self._grammar, self._grammar.stated, WIDE).run(options, opens=True, ends=True)
        chosen = [own[outcome.option] for own, outcome in zip(forms, outcomes, strict=True)]
        parse = Parse(outcomes[0].scores[outcomes[0].option], chosen, outcomes)
        return parse._replace(score=parse.score + self._pairs(parse).unseen_score())

    def _pairs(self, parse: Parse) -> Pairs:
        return Pairs(self._grammar, self._words, parse)

    def _mended(self, written: Parse) -> Parse | None:
        """The phrase with its mistakes corrected one by one, the most telling first; None if none is found."""
        best, changed = written, dict[int, Form]()
        for _ in range(_MOST_MISTAKES):
            least = best.score + (_CERTAIN if changed else _POSSIBLE)
            better = sorted(self._changes(changed, least), key=lambda change: -change[1].score)
            if not (found := next((change for change in better if self._mends(*change)), None)):
                break
            place, best = found
            changed[place] = best.forms[place]
            if self._judged(best).verdict == "yes":
                break
        return best if changed else None

    def _changes(self, changed: dict[int, Form], least: float) -> Iterator[tuple[int, Parse]]:
        for place, corrections in enumerate(self._corrections):
            for form in corrections if place not in changed else ():
                if (parse := self._parse(changed | {place: form})).score > least:
                    yield place, parse

    def _mends(self, place: int, parse: Parse) -> bool:
        """Whether the word as it is written breaks a rule in this parse, and its correction can be spelled."""
        before, after = (_faults(self._pairs(each).checks()) for each in (self._as_written(parse, place), parse))
        return before > after and bool(self._words[place].spelled(parse.forms[place], self._analyzer))

    def _as_written(self, parse: Parse, only: int | None = None) -> Parse:
        """A parse with the same links, and with the written words back in place of their corrections."""
        forms, outcomes = list(parse.forms), list(parse.outcomes)
        for place, form in enumerate(parse.forms):
            if not form.replaces or only not in (None, place):
                continue
            forms[place] = form.replaces
            for at, outcome in enumerate(outcomes):
                if at == place:
                    outcome = outcome._replace(word=self._restored(outcome.word, form))
                if at == place + 1:
                    outcome = outcome._replace(before=self._restored(outcome.before, form))
                if outcome.head_place == place:
                    outcome = outcome._replace(head=self._restored(outcome.head, form))
                outcomes[at] = outcome
        return Parse(parse.score, forms, outcomes)

    def _restored(self, kind: Kind, correction: Form) -> Kind:
        new, old = correction.kind.traits, (correction.replaces or correction).kind.traits
        return self._grammar.kind(kind.traits - (new - old) | (old - new))

    def _correction(self, mended: Parse) -> str:
        if any(check.verdict == "no" for check in self._pairs(mended).checks()):
            return ""
        spelled = (word.spelled(form, self._analyzer) for word, form in zip(self._words, mended.forms, strict=True))
        return _rejoined(" ".join(spelled))

    def _judged(self, parse: Parse) -> Agreement:
        checks = self._pairs(parse).checks()
        verdict = min((check.verdict for check in checks), key=VERDICTS.index, default="unknown")
        doubt = self._doubt(parse, checks) if verdict != "no" else None
        lemmas = (form.word.reading.lemma for form in parse.forms if form.word.reading)
        excepted = any(rule.name == "exception" for check in checks for rule in check.rules)
        return Agreement(
            "unknown" if doubt else verdict,
            tuple(form.word for form in parse.forms),
            tuple(checks),
            tuple((outcome.link, outcome.head_place) for outcome in parse.outcomes),
            as_label(doubt) if doubt else None,
            example=next(filter(None, map(self._grammar.plurals.exceptions.get, lemmas)), "") if excepted else "",
        )

    def _doubt(self, parse: Parse, checks: list[Check]) -> Bilingual | None:
        """Why the phrase cannot be passed, although no pair of its words is wrong."""
        if not checks:
            return tr("As these words were read, no rule of agreement joins them, and they show no ending to check.")
        agreeing = (check for check in checks if any(rule.name in self._grammar.of_agreement for rule in check.rules))
        checked = {place for check in agreeing for place in (check.head, check.word)}
        for place, form in enumerate(parse.forms):
            if self._is_out_of_place(parse, place):
                return tr("The grammar finds no sound place for {word} in this phrase.", word=form.word.text)
            if place not in checked and self._pairs(parse).must_agree(place):
                return tr("The grammar cannot tell what {word} should agree with here.", word=form.word.text)
        return None

    def _is_out_of_place(self, parse: Parse, place: int) -> bool:
        grammar, outcome = self._grammar, parse.outcomes[place]
        if place == len(parse.outcomes) - 1:
            unmet = grammar.judgement(outcome.word, grammar.end, None, outcome.word).violated
            if any(rule.strength in FIRM for rule in unmet):
                return True
        if not place:
            return False
        broken = grammar.judgement(outcome.head, outcome.word, outcome.link, outcome.before).violated
        return (
            not outcome.link or outcome.link.name == "unattached" or any(rule.strength == "always" for rule in broken)
        )


def _differ_only_in_meaning(one: Agreement, other: Agreement) -> bool:
    """Whether two readings have the same vowels but not the same entries, as when سِتّ is "six" and "lady"."""
    pairs = list(zip(one.words, other.words, strict=True))
    if any(ours.text != theirs.text for ours, theirs in pairs):
        return False
    return any(ours.reading and theirs.reading and ours.reading.code != theirs.reading.code for ours, theirs in pairs)


def _faults(checks: Sequence[Check]) -> tuple[int, ...]:
    """How many rules are broken, and how many are in doubt."""
    return tuple(sum(len(check.rules) for check in checks if check.verdict == bad) for bad in ("no", "depends"))


def _units(phrase: str) -> list[Unit]:
    if not isinstance(phrase, str):
        raise WorkbenchError(tr("The phrase must be a string, not {type}.", type=type(phrase).__name__))
    found = passages(" ".join(phrase.split()), lambda _: False)
    units = [unit for passage in found for unit in passage.units if unit.sort in ("word", "number", "foreign")]
    if not 2 <= len(units) <= LONGEST_PHRASE or any(unit.sort == "foreign" for unit in units):
        raise WorkbenchError(tr("Give from two to {most} Arabic words, as in الكتب الجديدة.", most=LONGEST_PHRASE))
    return units


def _parted(unit: Unit, analyzer: Analyzer) -> list[Unit]:
    """A word, or its joined preposition and its noun if the noun's case keeps them from being read as one: بأخاك."""
    if unit.sort == "word" and not analyzer.analyze(unit.text, slips=False):
        letters = letters_with_marks(normalize(unit.text))
        for cut in range(1, min(len(letters), _LONGEST_PROCLITICS + 1)):
            before, rest = "".join(letters[:cut]) + TATWEEL, "".join(letters[cut:])
            if any(reading.pos == "PREP" for reading in analyzer.analyze(before, slips=False)):
                nouns = [rest, "ا" + rest] if _LAM_AND_ARTICLE in bare(before + rest) else [rest]
                if noun := next((noun for noun in reversed(nouns) if analyzer.analyze(noun, slips=False)), ""):
                    return [unit._replace(text=before), unit._replace(text=noun)]
    return [unit]


def _rejoined(phrase: str) -> str:
    """A phrase with each proclitic that was set apart written with its noun again."""
    return _ALEF_AFTER_LAM.sub(r"\1", phrase).replace(TATWEEL + " ", "")


def _readings(unit: Unit, analyzer: Analyzer) -> tuple[list[Analysis], Rule | None]:
    """The readings of a word, and the rule that its ending breaks if it has them only without that."""
    if unit.sort != "word":
        return [], None
    if found := false_ending(unit.text, analyzer):
        return found
    if not (readings := analyzer.analyze(unit.text)):
        raise WorkbenchError(
            tr(
                "The lexicon gives {word} no reading, so the phrase cannot be checked. "
                "Check its spelling, or add it in the encoder.",
                word=unit.text[:40],
            )
        )
    return readings, None
