"""The plots: what they draw is read back from the axes."""

import io
import runpy
import subprocess
import sys
from pathlib import Path

import matplotlib
import numpy as np
import pytest
from matplotlib.figure import Figure

import weldic as wd
from weldic import bearing, curves, plot
from weldic.plot._joint import bearing_stress
from weldic.plot._stations import forces_at, spread
from weldic.welds import Cjp, Pjp

ROOT = Path(__file__).parents[2]
STEEL = {"fexx": 70, "units": "kip-in"}
CHANNEL = wd.WeldGroup.channel(10, 5, 3 / 8, **STEEL)
LOAD = wd.Load(fy=-60, offset=(8.75, 0))
FLANGES = {"flange_width": 6, "flange_thickness": 0.5, "yield_stress": 36, **STEEL}


@pytest.fixture
def ax():
    return Figure().subplots()


def entries(ax):
    return "|".join(text.get_text() for text in ax.get_legend().get_texts())


def points_of(ax, label):
    return next(line for line in ax.lines if line.get_label().startswith(label)).get_xydata()


def quivers(ax):
    return [artist for artist in ax.collections if hasattr(artist, "U")]


def svg(ax):
    with matplotlib.rc_context({"svg.fonttype": "none"}):
        ax.figure.savefig(text := io.StringIO(), format="svg")
    return text.getvalue()


def test_a_solved_group_shows_its_load_centre_forces_and_critical_point(ax):
    result = wd.solve(CHANNEL, LOAD)
    assert plot.group(result, ax=ax) is ax
    assert np.array_equal(np.reshape(ax.collections[0].get_segments(), (3, 4)), CHANNEL.segments)
    assert tuple(points_of(ax, "Centre ")[0]) == result.centre
    assert tuple(points_of(ax, "Critical")[0]) == result.critical_point
    load, forces = quivers(ax)
    assert (*(load.X + load.U), *(load.Y + load.V)) == pytest.approx((10, 5))
    assert load.V < 0
    # Each force is square to the radius from the centre, and turns the way that the load does.
    x, y = forces.X - result.centre[0], forces.Y - result.centre[1]
    assert x * forces.U + y * forces.V == pytest.approx(0, abs=1e-9)
    assert (x * forces.V - y * forces.U < 0).all()
    assert "fy = −60 kip" in entries(ax)
    assert (ax.get_xlabel(), ax.get_aspect()) == ("x (in)", 1)


@pytest.mark.parametrize("analyse", [wd.solve, wd.elastic])
def test_the_forces_drawn_add_up_to_the_load(analyse):
    welds = [wd.Line((0, 0), (0, 200), 6), wd.Line((1, 1), (1, 1), 6)]
    group = wd.WeldGroup([*welds, wd.Arc((99, 99), 90, 90, -200, 9)], fexx="E49", units="kN-mm")
    result = analyse(group, wd.Load(fx=20, fy=-90, fz=30, at=(300, 50, 40)))
    stations = spread(group, 20_000)
    total = forces_at(result, stations).mean(axis=0) * group.length
    expected = np.array([20, -90, 30]) * getattr(result, "load_factor", 1)
    assert total == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize(
    ("subject", "shown", "absent"),
    [
        (lambda: CHANNEL, "Centroid (1.25, 5)", "Load"),
        (lambda: wd.solve(CHANNEL, wd.Load()), "Weld, 0.375 in", "Critical"),
        (lambda: wd.solve(CHANNEL, wd.Load(fx=5)), "Centre at infinity", "off the"),
        (lambda: wd.solve(CHANNEL, wd.Load(fy=5)), "off the drawing", "infinity"),
        (lambda: wd.solve(CHANNEL, wd.Load(fy=5, at=(900, 0))), "drawn nearer", "off the"),
        (lambda: wd.solve(CHANNEL, wd.Load(mz=-50)), "mz = −50 kip·in", "fy"),
        (lambda: wd.solve(CHANNEL, wd.Load(fz=5)), "Pull along z", "Push"),
        (lambda: wd.solve(CHANNEL, wd.Load(mx=5, my=3)), "Push along z", "Centre "),
        (lambda: wd.elastic(CHANNEL, LOAD), "throat stress 39.93 ksi", "Centre "),
        (lambda: wd.check(CHANNEL, LOAD, code="aisc360-22-lrfd"), "nominal", "under the load"),
        (lambda: wd.check(CHANNEL, LOAD, code="csa-s16-14", method="elastic"), "under", "nom"),
    ],
)
def test_the_legend_says_what_is_and_is_not_drawn(ax, subject, shown, absent):
    plot.group(subject(), ax=ax)
    assert shown in entries(ax)
    assert absent not in entries(ax)
    assert np.ptp(ax.get_xlim()) < 60


