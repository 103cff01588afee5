"""Checking Python's integers on their way to the library, and measuring ranges of any size."""

import math
import operator
import sys
from collections.abc import Iterable
from typing import SupportsIndex

# Beyond every limit of the library, and within all its integer types but u16.
_TOO_LARGE = 2**32 - 1
WHOLE = (0, 1)


def natural(name: str, value: SupportsIndex, most: int | None = None) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {type(value).__name__}") from None
    if number < 0:
        raise ValueError(f"{name} must not be negative")
    if most is not None and number > most:
        raise ValueError(f"{name} must be at most {most}")
    return number


def clamped(name: str, value: SupportsIndex) -> int:
    """For a value that the library will refuse in its own words, if it is too large."""
    return min(natural(name, value), _TOO_LARGE)


def shorts(name: str, values: Iterable[SupportsIndex]) -> tuple[int, ...]:
    return tuple(natural(name, value, 65535) for value in values)


def checked_shard(index: int, count: int) -> tuple[int, int]:
    return clamped("the shard's index", index), natural("the number of shards", count, _TOO_LARGE)


def batch_size(size: int) -> int:
    if operator.index(size) < 1:
        raise ValueError("the size of a batch must be at least 1")
    return operator.index(size)


def length(span: range) -> int:
    """As `len`, beyond 64 bits."""
    return max(0, -((span.start - span.stop) // span.step))


def as_len(size: int) -> int:
    if size > sys.maxsize:
        raise OverflowError(f"len() cannot give {brief(size)}: use .size")
    return size


def brief(number: int) -> str:
    """For messages. Python refuses to write more than 4,300 digits."""
    if abs(number) < 10**24:
        return f"{number:,}"
    exponent, fraction = divmod(math.log10(abs(number)), 1)
    return f"about {'-' * (number < 0)}{10**fraction:.2f}e{exponent:.0f}"
