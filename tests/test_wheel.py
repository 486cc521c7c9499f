"""What the installed Python package holds."""

from importlib import metadata
from pathlib import Path

import pytest

import weldic

NATIVE_SUFFIXES = {".a", ".cmake", ".dylib", ".h", ".hpp", ".lib", ".pyd", ".so"}


def test_the_wheel_has_the_module_but_not_the_headers_or_the_library():
    if Path(__file__).resolve().parents[1] / "python" in Path(weldic.__file__).resolve().parents:
        pytest.skip("weldic runs from the checkout, and not from a wheel")
    files = metadata.files("weldic")
    native = [file.name for file in files if NATIVE_SUFFIXES & set(file.suffixes)]
    assert [name.split(".")[0] for name in native] == ["_core"]
