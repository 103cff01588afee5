"""What to list, in the form that the extension module reads."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from . import _memory, _native
from ._numbers import WHOLE

# Before a count or a rank that takes more nanoseconds, listing is given a chance.
SLOW = 10**9


@dataclass(frozen=True)
class Request:
    family: str
    n: int
    k: int
    density: int | None = None
    content: tuple[int, ...] | None = None
    sum: int | None = None
    avoid: tuple[bytes, ...] = ()
    order: str = "lex"
    up_to: bool = False
    shard: tuple[int, int] = WHOLE

    @cached_property
    def width(self) -> int:
        """The length of the longest word."""
        return _native.dimensions(self)[0]

    @cached_property
    def is_packable(self) -> bool:
        try:
            _native.check_packable(self)
        except ValueError:
            return False
        return True

    @property
    def is_steady(self) -> bool:
        """Whether the list is known to have no long wait between two words."""
        if self.avoid or self.shard != WHOLE or self.order != "lex":
            return False
        is_plain = self.content is None and self.sum is None
        return self.family in (("necklaces", "lyndon") if is_plain else ("permutations",))

    @cached_property
    def is_known_empty(self) -> bool:
        """Words to avoid can leave a vast search with nothing to find, which a count shows."""
        if not self.avoid or _native.count_within(self, 1, 0.0) is not None:
            return False
        whole = replace(self, shard=WHOLE)
        return whole.cost("count") is not None and whole.count(1) == 0

    def count(self, most: int) -> int:
        """The length of a list that has a formula, or `most` if that is less."""
        cost = self.cost("count") or 0
        listed = _native.count_within(self, min(most, 2**63), cost / 1e10) if cost > SLOW else None
        return min(most, _native.count(self)) if listed is None else listed

    def cost(self, task: Literal["count", "rank", "unrank", "sample"]) -> int | None:
        """Roughly the nanoseconds that the task takes without listing, if that can be done."""
        effort = _native.effort(self, task)
        return effort[0] if effort and _memory.fits(effort[1]) else None
