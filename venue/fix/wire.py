"""Writes FIX values as bytes.

Compiled, the digit loops here are plain C and allocate nothing. Interpreted, they would be slow,
so the two busiest fall back on Python's own formatting and summing.
"""

from datetime import date
from typing import Final, final

from librt.strings import BytesWriter, read_i64_le, write_u16_le
from mypy_extensions import i64, u8, u16

SOH: Final = 1
SCALE: Final = 100_000_000  # decimals are integers with eight implied places
SECOND: Final = 1_000_000_000
EPOCH_DAY: Final = 719_163  # the ordinal of 1 January 1970
_NATIVE: Final = 2**62 - 1  # the largest that compiled code holds without an object
_EVEN_BYTES: Final = 0x00FF00FF00FF00FF


def _probe() -> None: ...


COMPILED: Final = not hasattr(_probe, "__code__")


def checksum(data: bytes, start: i64, end: i64) -> i64:
    if not COMPILED:
        return sum(data[start:end]) & 255
    lanes: i64 = 0  # four sums side by side, which take eight bytes a turn
    while start + 8 <= end:
        word = read_i64_le(data, start)
        lanes = (lanes + (word & _EVEN_BYTES) + (word >> 8 & _EVEN_BYTES)) & _EVEN_BYTES
        start += 8
    total = lanes + (lanes >> 16) + (lanes >> 32) + (lanes >> 48)
    while start < end:
        total += data[start]
        start += 1
    return total & 255


def _write_digits(out: BytesWriter, number: i64, width: i64) -> None:
    """Two at a time."""
    if number >= 100 or width > 2:
        _write_digits(out, number // 100, width - 2)
        number %= 100
    elif number < 10 and width < 2:
        out.append(u8(48 + number))
        return
    write_u16_le(out, u16(0x3030 + number // 10 + (number % 10 << 8)))


def write_padded(out: BytesWriter, number: int, width: i64) -> None:
    if COMPILED and 0 <= number < _NATIVE:
        _write_digits(out, number, width)
    else:
        out.write(b"%0*d" % (width, number))


def write_int(out: BytesWriter, number: int) -> None:
    write_padded(out, number, 1)


def write_decimal(out: BytesWriter, value: int) -> None:
    """The shortest exact spelling, never with an exponent."""
    if value < 0:
        out.write(b"-")
        value = -value
    write_padded(out, value // SCALE, 1)
    fraction: i64 = value % SCALE
    if fraction != 0:
        places: i64 = 8
        while fraction % 10 == 0:
            fraction //= 10
            places -= 1
        out.append(46)
        write_padded(out, fraction, places)


def ascii_text(text: str) -> bytes:
    """Text that cannot end its field, and that reads the same in any client's character set."""
    plain = text.replace("§", "section ")
    if not (plain.isascii() and plain.isprintable()):
        plain = "".join([each if " " <= each <= "~" else ascii(each)[1:-1] for each in plain])
    return plain.encode()


def put(out: BytesWriter, tag: int, value: bytes) -> None:
    """Writes a field, unless it has no value."""
    if len(value) != 0:
        _open(out, tag)
        out.write(value)
        out.append(SOH)


def put_text(out: BytesWriter, tag: int, text: str) -> None:
    put(out, tag, ascii_text(text))


def put_int(out: BytesWriter, tag: int, number: int) -> None:
    _open(out, tag)
    write_int(out, number)
    out.append(SOH)


def put_decimal(out: BytesWriter, tag: int, value: int) -> None:
    _open(out, tag)
    write_decimal(out, value)
    out.append(SOH)


def put_day(out: BytesWriter, tag: int, day: int) -> None:
    put(out, tag, day_digits(day))


def _open(out: BytesWriter, tag: int) -> None:
    write_int(out, tag)
    out.append(61)


def day_digits(day: int) -> bytes:
    when = date.fromordinal(day)
    return b"%04d%02d%02d" % (when.year, when.month, when.day)


@final
class Stamp:
    """Spells UTC timestamps with so many decimals, and remembers the last: most messages share it."""

    def __init__(self, decimals: int = 3) -> None:
        self._decimals = decimals
        self._unit: int = 10 ** (9 - decimals)
        self._from = 0
        self._until = 0
        self._text = b""
        self._day = -1
        self._date = b""

    def of(self, time: int) -> bytes:
        """`time` is nanoseconds since 1970."""
        if not self._from <= time < self._until:
            self._from = time - time % self._unit
            self._until = self._from + self._unit
            seconds = time // SECOND
            if seconds // 86_400 != self._day:
                self._day = seconds // 86_400
                self._date = day_digits(EPOCH_DAY + self._day)
            out = BytesWriter()
            out.write(self._date)
            out.append(45)
            write_padded(out, seconds // 3600 % 24, 2)
            out.append(58)
            write_padded(out, seconds // 60 % 60, 2)
            out.append(58)
            write_padded(out, seconds % 60, 2)
            if self._decimals != 0:
                out.append(46)
                write_padded(out, time % SECOND // self._unit, self._decimals)
            self._text = out.getvalue()
        return self._text


def frame(out: BytesWriter, opening: bytes, body: bytes) -> None:
    """Wraps a body, from MsgType(35) on, in BodyLength and CheckSum. `opening` is `8=FIX.4.4|9=`."""
    out.write(opening)
    write_int(out, len(body))
    out.append(SOH)
    out.write(body)
    total = checksum(opening, 0, len(opening)) + checksum(body, 0, len(body)) + SOH
    length: i64 = len(body)
    while length > 0:
        total += 48 + length % 10
        length //= 10
    out.write(b"10=")
    write_padded(out, total & 255, 3)
    out.append(SOH)
