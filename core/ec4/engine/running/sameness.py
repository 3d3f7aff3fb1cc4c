"""Whether a value has changed since an earlier run."""

from math import copysign
from typing import Any

from ec4.model.signals import Absent

CLOSED = Absent("not_applicable", "")
"""Left by a condition that does not hold. The trace words the reason when it is asked for."""
COMPARABLE = frozenset((float, int, str, tuple, Absent))


def identical(one: Any, other: Any) -> bool:
    """Whether no reader could tell two values apart. Of what is not plain data it is not known."""
    if one is other:
        return True
    kind = one.__class__
    if kind is not other.__class__ or kind not in COMPARABLE:
        return False
    if kind is float:
        return bool(one == other and (one or copysign(1, one) == copysign(1, other)))
    if kind is tuple:
        return len(one) == len(other) and all(map(identical, one, other))
    return bool(one == other) and one is not CLOSED and other is not CLOSED
