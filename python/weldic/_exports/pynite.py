"""The end forces of an analysed PyNite model."""

from __future__ import annotations

import re
from collections.abc import Mapping
from importlib import metadata
from typing import Protocol, runtime_checkable

import numpy as np

from weldic._base.arrays import Floats
from weldic._base.errors import InputError
from weldic._base.units import Units
from weldic._exports.cases import Wanted, choose_cases
from weldic._exports.end_forces import EndForces, MemberEnd
from weldic._exports.layout import WEB_ALONG, Case, CaseKind
from weldic._exports.problems import listed
from weldic._exports.table_units import GivenUnits
from weldic._files.progress import Progress


class _Node(Protocol):
    @property
    def name(self) -> str: ...
    @property
    def DX(self) -> Mapping[str, float]: ...


class _Member(Protocol):
    @property
    def i_node(self) -> _Node: ...
    @property
    def j_node(self) -> _Node: ...
    @property
    def active(self) -> Mapping[str, bool]: ...
    @property
    def sub_members(self) -> Mapping[str, _Member]: ...
    def f(self, combo_name: str) -> Floats: ...


@runtime_checkable
class FrameModel(Protocol):
    """What is used of `Pynite.FEModel3D`."""

    @property
    def members(self) -> Mapping[str, _Member]: ...
    @property
    def load_combos(self) -> Mapping[str, object]: ...
    @property
    def solution(self) -> str | None: ...


def from_model(
    model: FrameModel, units: Units, given: GivenUnits | None, wanted: Wanted, progress: Progress
) -> EndForces:
    """The forces under the model's load combinations. Its local y lies along the web."""
    _refuse_old_pynite()
    if given is None:
        raise InputError(
            "A PyNite model has no units. Set table_units to those that it was built in, such as "
            "'kN,m' or 'kip,in'."
        )
    if not model.members:
        raise InputError("The model has no members.")
    if model.solution is None or model.solution.lower() == "modal":
        raise InputError(
            "The model has not been analysed under its loads since it was last changed. Call its "
            "analyze() first."
        )
    solved = next(iter(model.members.values())).i_node.DX
    found = [Case(str(name), _kind(combo)) for name, combo in model.load_combos.items()]
    choice = choose_cases(found, wanted)
    used = [name for name, at in zip(model.load_combos, choice.used_as, strict=True) if at >= 0]
    if unsolved := [str(name) for name in used if name not in solved]:
        raise InputError(
            f"The model was not analysed for {listed(unsolved)}. Analyse it for every combination, "
            "or choose with cases or exclude."
        )

    ends: list[MemberEnd] = []
    forces = np.zeros((len(model.members), 2, len(used), 6))
    for at, (name, member) in enumerate(model.members.items()):
        for end, node in (("i", member.i_node), ("j", member.j_node)):
            ends.append(MemberEnd(str(name), end, str(node.name), ()))
        for case, combination in enumerate(used):
            # A slack tension-only member carries nothing, whatever f() says.
            if member.active[combination]:
                forces[at, :, case] = _internal_forces(member, combination)
        progress(at + 1, len(model.members))
    forces *= np.repeat([given.force.into(units), given.moment.into(units)], 3)

    by_end = forces.reshape(len(ends), len(used), 6)
    is_finite = np.isfinite(by_end).all(axis=(1, 2))
    why = "The model's forces at this end are not finite. Check that it is stable."
    return EndForces(
        program="pynite",
        axes=WEB_ALONG["y"],
        ends=tuple(ends),
        cases=choice.names,
        end_of_row=np.repeat(np.flatnonzero(is_finite), len(used)),
        case_of_row=np.tile(np.arange(len(used)), is_finite.sum()),
        forces=by_end[is_finite].reshape(-1, 6),
        other=None,
        unsure=(),
        left_out=choice.left_out,
        problems=dict.fromkeys(np.flatnonzero(~is_finite).tolist(), why),
        stray_problems=(),
        warnings=choice.warnings,
    )


def _refuse_old_pynite() -> None:
    """Before 1.5 a rotated member's end forces are not even in equilibrium with its loads."""
    try:
        version = metadata.version("PyNiteFEA")
    except metadata.PackageNotFoundError:
        return
    if [int(number) for number in re.findall(r"\d+", version)[:2]] < [1, 5]:
        raise InputError(
            f"PyNite {version} gives wrong end forces for rotated members; weldic needs 1.5 or "
            "later. Run: pip install --upgrade PyNiteFEA"
        )


def _kind(combination: object) -> CaseKind:
    """A modal analysis leaves a combination for each mode."""
    return "mode" if "modal" in (getattr(combination, "combo_tags", None) or ()) else "combination"


def _internal_forces(member: _Member, combination: str) -> tuple[Floats, Floats]:
    # PyNite cuts a member at each node along it, and only the pieces have true end forces.
    first, *others = member.sub_members.values()
    on_first = first.f(combination)[:, 0]
    on_last = others[-1].f(combination)[:, 0] if others else on_first
    # f() is what the nodes do to a piece, and its end i is a negative face.
    return -on_first[:6], on_last[6:]
