import csv
import random
import re

import pytest

import workbench as wb
from workbench import ui
from workbench.lexicon.entry import Entry
from workbench.lexicon.review import ReviewItem, prediction
from workbench.script.normalize import normalize
from workbench.ui.encoder.changes import changes
from workbench.ui.encoder.editing import edit_fields, opened
from workbench.ui.encoder.view import Encoder

CLOG, CLOGS, CLOG_CODE = "زَرْبُول", "زَرَابِيل", "N400-m-FvEvLvvB-FaEaaLiiB-1234"


@pytest.fixture
def user(ws, drive):
    return drive(Encoder(ws))


def saved(ws):
    path = ws.path / "lexicon" / "entries.csv"
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines())) if path.exists() else []


def can_commit(user):
    return "disabled" not in user.named("commit")[0].attributes


def enter_pair(user, lemma, other):
    user.type("lemma", lemma)
    user.type("other", other)


def test_a_typed_plural_gives_the_code_and_nothing_is_saved_before_the_commit(user, ws):
    enter_pair(user, CLOG, CLOGS)
    user.type("gloss", "clog")
    user.choose("human", "no")
    assert user.value("code") == CLOG_CODE
    assert "زَرَابِيلُ" in user.text
    assert saved(ws) == []
    user.click("commit")
    (row,) = saved(ws)
    assert (row["lemma"], row["code"], row["gloss"], row["human"]) == (CLOG, CLOG_CODE, "clog", "no")
    assert user.value("lemma") == ""
    assert ws.analyzer().analyze("وزرابيلهم")[0].lemma == CLOG
    user.click("Undo")
    assert saved(ws) == []


def test_a_lemma_may_be_typed_in_transliteration(user):
    enter_pair(user, "zarobuwl", "zaraAbiyl")
    assert user.value("code") == CLOG_CODE


def test_a_suggestion_is_shown_but_never_taken_unasked(user):
    user.type("lemma", CLOG)
    assert CLOGS in user.texts("suggestions")[0]
    assert user.value("code") == ""
    assert not can_commit(user)
    user.click(CLOGS)
    assert user.value("code") == CLOG_CODE


def test_a_bare_lemma_takes_the_vowels_of_its_entry_or_is_offered_some(user):
    enter_pair(user, "كتاب", "كتب")
    assert (user.view.lemma, user.value("code")) == ("كِتَاب", "N300-m-FvEvvL-FuEuL-123")
    user.click("New")
    user.type("lemma", "زقم")
    assert not user.texts("error")
    user.click("زَقْم")
    assert user.value("lemma") == "زَقْم"


def test_a_real_doubt_is_left_to_the_linguist_and_enter_leads_to_it(user, ws):
    enter_pair(user, "زقم", "أزقام")
    assert user.value("code") == ""
    user.enter("other")
    assert user.view.frame["focus"] == "gloss"
    user.enter("gloss")
    assert (saved(ws), user.view.frame["focus"]) == ([], "question")
    user.click("زُقْم")
    assert (user.value("lemma"), user.value("other"), user.view.frame["focus"]) == ("زُقْم", "أزقام", "gloss")
    user.enter("gloss")
    assert [(row["lemma"], row["wb_checked"]) for row in saved(ws)] == [("زُقْم", "user")]


def test_no_guessed_vowel_is_listed(user):
    enter_pair(user, "زَرْبُولَة", "توصيات")
    assert not user.named("List it in the entry")
    user.choose("details", "Options")
    user.type("stem-plural", "توصيات")
    assert "Write the vowels" in user.texts("error")[0]
    assert not can_commit(user)


def test_an_imperfect_makes_the_word_a_verb_and_one_class_needs_none(user):
    enter_pair(user, "زاخ", "يزيخ")
    assert user.value("code") == "V3ai-1y3"
    user.click("commit")
    user.type("lemma", "استزغط")
    assert (user.view.lemma, user.value("code")) == ("اِسْتَزْغَطَ", "V69-123")
    enter_pair(user, CLOG, "زرابيل")
    assert user.value("code") == CLOG_CODE


def test_a_person_gets_a_feminine_and_a_thing_is_offered_no_masculine_plural(user):
    enter_pair(user, "مُزَغْرِد", "مزغردون")
    assert (user.value("code"), user.view.entry.human) == ("N000-g-uwn-aAt", "yes")
    user.choose("gender", "masculine")
    assert user.value("code") == "N000-m-uwn"
    user.click("New")
    user.type("lemma", "مُزَغْرِد")
    user.choose("human", "no")
    assert "مُزَغْرِدُون" not in user.text


