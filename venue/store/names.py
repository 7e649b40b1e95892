"""A table from ClOrdID to order id that holds millions in a few dozen bytes each.

A dict would keep three objects for each id, and would stall every client while it doubles.
"""

from typing import Final, final

from librt.strings import BytesWriter
from librt.vecs import vec
from mypy_extensions import i64

from venue.store.entries import reader_of, write_bytes, write_number

_SHARDS: Final = 64  # each grows by itself, so that no growth is a long pause
_HASH_BITS: Final = 0x3FFF_FFFF
_OFFSET_BITS: Final = 0xFFFF_FFFF


@final
class Shard:
    """Open addressing. A slot holds part of a name's hash and where the name is, plus one."""

    def __init__(self) -> None:
        self.names = BytesWriter()  # each name, followed by its order id
        self._slots = vec[i64]([0] * 8)
        self._count: i64 = 0

    def add(self, hashed: i64, name: bytes, order_id: int) -> None:
        self._count += 1
        if self._count * 2 > len(self._slots):
            old = self._slots
            self._slots = _zeros(2 * len(old))
            for slot in old:
                if slot != 0:
                    self._put(slot)
        self._put(hashed << 32 | len(self.names) + 1)
        write_bytes(self.names, name)
        write_number(self.names, order_id)

    def _put(self, slot: i64) -> None:
        slots = self._slots
        mask = len(slots) - 1
        at = slot >> 32 & mask
        while slots[at] != 0:
            at = at + 1 & mask
        slots[at] = slot

    def find(self, hashed: i64, name: bytes) -> int:
        slots = self._slots
        mask = len(slots) - 1
        at = hashed & mask
        while slots[at] != 0:
            if slots[at] >> 32 == hashed:
                start = (slots[at] & _OFFSET_BITS) - 1
                end = min(start + len(name) + 12, len(self.names))
                stored = reader_of(bytes([self.names[each] for each in range(start, end)]))
                if stored.blob() == name:
                    return stored.number()
            at = at + 1 & mask
        return 0


def _zeros(size: i64) -> vec[i64]:
    return vec[i64]([0] * size)


@final
class Names:
    def __init__(self, day: int) -> None:
        self.day = day
        self._shards: list[Shard | None] = [None] * _SHARDS

    def add(self, name: bytes, order_id: int) -> None:
        hashed: i64 = hash(name)
        shard = self._shards[hashed & _SHARDS - 1]
        if shard is None:
            shard = self._shards[hashed & _SHARDS - 1] = Shard()
        shard.add(hashed >> 8 & _HASH_BITS, name, order_id)

    def find(self, name: bytes) -> int:
        """0 if it has no such name."""
        hashed: i64 = hash(name)
        shard = self._shards[hashed & _SHARDS - 1]
        return 0 if shard is None else shard.find(hashed >> 8 & _HASH_BITS, name)

    def dump(self) -> bytes:
        """The names alone, since hashes differ from process to process."""
        return b"".join([shard.names.getvalue() for shard in self._shards if shard is not None])

    def load(self, dumped: bytes) -> None:
        reader = reader_of(dumped)
        while reader.at < reader.end:
            self.add(reader.blob(), reader.number())
