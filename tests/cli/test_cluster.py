"""`--scheduler`, on a cluster of this test's own. Its workers cannot see the test's files."""

import os
import socket
import subprocess
import sys
from pathlib import Path

import pytest

from msrel.cli import streams

distributed = pytest.importorskip("distributed")
pytestmark = pytest.mark.filterwarnings("ignore")  # Dask's own, of sockets and threads

PLANT = """
tables: {units: {file: units.csv}}
system: {parallel: [units]}
demand: {file: load.csv, column: load}
"""


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    """The address of the scheduler, and the processes of its two workers."""
    elsewhere = tmp_path_factory.mktemp("workers")
    with distributed.LocalCluster(
        n_workers=0,
        host="127.0.0.1",
        scheduler_port=0,
        dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False},
    ) as local:
        address = local.scheduler_address
        command = [sys.executable, "-m", "distributed.cli.dask_worker", address, "--no-nanny"]
        command += ["--host", "127.0.0.1", "--nthreads", "1", "--no-dashboard"]
        command += ["--dashboard-address", "127.0.0.1:0", "--local-directory", str(elsewhere)]
        environment = os.environ | {"PYTHONPATH": str(Path(__file__).parents[2])}
        workers = [
            subprocess.Popen(command, cwd=elsewhere, env=environment, stderr=subprocess.DEVNULL)
            for _ in range(2)
        ]
        try:
            with distributed.Client(address, set_as_default=False) as client:
                client.wait_for_workers(2, timeout=120)
            yield address, workers
        finally:
            for worker in workers:
                worker.kill()
                worker.wait()


@pytest.fixture
def plant(write):
    write("name,performance,availability\na,50,0.9\nb,50,0.8\n", "units.csv")
    write("name,performance,availability\na,100,0.5\n", "other.csv")
    write("load\n50\n100\n", "load.csv")
    write(PLANT.replace("units.csv", "absent.csv"), "broken.yaml")
    return write(PLANT)


@pytest.mark.parametrize(
    "arguments",
    [
        "evaluate . absent.yaml --format json",
        "check . --set require.availability.at_least=0.9",
        "validate .",
        "sweep model.yaml --vary tables.units.file=units.csv,other.csv,absent.csv --format json",
    ],
)
def test_tables_are_sent_along(cli, plant, cluster, arguments):
    here = cli(*arguments.split())
    assert (here.code, "absent.csv" in here.err, "model.yaml" in here.out) == (2, True, True)
    assert cli(*arguments.split(), "--scheduler", cluster[0]) == here


def test_a_search_finds_the_same_design(cli, write, plant, cluster):
    from contextlib import closing

    import msrel
    from msrel.executor.cluster import Cluster
    from msrel.optimizer import Control, Problem
    from msrel.optimizer.solvers import genetic

    spare = "{choose: {from: [s], max: 3}}"
    text = PLANT.replace("[units]", f"[units, {spare}]") + (
        "catalog: {s: {performance: 50, availability: 0.9, cost: 1}}\n"
        "require: {availability: {at_least: 0.99}}\noptimize: {minimize: cost}\n"
    )
    file = write(text, "problem.yaml")
    here = cli("optimize", file)
    assert here.code == 0, here.err
    assert cli("optimize", file, "--scheduler", cluster[0]) == here
    with closing(Cluster(cluster[0])) as remote:
        found = [genetic.solve(Problem(msrel.load(file)), Control(jobs=j)) for j in (1, remote)]
    assert found[0] == found[1]


def test_a_worker_killed_midway_costs_nothing(cli, plant, cluster, monkeypatch):
    address, workers = cluster
    write = streams.write

    def write_and_kill(text):
        write(text)
        if sys.stdout.getvalue().count("\n") == 5:
            workers[0].kill()

    monkeypatch.setattr(streams, "write", write_and_kill)
    done = cli("evaluate", *[plant] * 20, "--scheduler", address, "--format", "json")
    assert (done.code, workers[0].wait(30)) == (0, -9)
    # Half the time one unit is enough, 0.98; otherwise both are needed, 0.72.
    assert [record["availability"] for record in done.records] == pytest.approx([0.85] * 20)


def test_a_scheduler_that_is_not_there(cli, plant, monkeypatch):
    monkeypatch.setattr("msrel.executor.cluster._SECONDS_TO_CONNECT", 0.2)
    with socket.create_server(("127.0.0.1", 0)) as listener:
        address = f"tcp://127.0.0.1:{listener.getsockname()[1]}"
    done = cli("evaluate", plant, "--scheduler", address)
    assert (done.code, done.out) == (2, "")
    assert f"cannot reach a Dask scheduler at '{address}'" in done.err


def test_without_dask_the_message_says_how_to_get_it(cli, plant, cluster, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    done = cli("evaluate", plant, "--scheduler", cluster[0])
    assert done.code == 2
    assert "pip install distributed" in done.err
