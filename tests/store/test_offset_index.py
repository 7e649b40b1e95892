from bisect import bisect_right
from random import Random

import pytest

from venue.market.trade import KEPT_DAYS
from venue.store.index import STRIDE, Index, Offsets, SessionIndex


@pytest.mark.parametrize("seed", range(3))
def test_offsets_answer_as_a_dict_does_before_and_after_a_dump(seed):
    random, offsets, expected = Random(seed), Offsets(), {}
    for _ in range(5000):
        number = random.choice((0, 10**12)) + random.randint(1, 5000)
        expected[number] = random.randint(1, 2**50)
        offsets.set(number, expected[number], 0)
    loaded = Offsets()
    loaded.load(offsets.dump())
    for number in [*range(7000), *range(10**12 - 2000, 10**12 + 7000), 2**70]:
        assert offsets.get(number) == loaded.get(number) == expected.get(number, 0)
    assert 0 < loaded.lowest() <= min(expected)


def test_a_dumped_page_is_little_endian_on_every_machine():
    offsets = Offsets()
    offsets.set(1, 0x0102, 9)
    assert offsets.dump() == [(0, 9, bytes(8) + b"\x02\x01" + bytes(8 * 1023 - 2))]


def test_each_sent_message_is_within_a_stride_of_its_mark():
    random, session, offset, expected = Random(0), SessionIndex("B1"), 30, {}
    for number in range(1, 3000):
        expected[number] = offset = offset + random.choice((200, 200, 200, STRIDE - 200, STRIDE))
        session.sent(number, offset)
    for number, offset in expected.items():
        assert 0 <= offset - session.offsets[bisect_right(session.numbers, number) - 1] < STRIDE
    assert len(session.offsets) <= offset // STRIDE + 1


def test_the_first_message_after_a_reset_is_marked():
    session = SessionIndex("B1")
    session.sent(1, 100)
    session.reset()
    session.sent(1, 300)
    assert (list(session.numbers), list(session.offsets)) == ([1], [300])


def test_a_name_is_used_for_its_day_and_then_leads_to_its_latest_order():
    session = SessionIndex("B1")
    session.retire(b"A", 1, 10)
    session.retire(b"B", 2, 10)
    assert (session.used_on(10, b"A"), session.used_on(11, b"A")) == (True, False)
    session.retire(b"A", 3, 11)
    assert (session.used_on(11, b"A"), session.used_on(11, b"B")) == (True, False)
    assert [session.order_id(name) for name in (b"A", b"B", b"C")] == [3, 2, 0]


def trade_a_day(index, day, count):
    index.begin_day(day)
    for number in range(day * count, (day + 1) * count):
        index.orders.set(number, number, day)
        index.trades.set(number, number, day)
        index.session("B1").retire(b"%020d" % number, number, day)


def test_orders_trades_and_names_are_kept_for_seven_days_and_then_forgotten():
    index = Index()
    trade_a_day(index, 100, 10)
    for day, found in ((107, 1000), (108, 0)):
        index.begin_day(day)
        assert index.orders.get(1000) == index.trades.get(1000) == found
        assert index.session("B1").order_id(b"%020d" % 1000) == found


def test_the_index_stops_growing_after_a_week():
    index, sizes = Index(), []
    for day in range(100, 130):
        trade_a_day(index, day, 1024)
        names = sum(len(table.dump()) for table in index.session("B1").names)
        sizes.append((len(index.orders.pages), len(index.trades.pages), names))
    assert sizes[KEPT_DAYS - 1] < sizes[KEPT_DAYS]
    assert set(sizes[KEPT_DAYS:]) == {sizes[KEPT_DAYS]}
