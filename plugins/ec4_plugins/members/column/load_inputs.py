"""Gives a column's loads and design actions as inputs."""

from collections.abc import Sequence
from typing import NamedTuple

from ec4.plugin import Layout
from ec4.units import Force, ForcePerLength, Length, Moment
from ec4_plugins.mechanics.load_slips import warn_of_small_loads
from ec4_plugins.mechanics.quantities import AT_A_POINT, Size
from ec4_plugins.members.column.action_keys import ACROSS, AXES, MOMENTS, Bending, ColumnLoad, DesignActions
from ec4_plugins.members.column.shares import Share, place_carrying, shares


class Entry(NamedTuple):
    """A load at a place of its own."""

    label: str
    path: str
    load: ColumnLoad
    share: Share | None = None


def load_entries(layout: Layout, loads: Sequence[ColumnLoad]) -> list[Entry]:
    entries = []
    for number, load in enumerate(loads, 1):
        label, path = f"load {number}", f"loads[{number}]"
        if load.source is None:
            entries.append(Entry(label, path, load))
        else:
            entries += [Entry(f"{label} {name}", path, it.as_load(), it) for name, it in shares(layout, load, path)]
    place_carrying(layout, [load for load in loads if load.source is not None])
    warn_of_small_loads(layout, {f"{it.path}.N": Size(it.load.N, AT_A_POINT) for it in entries if not it.share})
    return entries


def give_load(layout: Layout, entry: Entry, action: str, across: Sequence[str]) -> None:
    """`across` names the axes for which every load needs its parts across the column, even if they are nil."""
    label = layout.place(entry.label, within=(action,))
    for axis in AXES:
        layout.place(f"{label}, {axis}")
    if entry.share:
        entry.share.give(layout, label, entry.path)
    else:
        # The title is where a report says what kind of load this is.
        title, left_out = f"characteristic axial force ({action})", "N" not in entry.load.model_fields_set
        layout.give("N_k", entry.load.N, Force, title, at=label, field=f"{entry.path}.N", default=left_out)
        _give_moments(layout, entry.load, label, entry.path, "M_{end}_k", "characteristic")
    for axis in across:
        _give_across(layout, entry.load, f"{label}, {axis}", entry.path, axis, action)


def give_design_actions(layout: Layout, actions: DesignActions, label: str, path: str) -> None:
    layout.read(actions, label, path)
    _give_moments(layout, actions, label, path, "M_{end}", "design")
    for axis in AXES:
        if any(actions.about(axis)[2:]):
            _give_design_across(layout, actions, f"{label}, {axis}", path, axis)


def _give_moments(layout: Layout, block: Bending, label: str, path: str, symbol: str, basis: str) -> None:
    for key in MOMENTS:
        _, letter, end = key.split("_")
        layout.give(
            symbol.format(end=end),
            getattr(block, key),
            Moment,
            f"{basis} moment at the {end}",
            at=f"{label}, {letter}-{letter}",
            # A moment of zero that nothing reads is no loss, so it names no field to warn about.
            field=f"{path}.{key}" if getattr(block, key) else "",
            default=key not in block.model_fields_set,
        )


def _give_across(layout: Layout, load: Bending, plane: str, path: str, axis: str, action: str) -> None:
    (q, F), (q_key, F_key) = load.about(axis)[2:], ACROSS[axis]
    for symbol, value, kind, title, key in (
        ("q_k", q, ForcePerLength, "characteristic load across the length" + f" ({action})" * bool(q), q_key),
        ("F_k", F, Force, "characteristic force across the column" + f" ({action})" * bool(F), F_key),
        ("x_F_k", load.at if F and load.at else 0.0, Length, "height of the force", "at"),
    ):
        layout.give(symbol, value, kind, title, at=plane, field=f"{path}.{key}" if value else "", default=not value)


def _give_design_across(layout: Layout, actions: Bending, plane: str, path: str, axis: str) -> None:
    (q, F), (q_key, F_key) = actions.about(axis)[2:], ACROSS[axis]
    forces, heights = ((F,), (actions.at,)) if F and actions.at else ((), ())
    for symbol, value, kind, title, key in (
        ("q_Ed", q, ForcePerLength, "design load across the whole length", q_key),
        ("F_Ed", forces, tuple[Force, ...], "design force across the column", F_key),
        ("x_F", heights, tuple[Length, ...], "height of the force", "at"),
    ):
        layout.give(symbol, value, kind, title, at=plane, field=f"{path}.{key}" if value else "", default=not value)
