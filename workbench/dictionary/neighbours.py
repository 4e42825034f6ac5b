"""Finds the words that are one edit away from some letters.

Trying every edit of the whole word would cut clitics off some five hundred strings. Here the word is cut once, and
edits of the host go straight to the automaton, as far as any key begins with the letters before the edit.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache

import ducer

from workbench.dictionary.clitics import Trie
from workbench.dictionary.keys import key_of
from workbench.dictionary.layer import Layer
from workbench.dictionary.lookup import CURRENT, Lookup
from workbench.script.letters import LETTERS

_LETTERS = [key_of(letter) for letter in LETTERS]


def neighbours(key: bytes, lookup: Lookup, layers: Sequence[Layer]) -> set[bytes]:
    """Keys that hold a known host, among them every word that is one edit away. Some have no reading."""
    size = len(key)
    found = {*_shorter_or_swapped(key)}
    before, after = lookup.cuts(key)
    ends = [closing.length for closing in after.closings]
    for layer in layers:
        keys = layer.compiled.indexes[CURRENT].keys
        for opening in before.openings:
            start, unwritten = opening.length, opening.unwritten
            for end in ends:
                if start + end <= size:
                    head, tail = key[:start], key[size - end :]
                    hosts = _known_edits(unwritten + key[start : size - end], len(unwritten), keys)
                    found.update([head + host[len(unwritten) :] + tail for host in hosts])
            for cut in range(start + 1, size + 1):  # a whole host, and an edit among its pronouns
                if unwritten + key[start:cut] in keys:
                    found.update([key[:cut] + tail[::-1] for tail in _clitics_near(key[cut:][::-1], lookup.after)])
        for end in ends:
            for cut in range(size - end):  # a whole host, and an edit among its proclitics
                if key[cut : size - end] in keys:
                    found.update([head + key[cut:] for head in _clitics_near(key[:cut], lookup.before)])
    return found - {key, b""}


def _shorter_or_swapped(key: bytes) -> Iterator[bytes]:
    for place in range(len(key)):
        yield key[:place] + key[place + 1 :]
        yield key[:place] + key[place + 1 : place + 2] + key[place : place + 1] + key[place + 2 :]


def _with_any_letter(before: bytes, after: bytes) -> list[bytes]:
    return (before + (after + b" " + before).join(_LETTERS) + after).split(b" ")


def _known_edits(host: bytes, fixed: int, keys: ducer.Map) -> Iterator[bytes]:
    """The keys that a host becomes with one more letter, or another one, after its first ``fixed`` letters."""
    for place in range(fixed, len(host) + 1):
        before = host[:place]
        if place > 1 and next(iter(keys.starts_with(before)), None) is None:
            return
        yield from filter(keys.__contains__, _with_any_letter(before, host[place:]))
        if place < len(host):
            yield from filter(keys.__contains__, _with_any_letter(before, host[place + 1 :]))


@lru_cache(maxsize=1 << 12)
def _clitics_near(letters: bytes, trie: Trie) -> tuple[bytes, ...]:
    """The sequences of clitics that some letters become with one more letter, or another one."""
    found, node = [], trie
    for place in range(len(letters) + 1):
        for letter, child in node.next.items():
            for rest in {letters[place:], letters[place + 1 :]}:
                if child.ends_after(rest, place + 1):
                    found.append(letters[:place] + bytes([letter]) + rest)
        if place == len(letters) or letters[place] not in node.next:
            break
        node = node.next[letters[place]]
    return tuple(found)
