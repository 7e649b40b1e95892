"""Files as editors and spreadsheets save them."""

import pytest

from venue.config import ConfigError, load, loads
from venue.market.numbers import parse

CLEAN = """symbol,name,group,lot,tick,reference_price,dynamic_collar,internal_matching,market_makers
007,Société Alzette,lux-continuous,1,0.01,1042.5,2.5%,true,M1|M2
LUXB,"Moselle, Orbital",lux-auction,1000,0.001,101.125,,,
"""
EUROPEAN = """Instruments for the test venue;;;
;;;
 Symbol ;NAME;Group;Lot;Tick;Reference Price;dynamic-collar;InternalMatching;Market Makers;
007; Société Alzette ;lux-continuous;1;0,01;1.042,50;2,5 %;TRUE;"M1; M2";

LUXB;Moselle, Orbital;lux-auction;1.000;1E-03;101,125;;;;
;;;;;;;;;
"""
TOML = """# Société
accept_unknown_sessions = true
[[instruments]]
symbol = "007"
name = "Société Alzette"
group = "lux-continuous"
reference_price = 1042.5
dynamic_collar = 2.5
internal_matching = true
market_makers = ["M1", "M2"]
[[instruments]]
symbol = "LUXB"
name = "Moselle, Orbital"
group = "lux-auction"
lot = 1000
tick = 0.001
reference_price = 101.125
"""
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "windows-1252"]


@pytest.fixture
def read_table(tmp_path):
    def read(content):
        (tmp_path / "x.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
        return loads("accept_unknown_sessions = true\ninstruments_file = 'x.csv'", tmp_path).instruments

    return read


def test_a_table_gives_the_right_values(read_table):
    first, second = read_table(CLEAN)
    assert (first.symbol, first.name, first.market_makers) == ("007", "Societe Alzette", {"M1", "M2"})
    assert (first.reference_price, second.reference_price, second.lot) == (parse("1042.5"), parse("101.125"), 1000)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ENCODINGS)
def test_every_way_of_saving_reads_the_same(read_table, tmp_path, encoding, line_end):
    expected = loads(TOML).instruments
    for table in (CLEAN, EUROPEAN, EUROPEAN.replace(";", "\t").replace("M1\t", "M1,"), "sep=,\n" + CLEAN):
        assert read_table(table.replace("\n", line_end).encode(encoding)) == expected
    (tmp_path / "venue.toml").write_bytes(TOML.replace("\n", line_end).encode(encoding))
    assert load(tmp_path / "venue.toml").instruments == expected


@pytest.mark.parametrize(
    ("content", "start", "words"),
    [
        ("", "line 1:", "no header row"),
        ("symbol,tick\nA,1", "line 1: group:", "missing"),
        ("Title\nsymbol,group,Tik\n", "line 2: Tik:", "nearest valid one is 'tick'"),
        ("symbol,group,Symbol\n", "line 1: symbol:", "twice"),
        ("symbol,group,tick\n\nA,lux-auction,n/a", "line 3: tick:", "not a number"),
        ("symbol,group\nA,lux-auction\nA,lux-auction", "line 3: symbol:", "already 'A'"),
        ("symbol,group,tick\nA,lux-auction,0,01", "line 2:", "more cells"),
        ("symbol,group,reference_price,lot\nA,lux-auction,10,5,\nB,lux-auction,1,", "line 2:", "more cells"),
        ('symbol,group,name\nA,lux-auction,"open\nB,lux-auction,x', "line 2:", "close its quotes"),
        ("symbol;group;reference_price\nA;lux-auction;1.250", "line 2: reference_price:", "thousands or decimals"),
        ("symbol;group;tick;reference_price\nA;lux-auction;0,01;1.250", "line 2:", "thousands or decimals"),
        ("symbol,group,lot\nA,lux-auction,1.000", "line 2: lot:", "write 1000"),
        ("symbol,group,name\nA,lux-auction,Судно".encode("cp1251"), "line 2:", "save the file as UTF-8"),
        ("symbol,group,name\nA,lux-auction,é\nB,lux-auction,".encode() + b"\xe9", "line 3:", "byte 0xE9"),
    ],
)
def test_a_table_that_cannot_be_read_safely_names_the_line_and_cause(read_table, tmp_path, content, start, words):
    with pytest.raises(ConfigError) as caught:
        read_table(content)
    [message] = str(caught.value).splitlines()
    assert message.startswith(f"{tmp_path / 'x.csv'}, {start}") and words in message


def test_a_workbook_is_not_taken_for_text(read_table):
    with pytest.raises(ConfigError, match="save it as CSV"):
        read_table(b"PK\x03\x04\x14\x00")
