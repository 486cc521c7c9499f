"""The least leg or throat with which a weld group passes a design code."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property, partial

import numpy as np
from numpy.typing import ArrayLike

from weldic import _core
from weldic._base.arrays import (
    FieldValues,
    Floats,
    Indices,
    Names,
    Shape,
    Truths,
    Values,
    plain_indices,
)
from weldic._base.batch import assemble, take_rows
from weldic._base.errors import choose
from weldic._base.faults import ERROR_MODES, ErrorMode, Fault, require, screen
from weldic._base.result import Result, masked
from weldic._base.stored import Fields, attributes, store_as
from weldic._design.combinations import pick, without_axis
from weldic._design.names import (
    CodeName,
    LimitNumbers,
    LimitSets,
    MethodName,
    limit_names,
    names_in,
    numbers_from,
    rows_by_member,
    rows_by_number,
    sets_from,
)
from weldic._design.outcomes import Sets, failed_sets, has_invalid_input
from weldic._design.problem import Problem, read_flag, read_problem
from weldic._model.group import (
    WeldGroup,
    end_of,
    has_welds_of,
    types_of,
    units_of,
    with_any_leg,
    with_leg,
)
from weldic._model.load import Load
from weldic._model.parts import Part
from weldic._model.profile import WITH_WEB, lay
from weldic._model.weld_types import PARTIAL, SIZED, Kind, is_of

_NOTHING_TO_SIZE = "has no weld to size: CJPs, plugs and slots keep the sizes that they are given"
_NOT_RECORDED = "unknown: the release that found this size did not record what it left unchecked"


class Sized(Result):
    """A result that passes a check, as far as the check goes."""

    _unchecked: LimitSets | None  # None if it comes from a pickle that does not say

    @property
    def not_checked(self) -> tuple[str, ...]:
        """The names of the limit states that the answer takes no account of, in any row."""
        return (_NOT_RECORDED,) if self._unchecked is None else names_in(self._unchecked)


class Sizing(Sized):
    """The result of `size`. Where no leg passes, the status is `NOTHING_PASSES`.

    Read `leg`, and then `governing` and `not_checked`. Round an I shape, a channel or a tee, `leg`
    is the flanges' and `web_leg` the web's, and they are the pair of shop sizes with the least weld
    metal. PJP and flare grooves have a `throat`. Where no fillet is sized, and on a profile's
    flanges or web, the legs stand for the throats too.

    Attributes:
        required_leg: The exact least leg, for strength and for the code's least leg (in or mm).
        leg: The least shop size that passes (in or mm), a multiple of 1/16 in or of 1 mm.
        combination: With `axis`, the index of the load combination that needs the most. Otherwise
            None.
        shape: That of the batch, without any `axis`; `()` for one connection.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.vertical_pair(10, 4, fexx="E70", units="kip-in")
        >>> plate = wd.Part(3 / 4, joint="edge")
        >>> sized = wd.size(group, wd.Load(fy=[-50, -130]), code="aisc360-22-lrfd", parts=plate)
        >>> sized.leg.tolist(), sized.governing.tolist()  # in
        ([0.25, 0.3125], ['least leg', 'weld metal'])
    """

    required_leg: Values
    leg: Values
    combination: Indices | None
    _governing: LimitNumbers
    _group: WeldGroup
    # Stored only for a group with a profile.
    _required_web_leg: Values | None = None
    _web_leg: Values | None = None
    # And these only for one with grooves.
    _required_throat: Values | None = None
    _throat: Values | None = None

    _columns = ("required_leg", "leg", "governing", "status")

    @property
    def required_web_leg(self) -> Values:
        """The exact leg on a profile's web (in or mm). For any other group, `required_leg`."""
        return self.required_leg if self._required_web_leg is None else self._required_web_leg

    @property
    def web_leg(self) -> Values:
        """The shop size on a profile's web (in or mm). For any other group, `leg`."""
        return self.leg if self._web_leg is None else self._web_leg

    @property
    def required_throat(self) -> Values:
        """The exact throat of the PJP and flare grooves (in or mm); NaN if there are none."""
        return self.leg * np.nan if self._required_throat is None else self._required_throat

    @property
    def throat(self) -> Values:
        """The shop size of the PJP and flare grooves' throat (in or mm); NaN if there are none."""
        return self.leg * np.nan if self._throat is None else self._throat

    def to_dict(self) -> dict[str, FieldValues]:
        """The sizes by name, with what governs them and the status.

        Returns:
            A dict from each attribute's name to its value. It has the web's legs if the group goes
            round a profile, and the throats if it has PJP or flare grooves.

        Examples:
            >>> import weldic as wd
            >>> group = wd.WeldGroup.line(10, fexx="E70", units="kip-in")
            >>> list(wd.size(group, wd.Load(fy=-50), code="aisc360-22-lrfd").to_dict())
            ['required_leg', 'leg', 'governing', 'status']
        """
        on_web = {"required_web_leg": self.required_web_leg, "web_leg": self.web_leg}
        throats = {"required_throat": self.required_throat, "throat": self.throat}
        extra = ({} if self._web_leg is None else on_web) | (
            {} if self._throat is None else throats
        )
        return super().to_dict() | extra

    @cached_property
    def governing(self) -> Names:
        """What sets the leg, such as "weld metal" or "least leg"; "" if there is no answer."""
        return limit_names(self._governing * ~np.isnan(self.leg), self.shape)

    @cached_property
    def group(self) -> WeldGroup:
        """The group with the shop sizes on its welds."""
        return with_leg(self._group, self.leg, self.shape, self._web_leg, self._throat)


