"""The places of a beam: spans and supports, at each stage and time, and the sections that are checked."""

from typing import NamedTuple

from ec4.plugin import ROOT, Layout
from ec4.units import Length
from ec4_plugins.mechanics.composite_places import (
    DYNAMIC,
    LONG,
    SHORT,
    SHRINKAGE,
    give_slab,
    place_section,
    place_times,
)
from ec4_plugins.members.beam import inputs
from ec4_plugins.members.beam.design_keys import give_analysis, give_stud_zones
from ec4_plugins.members.beam.keys import BeamKeys
from ec4_plugins.members.beam.load_places import Labels

CONSTRUCTION, COMPOSITE = "construction stage", "composite stage"
QUARTERS = (("quarter", 0.25), ("halfway", 0.5), ("three quarters", 0.75))
SHORT_OVERHANG = 0.15
"""Below this share of its span, a cantilever hardly shortens the sagging region."""
STEEL_OVERHANG = 0.25
"""Up to this share of its span, the steel alone carries a cantilever whose studs cannot anchor the bars."""


class Nodes:
    """Nodes are the ends of the spans, counted from 0. Each is a support, unless it is a free end."""

    def __init__(self, layout: Layout, count: int, left: str, right: str) -> None:
        self.layout, self.count = layout, count
        self.ends = {0: left, self.count: right}
        self.spans = [f"span {number}" for number in range(1, self.count + 1)]
        nodes = [node for node in range(self.count + 1) if self.ends.get(node) != "free"]
        self.supports = {node: f"support {number}" for number, node in enumerate(nodes, 1)}
        self.hogging = {node: label for node, label in self.supports.items() if self.ends.get(node) != "pinned"}
        self.cantilevers = {span for span in range(self.count) if not {span, span + 1} <= self.supports.keys()}
        self.roots = {node for span in self.cantilevers for node in (span, span + 1) if node in self.supports}


class Shape(NamedTuple):
    """All that the places of the spans and supports depend on."""

    ends: tuple[str, str]
    marks: tuple[int, ...]
    """How many marked sections each span has."""
    connected: frozenset[int]
    stubs: tuple[int, ...]
    """How many short overhangs lie beside each span."""
    steel_overhangs: frozenset[int]
    variable: tuple[str, ...]
    has_props: bool
    has_zones: bool


class BeamPlaces(Nodes):
    def __init__(self, beam: BeamKeys, layout: Layout, actions: Labels = (), variable: Labels = ()) -> None:
        ends = beam.ends if beam.spans and beam.stands() else ("pinned", "pinned")
        super().__init__(layout, max(len(beam.spans), 1), *ends)
        self.beam, self.actions, self.variable = beam, actions, variable
        self.connected = {span for span in range(self.count) if self._has_studs(span)}

    def _has_studs(self, span: int) -> bool:
        studs, lengths = self.beam.studs, self.beam.spans
        no_room = span in self.cantilevers and self.count > 1 and lengths[span] < (studs.spacing or 0)
        return studs.on_span(span + 1, self.layout.complete) and not no_room

    def _overhangs_beside(self, span: int, share: float) -> set[int]:
        lengths = self.beam.spans
        return {other for other in self.cantilevers & {span - 1, span + 1} if lengths[other] <= share * lengths[span]}

    def add_all(self) -> None:
        beam, layout = self.beam, self.layout
        give_stud_zones(layout, beam.studs, self.spans, self.connected)
        marks = inputs.marked_positions(beam) or [[]]
        for span, label in enumerate(self.spans):
            length = beam.spans[span] if beam.spans else None
            layout.give("L", length, Length, "length of the span", at=label, field="spans")
            for number, x in enumerate(() if span in self.cantilevers else marks[span], 1):
                title = "position of a point load, or of a change of load or studs"
                layout.give("x", x, Length, title, at=f"{COMPOSITE}, {label}, section {number}")
        spans = range(self.count)
        shape = Shape(
            (self.ends[0], self.ends[self.count]),
            tuple(map(len, marks)),
            frozenset(self.connected),
            tuple([len(self._overhangs_beside(span, SHORT_OVERHANG * (1 - 1e-12))) for span in spans]),
            frozenset([other for span in spans for other in self._overhangs_beside(span, STEEL_OVERHANG)]),
            self.variable,
            bool(beam.props_per_span),
            bool(beam.studs.zones),
        )
        layout.repeat(_Skeleton, shape)


