"""Fits the polynomials of the vector maths and of the element laws, and writes their headers.

    python scripts/fit_polynomials.py

Each is the shortest that meets its bound. The laws' terms are sampled from their own C++, so this
needs a compiler. The tests check that the written headers still meet the bounds.
"""

import atexit
import re
import shutil
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Chebyshev, Polynomial
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Function = Callable[[Floats], Floats]

ROOT = Path(__file__).resolve().parents[1]
LAWS = ("LesikKennedy", "ButlerKulak")
TERMS = ("strength", "rate", "exponent", "ductility")


class Fit(NamedTuple):
    name: str
    meaning: str
    function: Function
    domain: tuple[float, float]
    bound: float
    scale: Function  # what an error is measured against, from the function's values


class Table(NamedTuple):
    declaration: str
    fits: list[Fit]
    digits: int = 8


def largest(values: Floats) -> Floats:
    return np.full_like(values, np.abs(values).max())


ELEMENTARY: dict[str, tuple[str, Function, tuple[float, float]]] = {
    "log2": ("log2(1 + x) / x", lambda x: np.log1p(x) / x / np.log(2), (-0.25, 0.5)),
    "exp2": ("(2^x - 1) / x", lambda x: np.expm1(x * np.log(2)) / x, (-0.5, 0.5)),
    "atan": ("atan(h) / h, x = h^2", lambda x: np.arctan(x**0.5) / x**0.5, (0, 1)),
    "sine": ("sin(a) / a, x = a^2", lambda x: np.sinc(x**0.5 / np.pi), (0, np.pi**2)),
    "versine": (
        "(1 - cos a) / a^2, x = a^2",
        lambda x: np.sinc(x**0.5 / 2 / np.pi) ** 2 / 2,
        (0, np.pi**2),
    ),
}


def elementary(**bounds: float) -> list[Fit]:
    return [Fit(name, *ELEMENTARY[name], bound, largest) for name, bound in bounds.items()]


@cache
def sampler() -> Path:
    folder = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, folder)
    program = Path(folder) / "sample_terms"
    includes = [f"-I{ROOT / 'cpp' / name}" for name in ("src", "include")]
    source = ROOT / "scripts/sample_terms.cpp"
    subprocess.run(["c++", "-std=c++20", *includes, source, "-o", program], check=True)
    return program


def law_term(law: str, column: int) -> Function:
    def at(x: Floats) -> Floats:
        radians = 2 * np.arctan(((x + 1) / 2) ** 2)
        asked = " ".join([law, *map(repr, radians.tolist())])
        printed = subprocess.check_output(sampler(), input=asked, text=True)
        return np.array(printed.split(), float).reshape(len(x), -1)[:, column]

    return at


def rough_law(law: str) -> Table:
    """Good enough for Newton's first steps to leave one more to take."""
    fits = elementary(log2=4e-3, exp2=4e-3)
    for k, term in enumerate(TERMS):
        value, slope = law_term(law, 2 * k), law_term(law, 2 * k + 1)
        fits += [
            Fit(term, term, value, (-1, 1), 1.5e-3, np.abs),
            Fit(f"{term}_per_degree", "its slope", slope, (-1, 1), 3e-3, np.ones_like),
        ]
    return Table(f"FittedTerms<{law}>", fits)


HEADERS = {
    "cpp/src/simd/coefficients.hpp": (
        "",
        "template <class T>\nstruct Coefficients;",
        [
            Table("Coefficients<float>", elementary(**dict.fromkeys(ELEMENTARY, 4e-7))),
            Table("Coefficients<double>", elementary(**dict.fromkeys(ELEMENTARY, 2e-13)), 16),
        ],
    ),
    "cpp/src/laws/fitted_terms.hpp": (
        '#include "laws/laws.hpp"\n\n',
        "// A law's terms in x = 2 √tan(θ/2) − 1, and a power of like accuracy. The root makes\n"
        "// sin^1.5 θ smooth, and keeps the poles at small negative angles further off.\n"
        "template <class ElementLaw>\nstruct FittedTerms;",
        [rough_law(law) for law in LAWS],
    ),
}


def error_of(coefficients: Floats, fit: Fit, x: Floats, exact: Floats) -> float:
    return float((np.abs(Polynomial(coefficients)(x) - exact) / fit.scale(exact)).max())


def dense_samples(fit: Fit) -> tuple[Floats, Floats]:
    x = np.linspace(*fit.domain, 20_000)[1:]
    return x, fit.function(x)


def shortest(fit: Fit) -> Floats:
    """The coefficients of the lowest degree that meets the bound, constant term first."""
    samples = dense_samples(fit)
    nodes = np.interp(np.polynomial.chebyshev.chebpts1(400), (-1, 1), fit.domain)
    values = fit.function(nodes)
    for degree in range(25):
        series = Chebyshev.fit(nodes, values, degree, fit.domain, w=1 / fit.scale(values))
        coefficients = series.convert(kind=Polynomial).coef
        if error_of(coefficients, fit, *samples) <= fit.bound:
            return coefficients
    raise SystemExit(f"No polynomial gives {fit.name} within {fit.bound}.")


def table_lines(table: Table) -> Iterator[str]:
    yield f"template <>\nstruct {table.declaration} {{"
    for fit in table.fits:
        numbers = [f"{c:.{table.digits}e}," for c in shortest(fit)]
        low, high = fit.domain
        yield f"  // {fit.meaning}, on [{low:.3g}, {high:.3g}], within {fit.bound:g}"
        yield f"  static constexpr std::array {fit.name}{{"
        yield from (f"      {' '.join(numbers[i : i + 3])}" for i in range(0, len(numbers), 3))
        yield "  };"
    yield "};"


def header(includes: str, template: str, tables: list[Table]) -> str:
    lines = [
        "// Written by scripts/fit_polynomials.py. Coefficients run from the constant term up.",
        f"#pragma once\n\n#include <array>\n\n{includes}namespace weldic {{\n",
        f"{template}\n\n// clang-format off",
        *(line for table in tables for line in table_lines(table)),
        "// clang-format on\n\n}  // namespace weldic\n",
    ]
    return "\n".join(lines)


def faults(text: str, tables: list[Table]) -> Iterator[str]:
    """The polynomials of a header that are out of their bounds."""
    written = re.findall(r"std::array \w+\{([^}]*),\s*\}", text)
    named = [(table.declaration, fit) for table in tables for fit in table.fits]
    for numbers, (declaration, fit) in zip(written, named, strict=True):
        error = error_of(np.array(numbers.split(","), float), fit, *dense_samples(fit))
        if error > fit.bound:
            yield f"{declaration}::{fit.name} is out by {error:.2g}, over {fit.bound:g}"


if __name__ == "__main__":
    for name, parts in HEADERS.items():
        (ROOT / name).write_text(header(*parts), encoding="utf-8")
