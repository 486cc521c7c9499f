"""A batch of weld groups."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import islice
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import (
    Bools,
    Floats,
    Shape,
    Values,
    common_shape,
    describe,
    plain,
    read_only,
    shape_after,
)
from weldic._base.batch import Batch, assemble, read_stack, take_rows
from weldic._base.errors import Complaint, choose, refusal
from weldic._base.faults import NON_NEGATIVE, Fault, require, screen
from weldic._base.labels import labelled_like
from weldic._base.units import Units, UnitsName, unit_system
from weldic._model import presets
from weldic._model.electrodes import electrode_strength
from weldic._model.group_arrays import MAX_WELDS, GroupArrays, check_count
from weldic._model.group_stacks import stacked_drawings, stacked_presets
from weldic._model.member_end import ChordAlong, EndArrays, stacked_ends
from weldic._model.member_welds import lay_member
from weldic._model.presets import Corner, Preset
from weldic._model.profile import Profile, lay
from weldic._model.section import Section, arc_spread, line_spread, section_of, without_area
from weldic._model.segments import read_segments
from weldic._model.typed_arrays import joined, sizes_of, with_type_by_segment, with_types
from weldic._model.typed_section import typed_section
from weldic._model.weld_kinds import NO_LEG, Weld, read_weld
from weldic._model.weld_types import PARTIAL, SPACING, Kind, is_of, resized
from weldic._model.welds import Arc, Line, Plug, Slot, stack_welds

_ONE = read_only(np.array(1.0))
_NO_ARCS = read_only(np.empty((0, 5)))
_NO_LEGS = read_only(np.empty(0))


class WeldGroup(Batch):
    """Welds in the x-y plane: one group, or an array of them.

    Build it from `Line` and `Arc` objects, with `from_segments`, `around` a steel section, or with
    a preset: `line`, `vertical_pair`, `horizontal_pair`, `channel`, `angle`, `box`, `tee`,
    `i_shape` or `circle`. A preset's `depth` runs along y and its `width` along x, and the lower
    left corner of its bounding box is the origin.

    Each line is one weld, drawn along its root: for a plate with a fillet on each face, draw both.
    Wherever a leg is asked for, any of `weldic.welds` may stand in its place. A group with no leg
    is for sizing.

    Any number may be an array, which makes a batch that can be indexed. A bad scalar is refused at
    once, and the values in an array are judged by the analysis. A group is immutable.

    Args:
        welds: Any number of `Line`, `Arc`, `Plug` and `Slot` objects from 1 to 100,000, in any
            order. Results number the arcs last.
        fexx: The weld metal's strength, from 40 to 150 ksi (276 to 1,034 MPa), or an electrode such
            as "E70" or "E49".
        units: "kip-in" (in, kips and ksi), "kN-mm" (mm, kN and MPa) or "N-mm" (mm, N and MPa).
            Loads, parts and results are in the same units, and Pint quantities are converted.

    Attributes:
        shape: That of the batch; `()` for one group.

    Raises:
        InputError: There are no welds, a number or a name is not allowed, or the arrays do not
            broadcast together.

    Examples:
        A lap plate with a round end:

        >>> import weldic as wd
        >>> welds = [
        ...     wd.Line((0, -2), (6, -2), leg=1 / 4),
        ...     wd.Line((0, 2), (6, 2), leg=1 / 4),
        ...     wd.Arc((0, 0), radius=2, start_angle=90, sweep=180, leg=5 / 16),
        ... ]
        >>> round(wd.WeldGroup(welds, fexx="E70", units="kip-in").length, 2)  # in
        18.28

        Three channels in one batch:

        >>> groups = wd.WeldGroup.channel([8, 10, 12], 5, leg=3 / 8, fexx="E70", units="kip-in")
        >>> groups.shape, groups[1].length
        ((3,), 20.0)
    """

    _arrays: GroupArrays
    _units: Units
    _preset: Preset | None
    _has_legs: bool = True  # stored only where it is false, as older pickles lack it
    _end: EndArrays | None = None  # and this only where there is one

    def __init__(
        self, welds: Iterable[Line | Arc | Plug | Slot], *, fexx: ArrayLike, units: UnitsName
    ) -> None:
        system = unit_system(units)
        listed = list(islice(welds, MAX_WELDS + 1)) if isinstance(welds, Iterable) else [welds]
        check_count("welds", len(listed))
        lines, arcs, shape, has_legs, made = stack_welds(listed, system)
        strength = electrode_strength(fexx, system)
        arrays = GroupArrays(
            *(lines[..., :4], lines[..., 4], arcs[..., :5], arcs[..., 5]), _ONE, _ONE, strength
        )
        arrays = with_types(arrays, made)
        if strength.ndim:
            shape = common_shape({"welds": shape, "fexx": strength.shape})
        self._fill(shape=shape, _arrays=arrays, _units=system, _preset=None)
        if not has_legs:
            self._fill(_arrays=arrays.without_legs(), _has_legs=False)

    @classmethod
    def from_segments(
        cls,
        segments: ArrayLike,
        leg: ArrayLike | Weld | None = None,
        *,
        fexx: ArrayLike,
        units: UnitsName,
    ) -> Self:
        """Straight welds from an array of their ends.

        Args:
            segments: `[..., n, 4]`, with x1, y1, x2, y2 of each weld (in or mm). Any leading axes
                make a batch. Zero-length segments are padding, for groups with fewer welds than the
                others.
            leg: The legs (in or mm), or one of `weldic.welds`. It broadcasts to `[..., n]`, so one
                leg for each group is `leg[..., None]`. None is for sizing.
            fexx: The weld metal's strength (ksi or MPa), or an electrode such as "E70" or "E49".
            units: "kip-in", "kN-mm" or "N-mm".

        Returns:
            The `WeldGroup`, with its welds in the order given.

        Raises:
            InputError: `segments` or `leg` has the wrong shape, or another argument is not allowed.

        Examples:
            >>> import weldic as wd
            >>> segments = [[0, 0, 0, 10], [0, 0, 5, 0], [0, 10, 5, 10]]
            >>> group = wd.WeldGroup.from_segments(segments, 3 / 8, fexx="E70", units="kip-in")
            >>> group.length, [round(coordinate, 2) for coordinate in group.centroid]  # in
            (20.0, [1.25, 5.0])
        """
        system = unit_system(units)
        ends, legs, shape, weld = read_segments(segments, leg, system)
        strength = electrode_strength(fexx, system)
        if strength.ndim:
            shape = common_shape({"segments and leg": shape, "fexx": strength.shape})
        arrays = GroupArrays(ends, legs, _NO_ARCS, _NO_LEGS, _ONE, _ONE, strength)
        arrays = with_type_by_segment(arrays, weld)
        return cls._assembled(shape, arrays, system, None, weld.size is not NO_LEG)

    @classmethod
    def around(
        cls,
        profile: Profile,
        leg: ArrayLike | Weld | None = None,
        *,
        fexx: ArrayLike,
        web_leg: ArrayLike | Weld | None = None,
        faces: str | Iterable[str] = "all",
        chord: Profile | None = None,
        chord_angle: ArrayLike | None = None,
        chord_along: ChordAlong | None = None,
    ) -> Self:
        """The welds at a member's end: along the steel's faces, and clear of its root radii.

        The origin is on the member's axis, where a load with no position acts, and the depth runs
        along y. The group has the profile's units and remembers it, so `check` needs only the
        steel's grade.

        Args:
            profile: The member's section, from `weldic.profiles`.
            leg: The fillets' leg (in or mm); or a continuous `Fillet`, a `Pjp` or a `Cjp`. A groove
                is one line along the middle of each flange, web or wall, and a PJP's throat is that
                of both its sides together. None is for sizing.
            fexx: The weld metal's strength (ksi or MPa), or an electrode such as "E70" or "E49".
            web_leg: The same for the web of an I shape, a channel or a tee. By default it is `leg`.
            faces: Those that are welded: "all", or any of "top", "top-inner", "bottom-inner" and
                "bottom", or "flanges" for all four; "left" and "right", or "web" for both. A round
                tube, and a member on a chord, must have them all.
            chord: The rectangular tube that the member stands on, on a face of its `width`; or the
                I shape on whose unstiffened flange it stands.
            chord_angle: Between the two members, from 30 to 90 degrees. By default it is 90. Only a
                rectangular tube may lean.
            chord_along: Whether the profile's "depth" or its "width" runs along the chord. By
                default a plate lies across it, and any other section has its depth along it.

        Returns:
            The `WeldGroup`, whose `profile` is that section.

        Raises:
            InputError: The section lacks those faces or a web, the chord or the kind of weld does
                not suit it, or another argument is not allowed.

        Examples:
            >>> import weldic as wd
            >>> ipe_300 = wd.profiles.i_shape(300, 150, 10.7, 7.1, 15, units="kN-mm")
            >>> group = wd.WeldGroup.around(ipe_300, 8, web_leg=5, fexx="E49")
            >>> round(group.length)  # mm
            1023
            >>> load = wd.Load(fy=-150, mx=80_000)  # kN, kN·mm
            >>> wd.check(group, load, code="en1993-1-8", parts=wd.Part(grade="S355")).passed
            True
        """
        end, arrays, shape, has_legs = lay_member(
            profile, (leg, web_leg), fexx, faces, chord, chord_angle, chord_along
        )
        return cls._assembled(shape, arrays, unit_system(profile.units), None, has_legs, end)

    @classmethod
    def stack(cls, groups: Iterable[WeldGroup]) -> Self:
        """One batch from a list of groups, which run along a new first axis.

        Groups of one preset stay that preset. Any others are drawn, with padding for the welds that
        they lack. If one of them has no leg, the batch has none.

        Args:
            groups: One or more groups in the same units. Any that are batches broadcast together.

        Returns:
            The `WeldGroup`, for which an analysis gives one row a group.

        Raises:
            InputError: The list is empty or holds something else, the units differ, or only some of
                the groups have a profile or a chord.

        Examples:
            >>> import weldic as wd
            >>> weld = dict(leg=1 / 4, fexx="E70", units="kip-in")
            >>> both = [wd.WeldGroup.channel(10, 5, **weld), wd.WeldGroup.box(10, 5, **weld)]
            >>> wd.WeldGroup.stack(both).length.tolist()  # in
            [20.0, 30.0]
        """
        listed, shape = read_stack("groups", groups, WeldGroup)
        units, preset = listed[0]._units, listed[0]._preset
        for i, group in enumerate(listed):
            if group.units != units.name:
                rest = f"is in {group.units}, and groups[0] in {units.name}; they must be the same."
                hint = "A load is read in the units of its group, so a batch has only one."
                raise refusal(Complaint(f"groups[{i}]", rest), hint)
        if preset and all(_same_preset(group._preset, preset) for group in listed):
            arrays = stacked_presets([group._arrays for group in listed], shape)
        else:
            arrays, preset = stacked_drawings([group._drawn() for group in listed], shape), None
        has_legs = all(group._has_legs for group in listed)
        end = stacked_ends([group._end for group in listed], shape)
        return cls._assembled(
            shape, arrays if has_legs else arrays.without_legs(), units, preset, has_legs, end
        )

    @classmethod
    def line(
        cls,
        depth: ArrayLike,
        leg: ArrayLike | Weld | None = None,
        *,
        fexx: ArrayLike,
        units: UnitsName,
    ) -> Self:
        """One vertical line, from the origin upwards.

        Args:
            depth: Its length (in or mm).
            leg: The leg of every fillet (in or mm), or one of `weldic.welds`. None is for sizing.
            fexx: The weld metal's strength (ksi or MPa), or an electrode such as "E70" or "E49".
            units: "kip-in", "kN-mm" or "N-mm".

        Returns:
            The `WeldGroup`; a batch of them if any number is an array.

        Raises:
            InputError: The depth or the leg is not above zero, or another argument is not allowed.

        Examples:
            >>> import weldic as wd
            >>> group = wd.WeldGroup.line(10, leg=1 / 4, fexx="E70", units="kip-in")
            >>> group.segments.tolist()  # x1, y1, x2, y2
            [[0.0, 0.0, 0.0, 10.0]]
        """
        return cls._stretch(presets.LINE, depth, depth, leg, fexx, units)

    @classmethod
    def vertical_pair(
        cls,
        depth: ArrayLike,
        width: ArrayLike,
        leg: ArrayLike | Weld | None = None,
        *,
        fexx: ArrayLike,
        units: UnitsName,
    ) -> Self:
        """Two vertical lines, left and then right. The left one starts at the origin.

        Args:
            depth: The length of each, along y (in or mm).
            width: How far apart they are, along x (in or mm).
            leg: The leg of every fillet (in or mm), or one of `weldic.welds`. None is for sizing.
            fexx: The weld metal's strength (ksi or MPa), or an electrode such as "E70" or "E49".
            units: "kip-in", "kN-mm" or "N-mm".

        Returns:
            The `WeldGroup`; a batch of them if any number is an array.

        Raises:
            InputError: A dimension is negative, the welds have no length, or another argument is
                not allowed.

        Examples:
            >>> import weldic as wd
            >>> group = wd.WeldGroup.vertical_pair(10, 4, leg=1 / 4, fexx="E70", units="kip-in")
            >>> group.segments.tolist()  # x1, y1, x2, y2
            [[0.0, 0.0, 0.0, 10.0], [4.0, 0.0, 4.0, 10.0]]
        """
        return cls._stretch(presets.VERTICAL_PAIR, depth, width, leg, fexx, units)

    @classmethod
    def horizontal_pair(
        cls,
        depth: ArrayLike,
        width: ArrayLike,
        leg: ArrayLike | Weld | None = None,
        *,
        fexx: ArrayLike,
        units: UnitsName,
    ) -> Self:
        """Two horizontal lines, bottom and then top. The bottom one starts at the origin.

        Args:
            depth: How far apart they are, along y (in or mm).
            width: The length of each, along x (in or mm).
            leg: The leg of every fillet (in or mm), or one of `weldic.welds`. None is for sizing.
            fexx: The weld metal's strength (ksi or MPa), or an electrode such as "E70" or "E49".
            units: "kip-in", "kN-mm" or "N-mm".

        Returns:
            The `WeldGroup`; a batch of them if any number is an array.

        Raises:
            InputError: A dimension is negative, the welds have no length, or another argument is
                not allowed.

        Examples:
            >>> import weldic as wd
            >>> group = wd.WeldGroup.horizontal_pair(4, 10, leg=1 / 4, fexx="E70", units="kip-in")
            >>> group.segments.tolist()  # x1, y1, x2, y2
            [[0.0, 0.0, 10.0, 0.0], [0.0, 4.0, 10.0, 4.0]]
        """
        return cls._stretch(presets.HORIZONTAL_PAIR, depth, width, leg, fexx, units)

    @classmethod
    def channel(
        cls,
        depth: ArrayLike,
        width: ArrayLike,
        leg: ArrayLike | Weld | None = None,
        *,
        fexx: ArrayLike,
        units: UnitsName,
    ) -> Self:
        """A web on the y axis, then a bottom and a top flange that run towards +x.

        The origin is at the foot of the web.

        Args:
            depth: The web's length, along y (in or mm).
            width: Each flange's length, along x (in or mm).
            leg: The leg of every fillet (in or mm), or one of `weldic.welds`. None is for sizing.
            fexx: The weld metal's strength (ksi or MPa), or an electrode such as "E70" or "E49".
            units: "kip-in", "kN-mm" or "N-mm".

        Returns:
            The `WeldGroup`; a batch of them if any number is an array.

        Raises:
            InputError: A dimension is negative, the welds have no length, or another argument is
                not allowed.

        Examples:
            >>> import weldic as wd
            >>> group = wd.WeldGroup.channel(10, 5, leg=3 / 8, fexx="E70", units="kip-in")
            >>> group.segments.tolist()  # x1, y1, x2, y2
            [[0.0, 0.0, 0.0, 10.0], [0.0, 0.0, 5.0, 0.0], [0.0, 10.0, 5.0, 10.0]]
        """
        return cls._stretch(presets.CHANNEL, depth, width, leg, fexx, units)

    @classmethod
    def angle(
        cls,
        depth: ArrayLike,
        width: ArrayLike,
        leg: ArrayLike | Weld | None = None,
        *,
        fexx: ArrayLike,
        units: UnitsName,
        corner: Corner = "bottom-left",
    ) -> Self:
        """A vertical and then a horizontal line, which meet at a corner.

        The origin is at the lower left of their bounding box.

        Args:
            depth: The vertical line's length (in or mm).
            width: The horizontal line's length (in or mm).
            leg: The leg of every fillet (in or mm), or one of `weldic.welds`. None is for sizing.
            fexx: The weld metal's strength (ksi or MPa), or an electrode such as "E70" or "E49".
            units: "kip-in", "kN-mm" or "N-mm".
            corner: Where they meet: "bottom-left", "top-left", "bottom-right" or "top-right".

        Returns:
            The `WeldGroup`; a batch of them if any number is an array.

        Raises:
            InputError: A dimension is negative, the welds have no length, or another argument is
                not allowed.

        Examples:
            >>> import weldic as wd
            >>> weld = dict(leg=1 / 4, fexx="E70", units="kip-in")
            >>> wd.WeldGroup.angle(6, 4, corner="top-left", **weld).segments.tolist()
            [[0.0, 0.0, 0.0, 6.0], [0.0, 6.0, 4.0, 6.0]]
        """
        preset = presets.ANGLES[choose("corner", corner, presets.ANGLES)]
        return cls._stretch(preset, depth, width, leg, fexx, units)

    @classmethod
    def box(
        cls,
        depth: ArrayLike,
        width: ArrayLike,
        leg: ArrayLike | Weld | None = None,
        *,
        fexx: ArrayLike,
        units: UnitsName,
    ) -> Self:
        """The four sides of a rectangle: left, right, bottom, top.

        The origin is at its lower left corner. For the end of a tube, see `around`.

        Args:
            depth: Its size along y (in or mm).
            width: Its size along x (in or mm).
            leg: The leg of every fillet (in or mm), or one of `weldic.welds`. None is for sizing.
            fexx: The weld metal's strength (ksi or MPa), or an electrode such as "E70" or "E49".
            units: "kip-in", "kN-mm" or "N-mm".

        Returns:
            The `WeldGroup`; a batch of them if any number is an array.

        Raises:
            InputError: A dimension is negative, the welds have no length, or another argument is
                not allowed.

        Examples:
            >>> import weldic as wd
            >>> group = wd.WeldGroup.box(200, 100, leg=6, fexx="E49", units="kN-mm")
            >>> group.length, [round(coordinate) for coordinate in group.centroid]  # mm
            (600.0, [50, 100])
        """
        return cls._stretch(presets.BOX, depth, width, leg, fexx, units)

    @classmethod
    def tee(
        cls,
        depth: ArrayLike,
        width: ArrayLike,
        leg: ArrayLike | Weld | None = None,
        *,
        fexx: ArrayLike,
        units: UnitsName,
    ) -> Self:
        """One line for the stem, and one for the flange across its top.

        The origin is at the lower left of their bounding box. For fillets on both faces of a steel
        tee, see `around`.

        Args:
            depth: The stem's length, along y (in or mm).
            width: The flange's length, along x (in or mm).
            leg: The leg of every fillet (in or mm), or one of `weldic.welds`. None is for sizing.
            fexx: The weld metal's strength (ksi or MPa), or an electrode such as "E70" or "E49".
            units: "kip-in", "kN-mm" or "N-mm".

        Returns:
            The `WeldGroup`; a batch of them if any number is an array.

        Raises:
            InputError: A dimension is negative, the welds have no length, or another argument is
                not allowed.

        Examples:
            >>> import weldic as wd
            >>> group = wd.WeldGroup.tee(8, 6, leg=1 / 4, fexx="E70", units="kip-in")
            >>> group.segments.tolist()  # x1, y1, x2, y2
            [[3.0, 0.0, 3.0, 8.0], [0.0, 8.0, 6.0, 8.0]]
        """
        return cls._stretch(presets.TEE, depth, width, leg, fexx, units)

    @classmethod
    def i_shape(
        cls,
        depth: ArrayLike,
        width: ArrayLike,
        leg: ArrayLike | Weld | None = None,
        *,
        fexx: ArrayLike,
        units: UnitsName,
    ) -> Self:
        """One line for the web, and one each for the bottom and the top flange.

        The origin is at the left tip of the bottom flange. For fillets on both faces of a beam's
        flanges and web, see `around`.

        Args:
            depth: The web's length, along y (in or mm).
            width: Each flange's length, along x (in or mm).
            leg: The leg of every fillet (in or mm), or one of `weldic.welds`. None is for sizing.
            fexx: The weld metal's strength (ksi or MPa), or an electrode such as "E70" or "E49".
            units: "kip-in", "kN-mm" or "N-mm".

        Returns:
            The `WeldGroup`; a batch of them if any number is an array.

        Raises:
            InputError: A dimension is negative, the welds have no length, or another argument is
                not allowed.

        Examples:
            >>> import weldic as wd
            >>> group = wd.WeldGroup.i_shape(12, 6, leg=1 / 4, fexx="E70", units="kip-in")
            >>> group.segments.tolist()  # x1, y1, x2, y2
            [[3.0, 0.0, 3.0, 12.0], [0.0, 0.0, 6.0, 0.0], [0.0, 12.0, 6.0, 12.0]]
        """
        return cls._stretch(presets.I_SHAPE, depth, width, leg, fexx, units)

    @classmethod
    def circle(
        cls,
        diameter: ArrayLike,
        leg: ArrayLike | Weld | None = None,
        *,
        fexx: ArrayLike,
        units: UnitsName,
    ) -> Self:
        """A full circle, as one true arc.

        The origin is at the lower left of its bounding box, and not at its centre.

        Args:
            diameter: That of the weld's root, such as a pipe's outer diameter (in or mm).
            leg: The leg of every fillet (in or mm), or one of `weldic.welds`. None is for sizing.
            fexx: The weld metal's strength (ksi or MPa), or an electrode such as "E70" or "E49".
            units: "kip-in", "kN-mm" or "N-mm".

        Returns:
            The `WeldGroup`; a batch of them if any number is an array.

        Raises:
            InputError: The diameter or the leg is not above zero, or another argument is not
                allowed.

        Examples:
            >>> import weldic as wd
            >>> group = wd.WeldGroup.circle(8, leg=1 / 4, fexx="E70", units="kip-in")
            >>> group.arcs.tolist()  # the centre's x and y, the radius, start angle and sweep
            [[4.0, 4.0, 4.0, 0.0, 360.0]]
        """
        return cls._stretch(presets.CIRCLE, diameter, diameter, leg, fexx, units)

    @classmethod
    def _stretch(
        cls,
        preset: Preset,
        y: ArrayLike,
        x: ArrayLike,
        leg: ArrayLike | Weld | None,
        fexx: ArrayLike,
        units: UnitsName,
    ) -> Self:
        system = unit_system(units)
        y_scale = NON_NEGATIVE.argument(preset.y, y, "length", system)
        x_scale = y_scale if x is y else NON_NEGATIVE.argument(preset.x, x, "length", system)
        weld = read_weld("leg", leg, system)
        size = weld.size
        legs, strength = size[..., None], electrode_strength(fexx, system)
        arrays = GroupArrays(preset.segments, legs, preset.arcs, legs, x_scale, y_scale, strength)
        shape: Shape = ()
        if x_scale.ndim or y_scale.ndim or weld.shape or strength.ndim:
            given = {preset.y: y_scale, preset.x: x_scale, "fexx": strength}
            shape = common_shape({"leg": weld.shape} | {k: v.shape for k, v in given.items()})
        if not (x_scale.ndim or y_scale.ndim or (x_scale and y_scale)):
            screen(arrays.no_length(preset), (), "raise")
        if weld.stitching is not None:
            drawn = drawn_arrays(cls._assembled(shape, arrays, system, preset, has_legs=True))
            return cls._assembled(
                shape, with_types(drawn, [weld]), system, None, size is not NO_LEG
            )
        if size is NO_LEG or weld.type is not None:
            return cls._assembled(
                shape, with_types(arrays, [weld]), system, preset, size is not NO_LEG
            )
        return assemble(cls, shape=shape, _arrays=arrays, _units=system, _preset=preset)

    @classmethod
    def _assembled(
        cls,
        shape: Shape,
        arrays: GroupArrays,
        units: Units,
        preset: Preset | None,
        has_legs: bool,
        end: EndArrays | None = None,
    ) -> Self:
        rare: dict[str, object] = {} if has_legs else {"_has_legs": False}
        if end is not None:
            rare["_end"] = end
        return assemble(cls, shape=shape, _arrays=arrays, _units=units, _preset=preset, **rare)

    def _take(self, shape: Shape, index: object) -> Self:
        end = self._end and self._end.take(shape, index)
        arrays, shape = self._arrays.take(shape, index), shape_after(shape, index)
        return self._assembled(shape, arrays, self._units, self._preset, self._has_legs, end)

    @property
    def profile(self) -> Profile | None:
        """The section that the group was laid `around`, at the group's shape; or else None."""
        return None if self._end is None else take_rows(self._end.profile, self.shape, ...)

    @property
    def units(self) -> UnitsName:
        """The name of the unit system, "kip-in", "kN-mm" or "N-mm"."""
        return self._units.name

    @property
    def fexx(self) -> Values:
        """The weld metal's strength (ksi or MPa)."""
        return plain(np.broadcast_to(self._arrays.fexx, self.shape))

    @property
    def dimensions(self) -> dict[str, Values]:
        """A preset's dimensions by name (in or mm); empty for any other group."""
        return {k: plain(np.broadcast_to(v, self.shape)) for k, v in dimensions_of(self).items()}

    @property
    def segments(self) -> Floats:
        """The x1, y1, x2, y2 of each straight weld (in or mm), as `[..., n, 4]`."""
        return self._per_row(self._stretched_segments(), 2)

    @property
    def legs(self) -> Floats:
        """The leg of each straight weld (in or mm), as `[..., n]`; NaN if it is no fillet."""
        count = self._arrays.segments.shape[-2]
        if self._arrays.types is not None:
            return self._fillets_legs(self._arrays.types)[..., :count]
        return np.broadcast_to(self._arrays.legs, (*self.shape, count))

    @property
    def arcs(self) -> Floats:
        """The arcs, as `[..., m, 5]`.

        Each has its centre's x and y and its radius (in or mm), and its start angle and sweep
        (degrees).
        """
        return self._per_row(self._stretched_arcs(), 2)

    @property
    def arc_legs(self) -> Floats:
        """The leg of each arc (in or mm), as `[..., m]`; NaN for one that is no fillet."""
        if self._arrays.types is not None:
            return self._fillets_legs(self._arrays.types)[..., self._arrays.segments.shape[-2] :]
        return np.broadcast_to(self._arrays.arc_legs, (*self.shape, self._arrays.arcs.shape[-2]))

    @property
    def throats(self) -> Floats:
        """The throat of each line and then each arc (in or mm), as `[..., n + m]`.

        It is by AISC 360 and AWS D1.1, and is NaN for a plug, a slot, and a CJP whose thickness the
        parts are to give.
        """
        return self._per_row(self._arrays.throats(self._units), 1)

    def _fillets_legs(self, types: Floats) -> Floats:
        return self._per_row(np.where(is_of(types, Kind.FILLET), sizes_of(self._arrays), np.nan), 1)

    @cached_property
    def section(self) -> Section:
        """The `Section`, with the length, throat area, centroid and second moments.

        They are NaN for a bad row. A group with no leg has a length, and the centroid that any one
        leg would give it.
        """
        arrays = self._drawn()
        if arrays.types is not None:
            section = typed_section(arrays, self._units, self.shape)
            return section if self._has_legs else without_area(section)
        with np.errstate(all="ignore"):
            parts = []
            if arrays.segments.shape[-2]:
                parts.append((line_spread(arrays.segments), arrays.legs))
            if arrays.arcs.shape[-2]:
                parts.append((arc_spread(arrays.arcs), arrays.arc_legs))
            section = section_of(parts, self.shape)
        return section if self._has_legs else without_area(section)

    @property
    def centroid(self) -> tuple[Values, Values]:
        """(x, y) of the throat area's centroid (in or mm)."""
        return self.section.centroid

    @property
    def length(self) -> Values:
        """The total length of weld (in or mm). Plugs and slots add none."""
        return self.section.length

    def _per_row(self, array: Floats, trailing: int) -> Floats:
        return np.broadcast_to(array, self.shape + array.shape[-trailing:])

    def _drawn(self) -> GroupArrays:
        """As `drawn_arrays`, with NaN for the welds of a bad row, and a leg if there is none."""
        group = with_any_leg(self)
        with np.errstate(all="ignore"):
            bad: Values = 0.0
            for fault in group_faults(group):
                bad = np.where(fault.rows, np.nan, bad)
            arrays, blank = drawn_arrays(group), np.asarray(bad)[..., None, None]
            return arrays._replace(segments=arrays.segments + blank, arcs=arrays.arcs + blank)

    def _stretched_segments(self) -> Floats:
        x, y = self._arrays.x_scale, self._arrays.y_scale
        return self._stretched(self._arrays.segments, x, y, x, y)

    def _stretched_arcs(self) -> Floats:
        x, y = self._arrays.x_scale, self._arrays.y_scale
        return self._stretched(self._arrays.arcs, x, y, x, _ONE, _ONE)

    def _stretched(self, welds: Floats, *scales: Floats) -> Floats:
        if not self._preset or not welds.size:
            return welds
        with np.errstate(invalid="ignore"):
            stretch: Floats = np.stack(np.broadcast_arrays(*scales), axis=-1)
            return welds * stretch[..., None, :]

    def __repr__(self) -> str:
        arrays = self._arrays
        common = f"fexx={describe(arrays.fexx)}, units={self.units!r}"
        if arrays.types is not None:
            kinds = (Kind(int(kind)).words for kind in np.unique(arrays.types[..., 0]))
            common = f"welds={', '.join(kinds)!r}, {common}"
        if self._preset:
            sizes = dimensions_of(self) | (
                {"leg": arrays.legs[..., 0]} if self._has_legs and arrays.types is None else {}
            )
            listed = ", ".join(f"{name}={describe(value)}" for name, value in sizes.items())
            corner = f", corner={self._preset.corner!r}" if self._preset.corner else ""
            return f"WeldGroup.{self._preset.name}({listed}, {common}{corner})"
        counts = f"lines={arrays.segments.shape[-2]}, arcs={arrays.arcs.shape[-2]}"
        legs = "" if self._has_legs else ", leg=None"
        if self._end and not self._end.profile.shape:
            counts = f"around={self._end.profile.name or self._end.profile.kind!r}, {counts}"
        return f"WeldGroup(shape={self.shape}, {counts}{legs}, {common})"


