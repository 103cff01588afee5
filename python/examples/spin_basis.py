"""The Heisenberg ring in a basis of momentum states, the same as QuSpin's.

QuSpin's `spin_basis_1d(L, Nup=up, kblock=k)` keeps the greatest state of each class under
translation. Those are the complements of the necklaces with L - up ones, in the same order.
"""

import numpy as np
from numpy.typing import NDArray

import necklace


def momentum_basis(sites: int, up: int, k: int) -> tuple[NDArray[np.uint64], NDArray[np.int32]]:
    """The states, descending, and their periods."""
    words = necklace.necklaces(sites, density=sites - up)
    periods = words.periods()
    has_momentum = k * periods % sites == 0
    return words.packed()[has_momentum] ^ np.uint64(2**sites - 1), periods[has_momentum]


def heisenberg(sites: int, up: int, k: int) -> NDArray[np.complex128]:
    """The sum of S(i) . S(i + 1) round a ring of three or more spins."""
    states, periods = momentum_basis(sites, up, k)
    words = states ^ np.uint64(2**sites - 1)
    matrix = np.zeros((len(words), len(words)), complex)
    for site in range(sites):
        bond = np.uint64(1 << site | 1 << (site + 1) % sites)
        is_parallel = (words & bond == 0) | (words & bond == bond)
        matrix += np.diag(np.where(is_parallel, 0.25, -0.25))
        # Swapping two opposite spins gives a translate of another state, or of none in the basis.
        swapped = words ^ bond
        targets = necklace.canonical(swapped, n=sites)
        sources = np.flatnonzero(~is_parallel & np.isin(targets, words))
        rows = np.searchsorted(words, targets[sources])
        shifts = necklace.least_rotation(swapped[sources], n=sites)
        phases = np.exp(2j * np.pi * k * shifts / sites)
        matrix[rows, sources] += 0.5 * phases * np.sqrt(periods[sources] / periods[rows])
    return matrix


if __name__ == "__main__":
    print(f"ground state of 12 spins: {np.linalg.eigvalsh(heisenberg(12, 6, 0))[0]:.6f}")
