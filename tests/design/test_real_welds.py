"""For the other kinds of weld too, rounding changes no verdict and a size is the least."""

import re
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st

import weldic as wd
from tests.design.real_input import CHANGES, changed, ordinary_joint
from tests.design.systems import ASD, LRFD, SI, US
from weldic.welds import Cjp, Fillet, Flare, Pjp

EN, AS, IS = ({"code": code} for code in ("en1993-1-8", "as4100-2020-gp", "is800-2007-shop"))
KINDS = {
    "PJP": (Pjp, LRFD),
    "CJP": (lambda leg: Cjp(), ASD),
    "butt": (lambda leg: Cjp(), EN),
    "flare": (lambda leg: Flare(2 * leg, "V"), LRFD),
    "unequal": (lambda leg: Fillet(leg, 1.5 * leg), LRFD),
    "skewed": (lambda leg: Fillet(leg, angle=115), ASD),
    "skewed, IS": (lambda leg: Fillet(leg, angle=105), IS),
    "gap": (lambda leg: Fillet(leg, root_gap=0.4 * leg), LRFD),
    "gap, AS": (lambda leg: Fillet(leg, root_gap=0.2 * leg), AS),
}


def strengths(joint, design):
    """The verdict's utilization, and those of the weld metal and of the worst base metal."""
    result = wd.check(**joint.arguments(), **design)
    states = [state for state in result.limit_states if state.checked]
    steel = [s.utilization for s in states if s.name.startswith(("part", "base metal"))]
    return result.utilization, states[0].utilization, max(steel, default=1)


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("kind", KINDS)
@settings(max_examples=20)
@given(seed=st.integers(0, 2**32))
def test_the_utilization_moves_by_less_than_half_a_percent(kind, change, seed):
    rng, (make, design) = np.random.default_rng(seed), KINDS[kind]
    joint = replace(ordinary_joint(rng, curved=change == "faceted"), make=make)
    try:
        before = strengths(joint, design)
    except wd.InputError as error:
        if kind not in ("CJP", "butt") or "two CJPs lie side by side" not in str(error):
            raise
        with pytest.raises(wd.InputError, match=re.escape(str(error))):
            strengths(changed(joint, change, rng), design)
        reject()
    after = strengths(changed(joint, change, rng), design)
    assert after == pytest.approx(before, rel=0.005)


@pytest.mark.parametrize("change", ["rounded", "converted", "noisy", "all at once in mm"])
@settings(max_examples=20)
@given(seed=st.integers(0, 2**32))
def test_nor_does_it_for_plugs_and_slots_at_their_least_spacing(change, seed):
    rng = np.random.default_rng(seed)
    length, joint = rng.choice([0, 3j]), ordinary_joint(rng)
    pitch = 6j if length else 3.25j
    starts = [x + k * pitch for x in (-7, -3.75) for k in range(rng.integers(1, 4))]
    joint = replace(
        joint,
        leg=0.25,
        holes=tuple((start, start + length) for start in starts),
        parts=((0.5, "edge"), (0.75, "face")),
    )
    if rng.random() < 0.5:
        force, moment = joint.force * [1, 1, 0] + [0, 1, 0], joint.moment * [0, 0, 1]
        joint = replace(joint, lines=(), arcs=(), force=force, moment=moment)
    before, after = strengths(joint, LRFD), strengths(changed(joint, change, rng), LRFD)
    assert after == pytest.approx(before, rel=0.005)


SIZED = {
    "PJP": (lambda size, inch: Pjp(size), LRFD),
    "flare": (lambda size, inch: Flare(0.9 * inch, process="GMAW", throat=size), ASD),
    "unequal": (lambda size, inch: Fillet(size, 1.5 * size), LRFD),
    "skewed": (lambda size, inch: Fillet(size, angle=125), ASD),
    "skewed, IS": (lambda size, inch: Fillet(size, angle=105), IS),
    "gap": (lambda size, inch: Fillet(size, root_gap=inch / 8), LRFD),
    "gap, AS": (lambda size, inch: Fillet(size, root_gap=inch / 20), AS),
    "stitches": (lambda size, inch: Fillet(size, length=2.5 * inch, pitch=4 * inch), LRFD),
    "stitches, IS": (lambda size, inch: Fillet(size, length=2.5 * inch, pitch=4 * inch), IS),
}


@pytest.mark.filterwarnings("ignore:A leg is over 2 in")
@pytest.mark.parametrize("kind", SIZED)
@settings(max_examples=20)
@given(
    preset=st.sampled_from(["vertical_pair", "channel", "angle", "box", "i_shape"]),
    u=st.sampled_from([US, SI]),
    joint=st.sampled_from([None, "edge", "tee"]),
    seed=st.integers(0, 2**32),
)
def test_a_sized_weld_passes_and_no_smaller_shop_size_does(kind, preset, u, joint, seed):
    rng, (make, design) = np.random.default_rng(seed), SIZED[kind]
    depth, width = u.inch * np.exp(rng.uniform(1, 3.7, (2, 20, 1)))
    force = u.kip * (depth + width) / u.inch * rng.normal(size=(3, 20, 3)) * rng.random((20, 1))
    arm = depth * rng.normal(size=(20, 3)) * (rng.random((20, 1)) < 0.5) / 2
    load = wd.Load(fx=force[0], fy=force[1], fz=force[2] / 4, offset=(arm, 0))
    parts = u.part(rng.uniform(0.3, 1.5, (20, 1)), joint) if joint else ()
    options = design | {"parts": parts, "errors": "mask"}

    def group(size):
        return getattr(wd.WeldGroup, preset)(depth, width, make(size, u.inch), **u.filler())

    def passes(size):
        return wd.check(group(size[..., None]), load, **options).passed.all(axis=-1)

    sized = wd.size(group(u.inch / 4), load, **options, axis=1)
    found, step = sized.status == wd.Status.OK, {US: 1 / 16, SI: 1}[u]
    assert set(sized.status[~found]) <= {wd.Status.NOTHING_PASSES}
    shop_sizes = step * np.arange(1, int(u.inch / step))[:, None]
    least = np.where(passes(shop_sizes), shop_sizes, np.inf).min(axis=0)
    # No leg is sought that spares a part only by making some of its welds count as short.
    is_sought = found | (6 * least < np.minimum(depth, width)[:, 0])
    in_range = np.where(sized.leg <= shop_sizes.max(), sized.leg, np.inf)
    assert in_range[is_sought].tolist() == least[is_sought].tolist()
    assert passes(sized.required_leg)[found].all()
    # Not a round share: 9.99 mm counts as a 10 that was written to two decimals.
    assert not passes((1 - np.pi / 4000) * sized.required_leg).any()
