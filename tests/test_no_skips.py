"""With WELDIC_NO_SKIPS=1 a test that does not run is a failure."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests import aisc_tables

SKIPPING = {
    "test_in_the_body.py": "def test(): pytest.skip('lacking')",
    "test_by_a_mark.py": "@pytest.mark.skipif(True, reason='lacking')\ndef test(): pass",
    "test_in_a_fixture.py": "@pytest.fixture\ndef a(): pytest.skip('lacking')\ndef test(a): pass",
    "test_with_no_cases.py": "@pytest.mark.parametrize('a', [])\ndef test(a): pass",
    "test_whole_module.py": "pytest.importorskip('absent_package')",
    "whole_folder/conftest.py": "pytest.importorskip('absent_package')",
}
C_API = {"c_api/test_bits.py": "def test(): pytest.skip('lacking')"}


def run_pytest(folder, files, **variables):
    """Runs the files, and a test that passes, under this suite's conftest.py."""
    (tests := folder / "tests").mkdir(exist_ok=True)
    for name in ("conftest.py", "no_skips.py"):
        shutil.copy(Path(__file__).with_name(name), tests)
    for name, source in {**files, "test_sound.py": "def test(): pass"}.items():
        (tests / name).parent.mkdir(exist_ok=True)
        (tests / name).write_text(f"import pytest\n{source}\n", "utf-8")
    (folder / "pytest.ini").touch()
    inherited = {k: v for k, v in os.environ.items() if not k.startswith(("WELDIC_", "PYTEST_"))}
    return subprocess.run(
        [
            sys.executable,
            "-m",
            "pytest",
            "--import-mode=importlib",
            "--continue-on-collection-errors",
        ],
        cwd=folder,
        env=inherited | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "PYTHONUTF8": "1"} | variables,
        capture_output=True,
        encoding="utf-8",
        check=False,
    )


def outcome(done):
    """The exit code, and the counts in pytest's last line."""
    counts = re.findall(r"(\d+) (passed|failed|skipped|error)", done.stdout.splitlines()[-1])
    return done.returncode, {kind: int(count) for count, kind in counts}


def test_tests_may_skip_by_default(tmp_path):
    assert outcome(run_pytest(tmp_path, SKIPPING)) == (0, {"passed": 1, "skipped": 6})


def test_every_kind_of_skip_fails_and_gives_its_reason(tmp_path):
    done = run_pytest(tmp_path, SKIPPING, WELDIC_NO_SKIPS="1")
    assert outcome(done) == (1, {"passed": 1, "failed": 1, "error": 5})
    assert "WELDIC_NO_SKIPS forbids this skip. Skipped: lacking" in done.stdout
    assert "could not import 'absent_package'" in done.stdout


def test_the_c_api_may_skip_only_without_its_library(tmp_path):
    without = run_pytest(tmp_path, C_API, WELDIC_NO_SKIPS="1")
    assert outcome(without) == (0, {"passed": 1, "skipped": 1})
    given = run_pytest(tmp_path, C_API, WELDIC_NO_SKIPS="1", WELDIC_LIBRARY="libweldic.so")
    assert outcome(given) == (1, {"passed": 1, "failed": 1})


def test_aiscs_tables_are_skipped_only_when_no_file_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(aisc_tables, "DEFAULT", tmp_path / "absent.csv")
    monkeypatch.delenv("WELDIC_AISC_TABLES", raising=False)
    with pytest.raises(pytest.skip.Exception, match="WELDIC_AISC_TABLES"):
        aisc_tables.printed_cells("8-4", "C")
    named = tmp_path / "named.csv"
    monkeypatch.setenv("WELDIC_AISC_TABLES", str(named))
    with pytest.raises((FileNotFoundError, pytest.skip.Exception), match=r"named\.csv"):
        aisc_tables.printed_cells("8-4", "C")
    named.write_text("table,a,C\n8-5,1,2\n" + "8-4,3,4\n" * 40, "utf-8")
    assert aisc_tables.printed_cells("8-4", "C", "a").tolist() == [[4] * 40, [3] * 40]
    with pytest.raises(AssertionError, match="only 1 cells of Table 8-5"):
        aisc_tables.printed_cells("8-5", "C")
