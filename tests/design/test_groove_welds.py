"""PJP, CJP and flare grooves under AISC 360-22, against hand calculations."""

import math

import numpy as np
import pytest

import weldic as wd
from tests.design.systems import ASD, LRFD, SI, US, in_each_system, limit
from weldic.welds import Cjp, Flare, Pjp

G, L = wd.WeldGroup, wd.Load
SHEAR, PULL, PUSH = L(fy=1), L(fz=1), L(fz=-1)
STANDS = {"parts": wd.Part(joint="tee")}


def line(u, weld, ksi=70):
    return G.line(10 * u.inch, weld, **u.filler(ksi))


def throat_of(u, weld):
    return line(u, weld).throats.item()


@in_each_system
@pytest.mark.parametrize(
    ("load", "nominal", "phi", "omega"),
    [(SHEAR, 42, 0.75, 2), (L(fx=1), 42, 0.75, 2), (PULL, 42, 0.8, 1.88), (PUSH, 63, 0.8, 1.88)],
)
def test_table_j2_5_gives_a_pjp_no_directional_increase(u, load, nominal, phi, omega):
    weld = line(u, Pjp(u.inch / 4))
    found = [wd.check(weld, load, **code, **STANDS).available / u.kip for code in (LRFD, ASD)]
    assert found == pytest.approx([2.5 * nominal * phi, 2.5 * nominal / omega])


@in_each_system
def test_a_part_that_lies_flat_is_pulled_across_the_weld_either_way(u):
    loads = L(fx=[1, -1, 0], fz=[0, 0, -1])
    result = wd.check(line(u, Pjp(u.inch / 4)), loads, **LRFD, parts=u.part(1, "edge"))
    assert result.available / u.kip == pytest.approx(2.5 * 42 * np.array([0.8, 0.8, 0.75]))


@pytest.mark.parametrize("parts", [(), wd.Part(1), wd.Part(1, joint="face")])
def test_where_no_part_says_how_the_throat_lies_all_counts_as_shear(parts):
    result = wd.check(line(US, Pjp(0.25)), L(fx=[1, 0, 0], fz=[0, 1, -1]), **LRFD, parts=parts)
    assert result.available == pytest.approx(2.5 * 42 * 0.75)
    assert '"tee" or "edge"' in result.limit_state("weld metal").note


def test_and_a_cjps_filler_must_then_match_for_a_pull_either_way():
    loads, steel = L(fx=[9, 0, 0], fz=[0, -9, 0], fy=[0, 0, 9]), US.part(0.5, fy=65, fu=80)
    result = wd.check(line(US, Cjp()), loads, **LRFD, parts=steel)
    assert result.passed.tolist() == [False, False, True]


@in_each_system
def test_shear_and_tension_meet_on_an_ellipse(u):
    found = wd.check(line(u, Pjp(u.inch / 4)), L(fy=30 * u.kip, fz=50 * u.kip), **LRFD, **STANDS)
    assert found.utilization == pytest.approx(math.hypot(30 / 78.75, 50 / 84))


@in_each_system
def test_in_bending_the_end_in_tension_governs(u):
    result = wd.check(line(u, Pjp(u.inch / 4)), L(mx=[1, -1]), **LRFD, **STANDS)
    assert result.available / (u.kip * u.inch) == pytest.approx(0.8 * 42 * 0.25 * 10**2 / 6)


@in_each_system
@pytest.mark.parametrize(
    ("load", "lrfd", "asd"),
    [(SHEAR, 0.75 * 39, 39 / 2), (PULL, 0.75 * 65, 65 / 2), (PUSH, 0.9 * 50, 50 / 1.67)],
)
def test_the_base_metal_on_the_throats_area(u, load, lrfd, asd):
    weld, parts = line(u, Pjp(u.inch / 4)), [u.part(1, "tee", fy=55, fu=70), u.part(1, "face")]
    for code, stress in ((LRFD, lrfd), (ASD, asd)):
        state = wd.check(weld, load, **code, parts=parts).limit_state("base metal at throats")
        assert 1 / state.utilization == pytest.approx(2.5 * stress * u.kip)


