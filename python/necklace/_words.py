"""A list of words as a lazy sequence."""

import copy
import operator
import random
import secrets
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, Literal, SupportsIndex, TypeVar, overload

import numpy as np
from numpy.typing import NDArray

from . import _memory, _native, _picture
from ._alphabet import Alphabet
from ._cursor import Cursor, Feed, Form, word_bytes
from ._numbers import WHOLE, as_len, batch_size, brief, checked_shard, length, natural
from ._request import Request

W_co = TypeVar("W_co", covariant=True)


class Words(Sequence[W_co]):
    """A lazy sequence of words, as `range` is of numbers. `necklaces` and its kin make them.

    >>> words = necklace.necklaces(7, density=3, alphabet=".x")
    >>> len(words), words[0], words[-1]
    (5, '....xxx', '..x.x.x')
    >>> words.index("...x.xx"), "x.x.x.." in words
    (1, False)
    >>> list(words[1:3])
    ['...x.xx', '...xx.x']

    It holds no words, so it is cheap to slice and to pickle. Two are equal if they were made
    from the same arguments.
    """

    def __init__(self, request: Request, alphabet: Alphabet, span: range | None = None) -> None:
        self._request, self._alphabet = request, alphabet
        # More words than the list can have. A span that ascends may run on past the end,
        # so that a list need not be counted to be sliced.
        self._everything = range(1 << (request.width * len(alphabet).bit_length() + 1))
        self._span = self._everything if span is None else span
        self._size: int | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        return Words, self._key()

    def _key(self) -> tuple[Request, Alphabet, range | None]:
        return self._request, self._alphabet, None if self._is_whole() else self._span

    def _is_whole(self) -> bool:
        return self._span == self._everything

    def __eq__(self, other: object) -> bool:
        return self._key() == other._key() if isinstance(other, Words) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._key())

    @property
    def size(self) -> int:
        """The number of words, with no limit. A list with no formula is counted by listing it.

        >>> necklace.necklaces(100).size
        12676506002282305273966813560
        """
        if self._size is None:
            span = self._span
            if span.step > 0 and span:
                span = range(span.start, Cursor(self._request).count(span[-1] + 1), span.step)
            self._size = length(span)
        return self._size

    def __len__(self) -> int:
        return as_len(self.size)

    def __bool__(self) -> bool:
        return self[:1].size > 0

    def _indices(self) -> range:
        return self._span[: self.size]

    @overload
    def __getitem__(self, index: SupportsIndex) -> W_co: ...
    @overload
    def __getitem__(self, index: slice) -> "Words[W_co]": ...
    def __getitem__(self, index: SupportsIndex | slice) -> "W_co | Words[W_co]":
        if isinstance(index, slice):
            parts = (index.start, index.stop, index.step)
            needs_end = any(part is not None and operator.index(part) < 0 for part in parts)
            span = self._indices() if needs_end else self._span
            return Words(self._request, self._alphabet, span[index])
        index = operator.index(index)
        at = index + self.size if index < 0 else index
        if at >= 0:
            for word in self._iterate(self._span[at : at + 1], Cursor(self._request)):
                return word
        raise IndexError(
            f"index {brief(index)} is past the end: the list has {brief(self.size)} words"
        )

    def _iterate(self, indices: range, cursor: Cursor) -> Iterator[W_co]:
        width, is_padded = self._request.width, self._request.up_to
        feed = Feed(cursor, indices, width)
        return _native.WordIterator(feed, self._alphabet.names, width, is_padded, b"")

    def __iter__(self) -> Iterator[W_co]:
        return self._iterate(self._span, Cursor(self._request))

    def __reversed__(self) -> Iterator[W_co]:
        return iter(self[::-1])

    def __contains__(self, word: Any) -> bool:
        try:
            symbols = self._alphabet.parse(word)
        except (TypeError, ValueError):
            return False
        if not _native.contains(self._request, symbols):
            return False
        return self._is_whole() or Cursor(self._request).rank(symbols) in self._span

    def index(self, value: Any, start: int = 0, stop: int | None = None) -> int:
        """The index of a word. If it has none, the ValueError says why.

        >>> necklace.lyndon(40).index("0" * 9 + "1" * 31)
        1062753791
        >>> necklace.lyndon(4).index((0, 1, 0, 1))
        Traceback (most recent call last):
        ValueError: (0, 1, 0, 1) is not in the list: the word is not a Lyndon word
        """
        try:
            rank = Cursor(self._request).rank(self._alphabet.parse(value))
            if rank not in self[start:stop]._span:
                raise ValueError("it is outside this slice")
        except (TypeError, ValueError) as error:
            raise ValueError(f"{value!r} is not in the list: {error}") from None
        return self._span.index(rank)

    def count(self, value: Any) -> int:
        """How often a word occurs, 0 or 1. For the number of words, see `size`."""
        return int(value in self)

    def sample(self, count: int, *, seed: int | None = None) -> list[W_co]:
        """Words drawn uniformly and independently, so that one may come twice.

        >>> necklace.bracelets(12, alphabet="ACGT").sample(2, seed=1)
        ['AACCAGCTATTC', 'ACCGGCATGCTC']
        """
        count = natural("the number of words", count)
        if not _memory.fits(size := count * (64 + self._request.width)):
            raise _memory.refusal(f"a sample of {brief(count)} words", size, "draw fewer at a time")
        number = secrets.randbits(64) if seed is None else natural("the seed", seed, 2**64 - 1)
        if self._is_whole() and self._request.cost("sample") is not None:
            drawn = _native.sample(self._request, count, number, seed is not None)
            return [self._alphabet.spell(symbols) for symbols in drawn]
        if count and not self.size:
            raise ValueError("the list is empty")
        source, cursor = random.Random(number), Cursor(self._request)
        indices = [self._span[source.randrange(self.size)] for _ in range(count)]
        words = {at: next(self._iterate(range(at, at + 1), cursor)) for at in sorted(set(indices))}
        return [words[at] for at in indices]

    def shard(self, index: int, count: int) -> "Words[W_co]":
        """Part `index`, from 0, of `count` disjoint parts: the same as the command's `--shard`.

        >>> words = necklace.bracelets(16)
        >>> sum(len(words.shard(i, 4)) for i in range(4)) == len(words)
        True
        """
        if not self._is_whole() or self._request.shard != WHOLE:
            raise ValueError("only a whole list can be sharded, not a slice or a shard")
        return Words(replace(self._request, shard=checked_shard(index, count)), self._alphabet)

    def packed(self) -> NDArray[np.uint64]:
        """The words as integers: ceil(log2 k) bits a symbol, the first most significant.

        >>> necklace.necklaces(6, density=3).packed()
        array([ 7, 11, 13, 21], dtype=uint64)
        """
        return self._all("packed")

    def array(self) -> NDArray[np.uint8]:
        """A row for each word. Symbols are numbers from 0, whatever the alphabet.

        >>> necklace.lyndon(3).array()
        array([[0, 0, 1],
               [0, 1, 1]], dtype=uint8)
        """
        return self._all("array")

    def periods(self) -> NDArray[np.int32]:
        """Each word's period; for a prenecklace, the length of its longest Lyndon prefix.

        >>> necklace.necklaces(6, density=3).periods()
        array([6, 6, 6, 2], dtype=int32)
        """
        return self._all("periods")

    @overload
    def batches(
        self, size: int = ..., form: Literal["array"] = ...
    ) -> Iterator[NDArray[np.uint8]]: ...
    @overload
    def batches(
        self, size: int = ..., *, form: Literal["packed"]
    ) -> Iterator[NDArray[np.uint64]]: ...
    @overload
    def batches(self, size: int = ..., form: Form = ...) -> Iterator[NDArray[Any]]: ...
    def batches(self, size: int = 65536, form: Form = "array") -> Iterator[NDArray[Any]]:
        """What `array`, `packed` or `periods` gives, in new arrays of `size` words each.

        >>> list(necklace.necklaces(6, density=3).batches(3, "packed"))
        [array([ 7, 11, 13], dtype=uint64), array([21], dtype=uint64)]
        """
        self._check(form)
        size = batch_size(size)
        if size * word_bytes(self._request, form) > _memory.SMALL:
            size = max(1, self[:size].size)
        return _Batches(Cursor(self._request), form, self._span, size)

    def _check(self, form: Form) -> None:
        if form not in ("array", "packed", "periods"):
            raise ValueError(f"form must be 'array', 'packed' or 'periods', not {form!r}")
        if form == "packed" or (form == "array" and self._request.up_to):
            _native.check_packable(self._request)

    def _all(self, form: Form) -> NDArray[Any]:
        self._check(form)
        if self._size is None and self._request.cost("count") is None:
            # Counting by listing stops as soon as the array is known not to fit.
            each = word_bytes(self._request, form)
            most = _memory.available() // each
            size = self[: most + 1].size
            if size > most:
                what = f"the list has no formula for its size, but its first {brief(size)} words"
                raise _memory.refusal(what, size * each, _memory.USE_BATCHES)
            self._size = size
        return Cursor(self._request).read(form, self._indices())

    def __repr__(self) -> str:
        request, alphabet, span = self._request, self._alphabet, self._span
        has_k = alphabet.is_default and request.k != 2 and request.content is None
        arguments = [str(request.n), *[str(request.k)] * has_k]
        keywords = {
            "density": request.density,
            "content": request.content,
            "sum": request.sum,
            "avoid": [alphabet.spell(word) for word in request.avoid] or None,
            "alphabet": None if alphabet.is_default else alphabet.names,
            "order": None if request.order == "lex" else request.order,
            "up_to": request.up_to or None,
        }
        arguments += [f"{key}={value!r}" for key, value in keywords.items() if value is not None]
        text = f"necklace.{request.family}({', '.join(arguments)})"
        if request.shard != WHOLE:
            text += f".shard{request.shard}"
        if not span:
            return f"{text}[:0]"
        if not self._is_whole():
            stop = span.stop if 0 <= span.stop < self._everything.stop else ""
            text += f"[{span.start}:{stop}{f':{span.step}' if span.step != 1 else ''}]"
        return text

    def _repr_svg_(self) -> str | None:
        """The picture that notebooks show: the first words, as rings of beads."""
        if self._request.width > _picture.MOST_BEADS:
            return None
        rows = Words[bytes](self._request, Alphabet(bytes(range(len(self._alphabet)))), self._span)
        words = list(iter(rows[: _picture.MOST_WORDS + 1]))
        cost = self._request.cost("count")
        is_known = len(words) <= _picture.MOST_WORDS or (cost is not None and cost < 10**9)
        size = self.size if is_known else None
        return _picture.draw(words, self._alphabet, size, self._request.family == "chords")


class _Batches(Iterator[NDArray[Any]]):
    """A class rather than a generator, so that it can be pickled."""

    def __init__(self, cursor: Cursor, form: Form, indices: range, size: int) -> None:
        self._cursor, self._form, self._indices, self._size = cursor, form, indices, size

    def __reduce__(self) -> tuple[Any, ...]:
        return _Batches, (copy.copy(self._cursor), self._form, self._indices, self._size)

    def __next__(self) -> NDArray[Any]:
        batch = self._cursor.read(self._form, self._indices[: self._size])
        self._indices = self._indices[self._size :] if len(batch) == self._size else range(0)
        if not len(batch):
            raise StopIteration
        return batch
