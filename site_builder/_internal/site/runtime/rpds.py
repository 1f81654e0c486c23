"""Stands in for rpds-py in the browser. jsonschema needs these immutable collections, and they have no wheel there."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")


class HashTrieMap(Mapping[Key, Value]):
    def __init__(self, items: Any = ()) -> None:
        self._items: dict[Key, Value] = dict(items)

    def __getitem__(self, key: Key) -> Value:
        return self._items[key]

    def __iter__(self) -> Iterator[Key]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def __hash__(self) -> int:
        return hash(frozenset(self._items))

    @classmethod
    def convert(cls, items: Any) -> "HashTrieMap[Key, Value]":
        return items if isinstance(items, cls) else cls(items)

    def insert(self, key: Key, value: Value) -> "HashTrieMap[Key, Value]":
        return self.update({key: value})

    def update(self, items: Any) -> "HashTrieMap[Key, Value]":
        return HashTrieMap(self._items | dict(items))

    def remove(self, key: Key) -> "HashTrieMap[Key, Value]":
        rest = dict(self._items)
        del rest[key]
        return HashTrieMap(rest)


class HashTrieSet(frozenset[Value]):
    def insert(self, value: Value) -> "HashTrieSet[Value]":
        return HashTrieSet(self | {value})

    def update(self, values: Iterable[Value]) -> "HashTrieSet[Value]":
        return HashTrieSet(self.union(values))

    def discard(self, value: Value) -> "HashTrieSet[Value]":
        return HashTrieSet(self - {value})


class List(tuple[Value, ...]):
    def push_front(self, value: Value) -> "List[Value]":
        return List((value, *self))