def test_several_plurals_are_one_word_from_typing_to_undoing(user, ws):
    enter_pair(user, CLOG, "زرابيل، زرابلة / زربولات")
    user.type("gloss", "clog")
    assert "زَرَابِيل، زَرْبُولَات، زَرَابِلَة" in user.texts("headword")[0]
    assert "الزَّرَابِلَةُ" in user.text
    user.click("commit")
    assert {row["code"] for row in saved(ws)} == {
        "N400-m-aAt-FvEvLvvB-FaEaaLiiB-1234",
        "N400-m-FvEvLvvB-FaEaaLiBap-1234",
    }
    user.type("search", CLOG)
    assert len(user.page.find("results")[0].find("lexeme")[0].children) == 1
    user.enter("search")
    assert set(user.value("other").split("، ")) == {"زَرَابِيل", "زَرْبُولَات", "زَرَابِلَة"}
    user.type("gloss", "sabot")
    user.choose("gender", "feminine")
    user.click("commit")
    assert [(row["gloss"], row["code"][:6]) for row in saved(ws)] == [("sabot", "N400-f")] * 2
    user.click("Undo")
    user.click("Undo")
    assert saved(ws) == []
    user.click("Redo")
    assert [row["gloss"] for row in saved(ws)] == ["clog", "clog"]
    user.choose("page", "History")
    assert all(word in user.texts("history")[0] for word in ("Redone", "clog", "sabot"))


@pytest.mark.parametrize(
    ("typed", "plurals", "lost"),
    [
        ("زَرَابِيل، زَرَابِلَة، زربولات", {"زَرَابِيل", "زَرَابِلَة", "زَرْبُولَات"}, False),
        ("زَرَابِلَة", {"زَرَابِلَة"}, True),
        ("زَرَابِيل زرابل", {"زَرَابِيل", "زَرَابِل"}, True),
    ],
)
def test_the_plurals_of_an_opened_word_are_edited_as_a_line(user, ws, typed, plurals, lost):
    first, _ = ws.lexicon.add(Entry(CLOG, CLOG_CODE, "clog"), Entry(CLOG, "FvEvLvvB-FaEaaLiBap-1234", "clog"))
    user.view.edit(first)
    user.type("other", typed)
    assert any("Saving takes away" in text for text in user.texts("warning")) == lost
    user.click("commit")
    assert {form for e in ws.lexicon.by_lemma(CLOG) for form in ws.taxonomy.nouns.plurals_of(*e.key)} == plurals


def test_a_draft_outlasts_a_stray_click_and_a_restart_until_it_is_committed(user, ws, drive):
    enter_pair(user, CLOG, "زرابيل")
    user.type("gloss", "clog")
    user.choose("gender", "feminine")
    user.type("search", "مدرسة")
    user.enter("search")
    user.choose("page", "Drafts (1)")
    user.click(CLOG)
    assert "Drafts" not in user.text
    again = drive(Encoder(wb.Workspace.open(ws.path)))
    assert [again.value(name) for name in ("lemma", "other", "gloss")] == [CLOG, "زرابيل", "clog"]
    again.click("commit")
    assert [row["code"][:6] for row in saved(ws)] == ["N400-f"]
    assert drive(Encoder(ws)).value("lemma") == ""


def test_a_correction_outlasts_a_restart_and_a_damaged_draft_is_passed_over(user, ws, drive):
    user.view.edit(ws.lexicon.by_lemma("مَدْرَسَة")[0])
    user.type("gloss", "madrasa")
    (ws.path / ".drafts" / "draft-cut.json").write_text('{"pos": "N", "fie')
    drive(Encoder(wb.Workspace.open(ws.path))).click("commit")
    assert [(entry.gloss, entry.checked) for entry in ws.lexicon.by_lemma("مَدْرَسَة")] == [("madrasa", "user")]


def test_a_pasted_list_and_its_ticks_outlast_a_restart(user, ws, drive):
    user.choose("page", "List of pairs")
    user.type("pairs", f"{CLOG},{CLOGS}\nزَنْدَل,زَنَادِل")
    user.tick("tick-1", False)
    again = drive(Encoder(wb.Workspace.open(ws.path)))
    assert CLOG in again.value("pairs")
    again.click("commit")
    assert [row["lemma"] for row in saved(ws)] == ["زَنْدَل"]


def test_a_root_is_proposed_corrected_or_denied(user, ws):
    enter_pair(user, "مِكْتَاب", "مكاتيب")
    assert user.named("root")[0].attributes["placeholder"] == "ك ت ب"
    assert "مِفْعَال" in user.texts("about")[0]
    user.choose("preview", "Code")
    assert "(م ك ت ب)" in user.text
    assert "The dictionary's root (ك ت ب)" in user.text
    user.type("root", "ك")
    assert user.page.find("error")[0].parent.attributes["data-key"] == "root"
    user.type("root", "م-ك-ت-ب")
    assert user.view.entry.root == "مكتب"
    user.tick("loan")
    user.click("commit")
    assert [(row["wb_root"], row["wb_loan"]) for row in saved(ws)] == [("", "yes")]


