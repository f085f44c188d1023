"""Soak the engine: `python -m tests.random_models START COUNT`. Prints each failing model."""

import argparse
import sys

from tests.random_models import checks, random_case
from tests.random_models.draft import BLOCK_MAKERS


def faults_of(case, seed, with_bounds):
    try:
        faults = checks.exact_faults(case)
        for settings in checks.approximations(seed) if with_bounds and not faults else []:
            faults += checks.bound_faults(case, **settings)
    except Exception as error:
        return [f"{type(error).__name__}: {error}"]
    return faults


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.random_models", description=__doc__)
    parser.add_argument("start", type=int, help="the first seed")
    parser.add_argument("count", type=int, help="how many seeds")
    parser.add_argument("--kind", choices=sorted(BLOCK_MAKERS), help="the top block")
    parser.add_argument("--no-bounds", action="store_true", help="skip resolution and prune")
    options = parser.parse_args()
    failed = 0
    for seed in range(options.start, options.start + options.count):
        case = random_case.__wrapped__(seed, options.kind)  # A soak would fill the cache.
        if faults := faults_of(case, seed, not options.no_bounds):
            failed += 1
            comments = "\n".join([f"seed {seed}", *faults]).replace("\n", "\n# ")
            print(f"---\n# {comments}\n{checks.as_yaml(case.model)}", end="", flush=True)
    print(f"{options.count - failed} agreed, {failed} did not", file=sys.stderr)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
