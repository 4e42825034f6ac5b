import csv
from itertools import product

import pytest

from workbench.context.grammar import Grammar
from workbench.resources import SHIPPED


def violated(workspace, phrase, link):
    """The firm rules that the best readings of two words break as one link."""
    grammar = workspace.sentence_reader.grammar
    heads, words = (
        [kind for reading in workspace.analyzer().analyze(word) for kind in grammar.kinds(reading)]
        for word in phrase.split()
    )
    judged = [
        grammar.judgement(awaiting, word, found, head)
        for head, word in product(heads, words)
        for awaiting in (
            head,
            *(grammar.variant(head, f"awaits-{part}") for part in ("subject", "object", "predicate")),
        )
        for reach in ("next", "phrase", "clause")
        for _, bit, found, _ in grammar.finder.linked(awaiting, word, reach)
        if found.name == link and head.after & bit
    ]
    best = max(judged, key=lambda found: found.score)
    return [rule.name for rule in best.violated if "always" in rule.strength]


@pytest.mark.parametrize(
    ("phrase", "link", "expected"),
    [
        ("كِتَابٌ جديد", "adjective", []),
        ("كِتَابٌ جَدِيدَةٌ", "adjective", ["gender of an adjective"]),
        ("كِتَابٌ جَدِيدٍ", "adjective", ["case of an adjective"]),
        ("الكُتُب الجديدة", "adjective", []),
        ("الكُتُب الجديد", "adjective", ["singular or dual"]),
        ("هذا الكِتَاب", "pointed-at", []),
        ("هذه الكِتَاب", "pointed-at", ["demonstrative and its noun"]),
        ("هؤلاء الكُتُب", "pointed-at", ["demonstrative with things"]),
        ("ثلاثة رِجَال", "counted", []),
        ("ثلاث رِجَال", "counted", ["numeral with a masculine"]),
        ("كَتَبَتْ الوَلَد", "subject", ["feminine verb"]),
        ("كَتَبُوا الرِّجَال", "subject", ["verb before its subject", "verb first and not singular"]),
        ("الرِّجَال كَتَبُوا", "verb-after-subject", []),
    ],
)
def test_pairs_are_judged(core_ws, phrase, link, expected):
    assert violated(core_ws, phrase, link) == expected


def test_the_shipped_tables_load_whole_and_explain_in_both_languages(core_ws):
    grammar = Grammar(core_ws.taxonomy)
    assert core_ws.taxonomy.problems == []
    for name, loaded in ("links", grammar.links), ("rules", grammar.rules):
        with (SHIPPED / "classes" / f"sentence_{name}.csv").open(encoding="utf-8-sig") as file:
            assert len(loaded) == len(list(csv.DictReader(file)))
    assert all(rule.label.english and rule.label.arabic for rule in grammar.rules)


def test_a_users_rule_is_used_and_a_bad_row_is_named(ws):
    assert ws.vocalize("بعد الدرس") == "بَعْدَ الدَّرْسِ"
    (ws.path / "classes" / "sentence_words.csv").write_text("class,when,words\nuninflected,noun,دَرْس\n", "utf-8")
    rules = "rule,if_word,then_word,holds\nmine,nuon,genitive,always\n"
    (ws.path / "classes" / "sentence_rules.csv").write_text(rules, "utf-8")
    assert ws.vocalize("بعد الدرس") == "بَعْدَ الدَّرْسْ"
    (problem,) = ws.problems()
    assert (problem.line, problem.column, "“nuon”" in problem.message) == (2, "if_word", True)
