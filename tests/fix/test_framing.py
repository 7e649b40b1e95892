import pytest
import simplefix
from hypothesis import given
from hypothesis import strategies as st
from librt.strings import BytesWriter

from support.client import frame
from venue.fix import framing, wire
from venue.fix.message import Message

AWKWARD = b"\x0110=123\x018=FIX.4.4\x019=5\x01\xff\x00="


def encode(*fields):
    message = simplefix.FixMessage()
    for tag, value in [(8, "FIX.4.4"), (35, "D"), *fields]:
        message.append_pair(tag, value)
    return message.encode()


def cut(*pieces):
    """The messages in the stream, and the problems found between them."""
    framer, messages, problems = framing.Framer(65_536), [], []
    for piece in pieces:
        framer.feed(piece)
        while (found := framer.next()) != framing.WAITING:
            assert found != framing.TOO_LONG
            if found == framing.FRAMED:
                messages.append(framer.data[framer.start : framer.end])
            else:
                problems.append(framer.problem)
    return messages, problems


def splits(stream):
    yield [stream[at : at + 1] for at in range(len(stream))]
    for at in range(len(stream) + 1):
        yield [stream[:at], stream[at:]]


def parsed(raw, message=None):
    message = message or Message()
    assert message.parse(raw, 0, len(raw))
    return message


def fields_of(message):
    return [(message.tag_at(index), message.value_at(index)) for index in range(message.count)]


FIRST, SECOND = encode((11, "A"), (58, "Zürich")), encode((11, "B"), (354, len(AWKWARD)), (355, AWKWARD))


def test_a_stream_split_at_any_byte_gives_the_same_messages():
    for pieces in splits(FIRST + SECOND + FIRST):
        assert cut(*pieces) == ([FIRST, SECOND, FIRST], [])


@pytest.mark.parametrize(
    ("garbled", "problem"),
    [
        (b"\r\n", "must start with 8=FIX"),
        (b"8=FI8=8", "must start with 8=FIX"),
        (FIRST[10:], "must start with 8=FIX"),
        (FIRST.replace(b"11=A", b"11=B"), f"CheckSum(10) should be {(int(FIRST[-4:-1]) + 1) % 256:03}"),
        (FIRST[:-4] + b"7\x01", "CheckSum(10) should be"),
        (FIRST[:-1] + b"0\x01", "CheckSum(10) should be"),
        (FIRST.replace(b"9=21", b"9=9"), "BodyLength(9) is 9, but"),
        (FIRST.replace(b"9=21", b"9=-21"), "a whole BodyLength(9)"),
        (FIRST.replace(b"9=21", b"9="), "a whole BodyLength(9)"),
        (FIRST.replace(b"9=21", b"9=" + b"9" * 40), "a whole BodyLength(9)"),
    ],
)
def test_garbled_bytes_are_named_and_cost_no_other_message_however_they_are_split(garbled, problem):
    for pieces in splits(FIRST + garbled + SECOND):
        messages, problems = cut(*pieces)
        assert messages == [FIRST, SECOND]
        assert problem in problems[0]


def test_a_body_length_that_reaches_into_the_next_message_costs_that_one_too():
    assert cut(FIRST.replace(b"9=21", b"9=40") + FIRST + SECOND)[0] == [SECOND]


def test_a_body_length_may_be_padded_with_zeros():
    start = b"8=FIX.4.4\x019=000005\x0135=0\x01"
    padded = start + b"10=%03d\x01" % (sum(start) % 256)
    assert cut(padded) == ([padded], [])


def test_a_message_that_is_put_back_comes_again_before_later_input():
    framer = framing.Framer(1000)
    framer.feed(FIRST)
    framer.next()
    framer.put_back()
    framer.feed(SECOND)
    for expected in (FIRST, SECOND):
        assert framer.next() == framing.FRAMED
        assert framer.data[framer.start : framer.end] == expected


@given(st.binary(max_size=100), st.integers(0, 9), st.sampled_from([1, 300]))
def test_the_checksum_is_the_sum_of_the_bytes(data, start, times):
    data = b"\xff" * start + data * times
    assert wire.checksum(data, start, len(data)) == sum(data[start:]) % 256


@pytest.mark.parametrize("size", [1, 90, 91, 502, 503, 990, 991, 9990, 9991])
def test_framing_agrees_with_simplefix_as_the_body_length_gains_digits(size):
    out = BytesWriter()
    wire.Envelope(b"FIX.4.4").wrap(out, b"35=D\x0158=" + b"\xfe" * size + b"\x01")
    assert out.getvalue() == encode((58, b"\xfe" * size))


_PLAIN = st.tuples(
    st.sampled_from([1, 11, 55, 58, 448, 2047, 2048, 5001, 999_999_999]),
    st.binary(min_size=1, max_size=20).map(lambda value: value.replace(b"\x01", b"=")),
).map(lambda field: [field])
_DATA = st.builds(
    lambda tags, data: [(tags[0], b"%d" % len(data)), (tags[1], data)],
    st.sampled_from([(90, 91), (93, 89), (95, 96), (212, 213), (354, 355)]),
    st.binary(min_size=1, max_size=20) | st.just(AWKWARD),
)


@given(st.lists(_PLAIN | _DATA, max_size=40))
def test_any_fields_are_written_as_simplefix_writes_them_and_read_back(parts):
    fields = [field for part in parts for field in part]
    body, out = BytesWriter(), BytesWriter()
    for tag, value in [(35, b"D"), *fields]:
        wire.put(body, tag, value)
    wire.Envelope(b"FIX.4.4").wrap(out, body.getvalue())
    raw = out.getvalue()
    assert raw == encode(*fields)
    assert cut(raw) == ([raw], [])
    assert fields_of(parsed(raw))[3:-1] == fields


@pytest.mark.parametrize("byte", [b"\x00", b"\x02", b"\x7f", b"\x80", b"\x81", b"\xff"])
def test_a_value_of_any_length_ends_at_its_soh_and_at_no_byte_like_it(byte):
    for length in range(24):
        fields = [(58, byte * length), (11, byte), (1, byte * length)]
        raw = frame("FIX.4.4", b"35=D\x01" + b"".join(b"%d=%b\x01" % field for field in fields))
        assert fields_of(parsed(raw))[3:] == [*fields, (10, raw[-4:-1])]


@pytest.mark.parametrize("length", ["2", "4", "10", "999999", "x", "9" * 30])
def test_a_wrong_data_length_never_reads_past_the_field(length):
    assert fields_of(parsed(encode((354, length), (355, "abc"))))[-2] == (355, b"abc")


@pytest.mark.parametrize("body", [b"", b"11=A\x0135=D\x01", b"35=D\x01\x01", b"35=D\x0111\x01", b"35=D\x01-=1\x01"])
def test_a_frame_whose_fields_are_broken_does_not_parse(body):
    raw = frame("FIX.4.4", body)
    assert not Message().parse(raw, 0, len(raw))


def test_a_reused_message_remembers_nothing_of_the_last():
    message = parsed(encode((11, "A"), (50, "DESK"), (44, "10")))
    parsed(encode((38, "5"), (11, "B"), (11, "C")), message)
    assert (message.has(44), message.get(44), message.reverse_route()) == (False, b"", b"")
    assert (message.get(11), message.every(11)) == (b"B", [b"B", b"C"])
