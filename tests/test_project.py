"""The project's own files agree with each other."""

import ast
import re
import subprocess
import sys
import tomllib
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest
from packaging.requirements import Requirement

import workbench
from workbench.cli.main import main

ROOT = Path(__file__).parent.parent
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]


def name(requirement):
    return re.match(r"[\w.-]+", requirement)[0].lower().replace("_", "-")


def test_the_conda_environment_has_the_same_requirements():
    text = (ROOT / "environment.yml").read_text(encoding="utf-8").partition("dependencies:")[2]
    listed = set(re.findall(r"^ +- (.+)$", text, re.MULTILINE)) - {"pip", "pip:", "--editable ."}
    assert listed == {*PROJECT["dependencies"], f"python{PROJECT['requires-python']}"}


def test_every_imported_package_is_declared():
    extras = PROJECT["optional-dependencies"]
    declared = set(map(name, PROJECT["dependencies"] + extras["dask"] + extras["learn"] + extras["supplement"]))
    imported = set()
    for path in (ROOT / "workbench").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                imported |= {alias.name.partition(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                imported.add(node.module.partition(".")[0])
    providers = packages_distributions()
    outside = imported - sys.stdlib_module_names - {"workbench"}
    assert {module for module in outside if not declared & set(map(name, providers[module]))} == set()


@pytest.mark.parametrize(
    ("system", "machine", "darwin", "python", "left_out"),
    [
        ("linux", "x86_64", 0, "3.14", set()),
        ("win32", "AMD64", 0, "3.14", set()),
        ("win32", "ARM64", 0, "3.12", {"qalam"}),
        ("darwin", "arm64", 23, "3.14", set()),
        ("darwin", "arm64", 22, "3.14", {"text2tashkeel"}),
        ("darwin", "x86_64", 22, "3.13", set()),
        ("darwin", "x86_64", 21, "3.13", {"text2tashkeel"}),
        ("darwin", "x86_64", 24, "3.14", {"text2tashkeel"}),
    ],
)
def test_what_has_no_wheel_is_left_out(system, machine, darwin, python, left_out):
    computer = {"sys_platform": system, "platform_machine": machine, "python_version": python}
    computer["platform_version"] = f"Darwin Kernel Version {darwin}.6.0" if darwin else ""
    requirements = map(Requirement, PROJECT["dependencies"])
    assert {r.name for r in requirements if r.marker and not r.marker.evaluate(computer)} == left_out


def test_importing_the_library_loads_nothing_heavy():
    heavy = "{'pandas', 'matplotlib', 'numpy', 'IPython', 'ipywidgets', 'jupyter_core'}"
    program = f"import sys, workbench; print(sorted({heavy} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout == "[]\n"


def test_a_former_import_path_gives_the_very_same_module():
    import workbench.study.corpus.concordance as former

    from workbench.corpus import concordance
    from workbench.encoding.suggest import Suggestion
    from workbench.study import suggest

    assert former is concordance and suggest.Suggestion is Suggestion
    with pytest.raises(ModuleNotFoundError):
        import workbench.study.corpus.nothing  # noqa: F401


def test_the_version_is_the_same_everywhere(capsys):
    with pytest.raises(SystemExit):
        main(["--version"])
    assert capsys.readouterr().out == f"{workbench.__version__}\n"
    assert f"\nversion: {workbench.__version__}\n" in (ROOT / "CITATION.cff").read_text(encoding="utf-8")
    assert workbench.__version__ in (ROOT / "docs" / "upgrading.md").read_text(encoding="utf-8").splitlines()[0]
