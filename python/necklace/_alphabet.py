"""The names of the symbols, and reading words that are written in them."""

from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np

from . import _native
from ._numbers import clamped, shorts

Names: TypeAlias = str | bytes | tuple[Any, ...]
Content: TypeAlias = Iterable[int] | Mapping[Any, int]

_MOST_SYMBOLS = 256


@dataclass(frozen=True)
class Alphabet:
    """Symbols, least first. Words have the type of `names`."""

    names: Names

    @classmethod
    def of(cls, names: Iterable[Any] | None, k: int | None) -> "Alphabet":
        """From the arguments `alphabet` and `k`, of which either may be missing."""
        if isinstance(names, Set):
            raise TypeError("an alphabet needs an order, which a set lacks: sort it")
        if names is None:
            k = 2 if k is None else clamped("k", k)
            names = range(min(k, _MOST_SYMBOLS + 1))
        elif isinstance(names, bytearray):
            names = bytes(names)
        elif isinstance(names, np.ndarray):
            names = names.tolist()
        alphabet = cls(names if isinstance(names, str | bytes) else tuple(names or ()))
        if not 1 <= len(alphabet) <= _MOST_SYMBOLS:
            raise ValueError(f"the alphabet size k must be from 1 to {_MOST_SYMBOLS}")
        if k is not None and k != len(alphabet):
            raise ValueError(f"k is {k}, but the alphabet has {len(alphabet)} symbols")
        if len(alphabet._symbols) < len(alphabet):
            raise ValueError(f"the alphabet {alphabet.names!r} repeats a symbol")
        return alphabet

    @classmethod
    def with_content(
        cls, names: Iterable[Any] | None, k: int | None, content: Content
    ) -> tuple["Alphabet", tuple[int, ...]]:
        """The same, and the count of each symbol. A mapping's sorted keys make an alphabet."""
        if isinstance(content, str):
            raise TypeError("content takes counts: for a word's, pass collections.Counter(word)")
        if not isinstance(content, Mapping):
            counts = shorts("a count", content)
            return cls.of(names, len(counts) if names is None and k is None else k), counts
        if names is None and k is None:
            keys = sorted(content)
            names = "".join(keys) if all(_is_character(key) for key in keys) else keys
        alphabet = cls.of(names, k)
        alphabet.parse(list(content))
        return alphabet, shorts("a count", (content.get(name, 0) for name in alphabet.names))

    def __len__(self) -> int:
        return len(self.names)

    @cached_property
    def _symbols(self) -> dict[Any, int]:
        return {name: symbol for symbol, name in enumerate(self.names)}

    @cached_property
    def is_default(self) -> bool:
        is_counting = self.names == tuple(range(len(self)))
        return is_counting and all(type(name) is int for name in self.names)

    def spell(self, symbols: bytes) -> Any:
        return _native.spell(symbols, self.names)

    def parse(self, word: Iterable[Any]) -> bytes:
        """The symbols of a word. With no names but up to ten numbers, it may be in digits."""
        if isinstance(word, str) and self.is_default and len(self) <= 10:
            return Alphabet("0123456789"[: len(self)]).parse(word)
        try:
            return bytes([self._symbols[name] for name in word])
        except KeyError as error:
            raise ValueError(f"{error.args[0]!r} is not in the alphabet {self.names!r}") from None

    def parse_several(self, words: Iterable[Any]) -> tuple[bytes, ...]:
        """One word, or any number of them."""
        if isinstance(words, str | bytes):
            is_name = isinstance(self.names, tuple) and words in self._symbols
            return (self.parse([words] if is_name else words),)
        items = list(words)
        if items and not isinstance(self.names, str) and all(map(self._is_symbol, items)):
            if isinstance(words, Set):
                raise TypeError("a set of symbols is no word: pass a list of words")
            return (self.parse(items),)
        return tuple(sorted({self.parse(word) for word in items}))

    def _is_symbol(self, item: object) -> bool:
        """Whether it is meant for one. A stray number is then reported as such."""
        return not isinstance(item, Sequence | np.ndarray) or (
            isinstance(item, str | bytes | tuple) and item in self._symbols
        )


def _is_character(name: object) -> bool:
    return isinstance(name, str) and len(name) == 1
