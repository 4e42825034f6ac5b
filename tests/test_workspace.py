import json
import shutil
from pathlib import Path

import pytest

import workbench as wb
from workbench.files import notebooks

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


def first_release(name):
    """A notebook as the first release shipped it, after Jupyter has run and saved it."""
    text = (
        "# Encode · الترميز\n\nFind a word's class, check its forms and commit it to your lexicon. In JupyterLab, "
        "start with **Run ▸ Run All Cells**.\nThe first run builds the lexicon, and shows its progress."
    )
    ran = {"execution_count": 1, "outputs": [{"output_type": "stream", "name": "stderr", "text": "Importing"}]}
    cells = [
        {"cell_type": "markdown", "source": text.splitlines(keepends=True)},
        {"cell_type": "code", "source": f"from workbench import ui\n\nui.{name}()", **ran},
        {"cell_type": "code", "source": []},
    ]
    return json.dumps({"cells": cells, "metadata": {"language_info": {"version": "3.11.2"}}})


@pytest.fixture
def release(tmp_path, monkeypatch):
    """Ships one notebook with the given code."""
    monkeypatch.setattr(notebooks, "SHIPPED", tmp_path / "shipped")
    (tmp_path / "shipped" / "notebooks").mkdir(parents=True)
    return lambda code: (tmp_path / "shipped" / "notebooks" / "01-encode.ipynb").write_text(first_release(code))


def test_an_unchanged_notebook_is_renewed_by_each_release(ws, release, capsys):
    mine = ws.path / "notebooks" / "01-encode.ipynb"
    mine.write_text(first_release("encode"))
    for code in "second", "third":
        release(code)
        ws.add_missing_notebooks()
        assert f"ui.{code}()" in mine.read_text(encoding="utf-8")
        assert capsys.readouterr().err == "Renewed for this release: 01-encode.ipynb\n"


def test_a_changed_notebook_is_kept_and_its_new_version_named(ws, release, capsys):
    mine = ws.path / "notebooks" / "01-encode.ipynb"
    mine.write_text(first_release("my_own"))
    release("encode")
    ws.add_missing_notebooks()
    assert capsys.readouterr().err == ""
    release("second")
    ws.add_missing_notebooks()
    assert mine.read_text() == first_release("my_own")
    assert "01-encode.ipynb has a new version" in capsys.readouterr().err


@pytest.mark.parametrize(("code", "stays"), [("encode", False), ("my_own", True)])
def test_a_renamed_notebook_leaves_no_unchanged_copy_behind(tmp_path, release, monkeypatch, code, stays):
    monkeypatch.setattr(notebooks, "_FORMER_NAMES", {"01-encode.ipynb": "01-old.ipynb"})
    monkeypatch.setitem(notebooks._FIRST_RELEASE, "01-old.ipynb", notebooks._FIRST_RELEASE["01-encode.ipynb"])
    (tmp_path / "01-old.ipynb").write_text(first_release(code))
    release("second")
    notebooks.renew_notebooks(tmp_path)
    assert "ui.second()" in (tmp_path / "01-encode.ipynb").read_text(encoding="utf-8")
    assert (tmp_path / "01-old.ipynb").exists() == stays


def test_the_short_calls(core_ws):
    (mistake,) = core_ws.spell("في المدرسه")
    assert (mistake.start, mistake.corrections[0].text) == (3, "المدرسة")
    assert core_ws.coverage("المدارس زرابيل").share() == 0.5
    assert core_ws.concordance("<N:q>", "في المدارس").match.tolist() == ["المدارس"]
    assert "مَدَارِس" in core_ws.statistics().entries(plural="FaEaaLiB").plural.tolist()
