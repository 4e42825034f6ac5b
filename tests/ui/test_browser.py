"""The lexicon table, driven through its HTML."""

import shutil
from dataclasses import replace

import pytest

import workbench as wb
from workbench import ui
from workbench.files.progress import say
from workbench.lexicon.review import ReviewItem, prediction
from workbench.script.normalize import bare
from workbench.ui.browser.checking import Checking
from workbench.ui.browser.controls import Focus

TRIPLE = "FvEvL-OaFoEaaL-123"
WORDS = [
    wb.Entry("زَغَب", TRIPLE, "zz down", frequency=50, root="زغب", extra={"page": "9"}),
    wb.Entry("زَغَل", TRIPLE, "zz fraud", frequency=700, root="زغل", extra={"page": "100"}),
    wb.Entry("أَزْغَب", "A000-m", "zz downy", root="زغب", extra={"root": "mine"}),
    wb.Entry("زَغِبَ", "V3ia-123", "zz be downy", frequency=5),
    wb.Entry("مُزْغِب", "A000-m", "zz fledged", frequency=1, root="زغب", base="زَغِبَ", relation="active-participle"),
]
DOWN, FRAUD, DOWNY, VERB, FLEDGED = (entry.lemma for entry in WORDS)


@pytest.fixture(scope="module")
def shared_panel(core_ws, tmp_path_factory):
    """For tests that change no entry."""
    workspace = wb.Workspace.open(shutil.copytree(core_ws.path, tmp_path_factory.mktemp("table") / "workspace"))
    workspace.lexicon.add(*WORDS)
    return ui.browse(workspace)


@pytest.fixture
def still(shared_panel):
    shared_panel.query, shared_panel.filters = "", {}
    return shared_panel


@pytest.fixture
def ws(shared_panel, tmp_path):
    return wb.Workspace.open(shutil.copytree(shared_panel.workspace.path, tmp_path / "workspace"))


@pytest.fixture
def panel(ws):
    return ui.browse(ws)


@pytest.fixture
def user(panel, drive):
    user = drive(panel.children[0])
    user.type("filter gloss", "zz *")
    return user


def lemmas(panel):
    return panel.table.lemma.tolist()


def entry(ws, lemma):
    (found,) = ws.lexicon.by_lemma(lemma)
    return found


def open_cell(user, ws, lemma, column):
    user.click(f"{column} of {lemma} {entry(ws, lemma).code}")


def test_sorting(user, panel):
    assert lemmas(panel) == [FRAUD, DOWN, VERB, FLEDGED, DOWNY]
    user.click("sort lemma")
    assert lemmas(panel) == [DOWNY, DOWN, VERB, FRAUD, FLEDGED]
    user.click("sort lemma")
    assert lemmas(panel) == [FLEDGED, FRAUD, VERB, DOWN, DOWNY]
    user.click("sort page")
    assert lemmas(panel)[:2] == [DOWN, FRAUD], "the user's numbers sort as numbers, and blanks come last"
    for column in panel.listing.columns.names:
        panel.order = f"-{column}"
        assert len(panel.table) == len(WORDS)


@pytest.mark.parametrize(
    ("column", "wanted", "expected"),
    [
        *[("lemma", "ازغب", {DOWNY}), ("lemma", "زَغَ", {DOWN, FRAUD}), ("lemma", "=زغب", {DOWN, VERB})],
        *[("lemma", "زَ*ل", {FRAUD}), ("root", "ز غ ل", {FRAUD}), ("pattern", "فَعَل", {DOWN, FRAUD})],
        *[("code", "V3|A0", {VERB, DOWNY, FLEDGED}), ("plural", "!", {DOWN, FRAUD}), ("frequency", "=", {DOWNY})],
        *[("frequency", ">=٥٠", {DOWN, FRAUD}), ("frequency", "2-60", {DOWN, VERB}), ("page", "<10", {DOWN})],
        *[("own_root", "MINE", {DOWNY}), ("broken", "=yes", {DOWN, FRAUD}), ("lemma", "([\\^ُ", set())],
    ],
)
def test_filters(still, column, wanted, expected):
    still.filters = {"gloss": "zz *", column: wanted}
    assert (set(lemmas(still)), still.faults) == (expected, {})


def test_a_bad_filter_and_an_empty_table_say_why(user):
    user.type("filter frequency", "many")
    assert ("Write a number" in user.texts("error")[0], user.value("filter frequency")) == (True, "many")
    user.type("filter frequency", "")
    user.choose("filter pos", "preposition")
    assert "No entry passes the filters" in user.text


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("مدرسة", "مَدْرَسَة"),
        ("وبأزغابهم", DOWN),
        ("يزغبون", VERB),
        ("ز-غ-ل", FRAUD),
        ("zz FRAUD", FRAUD),
        ("zagal", FRAUD),
    ],
)
def test_one_search_box(still, query, first):
    still.query = query
    assert first in lemmas(still)[:2]