def _same_preset(first: Preset | None, second: Preset) -> bool:
    """By name, as a pickle of the first release holds a preset of its own."""
    return first is not None and (first.name, first.corner) == (second.name, second.corner)


def has_legs(group: WeldGroup) -> bool:
    """Whether every weld was given a leg."""
    return group._has_legs


def types_of(group: WeldGroup) -> Floats | None:
    """See `GroupArrays`."""
    return group._arrays.types


def has_welds_of(group: WeldGroup, *kinds: Kind) -> Bools:
    """Which rows have a weld of any of those kinds."""
    arrays = group._arrays
    if arrays.types is None:
        return np.asarray(Kind.FILLET in kinds)
    is_weld = joined(*arrays.has_length())
    return np.asarray((is_of(arrays.types, *kinds) & is_weld).any(axis=-1))


def has_one_make(group: WeldGroup) -> bool:
    """Whether one size on every weld gives them all one throat."""
    types = group._arrays.types
    return types is None or bool(
        (types[..., :SPACING] == types[..., :1, :SPACING]).all()
        and is_of(types, Kind.FILLET, Kind.PJP).all()
    )


def units_of(group: WeldGroup) -> Units:
    """The group's unit system."""
    return group._units


def arrays_of(group: WeldGroup) -> GroupArrays:
    """The group's numbers, each at its own shape."""
    return group._arrays


