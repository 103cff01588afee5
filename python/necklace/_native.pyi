"""The extension module. Symbols are bytes from 0; arrays are contiguous and the caller's."""

from collections.abc import Callable, Sequence
from typing import Any, Literal, TypeAlias, final

import numpy as np
from numpy.typing import NDArray
from typing_extensions import Self

from ._request import Request

__all__ = [
    "VERSION",
    "CoverSearch",
    "CycleReader",
    "Reader",
    "Track",
    "WordIterator",
    "canonicalize",
    "check_packable",
    "construct_cover",
    "contains",
    "count",
    "count_within",
    "dimensions",
    "effort",
    "factor_lens",
    "locate",
    "measure",
    "missing_differences",
    "orbit",
    "quick_cover",
    "rank",
    "rotate_packed",
    "sample",
    "spell",
    "unrank",
]

_Alphabet: TypeAlias = str | bytes | tuple[Any, ...]
_Rows: TypeAlias = NDArray[np.uint8] | NDArray[np.uint32]

VERSION: str

def dimensions(request: Request) -> tuple[int, int]:
    """The length of the longest word, and the number of symbols. It checks the request."""

def check_packable(request: Request) -> None: ...
def count_within(request: Request, most: int, seconds: float) -> int | None:
    """The length of the list, or `most` if that is less, unless listing takes too long."""

def contains(request: Request, word: bytes) -> bool: ...
def effort(
    request: Request, task: Literal["count", "rank", "unrank", "sample"]
) -> tuple[int, int] | None:
    """Nanoseconds and bytes, roughly, or None if only listing will do it."""

def count(request: Request) -> int: ...
def rank(request: Request, word: bytes) -> int: ...
def unrank(request: Request, index: int) -> bytes: ...
def sample(request: Request, count: int, seed: int, is_seeded: bool) -> list[bytes]: ...

@final
class Reader:
    def __new__(cls, request: Request) -> Self: ...
    def fill(self, out: NDArray[Any], by_steps: bool, is_patient: bool) -> int:
        """Writes packed words (uint64), periods (int32) or rows (uint8), and says how many.

        Only `by_steps` is sure to answer signals. A patient fill is short only at the end;
        another is also short if words are slow to come, but is empty only at the end.
        """

    def cancel(self) -> None:
        """Ends another thread's fill as soon as it can, and spoils the reader."""

    def seek(self, word: bytes) -> None: ...
    def save(self) -> bytes: ...
    def restore(self, saved: bytes) -> None: ...

def spell(symbols: bytes, alphabet: _Alphabet) -> Any: ...

@final
class WordIterator:
    def __new__(
        cls,
        source: Callable[[], bytes],
        alphabet: _Alphabet,
        width: int,
        is_padded: bool,
        rows: bytes,
    ) -> Self: ...
    def __iter__(self) -> Self: ...
    def __next__(self) -> Any: ...

def canonicalize(rows: _Rows, under: str) -> None: ...
def measure(rows: _Rows, what: str, out: NDArray[np.int64]) -> None: ...
def rotate_packed(words: NDArray[np.uint64], n: int, bits: int, what: str) -> None:
    """Replaces each word with its "canonical", its "period" or its "least_rotation"."""

def orbit(row: _Rows, under: str, out: _Rows) -> int: ...
def factor_lens(row: _Rows) -> list[int]: ...

@final
class CycleReader:
    @staticmethod
    def debruijn(n: int, k: int, start: int) -> CycleReader: ...
    @staticmethod
    def universal(content: Sequence[int], reverse: bool) -> CycleReader: ...
    def fill(self, out: NDArray[np.uint8]) -> None: ...

def locate(window: bytes, k: int) -> int: ...

@final
class Track:
    def __new__(cls, length: int) -> Self: ...
    def sensors(self) -> int: ...
    def bits(self) -> bytes: ...
    def locate(self, reading: int) -> int: ...
    def reading_at(self, position: int) -> int: ...

@final
class CoverSearch:
    def __new__(cls, n: int, d: int, containing: Sequence[int], shard: tuple[int, int]) -> Self: ...
    def next_cover(self) -> list[int] | None: ...
    def count(self) -> int: ...
    def save(self) -> bytes: ...
    def restore(self, saved: bytes) -> None: ...

def construct_cover(n: int, d: int, containing: Sequence[int]) -> list[int] | None: ...
def quick_cover(n: int) -> list[int]: ...
def missing_differences(n: int, residues: Sequence[int]) -> list[int]: ...
