"""Reading the words at any indices, by unranking or by listing, whichever is quicker."""

import _thread
import copy
import math
import threading
from collections.abc import Iterator
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _memory, _native
from ._numbers import length
from ._request import SLOW, Request

Form: TypeAlias = Literal["array", "packed", "periods"]

# What passing over a word costs, roughly, in nanoseconds.
_LISTING_COST = 20
# Words that are listed only to be dropped or searched come in blocks of about so many bytes.
_BLOCK = 1 << 22
# So few words are read by steps, which always answer Ctrl-C.
_FEW = 256


def layout(request: Request, form: Form, count: int) -> tuple[tuple[int, ...], type[np.generic]]:
    """The shape and type of an array. The type tells a reader what to write."""
    if form == "array":
        return (count, request.width), np.uint8
    return (count,), np.uint64 if form == "packed" else np.int32


def word_bytes(request: Request, form: Form) -> int:
    shape, dtype = layout(request, form, 1)
    return math.prod(shape) * np.dtype(dtype).itemsize


class Cursor:
    """A reader and the index of its next word. An interruption leaves it fit for use."""

    def __init__(self, request: Request, position: int = 0, saved: bytes | None = None) -> None:
        self._request = request
        self._position = position
        self._reader: _native.Reader | None = None
        if saved is not None:
            self._reader = _native.Reader(request)
            self._reader.restore(saved)

    def __reduce__(self) -> tuple[Any, ...]:
        saved = (self._position, self._reader.save()) if self._reader else ()
        return Cursor, (self._request, *saved)

    def read(self, form: Form, indices: range, is_patient: bool = True) -> NDArray[Any]:
        """The words at `indices`, as far as the list goes. See `Reader.fill` for patience."""
        if indices.step < 0:
            return self.read(form, indices[::-1])[::-1].copy()
        out = _memory.allocate(*layout(self._request, form, length(indices)))
        if indices.step == 1 or len(out) <= 1:
            has_start = len(out) > 0 and self._move_to(indices.start)
            return out[: self._fill(out, is_patient) if has_start else 0]
        filled, most = 0, max(1, self._block_len(form) // indices.step)
        while part := indices[filled : filled + most]:
            words = self.read(form, range(part[0], part[-1] + 1), is_patient)[:: indices.step]
            out[filled : filled + len(words)] = words
            filled += len(words)
            if len(words) < len(part):
                break
        return out[:filled]

    def count(self, most: int) -> int:
        """The length of the list, or `most` if that is less."""
        if self._request.cost("count") is not None:
            return self._request.count(most)
        self._restart()
        self._move_to(most)
        return self._position

    def rank(self, symbols: bytes) -> int:
        """The index of a word. If it has none, the ValueError says why."""
        request, cost = self._request, self._request.cost("rank")
        if cost is None or cost > SLOW:
            if not _native.contains(request, symbols):
                raise ValueError("it is not the least of its class, or breaks a constraint")
            wanted = np.frombuffer(symbols.ljust(request.width, b"\0"), np.uint8)
            most = None if cost is None else cost // (_LISTING_COST * request.width)
            self._restart()
            for rows in self._blocks("array", most):
                for row in np.flatnonzero((rows == wanted).all(axis=1)):
                    return self._position - len(rows) + int(row)
        return _native.rank(request, symbols)

    def _block_len(self, form: Form) -> int:
        return _BLOCK // word_bytes(self._request, form)

    def _blocks(self, form: Form, stop: int | None) -> Iterator[NDArray[Any]]:
        """The words from here to `stop`, in blocks that grow."""
        most = _FEW
        while count := most if stop is None else min(most, stop - self._position):
            block = np.empty(*layout(self._request, form, count))
            filled = self._fill(block, is_patient=True)
            yield block[:filled]
            if filled < count:
                break
            most = min(4 * most, self._block_len(form))

    def _skip_to(self, index: int) -> None:
        for _ in self._blocks("packed" if self._request.is_packable else "array", index):
            pass

    def _restart(self) -> None:
        self._reader = None
        self._position = 0

    def _move_to(self, index: int) -> bool:
        """Whether the list reaches so far."""
        if self._request.is_known_empty:
            return False
        if self._reader is None or index < self._position:
            self._restart()
        if index == self._position:
            return True
        cost = self._request.cost("unrank")
        if cost is None or (index - self._position) * _LISTING_COST < cost:
            self._skip_to(index)
            return self._position == index
        try:
            word = _native.unrank(self._request, index)
        except IndexError:
            return False
        reader = self._take_reader()
        reader.seek(word)
        self._position = index
        self._reader = reader
        return True

    def _take_reader(self) -> _native.Reader:
        """The reader is put back only when the position is right again."""
        reader, self._reader = self._reader, None
        return reader or _native.Reader(self._request)

    def _fill(self, out: NDArray[Any], is_patient: bool) -> int:
        reader, by_steps = self._take_reader(), len(out) <= _FEW
        is_main = threading.current_thread() is threading.main_thread()
        if by_steps or self._request.is_steady or not is_main:
            filled = reader.fill(out, by_steps, is_patient)
        else:
            filled = _fill_aside(reader, out, is_patient)
        self._position += filled
        self._reader = reader
        return filled


def _fill_aside(reader: _native.Reader, out: NDArray[Any], is_patient: bool) -> int:
    """Fills in another thread, so that this one answers Ctrl-C even in a long wait for a word."""
    outcome: list[int | BaseException] = []
    running = threading.Lock()
    running.acquire()

    def fill() -> None:
        try:
            outcome.append(reader.fill(out, False, is_patient))
        except BaseException as error:
            outcome.append(error)
        running.release()

    try:
        # The end of a threading.Thread runs a callback here, which would swallow a Ctrl-C.
        _thread.start_new_thread(fill, ())
        # On Windows only a wait that ends can be interrupted.
        while not running.acquire(timeout=0.05):
            pass
    except BaseException:
        reader.cancel()
        raise
    if isinstance(outcome[0], BaseException):
        raise outcome[0]
    return outcome[0]


class Feed:
    """The source of a `WordIterator`: rows in blocks that grow while words come quickly."""

    def __init__(self, cursor: Cursor, indices: range, width: int, count: int = 32) -> None:
        self._cursor, self._indices, self._width, self._count = cursor, indices, width, count

    def __reduce__(self) -> tuple[Any, ...]:
        return Feed, (copy.copy(self._cursor), self._indices, self._width, self._count)

    def __call__(self) -> bytes:
        rows = self._cursor.read("array", self._indices[: self._count], is_patient=False)
        symbols = rows.tobytes()
        self._count = max(1, min(2 * len(rows), _BLOCK // 8 // self._width))
        self._indices = self._indices[len(rows) :] if symbols else range(0)
        return symbols