def add_data(layout: Layout, beam: BeamKeys) -> None:
    places = BeamPlaces(beam, layout)
    layout.read(beam)
    give_slab(layout, beam.slab, beam.reinforcement, connected=len(places.connected) == places.count)
    inputs.give_choices(layout, beam)
    give_analysis(layout, beam.analysis)
    layout.give("is_checked", True, bool, "whether the section is checked")
    layout.place(ROOT, "continuous beam" if places.hogging else "simple beam", spans=places.spans)
    layout.give("continuous", bool(places.hogging), bool, "whether the beam hogs over a support")
    place_times(layout)
    layout.place(DYNAMIC, "dynamic")
    layout.place(CONSTRUCTION, "construction stage", "bare beam")
    layout.place(COMPOSITE, "composite stage")


class _Skeleton(Nodes):
    """Adds the spans, the supports and their sections. It sees no figure of the beam, so beams can share it."""

    def __init__(self, layout: Layout, shape: Shape) -> None:
        super().__init__(layout, len(shape.marks), *shape.ends)
        self.shape, self.connected, self.variable = shape, shape.connected, shape.variable
        for span in range(self.count):
            self._span(span)
            self._bare_span(span)
            self._composite_span(span)
        for node in self.supports:
            self._support(node)
        for time in (SHORT, LONG, SHRINKAGE):
            sections = [f"{span}, {time}" for span in self.spans]
            layout.place(time, "beam time", sections=sections, shrinking=sections if time == SHRINKAGE else ())
        supported = [label for span, label in enumerate(self.spans) if span not in self.cantilevers]
        redundant = [node for node in self.hogging if node not in self.roots]
        layout.link(
            ROOT,
            construction=CONSTRUCTION,
            supported_spans=supported,
            cantilevers=[self.spans[span] for span in sorted(self.cantilevers)],
            composite_spans=[f"{COMPOSITE}, {span}" for span in self.spans],
            peaks=[f"{COMPOSITE}, {span}" for span in supported],
            hogging_supports=list(self.hogging.values()),
            hogging_sections=[f"{COMPOSITE}, {support}" for support in self.hogging.values()],
            hinges=[f"{COMPOSITE}, {self.hogging[node]}" for node in redundant],
            continuous_ends=[side for node in self.hogging for side in self._sides(node)],
            buckling_lengths=[label for node in self.hogging for side in self._sides(node) for label in _loaded(side)],
        )

    def _beside(self, node: int) -> list[int]:
        return [span for span in (node - 1, node) if 0 <= span < self.count]

    def _sides(self, node: int) -> list[str]:
        return [f"{self.supports[node]}, {self.spans[span]}" for span in self._beside(node)]

    def _span(self, span: int) -> None:
        layout, label, cantilever = self.layout, self.spans[span], span in self.cantilevers
        layout.place(label, "beam span", "flange", "cantilever" if cantilever else "supported span")
        layout.give("i_span", span + 1, int, "number of the span", at=label)
        layout.give("cantilever", cantilever, bool, "whether the span is a cantilever", at=label)
        held = [self.hogging[node] for node in (span, span + 1) if node in self.hogging]
        layout.give(
            "continuous_ends",
            len(held) - self.shape.stubs[span],
            int,
            "number of ends at which the span hogs",
            at=label,
        )
        for time in (SHORT, LONG, SHRINKAGE, DYNAMIC):
            kinds = {SHRINKAGE: ("shrinking section",), DYNAMIC: ()}.get(time, ("deflected span",))
            layout.place(f"{label}, {time}", "transformed section", *kinds, within=(label, time))
        for action in self.variable:
            layout.place(f"{label}, {action}", "span under action", within=(label, action))
        layout.link(
            label,
            span=label,
            earlier_spans=self.spans[:span],
            held_by=held,
            own_short=f"{label}, {SHORT}",
            own_long=f"{label}, {LONG}",
            own_shrinkage=f"{label}, {SHRINKAGE}",
            own_dynamic=f"{label}, {DYNAMIC}",
            own_actions=[f"{label}, {action}" for action in self.variable],
            composite=f"{COMPOSITE}, {label}",
            peak=None if cantilever else f"{COMPOSITE}, {label}",
        )

    def _bare_span(self, span: int) -> None:
        label = self.layout.place(f"{CONSTRUCTION}, {self.spans[span]}", within=(self.spans[span], CONSTRUCTION))
        self.layout.place(label, "bare span")
        if span not in self.cantilevers:
            self._bare_section(label, "bare peak", sagging=True)
        if self.shape.has_props:
            props = self.layout.place(f"{label}, props", "bare shear section", within=(label,))
            self._bare_section(props, "bare props", sagging=False)
        for sagging in (True, False):
            if (sagging and span not in self.cantilevers) or (not sagging and (self.hogging or self.shape.has_props)):
                flange = self.layout.place(f"{label}, {'top' if sagging else 'bottom'} flange", within=(label,))
                self.layout.place(flange, "bare buckling length", "buckling length", "bent section", "bare class")
                self.layout.give("sagging", sagging, bool, "whether the section sags", at=flange)

    def _bare_section(self, label: str, kind: str, sagging: bool) -> None:
        self.layout.place(label, kind, "bare section", "bare class", "bent section")
        self.layout.give("sagging", sagging, bool, "whether the section sags", at=label)

    def _composite_span(self, span: int) -> None:
        layout, cantilever = self.layout, span in self.cantilevers
        label = layout.place(f"{COMPOSITE}, {self.spans[span]}", "composite span", within=(self.spans[span], COMPOSITE))
        ends = {"left": span, "right": span + 1}
        held = {side: f"{COMPOSITE}, {self.hogging[node]}" for side, node in ends.items() if node in self.hogging}
        layout.link(label, left=held.get("left"), right=held.get("right"))
        layout.link(label, **{f"{side}_hinge": None if ends[side] in self.roots else held.get(side) for side in ends})
        for side in () if span not in self.connected else held if cantilever else ends:
            self._shear_span(label, side, held.get(side))
        sections = [*held.values()]
        if not cantilever:
            sections += self._sagging_sections(label, span)
        hinges = [place for side, place in held.items() if ends[side] not in self.roots]
        layout.link(label, critical_sections=sections, hinge_sections=hinges if cantilever else [*hinges, label])

    def _sagging_sections(self, peak: str, span: int) -> list[str]:
        """Returns those that may be critical."""
        layout, connected = self.layout, span in self.connected
        layout.place(peak, "span peak", "sagging region")
        numbers = range(1, self.shape.marks[span] + 1)
        marked = [layout.place(f"{peak}, section {number}", "marked section", within=(peak,)) for number in numbers]
        layout.link(peak, marked_sections=marked)
        others = []
        for gap in range(1, len(marked) + 3) if connected else ():
            for name, share in QUARTERS if self.shape.has_zones else QUARTERS[1:2]:
                others.append(label := layout.place(f"{peak}, {name} {gap}", "halfway section", within=(peak,)))
                layout.give("i_gap", gap, int, "number of the gap between critical sections", at=label)
                layout.give("gap_share", share, float, "position within that gap", at=label)
        others.append(layout.place(f"{peak}, worst section", "worst section", within=(peak,)))
        for label in others:
            layout.give("is_critical", False, bool, "whether the section is a critical one", at=label)
        for label in (peak, *marked, *others):
            layout.place(label, "span section")
            for point in place_section(layout, label, True, f"{self.spans[span]}, {SHRINKAGE}" if connected else None):
                layout.place(point, "span stress point")
        if not connected:
            flange = layout.place(f"{peak}, top flange", within=(peak,))
            layout.place(flange, "bare buckling length", "buckling length", "bent section", "bare class")
            layout.give("sagging", True, bool, "whether the section sags", at=flange)
            layout.give("construction", "unpropped", str, "how the steel carries the finished floor", at=flange)
            layout.give("props_stop_twist", False, bool, "whether props hold the beam", at=flange)
        return [peak, *marked]

    def _shear_span(self, span: str, side: str, support: str | None) -> None:
        layout = self.layout
        label = layout.place(f"{span}, {side}", "shear span", within=(span,), hogging_end=support)
        layout.give("side", side, str, "end of the span at which the shear span starts", at=label)
        layout.give("hogs", support is not None, bool, "whether that end hogs", at=label)
        layout.place(f"{label}, flange", "shear surface", "flange surface", within=(label,))
        layout.place(f"{label}, around studs", "shear surface", "stud surface", within=(label,))

    def _support(self, node: int) -> None:
        layout, label = self.layout, self.supports[node]
        beside = [self.spans[span] for span in self._beside(node)]
        layout.place(label, beside=beside, composite_beside=[f"{COMPOSITE}, {span}" for span in beside])
        layout.give("i_node", node, int, "number of span ends to the left of the support", at=label)
        bare = layout.place(
            f"{CONSTRUCTION}, {label}", "bare support", "bare shear section", within=(label, CONSTRUCTION)
        )
        composite = layout.place(
            f"{COMPOSITE}, {label}", "composite support", "shear section", within=(label, COMPOSITE)
        )
        if node not in self.hogging:
            layout.place(label, "end support", next_span=beside[0])
            layout.place(composite, "pinned support")
            return
        root = node in self.roots
        self._bars_over(node)
        layout.place(label, "hogging support", "cracked section", "cantilever root" if root else "inner support")
        layout.link(label, overhangs=[self.spans[span] for span in self._beside(node) if span in self.cantilevers])
        layout.place(composite, "held support", "determinate support" if root else "redundant support")
        layout.give("is_hinge", not root, bool, "whether a plastic hinge can form without collapse", at=composite)
        for point in place_section(layout, composite, False):
            layout.place(point, "support stress point")
        self._bare_section(bare, "bare held support", sagging=False)
        for action in self.variable:
            layout.place(f"{label}, {action}", "support under action", within=(label, action))
        layout.link(label, own_actions=[f"{label}, {action}" for action in self.variable], section=composite)
        for side, span in zip(self._sides(node), beside, strict=True):
            layout.place(side, "continuous end", within=(label, span))
            for place, loaded in zip(_loaded(side), (True, False), strict=True):
                layout.place(place, "hogging length", "buckling length", within=(composite, side))
                layout.give("most_hogging", loaded, bool, "whether this is the pattern of most hogging", at=place)

    def _bars_over(self, node: int) -> None:
        """The bars act with the steel only where studs on both sides anchor them."""
        label, beside = self.supports[node], self._beside(node)
        if not self.connected.issuperset(beside):
            self.layout.give("bars_act", False, bool, "whether studs anchor the bars", at=label)
            return
        for span in sorted(self.shape.steel_overhangs.intersection(beside)):
            studs = f"{COMPOSITE}, {self.spans[span]}, {'left' if span == node else 'right'}"
            self.layout.place(label, "short overhang root", overhang_studs=studs)


def _loaded(side: str) -> tuple[str, str]:
    """The bottom flange beside a support: under the most hogging, and under the least helpful moment diagram."""
    return f"{COMPOSITE}, {side}", f"{COMPOSITE}, {side} light"
