"""Times the encoder's answer to each kind of change, and a commit until its entry is analysed, on the full lexicon.

A time runs from the browser's event to the HTML that answers it. It leaves out the transport and the painting.
"""

import random
import re
import shutil
import statistics
import tempfile
import time
from collections import defaultdict
from pathlib import Path

from workbench import Workspace
from workbench.lexicon.principal import second_forms
from workbench.script.normalize import bare
from workbench.ui.encoder.view import Encoder

WORDS = 20


class Session:
    """Acts on an encoder through its HTML, and keeps the milliseconds of each kind of act."""

    def __init__(self, workspace: Workspace) -> None:
        self.encoder = Encoder(workspace)
        self.times: dict[str, list[float]] = defaultdict(list)

    def controls(self, name: str) -> list[str]:
        return re.findall(f'name="{name}"[^>]*? data-(?:input|change|click)="(\\d+)"', self.encoder.frame["html"])

    def act(self, kind: str, name: str, place: int = 0, **content: object) -> None:
        if not (found := self.controls(name)):
            raise SystemExit(f"The encoder has no {name} for {self.encoder.lemma}")
        began = time.process_time()
        self.encoder.act([{"id": int(found[place % len(found)]), **content}])
        self.times[kind].append(1000 * (time.process_time() - began))
        if kind == "commit":
            self.times["a step after the commit"] += self.catch_up()

    def catch_up(self) -> list[float]:
        """Do the encoder's spare work, and return the milliseconds of each step."""
        times, more = [], True
        while more:
            began = time.process_time()
            more = self.encoder.catch_up()
            times.append(1000 * (time.process_time() - began))
        return times

    def type(self, kind: str, name: str, text: str) -> None:
        for length in range(len(text)):
            self.act(kind, name, value=text[: length + 1])


def encode_again(session: Session, workspace: Workspace, pos: str) -> list[float]:
    """Remove some entries and type them in again. Returns the seconds from each commit to its analysis."""
    taxonomy, kind, waits = workspace.taxonomy, "verb" if pos == "V" else "noun", []
    entries = [e for e in workspace.lexicon if e.pos == pos and not e.stems and (pos == "V" or e.has_broken_plural)]
    for entry in random.Random(1).sample(entries, WORDS):
        other = second_forms(entry, taxonomy)[0]
        workspace.lexicon.remove(entry)
        session.catch_up()
        session.type("search", "search", bare(entry.lemma))
        session.type("search", "search", entry.gloss[:4])
        session.encoder.start(pos=pos)
        session.type(f"{kind}: bare lemma", "lemma", bare(entry.lemma))
        session.type(f"{kind}: bare second form", "other", bare(other))
        session.encoder.start(pos=pos)
        session.type(f"{kind}: lemma", "lemma", entry.lemma)
        for place in range(3):
            session.act(f"{kind}: chooser", "pattern-class" if pos == "V" else "plural-pattern", place)
        session.type(f"{kind}: second form", "other", other)
        session.act(f"{kind}: code", "code", value=entry.code)
        session.act(f"{kind}: explain a form", "cell", -1)
        for place in reversed(range(len(session.controls("preview")))):
            session.act(f"{kind}: tabs", "preview", place)
        session.type(f"{kind}: gloss", "gloss", "new")
        began = time.process_time()
        session.act("commit", "commit")
        readings = workspace.analyzer().analyze(other, obsolete=True)
        waits.append(time.process_time() - began)
        if not any(reading.entry.key == entry.key and reading.gloss == "new" for reading in readings):
            raise SystemExit(f"{entry.lemma} was not analysed after its commit")
    return waits


def main() -> None:
    source = Workspace.open()
    source.analyzer()
    with tempfile.TemporaryDirectory() as folder:
        workspace = Workspace.open(folder)
        shutil.copytree(source.path / ".cache", Path(folder) / ".cache", dirs_exist_ok=True)
        del source
        began = time.process_time()
        session = Session(workspace)
        opened = time.process_time()
        steps = session.catch_up()
        print(f"{len(workspace.lexicon):,} entries; the encoder opens in {opened - began:.1f} s (target: 1.5)")
        print(f"behind its first drawing it reads and indexes them and opens the dictionary: {sum(steps):.0f} ms,")
        print(f"in steps of {', '.join(f'{step:.0f}' for step in steps)} ms, between which it answers")
        waits = encode_again(session, workspace, "N") + encode_again(session, workspace, "V")
    print(f"{'processor ms (target: 100)':28}{'acts':>6}{'median':>8}{'95%':>8}{'worst':>8}")
    for kind, times in session.times.items():
        high = statistics.quantiles(times, n=20, method="inclusive")[-1]
        print(f"{kind:28}{len(times):6}{statistics.median(times):8.0f}{high:8.0f}{max(times):8.0f}")
    print(f"commit to analysis: median {statistics.median(waits):.2f} s, worst {max(waits):.2f} s (target: 1)")


if __name__ == "__main__":
    main()
