"""Each public call explains itself with an example that runs, and refuses an argument of the wrong type."""

import doctest
import inspect
import math
import shutil
from dataclasses import replace

import pytest

import workbench as wb
from workbench.corpus.profile import profile_corpus
from workbench.coverage.evaluation import Coverage
from workbench.dictionary.analyzer import Analyzer
from workbench.dictionary.speller import Speller
from workbench.exchange.merge import ImportPlan
from workbench.inflection.generate import explain, generate
from workbench.inflection.matrix import matrix
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.review import ReviewItem, ReviewQueue
from workbench.lexicon.store import Lexicon
from workbench.statistics.summary import Statistics
from workbench.teaching import quiz_table, save_anki_package, save_deck
from workbench.ui.charts.taxonomy import table1_chart
from workbench.ui.reading.worksheet import save_parsing_worksheet
from workbench.ui.teaching.worksheet import save_worksheet

#: Methods that the other layers call, and that the manual does not offer.
INTERNAL = {
    wb.Workspace: "say_notices accepted_classes add_missing_notebooks",
    Lexicon: "follow propose_root subscribe stock notices reimport stock_fingerprint own set_usage clear_usage "
    "noting_refusal columns",
    ReviewQueue: "code_for",
    wb.Paradigm: "",
    Analyzer: "refresh recompile sizes guess_entries",
}
IMPORTED = [quiz_table, save_deck, save_anki_package, save_worksheet, save_parsing_worksheet, generate, explain, matrix]
CALLS = [wb.inflect, wb.encode_noun, wb.encode_verb, *IMPORTED] + [
    call
    for owner, internal in INTERNAL.items()
    for name, call in inspect.getmembers(owner, lambda member: inspect.isfunction(member) or inspect.ismethod(member))
    if not name.startswith("_") and name not in internal.split()
]
#: The calls of the objects that those give.
FURTHER = [Statistics.filtered, Statistics.table1, Statistics.class_sizes, Statistics.entries]
FURTHER += [Coverage.unknown, Coverage.terms, ImportPlan.apply, ImportPlan.choose, table1_chart]
FURTHER += [profile_corpus, Speller.check, Taxonomy.add_row]


@pytest.fixture(scope="module")
def shared(core_ws, tmp_path_factory):
    return wb.Workspace.open(shutil.copytree(core_ws.path, tmp_path_factory.mktemp("calls") / "workspace"))


@pytest.fixture
def ws(shared, monkeypatch):
    """One workspace for all these tests, with each one's changes taken back."""
    monkeypatch.setenv("WORKBENCH_HOME", str(shared.path))
    yield shared
    while shared.lexicon.can_undo:
        shared.lexicon.undo()


@pytest.mark.parametrize("call", CALLS + FURTHER, ids=lambda call: call.__qualname__)
def test_the_docstring_names_each_argument_and_its_example_runs(call, ws):
    text = inspect.getdoc(call)
    assert [name for name in inspect.signature(call).parameters if name != "self" and name not in text] == []
    names = {"wb": wb, "ws": ws, "ReviewItem": ReviewItem, "Speller": Speller, call.__name__: call}
    examples = doctest.DocTestParser().get_doctest(text, names, call.__qualname__, None, 0)
    assert examples.examples
    assert doctest.DocTestRunner().run(examples).failed == 0


@pytest.mark.parametrize("call", CALLS, ids=lambda call: call.__qualname__)
@pytest.mark.parametrize("wrong", [None, 2.5, [3]], ids=repr)
def test_an_argument_of_the_wrong_type_is_refused(call, wrong, ws):
    owners = {"Workspace": ws, "Lexicon": ws.lexicon, "ReviewQueue": ws.review, "Paradigm": ws.inflect("قَلَم", "N000-m")}
    owners["Analyzer"] = ws.analyzer()
    owner = call.__qualname__.rpartition(".")[0]
    bound = getattr(owners[owner], call.__name__) if owner else call
    parameters = inspect.signature(bound).parameters.values()
    needed = [each for each in parameters if each.default is each.empty and each.kind != each.VAR_KEYWORD]
    if needed:
        with pytest.raises(wb.WorkbenchError):
            bound(*[wrong] * len(needed))


@pytest.mark.parametrize(
    ("call", "arguments", "options"),
    [
        ("quiz", [], {"seed": [1]}),
        ("quiz", [], {"words": 3}),
        ("check_agreement", ["كتاب جديد"], {"human": "no"}),
        ("concordance", ["<N>", "كتاب"], {"limit": "3"}),
        ("find_plurals", ["كتاب"], {"least_score": "high"}),
        ("export", ["lift", "out.lift"], {"limit": "2"}),
        ("export", ["lift", "out.lift"], {"part_of_speech": "V"}),
        ("plan_import", ["list"], {"content": "كتاب ج كتب"}),
        ("plan_import", ["list"], {"content": b"", "columns": ["root"]}),
    ],
)
def test_a_wrong_option_is_refused_by_its_name(ws, call, arguments, options):
    with pytest.raises(wb.WorkbenchError, match=list(options)[-1]):
        getattr(ws, call)(*arguments, **options)


def test_an_entry_may_have_python_values(ws):
    given = wb.Entry("بُرْقُوش", "N000-m", None, human=False, frequency="12", plural_frequency=math.nan, extra={"page": 7})
    [entry] = ws.lexicon.add(replace(given, status="rare"))
    assert (entry.human, entry.gloss, entry.frequency, entry.plural_frequency) == ("no", "", 12, None)
    assert (entry.extra, entry.status) == ({"page": "7"}, "obsolete")
    assert ws.lexicon.replace(entry, replace(entry, human=True)).human == "yes"


@pytest.mark.parametrize(
    "field", [{"gloss": ["pen"]}, {"human": 3}, {"frequency": -1}, {"lemma": None}, {"extra": "x"}]
)
def test_a_field_that_cannot_be_understood_is_refused(ws, field):
    with pytest.raises(wb.WorkbenchError):
        ws.lexicon.add(replace(wb.Entry("بُرْقُوش", "N000-m"), **field))
