"""Run it with `pytest examples/algo`. The `venue` fixture comes with fix-venue."""

import pytest
from sniper import Sniper


@pytest.fixture
def sniper(venue):
    return Sniper(venue.client("SNIPER"), "DEMO", quantity=300, limit="100.10")


def test_it_takes_offers_up_to_its_limit_and_no_further(venue, sniper):
    venue.seed_book("DEMO", offers=[(100, "100.00"), (50, "100.10"), (500, "100.20")])
    assert [sniper.step(), sniper.step(), sniper.step()] == [100, 50, 0]
    assert [(order[38], order[44]) for order in venue.sent_by("SNIPER", "D")] == [("100", "100"), ("50", "100.1")]


def test_it_buys_no_more_than_it_wants_and_leaves_no_bid(venue, sniper):
    venue.seed_book("DEMO", offers=[(1000, 100)])
    assert [sniper.step(), sniper.step()] == [300, 0]
    assert venue.operate("show-book", "DEMO")["bids"] == []


def test_it_sits_out_a_suspension(venue, sniper):
    venue.seed_book("DEMO", offers=[(100, 100)])
    venue.operate("suspend-instrument", "DEMO", reason="News pending")
    assert sniper.step() == 0
    venue.operate("resume-instrument", "DEMO")
    venue.next_phase("DEMO")  # through the reopening call
    assert sniper.step() == 100