def test_a_roots_family_and_a_verbs_page(user, ws):
    verb = Entry("زَقَمَ", "V3au-123", root="زقم")
    noun = Entry("زَقَامَة", "N0ap-f", root="زقم", base="زَقَمَ", relation="verbal-noun", checked="model")
    rare = Entry("مِزْقَم", "N000-m", root="زقم", status="obsolete")
    ws.lexicon.add(Entry("تَزَاقَمَ", "V67-123", root="زقم"), noun, verb, rare)
    user.type("search", "ز ق م")
    first, second, last = user.texts("branch")
    assert re.search("^Iزَقَمَ يَزْقُمُ.*unread.*verbal noun.*زَقَامَة$", first)
    assert second.startswith("VIتَزَاقَمَ")
    assert "rare" in last
    user.click("زَقَمَ")
    assert "زَقَامَة" in user.texts("about")[0]
    user.choose("preview", "imperative")
    assert "لَا تَزْقُمُوا" in user.text


def test_a_name_under_review_opens_as_a_name(user):
    user.view.review(ReviewItem(CLOG, code="N000-m", pos="NPr"))
    user.click("feminine")
    assert user.value("code") == "NPr-f-dip"


def test_the_state_is_traits(user, ws):
    heard = []
    user.view.observe(lambda change: heard.append(change.new), "code")
    enter_pair(user, CLOG, CLOGS)
    assert (user.view.lemma, heard, user.view.entry.key) == (CLOG, [CLOG_CODE], (CLOG, CLOG_CODE))
    user.view.lemma = "زَنْدَل"
    user.view.code = "FvEvLvB-FaEaaLiB-1234"
    assert "زَنَادِلُ" in user.text
    user.view.selected = school = ws.lexicon.by_lemma("مَدْرَسَة")[0]
    assert (user.value("gloss"), user.view.code) == (school.gloss, school.code)


def test_each_option_shows_its_pattern_its_plural_and_its_use(user, ws):
    user.type("lemma", "قَلَم")
    user.choose("plural-pattern", "FuEuuL")
    assert user.value("code") == "N300-m-FvEvL-FuEuuL-123"
    option = next(node.parent for node in user.named("plural-pattern") if "checked" in node.attributes)
    using = sum("-FvEvL-FuEuuL-" in entry.code for entry in ws.lexicon)
    assert [child.text for child in option.children[1:]] == ["قُلُوم", "فُعُول", "FuEuuL", str(using)]


def test_every_option_gives_the_plural_that_it_promises(user, ws):
    user.type("lemma", "نَاب")
    for name in "plural-pattern", "root-code":
        for option in [node.parent for node in reversed(user.named(name)) if node.parent.find("gives")]:
            user.choose(name, option.children[-2].text)
            chosen = next(node.parent for node in user.named(name) if "checked" in node.attributes)
            assert ws.taxonomy.nouns.plural_of("نَاب", user.value("code")) == chosen.find("gives")[0].text


def test_the_steps_colour_each_root_letter_alike_in_singular_and_plural(user):
    enter_pair(user, "عُقْدَة", "عُقَد")
    user.choose("preview", "Code")
    assert user.texts("slot2") == ["قْ", "ق", "ق", "قَ"]


def test_gender_and_options_outlast_a_change_of_class(user):
    enter_pair(user, "زَمِيل", "زُمَلَاء")
    user.choose("gender", "both")
    user.choose("details", "Options")
    user.tick("option-aAt")
    user.choose("details", "Patterns")
    user.choose("plural-pattern", "FiEaaL")
    assert user.value("code") == "N300-g-aAt-FvEvvL-FiEaaL-123"
    user.choose("plural-pattern", "no plural")
    assert user.value("code") == "N000-g-aAt"


def test_an_option_turns_off_those_that_it_excludes(user):
    user.type("lemma", "زَرْبُول")
    user.choose("details", "Options")
    user.tick("option-dip")
    user.tick("option-inv")
    assert user.value("code") == "N000-m-inv"
    user.tick("option-inv", False)
    assert "inv" not in user.value("code")


def test_a_suppletive_plural_is_listed(user, ws):
    enter_pair(user, "زَرْبُولَة", "نِعَال")
    assert not can_commit(user)
    user.click("List it in the entry")
    user.click("commit")
    assert [(row["code"], row["stems"]) for row in saved(ws)] == [("N0ap-f-listed", "plural=نِعَال")]


