"""The public client against a scripted acceptor, which also validates all that the client sends."""

import socket
from decimal import Decimal

import pytest

from support.script import REPORT, scripted
from venue.client import FIX42, Client, Disconnected, LogonRefused, NoAnswer, Refused, Unreachable
from venue.client.message import timestamp


def test_an_order_a_replace_a_cancel_and_a_snapshot_are_valid_in_every_version(version):
    def script(venue):
        assert venue.accept("141=Y") == ("141=Y|96=pw" if version == FIX42 else "141=Y|554=pw")
        order = venue.expect("35=D|55=DEMO|54=1|38=100|40=2|44=0.0000001|59=1|50=DESK")
        venue.report(order, "40=2|44=0.0000001|59=1")
        replace = venue.expect(f"35=G|41={order[11]}|38=100|40=2|44=1000|59=1")
        venue.report(replace, "150=5")
        venue.report(venue.expect(f"35=F|41={replace[11]}|37=O1"), "150=4|39=4")
        request = venue.expect("35=V|263=0|55=DEMO")
        updated = f"779={timestamp()}|" if version == "FIXT.1.1" else ""
        venue.send("W", f"262={request[262]}|55=DEMO|{updated}268=2|269=0|270=9|269=1|270=11")
        venue.see_off()

    with scripted(script, version) as port, Client("C", port=port, version=version, password="pw") as client:
        report = client.order("buy", 100, "DEMO", limit=1e-7, fields={59: 1, 50: "DESK"})
        assert client.cancel(client.replace(report, limit=Decimal("1E3")))[39] == "4"
        assert [entry[270] for entry in client.snapshot("DEMO").group(268)] == ["9", "11"]


@pytest.mark.parametrize(
    ("msg_type", "answer"), [("8", f"11=A|{REPORT}".replace("150=0", "150=8")), ("3", "45=2"), ("j", "45=2|380=3")]
)
def test_each_kind_of_refusal_raises_with_the_venues_text(msg_type, answer):
    def script(venue):
        venue.accept()
        venue.expect("35=D|11=A")
        venue.send(msg_type, f"{answer}|58=Off the tick")
        venue.see_off()

    with scripted(script) as port, Client("C", port=port) as client, pytest.raises(Refused, match="Off the tick"):
        client.order("buy", 1, "DEMO", fields={11: "A"})


def test_a_garbled_message_is_asked_for_once_and_all_arrive_in_order():
    def script(venue):
        venue.accept()
        venue.send_bytes(venue.encode("8", f"11=A|{REPORT}").replace(b"11=A", b"11=Z"))
        venue.send("0")
        venue.send("8", f"11=B|{REPORT}")
        venue.expect("35=2|7=2|16=0")
        again = f"43=Y|122={timestamp()}"
        venue.send("8", f"34=2|{again}|11=A|{REPORT}")
        venue.send("4", f"34=3|{again}|123=Y|36=4")
        venue.send("8", f"34=4|{again}|11=B|{REPORT}")
        venue.echo()
        venue.see_off()

    with scripted(script) as port, Client("C", port=port) as client:
        assert [client.receive()[11], client.receive()[11], client.drain()] == ["A", "B", []]


def test_a_resend_repeats_orders_and_gap_fills_the_rest():
    def script(venue):
        venue.accept()
        order = venue.expect("35=D")
        venue.send("1", "112=there?")
        venue.expect("35=0|112=there?")
        venue.send("2", "7=1|16=0")
        venue.expect("35=4|34=1|43=Y|123=Y|36=2")
        venue.expect(f"35=D|34=2|43=Y|122={order[52]}|11={order[11]}")
        venue.expect("35=4|34=3|36=4")
        venue.report(order)
        venue.see_off()

    with scripted(script) as port, Client("C", port=port) as client:
        assert client.order("sell", 1, "DEMO")[37] == "O1"


def test_a_logon_without_reset_recovers_what_was_missed():
    def script(venue):
        venue.accept()
        venue.next_out = 3
        assert venue.accept() == "34=2|141="
        venue.expect("35=2|7=2")
        venue.send("8", f"34=2|43=Y|122={timestamp()}|11=A|{REPORT}")
        venue.see_off()

    with scripted(script) as port, Client("C", port=port) as client:
        client.close()
        client.logon(reset=False)
        assert (client.receive()[11], client.next_in) == ("A", 4)


def test_a_message_split_at_every_byte_with_a_checksum_inside_its_data_reads_whole():
    def script(venue):
        venue.accept()
        for byte in venue.encode("8", f"11=A|{REPORT}|58=x|354=9|355=é\x0110=00\x01"):
            venue.send_bytes(bytes([byte]))
        venue.see_off()

    with scripted(script) as port, Client("C", port=port) as client:
        assert client.receive()[355] == "é\x0110=00\x01"


def test_a_silent_venue_gets_a_heartbeat_then_a_test_request_and_is_given_up():
    def script(venue):
        venue.accept()
        assert "1" in [message.type for message in venue.until_closed()]

    with (
        scripted(script) as port,
        Client("C", port=port, heartbeat=1) as client,
        pytest.raises(Disconnected, match="fell silent"),
    ):
        client.receive()


@pytest.mark.parametrize(
    ("msg_type", "text", "cause"),
    [("5", "58=Closing", "logged C out: Closing"), ("0", "34=1", "too low, expecting 2 but received 1")],
)
def test_the_end_of_a_session_is_raised_with_its_cause(msg_type, text, cause):
    def script(venue):
        venue.accept()
        venue.send(msg_type, text)
        venue.expect("35=5")

    with scripted(script) as port, Client("C", port=port) as client, pytest.raises(Disconnected, match=cause):
        client.receive()


def test_waiting_in_vain_raises_and_keeps_the_other_messages():
    def script(venue):
        venue.accept()
        venue.send("8", f"11=A|{REPORT}")
        venue.see_off()

    with scripted(script) as port, Client("C", port=port) as client:
        with pytest.raises(NoAnswer):
            client.wait_for(lambda message: message[11] == "B", timeout=0.05)
        assert client.receive()[11] == "A"


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        (lambda venue: venue.send("5", "58=Wrong password"), "C could not log on: Wrong password"),
        (lambda venue: None, "closed the connection; check the FIX port and TargetCompID VENUE"),
        (lambda venue: venue.send_bytes(b"HTTP/1.1 400 Bad Request\r\n\r\n"), "is not FIX"),
    ],
)
def test_a_refused_logon_says_why(answer, cause):
    def script(venue):
        venue.accept(None)
        answer(venue)

    with scripted(script) as port, pytest.raises(LogonRefused, match=cause):
        Client("C", port=port).logon()


def test_an_unreachable_venue_is_named_with_the_remedy():
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        port = closed.getsockname()[1]
        with pytest.raises(Unreachable, match=f"127.0.0.1:{port} .* `venue serve`"):
            Client("C", port=port).logon()


def test_a_value_cannot_smuggle_in_a_field_or_use_up_a_number():
    def script(venue):
        venue.accept()
        venue.see_off()

    with scripted(script) as port, Client("C", port=port) as client, pytest.raises(ValueError, match="tag 55"):
        client.order("buy", 1, "DEMO\x0138=1000")
