"""Seeded random connections, weighted towards the ones that solvers get wrong."""

import numpy as np

import weldic as wd

SEGMENTS = 3


def _log_uniform(rng, low, high, count):
    return 10 ** rng.uniform(np.log10(low), np.log10(high), count)


def _pick(rng, *options):
    """For each row, one of the options, with equal chances."""
    options = np.stack(np.broadcast_arrays(*options))
    return options[rng.integers(len(options), size=options.shape[1]), np.arange(options.shape[1])]


def _shapes(rng, count):
    """Groups of unit depth, as [count, SEGMENTS, 4]."""

    def lines(*ends):
        rows = [np.stack(np.broadcast_arrays(np.zeros(count), *end)[1:], -1) for end in ends]
        return np.stack(rows + [np.zeros((count, 4))] * (SEGMENTS - len(rows)), axis=1)

    web = (0, 0, 0, 1)
    width, gap = _log_uniform(rng, 0.05, 5, count), _log_uniform(rng, 0.02, 20, count)
    tiny = _log_uniform(rng, 1e-5, 0.05, count)
    low, high = rng.uniform(-0.5, 0.4, count), rng.uniform(0.6, 1.5, count)
    return _pick(
        rng,
        lines(web),
        lines(web, (gap, 0, gap, 1)),
        lines(web, (gap, low, gap, high)),
        lines(web, (gap * width / 5, low, gap * width / 5, high), (gap, 0, gap, 1)),
        lines(web, (0, 0, tiny, 0)),
        lines(web, (0, 0, tiny, 0), (0, 1, tiny, 1)),
        lines(web, (0, 0, width, 0)),
        lines(web, (0, 0, width, 0), (0, 1, width, 1)),
        rng.uniform(0, 1, (count, SEGMENTS, 4)),
    )


def _eccentricities(rng, count):
    usual = _log_uniform(rng, 0.01, 5, count)
    sizes = _pick(rng, 0.0, usual, usual, _log_uniform(rng, 1e-6, 1e6, count))
    return sizes * rng.choice([-1, 1], count)


def hard_cases(count, seed, *, spatial=False):
    """A group and a load: single lines, parallel welds, tiny returns, eccentricities from 0 to 1e6
    depths, loads along the axes, mixed legs, and groups far from the origin."""
    rng = np.random.default_rng(seed)
    depth = _log_uniform(rng, 1, 100, count)
    shapes = _shapes(rng, count) * depth[:, None, None]
    is_line = ~shapes[:, 1:].any(axis=(1, 2))
    uniform = np.repeat(rng.integers(2, 13, (count, 1)) / 16, SEGMENTS, axis=1)
    legs = _pick(rng, uniform, uniform, rng.integers(2, 13, (count, SEGMENTS)) / 16)

    # Points and directions in the plane are complex numbers, so that one product turns them.
    def turn(*others):
        axis = 1j ** rng.integers(4, size=count)
        return _pick(rng, axis, np.exp(2j * np.pi * rng.random(count)), *others)

    force = turn(np.exp(2j * np.pi * rng.random(count)))
    mz = _eccentricities(rng, count) * depth
    fz, bending = np.zeros(count), np.zeros(count, complex)
    if spatial:
        fz = _pick(rng, 0.0, rng.normal(size=count), _eccentricities(rng, count))
        mx = _eccentricities(rng, count)
        my = np.where(is_line, 0, _eccentricities(rng, count))  # a line cannot resist it
        bending = (np.where((fz == 0) & (mx == 0), 0.3, mx) + 1j * my) * depth
    force = np.where((rng.random(count) < 0.03) & (mz != 0), 0, force)

    rotation = turn()
    far = _pick(rng, 0.0, 0.0, _log_uniform(rng, 1, 1e6, count)) * turn()
    ends = (shapes[..., ::2] + 1j * shapes[..., 1::2]) * rotation[:, None, None]
    segments = np.ascontiguousarray(ends + far[:, None, None]).view(np.float64)
    force, bending = force * rotation, bending * rotation
    return (
        wd.WeldGroup.from_segments(segments, legs, fexx=70, units="kip-in"),
        wd.Load(fx=force.real, fy=force.imag, fz=fz, mx=bending.real, my=bending.imag, mz=mz),
    )


def channels(count, seed=0):
    """The benchmark workload: the range of the Manual's Table 8-8."""
    rng = np.random.default_rng(seed)
    k, a = rng.uniform(0.1, 2, count), rng.uniform(0.1, 3, count)
    return (
        wd.WeldGroup.channel(10, 10 * k, 3 / 8, fexx=70, units="kip-in"),
        wd.Load.inclined(1, rng.uniform(0, 75, count), 10 * a),
    )
