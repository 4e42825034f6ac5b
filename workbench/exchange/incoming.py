"""Recognises what kind of file is being imported, and reads it as lexicon rows."""

from pathlib import Path

from workbench.errors import FileError, Problem, WorkbenchError
from workbench.exchange.unimorph import UNIMORPH_LINE, parse_unimorph
from workbench.exchange.unitex import DELAS_LINE, parse_delas
from workbench.exchange.xlsx import SHOWN_FORMS
from workbench.files.atomic import signature
from workbench.files.pairs import Pair, parse_pairs
from workbench.files.sheets import read_sheet
from workbench.files.table import Row, parse_table
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.rows import COLUMNS, REQUIRED
from workbench.workspace import SETTINGS_FILE, Workspace

KINDS = ("lexicon", "delas", "unimorph", "pairs")

_SNIFFED = 20_000

Rows = tuple[list[Row], list[Problem]]


def read_rows(path: Path, taxonomy: Taxonomy, kind: str = "") -> tuple[str, Rows]:
    """The kind of a file or workspace, found from its content unless it is given, and its rows and bad lines."""
    if path.is_dir():
        return "lexicon", _workspace_rows(path)
    if kind and kind not in KINDS:
        raise WorkbenchError(f"“{kind}” is not an import format. Choose among {', '.join(KINDS)}.")
    text = read_sheet(path)
    kind = kind or _kind(text[:_SNIFFED].replace("\r", "\n"), path)
    if kind == "lexicon":
        return kind, _lexicon_rows(text, path)
    if kind == "delas":
        return kind, parse_delas(text, path)
    if kind == "unimorph":
        return kind, parse_unimorph(text, path, taxonomy)
    return kind, _pair_rows(text, path, taxonomy)


def _kind(start: str, path: Path) -> str:
    try:
        parse_table(start, path, REQUIRED)
    except FileError:
        return "delas" if DELAS_LINE.search(start) else "unimorph" if UNIMORPH_LINE.search(start) else "pairs"
    return "lexicon"


def _lexicon_rows(text: str, path: Path) -> Rows:
    table = parse_table(text, path, REQUIRED, COLUMNS)
    for row in table.rows:
        row.pop(SHOWN_FORMS, None)
    return table.rows, table.problems


def _workspace_rows(folder: Path) -> Rows:
    """The other keeper's own entries and removals. Her folder is only read."""
    root = next((parent for parent in (folder, folder.resolve().parent) if (parent / SETTINGS_FILE).is_file()), None)
    if root is None:
        raise FileError(f"{folder} is a folder but not a workspace: it has no {SETTINGS_FILE}. Name a file in it.")
    rows: Rows = [], []
    for name, *_ in signature(Workspace(root).lexicon.folder):
        more = _lexicon_rows(read_sheet(name), Path(name))
        rows = rows[0] + more[0], rows[1] + more[1]
    return rows


def _pair_rows(text: str, path: Path, taxonomy: Taxonomy) -> Rows:
    pairs, problems, kind = parse_pairs(text, str(path))
    rows = []
    for pair in pairs:
        try:
            row = Row(lemma=pair.first, code=_code(pair, kind, taxonomy), gloss=pair.gloss, human=pair.human)
        except WorkbenchError as error:
            problems.append(Problem(path, pair.line, str(error)))
        else:
            row.file, row.line = path, pair.line
            rows.append(row)
    return rows, problems


def _code(pair: Pair, kind: str, taxonomy: Taxonomy) -> str:
    """The best code, unless missing vowels leave the second word in doubt."""
    verbs, nouns = taxonomy.verbs, taxonomy.nouns
    codes = verbs.encode(pair.first, pair.second) if kind != "noun" else []
    if codes:
        readings = {" ".join(verbs.choice(pair.first, code)[1:]) for code in codes}
    elif kind != "verb":
        codes = nouns.encode(pair.first, pair.second, pair.gender.lower()[:1])
        readings = {nouns.plural_of(pair.first, code).replace("ى", "ا") for code in codes}
    if not codes:
        raise WorkbenchError(f"no class gives {pair.second} from {pair.first}. Check the vowels, or use the encoder")
    if len(readings) > 1:
        raise WorkbenchError(f"{pair.second} could be {' or '.join(sorted(readings)[:4])}. Write its vowels")
    return codes[0]
