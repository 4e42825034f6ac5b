"""An entry keeps its identity, and the user's rows their meaning, when a release changes the lexicon."""

import subprocess
import sys
from dataclasses import replace

import pytest

import workbench as wb
from tools.release import moves
from workbench.files.table import read_table, write_table
from workbench.inflection.former_rows import about_former_rows
from workbench.inflection.tables import ClassTables
from workbench.lexicon import moved
from workbench.lexicon.entry import guid_of
from workbench.lexicon.review import PREDICTION, ReviewItem
from workbench.lexicon.shipped import core_entries
from workbench.script.normalize import normalize


def own_file(ws, *rows):
    text = "\n".join(["lemma,code,gloss,status,provenance", *rows, ""])
    (ws.lexicon.folder / "entries.csv").write_text(normalize(text), encoding="utf-8")


def glosses(ws, lemma):
    return {entry.code: entry.gloss for entry in ws.lexicon.by_lemma(lemma)}


@pytest.fixture
def next_release(ws, monkeypatch):
    """Opens the workspace again, as a release would that has changed one entry and recorded its move."""

    def release(old, **changes):
        new = replace(old, **changes)
        if new.key != old.key:
            new.id = old.guid
            monkeypatch.setattr(moved, "moves", lambda: {old.key: [new.key]})
            monkeypatch.setattr(moved, "formers", lambda: {new.key: [old.key]})
        entries = [new if entry.key == old.key else entry for entry in core_entries()]
        monkeypatch.setattr("workbench.lexicon.stock.core_entries", lambda: entries)
        return wb.Workspace.open(ws.path).lexicon

    return release


def test_where_entries_go():
    def entries(*keys):
        return [wb.Entry(*key.split()) for key in keys]

    before = entries("a N000-g-uwn", "b N000-m", "b N300-m-FvEvL-FuEuuL-123", "b N300-m-FvEvL-FiEaaL-123", "d N000-m")
    after = entries("a N000-m", "a A000-g", "b N300-f-FvEvL-FuEuuL-123", "f N000-m")
    assert moves(before, after, {"d": "f"}) == {
        ("a", "N000-g-uwn"): [("a", "N000-m"), ("a", "A000-g")],
        ("b", "N300-m-FvEvL-FuEuuL-123"): [("b", "N300-f-FvEvL-FuEuuL-123")],
        ("d", "N000-m"): [("f", "N000-m")],
    }


def test_every_move_leads_from_a_former_entry_to_present_ones(full_ws):
    keys = {entry.key for entry in full_ws.lexicon}
    assert moved.moves() and not keys & moved.moves().keys()
    assert [key for key, heirs in moved.moves().items() if not keys.issuperset(heirs)] == []
    assert len({entry.guid for entry in full_ws.lexicon}) == len(keys)


def test_removing_a_misspelling_never_removes_the_right_word(default_ws):
    own_file(default_ws, "تَنْفِيد,N000-m,,removed,", "مُبَاشَر,A000-g-uwn,,removed,", "مُعْظِم,A000-g,,removed,")
    assert all(glosses(default_ws, lemma) for lemma in ("تَنْفِيذ", "مُبَاشِر", "مُعْظَم"))
    assert default_ws.analyzer().analyze("تنفيذ")[0].lemma == "تَنْفِيذ"
    assert default_ws.notices() == []


def test_a_removal_follows_a_recoding_but_not_a_split(default_ws, capsys):
    own_file(default_ws, "مُعَسْكَر,N000-g-aAt,,removed,", "مُؤَلَّف,N000-g-uwn-aAt,,removed,")
    assert glosses(default_ws, "مُعَسْكَر") == {}
    assert "مُعَسْكَر" not in {reading.lemma for reading in default_ws.analyzer().analyze("المعسكرات")}
    assert len(glosses(default_ws, "مُؤَلَّف")) > 1
    assert capsys.readouterr().err.count("You removed") == 1
    default_ws.say_notices()
    assert capsys.readouterr().err == ""
    default_ws.lexicon.remove(*default_ws.lexicon.by_lemma("مُؤَلَّف"))
    assert default_ws.notices() == []


def test_a_corrected_gloss_hides_no_other_word(default_ws):
    own_file(default_ws, "مُوَلِّد,A000-g-uwn-aAt,mine,,buckwalter", "مُشْغِل,A000-g-uwn,mine too,,buckwalter")
    found = glosses(default_ws, "مُوَلِّد")
    assert found.pop("A000-g") == "mine"
    assert "generator" in found["N000-m-aAt"]
    assert "mine" in {reading.gloss for reading in default_ws.analyzer().analyze("المولدة")}
    assert glosses(default_ws, "مُشْغِل") == {"A000-g-uwn": "mine too"}
    assert glosses(default_ws, "مُشَغِّل")
    [notice] = default_ws.notices()
    assert "Both are kept" in notice
    mine = default_ws.lexicon.get((normalize("مُوَلِّد"), "A000-g-uwn-aAt"))
    default_ws.lexicon.remove(mine)
    assert glosses(default_ws, "مُوَلِّد") == found
    default_ws.lexicon.undo()
    assert default_ws.lexicon.get(mine.key).gloss == "mine"


def test_no_notice_names_an_entry_that_a_small_lexicon_lacks(ws):
    own_file(ws, "تَشْرِيب,N000-m-aAt,mine,,buckwalter")
    assert moved.moves()["تَشْرِيب", "N000-m-aAt"]
    assert (glosses(ws, "تَشْرِيب"), ws.notices()) == ({"N000-m-aAt": "mine"}, [])


