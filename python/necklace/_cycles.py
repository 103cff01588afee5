"""Cyclic sequences in which no window comes twice."""

import collections
import copy
import operator
from abc import abstractmethod
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import NDArray

from . import _memory, _native
from ._alphabet import Alphabet, Content, Names
from ._numbers import as_len, batch_size, brief, clamped, length
from ._request import Request

_BLOCK = 1 << 20


class Cycle(Iterable[Any]):
    """A lazy sequence of symbols. A slice of it is a word: a string, bytes or a tuple."""

    _alphabet: Alphabet

    @property
    @abstractmethod
    def size(self) -> int:
        """The number of symbols, with no limit."""

    @abstractmethod
    def _reader(self, start: int) -> _native.CycleReader: ...

    def __len__(self) -> int:
        return as_len(self.size)

    def __bool__(self) -> bool:
        return True

    def __contains__(self, item: object) -> bool:
        raise TypeError("`in` could mean a symbol or a window: use locate(), or search a slice")

    def _read(self, span: range) -> NDArray[np.uint8]:
        if span.step < 0:
            return self._read(span[::-1])[::-1]
        out = _memory.allocate((length(span),), np.uint8)
        if span.step == 1 and span:
            self._reader(span.start).fill(out)
        elif span.step > _BLOCK:
            out[:] = [self._read(range(at, at + 1))[0] for at in span]
        elif span:
            most = _BLOCK // span.step
            blocks = _Blocks(self, range(span.start, span[-1] + 1), most * span.step)
            for number, block in enumerate(blocks):
                out[number * most :][:most] = block[:: span.step]
        return out

    def __getitem__(self, index: SupportsIndex | slice) -> Any:
        if isinstance(index, slice):
            span = range(self.size)[index]
            # The symbols, their copy and the word, in which a tuple has 8 bytes for each.
            size = length(span) * (10 if isinstance(self._alphabet.names, tuple) else 4)
            if not _memory.fits(size):
                raise _memory.refusal(f"{brief(length(span))} symbols", size, _memory.USE_BATCHES)
            return self._alphabet.spell(self._read(span).tobytes())
        index = operator.index(index)
        if not -self.size <= index < self.size:
            raise IndexError(
                f"position {brief(index)} is past the end: there are {brief(self.size)} symbols"
            )
        return self[index : index + 1 or None][0]

    def __iter__(self) -> Iterator[Any]:
        return _Symbols(_Blocks(self, range(self.size), 4096), self._alphabet.names)

    def array(self) -> NDArray[np.uint8]:
        """All the symbols, as numbers from 0.

        >>> necklace.debruijn(3).array()
        array([0, 0, 0, 1, 0, 1, 1, 1], dtype=uint8)
        """
        return self._read(range(self.size))

    def batches(self, size: int = 65536) -> Iterator[NDArray[np.uint8]]:
        """What `array` gives, in new arrays of `size` symbols each."""
        return _Blocks(self, range(self.size), batch_size(size))


def _skip(reader: _native.CycleReader, count: int) -> _native.CycleReader:
    dropped = np.empty(min(count, _BLOCK), np.uint8)
    for left in range(count, 0, -_BLOCK):
        reader.fill(dropped[: min(left, _BLOCK)])
    return reader


class _Blocks(Iterator[NDArray[np.uint8]]):
    def __init__(self, cycle: Cycle, span: range, size: int) -> None:
        self._cycle, self._span, self._size = cycle, span, size
        self._reader: _native.CycleReader | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        return _Blocks, (self._cycle, self._span, self._size)

    def __next__(self) -> NDArray[np.uint8]:
        if not self._span:
            raise StopIteration
        block = _memory.allocate(
            (length(self._span[: self._size]),), np.uint8, "use smaller batches"
        )
        # A reader that is interrupted is not put back.
        reader, self._reader = self._reader or self._cycle._reader(self._span.start), None
        reader.fill(block)
        self._span, self._reader = self._span[self._size :], reader
        return block


class _Symbols(Iterator[Any]):
    def __init__(self, blocks: _Blocks, names: Names, ahead: Iterable[int] = ()) -> None:
        self._blocks, self._names, self._ahead = blocks, names, collections.deque(ahead)

    def __reduce__(self) -> tuple[Any, ...]:
        return _Symbols, (copy.copy(self._blocks), self._names, bytes(self._ahead))

    def __next__(self) -> Any:
        if not self._ahead:
            self._ahead.extend(next(self._blocks).tobytes())
        return self._names[self._ahead.popleft()]