def test_a_group_can_be_drawn_with_a_load_or_without_forces():
    with_load, bare = Figure().subplots(2)
    plot.group(CHANNEL, LOAD, ax=with_load)
    plot.group(wd.solve(CHANNEL, LOAD), ax=bare, forces=False)
    assert len(quivers(with_load)) == len(quivers(bare)) == 1


def test_a_group_of_many_short_welds_gets_few_arrows(ax):
    x = np.linspace(0, 10, 501)
    ends = np.column_stack([x[:-1], np.sin(x[:-1]), x[1:], np.sin(x[1:])])
    plot.group(wd.solve(wd.WeldGroup.from_segments(ends, 0.25, **STEEL), LOAD), ax=ax)
    assert 20 < quivers(ax)[1].N < 50


@pytest.mark.parametrize("block", ["triangular", "parabolic", "rectangular"])
@pytest.mark.parametrize(
    "joint",
    [
        bearing.plate(8, 0.75, 0.25, yield_stress=36, **STEEL),
        bearing.tee(8, 0.35, 0.3, flange_yield_stress=50, **FLANGES),
        bearing.i_shape(8, 0.35, 0.1, compression_width=20, **FLANGES),
    ],
    ids=["plate", "tee", "axis in the flange"],
)
def test_the_stress_block_drawn_is_the_one_that_balances_the_load(ax, joint, block):
    result = bearing.solve(joint, 12, block=block, tolerance=1e-7)
    heights, stresses = bearing_stress(result)
    middles, base = (heights[1:] + heights[:-1]) / 2, joint.flange_thickness or 0
    widths = np.where(middles < base, joint.compression_width or 0, joint.thickness)
    forces = widths * np.diff(heights) * (stresses[1:] + stresses[:-1]) / 2
    assert forces.sum() == pytest.approx(result.bearing_force, rel=1e-3)
    welds = result.element_forces()
    couple = (welds.tension * welds.length) @ welds.height - forces @ middles
    assert couple == pytest.approx(12 * result.capacity, rel=2e-3)

    assert plot.joint(result, ax=ax) is ax
    assert ax.collections[-1].get_paths()[0].vertices[:, 1].max() == result.neutral_axis
    assert tuple(points_of(ax, "Centre")[0]) == (-result.centre, result.neutral_axis)
    arrows = quivers(ax)[1]
    assert np.array_equal(arrows.U > 0, result.neutral_axis < arrows.Y)


def test_a_joint_with_no_eccentricity_has_no_stress_block(ax):
    plot.joint(bearing.solve(bearing.plate(8, 0.75, 0.25, yield_stress=36, **STEEL), 0), ax=ax)
    assert "Centre at infinity" in entries(ax)
    assert "Bearing" not in entries(ax)


def test_element_curves_end_at_butler_and_kulaks_values(ax):
    plot.element_curves(0.25, fexx=60, units="kip-in", law="butler-kulak", angles=[0, 90], ax=ax)
    ends = np.array([line.get_xydata()[-1] for line in ax.lines])
    assert ends == pytest.approx(np.array([[0.105, 10.87], [0.0265, 15.7]]), rel=0.01)
    assert entries(ax) == "θ = 0°|θ = 90°"


@pytest.mark.parametrize(("kind", "along"), [(None, "displacement"), ("moment", "rotation")])
def test_a_response_shows_its_curve_peak_and_fracture(ax, kind, along):
    group = wd.WeldGroup.line(10, 0.25, **STEEL)
    result = curves.response(group, wd.Load.inclined(1, 15, 0.1))
    plot.response(result, kind=kind, ax=ax)
    states = (result.curve, result.peak, result.fracture)
    for line, state in zip(ax.lines, states, strict=False):
        expected = np.column_stack([getattr(state, along), getattr(state, kind or "force")])
        assert np.array_equal(line.get_xydata(), expected)
    assert ax.get_xlabel().startswith(along)
    assert ax.get_xlim()[0] == ax.get_ylim()[0] == 0


def test_diagrams_overlay_and_the_scales_grow_to_hold_them(ax):
    for leg in (0.25, 0.5):
        diagram = curves.shear_moment(wd.WeldGroup.channel(10, 5, leg, **STEEL), points=9)
        plot.interaction(diagram, ax=ax, label=f"{leg} in")
    assert np.array_equal(ax.lines[1].get_xydata().T, [diagram.moment, diagram.shear])
    assert ax.get_ylim()[1] > diagram.shear.max()
    assert entries(ax) == "0.25 in|0.5 in"


