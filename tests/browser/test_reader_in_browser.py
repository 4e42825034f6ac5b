def test_the_reader_fits_a_laptop_and_keeps_a_choice(voila):
    page = voila.open("02-read.ipynb")
    page.locator("textarea[name=text]").fill("كتب الطالب الدرس في البيت. " * 30)
    page.locator(".token").nth(1).click()
    page.locator(".reason-link", has_text="subject of").wait_for()
    page.locator(".option", has_text="genitive").first.click()
    assert page.locator(".token.yours").first.inner_text() == "الطَّالِبِ"
    assert page.locator(".prim").first.bounding_box()["height"] < 640
    assert (voila.path / "readings" / "choices.csv").is_file()
    assert voila.outside == []
