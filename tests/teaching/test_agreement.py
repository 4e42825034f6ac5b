"""The agreement checker."""

from itertools import product

import pytest

import workbench as wb


def check(ws, phrase, human=None):
    return ws.check_agreement(phrase, human)


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("كتاب جديد", "كتاب جديدة"),
        ("الولد كبير", "الولد كبيرة"),
        ("الطالبتان الجديدتان", "الطالبتان الجديدان"),
        ("المعلمون العاملون", "المعلمون العاملين"),
        ("الْكُتُبُ الْجَدِيدَةُ", "الْكُتُبُ الْجَدِيدَةِ"),
        ("كُتُبٌ جديدة", "كُتُبٌ الجديدة"),
        ("في البيت الكبير", "في البيت الكبيرة"),
        ("سيارة المدير الجديدة", "سيارة المدير الجديدتان"),
        ("هذا الكتاب", "هذه الكتاب"),
        ("هذه الكتب", "هؤلاء الكتب"),
        ("هاتان الطالبتان", "هذان الطالبتان"),
        ("هذه مدرسة", "هذا مدرسة"),
        ("هي طبيبة", "هو طبيبة"),
        ("ذهبت البنت", "ذهبت الولد"),
        ("ذهب الطلاب", "ذهبوا الطلاب"),
        ("الطلاب ذهبوا", "الطلاب ذهب"),
        ("البنتان ذهبتا", "البنتان ذهبا"),
        ("طلع الشمس", "الشمس طلع"),
        ("نحن نكتب", "نحن يكتبون"),
        ("الطالب الذي نجح", "الطالبة الذي نجحت"),
        ("كانت البنت صغيرة", "كانت البنت صغيرا"),
        ("إن الطالبات حاضرات", "إن الطالبات حاضرون"),
        ("الولدان كبيران", "الولدين كبيران"),
        ("ثلاثة أفراد", "ثلاث أفراد"),
        ("خمس سيارات", "خمسة سيارات"),
        ("ثلاثة طلاب", "ثلاث طلاب"),
        ("خمسة عشر كتابا", "خمس عشر كتابا"),
        ("عشرون طالبا", "عشرون طلاب"),
        ("ثلاثة وعشرون كتابا", "ثلاث وعشرون كتابا"),
        ("اثنا عشر شهرا", "اثنتا عشر شهرا"),
        ("هذه كُتُب", "هذا كُتُب"),
        ("باب البيت كبير", "باب البيت كبيرة"),
        ("الرجال الذين حضروا", "الرجال الذي حضروا"),
        ("تذهب البنات", "يذهبن البنات"),
        ("قالت فاطمة", "قال فاطمة"),
    ],
)
def test_a_right_phrase_and_its_wrong_twin(core_ws, right, wrong):
    assert (check(core_ws, right).verdict, check(core_ws, wrong).verdict) == ("yes", "no")


@pytest.mark.parametrize(
    ("wrong", "right", "rule"),
    [
        ("إن الطالبان", "إن الطالبين", "noun of inna"),
        ("لم يكتبون", "لم يكتبوا", "jussive after لم"),
        ("لن تذهبين", "لن تذهبي", "subjunctive after its particle"),
        ("مع المعلمون", "مع المعلمين", "after a preposition"),
        ("الولدان يلعبون", "الولدان يلعبان", "verb after its subject"),
        ("معلمون المدرسة حاضرون", "معلمو المدرسة حاضرون", "no tanwin before a complement"),
        ("كان المعلمون حاضرون", "كان المعلمون حاضرين", "predicate of kana"),
        ("ذهبت بأخاك", "ذهبت بأخيك", "after a preposition"),
        ("الكتاب للمعلمون", "الكتاب للمعلمين", "after a preposition"),
        ("رأيت أخوك", "رأيت أخاك", "object"),
        ("خمس كتب", "خمسة كتب", "numeral with a masculine"),
        ("ثلاثة مليون", "ثلاثة ملايين", "thousands after three to ten"),
        ("سبعة ليال", "سبع ليال", "numeral with a feminine"),
        ("عشرون كتاب", "عشرون كتابا", "eleven to ninety-nine"),
        ("السيارة الذي وصلت", "السيارة التي وصلت", "gender of an adjective"),
        ("كُتُبٌ جديدةٍ", "كُتُبٌ جَدِيدَةٌ", "case of an adjective"),
    ],
)
def test_a_school_mistake_is_named_and_corrected(core_ws, wrong, right, rule):
    found = check(core_ws, wrong)
    assert (found.verdict, found.correction) == ("no", right)
    assert rule in [one.name for one in found.rules]
    assert (check(core_ws, right).verdict, check(core_ws, right).correction) == ("yes", "")


