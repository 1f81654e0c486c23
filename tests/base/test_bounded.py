import multiprocessing
import os
import signal
import time
from functools import partial

import pytest

from site_builder._internal.base.bounded import Bounds, within_bounds
from site_builder._internal.base.findings import Rule, UnreadableError

BOUNDS = Bounds(1, 2**28, "to count")


def three_slow_items():
    for number in range(3):
        started = time.process_time()
        while time.process_time() - started < 0.5:
            pass
        yield number


def crashing():
    yield 1
    os.kill(os.getpid(), signal.SIGKILL)


def test_the_time_is_for_each_item():
    assert within_bounds(three_slow_items, BOUNDS) == [0, 1, 2]


def test_a_crash_is_a_finding_and_never_a_part_of_the_result():
    with pytest.raises(UnreadableError, match="probably damaged") as raised:
        within_bounds(crashing, BOUNDS)
    assert raised.value.rule is Rule.UNREADABLE


def test_it_works_in_a_callers_own_pool():
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        assert pool.apply(within_bounds, (partial(iter, [1, 2]), BOUNDS)) == [1, 2]
