"""Plastic stress blocks in what lies below the slab: the steel, and any concrete and bars around its web."""

from typing import NamedTuple

from ec4.units import Force, Length, Stress
from ec4_plugins.mechanics import stress_blocks
from ec4_plugins.mechanics.i_section import ISection, strips
from ec4_plugins.mechanics.stress_blocks import Band

BAR_DEPTH = 0.01
"""Bars are a band this thin, in mm."""


class Encasement(NamedTuple):
    width: Length
    strength: Stress
    bar_force: Force
    bar_depth: Length

    def __str__(self) -> str:
        return f"{self.width:.4g} mm wide at {self.strength:.4g} MPa, with {self.bar_force / 1e3:.4g} kN in its bars"


def _bands(shape: ISection, strength: float, rho: float, encasement: Encasement | None) -> list[Band]:
    steel = stress_blocks.steel_bands(shape, strength, rho)
    if encasement is None:
        return steel
    width, concrete, bar_force, bar_depth = encasement
    bands = []
    for (top, bottom, force, _), strip in zip(steel, strips(shape), strict=True):
        between_flanges = shape.t_top <= top and bottom <= shape.h - shape.t_bottom + 1e-9
        pressed = force + (concrete * max(width - strip.width, 0) if between_flanges else 0)
        if bar_force and top <= bar_depth < bottom:
            end = min(bar_depth + BAR_DEPTH, bottom)
            # Bars in compression are left out, as 6.3.2 allows.
            bars = Band(bar_depth, end, pressed, force + bar_force / (end - bar_depth))
            bands += [Band(top, bar_depth, pressed, force), bars, Band(end, bottom, pressed, force)]
        else:
            bands.append(Band(top, bottom, pressed, force))
    return bands


def plastic_state(
    shape: ISection,
    strength: float,
    rho: float,
    encasement: Encasement | None,
    slab_force: float,
    sags: bool,
    about: float,
) -> tuple[float, float]:
    """The depth of the neutral axis, and the size of the moment about the depth `about`, in balance with the slab.

    The slab's force is compression where the section sags, and tension where it hogs.
    """
    bands = _bands(shape, strength, rho, encasement)
    if sags:
        axis = stress_blocks.neutral_axis(bands, slab_force)
        return axis, stress_blocks.moment(bands, axis, about)
    bands = stress_blocks.upside_down(bands, shape.h)
    axis = stress_blocks.neutral_axis(bands, -slab_force)
    return shape.h - axis, stress_blocks.moment(bands, axis, shape.h - about)


def sagging_axis(shape: ISection, strength: float, rho: float, encasement: Encasement | None, force: float) -> float:
    """The depth of the neutral axis alone."""
    return stress_blocks.neutral_axis(_bands(shape, strength, rho, encasement), force)


def capacity(shape: ISection, strength: float, rho: float, encasement: Encasement | None) -> float:
    """In tension."""
    return sum([(bottom - top) * tension for top, bottom, _, tension in _bands(shape, strength, rho, encasement)])


def with_effective_sagging_web(shape: ISection, strength: float, rho: float, force: float, strip: float) -> ISection:
    """A sagging section whose compressed web is two strips: one at the top flange, one at the neutral axis."""
    top, bottom = shape.t_top + shape.r, shape.h - shape.t_bottom - shape.r
    axis = min(sagging_axis(shape, strength, rho, None, force), bottom)
    void = axis - top - 2 * strip
    return shape if void <= 0 else shape._replace(gap_top=top + strip, gap_bottom=min(axis + void, bottom) - strip)


def with_effective_web(shape: ISection, strength: float, rho: float, bar_force: float, strip: float) -> ISection:
    """A hogging section whose compressed web is two strips: one at the bottom flange, one at the neutral axis."""
    top, bottom = shape.t_top + shape.r, shape.h - shape.t_bottom - shape.r
    axis = max(plastic_state(shape, strength, rho, None, bar_force, False, 0.0)[0], top)
    void = bottom - axis - 2 * strip
    if void <= 0:
        return shape
    # The void lifts the axis, and so grows, until it is twice as deep as at first.
    return shape._replace(gap_top=max(axis - void, top) + strip, gap_bottom=bottom - strip)
