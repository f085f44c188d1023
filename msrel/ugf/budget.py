"""How much one evaluation may allocate and compute, and what it may leave out."""

from typing import Literal, TypeAlias

MAX_CELLS = 2**25  # probabilities in one array: 256 MB
MAX_PAIRS = 2**23  # combinations sorted in one step, which takes several arrays as long
MAX_WORK = 4 * 10**10  # multiply-adds in one evaluation

# What one item costs beside a multiply-add.
SORT_COST = 100
FRACTION_COST = 20  # times more, where levels are Python numbers

# Denormal numbers make arithmetic many times slower, and hold no digits worth keeping.
NEGLIGIBLE = 1e-300

Excess: TypeAlias = Literal["levels", "states", "shared", "work", "members", "tape"]


class OverBudget(MemoryError):
    """The next step would take more than the budget allows. Nothing of it was allocated."""

    def __init__(self, excess: Excess, needed: float, limit: int) -> None:
        super().__init__(excess, needed, limit)
        self.excess, self.needed, self.limit = excess, needed, limit

    def __str__(self) -> str:
        return f"too many {self.excess}: {self.needed:,} where the limit is {self.limit:,}"


class Budget:
    """The account of one evaluation.

    Terms less likely than `prune` may be dropped; `lost` is then at least the probability that
    one of them occurs. With `keep_impossible`, terms of probability 0 stay, for a caller that
    will ask what would follow from them.
    """

    def __init__(self, *, prune: float = 0.0, keep_impossible: bool = False) -> None:
        self.prune = prune
        self.keep_impossible = keep_impossible
        self.lost = 0.0
        self.work = 0
        # Why the last node has the digits of its tails, but not those of each single level.
        self.blurred: OverBudget | None = None
        self.rare_levels_lost = False  # whether such a node has been accepted

    def spend(self, work: int) -> None:
        self.work += work
        if self.work > MAX_WORK:
            raise OverBudget("work", self.work, MAX_WORK)

    def hold(self, cells: int, excess: Excess = "levels") -> None:
        if cells > MAX_CELLS:
            raise OverBudget(excess, cells, MAX_CELLS)
        self.spend(cells)

    def sort(self, pairs: int, excess: Excess = "levels", *, fractions: bool = False) -> None:
        factor = FRACTION_COST if fractions else 1
        if pairs * factor > MAX_PAIRS:
            raise OverBudget(excess, pairs, MAX_PAIRS // factor)
        self.spend(pairs * factor * SORT_COST)
