"""Every family and constraint, as a sequence, against brute force."""

import collections
import copy
import itertools
import math
import pickle
import random
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from typing import Any

import numpy as np
import oracle
import pytest

import necklace

CYCLIC = ["necklaces", "lyndon", "bracelets", "lyndon_bracelets"]
QUOTAS = [{}, {"density": 4}, {"content": (3, 3, 2)}]
CASES = [
    *[(family, 8, 3, quota) for family in [*CYCLIC, "prenecklaces", "charms"] for quota in QUOTAS],
    *[
        (family, 8, 3, {**quota, "avoid": [(0, 0, 1), (2, 2)]})
        for family in CYCLIC
        for quota in QUOTAS
    ],
    *[
        (family, 13, 2, {"order": "revlex"})
        for family in [*CYCLIC, "unlabeled", "unlabeled_lyndon"]
    ],
    *[(family, 7, 4, {"sum": 9}) for family in CYCLIC],
    ("bracelets", 7, 4, {"sum": 10, "avoid": [(0, 1), (3, 3)], "order": "revlex"}),
    ("permutations", 8, 3, {"content": (3, 3, 2)}),
    ("lyndon", 7, 3, {"up_to": True}),
    ("lyndon", 8, 3, {"up_to": True, "order": "shortlex"}),
    ("necklaces", 1, 256, {}),
    ("necklaces", 5, 1, {}),
    ("lyndon", 2, 1, {}),
]


def check_sequence(words: necklace.Words[Any], expected: list[Any]) -> None:
    assert list(iter(words)) == expected
    assert (bool(words), len(words), words.size) == (bool(expected), len(expected), len(expected))
    assert list(reversed(words)) == expected[::-1]
    for at in random.Random(1).sample(range(len(expected)), min(12, len(expected))):
        assert words[at] == words[at - len(expected)] == expected[at]
        assert expected[at] in words
        assert words.index(expected[at]) == at
    for at in (len(expected), -len(expected) - 1, 10**5000):
        with pytest.raises(IndexError, match="past the end"):
            words[at]
    if expected:
        assert set(words.sample(20, seed=2) + words.sample(5)) <= set(expected)
    assert pickle.loads(pickle.dumps(words)) == words
    assert list(eval(repr(words))) == expected


def check_arrays(words: necklace.Words[Any], expected: list[Any], k: int) -> None:
    assert list(map(tuple, words.array().tolist())) == expected
    base = 2 ** max(1, math.ceil(math.log2(k)))
    packed = [sum(s * base**at for at, s in enumerate(word[::-1])) for word in expected]
    assert words.packed().tolist() == packed
    for form in ("array", "packed", "periods"):
        whole, batches = getattr(words, form)(), list(words.batches(300, form))
        assert all(len(batch) == 300 for batch in batches[:-1])
        assert np.array_equal(np.concatenate([whole[:0], *batches]), whole)


@pytest.mark.parametrize(("family", "n", "k", "options"), CASES, ids=str)
def test_a_list_matches_its_definition(family: str, n: int, k: int, options: dict) -> None:
    words = getattr(necklace, family)(n, k, **options)
    expected = oracle.words(family, n, k, **options)
    check_sequence(words, expected)
    if "up_to" not in options:
        check_arrays(words, expected, k)
    if family != "prenecklaces":
        assert words.periods().tolist() == list(map(oracle.period, expected))
    source, members = random.Random(3), set(expected)
    for length in [0, n - 1, n + 1, *[n] * 100]:
        word = tuple(source.choices(range(k), k=length))
        for candidate in (word, min(oracle.rotations(word), default=word)):
            assert (candidate in words) == (candidate in members)


