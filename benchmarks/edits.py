"""Times what follows an edit in classes/, beside a full compilation."""

import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import workbench as wb
from workbench.statistics.changes import Comparison

EDITS = {
    "a plural pattern": ("plural_patterns", "pattern,number,declension\nFuEaL,q,diptote"),
    "a class": ("noun_classes", "singular,plural,root,surface\nFvEvvL,FuEuL,123,FuEoL"),
    "a noun's stem": ("noun_stems", "before,shape,option,stem\ndual,*aY,,*aw"),
    "an irregular verb": ("verb_irregular", "lemma,code,root,stems,vowel\nكَتَبَ,V3au-123,كتب,Y,kutob"),
    "a verb's stem rule": ("verb_stems", "rule,change,removed\nno connecting alef,,yes"),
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
        f"{name}: reaches {len(comparison.suspects):,} entries and changes {changed:,}; all compared in "
        f"{compared:.1f} s (target: 2); analyser ready in {seconds(workspace.analyzer):.1f} s"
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
