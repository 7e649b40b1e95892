"""Numbers and strings in journal entries, against the plainest spelling of their layout."""

import zlib
from random import Random

from librt.strings import BytesWriter

from venue.market import codes
from venue.store.entries import reader_of, write_bytes, write_number
from venue.store.journal import crc32


def leb128(number):
    return bytes([number]) if number < 128 else bytes([number % 128 + 128]) + leb128(number // 128)


def written(write, value):
    out = BytesWriter()
    write(out, value)
    return out.getvalue()


def test_a_number_of_any_size_is_leb128_and_reads_back():
    dice = Random(1)
    for bits in range(140):
        for number in (2**bits - 1, 2**bits, 2**bits + 1, max(2**bits - 2, 0), dice.getrandbits(bits)):
            assert written(write_number, number) == leb128(number)
            assert reader_of(leb128(number)).number() == number


def test_bytes_follow_their_length():
    for length in (0, 1, 127, 128, 16_383, 16_384):
        assert written(write_bytes, b"x" * length) == leb128(length) + b"x" * length


def test_every_code_fits_the_one_byte_that_entries_give_it():
    numbers = [value for value in vars(codes).values() if isinstance(value, int)]
    assert len(numbers) > 40 and all(0 <= number < 128 for number in numbers)


def test_the_checksum_is_the_standard_crc_32():
    dice = Random(1)
    for length in range(300):
        data, seed = dice.randbytes(length * 7), dice.getrandbits(32)
        assert crc32(data, seed) == zlib.crc32(data, seed)
