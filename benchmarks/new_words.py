"""Types the words of new_words.csv, which the lexicon lacks, into the encoder, without their vowels.

The right entries are model-labelled. A word is right if Enter alone, or one answer to a question, gives its vowels and
its second form, and no other fact that differs from the label is stored unmarked. Names are typed under “name”.
"""

import csv
import re
import tempfile
from collections import Counter
from pathlib import Path

from workbench import Entry, Workspace
from workbench.inflection.nouns.citation import read_citation
from workbench.lexicon.principal import second_forms
from workbench.script.normalize import normalize
from workbench.script.translit import to_arabic
from workbench.ui.encoder.view import Encoder

Word = dict[str, str]


def fire(encoder: Encoder, name: str, kind: str, **content: object) -> bool:
    """Act on a control, if there is one."""
    found = re.search(f'name="{name}"[^>]*? data-{kind}="(\\d+)"', encoder.frame["html"])
    if found:
        encoder.act([{"id": int(found[1]), **content}])
    return bool(found)


def type_word(encoder: Encoder, word: Word) -> None:
    encoder.start(pos="NPr" if word["kind"] == "name" else "")
    for name, text in ("lemma", word["first"]), ("other", word["second"]):
        fire(encoder, name, "input", value=text)
        fire(encoder, name, "enter")


def has_the_forms(workspace: Workspace, entry: Entry, word: Word) -> bool:
    forms = second_forms(entry, workspace.taxonomy)
    if word["kind"] in ("feminine", "collective"):
        forms = [to_arabic(read_citation(form).stem) for form in entry.paradigm(workspace.taxonomy).cell("fsDG")]
        if ("coll" in entry.code) != (word["kind"] == "collective"):
            return False
    right_name = word["kind"] != "name" or workspace.taxonomy.nouns.parse(entry.code).gender == word["gender"]
    return right_name and entry.lemma == normalize(word["lemma"]) and normalize(word["form"]) in ("", *forms)


def differing(workspace: Workspace, entry: Entry, word: Word) -> list[str]:
    """The facts that are stored and are not the label's."""
    gender = "" if entry.pos == "V" else workspace.taxonomy.nouns.parse(entry.code).gender
    facts = {"gender": gender, "human": entry.human, "root": entry.root}
    labelled = {name: value for name, value in facts.items() if word[name] or name == "root"}
    return [name for name, value in labelled.items() if value and value != word[name]]


def try_word(workspace: Workspace, encoder: Encoder, word: Word) -> tuple[str, Entry | None]:
    type_word(encoder, word)
    if entry := encoder.entry:
        if has_the_forms(workspace, entry, word):
            return "right by default", entry
        return "wrong, marked as a guess" if entry.is_guessed("vowels") else "wrong in silence", entry
    for place in range(6):
        type_word(encoder, word)
        fire(encoder, f"hint-{place}", "click")
        if encoder.entry and has_the_forms(workspace, encoder.entry, word):
            return "right after one question", encoder.entry
    return "asked, but its vowels must be typed", None


def main() -> None:
    with Path(__file__).with_suffix(".csv").open(encoding="utf-8") as file:
        words = list(csv.DictReader(file))
    counts: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        workspace = Workspace.open(folder)
        encoder = Encoder(workspace)
        for word in words:
            outcome, entry = try_word(workspace, encoder, word)
            wrong = differing(workspace, entry, word) if entry else []
            if entry and not all(map(entry.is_guessed, wrong)):
                outcome = "wrong in silence"
            counts[outcome] += 1
            made = f"{entry.lemma} {entry.code} guessed: {entry.guessed or '-'}" if entry else ""
            print(f"{word['first']} {word['second']}\t{outcome}\t{made}\t{' '.join(wrong)}")
    for outcome, count in counts.most_common():
        print(f"{count:3} {outcome}")


if __name__ == "__main__":
    main()
