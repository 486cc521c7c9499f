"""A damaged file gives an answer or an `InputError`, unless it names a drawing that is missing."""

import json

import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st

from tests.connection.files import EXAMPLES
from tests.fuzzing import often_refused
from weldic import InputError, connection, dxf

SAMPLES = [path.read_text("utf-8") for path in sorted(EXAMPLES.glob("*.toml"))]
VALUES = ["0", "-1", "1e-9", "1e12", "5e-324", "nan", '"1/0"', "[]", "[{}]", "[0, 0]", "true", '"']
TAGS = ["0", "-1", "nan", "1e308", "1e-320", "", "x", "ARC", "INSERT", "VERTEX", "ENDSEC", "42"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("fuzzed")
    (folder / "gusset.dxf").write_bytes((EXAMPLES / "gusset.dxf").read_bytes())
    return folder


@settings(often_refused, max_examples=30)
@given(sample=st.sampled_from(SAMPLES), value=st.sampled_from(VALUES), data=st.data())
def test_a_connection_file_with_a_wild_value(folder, sample, value, data):
    line = data.draw(st.sampled_from([line for line in sample.split("\n") if " = " in line][5:]))
    path = folder / "wild.toml"
    path.write_text(sample.replace(line, f"{line.split()[0]} = {value}", 1), "utf-8")
    try:
        result = connection.read(path).check()
    except FileNotFoundError:
        assert line.startswith("dxf = ")
        reject()
    except InputError:
        reject()
    assert str(result).splitlines()[-1][:4] == ("PASS" if result.utilization <= 1 else "FAIL")
    json.dumps(result.to_dict(), allow_nan=False)


@often_refused
@given(value=st.sampled_from(TAGS), data=st.data())
def test_a_drawing_with_a_wild_line(folder, value, data):
    lines = (folder / "gusset.dxf").read_text("utf-8").split("\n")
    lines[data.draw(st.integers(0, len(lines) - 1))] = value
    path = folder / "wild.dxf"
    path.write_text("\n".join(lines), "utf-8")
    try:
        drawing = dxf.read(path, units="N-mm", layers=["WELD-6", "WELD-8"])
    except InputError:
        reject()
    assert 0 < drawing.group(6, fexx=490).length < 1e4
