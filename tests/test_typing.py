"""A type checker accepts ordinary use of weldic, and rejects slips."""

import os
import re
import subprocess
import sys
from pathlib import Path
from typing import get_args

import pytest

import weldic
from weldic._base.units import SYSTEMS, UnitsName
from weldic._design.names import CodeName
from weldic._design.problem import CODES
from weldic.arc_spot._names import ResearchMethod
from weldic.arc_spot._strength import RESEARCH_METHODS

# A line that must be rejected ends with the code of its error.
SAMPLE = """
from typing import assert_type

import numpy as np
from numpy.typing import NDArray

import weldic as wd

Values = float | NDArray[np.float64]
Truths = bool | NDArray[np.bool_]

group = wd.WeldGroup.channel([8, 10], 5, 0.375, fexx="E70", units="kip-in")
load = wd.Load(fy=-60, offset=(np.linspace(0, 9, 2), 0))
part = wd.Part(0.5, tensile_strength=65, joint="edge", grade="S355")
solution = wd.solve(group, load, law="butler-kulak", errors="mask")
result = wd.check(group, load, code="aisc360-22-lrfd", method="ic", parts=[part])
joint = wd.bearing.plate(8, 1, 0.25, yield_stress=36, fexx=60, units="kip-in")

assert_type(load.fy, Values)
assert_type(solution.load_factor, Values)
assert_type(solution[0].centre, tuple[Values, Values])
assert_type(result.utilization, Values)
assert_type(result.passed, Truths)
assert_type(result.governing, str | NDArray[np.object_])
assert_type(result.status, wd.Status | NDArray[np.uint8])
assert_type(result.group, wd.WeldGroup)
assert_type(wd.bearing.solve(joint, 9, block="parabolic").extrapolated, Truths)
print(f"{result[0].utilization:.3f}", np.max(2 * solution.capacity), float(result[0].available))
if result[0].passed and isinstance(result.analysis, wd.Solution):
    print(result.analysis.load_factor, result.limit_states[0].clause.upper())
wd.size_length(group, load, code="csa-s16-14", dimension="depth", parts=part, threads=1)
wd.manual.coefficient("8-8", 0.5, [0.2, 0.4])

solution.no_such_thing  # attr-defined
result.analysis.no_such_thing  # union-attr
result.utilization.no_such_thing  # union-attr
wd.no_such_thing  # attr-defined
wd.bearing.solve(joint, 9).law.no_such_thing  # attr-defined
wd.WeldGroup.line(8, 0.25, fexx=70, units="kip-inch")  # arg-type
wd.WeldGroup.angle(8, 4, 0.25, fexx=70, units="kip-in", corner="left")  # arg-type
wd.Part(0.5, joint="lap")  # arg-type
wd.solve(group, load, errors="ignore")  # arg-type
wd.solve(group, load, law="butler")  # arg-type
wd.check(group, load, code="aisc")  # arg-type
wd.size(group, load, code="en1993-1-8", method="plastic")  # arg-type
wd.size_length(group, load, code="csa-s16-14", dimension="depth", part=part)  # call-arg
wd.bearing.solve(joint, 9, procedure="1971")  # arg-type
wd.manual.coefficient("8-3", 0.5, 0.2)  # arg-type
wd.curves.shear_moment(group, axis="w")  # arg-type
wd.arc_spot.tension(0.03, 0.6, tensile_strength=45, fexx=60, units="N-mm", method="yu")  # arg-type
wd.schedule.check("a.csv", units="kip-in", code="csa-s16-14", decimal=".")  # arg-type
"""


def test_exactly_the_slips_are_rejected(tmp_path):
    (tmp_path / "sample.py").write_text(SAMPLE, "utf-8")
    # The extras are left unread, as they would take most of the time.
    (tmp_path / "mypy.ini").write_text(
        "[mypy]\nstrict = True\nfollow_imports = silent\n"
        "[mypy-distributed.*,ezdxf.*,jinja2.*,matplotlib.*,pandas.*,rich.*,xarray.*]\n"
        "follow_imports = skip\n",
        "utf-8",
    )
    # mypy finds an installed package itself, and refuses site-packages as a search path.
    folder = Path(weldic.__file__).parents[1]
    path = {} if folder.name == "site-packages" else {"MYPYPATH": str(folder)}
    run = subprocess.run(
        [sys.executable, "-m", "mypy", "sample.py"],
        cwd=tmp_path,
        env=os.environ | path,
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    errors = re.findall(r"^sample\.py:(\d+): error: .*\[([\w-]+)\]$", run.stdout, re.MULTILINE)
    lines = enumerate(SAMPLE.splitlines(), 1)
    expected = {(str(n), line.partition("  # ")[2]) for n, line in lines if "  # " in line}
    assert set(errors) == expected, run.stdout + run.stderr


@pytest.mark.parametrize(
    ("names", "table"),
    [(UnitsName, SYSTEMS), (CodeName, CODES), (ResearchMethod, RESEARCH_METHODS)],
)
def test_a_table_has_an_entry_for_each_name(names, table):
    assert tuple(table) == get_args(names)