def test_by_default_the_lower_of_the_two_base_metal_areas_governs_and_says_so():
    def checked(**options):
        walls = G.vertical_pair(11.5, 4, Flare(tube_thickness=0.233, **options), **US.filler())
        return wd.check(walls, L(fy=100), **LRFD, parts=US.part(0.233, "face", fu=62))

    default, as_k1 = checked(), checked(base_metal_area="thickness")
    assert (default.governing, default.passed) == ("base metal at throats", False)
    assert 100 / default.utilization == pytest.approx(93.4, abs=0.1)
    note = default.limit_state("base metal at throats").note
    assert all(words in note for words in ("J.2B", "K.1", 'base_metal_area="thickness"'))
    assert (as_k1.governing, as_k1.passed) == ("weld metal", True)
    assert 100 / as_k1.utilization == pytest.approx(105.5, abs=0.05)


def test_a_thin_part_still_governs_by_its_thickness():
    weld = line(US, Flare(1.0, process="GMAW"))
    result = wd.check(weld, L(fy=50), **LRFD, parts=US.part(0.25, "face"))
    assert result.governing == "part 1 shear rupture"
    assert result.utilization == pytest.approx(50 / (0.75 * 39 * 0.25 * 10))


def test_without_steel_the_base_metal_at_the_throat_is_listed():
    result = wd.check(line(US, Pjp(0.25)), SHEAR, **LRFD)
    assert {"base metal at throats", "least throat"} <= set(result.not_checked)
    assert not {"least leg", "greatest leg"} & set(result.not_checked)


@pytest.mark.parametrize(("u", "depth", "loss"), [(US, 0.5, 1 / 8), (SI, 12, 3)])
@pytest.mark.parametrize(
    ("groove", "process", "position", "loses"),
    [
        *((groove, "SMAW", "overhead", False) for groove in ("J", "U", "V60")),
        ("bevel60", "SAW", "flat", False),
        ("bevel45", "GMAW", "flat", False),
        ("bevel45", "FCAW-S", "horizontal", False),
        ("bevel45", "FCAW-G", "vertical", True),
        ("bevel45", "GMAW", "overhead", True),
        ("bevel45", "SMAW", "flat", True),
        ("bevel45", "GMAW", None, True),
        (None, None, None, True),
    ],
)
def test_table_j2_1(u, depth, loss, groove, process, position, loses):
    made = {"depth": depth, "groove": groove, "process": process, "position": position}
    assert throat_of(u, Pjp(**made)) == pytest.approx(depth - loses * loss)
    assert throat_of(u, Pjp(**made, underfill=depth / 8)) == pytest.approx(
        depth * 7 / 8 - loses * loss
    )


@pytest.mark.parametrize(
    "made",
    [
        {"groove": "bevel60", "process": "SMAW"},
        {"groove": "bevel45", "process": "SAW"},
        {"groove": "U", "process": "SAW", "position": "vertical"},
    ],
)
def test_a_groove_that_the_table_lacks_is_refused(made):
    with pytest.raises(wd.InputError, match=r"Table J2\.1 has no such groove"):
        wd.check(line(US, Pjp(depth=0.5, **made)), SHEAR, **LRFD)


@in_each_system
@pytest.mark.parametrize(
    ("process", "bevel", "vee"),
    [
        *((process, 5 / 8, 3 / 4) for process in ("GMAW", "FCAW-G")),
        *((process, 5 / 16, 5 / 8) for process in ("SMAW", "FCAW-S")),
        *((process, 5 / 16, 1 / 2) for process in ("SAW", None)),
    ],
)
def test_table_j2_2(u, process, bevel, vee):
    for shape, share in (("bevel", bevel), ("V", vee)):
        assert throat_of(u, Flare(u.inch, shape, process=process)) == pytest.approx(share * u.inch)
        on_a_tube = Flare(shape=shape, tube_thickness=u.inch, process=process, underfill=u.mm)
        assert throat_of(u, on_a_tube) == pytest.approx(2 * share * u.inch - u.mm)