def preset_of(group: WeldGroup) -> Preset | None:
    """The preset that the group was stretched from, if it was."""
    return group._preset


def end_of(group: WeldGroup) -> EndArrays | None:
    """The member's end that the group goes round, if it does."""
    return group._end


def dimensions_of(group: WeldGroup) -> dict[str, Floats]:
    """A preset's dimensions, each at its own shape."""
    return group._arrays.dimensions(group._preset)


def group_for_core(group: WeldGroup) -> tuple[GroupArrays, int]:
    """The core's `group` and `units` arguments."""
    return group._arrays, group._units.code


def group_faults(group: WeldGroup) -> Iterator[Fault]:
    """What is wrong with the values in the group's arrays."""
    if not group._has_legs:
        return require("group", None, False, "has no leg")
    return group._arrays.faults(group._preset, group._units)


def group_from(arrays: GroupArrays, units: Units, preset: Preset | None) -> WeldGroup:
    """A group of these numbers. They are not judged."""
    return WeldGroup._assembled(arrays.batch_shape(preset), arrays, units, preset, has_legs=True)


def with_arrays(group: WeldGroup, **arrays: Floats) -> WeldGroup:
    """The group with some of its `GroupArrays` changed. They are not judged."""
    return _changed(group, group._arrays._replace(**arrays), group.shape, group._has_legs)


