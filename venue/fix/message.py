"""A received message, read in place: a value is only copied out when it is asked for."""

import re
from typing import Final, final

from librt.strings import BytesWriter
from librt.vecs import append, vec
from mypy_extensions import i64

from venue.fix import msgtype, tag, values
from venue.fix.wire import SCALE, SOH, put

TAGS: Final = 2048  # the standard's tags are all below this

# A data field may hold any byte. The field before it gives its length.
_DATA_TAGS: Final = (89, 91, 96, 213, 349, 351, 353, 355, 357, 359, 361, 363, 365, 446, 619, 622)
_LATER_DATA_TAGS: Final = (1185, 1278, 1281, 1283, 1398, 1402, 1404, 1469)
_IS_DATA: Final = bytes([each in _DATA_TAGS or each in _LATER_DATA_TAGS for each in range(TAGS)])

_ROUTING: Final = (
    (tag.SenderSubID, tag.TargetSubID),
    (tag.SenderLocationID, tag.TargetLocationID),
    (tag.OnBehalfOfCompID, tag.DeliverToCompID),
    (tag.OnBehalfOfSubID, tag.DeliverToSubID),
    (tag.OnBehalfOfLocationID, tag.DeliverToLocationID),
)
_IS_ROUTING: Final = bytes([any(each in pair for pair in _ROUTING) for each in range(TAGS)])
_SECRETS: Final = (tag.Password, tag.NewPassword, tag.RawData, tag.SecureData, 1402, 1404)
_RUN_IN_PASSWORD: Final = re.compile(r"(554|925|96)=.*", re.DOTALL)


