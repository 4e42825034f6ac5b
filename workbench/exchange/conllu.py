"""Analysed text as CoNLL-U, with Universal Dependencies tags and no syntax."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache

from workbench.dictionary.analysis import Analysis
from workbench.exchange.features import Scheme
from workbench.files.limits import LONGEST_WORD
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.sources import sources_of
from workbench.script.normalize import bare
from workbench.script.tokens import WORD

_TOKEN = re.compile(rf"(?P<word>{WORD.pattern})|(?P<number>\d+(?:[.,٫٬]\d+)*)|(?P<foreign>[A-Za-z\xc0-\u024f]+)|\S")
_SENTENCE = re.compile(r"\S.*?(?:[.!?؟]+[»”\"')]*(?=\s|$)|$)")

_Word = tuple[str, str, str, str, str, str]


def conllu_lines(
    lines: Iterable[str], analyze: Callable[[str], Sequence[Analysis]], taxonomy: Taxonomy
) -> Iterator[str]:
    """Each word's first reading. A word with clitics is a multiword token, but keeps its article, as in the treebanks.

    A comment credits each source of entries where it is first used.
    """
    scheme = Scheme(taxonomy, "ud")

    @lru_cache(maxsize=100_000)
    def read(word: str) -> tuple[list[_Word], str]:
        readings = analyze(word) if len(word) <= LONGEST_WORD else []
        if not readings:
            return [(word, "_", "X", "_", "_", "")], ""
        return list(_words(readings[0], word, scheme)), readings[0].entry.provenance

    sentences = (sentence for line in lines for sentence in _SENTENCE.findall(" ".join(line.split())))
    credited: set[str] = set()
    for number, sentence in enumerate(sentences, 1):
        rows, provenances, count = [], [], 0
        for token in _TOKEN.finditer(sentence):
            text = token[0]
            kind = "NUM" if token["number"] else "X" if token["foreign"] else "PUNCT"
            words, provenance = read(text) if token["word"] else ([(text, text, kind, "_", "_", "")], "")
            provenances.append(provenance)
            glued = "SpaceAfter=No" if sentence[token.end() : token.end() + 1].strip() else ""
            if len(words) > 1:
                rows.append([f"{count + 1}-{count + len(words)}", text, *"_______", glued or "_"])
            for form, *columns, misc in words:
                count += 1
                misc = "|".join(filter(None, [glued * (len(words) == 1), misc])) or "_"
                rows.append([str(count), form if len(words) > 1 else text, *columns, *"___", misc])
        for name, source in sources_of(provenances).items():
            if name not in credited:
                credited.add(name)
                yield f"# source_{name} = {source.credit} ({source.licence})\n"
        yield f"# sent_id = {number}\n# text = {sentence}\n"
        yield from ("\t".join(row) + "\n" for row in rows)
        yield "\n"


def _words(reading: Analysis, written: str, scheme: Scheme) -> Iterator[_Word]:
    article = ""
    for place, segment in enumerate(reading.segments):
        pos, _, case = segment.pos.partition("+")
        is_host = place == reading.host_place
        if pos == "DET" and not is_host:
            article = segment.text
            continue
        text, article = article + segment.text, ""
        features = dict(
            item.split("=") for value in reversed(scheme.features(segment.tag)) for item in value.split("|")
        )
        features |= {"Case": case, "PronType": "Prs"} if case else {}
        listed = "|".join(f"{name}={value}" for name, value in sorted(features.items())) or "_"
        lemma = reading.lemma if is_host else segment.text
        misc = f"Vform={text}" + "|Guessed=Yes" * (is_host and reading.guessed)
        yield text if bare(written) != written else bare(text), lemma, scheme.pos(pos), segment.tag or "_", listed, misc