def with_leg(
    group: WeldGroup,
    leg: Values,
    batch: Shape = (),
    web_leg: Values | None = None,
    throat: Values | None = None,
) -> WeldGroup:
    """The group with one leg on every weld, and the labels of the leg's batch. It is not judged.

    If they are given, a member's web takes `web_leg`, and any other group's grooves take `throat`.
    A CJP, a plug or a slot stays as it is.
    """
    legs = read_only(np.array(leg, np.float64))[..., None]
    arrays = group._arrays._replace(legs=legs, arc_legs=legs)
    if group._end and web_leg is not None:
        arrays = arrays._replace(legs=lay(*group._end).legs(legs[..., 0], np.asarray(web_leg)))
    if (types := arrays.types) is not None:
        wanted = legs if group._preset else sizes_of(arrays)
        if throat is not None and not group._end:
            wanted = np.where(is_of(types, *PARTIAL), np.asarray(throat)[..., None], wanted)
        given = group._arrays.legs if group._preset else sizes_of(group._arrays)
        types, sizes = resized(types, given, wanted)
        lines = arrays.segments.shape[-2]
        split = (sizes, sizes) if group._preset else (sizes[..., :lines], sizes[..., lines:])
        arrays = arrays._replace(legs=split[0], arc_legs=split[1], types=types)
    return _changed(group, arrays, batch or group.shape, has_legs=True)