@pytest.mark.parametrize(("u", "least", "less"), [(US, 0.375, 0.36), (SI, 10, 9.5)])
def test_a_flare_bevel_on_a_small_radius_has_no_throat(u, least, less):
    assert throat_of(u, Flare(least)) == pytest.approx(least * 5 / 16)
    assert throat_of(u, Flare(less, "V")) == pytest.approx(less / 2)
    with pytest.raises(wd.InputError, match="give the fillet that reinforces it"):
        wd.check(line(u, Flare(less)), SHEAR, **LRFD)


@pytest.mark.parametrize(
    ("u", "bounds", "throats", "step"),
    [
        (US, [0.25, 0.5, 0.75, 1.5, 2.25, 6], np.array([2, 3, 4, 5, 6, 8, 10]) / 16, 1 / 16),
        (SI, [6, 13, 19, 38, 57, 150], np.array([3, 5, 6, 8, 10, 13, 16]), 1),
    ],
)
def test_table_j2_3_goes_by_the_thinner_part(u, bounds, throats, step):
    for thickness, least in ((np.array(bounds), throats[:-1]), (np.add(bounds, step), throats[1:])):
        parts = [wd.Part(thickness, joint="tee"), wd.Part(200 * u.mm, joint="face")]
        enough, short = (
            wd.check(line(u, Pjp(throat)), L(fy=0.01), **LRFD, parts=parts)
            for throat in (least, least - step)
        )
        assert enough.limit_state("least throat").demand == pytest.approx(least)
        assert enough.passed.all()
        assert set(short.governing) == {"least throat"}
        assert not short.passed.any()


@in_each_system
@pytest.mark.parametrize(
    ("make", "most"),
    [
        (lambda inch: Pjp(0.5 * inch, depth=0.5 * inch, underfill=inch / 8, groove="U"), 0.375),
        (lambda inch: Flare(inch, throat=0.5 * inch), 5 / 16),
    ],
)
def test_a_throat_that_its_groove_cannot_give_fails_and_does_not_count(u, make, most):
    result = wd.check(line(u, make(u.inch)), L(fy=u.kip), **LRFD)
    assert (result.governing, result.passed) == ("greatest throat", False)
    assert result.utilization == pytest.approx(0.5 / most)
    assert result.available == pytest.approx(31.5 * 10 * most * u.kip)


@in_each_system
def test_a_pjp_is_no_deeper_than_its_part(u):
    result = wd.check(line(u, Pjp(u.inch * 5 / 8)), SHEAR, **LRFD, parts=u.part(0.5, "tee"))
    assert limit(result, "greatest throat") == pytest.approx((u.inch * 5 / 8, u.inch / 2))
    assert not result.passed


@in_each_system
@pytest.mark.parametrize(
    ("load", "fy", "fu", "lrfd", "asd"),
    [
        (PULL, 50, 65, 0.9 * 50, 50 / 1.67),
        (PUSH, 50, 65, 0.9 * 50, 50 / 1.67),
        (PULL, 55, 60, 0.75 * 60, 60 / 2),
        (SHEAR, 36, 58, 0.6 * 36, 0.6 * 36 / 1.5),
        (SHEAR, 50, 65, 0.75 * 39, 39 / 2),
    ],
)
def test_a_cjp_is_as_strong_as_the_thinner_part(u, load, fy, fu, lrfd, asd):
    parts = [u.part(0.5, "tee", fy, fu), u.part(1, "face", fy=55, fu=70)]
    for code, stress in ((LRFD, lrfd), (ASD, asd)):
        for weld in (Cjp(), Cjp(u.inch / 2)):
            result = wd.check(line(u, weld), load, **code, parts=parts)
            assert result.available == pytest.approx(5 * stress * u.kip)
            assert result.utilization == pytest.approx(1 / (5 * stress * u.kip))


