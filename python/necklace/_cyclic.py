"""Patterns for finding offsets, with the arguments and results of pwntools'."""

import string
import warnings
from collections.abc import Sequence
from typing import Any, Literal, TypeVar, overload

from ._alphabet import Alphabet
from ._cycles import DeBruijn, debruijn
from ._numbers import brief, natural

T = TypeVar("T")
_LETTERS = string.ascii_lowercase.encode()


@overload
def cyclic(
    length: int | None = ..., alphabet: bytes | None = ..., n: int | None = ...
) -> bytes: ...
@overload
def cyclic(length: int | None = ..., alphabet: str = ..., n: int | None = ...) -> str: ...
@overload
def cyclic(
    length: int | None = ..., alphabet: Sequence[T] = ..., n: int | None = ...
) -> list[T]: ...
def cyclic(
    length: int | None = None, alphabet: Sequence[Any] | None = None, n: int | None = None
) -> Any:
    """The start of a de Bruijn sequence, or all of it, in which any n symbols fix an offset.

    The alphabet is a to z unless it is given, and n is 4.

    >>> necklace.cyclic(20)
    b'aaaabaaacaaadaaaeaaa'
    >>> necklace.cyclic(alphabet="ABC", n=2)
    'AABACBBCC'
    """
    sequence = debruijn(4 if n is None else n, alphabet=_LETTERS if alphabet is None else alphabet)
    if length is not None and natural("the length", length) > sequence.size:
        raise ValueError(
            f"the sequence has only {brief(sequence.size)} symbols: use a greater n or alphabet"
        )
    pattern = sequence[:length]
    return list(pattern) if isinstance(pattern, tuple) else pattern


def cyclic_find(
    subseq: int | bytes | str,
    alphabet: bytes | str | None = None,
    n: int | None = None,
    *,
    endian: Literal["little", "big"] = "little",
) -> int:
    """The first offset of `subseq` in the pattern that `cyclic` gives, or -1.

    An integer stands for its n bytes, as a register holds them. Symbols after the first n are
    dropped, with a warning. Fewer than n are found by scanning, with a warning too.

    >>> necklace.cyclic_find(0x61616162), necklace.cyclic_find(b"baaa")
    (4, 4)
    >>> necklace.cyclic_find("necklace", n=8)
    5125341488
    """
    n, names = 4 if n is None else n, _LETTERS if alphabet is None else _as_bytes(alphabet)
    sequence = debruijn(n, alphabet=names)
    if isinstance(subseq, str | bytes | bytearray):
        window = _as_bytes(subseq)
    else:
        value = natural("a value to find", subseq)
        registers = max(1, -(-value.bit_length() // (8 * n)))
        window = value.to_bytes(n * registers, endian)
    if len(window) != n:
        warnings.warn(
            f"it takes {n} bytes to fix an offset, and there are {len(window)}: looking for"
            f" {window[:n]!r}. If the pattern was made with another n, pass that",
            stacklevel=2,
        )
    window = window[:n]
    if not set(window) <= set(names):
        return -1
    if len(window) < n:
        return _scan(sequence, Alphabet(names).parse(window))
    offset = sequence.locate(window)
    return offset if offset + n <= sequence.size else -1


def _as_bytes(text: bytes | bytearray | str) -> bytes:
    return text.encode("latin-1") if isinstance(text, str) else bytes(text)


def _scan(sequence: DeBruijn, symbols: bytes) -> int:
    offset, seen = 0, b""
    for batch in sequence.batches():
        dropped = max(0, len(seen) - len(symbols))
        offset, seen = offset + dropped, seen[dropped:] + batch.tobytes()
        if symbols in seen:
            return offset + seen.index(symbols)
    return -1
