"""The places of loads that are the reactions of beams, which meet the column at its top."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ec4.plugin import ROOT, Layout
from ec4.units import Length, Moment
from ec4_plugins.mechanics.actions import CONSTRUCTION, SELF_WEIGHT
from ec4_plugins.mechanics.carried import ON_STEEL, UPWARD, WET, Reaction, reactions
from ec4_plugins.members.column.action_keys import OFFSETS, ColumnLoad


class Share(NamedTuple):
    """Some equal reactions of one action that come and go together."""

    reaction: Reaction
    beams: int
    offsets: dict[str, float]
    """The eccentricity that bends the column about each axis."""

    def as_load(self) -> ColumnLoad:
        """Its class and size, from which the cases are laid out. The clauses below give the values that are used."""
        theirs, lifts = self.reaction, self.reaction.action == UPWARD
        N = (-1 if lifts else 1) * self.beams * theirs.size()
        return ColumnLoad.model_construct(
            kind="wind" if lifts else theirs.load.kind,
            category=theirs.load.category,
            action=UPWARD if lifts else None,
            structural=theirs.action == SELF_WEIGHT,
            N=N,
            M_y_top=N * self.offsets["y-y"],
            M_z_top=N * self.offsets["z-z"],
        )

    def give(self, layout: Layout, label: str, path: str) -> None:
        layout.place(label, "carried column load")
        layout.give("lifts", self.reaction.action == UPWARD, bool, "whether the reaction is upward", at=label)
        self.reaction.take(layout, "R_k", label)
        layout.give("n_beams", self.beams, int, "number of such beams", at=label, field=f"{path}.sides")
        for axis, e in self.offsets.items():
            plane, field = layout.place(f"{label}, {axis}", "carried load plane", within=(label,)), OFFSETS[axis]
            layout.give("e_R", e, Length, "eccentricity of the reaction", at=plane, field=f"{path}.{field}" * bool(e))
            layout.give("M_bottom_k", 0.0, Moment, "characteristic moment at the bottom", at=plane, default=True)


def shares(layout: Layout, load: ColumnLoad, path: str) -> Iterator[tuple[str, Share]]:
    """By name. An eccentric beam stands apart from the one opposite, and from those of the floors above."""
    sides, floors = load.sides or 1, load.floors or 1
    offsets = {axis: getattr(load, key) or 0.0 for axis, key in OFFSETS.items()}
    groups = [("", sides * floors, 0)]
    if any(offsets.values()):
        groups = [("", 1, 1), (" opposite", sides - 1, -1), (" above", sides * (floors - 1), 0)]
    for action, reaction in reactions(layout, load, path).items():
        for name, beams, sign in groups if action not in (WET, ON_STEEL, CONSTRUCTION) else ():
            if beams:
                yield action + name, Share(reaction, beams, {axis: sign * e + 0.0 for axis, e in offsets.items()})


def place_carrying(layout: Layout, loads: Sequence[ColumnLoad]) -> None:
    """`loads` are those with `from`."""
    centred = [load for load in loads if load.e_y is None and load.e_z is None]
    for symbol, chosen, kind in (("beam_files", loads, "beams"), ("centred_files", centred, "beams on its axis")):
        if chosen:
            layout.place(ROOT, f"column with {kind}")
            layout.give(symbol, " and ".join(dict.fromkeys(str(load.source) for load in chosen)), str, "files of beams")