def test_a_plural_that_only_adds_a_ta_needs_no_vowels_to_be_listed(user):
    enter_pair(user, "زَرْبَجِيّ", "زربجية")
    user.click("its plural")
    assert user.view.entry.stems == normalize("plural=زَرْبَجِيَّة")


def test_names_and_function_words(user, ws):
    user.choose("pos", "name")
    user.type("lemma", "زَرْبُول")
    user.choose("gender", "feminine")
    user.tick("option-dip")
    user.click("commit")
    user.choose("pos", "other")
    user.choose("word-kind", "preposition")
    user.type("lemma", "زُنْدَ")
    user.tick("option-gen")
    user.click("commit")
    assert {row["code"] for row in saved(ws)} == {"NPr-f-dip", "PREP-gen"}


def test_a_duplicate_cannot_be_committed_and_leads_to_its_entry(user):
    enter_pair(user, "مَدْرَسَة", "مَدَارِس")
    assert "already in the lexicon" in user.texts("notices")[0]
    assert not can_commit(user)
    user.click("Open it")
    assert "school" in user.value("gloss")
    assert can_commit(user)


def test_inconsistent_codes_are_warned_of(user):
    enter_pair(user, "مَدْرَسَة", "مَدَارِس")
    user.choose("gender", "masculine")
    assert "under another code" in user.texts("warning")[0]
    user.click("New")
    enter_pair(user, CLOG, CLOGS)
    user.choose("plural-pattern", "FaEaaLiBap")
    assert "does not give the form that you typed" in user.texts("warning")[0]
    user.click("Use that code")
    assert user.value("code") == CLOG_CODE
    assert not user.texts("warning")


def test_a_code_against_the_conventions_is_offered_the_usual_one(user):
    user.type("lemma", "زُلَّم")
    user.type("code", "FvEvLvB-FaEaaLiB-1234")
    assert "conventions code this pair as FvEEvL-FaEaaLiB-1223" in user.texts("warning")[0]
    assert can_commit(user)
    user.click("Use that code")
    assert user.value("code") == "N300-m-FvEEvL-FaEaaLiB-1223"


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("lemma", "زر2", "Give one word"),
        ("lemma", "ب" * 500, "the limit is"),
        ("other", "ز2", "contains “2”"),
        ("code", "N300-m-FvEvL-FuEuuL-123", "Try FvEvLvvB"),
        ("code", "?", "is not a code"),
    ],
)
def test_an_error_stands_beside_its_field(user, name, text, expected):
    user.type("lemma", CLOG)
    user.type(name, text)
    (error,) = user.page.find("error")
    assert expected in error.text
    assert error.parent.attributes["data-key"] == name
    assert not can_commit(user)


@pytest.mark.parametrize("query", ["مدرسة", "madorasap", "school"])
def test_search_edit_remove_and_undo(user, ws, query):
    before = ws.lexicon.by_lemma("مَدْرَسَة")
    user.type("search", query)
    user.click("مَدْرَسَة")
    user.type("gloss", "madrasa")
    user.click("commit")
    assert [entry.gloss for entry in ws.lexicon.by_lemma("مَدْرَسَة")] == ["madrasa"]
    user.click("مَدْرَسَة")
    user.click("Remove")
    assert ws.lexicon.by_lemma("مَدْرَسَة") == []
    user.click("Undo")
    user.click("Undo")
    assert ws.lexicon.by_lemma("مَدْرَسَة") == before


def test_an_entry_is_found_by_its_plural(user):
    user.type("search", "بمدارسنا")
    user.click("search-forms")
    user.enter("search")
    assert user.value("lemma") == "مَدْرَسَة"


def test_an_edit_keeps_what_the_form_does_not_show(user, ws):
    (entry,) = ws.lexicon.add(Entry(CLOG, CLOG_CODE, note="a\nb", provenance="notebook", extra={"field": "dress"}))
    user.view.edit(entry)
    user.type("gloss", "clog")
    user.click("commit")
    kept = ws.lexicon.get(entry.key)
    assert (kept.note, kept.provenance, kept.extra) == ("a\nb", "notebook+user", {"field": "dress"})


def test_opening_an_entry_or_typing_its_own_forms_again_changes_nothing(ws):
    with ws.coder.held():
        for entry in {(entry.code, bool(entry.stems)): entry for entry in ws.lexicon}.values():
            draft = opened(ws.coder, entry)
            made = changes(draft).entries[0]
            assert (made.key, made.stems, made.human) == (entry.key, entry.stems, entry.human)
            assert not draft.readings.open
            if entry.pos != "V" and (forms := draft.shown_other()):
                draft.type_other(forms + " ")
                assert {one.key for one in changes(draft).entries} == {old.key for old in draft.state.originals}


