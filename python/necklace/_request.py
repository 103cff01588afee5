"""What to list, in the form that the extension module reads."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from . import _memory, _native
from ._numbers import WHOLE


@dataclass(frozen=True)
class Request:
    family: str
    n: int
    k: int
    density: int | None = None
    content: tuple[int, ...] | None = None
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
        is_plain = self.content is None
        return self.family in (("necklaces", "lyndon") if is_plain else ("permutations",))

    def cost(self, task: Literal["count", "rank", "unrank", "sample"]) -> int | None:
        """Roughly the nanoseconds that the task takes without listing, if that can be done."""
        effort = _native.effort(self, task)
        return effort[0] if effort and _memory.fits(effort[1]) else None
