import sys

import msrel
from tests.random_problems import check, problem

start, count = map(int, sys.argv[1:3])
for seed in range(start, start + count):
    mapping = problem(seed, stages=seed % 3 == 0)
    try:
        check(mapping, msrel.optimize(msrel.load(mapping)))
    except (AssertionError, msrel.ModelError) as error:
        print(seed, repr(error), mapping, sep="\n")
