"""Writes docs/validation.md from each module in scripts/validation/ that has a `section`."""

import importlib
import pkgutil
from pathlib import Path

import validation

PAGE = Path(__file__).resolve().parents[1] / "docs" / "validation.md"

# These come first, in this order; the others follow by name.
_FIRST = ("weld_groups", "bearing", "design_examples")
_HEAD = """# Validation

weldic's results beside published tests, tables and worked examples. Each of its figures here is
computed by this version. [Sources](sources.md) lists the documents, and says what it means that a
value is second-hand."""


def page() -> str:
    """The text of the page."""
    names = {module.name for module in pkgutil.iter_modules(validation.__path__)}
    ordered = [name for name in _FIRST if name in names] + sorted(names - set(_FIRST))
    modules = (importlib.import_module(f"validation.{name}") for name in ordered)
    sections = [module.section().strip() for module in modules if hasattr(module, "section")]
    return "\n\n".join((_HEAD, *sections)) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
