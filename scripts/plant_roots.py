"""Plants equilibria in 1.3 million connections, and counts the answers that are above them.

    python scripts/plant_roots.py

The roots are the same with whichever weldic is imported, so releases can be compared.
"""

import sys
from concurrent.futures import ProcessPoolExecutor
from itertools import product
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

import weldic as wd

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from tests.analysis.planted import FAMILIES, planted

ROWS = 1_000
# Butler and Kulak's law never softens, and seldom has several equilibria.
BATCHES = {"lesik-kennedy": 50, "butler-kulak": 10}


def excesses(family: str) -> NDArray[np.float64]:
    found = []
    for (law, batches), spatial in product(BATCHES.items(), (False, True)):
        for seed in range(batches):
            group, load = planted(family, ROWS, law, spatial=spatial, seed=seed)
            found.append(wd.solve(group, load, law=law, threads=1).load_factor - 1)
    return np.concatenate(found)


def print_row(name: str, excess: NDArray[np.float64]) -> None:
    counts = [(excess < -1e-3).sum(), (excess > 1e-3).sum(), (excess > 1e-2).sum()]
    cells = [name, *(f"{n:,}" for n in (excess.size, *counts)), f"{100 * excess.max():.2g}%"]
    print("|", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    print("| Welds | Roots | A lower one found | Over 0.1% high | Over 1% high | Most |")
    print("|---" * 6 + "|")
    every = []
    with ProcessPoolExecutor() as pool:
        for family, excess in zip(FAMILIES, pool.map(excesses, FAMILIES), strict=True):
            print_row(family.capitalize(), excess)
            every.append(excess)
    print_row("All", np.concatenate(every))
