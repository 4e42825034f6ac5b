"""The dictionary to print."""

from lxml import html

import workbench as wb
from workbench.exchange.export import export


def printed(entries, ws, path):
    export(entries, ws.taxonomy, "html", path)
    return html.fromstring(path.read_bytes())


def test_words_stand_under_their_roots_with_senses_phrases_and_an_index(full_ws, tmp_path):
    lexicon = full_ws.lexicon
    entries = lexicon.by_root("رغب") + lexicon.by_root("قضي") + lexicon.by_root("رجل") + lexicon.by_lemma("رَادَار")
    page = printed(entries, full_ws, tmp_path / "a.html")
    assert page.xpath("//h3/text()") == ["ر ج ل", "ر غ ب", "ق ض ي"]
    assert page.xpath("//main//b/text()")[0] == "رَادَار"
    [wish] = page.xpath("//p[b='رَغِبَ']")
    assert wish.xpath(".//span[@class='preposition']/text()")[0].startswith("فِي")
    assert wish.xpath("q") and wish.xpath("span[@class='definition']")
    assert page.xpath("//p[b='قَاضٍ']") and page.xpath("//p[b='رَجُل']/span[@class='phrase']/b[.='رَجُل أَعْمَال']")
    [target] = page.xpath("//nav/p[starts-with(., 'businessman')]//a/@href")
    assert page.get_element_by_id(target[1:]).text == "رَجُل أَعْمَال"
    assert not page.xpath("//*[@src or self::link or self::script]")


def test_her_text_stays_text_and_an_earlier_print_is_replaced(core_ws, tmp_path):
    entry = wb.Entry("بُرْقُوش", "N000-m", "<script>x</script>", definition="<b>شيء")
    for _ in range(2):
        page = printed([entry], core_ws, tmp_path / "a.html")
    assert page.xpath("//bdi[@class='sense']/text()") == [entry.gloss]
    assert page.xpath("//span[@class='definition']/text()") == ["<b>شيء."]
