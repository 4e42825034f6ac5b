"""The teaching notebook in real JupyterLab."""

from playwright.sync_api import expect

from workbench.files.table import read_table


def test_a_lesson_the_agreement_checker_and_a_quiz(lab):
    page = lab.open("05-teach.ipynb")

    def act(locator, action, *values):
        getattr(page.locator(locator), action)(*values)
        lab.settle(page)

    act("[name=word]", "fill", "قول")
    expect(page.locator(".interlock > .word").nth(-2)).to_have_text("قَوَلَ")
    expect(page.locator(".explanation .large")).to_have_text("قَالَ")

    act(".tab:has-text('Agreement')", "click")
    act("[name=word]", "fill", "المعلمون غادرت")
    expect(page.locator(".verdict")).to_contain_text("There is a mistake")

    act(".tab:has-text('Quiz')", "click")
    act("[name='Save as worksheet']", "click")
    first = read_table(lab.path / "reports" / "worksheet-1.csv").rows[0]
    act("[name=answer]", "fill", first["answer"])
    act("[name=answer]", "press", "Enter")
    expect(page.locator(".question .message.ok")).to_contain_text("Right")
    expect(page.locator("[name=Next]")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator(".question h3")).to_contain_text("Question 2 of 10")
