"""Functions of a word, in each form that a word takes."""

import itertools

import numpy as np
import oracle
import pytest

import necklace

WORDS = list(itertools.product(range(3), repeat=6))
TESTS = {
    necklace.is_necklace: "necklaces",
    necklace.is_lyndon: "lyndon",
    necklace.is_prenecklace: "prenecklaces",
    necklace.is_bracelet: "bracelets",
}


def test_one_word_matches_the_definitions() -> None:
    for word in WORDS:
        rotations = oracle.rotations(word)
        assert necklace.canonical(word) == min(rotations)
        assert necklace.canonical(word, root=True) == min(rotations)[: oracle.period(word)]
        assert necklace.least_rotation(word) == rotations.index(min(rotations))
        assert necklace.period(word) == oracle.period(word)
        mirrored = sorted({*rotations, *oracle.rotations(word[::-1])})
        assert necklace.orbit(word, under="reflection") == mirrored
        assert necklace.canonical(word, under="reflection") == mirrored[0]
        for test, family in TESTS.items():
            assert test(word) is oracle.stands_for_its_class(family, word)
        factors = necklace.lyndon_factors(word)
        assert sum(factors, ()) == word
        assert factors == sorted(factors, reverse=True)
        assert all(oracle.stands_for_its_class("lyndon", factor) for factor in factors)


@pytest.mark.parametrize(
    "names",
    [
        np.array([0, 1, 255], np.uint8),
        np.array([-128, 0, 127], np.int8),
        np.array([-1, 0, 1]),
        np.array([-(2**62), 256, 2**62]),
        np.array([-0.5, 0.5, 1.5]),
        np.array(["Ala", "Gly", "Ser"]),
    ],
    ids=str,
)
def test_an_array_is_its_rows(names: np.ndarray) -> None:
    rows = np.asfortranarray(names[np.array(WORDS)])
    before = rows.copy()
    least = necklace.canonical(rows, under="reflection")
    assert least.dtype == rows.dtype
    assert np.array_equal(least, names[[necklace.canonical(w, "reflection") for w in WORDS]])
    for function in (necklace.period, necklace.least_rotation, *TESTS):
        assert function(rows).tolist() == [function(word) for word in WORDS]
    assert np.array_equal(rows, before)
    assert necklace.canonical(rows[:0]).shape == (0, 6)


def test_packed_words_match_their_rows() -> None:
    weights = 4 ** np.arange(6)[::-1]
    rows = np.array(WORDS)
    packed = rows @ weights
    assert np.array_equal(necklace.canonical(packed, n=6, k=3), necklace.canonical(rows) @ weights)
    for function in (necklace.period, necklace.least_rotation):
        assert np.array_equal(function(packed, n=6, k=3), function(rows))
    assert necklace.canonical(2**63, n=64) == 1


def test_a_word_keeps_its_type() -> None:
    assert necklace.canonical(b"cab") == b"abc"
    assert necklace.canonical("γαβ") == "αβγ"
    assert necklace.canonical([10, 9, 10**30]) == [9, 10**30, 10]
    assert necklace.canonical(np.array([True, False])).tolist() == [False, True]
    assert necklace.canonical(np.array(list("cab"))).tolist() == list("abc")
    assert necklace.canonical(np.array(["cab", "ba"])).tolist() == ["abc", "ab"]
    assert (necklace.canonical(""), necklace.orbit(()), necklace.is_necklace([])) == ("", [], False)


def test_dna_is_read_as_it_is_written() -> None:
    repeats = np.array(["NGC", "RAAG", "CUG", "CAGcag"])
    assert necklace.canonical(repeats, "revcomp").tolist() == ["CNG", "AAGR", "AGC", "AGCAGC"]