@dataclass(frozen=True, repr=False)
class DeBruijn(Cycle):
    """What `debruijn` gives: a `Cycle` in which a window can be located."""

    _n: int
    _alphabet: Alphabet

    @cached_property
    def size(self) -> int:
        """The number of symbols: k to the power n."""
        return int(len(self._alphabet) ** self._n)

    def _reader(self, start: int) -> _native.CycleReader:
        # Finding a position by counting costs more than generating so many symbols.
        jump = start if start > 16 * self._n**2 else 0
        return _skip(_native.CycleReader.debruijn(self._n, len(self._alphabet), jump), start - jump)

    def locate(self, window: Iterable[Any]) -> int:
        """Where a window of n symbols starts, by counting. It may wrap round the end.

        >>> necklace.debruijn(8, alphabet=string.ascii_lowercase).locate("necklace")
        5125341488
        """
        symbols = self._alphabet.parse(window)
        if len(symbols) != self._n:
            raise ValueError(f"the window has {len(symbols)} symbols, not {self._n}")
        return _native.locate(symbols, len(self._alphabet))

    def __repr__(self) -> str:
        names = self._alphabet
        symbols = len(names) if names.is_default else f"alphabet={names.names!r}"
        return f"necklace.debruijn({self._n}, {symbols})"


@dataclass(frozen=True, repr=False)
class _UniversalCycle(Cycle):
    _content: tuple[int, ...]
    _alphabet: Alphabet
    _reverse: bool

    @cached_property
    def size(self) -> int:
        content = self._content
        return _native.count(Request("permutations", sum(content), len(content), content=content))

    def _reader(self, start: int) -> _native.CycleReader:
        return _skip(_native.CycleReader.universal(self._content, self._reverse), start)

    def __repr__(self) -> str:
        names = "" if self._alphabet.is_default else f", alphabet={self._alphabet.names!r}"
        return f"necklace.universal_cycle({self._content}{names}{', reverse=True' * self._reverse})"


def debruijn(n: int, k: int | None = None, *, alphabet: Iterable[Any] | None = None) -> DeBruijn:
    """The least cyclic sequence that has every word of length n once, as a window.

    >>> sequence = necklace.debruijn(2, alphabet="abc")
    >>> sequence[:], sequence.locate("bc"), sequence[6:8]
    ('aabacbbcc', 6, 'bc')
    """
    names = Alphabet.of(alphabet, k)
    return DeBruijn(Request("necklaces", clamped("n", n), len(names)).width, names)


def universal_cycle(
    content: Content, *, alphabet: Iterable[Any] | None = None, reverse: bool = False
) -> Cycle:
    """A cycle whose windows of n - 1 symbols are the words with a content, less their last symbol.

    It is Sawada and Williams's. A position in it is reached by generating all that comes before.

    >>> necklace.universal_cycle([1, 1, 1], alphabet="abc")[:]
    'abcacb'
    """
    names, counts = Alphabet.with_content(alphabet, None, content)
    _native.dimensions(Request("permutations", sum(counts), len(names), content=counts))
    return _UniversalCycle(counts, names, bool(reverse))


@dataclass(frozen=True)
class Track:
    """A code wheel: a binary cycle of any length to 65,536, in which no reading comes twice.

    A reading is an integer of `sensors` adjacent bits. The position's own is the highest.

    >>> wheel = necklace.Track(360)
    >>> wheel.sensors, wheel.locate(wheel.reading_at(90))
    (9, 90)
    """

    length: int

    def __post_init__(self) -> None:
        self._track()

    def _track(self) -> _native.Track:
        return _native.Track(clamped("the length", self.length))

    @property
    def sensors(self) -> int:
        """How many bits a reading has."""
        return self._track().sensors()

    @property
    def bits(self) -> tuple[int, ...]:
        """The cells, from position 0."""
        return tuple(self._track().bits())

    def locate(self, reading: int) -> int:
        """The position that gives a reading. If none does, it raises ValueError."""
        return self._track().locate(clamped("a reading", reading))

    def reading_at(self, position: int) -> int:
        """What the sensors read at a position."""
        return self._track().reading_at(clamped("a position", position))
