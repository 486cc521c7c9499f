"""What pyproject.toml asks for is bounded, and is used."""

import re
import tomllib
from pathlib import Path

import pytest
from test_lowest_versions import at_their_bounds

ROOT = Path(__file__).resolve().parents[1]
SETTINGS = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
EXTRAS = SETTINGS["project"]["optional-dependencies"]
# xarray opens a store through Dask, and Zarr reaches a URL that begins s3:// through s3fs.
USED_BY_OTHERS = {"dask", "s3fs"}


def test_a_requirement_is_pinned_at_its_bound():
    requirements = ["dask[distributed]>=2025.1", "weldic[plot]", "pythran==0.19.0"]
    assert at_their_bounds(requirements) == ["dask[distributed]==2025.1", "pythran==0.19.0"]
    with pytest.raises(ValueError, match="'rich' has no lower bound"):
        at_their_bounds(["rich"])


def test_a_package_has_one_bound_wherever_it_is_asked_for():
    lists = [SETTINGS["build-system"]["requires"], SETTINGS["dependency-groups"]["build"]]
    lists += [SETTINGS["project"]["dependencies"], *EXTRAS.values()]
    pins = at_their_bounds(requirement for each in lists for requirement in each)
    names = [pin.partition("==")[0] for pin in pins]
    assert sorted(set(names)) == sorted(names)


def test_users_install_nothing_that_weldic_does_not_import():
    source = "\n".join(path.read_text("utf-8") for path in ROOT.glob("python/weldic/**/*.py"))
    imported = set(re.findall(r"^ *(?:from|import) (\w+)", source, re.MULTILINE))
    pins = at_their_bounds(each for name in EXTRAS if name != "test" for each in EXTRAS[name])
    wanted = {re.match(r"[\w-]+", pin)[0].replace("-", "_") for pin in pins}
    assert wanted - imported == USED_BY_OTHERS
