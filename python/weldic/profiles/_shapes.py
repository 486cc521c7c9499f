"""Sections from their dimensions. Any number may be an array."""

from __future__ import annotations

from numpy.typing import ArrayLike

from weldic._base.arrays import as_floats
from weldic._base.units import UnitsName, unit_system
from weldic._model.profile import DIMENSIONS, Profile, ProfileKind, make_profile


def i_shape(
    depth: ArrayLike,
    width: ArrayLike,
    flange_thickness: ArrayLike,
    web_thickness: ArrayLike,
    root_radius: ArrayLike = 0.0,
    *,
    units: UnitsName,
) -> Profile:
    """An I shape with equal flanges, and its web along y. Any number may be an array.

    Args:
        depth: Over both flanges (in or mm).
        width: That of each flange (in or mm).
        flange_thickness: That of each flange (in or mm).
        web_thickness: That of the web (in or mm).
        root_radius: Between the web and the flanges (in or mm). The welds keep clear of it. A
            welded section has none.
        units: "kip-in", "kN-mm" or "N-mm".

    Returns:
        The `Profile`, for `WeldGroup.around`.

    Raises:
        InputError: A size is not allowed, or the thicknesses and the root radius leave no room for
            a weld on each face.

    Examples:
        >>> import weldic as wd
        >>> ipe_300 = wd.profiles.i_shape(300, 150, 10.7, 7.1, root_radius=15, units="kN-mm")
        >>> round(wd.WeldGroup.around(ipe_300, leg=6, fexx="E49").length)  # mm of weld
        1023
    """
    return _made("i_shape", units, depth, width, flange_thickness, web_thickness, root_radius)


def channel(
    depth: ArrayLike,
    width: ArrayLike,
    flange_thickness: ArrayLike,
    web_thickness: ArrayLike,
    root_radius: ArrayLike = 0.0,
    *,
    units: UnitsName,
) -> Profile:
    """A channel whose flanges point to +x. Any number may be an array.

    Args:
        depth: Over both flanges (in or mm).
        width: From the back of the web to the flanges' toes (in or mm).
        flange_thickness: That of each flange (in or mm).
        web_thickness: That of the web (in or mm).
        root_radius: Between the web and the flanges (in or mm). The welds keep clear of it.
        units: "kip-in", "kN-mm" or "N-mm".

    Returns:
        The `Profile`, for `WeldGroup.around`.

    Raises:
        InputError: A size is not allowed, or the thicknesses and the root radius leave no room for
            a weld on each face.

    Examples:
        >>> import weldic as wd
        >>> upe_200 = wd.profiles.channel(200, 80, 11, 6, root_radius=13, units="kN-mm")
        >>> round(wd.WeldGroup.around(upe_200, leg=6, fexx="E49").length)  # mm of weld
        634
    """
    return _made("channel", units, depth, width, flange_thickness, web_thickness, root_radius)


def tee(
    depth: ArrayLike,
    width: ArrayLike,
    flange_thickness: ArrayLike,
    web_thickness: ArrayLike,
    root_radius: ArrayLike = 0.0,
    *,
    units: UnitsName,
) -> Profile:
    """A tee with its flange at the top. Its stem is its web. Any number may be an array.

    Args:
        depth: From the top of the flange to the tip of the stem (in or mm).
        width: That of the flange (in or mm).
        flange_thickness: That of the flange (in or mm).
        web_thickness: That of the stem (in or mm).
        root_radius: Between the stem and the flange (in or mm). The welds keep clear of it.
        units: "kip-in", "kN-mm" or "N-mm".

    Returns:
        The `Profile`, for `WeldGroup.around`.

    Raises:
        InputError: A size is not allowed, or the thicknesses and the root radius leave no room for
            a weld on each face.

    Examples:
        >>> import weldic as wd
        >>> tee = wd.profiles.tee(150, 120, 12, 8, units="kN-mm")
        >>> round(wd.WeldGroup.around(tee, leg=6, fexx="E49").length)  # mm of weld
        508
    """
    return _made("tee", units, depth, width, flange_thickness, web_thickness, root_radius)


