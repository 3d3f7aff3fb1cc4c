"""The member type `beam`."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

from ec4.plugin import Layout, Reading
from ec4_plugins.members.beam.bearings import place_bearings
from ec4_plugins.members.beam.frequency import place_mode
from ec4_plugins.members.beam.keys import BeamKeys
from ec4_plugins.members.beam.load_places import Labels, give_loads
from ec4_plugins.members.beam.places import BeamPlaces, add_data
from ec4_plugins.members.beam.reactions import place_reactions
from ec4_plugins.members.beam.uplift import place_uplift


def _add_places(layout: Layout, beam: BeamKeys, actions: Labels, variable: Labels) -> None:
    places = BeamPlaces(beam, layout, actions, variable)
    places.add_all()
    place_mode(layout, beam, places.spans)
    place_reactions(places)
    place_bearings(places)
    place_uplift(places)


class Beam(BeamKeys):
    type_name = "beam"
    template = (Path(__file__).parent / "template.yaml").read_text(encoding="utf-8")

    def describe(self, layout: Layout) -> None:
        layout.regardless_of("loads", add_data, self)
        actions = give_loads(layout, self)
        unsized = [{**vars(load), "value": None} for load in self.loads]
        layout.regardless_of("loads", _add_places, self, *actions, but=(actions, unsized))

    def watched(self) -> Sequence[str]:
        return self.analysis.watched(len(self.spans), self.ends)

    def fallback(self, found: Callable[[str], list[Any]]) -> "Beam | None":
        analysis = self.analysis.fallback(self.watched(), found)
        return self.model_copy(update={"analysis": analysis}) if analysis else None

    def readings(self) -> Iterator[Reading]:
        """A permanent point load is as often a beam with its wet slab as something that is added later."""
        undated = [index for index, load in enumerate(self.loads) if load.is_undated() and load.at]
        if undated and self.carries_wet_concrete():
            loads = list(self.loads)
            for index in undated:
                loads[index] = loads[index].model_copy(update={"stage": "construction"})
            key = " and ".join(f"loads[{index + 1}].stage" for index in undated)
            early = self.model_copy(update={"loads": tuple(loads)})
            yield Reading(key, "the point load comes after casting", "it acts while the concrete is wet", early)
