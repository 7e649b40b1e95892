"""The crash test's FIX clients. They never block, and they recover by ordinary resends alone."""

import socket

from support.client import frame
from venue.client import FIX42, FIXT11
from venue.client.message import timestamp

REPORTS = {"8", "9", "D", "F", "AI", "b", "j"}  # what a resend must bring again; market data is gap-filled
_OVERLAP = 40  # messages that a client asks for again at each logon, though it has them
_HEADER = {"8", "9", "10", "43", "52", "122"}  # what a resend may change


class Peer:
    """One session. `take` gets each report once, in sequence."""

    def __init__(self, name, version):
        self.name, self.version = name, version
        self.socket = None
        self.is_ready = False  # it is logged on
        self.next_out = self.next_in = 1
        self.reports = []
        self.resent = set()  # the numbers of reports that came with PossDupFlag
        self.resends = 0  # of its own requests
        self.echo = ""
        self._sent = {}
        self._seen = {}  # each message as it first came, by number
        self._skips = {}  # gap fills
        self._highest = 0
        self._unread = self._unsent = b""

    def take(self, report):
        """For a subclass."""

    def logged_on(self):
        """For a subclass."""

    def connect(self, port):
        self._unread = self._unsent = b""
        self.socket = socket.create_connection(("127.0.0.1", port))
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.socket.setblocking(False)
        self.send("A", "98=0|108=0" + ("|1137=9" if self.version == FIXT11 else ""))

    def drop(self):
        if self.socket is not None:
            self.socket.close()
        self.socket, self.is_ready = None, False

    def send(self, kind, body):
        now = timestamp()
        if kind in ("D", "F", "G"):
            body += f"|60={now}" + ("|21=1" if self.version == FIX42 and kind != "F" else "")
        if kind not in "0125A":
            self._sent[self.next_out] = kind, body, now
        self._queue(kind, self.next_out, body, now)
        self.next_out += 1

    def ask_again(self, first):
        self.send("2", f"7={max(first, 1)}|16=0")

    def flush(self):
        try:
            self._unsent = self._unsent[self.socket.send(self._unsent) :] if self._unsent else b""
        except (BlockingIOError, ConnectionError):
            pass  # `fetch` finds out if the connection is gone

    def fetch(self):
        """Reads what has come. False once the connection is gone."""
        try:
            data = self.socket.recv(1 << 20)
        except ConnectionError:
            data = b""
        self._unread += data
        return bool(data)

    def digest(self):
        at = 0
        while (end := self._unread.find(b"\x0110=", at)) >= 0 and end + 8 <= len(self._unread):
            self._receive([term.split("=", 1) for term in self._unread[at : end + 7].decode().split("\x01")])
            at = end + 8
        self._unread = self._unread[at:]

    def report_numbers(self):
        return {number for number, (kind, *_) in self._seen.items() if kind in REPORTS}

    def _queue(self, kind, number, body, now):
        text = f"35={kind}|49={self.name}|56=VENUE|34={number}|52={now}|{body}|"
        self._unsent += frame(self.version, text.replace("|", "\x01").encode())

    def _receive(self, fields):
        message = dict(fields)
        kind, number, is_resent = message["35"], int(message["34"]), "43" in message
        assert kind not in ("3", "5"), f"{self.name} was rejected or logged out: {message}"
        if not is_resent:
            assert number > self._highest, f"{self.name} had seen number {self._highest}, and now got {message}"
            self._highest = number
        if kind == "4":
            self._skip(number, int(message["36"]))
        else:
            # The body as one text, so that repeating groups and the order of fields count too.
            body = "|".join("=".join(field) for field in fields if field[0] not in _HEADER)
            copy = kind, message["122" if is_resent else "52"], body
            first = self._seen.setdefault(number, copy)
            assert first == copy, f"{self.name} saw {first}, and it was resent as {copy}"
            if is_resent:
                self.resent.add(number)
            else:
                self._answer(kind, message, fields)
        self._deliver()

    def _answer(self, kind, message, fields):
        if kind == "A":
            self.is_ready = True
            self.ask_again(self.next_in - _OVERLAP)
            self.logged_on()
        elif kind == "0":
            self.echo = message.get("112", "")
        elif kind == "2":
            self._resend(int(message["7"]))
        elif kind in ("W", "X"):
            self.take_market_data(fields)

    def _skip(self, first, end):
        lost = [self._seen[number] for number in range(first, end) if self._seen.get(number, " ")[0] in REPORTS]
        assert not lost, f"{self.name} saw reports that a resend now skips: {lost[:3]}"
        self._skips.update(dict.fromkeys(range(first, end), end))

    def _deliver(self):
        while self.next_in in self._seen or self.next_in in self._skips:
            kind, _, body = self._seen.get(self.next_in, ("4", "", ""))
            self.next_in += 1
            if kind in REPORTS:
                self.reports.append(dict(term.split("=", 1) for term in body.split("|")))
                self.take(self.reports[-1])

    def _resend(self, first):
        now = timestamp()
        for number in range(first, self.next_out):
            kind, body, sent_at = self._sent.get(number) or ("4", f"123=Y|36={number + 1}", now)
            self._queue(kind, number, f"43=Y|122={sent_at}|{body}", now)
            self.resends += kind != "4"


