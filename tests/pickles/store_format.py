"""Stores today's samples under the number of their format.

Run it once for each new format, from the top of the repository:

    python -m tests.pickles.store_format
"""

from tests.pickles.edge_cases import edge_cases
from tests.pickles.samples import samples, store
from tests.pickles.stored import DATA
from weldic._base.stored import FORMAT


def every_sample():
    """By name. Call it from the top of the repository."""
    return samples() | {f"edge-{name}": value for name, value in edge_cases().items()}


if __name__ == "__main__":
    store(DATA / f"format-{FORMAT}.zip", every_sample())