def test_a_second_plural_is_added_beside_the_first(user, ws):
    user.view.edit(ws.lexicon.add(Entry(CLOG, CLOG_CODE, "clog"))[0])
    user.choose("plural-pattern", "FaEaaLiBap")
    user.click("add")
    assert [row["gloss"] for row in saved(ws)] == ["clog", "clog"]


def test_a_commit_that_fails_says_so_and_keeps_the_draft(user, ws):
    (entry,) = ws.lexicon.add(Entry(CLOG, CLOG_CODE))
    user.view.edit(entry)
    user.type("gloss", "mine")
    wb.Workspace.open(ws.path).lexicon.replace(entry, Entry(CLOG, CLOG_CODE, "theirs"))
    user.click("commit")
    assert "meanwhile" in user.texts("error")[0]
    assert user.value("gloss") == "mine"
    assert [row["gloss"] for row in saved(ws)] == ["theirs"]


def test_bad_rows_of_the_users_files_are_named(user, ws):
    (ws.path / "lexicon" / "mine.csv").write_text("lemma,code\nقَلَم,nonsense\n", encoding="utf-8")
    user.view.act([])
    assert "mine.csv:2" in user.texts("warning")[0]


def test_a_verb_with_its_features_matrix_and_explanation(user, ws):
    user.choose("pos", "verb")
    enter_pair(user, "زاخ", "يزوخ")
    assert user.value("code") == "V3au-1w3"
    user.choose("cell", "زُخْتُ")
    assert "stem" in user.texts("explanation")[0]
    user.choose("preview", "Pronouns")
    assert "زُخْتُمُوهُ" in user.text
    user.tick("two-objects")
    assert "زَاخَنِيهِ" in user.text
    user.choose("preview", "Code")
    assert "زُخ" in user.text
    user.choose("transitivity", "intransitive")
    user.choose("details", "Options")
    user.choose("passive", "yes")
    assert "impersonal passive" in user.texts("warning")[0]
    user.choose("passive", "no")
    assert not any("passive" in node.parent.text for node in user.named("preview"))
    user.click("commit")
    (row,) = saved(ws)
    assert (row["lemma"], row["transitivity"], row["passive"]) == ("زَاخَ", "intransitive", "no")


def test_a_noun_shows_its_pronouns_and_its_classmates(user):
    enter_pair(user, "رَئِيس", "رُؤَسَاء")
    user.choose("preview", "Pronouns")
    assert "رُؤَسَائِهَا" in user.text
    enter_pair(user, CLOG, CLOGS)
    user.choose("preview", "Like words")
    assert "FvEvLvvB-FaEaaLiiB-1234" in user.page.find("preview")[0].find("entries")[0].text


def test_a_list_is_reviewed_committed_and_undone_together(user, ws):
    user.choose("page", "List of pairs")
    user.type("pairs", f"{CLOG},{CLOGS},clog\nمَدْرَسَة,مَدَارِس\nزِلَاج,زُلُج\nقلم,أقلام\nوحيد\nزَنْدَل,زَنَادِل\n{CLOG},{CLOGS}")
    assert "New (3)" in user.text
    user.choose("import-list", "New")
    user.tick("tick-3", False)
    user.click("commit")
    assert {(row["lemma"], row["gloss"]) for row in saved(ws)} == {(CLOG, "clog"), ("زِلَاج", "")}
    user.click("Undo")
    assert saved(ws) == []


def test_an_uploaded_list_of_verbs(user, ws):
    user.choose("page", "List of pairs")
    user.upload("batch-upload", "verbs.csv", "Imperfect;Perfect\r\nيَزُوخُ;زَاخَ\r\n".encode("cp1256"))
    user.click("commit")
    assert [row["code"] for row in saved(ws)] == ["V3au-1w3"]


def test_the_review_queue(user, ws):
    items = [ReviewItem(CLOG, CLOGS, CLOG_CODE), ReviewItem("زَنْدَل", "زَنَادِل", reason="seen twice"), ReviewItem("زَقّ")]
    ws.review.propose(items)
    user.choose("page", "Review")
    user.click(f"accept {CLOG} {CLOGS} {CLOG_CODE}")
    user.click("reject زَقّ")
    user.type("review-filter", "twice")
    user.click("زَنْدَل")
    assert "seen twice" in user.text
    user.click("commit")
    assert {row["lemma"] for row in saved(ws)} == {CLOG, "زَنْدَل"}
    assert ws.review.pending() == []
    assert "Nothing awaits review" in user.text
    user.click("Undo")
    user.click("Undo")
    assert {item.lemma for item in ws.review.pending()} == {"زَقّ", "زَنْدَل"}
    user.click("Undo")
    assert len(ws.review.pending()) == 3


