"""A new config on old data."""

import pytest

from durability.journals import contents
from support.agent import confirm
from venue.server.options import StartError

CONFIG = """
comp_id = "VENUE"
sessions = [
    { comp_id = "B", member = "M", role = "trading" },
    { comp_id = "AGENT", role = "fund_agent" },
    { comp_id = "OTHER", role = "fund_agent" },
]
instruments = [
    { symbol = "LUXA", group = "lux-continuous", tick = "0.01", lot = 1, currency = "EUR", reference_price = 100 },
    { symbol = "FUNDA", group = "nav-daily", fund_agent = "AGENT" },
]
"""
MISFITS = [
    ('"LUXA"', '"LUXZ"', "1 of B in LUXA: the instrument LUXA is gone"),
    ("lux-continuous", "expert-weekly", "1 of B in LUXA: it was on the luxembourg market"),
    ('"0.01"', '"0.1"', "1 of B in LUXA: its price 99.01 is off the tick"),
    ("lot = 1", "lot = 10", "1 of B in LUXA: its quantity is not a multiple of the lot, 10"),
    ('"EUR"', '"USD"', "1 of B in LUXA: the instrument's currency was EUR, and is now USD"),
    ("lot = 1", 'type = "bond"', "1 of B in LUXA: the instrument's quotation was per unit, and is now per cent"),
    ('agent = "AGENT"', 'agent = "OTHER"', "2 of B in FUNDA: the instrument's fund_agent was AGENT, and is now OTHER"),
    ('"B"', '"C"', "the session B is gone"),
    ('"M"', '"N"', "the session belonged to the member M, and is now N's"),
    ('"trading"', '"market_data"', "the session's role is now market_data"),
    ('"VENUE"', '"BOURSE"', "the venue's comp_id was VENUE, and is now BOURSE"),
]


@pytest.fixture
def venue(start_venue):
    venue = start_venue(CONFIG)
    venue.buyer, agent = venue.client("B"), venue.client("AGENT")
    venue.buyer.buy("A", 15, "99.01")
    venue.buyer.buy("N", 5, more="55=FUNDA")
    confirm(agent, agent.drain().one)
    venue.buyer.drain()
    return venue


def test_each_misfit_is_refused_by_name_and_changes_no_file(venue):
    venue.stop()
    with (venue.data / "journal").open("ab") as file:
        file.write(b"torn")  # even this and the snapshot are left for a start that goes ahead
    (venue.data / "snapshot").write_text("damaged")
    before = contents(venue.data)
    for old, new, text in MISFITS:
        with pytest.raises(StartError, match="The config no longer fits the stored order") as refusal:
            venue.restart(config=CONFIG.replace(old, new))
        assert text in str(refusal.value) and contents(venue.data) == before
    venue.restart(config=CONFIG)
    assert venue.buyer.reconnect() == []
    assert venue.buyer.status("A") == ["39=0|151=15"]


def test_each_is_accepted_once_the_orders_are_cancelled(venue):
    venue.buyer.cancel("C", "A")
    venue.post("/api/orders/2/cancel", {"ground": "violation"})
    for old, new, _ in MISFITS:
        venue.restart(config=CONFIG.replace(old, new))
    venue.restart(config=CONFIG)
    assert venue.buyer.reconnect() == ["11=N|150=4"]
    assert venue.buyer.buy("D", 1, "99") == ["150=0|37=3"]


def test_later_orders_are_held_to_the_config_that_they_were_taken_under(start_venue):
    venue = start_venue(CONFIG)
    in_dollars = CONFIG.replace("EUR", "USD")
    venue.restart(config=in_dollars)
    venue.client("B").buy("A", 1, "99")
    venue.restart(kill=True)
    with pytest.raises(StartError, match="currency was USD, and is now EUR"):
        venue.restart(config=CONFIG)


def test_an_admitted_instrument_is_held_to_its_terms_when_the_config_takes_it_over(start_venue):
    venue = start_venue(CONFIG)
    venue.post("/api/instruments", {"symbol": "NEW", "group": "demo-continuous", "reference_price": "100"})
    venue.client("B").buy("A", 1, "99", "55=NEW")
    with pytest.raises(StartError, match="in NEW: the instrument's currency was EUR, and is now USD"):
        venue.restart(config=CONFIG.replace("LUXA", "NEW").replace("EUR", "USD"))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"0.01"', '"0.001"'),
        ("lot = 1", 'lot = 5, type = "certificate", name = "Renamed", isin = "LU0000000017", static_collar = 20'),
        ("reference_price = 100", "reference_price = 99"),
        ("lux-continuous", "demo-continuous"),
        ('role = "trading"', "throttle = 100, timestamp_decimals = 6, limits = { max_quantity = 5 }"),
        ('{ comp_id = "OTHER", role = "fund_agent" }', '{ comp_id = "NEW" }'),
        ("instruments = [", 'instruments = [{ symbol = "NEW", group = "lux-auction" },'),
    ],
)
def test_a_harmless_change_is_accepted_and_the_order_still_trades(venue, old, new):
    venue.restart(config="accept_unknown_sessions = true" + CONFIG.replace(old, new))
    assert venue.buyer.reconnect() == []
    venue.client("S", symbol="LUXA").sell("X", 15, "99")
    assert venue.buyer.drain() == ["11=A|150=F|32=15|31=99.01"]


@pytest.mark.parametrize(("old", "new"), [('"LUXA"', '"LUXZ"'), ("lux-continuous", "expert-weekly")])
def test_L15_an_unpublished_trade_keeps_its_instrument_until_it_is_published_or_cancelled(start_venue, old, new):
    config = CONFIG.replace('{ comp_id = "OTHER", role = "fund_agent" }', '{ comp_id = "S" }')
    venue = start_venue(config, start="19:00")
    member = venue.client("B")
    for name in "AB":
        report = f"571={name}|828=10|55=LUXA|32=10|31=100|552=1|54=1|453=1|448=S|447=D|452=17"
        assert member.ask("AE", report) == ["35=AR|939=0"]
    venue.post("/api/trades/2/cancel")
    with pytest.raises(StartError, match="the unpublished trade 1: LUXA has left the luxembourg market"):
        venue.restart(config=config.replace(old, new))
    venue.restart(config=config)
    venue.post("/api/trades/1/cancel")
    venue.restart(config=config.replace(old, new))
    assert venue.get("/api/trades/1")["cancelled"]
