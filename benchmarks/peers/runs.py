"""Installs the peers, and runs a workload in a process of its own under caps."""

import json
import resource
import subprocess
import sys
import venv
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml

from benchmarks.peers.workloads import Workload
from benchmarks.timing import ENVIRONMENT, MSREL, best_times

VERSIONS = {
    "relibmss": "0.21.1",
    "RePyability": "0.15",
    "riskmodels": "2.3.0",
    "gen-adequacy": "0.5.0",
    "Graphillion": "2.1",
}
SECONDS = 30
GIGABYTES = 3

_ENVIRONMENTS = Path(__file__).parents[2] / ".peers"
_MEASURE = Path(__file__).parent / "scripts" / "measure.py"
_SECONDS_TO_INSTALL = 900
# For all sides alike. Graphillion's threads stall it several times over on a busy machine.
_ONE_THREAD = {"OMP_NUM_THREADS": "1"}


class Failed(Exception):
    """Says why a package has no time."""


class Run(NamedTuple):
    seconds: float
    answer: list[float]


def interpreter(package: str) -> Path:
    if package == "msrel":
        return Path(sys.executable)
    installed = _installed(package)
    if isinstance(installed, Failed):
        raise installed
    return installed


@cache
def _installed(peer: str) -> Path | Failed:
    folder = _ENVIRONMENTS / f"{peer}-{VERSIONS[peer]}".lower()
    python, done = folder / "bin" / "python", folder / "installed"
    if not done.exists():
        print(f"Installing {peer} {VERSIONS[peer]} in {folder}", file=sys.stderr)
        venv.create(folder, clear=True, symlinks=True)
        pip = [sys.executable, "-m", "pip", "--python", python]
        try:
            _output([*pip, "install", f"{peer}=={VERSIONS[peer]}"], _SECONDS_TO_INSTALL)
        except Failed as failure:
            return Failed(f"not installed: {failure}")
        done.touch()
    return python


class Runner:
    def __init__(self, workload: Workload, folder: Path) -> None:
        self.workload = workload
        self.json, self.yaml = folder / "model.json", folder / "model.yaml"
        self.json.write_text(json.dumps(workload.model))

    def solve(self, package: str) -> Run:
        """The best of several rounds of building the model and solving it."""
        printed = _output([*self._script(package), "--rounds"], SECONDS, capped=True)
        return Run(*json.loads(printed.splitlines()[-1]))

    def whole_process(self, package: str) -> float:
        """msrel runs its command on YAML; a peer runs its script on JSON."""
        command = self._script(package)
        if package == "msrel":
            self.yaml.write_text(yaml.safe_dump(self.workload.model, sort_keys=False))
            verb = "importance" if self.workload.job == "importance" else "evaluate"
            command = [*MSREL, verb, self.yaml]
        return best_times(lambda: _output(command, SECONDS, capped=True), at_least=2)[0]

    def _script(self, package: str) -> list[str | Path]:
        module = f"with_{package.lower().replace('-', '_')}"
        return [interpreter(package), _MEASURE, module, self.workload.job, self.json]


def _cap_memory() -> None:
    _, hard = resource.getrlimit(resource.RLIMIT_AS)
    cap = GIGABYTES * 10**9 if hard == resource.RLIM_INFINITY else min(GIGABYTES * 10**9, hard)
    resource.setrlimit(resource.RLIMIT_AS, (cap, hard))


def _output(command: Sequence[str | Path], seconds: float, *, capped: bool = False) -> str:
    try:
        done = subprocess.run(
            command,
            capture_output=True,
            text=True,
            timeout=seconds,
            env=ENVIRONMENT | _ONE_THREAD,
            preexec_fn=_cap_memory if capped else None,
        )
    except subprocess.TimeoutExpired:
        raise Failed(f"not finished within {seconds} s") from None
    if done.returncode:
        last = done.stderr.strip().rpartition("\n")[2][:120].replace("|", "/")
        within = f" within {GIGABYTES} GB" if capped else ""
        raise Failed(f"failed{within} with exit code {done.returncode}: {last}")
    return done.stdout
