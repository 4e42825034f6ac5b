"""LIFT, out and in."""

import unicodedata
from dataclasses import replace
from pathlib import Path

import pytest
from lxml import etree

import workbench as wb
from workbench.errors import FileError
from workbench.exchange.export import export
from workbench.exchange.merge import plan_import

SCHEMA = Path(__file__).parents[3] / "shared" / "formats" / "lift-0.13.rng"
ENTRY = wb.Entry("بُرْقُوش", "N400-m-FvEvLvvB-FaEaaLiiB-1234", "rock; <b>صخر\x07", note="a\nb", root="برقش")


def form(text, language="ar", tag="form"):
    return f'<{tag} lang="{language}"><text>{text}</text></{tag}>'


def entry(lemma, category, more="", sense="", attributes=""):
    unit = f"<lexical-unit>{form('latin', 'ar-fonipa')}{form(lemma, 'arb')}</lexical-unit>"
    sense = f'<sense><grammatical-info value="{category}"/>{sense}</sense>'
    return f'<entry id="{lemma}" {attributes}>{unit}{more}{sense}</entry>'


def plan(ws, *entries):
    text = '<?xml version="1.0" encoding="UTF-8"?>\n<!-- a comment -->\n<lift version="0.13">\n{}</lift>'
    return plan_import(ws.lexicon, "a.lift", content=text.format("\n".join(entries)).encode())


@pytest.mark.skipif(not SCHEMA.is_file(), reason="the schema of LIFT is not beside the project")
def test_it_is_valid(exported, sample):
    etree.RelaxNG(file=str(SCHEMA)).assertValid(etree.parse(str(exported("lift", [*sample, ENTRY])[0])))


def test_its_structure(exported):
    root = etree.parse(str(exported("lift", [ENTRY])[0])).getroot()
    assert (root.tag, root.get("version"), [child.tag for child in root]) == ("lift", "0.13", ["header", "entry"])
    assert root.findtext("entry/lexical-unit/form[@lang='ar']/text") == ENTRY.lemma
    fields = {field.get("type"): field.findtext("form/text") for field in root.iterfind("entry/field")}
    assert fields == {"Plural": "بَرَاقِيش", "PRIM code": ENTRY.code, "Root": "برقش"}
    assert fields.keys() <= set(root.xpath("header/fields/field/@tag"))
    assert root.xpath("entry/sense/grammatical-info/@value") == ["Noun", "Noun"]
    assert root.xpath("entry/sense/gloss/text/text()") == ["rock", "<b>صخر "]
    assert root[1].get("guid") == etree.parse(str(exported("lift", [ENTRY])[0])).getroot()[1].get("guid")


def test_a_lexicon_made_in_fieldworks(ws):
    plural_of = '<relation type="_component-lexeme" ref="زُغْظَة"><trait name="variant-type" value="Plural"/></relation>'
    senses = (
        form("rock", "en", "gloss")
        + f"<example>{form('مثال')}</example><subsense>{form('hood', 'en', 'gloss')}</subsense>"
    )
    found = plan(
        ws,
        entry("بُرْقُوش", "Noun", f'<field type="Plural">{form("بَرَاقِيش، بَرَاقِش")}</field>', senses),
        entry("زُغْظَة", "اسم", f'<field type="Source">{form("Lane", "en")}</field>'),
        entry("زُغَظ", "Noun", plural_of),
        entry("بَرْقَظَ", "Transitive verb", sense=f"<definition>{form('to <span>mix</span>', 'en')}</definition>"),
        entry("زَغَظَ", "Verb"),
        entry("زَقّ", "Classifier"),
        entry("زَقْزَق", "Noun", attributes='dateDeleted="2020-01-01"'),
        entry("ـات", "Noun", '<trait name="morph-type" value="suffix"/>'),
    )
    found.choose_all((doubt, doubt.choices[0]) for doubt in found.doubts[:1])
    assert [e.example for e in found.new if e.lemma == "بُرْقُوش"] == ["مثال"] * 2
    assert {(e.lemma, e.code, e.gloss, *e.extra.values()) for e in found.new} == {
        ("بُرْقُوش", ENTRY.code, "rock; hood", "arb"),
        ("بُرْقُوش", "N400-m-FvEvLvvB-FaEaaLiB-1234", "rock; hood", "arb"),
        ("زُغْظَة", "N3ap-f-FvEvL-FuEaL-123", "", "arb", "Lane"),
        ("بَرْقَظَ", "V41-1234", "to mix", "arb"),
    }
    assert [problem.line for problem in found.problems] == [8, 9]
    assert found.remarks[0].message.endswith("deleted entries (1), affixes and clitics (1)")


