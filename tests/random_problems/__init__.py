"""Small seeded design problems, and their answers by a search that shares no code with msrel.

`problem(seed)` is a mapping for `msrel.load`; with `stages=True` it is a series of independent
stages. `answer(mapping)` tries every design in the oracle. `check(mapping, optimum)` asserts that
what `msrel.optimize` claims is so. Soak with `python -m tests.random_problems START COUNT`.
"""

from tests.random_problems.maker import problem
from tests.random_problems.search import Answer, answer, check

__all__ = ["Answer", "answer", "check", "problem"]