def test_a_code_finds_all_its_entries(still):
    still.query = TRIPLE
    assert len(still.table) == sum(TRIPLE in found.code for found in still.workspace.lexicon) > 100


def test_a_root_shows_its_family(user):
    user.type("find", "ز غ ب")
    (branch, _), (family,) = user.texts("branch"), user.texts("family")
    assert all(word in branch for word in (VERB, "يَزْغَبُ", "active participle", FLEDGED))
    assert f"{DOWN} ج أَزْغَاب" in family


def test_the_choice_of_columns_is_kept_and_a_new_one_can_be_filled(user, ws):
    user.click("Columns")
    user.tick("column gender", False)
    for name in "Gloss", "field":
        user.type("new-column", name)
        user.enter("new-column")
        assert bool(user.texts("error")) == (name == "Gloss")
    open_cell(user, ws, DOWN, "field")
    user.type("cell", "<b>birds")
    user.enter("cell")
    again = ui.browse(ws.path)
    assert (entry(ws, DOWN).extra["field"], again.columns[-1], "gender" in again.columns) == (
        "<b>birds",
        "field",
        False,
    )
    assert "<b>birds" in user.text


@pytest.mark.parametrize(
    ("lemma", "column", "text", "code"),
    [
        (DOWN, "plural", "زغوب", "N300-m-FvEvL-FuEuuL-123"),
        (DOWN, "plural", "زَغَبَات", "N000-m-aAt"),
        (DOWN, "plural", "", "N000-m"),
        (DOWNY, "code", "FvEvLvB-FaEaaLiB-1234", "A400-m-FvEvLvB-FaEaaLiB-1234"),
        (VERB, "imperfect", "يَزْغِبُ", "V3ii-123"),
    ],
)
def test_editing_a_form_finds_its_class(user, ws, lemma, column, text, code):
    open_cell(user, ws, lemma, column)
    user.type("cell", text)
    user.enter("cell")
    assert (entry(ws, lemma).code, user.texts("error")) == (code, [])


def edit(user, ws, lemma, column, text=None):
    open_cell(user, ws, lemma, column)
    if text is not None:
        user.type("cell", text)
    user.enter("cell")
    assert user.texts("error") == []


def test_the_plural_cell_takes_two_plurals_as_one_step(user, panel, ws):
    edit(user, ws, DOWN, "plural", "أزغاب، زُغُوب")
    assert sorted(panel.table.query("lemma == @DOWN").plural) == ["أَزْغَاب", "زُغُوب"]
    user.click(f"plural of {DOWN} N300-m-FvEvL-FuEuuL-123")
    assert sorted(user.value("cell").split("، ")) == ["أَزْغَاب", "زُغُوب"]
    user.click("Undo")
    assert entry(ws, DOWN).code.endswith(TRIPLE)


@pytest.mark.parametrize(
    ("column", "control", "text"),
    [("gloss", "gloss", "zz fluff"), ("plural", "other", "زُغُوب، زَغَبَات"), ("definition", "definition", "صغار الريش")],
)
def test_the_table_and_the_encoder_give_the_same_entry(user, panel, ws, drive, column, control, text):
    before = entry(ws, DOWN)
    edit(user, ws, DOWN, column, text)
    from_the_table = ws.lexicon.by_lemma(DOWN)
    user.click("Undo")
    assert [before] == ws.lexicon.by_lemma(DOWN) != from_the_table
    panel.children[1].edit(before)
    encoder = drive(panel.children[1])
    if not encoder.named(control):
        encoder.choose("details", "Meaning")
    encoder.type(control, text)
    encoder.click("commit")
    assert ws.lexicon.by_lemma(DOWN) == from_the_table


def test_prepositions_are_edited_in_the_gloss_and_can_be_filtered(user, panel, ws):
    panel.columns = ["gloss", "governs", "example"]
    edit(user, ws, VERB, "governs", "zz be downy (من); zz shun (عن)")
    edit(user, ws, VERB, "example", "زَغِبَ الْفَرْخُ.")
    user.type("filter governs", "عن")
    assert panel.table.values.tolist() == [[VERB, entry(ws, VERB).gloss, "من، عن", "زَغِبَ الْفَرْخُ."]]


def test_words_are_cited_as_in_a_dictionary(still, drive):
    still.filters = {"lemma": "=قَاضٍ"}
    assert (lemmas(still), drive(still.children[0]).page.find("sheet")[0].find("ar")[0].text) == (["قَاضِي"], "قَاضٍ")


