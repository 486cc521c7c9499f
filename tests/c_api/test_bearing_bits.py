"""The C API solves bearing joints with the same bits as Python."""

import ctypes

import numpy as np
import pytest

import weldic as wd
from tests.c_api import structs
from tests.c_api.library import (
    KIP_IN,
    ROWS,
    assert_same_bits,
    call,
    filled,
    listed_elements,
    needs_library,
    options,
)
from weldic import bearing

pytestmark = needs_library

WELDS = ("web", "tension flange", "compression flange")


@pytest.mark.parametrize(("procedure", "procedure_name"), list(enumerate(["converged", "1972"])))
@pytest.mark.parametrize(
    ("kind", "shape", "block"),
    [(0, "plate", "triangular"), (1, "tee", "parabolic"), (2, "i_shape", "rectangular")],
)
def test_solutions_and_elements(kind, shape, block, procedure, procedure_name):
    rng = np.random.default_rng(kind)
    typical = dict(
        zip(
            f"{structs.WEB} {structs.FLANGES}".split(),
            (8, 0.4, 0.3, 45, 70, 6, 0.5, 0.25, 40, 5),
            strict=True,
        )
    )
    names = structs.WEB if shape == "plate" else f"{structs.WEB} {structs.FLANGES}"
    sizes = {name: typical[name] * rng.uniform(0.6, 1.6, ROWS) for name in names.split()}
    eccentricities = rng.uniform(0, 30, ROWS)
    expected = bearing.solve(
        getattr(bearing, shape)(**sizes, units="kip-in"),
        eccentricities,
        law=wd.ButlerKulak(strength_factor=0.9, deformation_factor=0.6),
        block=block,
        procedure=procedure_name,
    )
    joints, solutions = (
        filled(structs.JOINT, kind=kind, units=KIP_IN, **sizes),
        filled(structs.BEARING),
    )
    chosen = options(block=kind, procedure=procedure, strength_factor=0.9, deformation_factor=0.6)
    assert call("bearing_batch", joints, ROWS, eccentricities, ROWS, chosen, solutions, ROWS) == 0
    assert_same_bits(solutions, expected, " ".join(structs.BEARING.names[2:]))

    for i in range(20):
        joint = joints[i:], ctypes.c_double(eccentricities[i]), chosen
        elements = listed_elements("bearing_elements", structs.BEARING_ELEMENT, *joint)
        forces = expected[i].element_forces()
        assert_same_bits(elements, forces, " ".join(structs.BEARING_ELEMENT.names[1:]))
        assert [WELDS[weld] for weld in elements["weld"]] == list(forces.weld)
