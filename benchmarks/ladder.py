"""Times a peer on finer and finer grids. Each peer runs this in a process of its own."""

import sys
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import pairwise
from pathlib import Path

from work import CallableBond, Timing, bonds, load, save

_RUNGS_PER_DOUBLING = 4
_LADDER_SECONDS = 0.1
_CONTENDER_SECONDS = 0.6  # as long as Sinker has


@dataclass(frozen=True)
class Rung:
    """One grid. Calling `price` does all the work that a new bond needs, for its clean price."""

    grid: str
    price: Callable[[], float]


def sizes(smallest: int, largest: int) -> list[int]:
    """Grid sizes in equal ratios, which include each doubling of the smallest."""
    result = [smallest]
    rung = 0
    while result[-1] < largest:
        rung += 1
        size = round(smallest * 2 ** (rung / _RUNGS_PER_DOUBLING))
        if size > result[-1]:
            result.append(size)
    return result


def exercise_days(bond: CallableBond, steps: int) -> list[date]:
    """The call dates for a tree: of an any-day call, about one a step and every coupon date."""
    if not bond.any_day:
        return bond.calls
    first = bond.calls[0]
    months = range(first.month - 1, first.month + 12 * (bond.maturity.year - first.year), 6)
    coupons = [date(first.year + month // 12, month % 12 + 1, first.day) for month in months]
    step = (bond.maturity - bond.today).days / steps
    days = []
    for start, end in pairwise(coupons):
        length = (end - start).days
        count = min(length, max(1, round(length / step)))
        days += [start + timedelta(i * length // count) for i in range(count)]
    return days


def climb(engines: Mapping[str, Callable[[CallableBond], Iterable[Rung]]]) -> None:
    """Times each engine on each bond, into the JSON file that the command line names.

    If it names a second file, only the grids in that one are timed, and for longer.
    """
    contenders = {t.key for t in load(Path(sys.argv[2]))} if len(sys.argv) > 2 else None
    window = _LADDER_SECONDS if contenders is None else _CONTENDER_SECONDS
    timings: list[Timing] = []
    for bond in bonds():
        for engine, ladder in engines.items():
            rungs = (
                rung
                for rung in ladder(bond)
                if contenders is None or (bond.name, engine, rung.grid) in contenders
            )
            timings += _timings(bond, engine, rungs, window)
    save(timings, Path(sys.argv[1]))


def _timings(
    bond: CallableBond, engine: str, rungs: Iterable[Rung], window: float
) -> Iterator[Timing]:
    for number, rung in enumerate(rungs):
        if number == 0:
            rung.price()  # loads and compiles what the peer needs
        seconds: list[float] = []
        while sum(seconds) < window:
            start = time.perf_counter()
            price = rung.price()
            seconds.append(time.perf_counter() - start)
        yield Timing(bond.name, engine, rung.grid, price, min(seconds))