def test_a_queued_prediction_finds_its_entry(default_ws):
    item = ReviewItem("تَكْتِيكِيّ", "", "A000-g-uwn-aAt", "", "A", "predicted: human=no", "", PREDICTION)
    entry = default_ws.review.accept(item._replace(lemma=normalize(item.lemma)))
    assert [(entry.code, entry.human)] == [(e.code, e.human) for e in default_ws.lexicon.by_lemma("تَكْتِيكِيّ")]
    assert entry.human == "no"


def test_a_correction_changes_what_she_changed_and_no_more(ws, next_release):
    [key] = ws.lexicon.by_lemma("مِفْتَاح")
    ws.lexicon.replace(key, replace(key, gloss="mine", checked="user"))
    lexicon = next_release(key, code="N400-m-aAt-FvEvLvvB-FaEaaLiiB-1234", gloss="theirs", definition="أداة")
    [now] = lexicon.by_lemma("مِفْتَاح")
    assert (now.gloss, now.definition, now.code[:10], now.guid) == ("mine", "أداة", "N400-m-aAt", key.guid)
    lexicon.replace(now, replace(now, note="again"))
    assert [step.what for step in lexicon.history(now)] == ["edit", "edit"]
    lexicon.undo()
    lexicon.undo()
    assert [entry.gloss for entry in lexicon.by_lemma("مِفْتَاح")] == ["theirs"]


def test_a_row_that_she_then_edits_in_a_spreadsheet_is_hers_as_a_whole(ws, next_release):
    [key] = ws.lexicon.by_lemma("مِفْتَاح")
    ws.lexicon.replace(key, replace(key, gloss="mine"))
    table = read_table(path := ws.lexicon.folder / "entries.csv")
    write_table(path, table.columns, [row | {"wb_definition": "تعريفي"} for row in table.rows])
    assert [entry.definition for entry in next_release(key, definition="أداة").by_lemma("مِفْتَاح")] == ["تعريفي"]


def test_the_guid_and_the_history_follow_her_correction_of_a_plural(ws, next_release):
    lexicon = ws.lexicon
    [key] = lexicon.by_lemma("مِفْتَاح")
    mended = lexicon.replace(key, replace(key, code="N400-m-FvEvLvvB-FaEaaLiB-1234"))
    again = lexicon.replace(mended, replace(mended, code="N000-m-aAt"))
    assert again.guid == key.guid == guid_of(key.key)
    assert (len(lexicon.history(again)), lexicon.follow(key.key)) == (2, again)
    copy, former = lexicon.add(replace(again, lemma="مِفْتَاق"), wb.Entry(*key.key))
    assert len({copy.guid, former.guid, again.guid}) == 3
    lexicon.undo()
    [now] = next_release(key, gloss="theirs").by_lemma("مِفْتَاح")
    assert (now.code, now.gloss, now.guid) == ("N000-m-aAt", "theirs", key.guid)


def test_cleaning_up_after_a_refusal_spares_the_work_of_another_day(ws):
    program = "import sys, workbench as wb; wb.Workspace.open(sys.argv[1]).lexicon.add(wb.Entry('buroquwM', 'N000-m'))"
    subprocess.run([sys.executable, "-c", program, ws.path], check=True)
    lexicon = wb.Workspace.open(ws.path).lexicon
    assert lexicon.can_undo
    with pytest.raises(wb.WorkbenchError, match="already"):
        lexicon.add(wb.Entry("بُرْقُوش", "N000-m"))
    for same_process in lexicon, wb.Workspace.open(ws.path).lexicon:
        with pytest.raises(wb.WorkbenchError, match="nothing to undo"):
            same_process.undo()
    lexicon.add(wb.Entry("خُنْظُوب", "N000-m"))
    assert [entry.lemma for entry in lexicon.undo()] == ["خُنْظُوب"]
    assert [entry.lemma for entry in lexicon.undo(1)] == ["بُرْقُوش"]


@pytest.fixture
def rules(tmp_path):
    """Shipped classes whose rule has changed since the last release, and a folder for the user's."""

    def read(*own_rows):
        files = {"shipped/former": ["a,1,old", "gone,1,x"], "shipped": ["a,1,new"], "own": own_rows}
        for folder, rows in files.items():
            (tmp_path / folder).mkdir(parents=True, exist_ok=True)
            (tmp_path / folder / "rules.csv").write_text("\n".join(["rule,share,hosts,wb_keep", *rows]), "utf-8")
        tables = ClassTables([tmp_path / "shipped", tmp_path / "own"])
        rows = [(row["rule"], row["share"], row["hosts"]) for row in tables.table("rules", ["rule"])]
        return rows, len(about_former_rows(tables.folders))

    return read


@pytest.mark.parametrize(
    ("own", "rows", "notices"),
    [
        (["a,1,old", "gone,1,x"], [("a", "1", "new")], 1),
        (["a,2,old"], [("a", "2", "new")], 0),
        (["a,1,mine", "b,1,old"], [("a", "1", "mine"), ("b", "1", "old")], 0),
        (["a,1,old,yes"], [("a", "1", "old")], 0),
    ],
)
def test_an_old_copy_of_a_class_table_masks_no_newer_rule(rules, own, rows, notices):
    assert rules(*own) == (rows, notices)