@pytest.mark.parametrize("clicks", [[f"accept {CLOG}  {CLOG_CODE}"], [CLOG, "commit"]])
def test_a_prediction_changes_its_entry(user, ws, clicks):
    (entry,) = ws.lexicon.add(Entry(CLOG, CLOG_CODE, "clog"))
    ws.review.propose([prediction(entry, {"human": "no"}, "", 0.9)])
    user.choose("page", "Review")
    for name in clicks:
        user.click(name)
    assert [(row["gloss"], row["human"]) for row in saved(ws)] == [("clog", "no")]
    assert ws.review.pending() == []
    user.click("Undo")
    assert len(ws.review.pending()) == 1


def test_a_docked_encoder_appears_when_opened_and_reports_its_commit(ws, drive):
    heard = []
    user = drive(Encoder(ws, docked=True, on_commit=heard.append))
    assert user.text == ""
    user.view.start(CLOG, CLOGS)
    user.click("commit")
    assert [entry.key for entry in heard] == [(CLOG, CLOG_CODE)]
    user.click("Close")
    assert user.text == ""


def test_users_text_stays_text(user, ws):
    gloss = '=1+1 "><img src=x> $x$'
    enter_pair(user, CLOG, CLOGS)
    user.type("gloss", gloss)
    assert user.value("gloss") == gloss
    user.click("commit")
    user.type("search", CLOG)
    assert gloss in user.text
    assert "img" not in {node.tag for node in user.page.walk()}


def test_the_notebooks_call_can_be_run_again(ws):
    assert isinstance(ui.encode(ws.path), Encoder)
    assert isinstance(ui.encode(ws), Encoder)


def test_no_sequence_of_acts_breaks_the_panel(user, ws):
    chance = random.Random(7)
    lemmas = [entry.lemma for entry in chance.sample(ws.lexicon.entries(), 40)]
    texts = [
        *lemmas,
        *map(normalize, ["", " ", "ـ", "َ", "ا", "ء", "ة", "قال", "x-", "N000-g", "V62-12y", "PREP", "NPr-m"]),
    ]
    for _ in range(150):
        kind = chance.choice(["input", "change", "change", "change", "click"])
        nodes = [node for node in user.page.walk() if f"data-{kind}" in node.attributes]
        name = chance.choice([*{node.attributes.get("name"): 0 for node in nodes}, None])
        node = chance.choice([node for node in nodes if node.attributes.get("name") == name] or nodes)
        if kind == "input":
            user._fire(node, kind, value=chance.choice(texts))
        elif node.tag == "select":
            user._fire(node, kind, value=chance.choice(node.children).attributes["value"])
        elif node.attributes.get("type") == "checkbox":
            user._fire(node, kind, value="checked" not in node.attributes)
        elif "disabled" not in node.attributes:
            user._fire(node, kind)
        assert user.named("search")
        if user.named("lemma") and not user.value("lemma"):
            user.type("lemma", chance.choice(lemmas))
    assert ws.lexicon.problems() == []


def test_guesses_learn_from_a_commit_and_forget_what_is_undone(user):
    def models():
        user.type("lemma", "زَرْبُوش")
        return " ".join(node.attributes.get("title", "") for node in user.page.find("suggestions")[0].walk())

    assert CLOG not in models()
    enter_pair(user, CLOG, CLOGS)
    user.click("commit")
    assert CLOG in models()
    user.click("Undo")
    assert CLOG not in models()


def test_another_lemma_over_an_opened_word_is_a_new_entry(user, ws):
    (key,) = ws.lexicon.by_lemma("مِفْتَاح")
    user.view.edit(key)
    user.type("lemma", CLOG)
    assert (user.value("other"), user.value("gloss")) == ("", "")
    user.type("lemma", key.lemma)
    assert (user.view.selected, user.value("gloss")) == (key, key.gloss)
    enter_pair(user, CLOG, CLOGS)
    user.click("commit")
    assert ws.lexicon.by_lemma(key.lemma) == [key]
    assert [(entry.root, entry.gloss, entry.frequency) for entry in ws.lexicon.by_lemma(CLOG)] == [("", "", None)]


def test_a_word_is_respelled_when_the_linguist_says_so(user, ws):
    user.view.edit(ws.lexicon.add(Entry(CLOG, CLOG_CODE, "clog", root="زربل"))[0])
    user.type("lemma", "زُرْبُول")
    user.click("respell")
    user.click("commit")
    assert [(row["lemma"], row["gloss"], row["wb_root"]) for row in saved(ws)] == [("زُرْبُول", "clog", "زربل")]


