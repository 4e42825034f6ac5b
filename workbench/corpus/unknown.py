"""Groups the words that the lexicon lacks, and tells new words from names and misprints.

The commonest word still unexplained is read in every way: as a form of a guessed entry, of a relative of a known entry,
of a name or a loanword, and as a misprint. Each guess has the frequency with which it would give that word, and gains
by the other unexplained words that it gives. How common each kind is in this text is estimated from all its groups.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from math import exp, prod
from typing import NamedTuple

from workbench.corpus.guessed_entries import ExplainedWords, UnknownForms, stock_models
from workbench.corpus.readings import Prefix, noun_prefixes, readings_of
from workbench.corpus.relatives import relatives
from workbench.dictionary.analyzer import Analyzer
from workbench.dictionary.speller import Correction, Speller
from workbench.files.limits import LONGEST_WORD
from workbench.files.progress import progress
from workbench.files.signatures import one_look
from workbench.gc_pause import gc_paused
from workbench.language import tr
from workbench.lexicon.decisions import Decisions
from workbench.lexicon.entry import Entry
from workbench.lexicon.review import ReviewItem
from workbench.lexicon.store import Lexicon
from workbench.script.normalize import bare

#: The kinds of group, in the order of the queue. Beyond its limit, groups are not judged.
KINDS = WORD, NAME, MISPRINT, UNJUDGED = "word", "name", "misprint", "not judged"

#: A word that an entry gives with this probability is as likely to be there by chance.
_BY_CHANCE = 1e-3
#: Past this many occurrences, the absence of an entry's usual forms says no more against it.
_TELLING_COUNT = 8
#: Occurrences per billion words of the names and the loanwords that a large lexicon lacks.
_NAMES, _LOANS = 6e6, 6e5
#: The speller expects a learner's mistakes. Edited text has this share of them.
_EDITED = 0.03
#: How seldom a name has the article, and a misprint is repeated.
_NAME_WITH_ARTICLE, _MISPRINT_AGAIN = 0.05, 0.2
#: The shares of the kinds in edited text, and how many groups of a text weigh as much as that belief.
_USUAL, _BELIEF = {WORD: 0.2, NAME: 0.65, MISPRINT: 0.15}, 5
#: How often the right entry is among the guesses at all.
_AMONG_THE_GUESSES, _AMONG_THE_RELATIVES = 0.7, 0.95
#: A new nisba that is only seen masculine and with the article is this many times likelier to be a surname.
_SURNAME = 2.0
_SHORTEST_NAME = 3
#: So many entries are guessed for all the words of a text together, and at least so many for one.
_GUESSES, _FEWEST_GUESSES = 1500, 3
#: With more unknown words than this, none is tried as a derivative of a known word, and an entry is guessed only if it
#: is no more than so many times rarer than the word's best guess of another kind.
_FEW_WORDS, _HOPELESS = 40, 3.0
#: The entries of so many words are compiled together.
_BATCH = 250


class Group(NamedTuple):
    """Unknown words with their counts, and their likely lemma. Without a ``code`` that has no vowels."""

    lemma: str
    code: str
    words: dict[str, int]
    kind: str = UNJUDGED
    #: The probability of the kind, and of the lemma with its vowels and code.
    score: float = 0.0
    code_score: float = 0.0
    #: The word that a misprint stands for, or the known lemma that a new word is made from.
    known: str = ""
    gloss: str = ""
    #: Whether a name or a loanword is written with the article.
    article: bool = False

    @property
    def key(self) -> tuple[str, str]:
        return self.lemma, self.code

    @property
    def occurrences(self) -> int:
        return sum(self.words.values())

    @property
    def commonest(self) -> str:
        return max(self.words, key=self.words.__getitem__)

    def listing(self, most: int = 6) -> str:
        """The commonest words, each with its count."""
        shown = [f"{word} ({count:,})" for word, count in Counter(self.words).most_common(most)]
        if len(self.words) > most:
            shown.append(f"and {len(self.words) - most} more")
        return ", ".join(shown)


class _Guess(NamedTuple):
    group: Group
    #: Its occurrences per billion words, if nothing were known of the text.
    weight: float
    #: The probability of each unexplained word, without its diacritics, among the guess's occurrences.
    gives: dict[str, float]


@one_look()
@gc_paused()
def group_unknown(analyzer: Analyzer, unknown: Mapping[str, int], limit: int = 200) -> list[Group]:
    """New words, then names, then misprints; the commonest first. After ``limit`` groups, only proclitics are cut."""
    rivals = list(_Grouper(analyzer, unknown, limit).rivals()) if unknown else []
    lift = _lift([guesses for guesses in rivals if guesses[0].group.kind != UNJUDGED])
    groups = [_verdict(guesses, lift) for guesses in rivals]
    return sorted(groups, key=lambda g: (KINDS.index(g.kind), -g.occurrences, -g.score - g.code_score, g.lemma))


def dismissal(word: str) -> ReviewItem:
    """The item to reject in the review queue, so that a misprint is never listed again."""
    return ReviewItem(word, MISPRINT)


def undismissed(lexicon: Lexicon, unknown: Mapping[str, int]) -> dict[str, int]:
    """Some unknown words, less those that the user has dismissed as misprints."""
    decided = Decisions(lexicon.folder).states()
    return {word: count for word, count in unknown.items() if dismissal(word).key not in decided}


def _shares(guesses: list[_Guess], lift: Mapping[str, float]) -> dict[str, float]:
    weights = dict.fromkeys(_USUAL, 0.0)
    for guess in guesses:
        weights[guess.group.kind] += guess.weight * lift[guess.group.kind]
    return {kind: weight / (sum(weights.values()) or 1) for kind, weight in weights.items()}


def _lift(rivals: list[list[_Guess]]) -> dict[str, float]:
    """How much commoner each kind is here than usual, by expectation-maximisation."""
    lift = dict.fromkeys(_USUAL, 1.0)
    for _ in range(8):
        shares = [_shares(guesses, lift) for guesses in rivals]
        counts = {kind: _BELIEF * usual + sum(share[kind] for share in shares) for kind, usual in _USUAL.items()}
        lift = {kind: count / (_BELIEF + len(rivals)) / _USUAL[kind] for kind, count in counts.items()}
    return lift


def _verdict(guesses: list[_Guess], lift: Mapping[str, float]) -> Group:
    if guesses[0].group.kind == UNJUDGED:
        return guesses[0].group
    shares = _shares(guesses, lift)
    kind = max(shares, key=shares.__getitem__)
    alike = [guess for guess in guesses if guess.group.kind == kind] or guesses
    weights: dict[tuple[str, str], float] = defaultdict(float)
    for guess in alike:
        weights[guess.group.key] += guess.weight
    key = max(weights, key=weights.__getitem__)
    best = max((guess for guess in alike if guess.group.key == key), key=lambda guess: guess.weight).group
    among = _AMONG_THE_RELATIVES if best.known else _AMONG_THE_GUESSES ** (1 / len(best.words))
    sure = shares[kind] * among * weights[key] / (sum(weights.values()) or 1) if best.code else 0.0
    return best._replace(score=round(min(shares[kind], 0.99), 2), code_score=round(sure, 2))


def _can_be_judged(word: str) -> bool:
    return 1 < len(word) <= LONGEST_WORD


def _prefix_shares(prefixes: list[Prefix], with_article: float) -> dict[str, float]:
    shares: dict[str, float] = defaultdict(float)
    for prefix in prefixes:
        shares[prefix.letters] += prefix.share * (with_article if prefix.definite else 1)
    return {letters: share / sum(shares.values()) for letters, share in shares.items()}


class _Seed(NamedTuple):
    """What a word could be: its guesses as a name, a loanword or a misprint, and the entries that might give it."""

    guesses: list[_Guess]
    entries: list[Entry]


class _Grouper:
    def __init__(self, analyzer: Analyzer, unknown: Mapping[str, int], limit: int) -> None:
        self._analyzer, self._taxonomy, self._limit = analyzer, analyzer.taxonomy, limit
        self._speller, self._models = Speller(analyzer), stock_models(analyzer)
        prefixes = noun_prefixes(self._taxonomy)
        self._articles = {prefix.letters for prefix in prefixes if prefix.definite}
        #: The share of each run of proclitics among the occurrences of a name, and of a loanword.
        self._prefixes = {NAME: _prefix_shares(prefixes, _NAME_WITH_ARTICLE), WORD: _prefix_shares(prefixes, 1.0)}
        #: The words still unexplained, by their letters.
        self._left: dict[str, dict[str, int]] = {}
        for word, count in unknown.items():
            self._left.setdefault(bare(word), {})[word] = count
        self._counts = {letters: sum(words.values()) for letters, words in self._left.items()}
        self._marked = {letters: max(words, key=len) for letters, words in self._left.items()}
        self._forms = UnknownForms(analyzer, self._marked)
        self._seeds: dict[str, _Seed] = {}
        self._given: dict[tuple[str, str], ExplainedWords] = {}

    def rivals(self) -> Iterator[list[_Guess]]:
        """For each group, the guesses that give all its words. Their weights take the text into account."""
        order, room = sorted(self._counts, key=lambda word: (-self._counts[word], word)), self._limit
        for place, seed in enumerate(progress(order, tr("Grouping"), " words")):
            if seed not in self._left:
                continue
            judged, room = room > 0 and _can_be_judged(seed), room - 1
            if judged and seed not in self._seeds:
                coming = (word for word in order[place:] if word in self._left and _can_be_judged(word))
                self._prepare(islice(coming, min(_BATCH, room + 1)))
            guesses = self._guesses(seed) if judged else list(self._foreign(seed))
            guesses = [guess._replace(weight=self._merit(guess, seed)) for guess in guesses]
            best = max(guesses, key=lambda guess: guess.weight)
            words = {word: count for letters in best.gives for word, count in self._left.pop(letters).items()}
            if judged:
                whole = (guess for guess in guesses if guess.gives.keys() >= best.gives.keys())
                yield [guess._replace(group=guess.group._replace(words=words)) for guess in whole]
            else:
                yield [best._replace(group=Group(best.group.lemma, "", words))]

    def _prepare(self, words: Iterable[str]) -> None:
        self._seeds = {word: self._seed(word) for word in words}
        self._given = self._forms.given_by(entry for seed in self._seeds.values() for entry in seed.entries)

    def _seed(self, word: str) -> _Seed:
        mistake = self._speller.check(self._marked[word])
        misprints = list(self._misprinted(word, mistake.corrections if mistake else ()))
        if mistake and mistake.kind == "ending":  # مواردٌ is a known word, whatever else its letters could be
            return _Seed(misprints, [])
        guesses, count = [*self._foreign(word), *misprints], min(len(self._counts), self._limit)
        is_few = count <= _FEW_WORDS
        least = 0.0 if is_few else max(guess.weight * guess.gives[word] for guess in guesses) / _HOPELESS
        entries = self._models.entries(word, least, max(_FEWEST_GUESSES, _GUESSES // count), derived=is_few)
        entries += (entry for _, host in self._hosts(word) for entry in relatives(self._analyzer, host))
        return _Seed(guesses, list({entry.key: entry for entry in entries}.values()))

    def _guesses(self, word: str) -> list[_Guess]:
        """A word's guesses, less the words that earlier groups have taken meanwhile."""
        seed = self._seeds[word]
        guesses = [*seed.guesses, *(guess for entry in seed.entries for guess in self._inflecting(word, entry))]
        return [guess._replace(gives={w: p for w, p in guess.gives.items() if w in self._left}) for guess in guesses]

    def _merit(self, guess: _Guess, seed: str) -> float:
        others = prod(1 + share / _BY_CHANCE for letters, share in guess.gives.items() if letters != seed)
        unseen = max(0.0, 1 - sum(guess.gives.values()))
        repeats = min(self._counts[seed], _TELLING_COUNT) - 1
        return guess.weight * guess.gives[seed] * others * exp(-unseen * repeats)

    def _hosts(self, seed: str) -> list[tuple[str, str]]:
        """Each way to cut a noun's proclitics off a word."""
        cuts = ((prefix, seed[len(prefix) :]) for prefix in self._prefixes[WORD] if seed.startswith(prefix))
        return [(prefix, stem) for prefix, stem in cuts if not prefix or len(stem) >= _SHORTEST_NAME]

    def _foreign(self, seed: str) -> Iterator[_Guess]:
        """A name or a loanword, which takes only proclitics."""
        for _, stem in self._hosts(seed):
            starts = [start for start in self._prefixes[WORD] if start + stem in self._left]
            article, chance = not self._articles.isdisjoint(starts), self._models.names.chance(stem[:40])
            for kind, weight in (NAME, _NAMES), (WORD, _LOANS):
                gives = {start + stem: self._prefixes[kind][start] for start in starts}
                yield _Guess(Group(stem, "", {}, kind, article=article), weight * chance, gives)

    def _misprinted(self, seed: str, corrections: Iterable[Correction]) -> Iterator[_Guess]:
        again = _MISPRINT_AGAIN ** (min(self._counts[seed], _TELLING_COUNT) - 1)
        for correction in corrections:
            group = Group(seed, "", {}, MISPRINT, known=correction.text)
            yield _Guess(group, correction.score * again * _EDITED, {seed: 1.0})
            # A foreign name has no one right spelling, so what is near a name is a name.
            for reading in readings_of(self._analyzer, correction.text)[:1] if " " not in correction.text else ():
                start = bare(correction.text).removesuffix(bare(reading.lemma))
                if reading.pos == "NPr" and seed.startswith(start) and start in self._prefixes[NAME]:
                    group = Group(seed[len(start) :], "", {}, NAME, article=start in self._articles)
                    yield _Guess(group, correction.score, {seed: 1.0})

    def _inflecting(self, seed: str, entry: Entry) -> Iterator[_Guess]:
        given = self._given.get(entry.key)
        if not given or seed not in given.words:
            return
        has_plural = any(word in self._left for word in given.plurals)
        code = entry.code if has_plural or entry.pos == "V" else self._without_plural(entry)
        group = Group(entry.lemma, code, {}, WORD, known=entry.base, gloss=entry.gloss)
        yield _Guess(group, entry.frequency or 0, given.words)
        stem = bare(entry.lemma)
        if entry.base not in ("", entry.lemma) and all(w.removesuffix(stem) in self._articles for w in given.words):
            yield _Guess(Group(stem, "", {}, NAME, article=True), (entry.frequency or 0) * _SURNAME, given.words)

    def _without_plural(self, entry: Entry) -> str:
        """No plural is proposed that the text does not show."""
        nouns = self._taxonomy.nouns
        code = nouns.parse(entry.code)
        kept = [option for option in code.options if option not in ("uwn", "aAt", "base", "qdip", "nodu")]
        return str(nouns.with_options(nouns.usual(entry.lemma, code.gender, code.pos), *kept))
