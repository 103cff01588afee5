"""Refusing an array that would not fit, before the system ends the process for it."""

import contextlib
import math
import os
import re
import sys
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from ._numbers import brief

# Anything smaller is allocated without asking the system how much it has.
SMALL = 1 << 26
USE_BATCHES = "take it a part at a time with batches(), or slice it"

_GROUP_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")


def available() -> int:
    """The bytes that this process can hope to get, as far as the system tells."""
    limits = [sys.maxsize]
    with contextlib.suppress(AttributeError, OSError, ValueError):
        limits.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"))
    with contextlib.suppress(OSError):
        free = re.findall(r"MemAvailable: *(\d+) kB", Path("/proc/meminfo").read_text())
        limits += [1024 * int(kilobytes) for kilobytes in free]
    for path in _GROUP_LIMITS:
        with contextlib.suppress(OSError, ValueError):
            limits.append(int(Path(path).read_text()))
    return min(limit for limit in limits if limit > 0)


def fits(size: int) -> bool:
    return size <= SMALL or size <= available()


def refusal(what: str, size: int, advice: str) -> MemoryError:
    return MemoryError(f"{what} would take {brief(size)} bytes, which is too much: {advice}")


def allocate(shape: tuple[int, ...], dtype: DTypeLike, advice: str = USE_BATCHES) -> NDArray[Any]:
    size = math.prod(shape) * np.dtype(dtype).itemsize
    if fits(size):
        with contextlib.suppress(MemoryError):
            return np.empty(shape, dtype)
    raise refusal(f"an array of {' x '.join(map(brief, shape))} {np.dtype(dtype)}", size, advice)