def test_on_polar_axes_a_strength_points_the_way_of_its_force():
    ax = Figure().add_subplot(projection="polar")
    plot.interaction(curves.load_direction(CHANNEL, points=[90, 0]), ax=ax)
    down, right = ax.transData.transform(ax.lines[0].get_xydata()) - ax.transData.transform((0, 0))
    assert down / np.hypot(*down) == pytest.approx([0, -1])
    assert right / np.hypot(*right) == pytest.approx([1, 0])


def test_curves_in_other_units_are_not_laid_over_each_other(ax):
    plot.element_curves(0.25, **STEEL, ax=ax)
    with pytest.raises(wd.InputError, match=r"already shows force \(kip/in\)"):
        plot.element_curves(6, fexx="E49", units="N-mm", ax=ax)
    ax.clear()
    assert plot.element_curves(6, fexx="E49", units="N-mm", ax=ax).get_ylabel() == "force (N/mm)"


@pytest.mark.parametrize("text", ["$5 to $6", r"$\frac{$", "_B1 ^ 50%", r"C:\$a$"])
def test_the_users_text_is_shown_as_written(ax, text):
    plot.interaction(curves.shear_moment(CHANNEL, points=3), ax=ax, title=text, label=text)
    ax.legend()
    assert svg(ax).count(f"{text}</text>") == 2


@pytest.mark.parametrize(
    ("draw", "message"),
    [
        (lambda: plot.group("channel"), "must be a WeldGroup"),
        (lambda: plot.group(CHANNEL[None, None]), r"such as subject\[0, 0\]"),
        (lambda: plot.group(CHANNEL, wd.Load(fy=[1, 2])), r"load has shape \(2,\)"),
        (lambda: plot.group(wd.solve(CHANNEL, LOAD), LOAD), "leave it out"),
        (lambda: plot.group(wd.WeldGroup.line([-1], 1, **STEEL)[0]), "depth"),
        (lambda: plot.group(wd.solve(CHANNEL, wd.Load(fy=[np.nan]), errors="mask")[0]), "fy"),
        (lambda: plot.group(CHANNEL, ax=Figure().subplots(2)), "one Matplotlib Axes"),
        (lambda: plot.joint(wd.solve(CHANNEL, LOAD)), "bearing.solve"),
        (lambda: plot.response(curves.response(CHANNEL, wd.Load(mz=1)), kind="force"), "no force"),
        (lambda: plot.response(curves.response(CHANNEL, wd.Load())), "the load has no"),
        (lambda: plot.response(curves.response(CHANNEL, LOAD), kind="shear"), "'moment'"),
        (lambda: plot.interaction(wd.solve(CHANNEL, LOAD)), "shear_moment"),
        (lambda: plot.element_curves([0.25, 0.5], **STEEL), "one weld"),
        (lambda: plot.element_curves(0.25, **STEEL, angles=[120]), "0 to 90"),
    ],
)
def test_what_cannot_be_drawn_is_refused(draw, message):
    with pytest.raises(wd.InputError, match=message):
        draw()


def test_without_matplotlib_help_works_and_a_plot_gives_the_install_command():
    code = (
        "import inspect, sys; sys.modules['matplotlib'] = None; import weldic as wd;"
        "inspect.getmembers(wd.plot); wd.plot.element_curves(0.25, fexx=70, units='kip-in')"
    )
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=False)
    assert 'pip install ".[plot]"' in done.stderr


def test_the_script_draws_every_picture_of_the_docs(tmp_path):
    runpy.run_path(str(ROOT / "scripts" / "draw_pictures.py"))["main"](tmp_path)
    sizes = {path.name: path.stat().st_size for path in tmp_path.iterdir()}
    stored = {path.name for path in (ROOT / "docs" / "images").iterdir()}
    assert sizes.keys() == stored - {"members.png", "report.png"}  # These are of web pages.
    assert all(5_000 < size < 50_000 for size in sizes.values())


def test_a_group_of_several_kinds_is_drawn_with_each_named(ax):
    welds = [
        wd.Line((0, 0), (0, 10), 0.25),
        wd.Line((6, 0), (6, 10), weld=Pjp(0.25)),
        wd.Arc((3, 10), 3, 0, 180, weld=Cjp()),
        wd.Plug((3, 7), 1),
        wd.Slot((3, 0), (3, 4), 1),
    ]
    part = wd.Part(0.5, yield_stress=50, tensile_strength=65, joint="edge")
    result = wd.check(wd.WeldGroup(welds, **STEEL), LOAD, code="aisc360-22-lrfd", parts=part)
    plot.group(result, ax=ax)
    assert all(kind in entries(ax) for kind in ("PJP", "CJP", "Plug", "Slot"))
