"""Times what follows an edit in classes/, beside a full compilation."""

import tempfile
import time
from collections.abc import Callable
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


def class_edit(workspace: wb.Workspace, name: str, table: str, text: str) -> None:
    path, entries = workspace.path / "classes" / f"{table}.csv", workspace.lexicon.entries()
    path.write_text(text + "\n", encoding="utf-8")
    began = time.process_time()
    comparison = Comparison(entries, workspace.accepted_classes().taxonomy(), workspace.taxonomy)
    comparison.advance()
    changed, compared = len(comparison.table()), time.process_time() - began
    print(
        f"{name}: changes {changed:,} of {len(comparison.suspects):,} entries, all compared in {compared:.1f} s; "
        f"analyser ready in {seconds(workspace.analyzer):.1f} s"
    )
    path.unlink()
    workspace.analyzer()


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        workspace = wb.Workspace.open(Path(name) / "workspace")
        workspace.lexicon.entries()
        print(f"full compilation: {seconds(workspace.analyzer):.1f} s")
        for edit, (table, text) in EDITS.items():
            class_edit(workspace, edit, table, text)


if __name__ == "__main__":
    main()
