from dataclasses import fields, replace

import workbench as wb


def row(frame, lemma, **values):
    rows = frame[frame.lemma == lemma]
    for column, value in values.items():
        rows = rows[rows[column] == value]
    return rows.iloc[0]


def test_every_field_and_the_parts_of_the_code(core_ws):
    frame = core_ws.lexicon.to_frame()
    assert {field.name for field in fields(wb.Entry)} - set(frame) == {"changed", "extra", "file", "line"}
    assert frame.lemma.tolist() == [entry.lemma for entry in core_ws.lexicon]
    room, verb = row(frame, "غُرْفَة", plural="غُرَف"), row(frame, "كَتَبَ")
    columns = ["pos", "gender", "ending", "singular_pattern", "plural_pattern", "root_code", "broken", "root_length"]
    assert room[columns].tolist() == ["N", "f", "ap", "FvEvL", "FuEaL", "123", True, 3]
    assert verb[["imperfect", "plural", "verb_class", "verb_form"]].tolist() == ["يَكْتُبُ", "", "V3au", "I"]
    types = frame.dtypes[["pos", "frequency", "diptote", "root_length"]]
    assert [dtype.name for dtype in types] == ["category", "float64", "bool", "int64"]


def test_the_plurals_are_the_engines(core_ws):
    nouns = core_ws.lexicon.to_frame().query("pos in ['N', 'A']")
    plural_of = core_ws.taxonomy.nouns.plural_of
    assert nouns.plural.tolist() == list(map(plural_of, nouns.lemma, nouns.code, nouns.stems))


def test_it_follows_changes_and_has_the_users_columns(ws):
    lexicon = ws.lexicon
    before = lexicon.to_frame()
    before.loc[0, "lemma"] = "the caller's own copy"
    pen = lexicon.by_lemma("قَلَم")[0]
    lexicon.remove(*lexicon.by_lemma("كَتَبَ"))
    lexicon.replace(pen, replace(pen, provenance="me", extra={"root": "mine", "own_root": "too", "Page": "12"}))
    frame = lexicon.to_frame()
    assert list(zip(frame.lemma, frame.code, strict=True)) == [entry.key for entry in lexicon]
    mine = row(frame, "قَلَم", own=True)
    assert mine[["own_own_root", "own_root", "Page", "provenance", "plural"]].tolist() == [
        "mine",
        "too",
        "12",
        "me",
        "أَقْلَام",
    ]
    assert mine.root != "mine"
    assert frame.dtypes[list(before)].map(str).tolist() == before.dtypes.map(str).tolist()
    assert wb.Workspace.open(ws.path).lexicon.to_frame().equals(frame)


def test_the_traditional_plural_pattern(core_ws):
    frame = core_ws.lexicon.to_frame()
    names = {"مَدَارِس": "مَفَاعِل", "رَسَائِل": "فَعَائِل", "شَوَارِع": "فَوَاعِل", "قُضَاة": "فُعَلَة", "أَبْوَاب": "أَفْعَال"}
    assert {plural: frame[frame.plural == plural].traditional_plural.iloc[0] for plural in names} == names
    assert set(frame[~frame.broken].traditional_plural) == {""}


def test_family_sizes_count_lemmas_and_follow_changes(ws):
    before = row(ws.lexicon.to_frame(), "كَتَبَ").root_family_size
    assert before == len({entry.lemma for entry in ws.lexicon.by_root("كتب") if not entry.status})
    ws.lexicon.add(wb.Entry("كُوَيْتِب", "N000-m", root="كتب"), wb.Entry("كُوَيْتِب", "N000-m-aAt", root="كتب"))
    frame = ws.lexicon.to_frame()
    assert row(frame, "كَتَبَ").root_family_size == before + 1
    assert row(frame, "مَدْرَسَة").pattern_family_size == frame.query("pattern == 'مَفْعَلَة' and status == ''").lemma.nunique()
    assert set(frame[frame.root == ""].root_family_size) == {0}


def test_a_removal_alone_leaves_the_other_rows_and_the_types_as_they_were(ws):
    before = ws.lexicon.to_frame()
    ws.lexicon.remove(*ws.lexicon.by_lemma("كَتَبَ"))
    frame = ws.lexicon.to_frame()
    assert frame.code.tolist() == before[before.lemma != "كَتَبَ"].code.tolist()
    assert frame.dtypes.map(str).tolist() == before.dtypes.map(str).tolist()