def test_a_guess_looks_like_one_until_it_is_confirmed(user, ws):
    assert user.texts("guess") == []
    ws.lexicon.replace(entry(ws, FRAUD), replace(entry(ws, FRAUD), guessed="root", checked="model"))
    assert user.texts("guess") == ["ز غ ل", "فَعَل"]
    assert user.texts("badge") == ["unread"] * (len(WORDS) - 1), "that a model has read an entry is no news"
    edit(user, ws, FRAUD, "root")
    assert (entry(ws, FRAUD).guessed, user.texts("guess"), user.texts("by-user")) == ("", [], ["by you"])


def test_bad_input_stays_beside_its_message_and_outlasts_a_stray_click(user, ws):
    open_cell(user, ws, DOWN, "code")
    user.type("cell", "V3au")
    user.enter("cell")
    assert (user.page.find("editor")[0].find("error") != [], user.value("cell")) == (True, "V3au")
    open_cell(user, ws, FRAUD, "gloss")
    assert user.texts("unsaved") == ["V3au"]
    open_cell(user, ws, DOWN, "code")
    assert (user.value("cell"), len(ws.lexicon.history())) == ("V3au", 1)


def test_a_bulk_edit_is_previewed_and_is_one_step(user, panel, ws):
    before = ws.lexicon.own()
    user.tick("tick-all")
    user.click("Bulk edit")
    user.choose("bulk-field", "Plural mould")
    user.type("bulk-value", "فُعُول")
    user.enter("bulk-value")
    assert "أَزْغَابٌ → زُغُوبٌ" in user.text
    assert [VERB in node.parent.text for node in user.page.find("refused")] == [True]
    assert ws.lexicon.own() == before
    user.click("bulk-apply")
    assert panel.table.plural.tolist()[:2] == ["زُغُول", "زُغُوب"]
    assert entry(ws, DOWN).checked == "", "nobody has read it"
    assert len(panel.selection) == len(WORDS)
    user.click("Undo")
    assert (set(ws.lexicon.own()[0]), len(panel.selection)) == (set(before[0]), len(WORDS))
    user.click("Redo")
    assert "FuEuuL" in entry(ws, DOWN).code


def test_a_preview_is_never_applied_to_rows_that_changed_since(user, ws):
    user.tick("tick-all")
    user.click("Bulk edit")
    stale = int(user.named("bulk-apply")[0].attributes["data-click"])
    wb.Workspace.open(ws.path).lexicon.replace(entry(ws, DOWN), replace(entry(ws, DOWN), note="elsewhere"))
    user.view.act([{"id": stale}])
    assert ("meanwhile" in user.text, entry(ws, FRAUD).human) == (True, "")


def test_removing_in_bulk(user, panel, ws):
    panel.selection = [entry(ws, DOWN), entry(ws, VERB)]
    user.click("Bulk edit")
    user.choose("bulk-field", "Remove")
    user.click("bulk-apply")
    assert lemmas(panel) == [FRAUD, FLEDGED, DOWNY]


def test_checking_walks_from_the_commonest(user, ws):
    user.click("sort lemma")
    user.click("Check")
    assert user.texts("headword") == [f"{FRAUD} ج أَزْغَال"]
    right = {"id": int(user.named("right")[0].attributes["data-click"])}
    user.view.act([right, right])
    assert (entry(ws, FRAUD).checked, entry(ws, DOWN).checked) == ("user", ""), "an unseen entry is never passed"
    user.click("correct")
    user.type("fix plural", "كتب")
    user.enter("fix plural")
    assert (user.page.find("fix-plural")[0].find("error") != [], user.value("fix plural")) == (True, "كتب")
    user.type("fix plural", "زِغَاب")
    user.enter("fix plural")
    assert ("FiEaaL" in entry(ws, DOWN).code, entry(ws, DOWN).checked) == (True, "user")
    user.click("skip")
    assert (entry(ws, VERB).checked, user.texts("headword")) == ("", [FLEDGED])
    user.click("Undo")
    assert user.texts("headword") == [f"{DOWN} ج أَزْغَاب"]


def test_checking_shows_the_root_that_it_will_store(ws):
    with (ws.path / "lexicon" / "more.csv").open("w", encoding="utf-8") as file:
        file.write("lemma,code,gloss\nمَزْغُوط,A000-m,yy rootless\n")
    checking = Checking(ui.browse(ws), Focus(), print, print)
    rootless = replace(entry(ws, "مَزْغُوط"), root="", pattern="")
    facts = str(checking._facts(rootless))
    checking.start([rootless])
    checking._confirm(entry(ws, "مَزْغُوط"))
    assert (entry(ws, "مَزْغُوط").root, entry(ws, "مَزْغُوط").checked) == ("زغط", "user")
    assert all(text in facts for text in ("ز غ ط", "مَفْعُول", "proposed"))


