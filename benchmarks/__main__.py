"""Runs the suites: every module here with a `rows` function. Prints a Markdown table of each."""

import argparse
import pkgutil
from importlib import import_module

import benchmarks


def main() -> None:
    names = [module.name for module in pkgutil.iter_modules(benchmarks.__path__)]
    modules = {name: import_module(f"benchmarks.{name}") for name in names if name != "__main__"}
    suites = {name: module for name, module in modules.items() if hasattr(module, "rows")}
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=benchmarks.__doc__)
    parser.add_argument("suite", nargs="*", help=f"any of {', '.join(suites)}; default: all")
    chosen = parser.parse_args().suite or list(suites)
    if unknown := [name for name in chosen if name not in suites]:
        parser.error(f"there is no suite {unknown[0]!r}; choose from {', '.join(suites)}")
    for name in chosen:
        print(f"\n## {(suites[name].__doc__ or name).splitlines()[0].rstrip('.')}\n")
        print("| Workload | msrel | Beside | Ratio | Target |\n| --- | ---: | --- | ---: | --- |")
        for row in suites[name].rows():
            print(row, flush=True)


if __name__ == "__main__":
    main()