def size_names(group: WeldGroup) -> dict[str, str]:
    """The sizes that one group has, as a drawing names them, each with its field of `Sizing`."""
    end, types = end_of(group), types_of(group)
    kinds = {"leg": (Kind.FILLET,), "throat": PARTIAL}
    if not (end and end.profile.kind in WITH_WEB):
        return {name: name for name, own in kinds.items() if has_welds_of(group, *own)}
    if types is None:
        return {"leg": "leg", "web_leg": "web_leg"}
    on_web = lay(*end).is_on_web
    return {
        f"{prefix}{name}": f"{prefix}leg"
        for prefix, rows in (("", ~on_web), ("web_", on_web))
        for name, own in kinds.items()
        if is_of(types[rows], *own).any()
    }


def unchecked_in_size(sized: Sized) -> LimitSets:
    """What each row left unchecked, as far as that is known."""
    return 0 if sized._unchecked is None else sized._unchecked


def store_sized(tag: str, kind: type[Sized]) -> None:
    """Store a kind of size with the names of its limit states, and not the core's numbers."""
    store_as(tag, kind, _sized_fields, partial(_opened_sized, kind))


def _sized_fields(sized: Sized) -> Fields:
    fields = attributes(sized)
    if sized._unchecked is not None:
        fields["_unchecked"] = rows_by_member(sized._unchecked)
    if isinstance(sized, Sizing):
        fields["_governing"] = rows_by_number(sized._governing)
    return fields


def _opened_sized(
    kind: type[Sized],
    shape: Shape,
    _unchecked: Mapping[str, Truths] | None,
    _governing: Mapping[str, Truths] | None = None,
    **fields: object,
) -> Sized:
    if _governing is not None:
        fields["_governing"] = numbers_from(_governing, shape)
    unchecked = None if _unchecked is None else sets_from(_unchecked, shape)
    return assemble(kind, shape=shape, _unchecked=unchecked, **fields)


store_sized("sizing", Sizing)


