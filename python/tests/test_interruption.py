"""Calls that would take hours let other threads run, and answer Ctrl-C."""

import subprocess
import sys
from typing import Any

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
    "list(necklace.charms(100, density=50, order='revlex').batches())",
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


def test_an_interrupted_iterator_loses_nothing(monkeypatch: pytest.MonkeyPatch) -> None:
    words = necklace.bracelets(20).shard(0, 2)
    expected, iterator, found = list(words), iter(words), []

    def fill_and_be_interrupted(reader: Any, out: Any, is_patient: bool) -> None:
        reader.fill(out, False, is_patient)
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr("necklace._cursor._fill_aside", fill_and_be_interrupted)
        with pytest.raises(KeyboardInterrupt):
            found.extend(iterator)
    assert 0 < len(found) < len(expected)
    assert [*found, *iterator] == expected
