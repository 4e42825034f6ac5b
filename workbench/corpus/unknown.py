"""Groups the words that the lexicon lacks, and tells new words from names and misprints.

The commonest word still unexplained is read in every way: as a form of a guessed entry, of a relative of a known entry,
of a name or a loanword, and as a misprint. Each guess has the frequency with which it would give that word, and gains
by the other unexplained words that it gives. How common each kind is in this text is estimated from all its groups.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from itertools import zip_longest
from math import exp, prod
from typing import NamedTuple
from weakref import WeakKeyDictionary

from workbench.corpus.names import Names
from workbench.corpus.readings import PLAIN_STEM, noun_prefixes, readings_of
from workbench.corpus.relatives import relatives
from workbench.dictionary.analyzer import Analyzer
from workbench.dictionary.compiler import Compiler
from workbench.dictionary.keys import key_of
from workbench.dictionary.lookup import CURRENT, Lookup
from workbench.dictionary.speller import Speller
from workbench.dictionary.vowels import agreeing
from workbench.errors import WorkbenchError
from workbench.files.limits import LONGEST_WORD
from workbench.files.progress import progress
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.script.letters import FATHA
from workbench.script.normalize import bare

#: The kinds of group, in the order of the queue. Beyond its limit, groups are not judged.
KINDS = WORD, NAME, MISPRINT, UNJUDGED = "word", "name", "misprint", "not judged"

#: A word that an entry gives with this probability is as likely to be there by chance.
_BY_CHANCE = 1e-3
#: Past this many occurrences, the absence of an entry's usual forms says no more against it.
_TELLING_COUNT = 8
#: Occurrences per billion words of the names, the loanwords and the other words that a large lexicon lacks.
_NAMES, _LOANS, _WORDS = 6e6, 6e5, 1e6
#: The speller expects a learner's mistakes. Edited text has this share of them.
_EDITED = 0.03
#: The guesser's frequencies are a thousand times the entries of a shape.
_GUESSER_SCALE = 1e3
_KNOWN_ROOT, _UNKNOWN_ROOT = 3.0, 0.1
#: How seldom a name has the article, and a misprint is repeated.
_NAME_WITH_ARTICLE, _MISPRINT_AGAIN = 0.05, 0.2
#: The shares of the kinds in edited text, and how many groups of a text weigh as much as that belief.
_USUAL, _BELIEF = {WORD: 0.2, NAME: 0.65, MISPRINT: 0.15}, 5
#: How often the right entry is among the guesses at all.
_AMONG_THE_GUESSES, _AMONG_THE_RELATIVES = 0.7, 0.95
#: A new nisba that is only seen masculine and with the article is this many times likelier to be a surname.
_SURNAME = 2.0
_SHORTEST_NAME = 3
#: Between them, a noun and a verb take every clitic.
_ALL_CLITICS = Entry(PLAIN_STEM, "N000-m"), Entry(PLAIN_STEM + FATHA, "V3au-123", transitivity="ditransitive")

_names: "WeakKeyDictionary[Lexicon, tuple[object, Names]]" = WeakKeyDictionary()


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
    def occurrences(self) -> int:
        return sum(self.words.values())

    @property
    def commonest(self) -> str:
        return max(self.words, key=self.words.__getitem__)

    def listing(self, most: int = 6) -> str:
        """The commonest words, each with its count."""
        shown = [f"{word} ({count:,})" for word, count in Counter(self.words).most_common(most)]
        return ", ".join(shown + [f"and {len(self.words) - most} more"] * (len(self.words) > most))


class _Guess(NamedTuple):
    group: Group
    #: Its occurrences per billion words, if nothing were known of the text.
    weight: float
    #: The probability of each unexplained word, without its diacritics, among the guess's occurrences.
    gives: dict[str, float]


def group_unknown(lexicon: Lexicon, analyzer: Analyzer, unknown: Mapping[str, int], limit: int = 200) -> list[Group]:
    """New words, then names, then misprints; the commonest first. After ``limit`` groups, only proclitics are cut."""
    rivals = list(_Grouper(lexicon, analyzer, unknown).rivals(limit)) if unknown else []
    lift = _lift([guesses for guesses in rivals if guesses[0].group.kind != UNJUDGED])
    groups = [_verdict(guesses, lift) for guesses in rivals]
    return sorted(groups, key=lambda g: (KINDS.index(g.kind), -g.occurrences, -g.score - g.code_score, g.lemma))


def names_of(lexicon: Lexicon) -> Names:
    """What the shipped and imported names teach."""
    state = lexicon.stock_fingerprint(), lexicon.taxonomy
    if lexicon not in _names or _names[lexicon][0] != state:
        _names[lexicon] = state, Names(lexicon.stock(), lexicon.taxonomy)
    return _names[lexicon][1]


def name_entry(lexicon: Lexicon, group: Group) -> Entry | None:
    """A group as a name, with guessed vowels and code."""
    written = max((word for word in group.words if bare(word) == group.lemma), key=len, default=group.lemma)
    return names_of(lexicon).entry(written, article=group.article)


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
    weights: Counter[tuple[str, str]] = Counter()
    for guess in alike:
        weights[guess.group[:2]] += guess.weight  # type: ignore[assignment]
    (key, weight), *_ = weights.most_common(1)
    best = max((guess for guess in alike if guess.group[:2] == key), key=lambda guess: guess.weight).group
    among = _AMONG_THE_RELATIVES if best.known else _AMONG_THE_GUESSES ** (1 / len(best.words))
    sure = shares[kind] * among * weight / (weights.total() or 1) if best.code else 0.0
    return best._replace(score=round(min(shares[kind], 0.99), 2), code_score=round(sure, 2))


class _Grouper:
    def __init__(self, lexicon: Lexicon, analyzer: Analyzer, unknown: Mapping[str, int]) -> None:
        self._lexicon, self._analyzer, self._taxonomy = lexicon, analyzer, lexicon.taxonomy
        self._lookup, self._speller, self._names = Lookup(self._taxonomy), Speller(analyzer), names_of(lexicon)
        self._guessed = _WORDS / _GUESSER_SCALE / max(analyzer.sizes()["entries"], 1)
        self._prefixes: dict[str, float] = defaultdict(float)
        self._articles = set()
        for prefix in noun_prefixes(self._taxonomy):
            self._prefixes[prefix.letters] += prefix.share
            self._articles |= {prefix.letters} if prefix.definite else set()
        #: The words still unexplained, by their letters.
        self._left: dict[str, dict[str, int]] = {}
        for word, count in unknown.items():
            self._left.setdefault(bare(word), {})[word] = count
        self._counts = {letters: sum(words.values()) for letters, words in self._left.items()}

    @cached_property
    def _by_host(self) -> dict[bytes, list[str]]:
        """The words that each string could be the host of. A look-up learns its clitics from its first layer."""
        self._lookup.layer(Compiler(self._taxonomy).compile(_ALL_CLITICS, {}))
        index = defaultdict(list)
        for letters in self._counts:
            for host in self._lookup.hosts(key_of(letters)):
                index[host].append(letters)
        return dict(index)

    def rivals(self, limit: int) -> Iterator[list[_Guess]]:
        """For each group, the guesses that give all its words. Their weights take the text into account."""
        for seed in progress(sorted(self._counts, key=lambda word: (-self._counts[word], word)), "Grouping", " words"):
            if seed not in self._left:
                continue
            judged = (limit := limit - 1) >= 0 and 1 < len(seed) <= LONGEST_WORD
            guesses = [*self._foreign(seed), *((*self._inflecting(seed), *self._misprinted(seed)) if judged else ())]
            guesses = [guess._replace(weight=self._merit(guess, seed)) for guess in guesses]
            best = max(guesses, key=lambda guess: guess.weight)
            words = {word: count for letters in best.gives for word, count in self._left.pop(letters).items()}
            if judged:
                whole = (guess for guess in guesses if guess.gives.keys() >= best.gives.keys())
                yield [guess._replace(group=guess.group._replace(words=words)) for guess in whole]
            else:
                yield [best._replace(group=Group(best.group.lemma, "", words))]

    def _merit(self, guess: _Guess, seed: str) -> float:
        others = prod(1 + share / _BY_CHANCE for letters, share in guess.gives.items() if letters != seed)
        unseen = max(0.0, 1 - sum(guess.gives.values()))
        repeats = min(self._counts[seed], _TELLING_COUNT) - 1
        return guess.weight * guess.gives[seed] * others * exp(-unseen * repeats)

    def _hosts(self, seed: str) -> list[tuple[str, str]]:
        """Each way to cut a noun's proclitics off a word."""
        cuts = ((prefix, seed[len(prefix) :]) for prefix in self._prefixes if seed.startswith(prefix))
        return [(prefix, stem) for prefix, stem in cuts if not prefix or len(stem) >= _SHORTEST_NAME]

    def _foreign(self, seed: str) -> Iterator[_Guess]:
        """A name or a loanword, which takes only proclitics."""
        for _, stem in self._hosts(seed):
            starts = [start for start in self._prefixes if start + stem in self._left]
            article, chance = not self._articles.isdisjoint(starts), self._names.chance(stem[:40])
            for kind, weight, definite in (NAME, _NAMES, _NAME_WITH_ARTICLE), (WORD, _LOANS, 1.0):
                shares = {p: share * (definite if p in self._articles else 1) for p, share in self._prefixes.items()}
                gives = {start + stem: shares[start] / sum(shares.values()) for start in starts}
                yield _Guess(Group(stem, "", {}, kind, article=article), weight * chance, gives)

    def _misprinted(self, seed: str) -> Iterator[_Guess]:
        mistake = self._speller.check(self._most_marked(seed))
        again = _MISPRINT_AGAIN ** (min(self._counts[seed], _TELLING_COUNT) - 1)
        for correction in mistake.corrections if mistake else ():
            group = Group(seed, "", {}, MISPRINT, known=correction.text)
            yield _Guess(group, correction.score * again * _EDITED, {seed: 1.0})
            # A foreign name has no one right spelling, so what is near a name is a name.
            for reading in readings_of(self._analyzer, correction.text)[:1] if " " not in correction.text else ():
                start = bare(correction.text).removesuffix(bare(reading.lemma))
                if reading.pos == "NPr" and seed.startswith(start) and start in self._prefixes:
                    group = Group(seed[len(start) :], "", {}, NAME, article=start in self._articles)
                    yield _Guess(group, correction.score, {seed: 1.0})

    def _most_marked(self, letters: str) -> str:
        return max(self._left[letters], key=len)

    def _entries(self, seed: str) -> list[Entry]:
        """The entries that may give a word, with how often each would occur per billion words."""
        entries = {}
        for entry in self._analyzer.guess_entries(self._most_marked(seed)):
            with suppress(WorkbenchError):
                root = self._lexicon.propose_root(*entry.key)
                likely = _KNOWN_ROOT if root and self._lexicon.by_root(root) else _UNKNOWN_ROOT
                entries[entry.key] = Entry(*entry.key, frequency=(entry.frequency or 1) * self._guessed * likely)
        entries |= {entry.key: entry for _, host in self._hosts(seed) for entry in relatives(self._analyzer, host)}
        return list(entries.values())

    def _inflecting(self, seed: str) -> Iterator[_Guess]:
        entries = {entry.key: entry for entry in self._entries(seed)}
        by_lemma: dict[str, list[Entry]] = defaultdict(list)
        for entry in entries.values():
            by_lemma[entry.lemma].append(replace(entry, frequency=1.0))
        # The compiler gives a form that two entries of one lemma share to the first alone, so they are kept apart.
        batches = ([entry for entry in batch if entry] for batch in zip_longest(*by_lemma.values()))
        layers = [self._lookup.layer(Compiler(self._taxonomy).compile(batch, {}), guessed=True) for batch in batches]
        hosts = self._by_host if layers else {}
        near = {word for layer in layers for key in layer.compiled.indexes[CURRENT].keys for word in hosts.get(key, ())}
        gives: dict[tuple[str, str], dict[str, float]] = defaultdict(lambda: defaultdict(float))
        plural_seen = set()
        for letters in sorted(self._left.keys() & {seed, *near}):
            readings, marked = self._lookup.find(key_of(letters), layers, CURRENT), self._most_marked(letters)
            for reading in readings if marked == letters else agreeing(marked, letters, readings, True):
                gives[reading.lemma, reading.code][letters] += reading.frequency
                plural_seen |= (
                    {(reading.lemma, reading.code)} if "q" in reading.tag or reading.tag[1:2] == "p" else set()
                )
        for key, given in gives.items():
            if seed in given:
                entry = entries[key]
                code = entry.code if key in plural_seen or entry.pos == "V" else self._without_plural(entry)
                group = Group(entry.lemma, code, {}, WORD, known=entry.base, gloss=entry.gloss)
                yield _Guess(group, entry.frequency or 0, given)
                stem = bare(entry.lemma)
                if entry.base not in ("", entry.lemma) and all(w.removesuffix(stem) in self._articles for w in given):
                    yield _Guess(Group(stem, "", {}, NAME, article=True), (entry.frequency or 0) * _SURNAME, given)

    def _without_plural(self, entry: Entry) -> str:
        """No plural is proposed that the text does not show."""
        nouns = self._taxonomy.nouns
        code = nouns.parse(entry.code)
        kept = [option for option in code.options if option not in ("uwn", "aAt", "base", "qdip", "nodu")]
        return str(nouns.with_options(nouns.usual(entry.lemma, code.gender, code.pos), *kept))
