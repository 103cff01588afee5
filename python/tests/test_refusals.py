"""Bad input gets the exception that Python would raise, and a message that names the cause."""

import numpy as np
import pytest

import necklace

REFUSALS = [
    ("necklaces(0)", ValueError, "length n must be from 1"),
    ("necklaces(10**30)", ValueError, "length n must be from 1"),
    ("necklaces(-1)", ValueError, "n must not be negative"),
    ("necklaces(4, 'ACGT')", TypeError, "k must be an integer"),
    ("necklaces()", TypeError, "needs a length"),
    ("necklaces(4, 10**30)", ValueError, "alphabet size"),
    ("necklaces(4, 0)", ValueError, "alphabet size"),
    ("necklaces(4, density=5)", ValueError, "density d is greater"),
    ("necklaces(4, density=2, content=[2, 2])", ValueError, "constraint"),
    ("necklaces(4, sum=10**30)", ValueError, "sum"),
    ("necklaces(4, density=2, sum=2)", ValueError, "constraint"),
    ("necklaces(5, content=[2, 2])", ValueError, "sum to n"),
    ("necklaces(content=[70000])", ValueError, "at most 65535"),
    ("necklaces(content='aab')", TypeError, "Counter"),
    ("necklaces(content={'x': 1}, alphabet='ab')", ValueError, "'x' is not in the alphabet"),
    ("necklaces(4, alphabet='aab')", ValueError, "repeats a symbol"),
    ("necklaces(4, 3, alphabet='ab')", ValueError, "k is 3"),
    ("necklaces(4, alphabet={'a', 'b'})", TypeError, "order"),
    ("necklaces(4, avoid=(0, 2))", ValueError, "2 is not in the alphabet"),
    ("necklaces(4, avoid='')", ValueError, "empty"),
    ("necklaces(4, order='random')", ValueError, "order must be"),
    ("necklaces(4, order='cool')", ValueError, "order is not available"),
    ("necklaces(4, up_to=True)", ValueError, "Lyndon"),
    ("unlabeled(4, 3)", ValueError, "binary"),
    ("chords(129)", ValueError, "number of chords"),
    ("necklaces(4)['1']", TypeError, "integer"),
    ("necklaces(4)[::0]", ValueError, "step"),
    ("necklaces(4).index((1, 0, 0, 0))", ValueError, "least of its rotations"),
    ("necklaces(4)[1:].index((0, 0, 0, 0))", ValueError, "outside this slice"),
    ("charms(5, density=2).index((0, 0, 1, 0, 1))", ValueError, "least of its class"),
    ("necklaces(4).shard(2, 2)", ValueError, "shard's index"),
    ("necklaces(4)[1:].shard(0, 2)", ValueError, "whole list"),
    ("necklaces(4).sample(1, seed=-1)", ValueError, "seed"),
    ("lyndon(2, 1).sample(1)", ValueError, "empty"),
    ("necklaces(65)[:1].packed()", ValueError, "64 bits"),
    ("lyndon(3, up_to=True).array()", ValueError, "several lengths"),
    ("necklaces(4).batches(0)", ValueError, "at least 1"),
    ("necklaces(4).batches(1, 'text')", ValueError, "form must be"),
    ("necklaces(60).packed()", MemoryError, "153,722,867,424,369,408 bytes.*batches"),
    ("necklaces(20000).array()", MemoryError, r"about 3.98e6020 bytes.*batches"),
    ("necklaces(60).sample(10**15)", MemoryError, "bytes"),
    ("debruijn(60).array()", MemoryError, "bytes.*batches"),
    ("debruijn(3)[8]", IndexError, "past the end"),
    ("debruijn(3).locate('01')", ValueError, "2 symbols, not 3"),
    ("universal_cycle([])", ValueError, "alphabet size"),
    ("cyclic(n=12)", MemoryError, "bytes"),
    ("cyclic(10**6)", ValueError, "only 456,976"),
    ("cyclic_find(-1)", ValueError, "negative"),
    ("Track(0)", ValueError, "length of a track"),
    ("Track(360).locate(0)", ValueError, "not on the track"),
    ("Track(360).reading_at(360)", IndexError, "past the end"),
    ("covers(257, 20)", ValueError, "modulus"),
    ("smallest_cover(5, containing=[1, 1])", ValueError, "repeated"),
    ("canonical('ab', under='mirror')", ValueError, "under must be"),
    ("canonical('HELLO', under='revcomp')", ValueError, "IUPAC"),
    ("canonical([0, 1], under='revcomp')", TypeError, "string"),
    ("canonical([[0, 1], [1, 0]])", TypeError, "NumPy array"),
    ("canonical([(0, 1), (1, 0)])", TypeError, "NumPy array"),
    ("canonical(necklace.necklaces(4))", TypeError, r"array\(\)"),
    ("canonical(necklace.necklaces(4).array(), n=4)", TypeError, "1-D"),
    ("canonical(5)", TypeError, "length n"),
    ("canonical(necklace.necklaces(4).packed())", ValueError, "length n"),
    ("canonical(16, n=4)", ValueError, "wrong length"),
    ("canonical(np.array([-1]), n=64)", ValueError, "negative"),
    ("canonical(1, 'reflection', n=4)", ValueError, "only under='rotation'"),
    ("orbit(np.zeros((2, 2)))", TypeError, "one word"),
]


@pytest.mark.parametrize(("call", "kind", "message"), REFUSALS, ids=[row[0] for row in REFUSALS])
def test_refusal(call: str, kind: type[Exception], message: str) -> None:
    with pytest.raises(kind, match=message):
        eval(f"necklace.{call}", {"necklace": necklace, "np": np})


def test_a_list_with_no_formula_is_refused_too(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr("necklace._memory.available", lambda: 8000)
    with pytest.raises(MemoryError, match=r"first 1,001 words.*8,008 bytes.*batches"):
        necklace.necklaces(60).shard(0, 2).packed()
