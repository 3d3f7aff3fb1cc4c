"""The inputs of a beam that are more than a key copied: its choices, and where its loads change."""

from itertools import accumulate

from ec4.plugin import Layout
from ec4.units import ForcePerLength, Length, Pressure
from ec4_plugins.mechanics.actions import CONSTRUCTION
from ec4_plugins.mechanics.composite_places import unstated
from ec4_plugins.mechanics.diagram import NEAR
from ec4_plugins.mechanics.quantities import PER_AREA
from ec4_plugins.members.beam.keys import BeamKeys


def give_choices(layout: Layout, beam: BeamKeys) -> None:
    give = layout.give
    left, right = beam.ends if len(beam.ends) == 2 else ("pinned", "pinned")
    for side, end in (("left", left), ("right", right)):
        title = f"condition at the {side} end"
        give(f"{side}_end", end, str, title, field="ends", default=unstated(beam, "ends"), assumed=side == "left")
    first, second = (beam.spacing[0], beam.spacing[-1]) if beam.spacing else (None, None)
    give("a_1", None if beam.edge else first, Length, "distance to the next beam, side 1", field="spacing")
    give("a_2", second, Length, "distance to the next beam, side 2", field="spacing")
    give("edge_beam", beam.edge is not None, bool, "whether this is an edge beam")
    give("has_props", beam.props_per_span is not None, bool, "whether the props are at stated points")
    rotates = beam.analysis.method == "plastic" or beam.analysis.redistribution > 0
    give("rotates", rotates, bool, "whether the analysis relies on the rotation of hinges")
    give("is_held_down", beam.holding_down is not None, bool, "whether the supports' resistance to uplift is given")
    give("encased", beam.encasement is not None, bool, "whether the web is encased")

    spaced = not isinstance(beam.restraint, str)
    restraint, title = "spaced" if spaced else beam.restraint, "lateral restraint of the bare steel"
    give("restraint", restraint, str, title, field="restraint", default=unstated(beam, "restraint"))
    give("L_restraint", beam.restraint if spaced else None, Length, "spacing of the restraints", field="restraint")
    give("has_C_factors", beam.C_1 is not None, bool, "whether C_1 and C_2 are given")

    stated = beam.slab.continuous
    continuous = bool(beam.reinforcement.longitudinal) if stated is None else stated
    title = "whether the slab runs on past the ends of the beam"
    give(
        "slab_continuous",
        continuous,
        bool,
        title,
        field="slab.continuous",
        default=stated is None,
        assumed=not continuous,
    )
    give("slab_continuity_stated", stated is not None, bool, "whether the file says if the slab runs on")

    for state in ("dry", "wet"):
        size = getattr(beam.self_weight, state)
        form = "computed" if size is None else "area" if size.dimension is PER_AREA else "line"
        give(f"{state}_weight", form, str, f"how the {state} self-weight is known", default=size is None)
        for symbol, kind, wanted in ((f"g_{state}_area", Pressure, "area"), (f"g_{state}", ForcePerLength, "line")):
            value = size.value if form == wanted else None
            give(symbol, value, kind, f"{state} self-weight", field=f"self_weight.{state}")
    # A weight given as one figure cannot be split into steel and fresh concrete.
    lumped = beam.self_weight.wet is not None
    stated_wet = beam.options.wet_concrete
    wet, title = stated_wet or ("permanent" if lumped else "variable"), "kind of action that wet concrete is"
    give("wet_concrete", wet, str, title, field="options.wet_concrete", default=stated_wet is None, assumed=lumped)


def marked_positions(beam: BeamKeys) -> list[list[float]]:
    """For each span, the positions within it of point loads, ends of loads and changes of stud spacing."""
    starts = [0.0, *accumulate(beam.spans)]
    marks: list[set[float]] = [set() for _ in beam.spans]

    def mark(span: int, x: float) -> None:
        if NEAR < x < beam.spans[span] - NEAR:
            marks[span].add(round(x, 6))

    along_beam = list(accumulate(zone.length or 0.0 for zone in beam.studs.zones))
    if along_beam and along_beam[-1] < 0.75 * starts[-1]:
        along_beam = [x for end in along_beam[:-1] for x in (end, starts[-1] - end)]
    for load in beam.loads:
        positions = [x for x in (*load.at, load.start, load.end) if x and load.kind != CONSTRUCTION]
        along_beam += () if load.spans else positions
        for span in (number - 1 for number in load.spans if number <= len(marks)):
            for x in positions:
                mark(span, x)
    for x in along_beam:
        for span in range(len(marks)):
            mark(span, x - starts[span])
    return [sorted(found) for found in marks]