def test_the_history_shows_old_and_new_and_undoes_one_step(user, ws):
    for lemma in DOWN, FRAUD:
        ws.lexicon.replace(entry(ws, lemma), replace(entry(ws, lemma), gloss="mended"))
    user.choose("browse-page", "History")
    assert user.texts("change") == ["zz fraud → mended", "zz down → mended"]
    user.click("undo 2")
    assert (entry(ws, DOWN).gloss, entry(ws, FRAUD).gloss) == ("zz down", "mended")


def test_the_queue_is_sorted_filtered_and_decided_in_bulk(user, panel, ws, drive):
    names = [ReviewItem(name, pos="NPr", reason=f"“{name}” is new. Look.", score=0.5) for name in ("زُغْبَان", "زغلول")]
    guess = prediction(entry(ws, DOWN), {"human": "no"}, "", 0.9)
    ws.review.propose([*names, guess])
    user.choose("browse-page", "Review")
    assert user.text.index(DOWN) < user.text.index("زُغْبَان")
    user.choose("review-reason", "is new (2)")
    user.tick("review-all")
    user.click("accept-ticked")
    assert (entry(ws, "زُغْبَان").pos, ws.review.pending()) == ("NPr", [guess, names[1]])
    user.click("reject-ticked")
    assert ws.review.pending() == [guess]
    user.click("Undo")
    user.click("open زغلول")
    encoder = drive(panel.children[1])
    encoder.type("lemma", "زُغْلُول")
    encoder.click("masculine")
    encoder.click("commit")
    assert (entry(ws, "زُغْلُول").pos, ws.review.pending()) == ("NPr", [guess])


def test_traits_report_and_steer(user, panel, ws):
    heard = []
    panel.observe(lambda change: heard.append(change.name), ["selection", "table"])
    user.tick(f"tick {DOWN} {entry(ws, DOWN).code}")
    user.choose("filter pos", "verb")
    assert (heard, panel.selection, lemmas(panel)) == (["selection", "table"], [entry(ws, DOWN)], [VERB])
    panel.query = "fraud"
    assert user.value("find") == "fraud"
    with pytest.raises(wb.WorkbenchError, match="no column “colour”"):
        panel.filters = {"colour": "red"}


def test_the_supplement_is_added_from_the_table_with_its_progress(user, ws, monkeypatch):
    def build(wanted):
        say("Building.")
        ws.lexicon.add(wb.Entry("زَغَن", TRIPLE))

    sent = []
    monkeypatch.setattr(ws.lexicon, "set_supplement", build)
    monkeypatch.setattr(user.view, "send", sent.append)
    user.click("Rare words")
    click = {"id": int(user.named("supplement")[0].attributes["data-click"])}
    user.view.receive(None, {"events": [click], "batch": "1"}, [])
    assert (sent, user.texts("notice")) == ([{"progress": "Building."}, {"idle": True}], ["Added: 1"])


def test_the_first_page_waits_for_no_list_of_plurals_and_no_dictionary(ws, monkeypatch):
    shutil.rmtree(ws.lexicon.cache_folder)
    table, sent = ui.browse(ws), []
    view, table.filters = table.children[0], {"gloss": "zz *"}
    monkeypatch.setattr(view, "send", sent.append)
    view.receive(None, {"events": [], "batch": "1"}, [])
    while sent:
        view.receive(None, sent.pop(), [])
    assert "يَزْغَبُ" in view.frame["html"] and "أَزْغَاب" in view.frame["html"]
    assert not view.catch_up()
    assert list(ws.lexicon.cache_folder.glob("*")) == []


def test_a_table_of_few_rows_is_those_rows_of_the_whole_frame_and_its_observers_hear_of_it(still):
    heard = []
    still.observe(heard.append, "table")
    still.filters = {"root": "كتب"}
    still.unobserve(heard.append, "table")
    whole = still.workspace.lexicon.to_frame()
    assert heard[-1]["new"] is still.table
    assert still.table.astype(object).equals(whole.loc[still.table.index, still.columns].astype(object))
    assert set(still.table.root) == {"كتب"}


def test_a_term_is_a_row_whose_plural_can_be_edited(user, panel, ws):
    term = "رَجُل بَحْر"
    ws.lexicon.add(wb.Entry(term, ws.encode_noun(term, "رِجَال بَحْر")[0], "zz seaman"))
    user.choose("filter pos", "term of several words")
    edit(user, ws, term, "plural", "رِجَال بِحَار")
    assert (lemmas(panel), list(map(bare, panel.table.plural))) == ([term], ["رجال بحار"])
