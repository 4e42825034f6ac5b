"""Changes the features of a word as it is written, keeping its clitics and respelling the joins.

Every result is read back by the analyser, so nothing is built that it would not accept.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from operator import attrgetter

from workbench.building.cells import plural_kinds, singular_genders, tags_with
from workbench.building.known_terms import reinflect_term
from workbench.building.known_words import in_arabic_script, read_back, readings_of, with_other_plurals
from workbench.building.proclitics import admits, attach, but_the_article, proclitics
from workbench.building.requested_change import Change, read_change
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.errors import WorkbenchError
from workbench.inflection.codes import NOMINAL
from workbench.inflection.generate import FEATURE_NAMES
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.pronouns import Pronoun, final_long_vowel, join
from workbench.inflection.tags import labels, parse_tag, stated_features, tag_features
from workbench.language import Message, joined, tr
from workbench.script.letters import SHADDA, shared_ends

#: A reading counts as likely if it has this share of the score of the best one that can be changed.
_LIKELY = 0.05
#: What a feature becomes when a change calls for one that the word did not have.
_UNMARKED = {"voice": "a", "tense": "I", "person": "3", "gender": "m", "mood": "N"}


def reinflect(analyzer: Analyzer, word: str, features: Mapping[str, object]) -> list[str]:
    """What ``Workspace.reinflect`` gives."""
    change = read_change(analyzer.taxonomy, features)
    word = in_arabic_script(word)
    if " " in word:
        return reinflect_term(analyzer, word, change)
    readings = readings_of(analyzer, word)
    readings = [reading for reading in readings if reading.vocalized == word] or readings
    return _of_likely(analyzer, _plainest_first(readings), change)


def reinflect_reading(analyzer: Analyzer, reading: Analysis, features: Mapping[str, object]) -> list[str]:
    """The same for one reading of a word, such as the one that its sentence calls for."""
    return _of_likely(analyzer, [reading], read_change(analyzer.taxonomy, features))


def _plainest_first(readings: list[Analysis]) -> list[Analysis]:
    """Readings for a word that stands alone: the nominative first, and construct only if nothing else is spelled so."""
    word_of = attrgetter("vocalized", "lemma", "pos")
    free = {word_of(each) for each in readings if not _is_open_construct(each)}
    kept = [each for each in readings if not (_is_open_construct(each) and word_of(each) in free)]
    return sorted(kept, key=lambda each: (-each.score, _is_open_construct(each), not _is_unmarked(each)))


def _is_open_construct(reading: Analysis) -> bool:
    return parse_tag(reading.tag).is_construct and not reading.pronouns


def _is_unmarked(reading: Analysis) -> bool:
    """Whether it is nominative or indicative."""
    tag = parse_tag(reading.tag)
    return "N" in (tag.case, tag.mood)


def _of_likely(analyzer: Analyzer, readings: Sequence[Analysis], change: Change) -> list[str]:
    weights: dict[str, float] = {}
    refusals, least, seen = [], 0.0, set()
    for reading in readings:
        identity = reading.vocalized, reading.lemma, reading.tag, reading.pos, reading.entry.human, reading.root
        if reading.score < least or identity in seen:
            continue
        try:
            built = _Rebuilder(analyzer, reading, change).results()
        except WorkbenchError as error:
            refusals.append(error)
            continue
        seen.add(identity)
        least = least or _LIKELY * reading.score
        commonest = max(result.score for result in built) or 1.0
        for result in built:
            weight = reading.score * (result.score / commonest)
            weights[result.vocalized] = max(weight, weights.get(result.vocalized, 0.0))
    if not weights:
        raise refusals[0]
    return sorted(weights, key=lambda text: -weights[text])


class _Rebuilder:
    """Makes one change to one reading."""

    def __init__(self, analyzer: Analyzer, reading: Analysis, change: Change) -> None:
        self._analyzer, self._reading, self._change = analyzer, reading, change
        self._old = stated_features(reading.tag)
        self._wanted = dict(change.features)
        self._pronouns = reading.pronouns if change.pronouns is None else change.pronouns
        if reading.pos in NOMINAL:
            self._settle_state()
        self._chains = [but_the_article(reading.proclitics)] if change.chains is None else change.chains

    def _settle_state(self) -> None:
        """A pronoun makes a noun construct, and another state takes its pronoun away."""
        if self._change.pronouns:
            self._wanted["state"] = "a"
        elif self._wanted.get("state", "a") != "a":
            self._pronouns = ()

    def results(self) -> list[Analysis]:
        """The readings of the changed word: one for each of its plurals, or else one."""
        reading, analyzer = self._reading, self._analyzer
        entries = with_other_plurals(analyzer, reading.entry) if self._becomes_plural() else [reading.entry]
        entries.sort(key=lambda entry: len(entry.code))  # of two that are as common, the plainer
        paradigms = [entry.paradigm(analyzer.taxonomy) for entry in entries]
        tags = [self._tags(paradigm) for paradigm in paradigms]
        if not any(tags):
            raise WorkbenchError(self._why_no_form(paradigms[0]))
        built = [result for each, own in zip(paradigms, tags, strict=True) for result in self._nearest(each, own)]
        if not built:
            raise WorkbenchError(self._why_no_clitics(next(filter(None, tags))))
        return built

    def _becomes_plural(self) -> bool:
        return self._wanted.get("number") in ("p", "q") and self._old.get("number") not in ("p", "q")

    def _tags(self, paradigm: Paradigm) -> list[str]:
        """The tags that have the named features, and those of the word's own that cannot be forced to change."""
        fixed = {feature: symbol for feature, symbol in self._old.items() if feature in self._unforced()}
        if fixed.get("number") == "q":
            fixed["number"] = "p"
        wanted = fixed | self._wanted
        if paradigm.pos in NOMINAL:
            wanted.pop("gender", None)
        found = tags_with(paradigm, wanted)
        return self._of_gender(paradigm, found) if paradigm.pos in NOMINAL else found

    def _unforced(self) -> set[str]:
        """Only a named proclitic or tense can force another case or mood, and only the imperative another person."""
        kept = {"number", "state"}
        if self._change.chains is None:
            kept |= {"case"} if "tense" in self._wanted else {"case", "mood"}
        if self._wanted.get("tense") != "Y":
            kept |= {"person", "voice"}
        if "mood" not in self._wanted and not self._imperative_is_left():
            kept.add("tense")
        return kept

    def _imperative_is_left(self) -> bool:
        return self._old.get("tense") == "Y" and self._wanted.get("voice") == "b"

    def _of_gender(self, paradigm: Paradigm, tags: list[str]) -> list[str]:
        """The tags that belong to the noun's gender. A masculine may have a plural in ـَات, whose tag is feminine."""
        own = self._analyzer.taxonomy.nouns.parse(paradigm.code).gender
        genders = set(singular_genders(paradigm)) or ({"m", "f"} if own == "g" else {own})
        gender = self._wanted.get("gender") or (self._old.get("gender", "m") if len(genders) > 1 else min(genders))
        if gender not in genders and own != "g":
            is_plural_in_at = gender == "f" and self._wanted.get("number") == "p"
            return [tag for tag in tags if is_plural_in_at and parse_tag(tag).gender_number == "fp"]
        kinds = [gender + "s", gender + "d", *plural_kinds(paradigm, gender)]
        if self._wanted.get("number") == "q" and "gender" not in self._wanted:  # asked for by name
            kinds = ["q"]
        stays_plural = self._old["number"] in "pq" and self._wanted.get("number", "p") == "p"
        if stays_plural and "gender" not in self._wanted:
            kinds = [parse_tag(self._reading.tag).gender_number]
        return [tag for tag in tags if parse_tag(tag).gender_number in kinds]

    def _nearest(self, paradigm: Paradigm, tags: list[str]) -> list[Analysis]:
        """The results of the tags that change least, among those that the clitics allow."""
        for _, nearest in groupby(sorted(tags, key=self._distance), self._distance):
            if built := [result for tag in nearest if (result := next(self._built(paradigm, tag), None))]:
                return built
        return []

    def _distance(self, tag: str) -> tuple[int, int]:
        """How many unnamed features a tag changes, and how many of those are not the plainest."""
        features = tag_features(tag)
        if self._becomes_plural() and self._reading.pos in NOMINAL:
            features = {feature: features[feature] for feature in ("state", "case")}
        changed = [item for item in features.items() if item[0] not in self._wanted and item not in self._old.items()]
        if features.get("mood") == "E" and ("mood", "E") in changed:
            return len(features), 0
        return sum(feature in self._old for feature, _ in changed), len(set(changed) - _UNMARKED.items())

    def _built(self, paradigm: Paradigm, tag: str) -> Iterator[Analysis]:
        article = proclitics(self._analyzer.taxonomy).article if parse_tag(tag).is_definite else ()
        persons = [pronoun.person for pronoun in self._pronouns]
        for chain in (chain for chain in self._chains if admits(chain, paradigm.pos, tag)):
            for host in self._hosts(paradigm, tag):
                # A name that is definite in itself takes no article.
                for whole in dict.fromkeys((chain + article, chain)):
                    readings = read_back(self._analyzer, attach(whole, host), paradigm.lemma, tag)
                    yield from (each for each in readings if [p.person for p in each.pronouns] == persons)

    def _hosts(self, paradigm: Paradigm, tag: str) -> Iterator[str]:
        """The spellings of a cell with the pronouns. A word whose cell stays keeps its own: غُرُفَات, not غُرْفَات."""
        hosts = paradigm.cell(tag, before_pronoun=bool(self._pronouns))
        if paradigm.pos in NOMINAL and parse_tag(tag).gender_number == parse_tag(self._reading.tag).gender_number:
            hosts = _own_stem_first(hosts, self._reading)
        for host in hosts:
            yield from _with_pronouns(host, self._pronouns, paradigm, tag)

    def _why_no_form(self, paradigm: Paradigm) -> Message:
        tags = [tag_features(form.tag) for form in paradigm.template.forms]
        word = self._reading.vocalized
        for feature in self._wanted:
            if not any(feature in features for features in tags):
                return tr(
                    "{word} ({pos}) has no {feature}. Drop that feature.",
                    word=word,
                    pos=labels("pos")[paradigm.pos],
                    feature=FEATURE_NAMES[feature],
                )
        asked = joined(labels(feature)[symbol] for feature, symbol in self._wanted.items())
        return tr("{word} has no form that is {asked}. Change or drop a feature.", word=word, asked=asked)

    def _why_no_clitics(self, tags: list[str]) -> Message:
        word, pos = self._reading.vocalized, self._reading.pos
        if self._pronouns and any(admits(chain, pos, tag) for chain in self._chains for tag in tags):
            return tr("That form of {word} cannot carry the pronoun. Remove it, or change another feature.", word=word)
        return tr(
            "That form of {word} cannot follow {proclitics}. Change or remove the proclitics too.",
            word=word,
            proclitics="".join(clitic.text for clitic in self._chains[0]) + "ـ",
        )


def _own_stem_first(hosts: list[str], reading: Analysis) -> list[str]:
    if len(hosts) < 2:
        return hosts
    written = reading.pieces()[reading.host_place].replace(SHADDA, "")
    return sorted(hosts, key=lambda host: -shared_ends(host.replace(SHADDA, "")[:-2], written)[0])


def _with_pronouns(host: str, pronouns: Sequence[Pronoun], paradigm: Paradigm, tag: str) -> list[str]:
    """A function word may take either form of a pronoun: لِي, but مِنِّي."""
    if paradigm.pos in NOMINAL:
        return ["".join(join(host, pronouns, verb=False, long_vowel=final_long_vowel(tag, paradigm.code)))]
    forms = [True] if paradigm.pos == "V" else [True, False]
    return ["".join(join(host, pronouns, verb=as_object)) for as_object in forms]