@pytest.mark.parametrize(("own", "tee", "face"), [(1, 0.5, 1), (0.5, 1, 1), (1, 1, 0.5)])
def test_a_cjps_own_thickness_never_makes_a_part_thicker(own, tee, face):
    parts = [US.part(tee, "tee"), US.part(face, "face")]
    result = wd.check(line(US, Cjp(own)), PULL, **LRFD, parts=parts)
    assert result.available == pytest.approx(0.9 * 50 * 0.5 * 10)
    assert result.analysis.group.throats == pytest.approx([0.5])
    assert result.limit_state("part 1 tension yield").terms["t"] == min(own, tee)


@pytest.mark.parametrize(
    "group",
    [
        G.vertical_pair(10, 0.5, Cjp(), **US.filler()),
        G.vertical_pair(1, 0.5, Cjp(), **US.filler()),
        G.vertical_pair(10, 0.75, Cjp(), **US.filler()),
        G.box(10, 0.5, Cjp(), **US.filler()),
        G([wd.Arc((0, 0), r, 0, 360, Cjp()) for r in (4, 4.5)], **US.filler()),
    ],
)
def test_a_cjp_that_is_drawn_on_each_face_is_refused(group):
    with pytest.raises(wd.InputError, match="draw one, along the middle"):
        wd.check(group, PULL, **LRFD, parts=US.part(0.5, "tee"))


@pytest.mark.parametrize(
    ("group", "length", "planes"),
    [
        (G.line(10, Cjp(), **US.filler()), 10, 2),
        (G.box(6, 6, Cjp(), **US.filler()), 24, 1),
        (G.circle(6, Cjp(), **US.filler()), 6 * math.pi, 1),
    ],
)
def test_a_support_is_sheared_on_both_sides_of_a_plate_but_only_outside_a_tube(
    group, length, planes
):
    parts = [US.part(0.25, "tee", fillets=1), US.part(0.25, "face")]
    result = wd.check(group, L(fz=100), **LRFD, parts=parts)
    assert result.limit_state("part 2 shear yield").demand == pytest.approx(100 / length / planes)


def test_and_so_it_is_outside_a_grooved_member():
    pipe = G.around(wd.profiles.round_tube(6.25, 0.25, units="kip-in"), Pjp(0.2), fexx=70)
    result = wd.check(pipe, L(fz=100), **LRFD, parts=[US.part(), US.part(0.25, "face")])
    assert result.limit_state("part 2 shear yield").demand == pytest.approx(100 / (6 * math.pi))


@in_each_system
def test_a_cjp_combines_shear_and_tension_by_the_manuals_equation(u):
    load = L(fy=90 * u.kip, fz=150 * u.kip)
    ratio = wd.check(line(u, Cjp()), load, **LRFD, parts=u.part(0.5, "tee")).utilization
    sums = [
        (150 / p / ratio) ** 2 + (90 / v / ratio) ** 4 for p, v in ((225, 150), (243.75, 146.25))
    ]
    assert max(sums) == pytest.approx(1)


@in_each_system
@pytest.mark.parametrize(
    ("ksi", "load", "passes"),
    [(80, PULL, True), (70, PULL, False), (70, PUSH, True), (60, PUSH, False), (60, SHEAR, True)],
)
def test_a_cjps_filler_must_match_or_in_compression_be_one_level_under(u, ksi, load, passes):
    a913_65 = u.part(0.5, "tee", fy=65, fu=80)
    result = wd.check(line(u, Cjp(), ksi), load * (10 * u.kip), **LRFD, parts=a913_65)
    assert result.passed == passes
    assert passes or result.governing == "matching weld metal"
    assert ("matching weld metal" in result.not_checked) == (passes and ksi < 80)


