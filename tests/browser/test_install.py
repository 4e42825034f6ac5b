"""The product outside the checkout. .ci/run builds the wheel, installs it, and names the environment."""

import json
import os
import re
import subprocess
import sys
import urllib.error
import urllib.request
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture
def installed(tmp_path):
    """Runs a program of the clean environment in an empty folder, with a workspace of the shipped entries."""
    if not os.environ.get("WORKBENCH_INSTALLED"):
        pytest.skip("WORKBENCH_INSTALLED does not name an environment with the wheel")
    programs = Path(os.environ["WORKBENCH_INSTALLED"]) / ("Scripts" if sys.platform == "win32" else "bin")
    environment = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "VIRTUAL_ENV")}
    environment |= {f"JUPYTER_{kind}_DIR": str(tmp_path / kind) for kind in ("RUNTIME", "CONFIG", "DATA")}

    def start(program, *arguments):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
        return subprocess.Popen([programs / program, *map(str, arguments)], cwd=tmp_path, env=environment, **options)

    assert "Set up a new workspace" in output(start("workbench", "init"))
    (tmp_path / "home" / "workbench.toml").write_text("format = 1\nimport_dictionaries = false\n", encoding="utf-8")
    return start


def output(process):
    text = process.communicate()[0]
    assert process.returncode == 0, text
    return text


@contextmanager
def serving(process, listens):
    """The address that a server prints, with its token."""
    try:
        printed = ""
        while not (address := re.search(r"http://127\.0\.0\.1:\d+\S*token=\w+", printed)):
            line = process.stdout.readline()
            assert line, printed
            printed += line
        assert listens(urlsplit(address[0]).port, process)  # JupyterLab prints it before it listens
        yield address[0]
    finally:
        process.terminate()
        process.communicate()


def fetch(address):
    return urllib.request.build_opener(urllib.request.ProxyHandler({})).open(address)


def test_lab_opens_a_working_encoder_in_a_new_workspace(installed, listens, browser, tmp_path):
    with serving(installed("workbench", "lab", "--no-browser", "--port", 8950), listens) as address:
        with pytest.raises(urllib.error.HTTPError, match="403"):
            fetch(address.partition("/lab")[0] + "/api/contents")
        page = browser.new_page()
        page.set_default_timeout(120_000)
        page.goto(address)
        page.locator("[name=lemma]").fill("مَدْرَسَة")
        page.get_by_text("مَدَارِس").first.wait_for()
        page.context.close()


def test_app_lists_the_notebooks_behind_a_token(installed, listens, browser):
    with serving(installed("workbench", "app", "--no-browser", "--port", 8960), listens) as address:
        page = browser.new_page()
        page.goto(address.partition("?")[0] + "voila/render/01-encode.ipynb")
        assert "/login" in page.url
        page.goto(address)
        page.locator("a[href$='01-encode.ipynb']").wait_for(timeout=120_000)
        page.context.close()


def test_without_extras_the_tutorial_and_the_flags_of_the_dictionaries_work(installed, tmp_path):
    (tmp_path / "home" / "workbench.toml").write_text("format = 1\nimport_dictionaries = true\n", encoding="utf-8")
    assert "prim-workbench[supplement]" in output(installed("workbench", "compile", "--reimport"))
    export = "export", "--format", "delas", "--source", "buckwalter", "--licence", "MIT", "--output", "free.dic"
    assert "MIT" in output(installed("workbench", *export))
    refused = installed("workbench", "supplement")
    assert "prim-workbench[supplement]" in refused.communicate()[0] and refused.returncode == 2
    examples = re.findall("^```pycon\n(.*?)^```", (ROOT / "docs" / "tutorial.md").read_text("utf-8"), re.M | re.S)
    (tmp_path / "tutorial.txt").write_text("\n".join(examples), encoding="utf-8")
    assert "passed" in output(
        installed("python", "-X", "utf8", "-m", "doctest", "-v", "-o", "ELLIPSIS", "tutorial.txt")
    )


def test_an_upgrade_from_a_git_url_leaves_the_users_work_alone(installed, tmp_path):
    home = tmp_path / "home"
    (home / "lexicon" / "entries.csv").write_text("lemma,code\nبُرْقُوش,N000-m-aAt\n", encoding="utf-8")
    (home / "notebooks" / "01-encode.ipynb").write_text("{}", encoding="utf-8")
    before = {path: path.read_bytes() for path in home.rglob("*") if path.is_file()}
    output(installed("python", "-m", "pip", "install", "--force-reinstall", "--no-deps", f"git+{ROOT.as_uri()}"))
    (tmp_path / "text").write_text("البرقوشات", encoding="utf-8")
    line = output(installed("workbench", "analyze", "text", "--format", "jsonl")).splitlines()[-1]
    assert json.loads(line)["analyses"][0]["lemma"] == "بُرْقُوش"
    output(installed("workbench", "init"))
    assert all(path.read_bytes() == content for path, content in before.items())
    shipped = Path(output(installed("python", "-c", "from workbench.resources import SHIPPED; print(SHIPPED)")).strip())
    assert ROOT not in shipped.parents
    assert {path.name for path in (shipped / "lexicon").iterdir()} == {"shipped", "records"}
