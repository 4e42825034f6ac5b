"""classes/README.md describes every table, and its worked changes do what it says."""

import doctest
import re

from workbench.files.table import read_table
from workbench.inflection.taxonomy import Taxonomy
from workbench.resources import SHIPPED

CLASSES = SHIPPED / "classes"
TEXT = (CLASSES / "README.md").read_text(encoding="utf-8")


def test_every_table_is_described_with_columns_that_it_has():
    section = TEXT.partition("\n## The tables")[2]
    keys = dict(re.findall(r"^\| `(\w+)` \|([^|]*)\|[^|]*\|$", section, re.MULTILINE))
    assert sorted(keys) == sorted(path.stem for path in CLASSES.glob("*.csv"))
    for name, key in keys.items():
        assert set(re.findall(r"\w+", key)) <= set(read_table(CLASSES / f"{name}.csv").columns), name


def test_the_worked_changes(ws, monkeypatch):
    monkeypatch.setenv("WORKBENCH_HOME", str(ws.path))
    examples = doctest.DocTestParser().get_doctest(TEXT, {}, "classes/README.md", None, 0)
    assert doctest.DocTestRunner().run(examples).failed == 0
    assert (len(list((ws.path / "classes").glob("*.csv"))), ws.taxonomy.check()) == (3, [])


def test_a_readme_among_the_tables_is_no_table(tmp_path):
    (tmp_path / "README.md").write_text(TEXT, encoding="utf-8")
    with_it = Taxonomy([CLASSES, tmp_path])
    assert (with_it.check(), with_it.digest) == ([], Taxonomy([CLASSES]).digest)


def test_its_links_and_those_of_the_contributors_guide_lead_somewhere():
    for page in CLASSES / "README.md", SHIPPED / "CONTRIBUTING.md":
        for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
            text = (page.parent / (target or page.name)).read_text(encoding="utf-8")
            assert not anchor or re.search(f"(?im)^#+ {anchor.replace('-', '[- ]')}$", text), (target, anchor)