@pytest.mark.parametrize(
    "words",
    [
        necklace.necklaces(14),
        necklace.charms(16, density=7),
        necklace.necklaces(content=[4, 3, 3], order="cool"),
        necklace.bracelets(17).shard(1, 3),
        necklace.chords(6),
    ],
    ids=repr,
)
def test_slices_match_those_of_a_list(words: necklace.Words[Any]) -> None:
    everything, source = list(iter(words)), random.Random(4)
    bounds = [None, None, 0, 1, 77, 400, 10**30, -1, -90, -(10**30)]
    k = max(map(max, everything)) + 1
    for _ in range(25):
        part, expected = copy.copy(words), everything
        for _ in range(source.randint(1, 2)):
            cut = slice(
                *source.choices(bounds, k=2), source.choice([None, 1, 2, 7, -1, -3, 10**20])
            )
            part, expected = part[cut], expected[cut]
        check_sequence(part, expected)
        check_arrays(part, expected, k)
        assert (everything[5] in part) == (everything[5] in expected)


def test_cool_order_and_chords_have_the_right_words() -> None:
    cool = list(necklace.necklaces(content=[3, 2, 2], order="cool"))
    assert cool != sorted(cool) == oracle.words("necklaces", 7, 3, content=(3, 2, 2))
    # OEIS A007769.
    assert [len(list(iter(necklace.chords(n)))) for n in range(1, 7)] == [1, 2, 5, 18, 105, 902]


@pytest.mark.parametrize("order", ["lex", "cool"])
def test_shards_partition_a_list(order: Any) -> None:
    words = necklace.necklaces(content=[5, 4, 3], order=order)
    shards = [words.shard(index, 3) for index in range(3)]
    assert sorted(itertools.chain(*shards)) == sorted(words)
    for shard in shards:
        members = set(shard)
        assert [word in shard for word in words] == [word in members for word in words]


def test_numbers_have_no_limit() -> None:
    words = necklace.lyndon(101, 3)
    assert words.size == (3**101 - 3) // 101
    assert words.index(words[10**40]) == 10**40
    assert words[-1] == (1,) + (2,) * 100
    assert list(words[10**40 : 10**40 + 2]) == [words[10**40], words[10**40 + 1]]
    assert words[:: 10**45].array().tolist()[1] == list(words[10**45])
    assert words[:3].periods().tolist() == [101] * 3
    assert all(word in words for word in words.sample(3))
    assert words
    with pytest.raises(OverflowError, match=r"use \.size"):
        len(words)


def test_the_start_of_a_list_needs_no_count() -> None:
    for words in (necklace.charms(61, density=30), necklace.necklaces(content=[1] * 24)):
        assert words
        assert len(words[:1000]) == len(words[:1000].array()) == 1000
        assert words.index(words[999]) == 999


def test_the_quicker_of_counting_and_listing_is_taken() -> None:
    # Each of these would take many minutes by the other method.
    assert necklace.necklaces(9000, avoid=["00", "11", "01" * 1000, "0" * 2000]).size == 0
    # Even and odd symbols must take turns, but the length is odd.
    same_parity = ["00", "02", "20", "22", "11", "13", "31", "33"]
    words = necklace.necklaces(content=[12, 12, 12, 13], avoid=same_parity)
    assert list(iter(words)) == list(words.shard(1, 3)) == []
    assert necklace.debruijn(9000)[30000:30010] == necklace.debruijn(9000)[:30010][30000:]


def test_long_lists_agree_in_every_form() -> None:
    for words in (necklace.necklaces(24), necklace.bracelets(26, density=13)):
        packed = words.packed()
        assert len(packed) == words.size
        assert (packed[1:] > packed[:-1]).all()
        assert np.array_equal(necklace.period(words.array()), words.periods())
        assert np.array_equal(words[5::3].packed(), packed[5::3])
        assert words[100_000] == tuple(words.array()[100_000])


def test_words_are_right_whichever_of_them_are_kept() -> None:
    words, source, kept = necklace.necklaces(11, 3), random.Random(7), {}
    expected = list(map(tuple, words.array().tolist()))
    for at, word in enumerate(words):
        assert (word, hash(word)) == (expected[at], hash(expected[at]))
        if source.random() < 0.2:
            kept[at] = word
    assert all(word == expected[at] for at, word in kept.items())