def _changed(group: WeldGroup, arrays: GroupArrays, batch: Shape, has_legs: bool) -> WeldGroup:
    shape = labelled_like(arrays.batch_shape(group._preset), batch)
    return group._assembled(shape, arrays, group._units, group._preset, has_legs, group._end)


def with_any_leg(group: WeldGroup) -> WeldGroup:
    """The group, with a leg if it has none, for work that takes no account of its legs."""
    if not isinstance(group, WeldGroup) or group._has_legs:
        return group
    arrays = group._arrays
    legs = arc_legs = _ONE[None]
    if arrays.types is not None:
        inch = group._units.inch  # which is over any root gap
        legs, arc_legs = (np.nan_to_num(each, nan=inch) for each in (arrays.legs, arrays.arc_legs))
    return group._assembled(
        group.shape,
        arrays._replace(legs=legs, arc_legs=arc_legs),
        group._units,
        group._preset,
        has_legs=True,
        end=group._end,
    )


def drawn_arrays(group: WeldGroup) -> GroupArrays:
    """The group's numbers with a preset's dimensions multiplied in, so that both scales are 1."""
    return group._arrays._replace(
        segments=read_only(group._stretched_segments().view()),
        arcs=read_only(group._stretched_arcs().view()),
        x_scale=_ONE,
        y_scale=_ONE,
    )