@pytest.mark.parametrize(
    ("wrong", "right", "rule"),
    [
        ("يلعبان الولدان", "يلعب الولدان", "verb before its subject"),
        ("جاء أخيك", "جاء أخوك", "subject"),
        ("لم ينام الطفل", "لم ينم الطفل", "jussive after لم"),
        ("إن الصدق نافعا", "إن الصدق نافع", "topic"),
        ("جاءت البنت مسرعا", "جاءت البنت مسرعة", "predicate agrees"),
        ("هؤلاء المعلمات يعملون", "هؤلاء المعلمات يعملن", "women with a masculine plural"),
        ("السيارات يسيرون", "السيارات تسير", "masculine plural with things"),
        ("رأيت هذان", "رأيت هذين", "object"),
        ("رأيت اثنا عشر طالبا", "رأيت اثني عشر طالبا", "object"),
        ("العاملان يعملوا", "العاملان يعملان", "verb after its subject"),
        ("هو طالبة مجتهدة", "هي طالبة مجتهدة", "predicate names a person"),
        ("الممرضتان نشيطان", "الممرضتان نشيطتان", "predicate agrees"),
        ("كلا البنتين مجتهدة", "كلتا البنتين مجتهدة", "noun after كلا"),
    ],
)
def test_a_rare_reading_neither_hides_a_mistake_nor_spoils_its_correction(full_ws, wrong, right, rule):
    found = check(full_ws, wrong)
    assert (found.verdict, found.correction, [one.name for one in found.rules]) == ("no", right, [rule])
    assert check(full_ws, right).verdict != "no"


@pytest.mark.parametrize(
    ("wrong", "right", "rule"),
    [
        ("صليت في مساجدٍ", "صليت في مَسَاجِدَ", "diptote"),
        ("زرت مساجدا", "زرت مَسَاجِدَ", "diptote"),
        ("سلمت على أحمدٍ", "سلمت على أَحْمَدَ", "diptote"),
        ("رأيت المعلماتَ", "رأيت الْمُعَلِّمَاتِ", "feminine plural oblique"),
        ("قرأت الكتابٌ", "قرأت الْكِتَابَ", "tanwin with the article"),
    ],
)
def test_an_ending_that_the_word_never_has(full_ws, wrong, right, rule):
    found = check(full_ws, wrong)
    assert (found.verdict, found.correction, [one.name for one in found.rules]) == ("no", right, [rule])


def test_what_turns_on_the_meaning_is_left_open(full_ws):
    found = [check(full_ws, phrase) for phrase in ("لا تنسى واجبك", "الطلاب مجتهدات")]
    assert [(one.verdict, one.rules[0].name) for one in found] == [
        ("depends", "prohibition"),
        ("depends", "women after a broken plural"),
    ]


def test_the_rules_of_numbers_are_those_that_counting_uses(ws):
    ws.taxonomy.add_row(
        "number_rules", rule="tens", to="99", gender="fixed", noun_number="plural", noun_case="accusative",
        numeral="free", **{"from": "20"},
    )  # fmt: skip
    assert check(ws, "عشرون مدرسة").correction == "عشرون مدارس"


def test_the_checkers_tables_have_no_bad_row(core_ws):
    check(core_ws, "كتاب جديد")
    assert core_ws.taxonomy.problems == []


@pytest.mark.parametrize(
    "phrase",
    [
        "الطريق طويل",
        "الطريق طويلة",
        "القوم جاءوا",
        "البنت أكبر",
        "كلتا البنتين صغيرة",
        "هؤلاء البنات صغيرات",
        "المعلمين الجدد",
    ],
)
def test_what_only_looks_wrong(core_ws, phrase):
    assert check(core_ws, phrase).verdict == "yes"


@pytest.mark.parametrize(
    "phrase",
    [
        "مدرسة المعلم",
        "كتاب الطالب",
        "كتبت الدرس",
        "الولد والبنت ذهبا",
        "كتب ثلاثة",
        "كل الطلاب نجحوا",
        "الرجل الكريمة أمه",
    ],
)
def test_it_says_when_it_cannot_tell(core_ws, phrase):
    found = check(core_ws, phrase)
    assert found.verdict == "unknown"
    assert all(found.doubt)


def test_two_readings_are_both_given_and_a_vowel_decides(core_ws):
    found = check(core_ws, "ضربت الولد")
    assert (found.verdict, found.own_verdict) == ("depends", "no")
    assert [one.parts[1][0].name for one in (found, found.rival)] == ["subject", "object"]
    assert check(core_ws, "ضربت الولدُ").verdict == "no"


def test_frequencies_choose_among_readings(full_ws):
    right, wrong = ["إحدى عشرة طالبة", "امرأة حامل", "تسع عشرة سنة", "هما طالبان"], ["إحدى عشر طالبة", "كتاب واحدة"]
    assert [check(full_ws, phrase).verdict for phrase in right + wrong] == ["yes"] * 4 + ["no"] * 2


