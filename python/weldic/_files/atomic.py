"""Writes a file whole or not at all."""

from __future__ import annotations

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from weldic._base.errors import InputError


def require_writable(path: Path, *inputs: Path) -> None:
    """Refuse an output that cannot be written or is one of the inputs. Call it before long work."""
    if not path.parent.is_dir():
        raise InputError(f"Cannot write {path}: there is no folder {path.parent}.")
    if not path.exists():
        return
    if any(source.exists() and path.samefile(source) for source in inputs):
        raise InputError(f"Cannot write {path}: it is the input. Give the output another name.")
    if not path.is_file():
        raise InputError(f"Cannot write {path}: it is not an ordinary file.")
    if not os.access(path, os.W_OK):
        raise InputError(f"Cannot write {path}: it is read-only.")


@contextmanager
def atomic_write(path: Path) -> Iterator[BinaryIO]:
    """A binary file that takes the place of `path` only if the block ends without an error."""
    require_writable(path)
    target = path.resolve()  # so that a link stays a link
    draft = target.with_name(f".weldic-{secrets.token_hex(8)}.tmp")
    try:
        with draft.open("xb") as file:
            if target.exists():
                with suppress(PermissionError):  # some network drives have no modes
                    shutil.copymode(target, draft)
            yield file
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)
    except OSError as error:
        locked = isinstance(error, PermissionError) and target.exists()
        hint = ". If another program has it open, close it there" if locked else ""
        raise OSError(error.errno, f"{error.strerror or error}{hint}", str(path)) from error
    finally:
        with suppress(OSError):
            draft.unlink()
