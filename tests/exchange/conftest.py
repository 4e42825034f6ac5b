import os
import shutil

import pytest

from workbench.exchange.export import export


@pytest.fixture(scope="session")
def sample(core_ws):
    """Entries of every kind: a slice of the core, and some whose spelling is hard."""
    hard = ["كِتَاب", "مَدْرَسَة", "رَئِيس", "لُغَة", "اِسْم", "شَمْس", "جُزْء", "قَاضِي", "دَم", "كَتَبَ", "رَمَى", "جَلَسَ", "عَلَى", "مِصْر"]
    hard += ["لُؤْلُؤ", "ذِئْب", "شَأْن"]
    entries = [entry for lemma in hard for entry in core_ws.lexicon.by_lemma(lemma)]
    entries += core_ws.lexicon.by_code("PRO-ms-prep")
    return sorted({*entries, *core_ws.lexicon.entries()[::30]}, key=lambda entry: entry.key)


@pytest.fixture
def exported(core_ws, sample, tmp_path):
    return lambda name, entries=sample: export(entries, core_ws.taxonomy, name, tmp_path / "out")


@pytest.fixture
def program():
    def find(name):
        if not shutil.which(name):
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")
        return name

    return find
