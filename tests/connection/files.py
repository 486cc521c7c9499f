"""Connection files for the tests: the examples, with some of their text changed."""

from pathlib import Path

from weldic import connection

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"
FORMATS = Path(__file__).with_name("data")


def edited(folder, example, *changes):
    """Copy an example with each old text, new text pair replaced."""
    text = (EXAMPLES / f"{example}.toml").read_text("utf-8")
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new, 1)
    path = folder / f"{example}.toml"
    path.write_text(text.replace("gusset.dxf", (EXAMPLES / "gusset.dxf").as_posix()), "utf-8")
    return path


def read_edited(folder, example, *changes):
    return connection.read(edited(folder, example, *changes))