@in_each_system
def test_an_under_matched_cjp_in_shear_takes_its_fillers_strength(u):
    weld, part = line(u, Cjp(), 60), u.part(0.5, "tee", fy=65, fu=80)
    found = [wd.check(weld, SHEAR, **code, parts=part).available / u.kip for code in (LRFD, ASD)]
    assert found == pytest.approx([0.8 * 36 * 5, 36 * 5 / 1.88])


@pytest.mark.parametrize(("thickness", "matches"), [(0.75, True), (0.875, False)])
def test_e60_matches_a36_up_to_three_quarters_of_an_inch(thickness, matches):
    a36 = US.part(thickness, "tee", fy=36, fu=58)
    assert wd.check(line(US, Cjp(), 60), PULL, **LRFD, parts=a36).passed == matches


@pytest.mark.parametrize(
    ("weld", "parts", "why"),
    [
        (Cjp(), US.part(), "needs a thickness"),
        (Cjp(), [US.part(joint="tee"), US.part(1, "face")], "the part that ends at it"),
        (Cjp(0.5), (), "must have a yield stress and a tensile strength"),
        (Pjp(depth=0.125), (), "too shallow"),
        (Flare(0.5, underfill=0.2), (), "too underfilled"),
        (Pjp(-0.25), (), r"leg\.throat is -0\.25"),
        (Pjp(), (), "size"),
    ],
)
def test_a_groove_that_has_no_strength_says_why(weld, parts, why):
    with pytest.raises(wd.InputError, match=why):
        wd.check(line(US, weld), SHEAR, **LRFD, parts=parts)


@pytest.mark.parametrize(
    ("weld", "is_second_hand"),
    [(Pjp(0.25), False), (Pjp(depth=0.5), True), (Flare(0.5), True)],
)
def test_a_throat_from_a_table_is_said_to_be_second_hand(weld, is_second_hand):
    result = wd.check(line(US, weld), SHEAR, **LRFD)
    assert result.second_hand == ("weld metal",) * is_second_hand
    assert ("second-hand" in result.limit_state("weld metal").note) == is_second_hand


@pytest.mark.parametrize(("u", "shop"), [(US, 0.375), (SI, 9)])
def test_size_finds_a_throat(u, shop):
    sized = wd.size(line(u, Pjp()), L(fy=100 * u.kip), **LRFD)
    assert (sized.required_throat, sized.throat) == pytest.approx((100 / 315 * u.inch, shop))
    assert sized.group.throats == pytest.approx([shop])
    on_steel = wd.size(line(u, Pjp()), L(fy=100 * u.kip), **LRFD, parts=u.part(1, "tee"))
    assert on_steel.required_throat == pytest.approx(100 / 292.5 * u.inch)
    assert on_steel.governing == "base metal at throats"
    light = wd.size(line(u, Pjp()), L(fy=u.kip), **LRFD, parts=u.part(1, "tee"))
    assert (light.throat, light.governing) == ({US: 5 / 16, SI: 8}[u], "least throat")


def test_a_flare_is_sized_only_up_to_what_its_groove_gives():
    sized = wd.size(line(US, Flare(1.0)), L(fy=[70, 110]), **LRFD, errors="mask")
    assert sized.throat == pytest.approx([0.25, math.nan], nan_ok=True)
    assert sized.status[1] == wd.Status.NOTHING_PASSES
    assert f"weld metal is {110 / (315 * 5 / 16):.4f}" in sized.message[1]


def test_a_cjp_has_nothing_to_size():
    with pytest.raises(wd.InputError, match="no weld to size: CJPs"):
        wd.size(line(US, Cjp()), SHEAR, **LRFD, parts=US.part(0.5, "tee"))
