"""A group with no leg can be sized, and has no strength."""

import pickle

import numpy as np
import pytest

import weldic as wd
from tests.analysis.connections import BRACKET_LOAD, CHANNEL, E70
from tests.model.calls import LRFD

G = wd.WeldGroup
ENDS = [((0, 0), (0, 10)), ((0, 0), (5, 0)), ((0, 10), (5, 10))]
PRESET = G.channel(10, 5, **E70)
BARE = {
    "preset": PRESET,
    "lines": G([wd.Line(*ends) for ends in ENDS], **E70),
    "some lines": G([wd.Line(*ENDS[0], 1), wd.Line(*ENDS[1]), wd.Line(*ENDS[2])], **E70),
    "segments": G.from_segments(np.reshape(ENDS, (3, 4)), **E70),
    "a row": G.channel([8, 10], 5, **E70)[1],
    "a pickle": pickle.loads(pickle.dumps(PRESET)),
    "of a stack": G.stack([PRESET, CHANNEL])[0],
    "of a mixed stack": G.stack([PRESET, G.circle(5, **E70)])[0],
}
every_group = pytest.mark.parametrize("group", BARE.values(), ids=BARE)


@every_group
def test_the_bracket_of_design_example_ii_a_26_is_sized(group):
    sized = wd.size(group, BRACKET_LOAD, **LRFD)
    # The example's 3/8 in welds have 84.6 kips for the 60 that are needed.
    assert sized.required_leg == pytest.approx(0.375 * 60 / 84.6, rel=0.01)
    assert sized.group.legs.tolist() == [5 / 16] * 3
    assert wd.check(sized.group, BRACKET_LOAD, **LRFD).passed


@every_group
@pytest.mark.parametrize(
    "analyse",
    [
        wd.solve,
        wd.elastic,
        wd.reference.solve,
        wd.curves.response,
        lambda group, load: wd.curves.shear_moment(group),
        lambda group, load: wd.curves.load_direction(group),
        lambda group, load: wd.check(group, load, **LRFD, errors="mask"),
        lambda group, load: wd.size_length(group, load, **LRFD, dimension="depth"),
    ],
)
def test_it_has_no_strength(group, analyse):
    with pytest.raises(wd.InputError, match=r"^group has no leg.*size or size_layout"):
        analyse(group, BRACKET_LOAD)


@every_group
def test_it_has_a_length_and_a_centroid_but_no_area(group):
    assert (group.length, *group.centroid) == pytest.approx((20, 1.25, 5))
    assert np.isnan([*group.legs, group.section.area, group.section.polar]).all()


def test_a_layout_and_an_arc_need_no_leg():
    design = {"bounds": {"depth": (6, 14), "leg": (3 / 16, 1 / 2)}, "step": 1, **LRFD}
    bare, given = (wd.size_layout(group, BRACKET_LOAD, **design) for group in (PRESET, CHANNEL))
    assert bare.to_dict() == given.to_dict()
    assert wd.check(bare.group, BRACKET_LOAD, **LRFD).passed
    ring = G([wd.Arc((0, 0), 4, 0, 360)], **E70)
    # Under a torque the whole ring is loaded along its axis, and breaks at this share of Δm.
    p = 0.17 / (0.209 * 2**-0.32)
    per_leg = 0.75 * 0.6 * 70 * (p * (1.9 - 0.9 * p)) ** 0.3 * np.sqrt(0.5) * 2 * np.pi * 4**2
    assert wd.size(ring, wd.Load(mz=500), **LRFD).required_leg == pytest.approx(500 / per_leg, 1e-4)


def test_a_bad_row_is_blamed_on_its_own_value():
    sized = wd.size(G.channel([10, -1], 5, **E70), BRACKET_LOAD, **LRFD, errors="mask")
    assert sized.message[0] == ""
    assert sized.message[1].startswith("depth[1] is -1")


def test_a_plot_says_that_it_has_no_leg():
    with pytest.raises(wd.InputError, match="group has no leg"):
        wd.plot.group(PRESET)


def test_its_repr_shows_no_leg():
    assert repr(PRESET) == "WeldGroup.channel(depth=10, width=5, fexx=70, units='kip-in')"
    assert "leg=None" in repr(BARE["lines"])