def test_a_plural_corrected_in_fieldworks_gets_its_own_code(ws, exported):
    text = exported("lift", [ENTRY])[0].read_text("utf-8").replace("بَرَاقِيش", "بَرَاقِش")
    found = plan_import(ws.lexicon, "a.lift", content=text.encode())
    found.choose_all((doubt, doubt.choices[0]) for doubt in found.doubts)
    assert [(entry.code, entry.root) for entry in found.new] == [("N400-m-FvEvLvvB-FaEaaLiB-1234", "برقش")]


def test_a_cut_file_is_refused(ws):
    with pytest.raises(FileError, match="not well-formed"):
        plan(ws, "<entry>")


def test_a_word_with_two_plurals_is_one_entry_with_its_senses_in_lifts_own_elements(ws, exported):
    first = replace(ENTRY, gloss="rock; longing (إلى)", note="", definition="صخرة", example="رَأَيْتُ بُرْقُوشًا.", human="no")
    second = replace(
        first, code="N400-m-FvEvLvvB-FaEaaLiB-1234", gloss="hood; rock", definition="", example="", human=""
    )
    file = exported("lift", [first, second])[0]
    [element] = etree.parse(str(file)).findall("entry")
    assert set(element.findtext("field[@type='Plural']/form/text").split("، ")) == {"بَرَاقِيش", "بَرَاقِش"}
    assert sorted(element.xpath("sense/gloss/text/text()")) == ["hood", "longing", "rock"]
    assert element.xpath("sense[gloss/text='longing']/note[@type='grammar']/form/text/text()") == ["إلى"]
    assert element.xpath("sense/definition/form/text/text() | sense/example/form/text/text()") == [
        first.definition,
        first.example,
    ]
    back = {e.code: (set(e.senses), e.definition, e.example, e.human) for e in plan_import(ws.lexicon, file).new}
    assert back == {e.code: (set(e.senses), e.definition, e.example, e.human) for e in (first, second)}


def test_fieldworks_guids_and_writing_system_come_back_to_it(ws, tmp_path):
    guids = [f"{digit * 8}-1111-4111-8111-111111111111" for digit in "123"]
    plural = f'<field type="Plural">{form("بَرَاقِيش")}</field>'
    new = entry("بُرْقُوش", "Noun", plural, form("rock", "en", "gloss"), f'guid="{guids[0]}"')
    known = entry(unicodedata.normalize("NFD", "أَسَد"), "Noun", attributes=f'guid="{guids[1]}"')
    found = plan(ws, new.replace("<sense>", f'<sense id="{guids[2]}">'), known)
    assert (len(found.new), len(found.same), found.conflicts, found.problems) == (1, 1, [], [])
    found.apply()
    ws.lexicon.add(wb.Entry("زَغْظ", "N000-m"))
    root = etree.parse(str(export(ws.lexicon.own()[0], ws.taxonomy, "lift", tmp_path / "back.lift")[0]))
    assert set(guids) < set(root.xpath("entry/@guid | entry/sense/@id"))
    assert set(root.xpath("entry/lexical-unit/form/@lang")) == {"arb"}
    assert plan_import(ws.lexicon, tmp_path / "back.lift").conflicts == []

    respelled = plan(ws, new.replace("بُرْقُوش", "بَرْقُوش"))
    respelled.choose(respelled.doubts[0], respelled.doubts[0].choices[-1])
    assert (respelled.new, [conflict.ours.lemma for conflict in respelled.conflicts]) == ([], ["بُرْقُوش"])
    respelled.apply(prefer_theirs=True)
    assert [e.guid for e in ws.lexicon.by_lemma("بَرْقُوش", "بُرْقُوش")] == guids[:1]
