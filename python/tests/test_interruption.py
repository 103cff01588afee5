"""Calls that would take hours let other threads run, and answer Ctrl-C."""

import itertools
import signal
import subprocess
import sys
from types import FrameType

import pytest

import necklace

# The signal comes from a Python thread, which runs only if the call has released the GIL.
PROGRAM = """
import signal, threading, necklace
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Timer(0.3, signal.raise_signal, [signal.SIGINT]).start()
try:
    {call}
except KeyboardInterrupt:
    print("interrupted", len(necklace.necklaces(4)))
"""
ENDLESS = [
    "necklace.necklaces(60).shard(0, 2).size",
    "necklace.chords(30)[10**18]",
    "necklace.necklaces(60000)[10**9000]",
    "necklace.bracelets(4000).index(necklace.bracelets(4000).sample(1)[0])",
    "necklace.necklaces(60000, avoid=['0110', '101']).sample(1000)",
    "next(iter(necklace.necklaces(60).shard(5, 2**32 - 1)[10**6 :]))",
    # Its words come quickly at first, and then there is a long wait.
    "necklace.bracelets(100, density=50, order='revlex').shard(0, 2).size",
    "necklace.debruijn(60000)[10**9000]",
    "necklace.universal_cycle([9, 9, 9, 9])[10**17]",
    "necklace.covers(200, 16).size",
    "necklace.smallest_cover(250)",
]


@pytest.mark.parametrize("call", ENDLESS)
def test_ctrl_c_is_answered(call: str) -> None:
    command = [sys.executable, "-c", PROGRAM.format(call=call)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60, check=False)
    assert (done.stdout, done.stderr, done.returncode) == ("interrupted 6\n", "", 0)


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs an interval timer")
def test_an_interrupted_iterator_loses_nothing() -> None:
    words = necklace.charms(40, density=20)[5_000_000:]
    iterator = iter(words)

    def interrupt(_signal: int, _frame: FrameType | None) -> None:
        raise TimeoutError

    previous = signal.signal(signal.SIGVTALRM, interrupt)
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.01)
    with pytest.raises(TimeoutError):
        next(iterator)
    signal.signal(signal.SIGVTALRM, previous)
    assert list(itertools.islice(iterator, 3)) == list(iter(words[:3]))
