"""Puts every block's entities where its inserts show them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

from weldic._base.errors import InputError
from weldic.dxf._limits import MAX_BLOCK_DEPTH, MAX_ENTITIES

if TYPE_CHECKING:
    from ezdxf.document import Drawing as Document
    from ezdxf.entities.insert import Insert
    from ezdxf.math import Matrix44


class Placed(NamedTuple):
    """An entity, the layer that it shows on, and the matrix from its block to the drawing."""

    entity: Any
    kind: str
    layer: str
    matrix: Any
    unseen: str  # why it is not part of the model as drawn; "" if it is


def placed_entities(document: Document) -> Iterator[Placed]:
    """Every entity of the model and of the sheets. An INSERT appears if its block is absent."""
    from ezdxf.math import Matrix44

    frozen = {layer.dxf.name.casefold() for layer in document.layers if layer.is_frozen()}
    sizes: dict[str, tuple[int, int]] = {}
    if sum(_size(layout, sizes, 0)[0] for layout in document.layouts) > MAX_ENTITIES:
        raise InputError(
            f"With its blocks in place it has more than the limit of {MAX_ENTITIES:,} entities."
        )
    for layout in document.layouts:
        unseen = "" if layout.is_modelspace else "in paper space"
        yield from _place(layout, Placed(None, "", "0", Matrix44(), unseen), frozen)


def _size(entities: Any, sizes: dict[str, tuple[int, int]], depth: int) -> tuple[int, int]:
    """How many entities a block comes to, and how deep its own blocks go, without placing them."""
    count = deepest = 0
    for entity in entities:
        count += 1
        if entity.dxftype() == "INSERT" and (block := _block(entity)) is not None:
            if block.name not in sizes and depth < MAX_BLOCK_DEPTH:
                sizes[block.name] = _size(block, sizes, depth + 1)
            inner, levels = sizes.get(block.name, (0, MAX_BLOCK_DEPTH))
            if depth + levels >= MAX_BLOCK_DEPTH:
                raise InputError(
                    f"Block {block.name!r} contains itself, or is nested deeper than the limit of "
                    f"{MAX_BLOCK_DEPTH}."
                )
            copies = max(entity.dxf.row_count, 1) * max(entity.dxf.column_count, 1)
            count, deepest = count + copies * (inner + 1), max(deepest, levels + 1)
    return count, deepest


def _place(entities: Any, parent: Placed, frozen: set[str]) -> Iterator[Placed]:
    for entity in entities:
        kind = entity.dxftype()
        own = _layer(entity)
        # Inside a block, layer 0 means the layer of the insert.
        layer = parent.layer if own == "0" else own
        is_invisible = entity.dxf.is_supported("invisible") and entity.dxf.invisible
        unseen = parent.unseen or ("invisible" if is_invisible else "")
        placed = Placed(entity, kind, layer, parent.matrix, unseen)
        if kind != "INSERT" or (block := _block(entity)) is None:
            yield placed
            continue
        if not unseen and layer.casefold() in frozen:
            unseen = "in a block on a frozen layer"
        elif not unseen and _is_clipped(entity):
            unseen = "in a clipped block"
        for matrix in _matrices(entity):
            inner = placed._replace(matrix=matrix @ parent.matrix, unseen=unseen)
            yield from _place(block, inner, frozen)


def _matrices(insert: Insert) -> Iterator[Matrix44]:
    """One for each copy in an insert's array, whose spacing is turned but not scaled."""
    # ezdxf's `multi_insert` copies the entity for each, which takes many times as long.
    from ezdxf.math import Matrix44, Vec3

    given, first, ocs = insert.dxf, insert.matrix44(), insert.ocs()
    across, up = (
        ocs.to_wcs(step.rotate_deg(given.rotation))
        for step in (Vec3(given.column_spacing, 0), Vec3(0, given.row_spacing))
    )
    for row in range(max(given.row_count, 1) if given.row_spacing else 1):
        for column in range(max(given.column_count, 1) if given.column_spacing else 1):
            yield first @ Matrix44.translate(*(across * column + up * row))


def _is_clipped(insert: Insert) -> bool:
    from ezdxf.xclip import XClip

    return bool(XClip(insert).is_clipping_enabled)


def _block(insert: Insert) -> Any:
    block = insert.block()
    return None if block is None or block.block_record.is_xref else block


def _layer(entity: Any) -> str:
    from ezdxf.lldxf.encoding import decode_dxf_unicode

    if entity.dxf.is_supported("layer"):
        name = entity.dxf.layer
    else:  # an entity that ezdxf does not know, such as a steelwork program's own
        name = entity.graphic_properties().get("layer", "0")
    return str(decode_dxf_unicode(name)).strip()