def test_alphabets_give_words_of_their_own_type() -> None:
    for alphabet, expected in [
        ("ba", ["bb", "ba", "aa"]),
        ("↓↑", ["↓↓", "↓↑", "↑↑"]),
        (b"xy", [b"xx", b"xy", b"yy"]),
        (["Ala", "Gly"], [("Ala", "Ala"), ("Ala", "Gly"), ("Gly", "Gly")]),
        (np.array([-1, 1]), [(-1, -1), (-1, 1), (1, 1)]),
        (range(9, 11), [(9, 9), (9, 10), (10, 10)]),
    ]:
        words = necklace.necklaces(2, alphabet=alphabet)
        check_sequence(words, expected)
        for avoid in (expected[1], [expected[1]], {expected[1]}):
            assert list(necklace.necklaces(2, alphabet=alphabet, avoid=avoid)) == expected[::2]
        assert not any(stranger in words for stranger in (None, 3, "??", [[0], [1]]))
    assert isinstance(words, Sequence)


def test_arguments_come_in_several_forms() -> None:
    assert list(necklace.necklaces(4, avoid=["00", "11"])) == [(0, 1, 0, 1)]
    assert list(necklace.necklaces(2, alphabet="abc", avoid=["a", "b"])) == ["cc"]
    assert list(necklace.necklaces(content=collections.Counter("abab"))) == ["aabb", "abab"]
    assert list(necklace.lyndon(content={"T": 1, "C": 1}, alphabet="ACGT")) == ["CT"]
    assert list(necklace.necklaces(content=[2, 0, 2])) == [(0, 0, 2, 2), (0, 2, 0, 2)]
    assert necklace.necklaces(np.int8(6), density=np.int64(3))[np.int32(-1)] == (0, 1) * 3


def test_samples_are_uniform_and_repeat() -> None:
    for words in (necklace.bracelets(6), necklace.necklaces(7, avoid="111"), necklace.chords(4)):
        drawn = words.sample(400 * len(words), seed=5)
        assert drawn == words.sample(len(drawn), seed=5) != words.sample(len(drawn), seed=6)
        counts = collections.Counter(drawn)
        assert all(300 < counts[word] < 500 for word in words)


@pytest.mark.parametrize(
    "source",
    [
        necklace.necklaces(15),
        necklace.lyndon(11, up_to=True, alphabet="ab"),
        necklace.lyndon(11, up_to=True, order="shortlex"),
        necklace.bracelets(18).shard(0, 2),
        necklace.necklaces(15)[::-2],
        necklace.debruijn(13),
        necklace.universal_cycle([3, 3, 2, 1]),
        necklace.covers(24, 7),
    ],
    ids=repr,
)
def test_an_iterator_carries_on_after_pickling(source: Any) -> None:
    expected = list(source)
    for taken in (0, 1, 32, len(expected) - 3, len(expected)):
        iterator = iter(source)
        assert list(itertools.islice(iterator, taken)) == expected[:taken]
        assert list(pickle.loads(pickle.dumps(iterator))) == expected[taken:]
        assert list(copy.copy(iterator)) == expected[taken:]
        assert list(iterator) == expected[taken:]
        assert list(pickle.loads(pickle.dumps(iterator))) == []


def test_batches_carry_on_after_pickling() -> None:
    words = necklace.necklaces(20).shard(1, 2)
    batches = words.batches(1000, "packed")
    first = next(batches)
    for others in (pickle.loads(pickle.dumps(batches)), copy.copy(batches), batches):
        assert np.array_equal(np.concatenate([first, *others]), words.packed())


def test_other_processes_take_shards() -> None:
    words = necklace.bracelets(20, density=10)
    with ProcessPoolExecutor(2, get_context("spawn")) as pool:
        parts = pool.map(necklace.Words.packed, [words.shard(index, 5) for index in range(5)])
        assert np.array_equal(np.sort(np.concatenate(list(parts))), words.packed())


@pytest.mark.parametrize("stride", [1, 2, 3, 7])
def test_a_tuple_that_is_kept_never_changes(stride: int) -> None:
    words = necklace.necklaces(9, 3)
    expected = [tuple(row) for row in words.array().tolist()]
    kept = {word: index for index, word in enumerate(words) if index % stride == 0}
    assert kept == {word: index for index, word in enumerate(expected) if index % stride == 0}
    assert [hash(word) for word in words] == [hash(word) for word in expected]
