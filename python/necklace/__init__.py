"""Necklaces, Lyndon words, bracelets, de Bruijn sequences and difference covers.

>>> words = necklace.necklaces(28, density=14)
>>> len(words), int(words.packed()[0])
(1432860, 16383)
>>> necklace.canonical("cabab")
'ababc'
"""

from ._covers import Covers, covers, missing_differences, quick_cover, smallest_cover
from ._cycles import Cycle, DeBruijn, Track, debruijn, universal_cycle
from ._cyclic import cyclic, cyclic_find
from ._families import (
    bracelets,
    charms,
    chords,
    lyndon,
    lyndon_bracelets,
    necklaces,
    permutations,
    prenecklaces,
    unlabeled,
    unlabeled_lyndon,
)
from ._native import VERSION as _VERSION
from ._word import (
    canonical,
    is_bracelet,
    is_lyndon,
    is_necklace,
    is_prenecklace,
    least_rotation,
    lyndon_factors,
    orbit,
    period,
)
from ._words import Words

__version__ = _VERSION
__all__ = [
    "Covers",
    "Cycle",
    "DeBruijn",
    "Track",
    "Words",
    "bracelets",
    "canonical",
    "charms",
    "chords",
    "covers",
    "cyclic",
    "cyclic_find",
    "debruijn",
    "is_bracelet",
    "is_lyndon",
    "is_necklace",
    "is_prenecklace",
    "least_rotation",
    "lyndon",
    "lyndon_bracelets",
    "lyndon_factors",
    "missing_differences",
    "necklaces",
    "orbit",
    "period",
    "permutations",
    "prenecklaces",
    "quick_cover",
    "smallest_cover",
    "universal_cycle",
    "unlabeled",
    "unlabeled_lyndon",
]