def test_a_guess_is_stored_as_one_until_it_is_confirmed(user, ws):
    enter_pair(user, "مكتوبة", "مكاتيب")
    assert user.view.entry.guessed.split()[0] == "vowels"
    enter_pair(user, "كَتِيم", "كتماء")
    assert (user.view.entry.human, user.view.entry.guessed) == ("yes", "gender human root")
    user.choose("human", "yes")
    user.click("commit")
    assert [row["wb_guessed"] for row in saved(ws)] == ["gender root"]
    user.click("كَتِيم")
    user.click("confirm")
    user.click("commit")
    assert [row["wb_guessed"] for row in saved(ws)] == [""]


def test_what_nothing_shows_is_left_blank(user):
    enter_pair(user, "زَلْكُونَة", "زلكونات")
    assert (user.view.entry.human, user.view.entry.root, user.view.entry.guessed) == ("", "", "")


@pytest.mark.parametrize("click", ["commit", "Open it"])
def test_a_gloss_typed_for_an_existing_word_joins_its_senses(user, ws, click):
    ws.lexicon.add(Entry(CLOG, CLOG_CODE, "clog"))
    enter_pair(user, "زربول", "زرابيل")
    user.type("gloss", "sabot")
    user.enter("gloss")
    assert ([row["gloss"] for row in saved(ws)], user.value("gloss")) == (["clog"], "sabot")
    for name in dict.fromkeys([click, "commit"]):
        user.click(name)
    assert [row["gloss"] for row in saved(ws)] == ["clog; sabot"]


@pytest.mark.parametrize(
    ("first", "second", "answer", "lemma", "code"),
    [
        ("زُقْرُور", "زقرورة", "one of them", "زُقْرُور", "N000-m-coll"),
        ("زُقْرُور", "زقرورة", "its feminine", "زُقْرُور", "N000-g-uwn-aAt"),
        ("مُزَغْرِد", "مزغردة", "", "مُزَغْرِد", "N000-g-uwn-aAt"),
        ("أزقم", "زقماء", "", "أَزْقَم", "A000-g-dip-hue"),
        ("زَقِيم", "زقيمة، زقماء", "its feminine", "زَقِيم", "N300-g-aAt-FvEvvL-FuEaLaac-123"),
        ("زاق", "زقاة", "", "زَاقِي", "N300-g-aAt-FvvEvL-FuEoLap-12A"),
        ("ناد", "أندية", "", "نَادِي", "N300-m-FvvEvL-OaFoEiLap-12y"),
        ("زقر", "يزقر", "زَقَّرَ", "زَقَّرَ", "V62-123"),
        ("الزَّرْبُولُ", "الزرابيل", "", CLOG, CLOG_CODE),
        ("التزام", "التزامات", "", "اِلْتِزَام", "N000-m-aAt"),
    ],
)
def test_pairs_are_understood_as_typed(user, first, second, answer, lemma, code):
    enter_pair(user, first, second)
    if answer:
        user.click(normalize(answer))
    assert user.view.entry.key == (normalize(lemma), code)


def test_a_name_is_asked_its_vowels_and_gender_at_once(user):
    user.choose("pos", "name")
    user.type("lemma", "زالين")
    assert not can_commit(user)
    user.click("زَالِينfeminine")
    assert (user.view.entry.key, user.view.entry.guessed) == (("زَالِين", "NPr-f-dip"), "")


def test_a_pair_in_one_field_is_split_and_a_blank_plural_means_none(user):
    user.type("lemma", f"{CLOG}، زرابيل")
    user.enter("lemma")
    assert (user.value("code"), user.view.frame["focus"]) == (CLOG_CODE, "gloss")
    user.view.start("زَنْدَل")
    user.enter("other")
    assert user.value("code") == "N000-m"


def test_a_word_of_another_part_of_speech_is_named_first(user, ws):
    ws.lexicon.add(Entry(CLOG, "NPr-m", "Zarbul"))
    user.type("lemma", "زربول")
    assert re.match("The lexicon has زَرْبُول .*proper noun.*Zarbul", user.texts("question")[0])


def test_the_lexicons_plural_comes_first_and_the_list_stays_still_and_filters(user):
    def listed():
        return [node.parent.children[-2].text for node in user.named("plural-pattern")[:-1]]

    user.type("lemma", "بَاب")
    assert user.named("hint-0")[0].text == user.texts("gives")[0] == "أَبْوَاب"
    before = listed()
    for pattern in before[:8]:
        user.choose("plural-pattern", pattern)
        assert listed() == before
    user.type("pattern-filter", "فعلان")
    assert listed() == ["FiEoLaan"]


