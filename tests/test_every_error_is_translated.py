"""No message that a panel can show is written in the source in one language only, or in two."""

import ast
import re
from pathlib import Path

PACKAGE = Path(__file__).parent.parent / "workbench"
OURS = re.compile(r"(Workbench|Spelling|Code|File|Field)Error|Problem|Label|say|.*\.report")


def untranslated(source):
    """The lines that give an error, a problem, a label or a remark its sentence as a literal."""
    for call in ast.walk(ast.parse(source)):
        if isinstance(call, ast.Call) and OURS.fullmatch(ast.unparse(call.func)):
            parts = [
                part for text in call.args for part in (text.values if isinstance(text, ast.JoinedStr) else [text])
            ]
            words = [part.value for part in parts if isinstance(part, ast.Constant)]
            if re.search("[a-z]{2} +[a-z]{2}", " ".join(map(str, words))):
                yield call.lineno


def test_every_message_is_in_a_catalogue():
    """The commands speak English."""
    files = [path for path in PACKAGE.rglob("*.py") if path.parent.name != "cli"]
    found = [f"{path.relative_to(PACKAGE)}:{line}" for path in files for line in untranslated(path.read_bytes())]
    assert not found, " ".join(found)


def test_a_literal_is_found():
    source = 'CodeError(tr("It is bad."))\nCodeError(f"{word} is bad.")\nFieldError("root", error.message)'
    assert list(untranslated(source)) == [2]
