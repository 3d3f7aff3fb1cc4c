"""Which steps follow a change, where not all that read it do."""

from collections.abc import Container

from ec4.engine.planning.node import Gate
from ec4.engine.planning.plan import Plan, Readers


class Among:
    """The readers of each slot, less those that are not free to follow."""

    def __init__(self, readers: Readers, free: Container[int]) -> None:
        self.readers, self.free = readers, free

    def __getitem__(self, slot: int, /) -> list[int]:
        return [reader for reader in self.readers[slot] if reader in self.free]


class Open(dict[int, list[int]]):
    """The readers of each slot, less those whose condition does not hold.

    A condition that changes reaches all its steps, so the run in which that happens loses none. Later runs would.
    """

    def __init__(self, plan: Plan, readers: Readers, absent: Container[int]) -> None:
        self.steps, self.readers, self.absent = plan.step_at, readers, absent
        self.outdated = False

    def __missing__(self, slot: int) -> list[int]:
        if slot in self.steps and isinstance(self.steps[slot][-1], Gate):
            self.outdated = True
            return [*self.readers[slot]]
        gates = ((reader, self.steps[reader][-3]) for reader in self.readers[slot])
        return self.setdefault(slot, [reader for reader, gate in gates if gate is None or gate not in self.absent])
