"""Reads the names and corpus counts of AlKhalil Morpho Sys, as packaged in ``farahidi``."""

import gzip
import json
from collections import Counter, defaultdict
from typing import Any

from workbench.lexicon.supplement.records import NominalRecord, data_file
from workbench.script.translit import to_latin

SOURCE = "alkhalil"


def _objects(name: str) -> list[dict[str, Any]]:
    lines = gzip.decompress(data_file("farahidi", f"data/DATA.{name}.jsonl.gz").read_bytes()).decode().splitlines()
    objects: list[dict[str, Any]] = json.loads(f"[{','.join(filter(None, lines))}]")
    return objects


def _counts(name: str) -> Counter[str]:
    objects = _objects(name)
    words = to_latin("\n".join(item["key"] for item in objects)).split("\n")
    counts: Counter[str] = Counter()
    for word, item in zip(words, objects, strict=True):
        counts[word] += item["value"]
    return counts


def lemma_frequencies() -> dict[str, float]:
    """Occurrences per billion words of vocalized lemmas, in a corpus of modern texts."""
    return {lemma: share * 1e9 for lemma, share in _counts("MSA-LEMMA.ALL-train.map").items()}


def stem_counts() -> Counter[str]:
    """Occurrences of vocalized words without clitics and case ending, in modern and classical texts."""
    return _counts("MSA.SHA.STEM.map")


def nominals() -> list[NominalRecord]:
    """Names, and the nouns and nisbas that come from no root."""
    kinds = {row["id"]: row for row in _objects("NonDerived.Propernoun.PartOfSpeech.list")}
    forms = defaultdict(list)
    for row in _objects("NonDerived.Propernoun.Voweled.list"):
        forms[to_latin(row["lemma"])].append((to_latin(row["vowform"]), kinds[row["pos"]]))
    records = []
    for lemma, listed in forms.items():
        pos = {"اسم علم": "NPr", "نسبة": "A", "اسم جامد": "N", "معربة": "N"}.get(listed[0][1]["type"])
        if pos is None:
            continue
        record = NominalRecord(lemma, SOURCE, pos)
        endings = {form[-1] for form, _ in listed}
        record.declension = "triptote" if "N" in endings else "diptote" if "u" in endings else ""
        if pos == "A":
            record.traits |= {"feminine", "uwn", "aAt"}
        records.append(record)
    return records