def exec_type(report):
    """As in FIX 4.4."""
    return "I" if report.get("20") == "3" else "F" if report.get("150") in ("1", "2") else report.get("150")


class Trader(Peer):
    WINDOW = 60  # unanswered requests

    def __init__(self, name, version, random):
        super().__init__(name, version)
        self.requests = {}  # each one's MsgType and fields, by ClOrdID
        self.waiting = set()
        self.open = {}  # the latest report, by OrderID
        self._random = random

    def act(self):
        for _ in range(min(self._random.randint(0, 6), self.WINDOW - len(self.waiting))):
            if self.open and self._random.random() < (0.7 if len(self.open) > 100 else 0.25):
                self._change(self._random.choice(list(self.open.values())))
            else:
                self._enter()

    def take(self, report):
        self.waiting.discard(report.get("11"))
        if report["35"] == "8" and exec_type(report) != "I":
            self.open[report["37"]] = report
            if report["39"] in "248C":
                del self.open[report["37"]]

    def _enter(self):
        random = self._random
        symbol, side = random.choice(["CONT", "CONT", "CALL", "EXPERT", "FUND"]), random.choice("12")
        terms = f"40=2|44={self._price(side)}|59={random.choice('0113' if symbol == 'CONT' else '01')}"
        self._request("D", f"55={symbol}|54={side}|38={random.randint(1, 90)}|{'40=1' if symbol == 'FUND' else terms}")

    def _change(self, order):
        random = self._random
        known = f"41={order['11']}|55={order['55']}|54={order['54']}"
        if order["55"] == "FUND" or random.random() < 0.5:
            self._request("F", f"{known}|38={order['38']}")
        else:
            quantity = max(int(order["38"]) + random.randint(-9, 9), 1)
            price = random.choice([order["44"], self._price(order["54"])])
            self._request("G", f"{known}|38={quantity}|40=2|44={price}|59={order['59']}")

    def _price(self, side):
        """Few prices, so that queues are long and time priority decides."""
        return 100 + self._random.randint(-2, 1) * (1 if side == "1" else -1)

    def _request(self, kind, body):
        name = f"{self.name}-{len(self.requests)}"
        self.requests[name] = kind, dict(term.split("=") for term in body.split("|"))
        self.waiting.add(name)
        self.send(kind, f"11={name}|{body}")


class Agent(Peer):
    def __init__(self, name, version, random):
        super().__init__(name, version)
        self.quotes = 0
        self._random = random

    def act(self):
        if self._random.random() < 0.05:  # most are refused, for coming outside price entry
            self.quotes += 1
            price = self._random.randint(95, 105)
            self.send("S", f"117=Q{self.quotes}|55=FUND|132={price}|133={price}")

    def take(self, report):
        if report["35"] == "D":
            order = report["11"]
            decision = "150=0|39=0" if self._random.random() < 0.9 else "150=8|39=8|58=LIMIT"
            self.send("8", f"37={order}|17=E{order}|11={order}|55=FUND|54={report['54']}|{decision}|151=0|14=0|6=0")


class DropCopy(Peer):
    def act(self):
        pass


class Subscriber(DropCopy):
    def __init__(self, name, version):
        super().__init__(name, version)
        self.trades = []  # id, symbol, price and quantity

    def logged_on(self):
        symbols = "146=4|55=CONT|55=CALL|55=EXPERT|55=FUND"
        self.send("V", f"262=M{self.next_out}|263=1|264=0|265=1|267=3|269=0|269=1|269=2|{symbols}")
        self._sent.clear()  # resent on a later connection, it would subscribe twice, so it is gap-filled

    def take_market_data(self, fields):
        entries = []
        for tag, value in fields:
            if tag == "279":
                entries.append({})
            if entries:
                entries[-1][tag] = value
        self.trades += [(e["278"], e["55"], e["270"], e["271"]) for e in entries if e["269"] == "2"]
