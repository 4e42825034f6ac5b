import shutil
from pathlib import Path

import pytest

import workbench as wb

FIXTURES = Path(__file__).parent / "fixtures"


def snapshot(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_the_order_in_which_a_workspace_is_found(tmp_path, monkeypatch, capsys):
    for variable in "HOME", "USERPROFILE":
        monkeypatch.setenv(variable, str(tmp_path))
    monkeypatch.chdir(tmp_path)
    named = wb.Workspace.open(tmp_path / "مُعْجَمِي with spaces")
    assert f"Set up a new workspace in {named.path}" in capsys.readouterr().err
    assert (named.path / "notebooks" / "01-encode.ipynb").is_file()
    monkeypatch.chdir(named.path / "notebooks")
    assert wb.Workspace.open().path == tmp_path / "home"
    monkeypatch.delenv("WORKBENCH_HOME")
    assert wb.Workspace.open().path == named.path
    monkeypatch.chdir(tmp_path)
    assert wb.Workspace.open().path == tmp_path / "prim-workbench"


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("workbench.toml", "format = 2\n", "format 2.*Upgrade"),
        ("workbench.toml", "format = \n", "not valid TOML"),
        ("workbench.toml", "format = 1\nimport_dictionaries = 'no'", "true or false"),
        ("thesis.docx", "", "not a workspace"),
    ],
)
def test_a_folder_that_cannot_be_opened_is_left_untouched(tmp_path, name, content, cause):
    (tmp_path / name).write_text(content, encoding="utf-8")
    with pytest.raises(wb.WorkbenchError, match=cause):
        wb.Workspace.open(tmp_path)
    assert [path.name for path in tmp_path.iterdir()] == [name]


def test_a_format_1_workspace_opens_whole(tmp_path):
    """The fixture stands for users' stored work. It is never edited; a later format adds its own."""
    folder = shutil.copytree(FIXTURES / "format-1", tmp_path / "old")
    before = snapshot(folder)
    ws = wb.Workspace.open(folder)
    assert ws.lexicon.problems() == ws.taxonomy.check() == []
    own, removed = ws.lexicon.own()
    assert (len(own), [lemma for lemma, _ in removed]) == (4, ["قَلَم"])
    first = own[0]
    assert (first.gloss, first.pronouns, first.plural_frequency, first.extra) == (
        "=made-up, thing",
        "C",
        40,
        {"page": "12"},
    )
    assert own[1].passive_share == 0.25
    assert ws.lexicon.by_lemma("قَلَم") == []
    assert ws.lexicon.by_lemma("كِتَاب")[0].frequency == 5e5
    assert [item.lemma for item in ws.review.pending()] == ["دُرْقُوش"]
    assert "FiEoLaY" not in ws.taxonomy.nouns.tables.plurals
    words = {"براقيشه": "بُرْقُوش", "مشيوخاء": "شَيْخ", "يبرقظونها": "بَرْقَظَ", "الزراظيب": "خُنْظُوبَة"}
    assert {word: ws.analyzer().analyze(word)[0].lemma for word in words} == words
    assert before.items() <= snapshot(folder).items()


def test_missing_notebooks_are_added_and_edited_ones_kept(ws):
    edited, deleted = sorted((ws.path / "notebooks").glob("*.ipynb"))[:2]
    edited.write_text("mine", encoding="utf-8")
    deleted.unlink()
    ws.add_missing_notebooks()
    assert edited.read_text(encoding="utf-8") == "mine"
    assert deleted.is_file()