def test_senses_prepositions_definition_and_example(user, ws):
    enter_pair(user, "زاخ", "يزيخ")
    user.type("gloss", "turn")
    user.choose("details", "Meaning")
    user.choose("preposition-1", "إِلَى")
    user.type("sense-2", "shy ")
    assert user.value("sense-2") == "shy "
    user.choose("preposition-2", "عَنْ")
    user.type("definition", "مال وتنحّى")
    user.type("example", "زَاخَ عَنِ الطَّرِيقِ")
    user.click("commit")
    (entry,) = ws.lexicon.by_lemma("زَاخَ")
    assert (entry.gloss, entry.prepositions) == ("turn (إلى); shy (عن)", ("إلى", "عن"))
    assert (entry.definition, entry.example) == ("مال وتنحّى", "زَاخَ عَنِ الطَّرِيقِ")


def test_a_new_verbs_derivatives_go_in_as_linked_entries_in_one_step(user, ws):
    enter_pair(user, "استزغط", "يستزغط")
    user.click("commit")
    for box in [node for node in user.page.find("derivatives")[0].walk() if node.tag == "input"][:2]:
        assert box.parent.find("theoretical")
        user.tick(box.attributes["name"])
    user.click("add-derivatives")
    derived = ws.lexicon.derived_from(ws.lexicon.by_lemma("اِسْتَزْغَطَ")[0])
    assert len(derived) == 2
    assert ("اِسْتِزْغَاط", "verbal-noun") in {(entry.lemma, entry.relation) for entry in derived}
    user.click("Undo")
    assert len(saved(ws)) == 1


def test_drafts_do_not_pile_up_and_can_all_be_discarded_and_brought_back(user):
    for words in ("زند",), (CLOG, CLOGS), (CLOG, CLOGS), ("زَنْدَل", "زنادل"), ():
        user.view.start()
        for name, text in zip(("lemma", "other"), words, strict=False):
            user.type(name, text)
    user.choose("page", "Drafts (2)")
    user.click("discard-all")
    assert "Drafts (0)" in user.text
    user.click("restore")
    assert "Drafts (2)" in user.text


def test_a_cell_of_the_table_is_typed_into_the_encoders_draft(ws):
    (entry,) = ws.lexicon.add(Entry(CLOG, CLOG_CODE, "clog", guessed="vowels gender"))
    planned = edit_fields(ws, entry, {"plural": "زَرَابِيل، زَرَابِلَة", "gender": "m"})
    assert [(one.plurals(ws.taxonomy), one.guessed) for one in planned.entries] == [
        ([CLOGS], "vowels"),
        (["زَرَابِلَة"], "vowels"),
    ]
    with pytest.raises(wb.WorkbenchError, match="No class gives"):
        edit_fields(ws, entry, {"plural": "نعال"})


def test_the_panel_opens_before_it_reads_the_lexicon(ws, drive, monkeypatch):
    monkeypatch.setattr(type(ws.lexicon), "entries", None)
    assert drive(Encoder(ws)).named("lemma")


def test_a_term_is_typed_as_a_pair_committed_and_corrected(user, ws):
    enter_pair(user, "باب مدرسة", "أبواب مدرسة")
    assert "أَبْوَابُ الْمَدْرَسَةِ" in user.texts("grid")[0]
    user.type("gloss", "school gate")
    user.enter("gloss")
    (term,) = ws.lexicon.by_lemma("بَاب مَدْرَسَة")
    assert (term.is_term, term.root, term.gloss) == (True, "بوب", "school gate")
    user.view.edit(term)
    assert user.value("other") == term.plurals(ws.taxonomy)[0]
    user.type("other", "")
    user.click("commit")
    assert [entry.plurals(ws.taxonomy) for entry in ws.lexicon.by_lemma(term.lemma)] == [[]]


@pytest.mark.parametrize(
    ("words", "field", "named"),
    [
        (("باب زربول", ""), "lemma", "lacks “زربول”"),
        (("الباب يكتبون", ""), "lemma", "“يكتبون” does not fit"),
        (("باب مدرسة", "كتب مدرسة"), "other", "“كتب” is not a plural"),
    ],
)
def test_a_terms_faulty_part_is_named_and_the_draft_stays(user, ws, words, field, named):
    user.view.start(*words, gloss="gate")
    user.enter("gloss")
    (error,) = user.page.find("error")
    assert (named in error.text, error.parent.attributes["data-key"]) == (True, field)
    assert (user.value("lemma"), user.value("gloss"), saved(ws)) == (words[0], "gate", [])
