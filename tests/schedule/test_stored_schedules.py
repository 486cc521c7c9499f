"""Files that users have kept must go on working. Add samples to data/, and change none."""

from pathlib import Path

import pytest

import weldic as wd
from tests.schedule.files import LOAD_FACTORS, OPTIONS, close_to, read_back

FORMATS = Path(__file__).with_name("data")
INPUTS = ["schedule.csv", "schedule-cp1252.csv", "schedule-utf16.txt", "schedule.xlsx"]
OUTPUTS = ["schedule-checked.csv", "schedule-checked.xlsx", "schedule-checked.json"]


@pytest.mark.filterwarnings("ignore:The file is not UTF-8")
@pytest.mark.parametrize("name", INPUTS + OUTPUTS[:2])
def test_a_stored_schedule_opens(name):
    columns = wd.schedule.check(FORMATS / name, **OPTIONS).to_dict()
    assert columns["id"] == ["Stütze 1", "Konsole", "Überlast"]
    assert columns["load_factor"] == close_to(LOAD_FACTORS)
    assert list(columns) == list(read_back(FORMATS / OUTPUTS[0])[0])


@pytest.mark.parametrize("name", OUTPUTS)
def test_the_output_is_as_it_was_stored(name, tmp_path):
    wd.schedule.check(FORMATS / "schedule.csv", **OPTIONS).write(tmp_path / name)
    for new, old in zip(read_back(tmp_path / name), read_back(FORMATS / name), strict=True):
        assert list(new) == list(old)
        for column in ("load_factor", "utilization", "required_leg"):
            assert float(new.pop(column) or "nan") == close_to(float(old.pop(column) or "nan"))
        assert bool(new.pop("message")) == bool(old.pop("message"))
        assert new == old
