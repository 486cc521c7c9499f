"""The load factor's derivatives, against central differences and exact identities."""

import pickle

import numpy as np
import pytest

import weldic as wd

STEEL = {"fexx": 70, "units": "kip-in"}
COMPONENTS = ("fx", "fy", "fz", "mx", "my", "mz")
IN_PLANE = np.array([1, 1, 0, 0, 0, 1, 1, 1, 0])
STEP = 1e-5  # of each input's typical size

both_laws = pytest.mark.parametrize("law", ["lesik-kennedy", "butler-kulak"])
both_spaces = pytest.mark.parametrize("spatial", [False, True], ids=["three", "six"])


def differences(load_factor, inputs, sizes):
    """Central differences by each column of `inputs`, and which of them straddle a kink."""
    steps = np.diag(STEP * sizes)
    ahead, behind = (load_factor(inputs[:, None] + sign * steps) for sign in (1, -1))
    bend = np.abs(ahead - 2 * load_factor(inputs)[:, None] + behind)
    kinked = bend > 1e-3 * np.abs(ahead - behind).max(axis=-1, keepdims=True)
    return (ahead - behind) / (2 * STEP * sizes), kinked


def assert_close(exact, differenced, sizes, compared=True):
    """Within 1e-4 of the row's largest derivative, with each input at its typical size."""
    largest = np.abs(differenced * sizes).max(axis=-1, keepdims=True)
    error = np.where(compared, np.abs(exact - differenced) * sizes / largest, 0)
    assert error.max() < 1e-4, np.unravel_index(error.argmax(), error.shape)


def load_from(numbers, place="offset"):
    numbers = np.moveaxis(numbers, -1, 0)
    return wd.Load(**dict(zip(COMPONENTS, numbers, strict=False)), **{place: tuple(numbers[6:])})


LOAD_SIZES = np.array([10, 10, 10, 50, 50, 50, 5, 5, 5])


def random_loads(rng, rows, spatial):
    return rng.normal(size=(rows, 9)) * LOAD_SIZES * (1 if spatial else IN_PLANE)


@both_laws
@both_spaces
@pytest.mark.parametrize("place", ["at", "offset"])
@pytest.mark.parametrize(("lines", "arcs"), [(3, 0), (0, 1), (2, 2)])
def test_every_derivative_matches_central_differences(law, spatial, place, lines, arcs):
    rng, rows = np.random.default_rng([lines, arcs, spatial]), 6
    low = [-5, -5, -5, -5, 0.2] * lines + [-4, -4, 1, -180, -330, 0.2] * arcs
    high = [5, 5, 5, 5, 0.5] * lines + [4, 4, 5, 180, 330, 0.5] * arcs
    inputs = np.hstack([rng.uniform(low, high, (rows, len(low))), random_loads(rng, rows, spatial)])
    sizes = np.r_[[5, 5, 5, 5, 0.3] * lines, [5, 5, 5, 60, 60, 0.3] * arcs, LOAD_SIZES]

    def solve(numbers, **options):
        n = iter(np.moveaxis(numbers, -1, 0))
        welds = [wd.Line((next(n), next(n)), (next(n), next(n)), next(n)) for _ in range(lines)]
        welds += [wd.Arc((next(n), next(n)), *(next(n) for _ in range(4))) for _ in range(arcs)]
        load = load_from(numbers[..., -9:], place)
        return wd.solve(wd.WeldGroup(welds, **STEEL), load, law=law, tolerance=1e-8, **options)

    g = solve(inputs, gradient=True).gradient
    by_line = np.dstack([g.segments, g.legs]).reshape(rows, -1)
    by_arc = np.dstack([g.arcs, g.arc_legs]).reshape(rows, -1)
    differenced, kinked = differences(lambda x: solve(x).load_factor, inputs, sizes)
    assert kinked.mean() < 0.05
    assert_close(np.hstack([by_line, by_arc, g.load, g.point]), differenced, sizes, ~kinked)


