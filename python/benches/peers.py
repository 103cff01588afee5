"""Times the package beside QuSpin, SymPy and pwntools, and checks that their answers agree.

Install a release build and the peers first: pip install . quspin sympy pwntools
A peer that is missing is reported as skipped.
"""

import collections
import importlib.metadata
import math
import platform
import re
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

import necklace

ROUNDS = 5


class Race(NamedTuple):
    ours: Callable[[], Any]
    theirs: Callable[[], Any]
    agree: Callable[[Any, Any], bool]


def momentum_basis() -> Race:
    from quspin.basis import spin_basis_1d

    def ours() -> Any:
        words = necklace.necklaces(28, density=14)
        return words.packed(), words.periods()

    return Race(
        ours,
        lambda: spin_basis_1d(28, Nup=14, kblock=0),
        lambda arrays, basis: np.array_equal(arrays[0] ^ np.uint64(2**28 - 1), basis.states),
    )


def tuples() -> Race:
    from sympy.utilities.iterables import necklaces

    return Race(
        lambda: collections.deque(necklace.necklaces(24), maxlen=1),
        lambda: collections.deque(necklaces(24, 2), maxlen=1),
        lambda *_: all(
            a == b for a, b in zip(necklace.necklaces(24), necklaces(24, 2), strict=True)
        ),
    )


def pattern() -> Race:
    from pwnlib.util.cyclic import cyclic

    return Race(lambda: necklace.cyclic(10**6, n=8), lambda: cyclic(10**6, n=8), bytes.__eq__)


def timed(call: Callable[[], Any]) -> tuple[float, Any]:
    began = time.process_time()
    result = call()
    return time.process_time() - began, result


def processor() -> str:
    info = Path("/proc/cpuinfo")
    names = re.findall(r"model name\s*: (.*)", info.read_text()) if info.exists() else []
    return names[0] if names else platform.processor()


def main() -> None:
    print(
        f"{processor()}, Python {platform.python_version()}; CPU time, the best of {ROUNDS} turns"
    )
    for job, peer, prepare in [
        ("packed() and periods() at (28, 14)", "quspin", momentum_basis),
        ("iterating tuples at n = 24", "sympy", tuples),
        ("cyclic(10**6, n=8)", "pwntools", pattern),
    ]:
        try:
            version = importlib.metadata.version(peer)
        except importlib.metadata.PackageNotFoundError:
            print(f"{job:36} skipped: {peer} is not installed")
            continue
        race, ours, theirs = prepare(), math.inf, math.inf
        for _ in range(ROUNDS):
            (our_time, our_answer), (their_time, their_answer) = (
                timed(race.ours),
                timed(race.theirs),
            )
            ours, theirs = min(ours, our_time), min(theirs, their_time)
        if not race.agree(our_answer, their_answer):
            raise SystemExit(f"{job}: the answers differ")
        times = f"{1000 * ours:7.2f} ms, {peer} {version} {1000 * theirs:,.0f} ms"
        print(f"{job:36} {times}: {theirs / ours:.0f}x")


if __name__ == "__main__":
    main()
