import multiprocessing
import os

import pytest

from msrel.executor import Executor


@pytest.mark.parametrize("jobs", [1, 3])
def test_answers_and_errors_come_in_turn(jobs):
    with Executor(int, jobs) as executor:
        answers = executor.map(["1", "2", "x", "4", "5"])
        assert [next(answers), next(answers)] == [1, 2]
        with pytest.raises(ValueError, match="'x'"):
            next(answers)
        assert list(executor.map(map(str, range(20)))) == list(range(20))
    assert not multiprocessing.active_children()


def test_a_worker_that_dies_is_an_error_and_not_a_hang():
    with Executor(os._exit, 2) as executor, pytest.raises(MemoryError):
        list(executor.map([1]))
