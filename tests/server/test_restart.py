"""What a restart keeps: after a clean stop or a kill, from the journal alone or from a snapshot and the rest."""

import time

import pytest

from support.agent import confirm, enter_price
from support.configs import MARKETS
from venue.server.options import StartError
from venue.store import snapshot

SNAPSHOTS = "snapshot_bytes = 1\n" + MARKETS


def await_snapshot(venue):
    """Until another process has made one of all that has happened so far."""
    size, deadline = (venue.data / "journal").stat().st_size, time.monotonic() + 100
    idler = venue.client("IDLER")
    while (state := snapshot.load(venue.data / "snapshot")) is None or state.offset < size:
        assert time.monotonic() < deadline, "no snapshot was made"
        time.sleep(0.05)
        if state is not None:
            idler.drain()  # the next is made only when the journal grows


@pytest.mark.parametrize("with_snapshot", [False, True], ids=["journal", "snapshot"])
@pytest.mark.parametrize("kill", [False, True], ids=["stopped", "killed"])
def test_orders_priority_numbers_used_ids_statuses_and_reports_survive(start_venue, kill, with_snapshot):
    venue = start_venue(MARKETS, process=True)
    buyer, seller = venue.client("B"), venue.client("S", "FIX.4.2")
    buyer.buy("filled", 10, "100")
    for name in ["first", "second", "third"]:
        buyer.buy(name, 100, "99")
    buyer.replace("last", "first", 150)  # loses its priority
    buyer.buy("doomed", 5, "98")
    buyer.cancel("cancelled", "doomed")
    seller.sell("S1", 50, "99")
    buyer.logout()
    if with_snapshot:
        venue.restart(config=SNAPSHOTS)
        await_snapshot(venue)
        venue.restart(config=MARKETS)
        seller.reconnect()
    seller.sell("S2", 20, "99")  # the buyer is away, and no snapshot holds this

    venue.restart(kill)
    assert (venue.data / "snapshot").exists() == with_snapshot  # one that is passed over is deleted
    shown = venue.get("/api/instruments/LUXA")
    assert (shown["last_price"], shown["volume"]) == ("99", 70)
    next_in = seller.next_in
    assert seller.logon() == f"35=A|34={next_in}"
    assert seller.drain() == []  # and no ResendRequest
    assert buyer.reconnect() == ["11=second|150=F|32=20|14=60|43=Y"]

    earlier = buyer.received.where("35=8|43=")
    resent = buyer.ask("2", f"7=1|16={earlier[-1][34]}").where("35=8|43=Y")
    assert [report.decode() for report in resent] == [report.decode() for report in earlier]

    for name in ["filled", "first", "second", "doomed", "cancelled"]:
        assert buyer.buy(name, 1, "90") == ["150=8|103=6"]
    assert buyer.status("filled") == ["150=I|39=2|14=10|6=100"]
    assert buyer.status("cancelled") == ["150=I|39=4"]
    assert seller.sell("S3", 290, "99")[0] == "150=0|37=8|198=8"
    assert buyer.drain() == ["11=second|32=40|14=100", "11=third|32=100", "11=last|32=150"]
    ids = [report[17] for client in (buyer, seller) for report in client.received.where("35=8|43=")]
    assert len(ids) == len(set(ids))


@pytest.mark.parametrize("kill", [False, True], ids=["stopped", "killed"])
def test_an_auction_book_and_a_fund_cycle_carry_on(start_venue, kill):
    venue = start_venue(MARKETS)
    member, agent = venue.client("M"), venue.client("AGENT")

    def restart():
        venue.restart(kill)
        assert member.reconnect() == agent.reconnect() == []

    member.buy("X", 10, "101", "55=EXPA")
    venue.client("S").sell("Y", 10, "101", "55=EXPA")
    member.buy("N", None, more="55=FUNDA|152=1000")
    order = agent.drain().one
    restart()
    confirm(agent, order)
    venue.advance("2027-01-06 09:00")
    assert member.drain() == ["11=N|150=0", "11=X|150=F|31=101|375=S"]
    assert enter_price(agent, "FUNDA", "40") == ["297=0"]
    restart()
    venue.advance("10:00")
    assert member.drain() == ["11=N|150=F|32=25|31=40"]


def test_a_clean_stop_logs_clients_out_and_says_why(start_venue):
    venue = start_venue(process=True)
    client = venue.client("B")
    venue.process.terminate()
    assert client.receive() == "35=5|58~shutting down"
    client.send("5")
    assert venue.process.wait(20) == 0
    venue.restart()
    assert client.logon() == "35=A|34=3"
    assert client.drain() == []


def test_a_torn_last_record_is_dropped_and_all_before_it_is_kept(start_venue):
    venue = start_venue(MARKETS)
    client = venue.client("B")
    client.buy("A", 10, "99")
    venue.stop()
    journal = venue.data / "journal"
    journal.write_bytes(journal.read_bytes()[:-3])
    venue.start()
    assert any("torn last record" in notice.text for notice in venue.notices)
    client.reconnect()
    assert client.status("A") == ["39=0|151=10"]


def test_damage_inside_the_journal_stops_the_start_and_changes_nothing(start_venue):
    venue = start_venue(MARKETS)
    venue.client("B").buy("needle", 10, "99")
    venue.stop()
    journal = venue.data / "journal"
    damaged = journal.read_bytes().replace(b"needle", b"noodle", 1)
    journal.write_bytes(damaged)
    with pytest.raises(StartError, match=r"damaged in the record at byte \d+; restore"):
        venue.start()
    assert journal.read_bytes() == damaged


def test_a_config_that_drops_an_instrument_with_open_orders_is_refused_and_nothing_is_lost(start_venue):
    venue = start_venue(MARKETS)
    client = venue.client("B")
    client.buy("A", 10, "99")
    with pytest.raises(StartError, match="the instrument LUXA is gone"):
        venue.restart(config=MARKETS.replace("LUXA", "LUXZ"))
    venue.restart(config=MARKETS)
    client.reconnect()
    assert client.status("A") == ["39=0|151=10"]


def test_fresh_starts_empty_and_sets_the_old_data_aside_whole(start_venue):
    venue = start_venue(MARKETS, process=True)
    venue.client("B").buy("A", 10, "99")
    venue.advance("12:00")
    venue.stop()
    old = (venue.data / "journal").read_bytes()

    venue.flags = ["--fresh"]
    venue.start()
    assert venue.get("/api/clock")["now"].startswith("2027-01-05T10:00:00")
    client = venue.client("B")
    assert client.market_data() == ["268=0|34=2"]
    assert client.buy("A", 10, "99") == ["150=0|37=1"]
    (aside,) = venue.data.glob("set-aside-*")
    assert (aside / "journal").read_bytes() == old and str(aside) in venue.log
