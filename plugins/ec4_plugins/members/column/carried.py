"""Loads that are the reactions of beams, which meet the column at its top."""

from ec4.plugin import Clauses
from ec4.units import Force, Length, Moment

statics = Clauses("statics", signed=True)


@statics(at="carried column load")
def N_k(n_beams: int, R_k: Force, lifts: bool) -> Force:
    """Characteristic axial force."""
    return -n_beams * R_k if lifts else n_beams * R_k


@statics(at="carried load plane")
def M_top_k(N_k: Force, e_R: Length) -> Moment:
    """Characteristic moment at the top."""
    return N_k * e_R


@statics.assumption(at="column with beams", of="N_k")
def beams_bear(beam_files: str) -> str:
    return f"The loads from {beam_files} are elastic reactions through pinned joints; the beams are checked apart"


@statics.assumption(at="carried column load", of="N_k")
def uplift_is_wind(lifts: bool) -> str:
    return "A beam's upward load is combined as wind" if lifts else ""


@statics.assumption(at="column with beams on its axis", of="N_k", key="loads.e_z")
def reaction_centred(centred_files: str) -> str:
    return f"The reactions of {centred_files} act on the column's axis, so they cause no moment"
