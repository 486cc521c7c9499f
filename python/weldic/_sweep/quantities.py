"""The units of the results' attributes."""

from __future__ import annotations

from dataclasses import asdict

from weldic._analysis.gradient import Gradient, differentiated_group
from weldic._base.result import Record
from weldic._base.units import Units, unit_system
from weldic._model.group import units_of
from weldic._model.load import Load, action_of
from weldic.curves._response import State, state_units

# By the unit, in terms of a system's own.
_NAMES = {
    "{length}": (
        "leg required_leg thickness required_thickness length required_length depth width "
        "diameter spacing max_spacing centre centroid critical_point neutral_axis eccentricity "
        "displacement"
    ),
    "{length}²": "area",
    "{length}³": "volume",
    "{length}⁴": "inertia",
    "{force}": (
        "capacity available nominal available_tension available_shear interior side_lap perimeter "
        "allowable_load peak_load bearing_force force load fx fy fz"
    ),
    "{force}·{length}": "moment mx my mz",
    "{force}/{length}": "peak_force critical_force stiffness secant_stiffness",
    "{force}·{length}/rad": "rotational_stiffness",
    "{stress}": "peak_stress tau_parallel tau_perpendicular sigma_perpendicular bearing_stress",
    "{stress}/{force}": "stress_per_load",
    "deg": "critical_angle angle",
    "rad": "rotation",
    "1": "load_factor utilization residual fraction weld_share",
}
_UNITS = {name: unit for unit, names in _NAMES.items() for name in names.split()}
_UNDER_A_COUPLE = {
    **dict.fromkeys(("capacity", "available", "peak_load"), _UNITS["moment"]),
    "secant_stiffness": _UNITS["rotational_stiffness"],
}


def system_of(record: object) -> Units | None:
    """The unit system of a result, if it has one."""
    if isinstance(record, State):
        return state_units(record)
    if isinstance(record, Gradient):
        return units_of(differentiated_group(record))
    for holder in ("group", "joint", "check", "analysis"):
        if (held := getattr(record, holder, None)) is not None:
            return system_of(held)
    return unit_system(name) if (name := getattr(record, "units", None)) else None


def unit_attributes(record: Record, name: str) -> dict[str, str]:
    """The attributes that give the unit of one of a result's values; none if it is not known."""
    if name in ("demand", "available") and (label := getattr(record, "unit", "")):
        return {"units": label}
    unit = _UNITS.get(name[:-2] if name[-2:] in ("_x", "_y") else name, "")
    if "{" not in unit:
        return {"units": unit} if unit else {}
    if (system := system_of(record)) is None:
        return {}
    attributes = {"units": unit}
    if isinstance(record, Gradient):
        attributes = {"units": f"1/({unit})" if "·" in unit else f"1/{unit}"}
    elif name in _UNDER_A_COUPLE and isinstance(load := getattr(record, "load", None), Load):
        # Only the load's form is looked at, because its values differ from chunk to chunk.
        if any(array.ndim > 0 or bool(array) for array in action_of(load).force):
            attributes["comment"] = f"In {_UNDER_A_COUPLE[name]} where the load has no force."
        else:
            attributes = {"units": _UNDER_A_COUPLE[name]}
    return {key: text.format_map(asdict(system)) for key, text in attributes.items()}
