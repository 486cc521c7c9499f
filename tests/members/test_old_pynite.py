"""PyNite is the user's own, so no bound in pyproject.toml keeps an old one out."""

import runpy
from pathlib import Path

import pytest

import weldic as wd

EXAMPLE = runpy.run_path(str(Path(__file__).parents[2] / "examples" / "frame_end_welds.py"))


def check_with(version, folder, monkeypatch):
    record = folder / f"PyNiteFEA-{version}.dist-info"
    record.mkdir()
    (record / "METADATA").write_text(f"Name: PyNiteFEA\nVersion: {version}\n", "utf-8")
    monkeypatch.syspath_prepend(folder)
    return EXAMPLE["check_end_welds"](EXAMPLE["portal_frame"](), table_units="kip,in")


@pytest.mark.parametrize("version", ["0.0.100", "1.0.1", "1.4.0"])
def test_a_pynite_with_wrong_end_forces_is_refused(version, tmp_path, monkeypatch):
    with pytest.raises(wd.InputError, match=f"PyNite {version} gives wrong end forces"):
        check_with(version, tmp_path, monkeypatch)


@pytest.mark.parametrize("version", ["1.5.0", "1.10.0", "2.0.0rc1"])
def test_a_later_one_is_read(version, tmp_path, monkeypatch):
    assert len(check_with(version, tmp_path, monkeypatch)) == 5
