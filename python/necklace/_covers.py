"""Cyclic difference covers: sets of residues modulo n whose differences give every residue."""

import itertools
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from . import _native
from ._numbers import WHOLE, checked_shard, clamped, shorts


@dataclass(frozen=True, repr=False)
class Covers(Iterable[tuple[int, ...]]):
    """What `covers` gives. Each iteration is a search, in a fixed order that is not sorted."""

    _n: int
    _d: int
    _containing: tuple[int, ...]
    _shard: tuple[int, int] = WHOLE

    def __post_init__(self) -> None:
        self._search()

    def _search(self) -> _native.CoverSearch:
        return _native.CoverSearch(self._n, self._d, self._containing, self._shard)

    def __iter__(self) -> Iterator[tuple[int, ...]]:
        return _Search(self)

    def __bool__(self) -> bool:
        return self._any() is not None

    def _any(self) -> tuple[int, ...] | None:
        # Where covers abound, a search is slowest to find its first.
        if self._shard == WHOLE and (
            cover := _native.construct_cover(self._n, self._d, self._containing)
        ):
            return tuple(cover)
        return next(iter(self), None)

    @property
    def size(self) -> int:
        """The number of covers, by a whole search.

        >>> necklace.covers(31, 6).size
        10
        """
        return self._search().count()

    def shard(self, index: int, count: int) -> "Covers":
        """Part `index`, from 0, of `count` disjoint parts: the same as the command's `--shard`."""
        if self._shard != WHOLE:
            raise ValueError("a shard cannot be sharded again")
        return replace(self, _shard=checked_shard(index, count))

    def __repr__(self) -> str:
        containing = f", containing={self._containing}" if self._containing else ""
        shard = f".shard{self._shard}" if self._shard != WHOLE else ""
        return f"necklace.covers({self._n}, {self._d}{containing}){shard}"


class _Search(Iterator[tuple[int, ...]]):
    def __init__(self, covers: Covers, saved: bytes | None = None) -> None:
        self._covers, self._search = covers, covers._search()
        if saved is not None:
            self._search.restore(saved)

    def __reduce__(self) -> tuple[Any, ...]:
        return _Search, (self._covers, self._search.save())

    def __next__(self) -> tuple[int, ...]:
        cover = self._search.next_cover()
        if cover is None:
            raise StopIteration
        return tuple(cover)


def covers(n: int, d: int, *, containing: Iterable[int] = ()) -> Covers:
    """The difference covers of d residues modulo n, for n to 256: one for each rotation class.

    Residues are written from 1 to n, and on input 0 means n. With `containing`, it gives all
    the covers that hold those residues, unrotated.

    >>> list(necklace.covers(7, 3))
    [(4, 5, 7), (4, 6, 7)]
    """
    return Covers(clamped("n", n), clamped("d", d), shorts("a residue", containing))


def smallest_cover(n: int, *, containing: Iterable[int] = ()) -> tuple[int, ...]:
    """A difference cover with as few residues as can be, by a search.

    >>> len(necklace.smallest_cover(40))
    8
    """
    residues = tuple(containing)
    sizes = itertools.count(max(1, len(residues)))
    return next(filter(None, (covers(n, d, containing=residues)._any() for d in sizes)))


def quick_cover(n: int) -> tuple[int, ...]:
    """A small difference cover at once, for n to 65,535. It need not be the smallest.

    >>> necklace.quick_cover(7), len(necklace.quick_cover(4096))
    ((4, 6, 7), 78)
    """
    return tuple(_native.quick_cover(clamped("n", n)))


def missing_differences(n: int, residues: Iterable[int]) -> tuple[int, ...]:
    """The differences modulo n that no two of the residues have: none if they are a cover.

    >>> necklace.missing_differences(10, [1, 2, 3, 7])
    (3, 7)
    """
    return tuple(_native.missing_differences(clamped("n", n), shorts("a residue", residues)))