def angle(
    depth: ArrayLike,
    width: ArrayLike,
    thickness: ArrayLike,
    root_radius: ArrayLike = 0.0,
    *,
    units: UnitsName,
) -> Profile:
    """An angle with its heel at the bottom left. Any number may be an array.

    Args:
        depth: The length of the upright leg, from the heel (in or mm).
        width: The length of the leg that points to +x, from the heel (in or mm).
        thickness: That of both legs (in or mm).
        root_radius: Between the legs (in or mm). The welds keep clear of it.
        units: "kip-in", "kN-mm" or "N-mm".

    Returns:
        The `Profile`, for `WeldGroup.around`.

    Raises:
        InputError: A size is not allowed, or the thickness and the root radius leave no room for a
            weld on each face.

    Examples:
        >>> import weldic as wd
        >>> angle = wd.profiles.angle(150, 90, 10, root_radius=12, units="kN-mm")
        >>> round(wd.WeldGroup.around(angle, leg=6, fexx="E49").length)  # mm of weld
        436
    """
    return _made("angle", units, depth, width, thickness, root_radius)


def rectangular_tube(
    depth: ArrayLike,
    width: ArrayLike,
    thickness: ArrayLike,
    corner_radius: ArrayLike | None = None,
    *,
    units: UnitsName,
) -> Profile:
    """A rectangular or square tube, by its outer sizes. Any number may be an array.

    Args:
        depth: Along y (in or mm).
        width: Along x (in or mm).
        thickness: The design thickness (in or mm), which for ASTM A500 is 0.93 of the nominal one.
        corner_radius: The outer one (in or mm). By default it is twice the thickness; a welded box
            has 0.
        units: "kip-in", "kN-mm" or "N-mm".

    Returns:
        The `Profile`, for `WeldGroup.around`.

    Raises:
        InputError: A size is not allowed, or the wall or the corners do not fit in the tube.

    Examples:
        >>> import weldic as wd
        >>> tube = wd.profiles.rectangular_tube(200, 100, 8, units="kN-mm")
        >>> tube.radius, round(wd.WeldGroup.around(tube, leg=6, fexx="E49").length)  # mm
        (16.0, 573)
    """
    if corner_radius is None:
        corner_radius = 2 * as_floats("thickness", thickness, "length", unit_system(units))
    return _made("rectangular_tube", units, depth, width, thickness, corner_radius)


def round_tube(diameter: ArrayLike, thickness: ArrayLike, *, units: UnitsName) -> Profile:
    """A round tube or a pipe. Any number may be an array.

    Args:
        diameter: The outer one (in or mm).
        thickness: The wall's design thickness (in or mm).
        units: "kip-in", "kN-mm" or "N-mm".

    Returns:
        The `Profile`, for `WeldGroup.around`.

    Raises:
        InputError: A size is not above zero, or the wall is half of the diameter or more.

    Examples:
        >>> import weldic as wd
        >>> pipe = wd.profiles.round_tube(219.1, 8, units="kN-mm")
        >>> round(wd.WeldGroup.around(pipe, leg=6, fexx="E49").length)  # mm of weld
        688
    """
    return _made("round_tube", units, diameter, thickness)


def plate(thickness: ArrayLike, depth: ArrayLike, *, units: UnitsName) -> Profile:
    """A plate that stands on its edge, with its long faces to the left and the right.

    Args:
        thickness: Along x (in or mm).
        depth: Along y (in or mm).
        units: "kip-in", "kN-mm" or "N-mm".

    Returns:
        The `Profile`, on which `WeldGroup.around` lays a fillet along each long face. It is a batch
        if either number is an array.

    Raises:
        InputError: A size is not above zero, or the units are unknown.

    Examples:
        >>> import weldic as wd
        >>> tab = wd.profiles.plate(20, 200, units="kN-mm")
        >>> wd.WeldGroup.around(tab, leg=8, fexx="E49").segments.tolist()  # x1, y1, x2, y2
        [[-10.0, -100.0, -10.0, 100.0], [10.0, -100.0, 10.0, 100.0]]
    """
    return _made("plate", units, thickness, depth)


def _made(kind: ProfileKind, units: UnitsName, *sizes: ArrayLike) -> Profile:
    return make_profile(kind, dict(zip(DIMENSIONS[kind], sizes, strict=True)), units)
