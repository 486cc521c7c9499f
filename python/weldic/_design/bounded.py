"""A preset whose dimensions may change within bounds."""

from __future__ import annotations

import reprlib
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from weldic._base.arrays import Floats, Shape, Values, common_shape, read_only
from weldic._base.batch import take_rows
from weldic._base.errors import InputError, Status
from weldic._base.faults import NON_NEGATIVE, ErrorMode, Fault, require, screen
from weldic._base.result import faults_of, masked
from weldic._design import verdicts
from weldic._design.case import Case
from weldic._design.excess import excess
from weldic._design.problem import pick, read_axis
from weldic._design.search import least_that_passes, round_up, shop_step
from weldic._design.size import size_case
from weldic._model.group import WeldGroup, group_faults, preset_of, with_arrays
from weldic._model.inputs import Inputs
from weldic._model.load import load_faults


class BoundedCase:
    """A case with bounds. Trial values keep the combinations' axis, at length one."""

    def __init__(self, case: Case, bounds: Mapping[str, Any], step: Any, axis: int | None) -> None:
        inputs = Inputs(case.units)
        given = {name: _read_bounds(name, pair, inputs) for name, pair in bounds.items()}
        spacing = inputs.number("step", shop_step(case.units) if step is None else step, "length")
        self.full = common_shape({"the batch": case.shape, "bounds and step": inputs.shape})
        self.axis = None if axis is None else read_axis(axis, self.full)
        self.step = self.over_combinations(np.max, spacing)
        self.bounds = {
            name: (self.over_combinations(np.max, low), self.over_combinations(np.min, high))
            for name, (low, high) in given.items()
        }
        self.shape: Shape = self.squeezed(self.step).shape
        self.case = case
        self._largest = {name: high for name, (_, high) in self.bounds.items() if name != "leg"}
        group = changed(case.group, self._largest)
        self._faults = (
            *inputs.faults,
            *faults_of(case),
            *group_faults(group),
            *load_faults(case.load),
        )

    def over_combinations(self, join: Any, values: Any, leading: Shape = ()) -> Any:
        values = np.broadcast_to(values, leading + self.full)
        return values if self.axis is None else join(values, axis=self.axis, keepdims=True)

    def squeezed(self, values: Any) -> Any:
        return values if self.axis is None else np.squeeze(values, self.axis)

    def field(self, values: Floats, faults: tuple[Fault, ...]) -> Values:
        return masked(self.squeezed(values), faults, self.shape)

    def group(self) -> WeldGroup:
        """The group at the result's shape."""
        index = ... if self.axis is None else pick(0, self.axis, self.full)
        return take_rows(self.case.group, self.full, index)

    def trial(self, values: Mapping[str, Any]) -> Case:
        return self.case.with_group(changed(self.case.group, values))

    def passes(self, values: Mapping[str, Any]) -> Any:
        ratio = verdicts.utilization_of(self.trial(values))
        return (ratio <= 1) if self.axis is None else (ratio <= 1).all(self.axis, keepdims=True)

    def least(self, name: str, fixed: Mapping[str, Any]) -> tuple[Floats, Floats]:
        """The least value of one dimension that passes, exact and rounded; NaN if none does."""
        shape = np.broadcast_shapes(self.step.shape, *(np.shape(v) for v in fixed.values()))
        low, high = (np.broadcast_to(bound, shape) for bound in self.bounds[name])

        def passes(value: Floats) -> Any:
            return self.passes({**fixed, name: value})

        with np.errstate(all="ignore"):
            exact = least_that_passes(passes, low, high)
            nearest = np.clip(np.round(exact / self.step) * self.step, low, high)
            above = np.minimum(round_up(exact, self.step), high)
        # Rounding must not leave the range that passes, which can be narrower than a step.
        rounded = np.where(passes(nearest), nearest, np.where(passes(above), above, exact))
        return np.minimum(exact, rounded), rounded

    def faults(self, found: Floats, leg: Any, wanted: str, errors: ErrorMode) -> tuple[Fault, ...]:
        """The faults of the input, then for each row with no answer what fails at its largest.

        That is with `leg`, or without it with the best leg there.
        """
        faults, hopeless = self._faults, np.broadcast_to(np.isnan(found), self.full)
        if hopeless.any():
            faults += tuple(_within(fault, hopeless) for fault in self._reasons(leg, wanted))
            why = f"passes with no {wanted} within the bounds"
            faults += tuple(require("The group", None, ~hopeless, why, Status.NOTHING_PASSES))
        if self.axis is not None and faults:
            # For each group, the combination with the earliest fault, which says the most.
            rank = np.full(self.full, len(faults))
            for i, fault in reversed(list(enumerate(faults))):
                rank = np.where(fault.rows, i, rank)
            index = pick(np.argmin(rank, axis=self.axis), self.axis, self.full)
            faults = tuple(fault.take(self.full, index) for fault in faults)
        return screen(faults, self.shape, errors)

    def _reasons(self, leg: Any, wanted: str) -> Iterator[Fault]:
        if leg is None:
            yield from faults_of(size_case(self.trial(self._largest), None, "mask"))
            return
        case = self.trial({**self._largest, "leg": leg}).analysed()
        yield from faults_of(case)
        for state in verdicts.checked(sum(verdicts.limit_states(case), ())):
            ratio = self.over_combinations(np.max, state.utilization)
            name = f"At the upper bounds, the utilization of {state.name}"
            why = f" ({state.clause}), and no {wanted} within the bounds passes"
            yield from excess(name, ratio, 1.0, why)


def _within(fault: Fault, rows: Any) -> Fault:
    return replace(fault, bad=fault.bad & rows.reshape(rows.shape + (1,) * fault.trailing))


def _read_bounds(name: str, pair: Any, inputs: Inputs) -> tuple[Floats, Floats]:
    if not isinstance(pair, tuple | list) or len(pair) != 2:
        raise InputError(
            f"The bounds of {name} are {reprlib.repr(pair)}; they must be (least, greatest)."
        )
    low = inputs.number(f"The least {name}", pair[0], "length", NON_NEGATIVE)
    high = inputs.number(f"The greatest {name}", pair[1], "length")
    inputs.require(f"The least {name}", low, low <= high, f"at most the greatest {name}")
    return low, high


def changed(group: WeldGroup, values: Mapping[str, Any]) -> WeldGroup:
    """A preset with other values of its dimensions or its "leg"."""
    preset = preset_of(group)
    arrays: dict[str, Floats] = {}
    assert preset
    for name, value in values.items():
        array = read_only(np.array(value, np.float64))
        if name == "leg":
            arrays.update(legs=array[..., None], arc_legs=array[..., None])
        if name == preset.x:
            arrays.update(x_scale=array)
        if name == preset.y:
            arrays.update(y_scale=array)
    return with_arrays(group, **arrays)
