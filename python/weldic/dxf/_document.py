"""Opens a DXF file, and finds the unit that it declares."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from weldic._base.errors import InputError, missing_extra
from weldic._files.text import decode, read_bytes
from weldic.dxf._limits import MAX_BYTES

# The values of $INSUNITS that steelwork is drawn in.
_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}
_CODE_PAGE = re.compile(rb"\$DWGCODEPAGE\s+3\s+(\w+)")


def open_document(path: Path) -> tuple[Any, str | None]:
    """ezdxf's document, and its unit if it declares a usable one."""
    try:
        from ezdxf.document import Drawing
    except ImportError as error:
        raise missing_extra("cli", error) from None
    if path.exists() and not path.is_file():
        raise InputError("It is not an ordinary file.")
    data = read_bytes(path, MAX_BYTES)
    if not data.strip():
        raise InputError("It is empty.")
    if data.startswith(b"AC10"):
        raise InputError("It is a DWG file. Save it as DXF from the CAD program.")
    declared: list[Any] = []

    def watched(tags: Iterator[Any]) -> Iterator[Any]:
        # The document itself would answer "metres" for a file without a header.
        previous = None
        for tag in tags:
            if previous == (9, "$INSUNITS"):
                declared.append(tag.value)
            previous = (tag.code, tag.value.strip()) if tag.code == 9 else None
            yield tag

    tags = _tags(data)
    try:
        # Not ezdxf.recover, which makes a guess at a damaged number.
        document = Drawing.load(watched(tags))
        document.modelspace()
        return document, _UNITS.get(int(float(declared[0]))) if declared else None
    except Exception as error:  # a damaged file can raise almost anything in the parser
        cause = " ".join(str(error).split())[:200].rstrip(".") or type(error).__name__
        raise InputError(f"It is not a DXF file, or it is damaged: {cause}.") from None


def _tags(data: bytes) -> Iterator[Any]:
    from ezdxf.lldxf.tagger import ascii_tags_loader, binary_tags_loader
    from ezdxf.lldxf.types import DXFTag
    from ezdxf.tools.codepage import toencoding

    if data.startswith(b"AutoCAD Binary DXF"):
        return iter(binary_tags_loader(data, errors="replace"))
    text, guessed = decode(data)
    if guessed and (page := _CODE_PAGE.search(data)):
        text = data.decode(toencoding(page[1].decode()), "replace")
    tags = ascii_tags_loader(io.StringIO(text.lstrip(), newline=None))
    return (DXFTag(t.code, t.value.strip()) if t.code in (0, 2, 9) else t for t in tags)