def size(
    group: WeldGroup,
    load: Load,
    *,
    code: CodeName,
    axis: int | None = None,
    method: MethodName | None = None,
    parts: Part | Sequence[Part] | None = None,
    directional: bool | None = None,
    end_loaded: bool | None = None,
    tolerance: float = 1e-4,
    threads: int | None = None,
    errors: ErrorMode = "raise",
    one_leg: bool = False,
    deduct_ends: bool | None = None,
    partial_factor: ArrayLike | None = None,
) -> Sizing:
    """The least leg, the same on every fillet, that passes `check`; and so for a groove's throat.

    A group that goes `around` an I shape, a channel or a tee gets one leg for the flanges and
    another for the web. Unequal legs keep their proportion, and a CJP, a plug or a slot stays as it
    is. Without `parts` the leg can be thinner or thicker than the code allows, so read
    `not_checked`. Groups, loads and parts broadcast together, and everything is in the group's
    units.

    Args:
        group: The welds. They need no leg, and any that they have are ignored.
        load: The required strength: factored, or at service level for the ASD codes.
        code: Such as "aisc360-22-lrfd", "csa-s16-14", "en1993-1-8", "as4100-2020-sp",
            "is800-2007-shop" or "gb50017-2017". `check` lists them all.
        axis: The axis of the batch along which the load combinations run. One leg then serves them
            all, and the result lacks that axis. Without it each row is sized alone.
        method: "ic" (instantaneous centre) or "elastic". The default is "ic" where the code has it
            and every weld of the batch is an equal fillet.
        parts: One or both of the parts that are joined, each a `Part`, for the base metal and the
            limits on the leg. EN 1993-1-8 needs their steel.
        directional: Whether welds that are loaded across their axis count as stronger. By default
            they do where the code allows it. For EN 1993-1-8, False selects the simplified method.
        end_loaded: Whether the code's reduction for long end-loaded welds applies. By default it
            does to a straight weld when the force runs within about 45° of it and nearly through
            the centroid.
        tolerance: The relative error allowed in the strength by the instantaneous centre method,
            from 1e-10 to 1e-2.
        threads: How many threads to use, from 1 to 1,024; by default one for each core.
        errors: "raise" stops at the first row that is bad or that no leg passes. "mask" gives each
            such row NaN, a `status` and a `message`, and sizes the rest.
        one_leg: Whether a profile's flanges and web must have the same leg.
        deduct_ends: Whether the code's allowance for a fillet's ends comes off the lengths that are
            drawn. By default it does under IS 800 and GB 50017, and not under EN 1993-1-8.
        partial_factor: A national annex's γM2 for EN 1993-1-8, from 1 to 2. By default it is 1.25.

    Returns:
        A `Sizing`. `leg` is the least shop size that passes, a multiple of 1/16 in or 1 mm, and
        `required_leg` the exact one (in or mm). `governing` says what sets it, `not_checked` what
        it takes no account of, and `group` has it on its welds.

    Raises:
        InputError: An argument, or a value in one of its arrays, is not allowed; the code lacks
            that method or that kind of weld, or needs more of `parts`; or there is no weld to size.
        SolveError: No leg passes, and the message says why; or no equilibrium was found.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(10, 5, fexx="E70", units="kip-in")
        >>> sized = wd.size(group, wd.Load(fy=-60, offset=(8.75, 0)), code="aisc360-22-lrfd")
        >>> sized.leg, round(sized.required_leg, 3), sized.governing  # in
        (0.3125, 0.267, 'weld metal')

        One leg for three load combinations:

        >>> loads = wd.Load(fx=[45, 0, -20], fy=[-20, -80, 30], offset=(8.75, 0))
        >>> sized = wd.size(group, loads, code="aisc360-22-lrfd", axis=-1)
        >>> sized.leg, sized.combination
        (0.375, 1)
    """
    problem = read_problem(
        with_any_leg(group),
        load,
        code,
        method,
        parts,
        directional,
        end_loaded,
        tolerance,
        threads,
        deduct_ends,
        partial_factor,
    )
    return size_problem(problem, axis, errors, one_leg=one_leg)


def size_problem(
    problem: Problem,
    axis: int | None,
    errors: ErrorMode,
    solutions: Floats | None = None,
    faults: tuple[Fault, ...] | None = None,
    *,
    one_leg: bool = False,
) -> Sizing:
    """The sizing of a problem, from the `solutions` and the `faults` of its check if it has one."""
    choose("errors", errors, ERROR_MODES)
    group, shape = problem.group, problem.shape
    axis = None if axis is None else problem.combinations_axis(axis, shape)
    required, leg, *others, governing, (combination, unchecked, failed) = _core.size(
        problem.for_core(bool(read_flag("one_leg", one_leg))), axis, solutions
    )
    more = {"_required_web_leg": others[0], "_web_leg": others[1]} if end_of(group) else {}
    if types_of(group) is not None and has_welds_of(group, *PARTIAL).any():
        more |= {"_required_throat": others[2], "_throat": others[3]}
    if has_invalid_input(failed):
        if faults is None:
            faults = tuple(problem._replace(group=with_leg(group, units_of(group).inch)).faults())
        faults += tuple(require("group", None, has_welds_of(group, *SIZED), _NOTHING_TO_SIZE))
    if shape or faults or failed:
        sets = Sets(shape, axis)
        combination = sets.first_at_fault(faults or (), combination)
        causes = sets.faults_at(faults or (), combination)
        shape = without_axis(shape, axis)
        faults = screen(
            (*causes, *failed_sets(failed, units_of(group).length, "leg")), shape, errors
        )
        required, leg = masked(required, faults, shape), masked(leg, faults, shape)
        more = {name: masked(sizes, faults, shape) for name, sizes in more.items()}
        if axis is not None:
            group = take_rows(group, sets.batch, pick(combination, axis, sets.batch))
    return assemble(
        Sizing,
        shape=shape,
        _faults=faults or (),
        required_leg=required,
        leg=leg,
        combination=None if axis is None else plain_indices(combination),
        _governing=governing,
        _unchecked=unchecked,
        _group=group,
        **more,
    )