@final
class Message:
    """One object is reused for message after message. A repeated tag reads as its first value."""

    def __init__(self) -> None:
        self.data = b""
        self.start: i64 = 0
        self.end: i64 = 0
        self.count: i64 = 0
        self.type: i64 = 0  # the bytes of MsgType(35), as a number; -1 if there are more than two
        self.has_route = False
        self._fields = vec[i64]([0] * 96)  # the tag, start and end of each
        # Field numbers run on from message to message, so that this table never needs clearing.
        self._numbers = vec[i64]([0] * TAGS)
        self._first_number: i64 = 1

    def parse(self, data: bytes, start: i64, end: i64) -> bool:
        """Splits a framed message into fields. False if it is garbled."""
        first = self._first_number = self._first_number + self.count + 1
        self.data, self.start, self.end, self.has_route = data, start, end, False
        self.count = 0
        fields, numbers = self._fields, self._numbers
        slot: i64 = 0
        at = start
        while at < end:
            negative = data[at] == 45
            if negative:
                at += 1
            number: i64 = 0
            tag_start = at
            byte: i64 = data[at]
            while 48 <= byte <= 57 and at - tag_start < 9:
                number = number * 10 + byte - 48
                at += 1
                byte = data[at]
            if byte != 61 or at == tag_start:
                return False
            at += 1
            value_start = at
            if negative:
                number = -number
            elif number < TAGS:
                if numbers[number] < first:
                    numbers[number] = first + self.count
                if _IS_ROUTING[number] != 0:
                    self.has_route = True
                elif _IS_DATA[number] != 0 and slot > 0 and fields[slot - 3] == length_tag(number):
                    at += values.digits(data, fields[slot - 2], fields[slot - 1])
                    if at < value_start or at >= end - 7 or data[at] != SOH:
                        at = value_start  # a wrong length is for validation to report
            while data[at] != SOH:
                at += 1
            if slot == len(fields):
                fields = self._fields = append(append(append(fields, 0), 0), 0)
            fields[slot], fields[slot + 1], fields[slot + 2] = number, value_start, at
            slot += 3
            self.count += 1
            at += 1
        if self.count < 4 or fields[6] != tag.MsgType:
            return False
        self.type = type_code(data, fields[7], fields[8])
        return True

    # By position.

    def tag_at(self, index: i64) -> i64:
        return self._fields[3 * index]

    def start_at(self, index: i64) -> i64:
        return self._fields[3 * index + 1]

    def end_at(self, index: i64) -> i64:
        return self._fields[3 * index + 2]

    def value_at(self, index: i64) -> bytes:
        return self.data[self.start_at(index) : self.end_at(index)]

    def is_at(self, index: i64, value: bytes) -> bool:
        data, start = self.data, self.start_at(index)
        size: i64 = len(value)
        if self.end_at(index) - start != size:
            return False
        for offset in range(size):
            if data[start + offset] != value[offset]:
                return False
        return True

    # By tag. Numbers and times may be read only once the message is validated.

    def index(self, number: i64) -> i64:
        """Below zero if the message lacks the tag."""
        return self._numbers[number] - self._first_number

    def has(self, number: i64) -> bool:
        return self.index(number) >= 0

    def get(self, number: i64) -> bytes:
        index = self.index(number)
        return self.value_at(index) if index >= 0 else b""

    def text(self, number: i64) -> str:
        return as_text(self.get(number))

    def char(self, number: i64) -> int:
        """The first byte of the value, or 0."""
        index = self.index(number)
        return self.data[self.start_at(index)] if index >= 0 else 0

    def flag(self, number: i64) -> bool:
        return self.char(number) == 89

    def whole(self, number: i64, absent: int = -1) -> int:
        """A whole number without a sign; -1 for any other value."""
        index = self.index(number)
        return int(values.digits(self.data, self.start_at(index), self.end_at(index))) if index >= 0 else absent

    def decimal(self, number: i64) -> int:
        index = self.index(number)
        return values.decimal(self.data, self.start_at(index), self.end_at(index)) if index >= 0 else 0

    def is_whole(self, number: i64) -> bool:
        return self.decimal(number) % SCALE == 0

    def day(self, number: i64) -> int:
        index = self.index(number)
        return values.day(self.data, self.start_at(index), self.end_at(index)) if index >= 0 else 0

    def time(self, number: i64) -> int:
        index = self.index(number)
        return values.timestamp(self.data, self.start_at(index), self.end_at(index)) if index >= 0 else 0

    def every(self, number: i64) -> list[bytes]:
        return [self.value_at(index) for index in range(self.count) if self.tag_at(index) == number]

    def entries(self, count_tag: i64, wanted: tuple[int, ...]) -> list[dict[int, bytes]]:
        """The wanted fields of each entry of a repeating group. They must not also occur after the group."""
        found: list[dict[int, bytes]] = []
        if self.whole(count_tag) > 0:
            first = self.index(count_tag) + 1
            for index in range(first, self.count):
                number: int = self.tag_at(index)
                if number == self.tag_at(first):
                    found.append({})
                if number in wanted:
                    found[-1].setdefault(number, self.value_at(index))
        return found

    # As a whole.

    def raw(self) -> bytes:
        return self.data[self.start : self.end]

    def masked(self) -> bytes:
        """The message with stars for its passwords, fit for any log."""
        is_logon = self.type == msgtype.LOGON
        may_hold = is_logon or self.has(tag.Password) or self.has(tag.NewPassword) or self.has(tag.RawData)
        if not (may_hold or self.has(tag.SecureData) or self.has(1402) or self.has(1404)):
            return self.raw()
        out = BytesWriter()
        for index in range(self.count):
            number: int = self.tag_at(index)
            value = b"***" if number in _SECRETS else self.value_at(index)
            if is_logon:
                value = without_passwords(value.decode("latin-1")).encode("latin-1")
            out.write(b"%d=%b\x01" % (number, value))
        return out.getvalue()

    def reverse_route(self) -> bytes:
        """The header fields that take an answer back to where the message came from."""
        if not self.has_route:
            return b""
        out = BytesWriter()
        for one, other in _ROUTING:
            put(out, other, self.get(one))
            put(out, one, self.get(other))
        return out.getvalue()


def length_tag(data_tag: i64) -> i64:
    return 93 if data_tag == 89 else data_tag - 1


def type_code(data: bytes, start: i64, end: i64) -> i64:
    if end - start == 1:
        return data[start]
    return data[start] * 256 + data[start + 1] if end - start == 2 and data[start] != 0 else -1


def without_passwords(text: str) -> str:
    """Where an SOH is missing, a password runs into the value before it, and a refusal may quote that."""
    return _RUN_IN_PASSWORD.sub(r"\1=***", text)


def as_text(value: bytes) -> str:
    """A client's bytes as text, for a log or a refusal."""
    try:
        return value.decode()
    except UnicodeDecodeError:
        return value.decode("latin-1")
