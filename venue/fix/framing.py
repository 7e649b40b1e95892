"""Cuts a byte stream into FIX messages.

A message is `8=FIX...|9=N|`, N bytes, and `10=` with three digits. Bytes that are not one are
garbled: they are dropped through the next CheckSum field after where the message claimed to end.
"""

from typing import Final, final

from librt.strings import read_i32_le
from mypy_extensions import i64

from venue.fix import values
from venue.fix.wire import SOH, checksum

WAITING: Final = 0
FRAMED: Final = 1
GARBLED: Final = 2
TOO_LONG: Final = 3

_START: Final = b"8=FIX"
_FIRST_FOUR: Final = 0x49463D38  # of those, read as one number
_TRAILER: Final = b"\x0110="
_LONGEST_FIELD: Final = 32  # of BeginString and BodyLength


@final
class Framer:
    def __init__(self, longest: int) -> None:
        self._longest: i64 = longest
        self.data = b""
        self.start: i64 = 0  # the message just framed is data[start:end]
        self.end: i64 = 0
        self.problem = ""  # why the last bytes were garbled
        # Kept apart until the message is whole, so that a trickle is not copied over and over.
        self._pieces: list[bytes] = []
        self._missing: i64 = 0
        self._dropping = False

    def feed(self, data: bytes) -> None:
        if self.end == len(self.data) and len(self._pieces) == 0:
            self.data, self.end, self._missing = data, 0, 0
            return
        self._pieces.append(data)
        self._missing -= len(data)
        if self._missing <= 0:
            self.data, self.end = b"".join([self.data[self.end :], *self._pieces]), 0
            self._pieces = []

    def put_back(self) -> None:
        """Makes the last message the next again."""
        self.end = self.start

    def next(self) -> int:
        if self._missing > 0 or (self._dropping and not self._drop_through_trailer()):
            return WAITING
        data, start = self.data, self.end
        size: i64 = len(data)
        if size - start < 5:
            return WAITING if _START.startswith(data[start:]) else self._drop_to_start()
        if read_i32_le(data, start) != _FIRST_FOUR or data[start + 4] != 88:
            return self._drop_to_start()
        length_at = _after_field(data, start, size)
        body = _after_field(data, length_at, size) if length_at > 0 else length_at
        if body == 0:
            return WAITING
        has_length = body > 0 and data[length_at] == 57 and data[length_at + 1] == 61
        length = values.digits(data, length_at + 2, body - 1) if has_length else values.MALFORMED
        if length < 0:
            return self._garbled(start + 1, "BeginString(8) must be followed by SOH (byte 1) and a whole BodyLength(9)")
        trailer = body + length
        if trailer + 7 - start > self._longest:
            return TOO_LONG
        if trailer + 7 > size:
            self._missing = trailer + 7 - size
            return WAITING
        if data[trailer - 1] != SOH or data[trailer] != 49 or data[trailer + 1] != 48 or data[trailer + 2] != 61:
            return self._garbled(trailer - 1, f"BodyLength(9) is {length}, but CheckSum(10) does not start there")
        expected = checksum(data, start, trailer)
        if values.digits(data, trailer + 3, trailer + 6) != expected or data[trailer + 6] != SOH:
            return self._garbled(trailer - 1, f"CheckSum(10) should be {int(expected):03}")
        self.start, self.end = start, trailer + 7
        return FRAMED

    def _garbled(self, drop_from: i64, problem: str) -> int:
        self.end, self._dropping, self.problem = drop_from, True, problem
        return GARBLED

    def _drop_through_trailer(self) -> bool:
        found: i64 = self.data.find(_TRAILER, self.end)
        after = _after_field(self.data, found + 1, len(self.data)) if found >= 0 else 0
        if after == 0:
            self.end = found if found >= 0 else max(self.end, len(self.data) - len(_TRAILER))
            return False
        self.end, self._dropping = max(after, found + 1), False
        return True

    def _drop_to_start(self) -> int:
        found: i64 = self.data.find(_START, self.end + 1)
        if found < 0:
            found = max(self.end + 1, len(self.data) - len(_START) + 1)
            while not _START.startswith(self.data[found:]):
                found += 1
        self.end, self.problem = found, "A message must start with 8=FIX"
        return GARBLED


def _after_field(data: bytes, start: i64, size: i64) -> i64:
    """Where the next field starts; 0 if this one has not ended yet, and -1 if it is too long."""
    at = start
    while at < size:
        if data[at] == SOH:
            return at + 1
        at += 1
        if at - start > _LONGEST_FIELD:
            return -1
    return 0
