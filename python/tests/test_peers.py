"""Against the real SymPy, pwntools and QuSpin. One that is not installed is skipped."""

import collections
import random
import runpy
import warnings
from pathlib import Path

import numpy as np
import pytest

import necklace


@pytest.mark.parametrize(("n", "k"), [(1, 4), (5, 1), (12, 2), (7, 3), (5, 5)])
def test_sympy(n: int, k: int) -> None:
    iterables = pytest.importorskip("sympy.utilities.iterables")
    assert list(necklace.necklaces(n, k)) == list(iterables.necklaces(n, k))
    assert list(necklace.bracelets(n, k)) == list(iterables.bracelets(n, k))
    assert list(necklace.bracelets(n, k)) == list(iterables.necklaces(n, k, free=True))
    word = tuple(random.Random(n).choices(range(k), k=n))
    assert necklace.canonical(word) == iterables.minlex(word)
    assert necklace.canonical(word, "reflection") == iterables.minlex(word, directed=False)
    assert necklace.least_rotation(word) == iterables.least_rotation(word)
    words = necklace.permutations(content=collections.Counter(word))
    assert list(map(list, words)) == list(iterables.multiset_permutations(word))


def test_pwntools_patterns() -> None:
    pwn = pytest.importorskip("pwnlib.util.cyclic")
    for arguments in [
        (),
        (0,),
        (20,),
        (9999, None, 8),
        (None, "cba", 3),
        (7, b"\0\xff", 5),
        (5, [7, 3], 3),
    ]:
        assert necklace.cyclic(*arguments) == pwn.cyclic(*arguments)


def test_pwntools_offsets() -> None:
    pwn = pytest.importorskip("pwnlib.util.cyclic")
    context = pytest.importorskip("pwnlib.context").context
    source = random.Random(1)
    calls = [
        (bytes(source.choices(b"abcx", k=source.randint(1, 5))), b"cab", 4) for _ in range(300)
    ]
    calls += [(found,) for found in (0x61616162, 0x6161616361616162, 0x6161, "zzaa", "zz", b"laaa")]
    calls += [(0x6161616161616162, None, 8), (0x6161616361616162,), ("CB", "ABC", 2)]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for endian in ("little", "big"):
            with context.local(endian=endian, log_level="error"):
                for call in calls:
                    assert necklace.cyclic_find(*call, endian=endian) == pwn.cyclic_find(*call)


@pytest.mark.parametrize(("sites", "up"), [(12, 6), (12, 4), (9, 6), (7, 0), (7, 7), (18, 9)])
def test_quspin(sites: int, up: int) -> None:
    basis = pytest.importorskip("quspin.basis")
    example = runpy.run_path(str(Path(__file__).parents[1] / "examples/spin_basis.py"))
    for k in range(sites):
        states, _ = example["momentum_basis"](sites, up, k)
        theirs = basis.spin_basis_1d(sites, Nup=up, kblock=k)
        assert np.array_equal(states, theirs.states[: theirs.Ns])


@pytest.mark.parametrize("k", range(10))
def test_quspin_spectrum(k: int) -> None:
    basis = pytest.importorskip("quspin.basis").spin_basis_1d(10, Nup=4, kblock=k, pauli=False)
    example = runpy.run_path(str(Path(__file__).parents[1] / "examples/spin_basis.py"))
    bonds = [[1.0, site, (site + 1) % 10] for site in range(10)]
    halves = [[0.5, *sites] for _, *sites in bonds]
    theirs = pytest.importorskip("quspin.operators").hamiltonian(
        [["zz", bonds], ["+-", halves], ["-+", halves]], [], basis=basis
    )
    assert np.allclose(example["heisenberg"](10, 4, k), theirs.toarray())