PRESETS = [
    ("line", ["depth"], {}),
    ("circle", ["diameter"], {}),
    *((n, ["depth", "width"], {}) for n in ("vertical_pair", "horizontal_pair", "channel")),
    *((n, ["depth", "width"], {}) for n in ("box", "tee", "i_shape")),
    *(
        ("angle", ["depth", "width"], {"corner": f"{end}-{side}"})
        for end in ("top", "bottom")
        for side in ("left", "right")
    ),
]


@both_laws
@both_spaces
@pytest.mark.parametrize("place", ["at", "offset"])
@pytest.mark.parametrize(("name", "dimensions", "options"), PRESETS)
def test_a_presets_dimensions_match_central_differences(
    law, spatial, place, name, dimensions, options
):
    rng = np.random.default_rng(len(name))
    # The last four are symmetric on most presets: two elements tie, and some slide along
    # their own axes.
    symmetric = np.zeros((4, 9))
    symmetric[0, [1, 8 if spatial else 6]] = -10, 7
    symmetric[1, 3 if spatial else 5] = 50
    symmetric[2, 2 if spatial else 1] = 10
    symmetric[3, [0, 8 if spatial else 7]] = 10, 4
    loads = np.vstack([random_loads(rng, 4, spatial), symmetric])
    if name == "line" and spatial:
        loads[:, [0, 4, 6]] = 0  # nothing may twist it about its own axis
        loads[-1, 1] = 10
    sizes = np.array([8.0] * len(dimensions) + [0.3])
    inputs = rng.uniform(0.5, 1.5, (len(loads), len(sizes))) * sizes

    def solve(numbers, **more):
        group = getattr(wd.WeldGroup, name)(*np.moveaxis(numbers, -1, 0), **STEEL, **options)
        load = load_from(loads if numbers.ndim == 2 else loads[:, None], place)
        return wd.solve(group, load, law=law, tolerance=1e-8, **more)

    gradient = solve(inputs, gradient=True).gradient
    assert list(gradient.dimensions) == dimensions
    differenced, _ = differences(lambda x: solve(x).load_factor, inputs, sizes)
    exact = np.column_stack([*gradient.dimensions.values(), gradient.leg])
    assert_close(exact, differenced, sizes)


@both_laws
@both_spaces
@pytest.mark.parametrize("units", ["kip-in", "kN-mm"])
def test_the_default_tolerance_gives_nearly_the_same_derivatives(law, spatial, units):
    rng = np.random.default_rng(5)
    inch = 25.4 if units == "kN-mm" else 1
    depth, width = rng.uniform(3, 12, (2, 300)) * inch
    group = wd.WeldGroup.channel(depth, width, 0.3 * inch, fexx="E70", units=units)
    load = load_from(random_loads(rng, 300, spatial) * np.r_[1, 1, 1, [inch] * 6])
    quick, exact = (
        wd.solve(group, load, law=law, tolerance=tolerance, gradient=True).gradient.segments
        for tolerance in (1e-4, 1e-8)
    )
    error = np.abs(quick - exact).max(axis=(1, 2)) / np.abs(exact).max(axis=(1, 2))
    assert np.quantile(error, 0.9) < 1e-2


@both_spaces
@pytest.mark.parametrize("units", ["kip-in", "N-mm", "kN-mm"])
def test_the_derivatives_obey_the_scaling_laws(spatial, units):
    rng = np.random.default_rng(7)
    segments, legs = rng.uniform(-5, 5, (40, 4, 4)), rng.uniform(0.2, 0.5, (40, 4))
    loads = random_loads(rng, 40, spatial)
    group = wd.WeldGroup.from_segments(segments, legs, fexx="E70", units=units)
    result = wd.solve(group, load_from(loads, "at"), tolerance=1e-8, gradient=True)
    g, factor = result.gradient, result.load_factor
    # Euler's theorem: the load factor has degree 1 in the legs, -1 in the load, and 1 in length.
    assert (g.legs * legs).sum(-1) == pytest.approx(factor, rel=1e-5)
    assert (g.load * loads[:, :6]).sum(-1) == pytest.approx(-factor, rel=1e-5)
    by_load = (np.hstack([g.load, g.point]) * loads)[:, 3:].sum(-1)
    assert (g.segments * segments).sum((1, 2)) + by_load == pytest.approx(factor, rel=1e-4)
    # Moving the welds and the load together changes nothing.
    together = g.segments.reshape(40, -1, 2).sum(1) + g.point[:, :2]
    assert np.abs(together / factor[:, None]).max() < 1e-5


