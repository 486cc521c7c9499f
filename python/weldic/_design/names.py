"""The names of the codes for weld groups, of their methods, and of their limit states."""

from __future__ import annotations

from typing import Literal, TypeAlias, get_args

Aisc360Name: TypeAlias = Literal["aisc360-22-lrfd", "aisc360-22-asd"]
CodeName: TypeAlias = Literal[Aisc360Name, "aisc-asd-1989", "csa-s16-14", "en1993-1-8"]
MethodName: TypeAlias = Literal["ic", "elastic"]

AISC360_NAMES: tuple[Aisc360Name, ...] = get_args(Aisc360Name)
CODE_NAMES: tuple[CodeName, ...] = get_args(CodeName)
METHOD_NAMES: tuple[MethodName, ...] = get_args(MethodName)

WELD_METAL = "weld metal"
BASE_METAL = "base metal"
LEAST_LEG = "least leg"
GREATEST_LEG = "greatest leg"
LEAST_LENGTH = "least length"
LENGTH_LIMITS = "short and long welds"
# The limits that count towards a utilization only where they are broken.
DETAILING = (LEAST_LEG, GREATEST_LEG, LEAST_LENGTH)
