"""Clients' text stays text in an export, and their passwords are in none."""

import json
import re

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from support.client import frame
from support.configs import MARKETS
from support.exports import Trail, fix_log
from venue.audit.text import plain, plain_fix
from venue.client import FIX42

SECRET = "sesame-4711"
GUARDED = MARKETS.replace("sessions = [", f'sessions = [{{ comp_id = "B", password = "{SECRET}" }}, ')

# As it is sent, as SQLite has it, and as CSV has it.
NAMES = [
    ("=1+1", "=1+1", "'=1+1"),
    ("+1", "+1", "'+1"),
    ("-1", "-1", "'-1"),
    ("@A1", "@A1", "'@A1"),
    (" =1", " =1", "' =1"),
    ("'=1", "'=1", "''=1"),
    ("\t=1", r"\x09=1", r"\x09=1"),
    ("\r=1\n", r"\x0d=1\x0a", r"\x0d=1\x0a"),
    ("a;=1", "a;=1", r"a\x3b=1"),
    ('a",=1', 'a",=1', 'a",=1'),
    ("x'); DROP TABLE orders; --",) * 2 + (r"x'); DROP TABLE orders\x3b --",),
    ("007", "007", "007"),
    ("é\udce9\x00\x1b", r"é\xe9\x00\x1b", r"é\xe9\x00\x1b"),
    (r"a\b\xe9", r"a\b\x5cxe9", r"a\b\x5cxe9"),
]


def original(text):
    return re.sub(rb"\\x([0-9a-f]{2})", lambda match: bytes.fromhex(match[1].decode()), text.encode())


@pytest.mark.parametrize(("format", "column"), [("sqlite", 1), ("csv", 2)])
def test_M5_any_cl_ord_id_stays_text_and_loses_no_byte(start_venue, format, column):
    venue = start_venue(MARKETS)
    client = venue.client("B")
    for name, *_ in NAMES:
        assert client.buy(name, 1, "99.001", f"1={name}") == ["150=8"]
        assert client.buy(name, 1, "99", f"1={name}") == ["150=0"]
    trail, expected = Trail(venue, format=format), [row[column] for row in NAMES]
    assert trail("orders", "cl_ord_id") == trail("changes", "account") == trail("rejections", "reference") == expected


def test_M5_an_operators_name_and_reason_and_a_comp_id_stay_text_too(start_venue):
    venue = start_venue(MARKETS)
    venue.client("=B").buy("A", 1, "99")
    venue.http.post("/api/orders/1/cancel", json={"reason": "=2+2\u2028é"}, headers={"X-Operator": "@desk"})
    trail = Trail(venue, format="csv")
    assert trail("changes", "member author text")[1] == r"'=B '@desk '=2+2\xe2\x80\xa8é"
    assert json.loads(trail("operator_actions", "details")[0])["reason"] == "=2+2\u2028é"


@given(st.lists(st.binary(max_size=3) | st.sampled_from([b"\\", b"\\x", b"41", b"|", b"\x01", b"\xc2\x85"])))
@example(["\u2028\u2029\x0b\x0c\x1c\r\n".encode()])
def test_M5_any_bytes_make_one_line_from_which_they_can_be_had_again(parts):
    value = b"".join(parts)
    assert original(plain(value)) == value == original(plain_fix(value).replace("|", "\x01"))
    assert len(f"{plain(value)}{plain_fix(value)}.".splitlines()) == 1


def test_M5_a_message_is_one_line_of_the_fix_log_whatever_it_holds(start_venue):
    venue = start_venue(MARKETS)
    client = venue.client("B")
    body = client.encode("D", "11=A|55=LUXA|54=1|38=1|40=1|58=TEXT").split(b"\x01", 2)[2][:-7]
    raw = frame(client.version, body.replace(b"TEXT", b"a\n20270105-09:00:00.000000 out 35=8|39=2\xff\x1b[2J"))
    client.send_bytes(raw)
    assert client.receive() == "150=0"
    log = fix_log(venue, "B")
    assert len(log) == 4 and original(log[2][29:].replace("|", "\x01")) == raw


def test_M5_no_password_is_in_the_journal_an_export_or_the_log(start_venue, version):
    venue = start_venue(GUARDED)

    def password(value):
        return f"95={len(value)}|96={value}" if version == FIX42 else f"554={value}"

    run_in = f"{96 if version == FIX42 else 554}={SECRET}"  # as if an SOH were missing before it
    client = venue.client("B", version, logon=None)
    refused = [password(SECRET + "x"), f"{password(SECRET)}|925={SECRET}", f"95=2|96={SECRET}", f"108=30{run_in}"]
    refused += [f"56=VENUE{run_in}", f"49=B {run_in}", f"553=B{run_in}"]
    for fields in refused:
        assert client.logon(f"141=Y|{fields}") != "35=A"
    client.connect().send_bytes(client.encode("A", password(SECRET))[:-4] + b"999\x01")
    assert client.until_closed() == []
    assert client.logon(f"141=Y|{password(SECRET)}") == "35=A"
    client.ask("BE", f"923=U|924=3|553=B|554={SECRET}|925={SECRET}")
    assert client.buy("A", 1, "99", f"554={SECRET}") == ["35=3"]
    assert client.ask("A", f"108=30{run_in}") == ["35=3"]
    venue.post("/api/sessions", {"comp_id": "NEW", "password": SECRET})
    venue.client("NEW", version, logon=password(SECRET))
    notices = repr(venue.notices)
    venue.stop()

    trail, log = Trail(venue), "\n".join(fix_log(venue, "B") + fix_log(venue, "NEW"))
    assert trail("rejections", "kind").count("logon") == len(refused) + 1
    assert trail("operator_actions", "action member") == ["add_session NEW"]
    assert ("|96=***|" if version == FIX42 else "|554=***|") in log
    files = [*venue.data.iterdir(), trail.path, *Trail(venue, format="csv").path.iterdir()]
    assert [path.name for path in files if SECRET.encode() in path.read_bytes()] == []
    assert SECRET not in log + notices
