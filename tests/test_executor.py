import itertools
import multiprocessing
import os
import time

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


def test_an_item_outlives_one_worker_where_nothing_can_stand_for_it(tmp_path):
    marks = [tmp_path / name for name in "abc"]
    with Executor(_dies_the_first_time, 2) as executor:
        assert list(executor.map(marks)) == ["a", "b", "c"]


def _dies_the_first_time(mark):
    if not mark.exists():
        mark.touch()
        os._exit(1)
    return mark.name


def test_only_the_item_of_a_dead_worker_is_lost():
    with Executor(_dies_at_three, 2) as executor:
        assert list(executor.map([1, 3, 3, 3, 4], lambda item, _: -item)) == [1, -3, -3, -3, 4]


def _dies_at_three(item):
    return os._exit(1) if item == 3 else item


def test_items_are_not_read_far_ahead_of_a_slow_one():
    seconds = itertools.chain([0.5], itertools.repeat(0))
    counter = itertools.count()
    with Executor(time.sleep, 2) as executor:
        next(executor.map(each for each, _ in zip(seconds, counter, strict=False)))
    assert next(counter) < 200
