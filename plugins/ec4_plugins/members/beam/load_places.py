"""The places of a beam's loads: those that the file states, those that it carries `from` other beams, and ponding."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from ec4.plugin import ROOT, Layout
from ec4.units import Force, ForcePerLength, Length, Pressure
from ec4_plugins.mechanics.actions import CONSTRUCTION, PERMANENT, SELF_WEIGHT, LoadClass, place_actions
from ec4_plugins.mechanics.carried import ON_STEEL, UPWARD, WET, Reaction, reactions
from ec4_plugins.mechanics.load_slips import warn_of_small_loads, warn_of_unread_loads
from ec4_plugins.mechanics.quantities import AT_A_POINT, PER_AREA, PER_LENGTH, Size
from ec4_plugins.members.beam.carried import give_own_slab
from ec4_plugins.members.beam.keys import BeamKeys, BeamLoad

Positions = tuple[Length, ...]
Labels = tuple[str, ...]
Numbers = tuple[int, ...]
PONDING = "ponding"
WEIGHT, UNCLASSED = LoadClass(PERMANENT), LoadClass()


class Part(NamedTuple):
    """A place that has `loads`, and what they are."""

    place: str
    load: LoadClass
    wet: str = ""
    """If the steel carries it alone: the place that has its weight while the concrete is wet."""
    local: bool = False
    upward: bool = False


def give_loads(layout: Layout, beam: BeamKeys) -> tuple[Labels, Labels]:
    """Returns the places of all the actions, and of the variable ones."""
    parts: list[Part] = []
    carried = []
    for number, load in enumerate(beam.loads, 1):
        place, path, local = f"load {number}", f"loads[{number}]", _is_local(load, beam.spans)
        if load.source is None:
            parts.append(layout.repeat(_stated, load, place, path, local))
            continue
        _place_load(layout, load, place, path)
        found = reactions(layout, load, path)
        parts += [part._replace(local=local) for part in _carried(layout, load, found, place, path)]
        carried += [(load, found[SELF_WEIGHT])] if found else []
    layout.link(ROOT, stated_early_loads=[part.wet for part in parts if part.wet])
    if beam.pour == "to_level":
        parts.append(Part(layout.place(PONDING, "dry ponding"), WEIGHT, layout.place(f"{PONDING}, wet", "wet ponding")))
    give_own_slab(layout, beam, carried)
    _give_flags(layout, beam)
    _review(layout, beam)
    return layout.repeat(_group, tuple(parts))


def _place_load(layout: Layout, load: BeamLoad, place: str, path: str) -> None:
    layout.place(place, "beam load")
    layout.give("on_spans", load.spans or None, Numbers, "spans that carry the load", at=place, field=f"{path}.spans")


def _stated(layout: Layout, load: BeamLoad, place: str, path: str, local: bool) -> Part:
    """Equal loads share what this adds, and are equal whether or not they state their defaults."""
    _place_load(layout, load, place, path)
    _give_load(layout, load, place, path)
    upward = load.value is not None and load.value.value < 0
    return Part(place, UNCLASSED if upward else load.classed(), place * (load.stage == "construction"), local, upward)


def _group(layout: Layout, parts: Sequence[Part]) -> tuple[Labels, Labels]:
    early = [index for index, part in enumerate(parts) if part.wet]
    actions = place_actions(layout, [part.load for part in parts], early)
    for action, indices in actions.loads.items():
        layout.place(action, "beam action", parts=[parts[index].place for index in indices])
        layout.link(action, weight=ROOT if action == SELF_WEIGHT else None)
    if upward := [part.place for part in parts if part.upward]:
        layout.place(UPWARD, "beam action", "upward action", parts=upward, weight=None)
    layout.link(
        ROOT,
        self_weight=SELF_WEIGHT,
        early_loads=[parts[index].wet for index in early],
        casting_loads=[part.place for part in parts if part.load.kind == CONSTRUCTION],
        local_loads=[parts[index].place for index in actions.loads.get(PERMANENT, ()) if parts[index].local],
        uplift=UPWARD if upward else None,
    )
    return tuple(layout.labels("beam action")), tuple(actions.variable)


def _give_flags(layout: Layout, beam: BeamKeys) -> None:
    spread = any(load.kind == CONSTRUCTION and not load.at and load.is_everywhere() for load in beam.loads)
    layout.give("has_construction_load", spread, bool, "whether the file spreads a construction load over the beam")
    undated = {bool(load.at) for load in beam.loads if load.is_undated()}
    layout.give("has_undated_point_load", True in undated, bool, "whether a permanent point load has no stage")
    layout.give("has_undated_spread_load", False in undated, bool, "whether a spread permanent load has no stage")
    layout.give("has_point_load", any(load.at for load in beam.loads), bool, "whether there are point loads")


def _review(layout: Layout, beam: BeamKeys) -> None:
    numbered = list(enumerate(beam.loads, 1))
    warn_of_small_loads(layout, {f"loads[{number}].value": load.value for number, load in numbered})
    if not beam.carries_wet_concrete():
        keys = [f"loads[{number}].value" for number, load in numbered if load.kind == CONSTRUCTION]
        keys += ["self_weight.wet"] if beam.self_weight.wet else []
        warn_of_unread_loads(layout, keys, "casting is checked only if props_per_span is given")


def _is_local(load: BeamLoad, spans: Sequence[float]) -> bool:
    """Whether a load may lie on only some of several spans."""
    if len(spans) < 2 or not load.at or load.spans:
        return len(spans) > 1 and not load.is_everywhere()
    return not all(any(a < x < b for x in load.at) for a, b in pairwise((0.0, *accumulate(spans))))


def _give_load(layout: Layout, load: BeamLoad, place: str, path: str) -> None:
    size: Size | None = load.value
    title, field = f"characteristic load{f' ({load.kind})' if load.kind else ''}", f"{path}.value"
    dimension = size.dimension if size else PER_LENGTH
    value = size.value if size else None
    if dimension is AT_A_POINT:
        layout.place(place, "point load")
        layout.give("F_k", value, Force, title, at=place, field=field)
        layout.give("x_load", load.at or None, Positions, "positions of the load", at=place, field=f"{path}.at")
        return
    layout.place(place, "spread load")
    if dimension is PER_AREA:
        layout.place(place, "area load")
        layout.give("p_k", value, Pressure, title, at=place, field=field)
    else:
        layout.give("q_k", value, ForcePerLength, title, at=place, field=field)
    layout.give("x_start", load.start, Length, "start of the load", at=place, field=f"{path}.start")
    layout.give("x_end", load.end, Length, "end of the load", at=place, field=f"{path}.end")


def _carried(layout: Layout, load: BeamLoad, found: Mapping[str, Reaction], place: str, path: str) -> Iterator[Part]:
    """A point load for each action of the other beam. Its self-weight comes when that beam hands it over."""
    layout.give("x_load", load.at or None, Positions, "positions of the load", at=place, field=f"{path}.at")
    layout.give("n_sides", load.sides, int, "number of such beams that meet here", at=place, field=f"{path}.sides")
    early = ON_STEEL if ON_STEEL in found else SELF_WEIGHT if WET in found else None
    for action, reaction in found.items():
        after_props = action == SELF_WEIGHT and early == ON_STEEL
        kind = "carried after props" if after_props else "carried upwards" if action == UPWARD else "carried part"
        label = layout.place(f"{place}, {action}", "point load", kind, within=(place,))
        reaction.take(layout, "R_k", label)
        if after_props:
            layout.link(label, before=f"{place}, {ON_STEEL}")
        if action == early:
            yield Part(label, WEIGHT, f"{place}, {WET}")
        elif action != WET:
            yield Part(label, reaction.load.classed(), upward=action == UPWARD)
        if action in (SELF_WEIGHT, PERMANENT) and reaction.size() < 0:
            pull = layout.place(f"{label}, lifting", "point load", "carried pull", within=(label,))
            yield Part(pull, UNCLASSED, upward=True)