def test_words_are_read_as_a_pupil_means_them(full_ws):
    assert check(full_ws, "أنتما تسبحان").verdict == "yes"
    assert check(full_ws, "صليت في مساجد كثيرة").words[1].text == "فِي"
    assert check(full_ws, "إن أخاك ذو خلق").verdict == "yes"
    assert check(full_ws, "وردة بيضاء").noun.lemma == "وَرْدَة"
    assert check(full_ws, "الأمهات يطبخن").other.tag == "aI3fpN"


def test_a_rarer_meaning_does_not_pass_a_phrase(full_ws):
    assert [check(full_ws, f"عينان {word}").verdict for word in ("واسعتان", "واسعان")] == ["yes", "depends"]


def test_a_singular_is_not_forced_to_be_a_plural(core_ws):
    found = check(core_ws, "هذه الكتاب")
    assert (found.noun.tag, found.rival.noun.lemma, found.rival.verdict) == ("msDN", "كَاتِب", "yes")


@pytest.mark.parametrize(
    ("phrase", "verdict", "rule"),
    [
        ("الرجال شحيحة", "yes", "feminine singular with people"),
        ("المراقبون العاملة", "no", "feminine singular with a sound plural"),
        ("المعاول الصالحات", "no", "broken plural of things"),
        ("الحلقات الصالحات", "yes", "sound plural of things"),
        ("العلماء العاملون", "yes", "broken plural of people"),
        ("المعلمون الكبار", "yes", "broken plural with people"),
        ("القضاة غادرت", "yes", "feminine singular with people"),
        ("المعلمون غادروا", "yes", "men"),
        ("المعلمون غادرن", "no", "men with a feminine plural"),
        ("النساء غادروا", "no", "women with a masculine plural"),
        ("الرجال غادرن", "depends", "masculine noun with a feminine plural"),
        ("النعاج السريعات", "yes", "exception"),
        ("النعاج غادروا", "no", "masculine plural with things"),
        ("كتبه جديدة", "yes", "things"),
        ("الكتب جديد", "no", "singular or dual"),
        ("الكتب الأكبر", "yes", "elative"),
        ("غادرت القضاةُ", "yes", "verb before a broken plural"),
        ("غادروا المعلمون", "no", "verb first and not singular"),
    ],
)
def test_plurals_as_in_the_paper(core_ws, phrase, verdict, rule):
    found = check(core_ws, phrase)
    assert found.verdict == verdict
    assert rule in [one.name for one in found.rules]


def test_some_rule_decides_every_plural(core_ws):
    nouns = ["المعلمونَ", "المعلماتُ", "القضاةُ", "النساءُ", "الرجالُ", "النعاجُ"]
    after = "الكبيرُ الكبيرةُ الكبيران الكبيرتان العاملون الكبيراتُ الكبارُ الأكبرُ"
    verbs = "غَادَرَ غادَرَتْ غادَرَا غادَرَتا غادَروا غادَرْنَ"
    phrases = [f"{noun} {word}" for noun, word in product(nouns, f"{after} {verbs}".split())]
    phrases += [f"{verb} {noun}" for verb, noun in product(verbs.split(), nouns)]
    found = [check(core_ws, phrase, human) for phrase, human in product(phrases, (True, False))]
    assert [one for one in found if one.verdict == "unknown"] == []
    rules = {row["rule"] for row in core_ws.taxonomy.table("agreement_rules", ["rule"])}
    assert rules <= {rule.name for one in found for rule in one.rules}


def test_unknown_humanness_gives_both_rules(ws):
    ws.lexicon.add(wb.Entry("زَعْطَل", "N400-g-FvEvLvB-FaEaaLiB-1234"))
    found = check(ws, "الزعاطل الجديدات")
    assert (found.verdict, len(found.rules)) == ("depends", 2)
    assert check(ws, "الزعاطل الجديدات", human=False).verdict == "no"


def test_the_readers_tables_decide(ws):
    (ws.path / "classes" / "agreement_exceptions.csv").write_text("lemma\nمِعْوَل\n", encoding="utf-8")
    (ws.path / "classes" / "agreement_variants.csv").write_text("variant,also,words\nmine,feminine,بَيْت\n", "utf-8")
    assert [check(ws, phrase).verdict for phrase in ("المعاول الصالحات", "البيت كبيرة")] == ["yes", "yes"]


@pytest.mark.parametrize(
    ("phrase", "message"),
    [("الكتب", "from two"), ("كتاب " * 9, "from two"), ("new كتاب", "Arabic words"), ("الكتب زعطلق", "no reading")],
)
def test_refusals(core_ws, phrase, message):
    with pytest.raises(wb.WorkbenchError, match=message) as raised:
        check(core_ws, phrase)
    assert raised.value.arabic
