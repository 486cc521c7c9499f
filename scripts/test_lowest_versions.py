"""Builds and tests weldic with every dependency at the lower bound that pyproject.toml gives it.

Run it with the oldest Python that weldic takes: python3.11 scripts/test_lowest_versions.py
Further arguments go to pytest. The environment is left in build/lowest.
"""

import re
import subprocess
import sys
import tomllib
import venv
from collections.abc import Iterable
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / "build" / "lowest"
PYTHON = FOLDER / ("Scripts" if sys.platform == "win32" else "bin") / "python"
BOUND = re.compile(r"([\w.-]+(?:\[[\w,]+\])?)(?:>=|==)([\d.]+)")
NEED_NUMPY_2 = (
    "tests/sweep",
    "tests/docs/test_reliability_example.py",
    # NumPy 1 opens no array that NumPy 2 pickled with protocol 5, as it did some of these.
    "tests/pickles/test_release_pickles.py",
)


def at_their_bounds(requirements: Iterable[str]) -> list[str]:
    """Each requirement, pinned. weldic's own extras are left out, as their members are listed."""
    pins = set()
    for requirement in requirements:
        if bound := BOUND.fullmatch(requirement):
            pins.add(f"{bound[1]}=={bound[2]}")
        elif not requirement.startswith("weldic["):
            raise ValueError(f"{requirement!r} has no lower bound.")
    return sorted(pins)


def run(*arguments: str) -> None:
    print("== python -m", *arguments, flush=True)
    subprocess.run([PYTHON, "-m", *arguments], cwd=ROOT, check=True)


def main(pytest_arguments: list[str]) -> None:
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    extras = settings["project"]["optional-dependencies"].values()
    base = at_their_bounds(settings["project"]["dependencies"])
    others = at_their_bounds(requirement for extra in extras for requirement in extra)
    builders = at_their_bounds(settings["dependency-groups"]["build"])
    # These old versions call their own dependencies' newest in ways that are deprecated.
    pytest = ["pytest", "-q", "-W", "ignore::DeprecationWarning", *pytest_arguments]

    venv.create(FOLDER, clear=True, with_pip=True)
    # Zarr needs NumPy 2, so studies take the oldest of those.
    run("pip", "install", "--quiet", *builders, *others, "numpy==2.0.0")
    run("pip", "install", "--quiet", "--no-build-isolation", ".[test]", *others, "numpy==2.0.0")
    run(*pytest)
    run("pip", "uninstall", "--quiet", "--yes", "zarr")
    run("pip", "install", "--quiet", *base)
    run(
        *pytest,
        *(f"--ignore={path}" for path in NEED_NUMPY_2),
        "-k",
        "not weldic.sweep and not studies.md",
    )


if __name__ == "__main__":
    main(sys.argv[1:])
