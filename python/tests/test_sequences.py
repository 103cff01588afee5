"""De Bruijn sequences, universal cycles, tracks and covers."""

import itertools

import numpy as np
import oracle
import pytest

import necklace


def windows(symbols: tuple[int, ...], n: int) -> list[tuple[int, ...]]:
    return [(symbols * (n + 1))[start : start + n] for start in range(len(symbols))]


@pytest.mark.parametrize(("n", "k"), [(1, 1), (3, 1), (1, 5), (7, 2), (4, 3)])
def test_a_de_bruijn_sequence_has_every_window_once(n: int, k: int) -> None:
    sequence = necklace.debruijn(n, k)
    found = windows(sequence[:], n)
    assert sorted(found) == list(itertools.product(range(k), repeat=n))
    assert [sequence.locate(window) for window in found] == list(range(len(sequence)))


@pytest.mark.parametrize("reverse", [False, True])
def test_a_universal_cycle_has_every_word_once(reverse: bool) -> None:
    cycle = necklace.universal_cycle([2, 2, 1, 1], reverse=reverse)
    words = oracle.words("permutations", 6, 4, content=(2, 2, 1, 1))
    assert sorted(windows(cycle[:], 5)) == [word[:-1] for word in words]


@pytest.mark.parametrize(
    "cycle", [necklace.debruijn(22), necklace.universal_cycle([4, 4, 4, 2])], ids=repr
)
def test_slices_of_a_cycle_match_its_array(cycle: necklace.Cycle) -> None:
    whole = cycle.array()
    for cut in np.s_[5:9, -4:, 3::1001, :-9000:-7, 1 :: 2**20 + 1, 9:5]:
        assert cycle[cut] == tuple(whole[cut].tolist())
    assert [cycle[at] for at in (0, 999, -1)] == whole[[0, 999, -1]].tolist()
    assert np.array_equal(np.concatenate(list(cycle.batches(100_001))), whole)
    assert eval(repr(cycle)) == cycle


def test_positions_have_no_limit() -> None:
    sequence = necklace.debruijn(100, alphabet="ACGT")
    assert sequence.locate(sequence[10**55 : 10**55 + 100]) == 10**55


@pytest.mark.parametrize("length", [1, 2, 100, 360])
def test_a_track_gives_its_position(length: int) -> None:
    track = necklace.Track(length)
    readings = [int("".join(map(str, bits)), 2) for bits in windows(track.bits, track.sensors)]
    assert [track.locate(reading) for reading in readings] == list(range(length))
    assert [track.reading_at(position) for position in range(length)] == readings


def is_cover(n: int, residues: tuple[int, ...]) -> bool:
    return len({(a - b) % n for a in residues for b in residues}) == n


def test_covers_match_the_definition() -> None:
    words = oracle.words("necklaces", 14, density=5)
    sets = [tuple(at + 1 for at in range(14) if word[at]) for word in words]
    expected = sorted(residues for residues in sets if is_cover(14, residues))
    covers = necklace.covers(14, 5)
    assert (sorted(covers), covers.size) == (expected, len(expected))
    assert sorted(itertools.chain(*(covers.shard(at, 3) for at in range(3)))) == expected
    assert [not necklace.missing_differences(14, s) for s in sets] == [s in expected for s in sets]
    assert covers
    assert not necklace.covers(14, 4)


def test_small_covers() -> None:
    # OEIS A283297.
    sizes = [1, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 5, 5, 5, 5, 5, 5, 6, 5]
    for n, size in enumerate(sizes, 1):
        assert len(necklace.smallest_cover(n)) == size
        assert is_cover(n, necklace.smallest_cover(n))
    held = necklace.smallest_cover(20, containing=[1, 2, 3])
    assert {1, 2, 3} <= set(held)
    assert is_cover(20, held)
    assert is_cover(1000, necklace.quick_cover(1000))