@both_laws
def test_where_two_elements_tie_the_gradient_is_that_of_one_side(law):
    channel = wd.WeldGroup.channel(10, 5, 3 / 8, **STEEL).segments

    def solve(bottom_flange, **options):
        segments = channel.copy()
        segments[1, 2] = bottom_flange
        group = wd.WeldGroup.from_segments(segments, 3 / 8, **STEEL)
        return wd.solve(group, wd.Load(fy=-60, at=(10, 5)), law=law, tolerance=1e-10, **options)

    here = solve(5, gradient=True)
    sides = [(solve(5 + h).load_factor - here.load_factor) / h for h in (1e-6, -1e-6)]
    assert abs(sides[0] / sides[1] - 1) > 0.01
    assert min(abs(here.gradient.segments[1, 2] / side - 1) for side in sides) < 1e-3


def test_a_dimension_has_one_derivative_though_a_symmetric_tee_sits_on_a_kink():
    rng = np.random.default_rng(1)
    inputs, arm = rng.uniform(4, 12, (20, 2)), rng.uniform(0, 10, (20, 1))

    def solve(numbers, **options):
        group = wd.WeldGroup.tee(*numbers.reshape(20, -1, 2).transpose(2, 0, 1), 0.25, **STEEL)
        return wd.solve(group, wd.Load(fx=10, offset=(0, arm)), tolerance=1e-8, **options)

    exact = np.hstack(list(solve(inputs, gradient=True).gradient.dimensions.values()))
    sizes = np.array([8.0, 8.0])
    differenced, _ = differences(lambda x: solve(x).load_factor.squeeze(), inputs, sizes)
    assert_close(exact, differenced, sizes)


def test_asking_for_the_gradient_does_not_change_the_answer():
    rng = np.random.default_rng(8)
    group = wd.WeldGroup.channel(*rng.uniform(3, 12, (2, 200)), 0.3, **STEEL)
    load = load_from(random_loads(rng, 200, False))
    plain, full = wd.solve(group, load), wd.solve(group, load, gradient=True)
    assert plain.gradient is None
    assert np.array_equal(plain.load_factor, full.load_factor)
    alone = wd.solve(group[17], load[17], gradient=True).gradient
    for row in (full[17].gradient, pickle.loads(pickle.dumps(full.gradient))[17]):
        assert np.array_equal(row.segments, alone.segments)
        assert row.to_dict() == alone.to_dict()


def test_padding_has_zero_derivatives_and_leaves_the_others_alone():
    welds = np.array([[0, 0, 0, 10], [3, 3, 3, 3], [0, 0, 5, 0]])
    padded, bare = (
        wd.solve(
            wd.WeldGroup.from_segments(segments, 0.25, **STEEL),
            wd.Load(fy=-10, offset=(6, 0)),
            gradient=True,
        ).gradient
        for segments in (welds, welds[::2])
    )
    assert not padded.segments[1].any()
    assert padded.legs[1] == 0
    assert np.array_equal(padded.segments[::2], bare.segments)


def test_failed_rows_zero_loads_and_vanished_welds_have_no_derivatives():
    group = wd.WeldGroup.channel([10, -1, 10, 10], [5, 5, 5, 0], 0.25, **STEEL)
    load = wd.Load(fy=[-10, -10, 0, -10], offset=(6, 0))
    gradient = wd.solve(group, load, gradient=True, errors="mask").gradient
    for values in (gradient.leg, gradient.load[:, 1], gradient.dimensions["depth"]):
        assert np.isnan(values).tolist() == [False, True, True, False]
    assert np.isnan(gradient.dimensions["width"]).tolist() == [False, True, True, True]
