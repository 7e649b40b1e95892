"""The operator cancels orders, trades and prices."""

import pytest

PRICES = ("last_price", "reference_price", "volume")


def cancel(floor, trade, **body):
    return floor.post(f"/api/trades/{trade}/cancel", body)


def test_a_cancelled_order_is_reported_unasked_and_leaves_the_feed(open_floor, version):
    floor = open_floor(version)
    floor.buyer.buy("A", 10, 99)
    watcher = floor.watch()
    assert floor.post("/api/orders/1/cancel", {"reason": "Fat\x01finger"})["status"] == "cancelled"
    assert floor.buyer.drain() == ["11=A|41=|150=4|39=4|151=0|58~finger"]
    assert watcher.drain() == ["35=X|279=2|270=99"]
    floor.crash()
    assert floor.refusal("/api/orders/1/cancel") == (409, "order_id")


def test_an_order_is_cancelled_even_out_of_hours_and_its_absent_member_hears_at_logon(floor):
    floor.buyer.buy("A", 10, 99, "59=1")
    floor.buyer.logout()
    floor.advance("19:00")
    floor.post("/api/orders/1/cancel")
    assert floor.buyer.reconnect() == ["11=A|150=4|58=Cancelled by the operator"]


def test_L13_a_cancelled_trade_is_taken_back_from_both_orders_and_the_feed(open_floor, version):
    floor = open_floor(version)
    floor.buyer.buy("A", 30, 101)
    sold = floor.seller.sell("B", 10, 101)[1]
    bought = floor.buyer.drain().one
    watcher = floor.watch()
    assert cancel(floor, 1, reason="Mistrade")["trades"][0]["cancelled"]
    taken_back = "150=H|32=10|31=101|14=0|6=0|58=Mistrade"
    assert floor.buyer.drain() == [f"11=A|{taken_back}|19={bought[17]}|39=0|38=20|151=20"]
    assert floor.seller.drain() == [f"11=B|{taken_back}|19={sold[17]}|39=4|38=10|151=0"]
    assert watcher.drain() == ["35=X|279=2|269=2|299=T1"]
    floor.crash()
    assert floor.state(*PRICES) == (None, "100", 0)
    assert floor.seller.status("B") == ["39=4|14=0"]
    assert floor.refusal("/api/trades/1/cancel") == (409, "trade_id")
    floor.seller.sell("C", 50, 101)
    assert floor.buyer.drain() == ["150=F|32=20|39=2|14=20"]


def test_L13_an_iceberg_keeps_its_tranche_and_its_other_fills(floor):
    floor.buyer.buy("A", 100, 101, "111=20")
    floor.seller.sell("B", 25, 101)
    floor.buyer.drain()
    book = floor.get("/api/instruments/LUXA/book")
    cancel(floor, 1)
    assert floor.buyer.drain() == ["150=H|32=20|39=1|38=80|14=5|151=75|6=101"]
    assert floor.seller.drain() == ["150=H|39=4|14=5|151=0"]
    assert floor.get("/api/instruments/LUXA/book") == book
    assert floor.state(*PRICES) == ("101", "101", 5)


def test_L13_both_sides_of_a_cross_are_told_and_the_prices_stay(floor):
    floor.cross_orders(10, 101)
    floor.buyer.ask("s", "548=X|549=1|550=0|552=2|54=1|11=XB|38=50|54=2|11=XS|38=50|55=LUXA|40=2|44=101")
    cancel(floor, 2)
    assert floor.buyer.drain() == ["11=XB|150=H|19=T2B", "11=XS|150=H|19=T2S"]
    assert floor.state(*PRICES) == ("101", "101", 10)


@pytest.mark.parametrize(("first", "second", "between"), [(2, 3, "102"), (3, 2, "101")])
def test_L13_the_last_trade_that_stands_gives_the_last_and_reference_price(floor, first, second, between):
    for price in (99, 101, 102):
        floor.cross_orders(10, price)
    cancel(floor, first)
    assert floor.state(*PRICES) == (between, between, 20)
    cancel(floor, second)
    assert floor.state(*PRICES) == ("99", "99", 10)


def test_L13_a_reference_price_that_the_operator_set_outlives_the_cancels_around_it(floor):
    floor.cross_orders(10, 101)
    floor.act("reference-price", price="50")
    cancel(floor, 1)
    assert floor.state(*PRICES) == (None, "50", 0)
    floor.cross_orders(10, 51)
    cancel(floor, 2)
    assert floor.state(*PRICES) == (None, "50", 0)


def test_L13_cancelling_an_auction_takes_the_static_collar_back_too(open_floor):
    floor = open_floor(start="08:00")
    floor.cross_orders(10, 90)
    floor.advance("09:00")
    cancel(floor, 1)
    assert floor.buyer.drain() == ["150=F", "150=H"]
    floor.cross_orders(10, 100)  # 11% above the cancelled price
    assert floor.state("phase", *PRICES) == ("continuous", "100", "100", 10)


def test_L13_trading_at_last_keeps_its_price_when_the_auction_is_cancelled(floor):
    floor.cross_orders(10, 103, "55=EXPA")
    floor.advance("11:30")
    cancel(floor, 1)
    assert floor.buyer.drain() == ["150=F", "150=H|375=S"]
    assert floor.state(*PRICES, symbol="EXPA") == (None, "103", 0)


def test_L13_cancelling_yesterdays_last_trade_corrects_the_close_but_not_todays_volume(floor):
    floor.cross_orders(10, 101)
    floor.cross_orders(10, 102)
    floor.advance("2027-01-06 10:00")
    floor.cross_orders(7, 103)
    watcher = floor.watch(types="5")
    cancel(floor, 2)
    assert floor.buyer.drain() == ["150=H|75=20270105"]
    assert watcher.drain() == ["35=X|269=5|270=101"]
    assert floor.state("close_price", *PRICES) == ("101", "103", "103", 7)


def test_L13_a_cancelled_price_takes_its_trades_within_the_range_bounds_included(open_floor, version):
    floor = open_floor(version)
    floor.buyer.buy("A", 40, 101)
    for number, time in enumerate(["10:00:59.999", "10:01", "10:02", "10:02:00.001"]):
        floor.advance(time)
        floor.seller.sell(f"S{number}", 10, 101)
        if number == 1:
            floor.cross_orders(5, 102)
    floor.buyer.drain()
    floor.act("cancel-price", price="101", start="2027-01-05T10:01", end="2027-01-05T10:02")
    assert floor.buyer.drain() == ["11=A|150=H|19=T2B|14=30", "11=A|150=H|19=T4B|14=20"]
    assert floor.seller.drain() == ["11=S1|150=H", "11=S2|150=H"]
    floor.crash()
    assert floor.state(*PRICES) == ("101", "101", 25)
    assert [trade["id"] for trade in floor.act("cancel-price", price="101")["trades"]] == [1, 5]
    assert floor.state(*PRICES) == ("102", "102", 5)
    assert floor.refusal("/api/instruments/LUXA/cancel-price", {"price": "101"}) == (422, "price")
