"""Times what follows an edit in classes/, beside a full compilation."""

import shutil
import tempfile
import time
from collections.abc import Callable
from itertools import product
from pathlib import Path

import workbench as wb
from workbench.statistics.changes import Comparison

EDITS = {
    "a plural pattern": ("plural_patterns", "pattern,number,declension\nFuEaL,q,diptote"),
    "an irregular verb": ("verb_irregular", "lemma,code,root,stems,vowel\nكَتَبَ,V3au-123,كتب,Y,kutob"),
    "a prefix of every verb": ("verb_prefixes", "persons,prefix\n1p,m"),
    "a slip": ("slips", "slip,written,meant,place,share\nya,ى,ي,any,0.5"),
}


def seconds(work: Callable[[], object]) -> float:
    began = time.process_time()
    work()
    return time.process_time() - began


def class_edit(workspace: wb.Workspace, name: str, table: str, text: str, *, compare: bool) -> None:
    """The comparison and the analyser share their work, so whichever comes first does most of it."""
    path, entries = workspace.path / "classes" / f"{table}.csv", workspace.lexicon.entries()
    path.write_text(text + "\n", encoding="utf-8")
    if compare:
        began, old = time.process_time(), workspace.accepted_classes().taxonomy()
        comparison = Comparison(entries, old, workspace.taxonomy, workspace.lexicon.cache_folder)
        comparison.advance()
        changed, compared = len(comparison.table()), time.process_time() - began
        print(f"{name}: changes {changed:,} of {len(comparison.suspects):,} entries, all compared in {compared:.1f} s")
    ready = seconds(workspace.analyzer)
    path.unlink()
    print(
        f"  the analyser {'after that' if compare else 'without comparing first'}: {ready:.1f} s; "
        f"after taking the edit back: {seconds(workspace.analyzer):.1f} s"
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        compiled = wb.Workspace.open(Path(name) / "workspace")
        compiled.lexicon.entries()
        print(f"full compilation: {seconds(compiled.analyzer):.1f} s")
        for number, ((edit, (table, text)), compare) in enumerate(product(EDITS.items(), (True, False))):
            workspace = wb.Workspace.open(shutil.copytree(compiled.path, Path(name) / str(number)))
            workspace.analyzer()
            class_edit(workspace, edit, table, text, compare=compare)


if __name__ == "__main__":
    main()
