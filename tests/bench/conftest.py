import socket
import threading
import time
from contextlib import suppress

import pytest
import simplefix
from typer.testing import CliRunner

from venue.cli import app


@pytest.fixture
def bench():
    """Runs `venue bench` with the words of a string, and any more after it."""
    return lambda words, *more: CliRunner().invoke(app, ["bench", *words.split(), *map(str, more)])


class MockAcceptor:
    """Acknowledges orders and cancels on one connection, trades nothing, and commits `fault` at its tenth request."""

    STALL = 0.3

    def __init__(self, fault):
        self.fault = fault
        self.requests = []
        self._number = 0
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._listener.settimeout(10)
        self.address = f"127.0.0.1:{self._listener.getsockname()[1]}"
        self._thread = threading.Thread(target=self._serve)
        self._thread.start()

    def close(self):
        self._thread.join()
        self._listener.close()

    def _serve(self):
        parser = simplefix.FixParser()
        with suppress(ConnectionError), self._listener.accept()[0] as self._socket:
            self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            while data := self._socket.recv(4096):
                parser.append_buffer(data)
                while message := parser.get_message():
                    self._answer(message)

    def _answer(self, message):
        kind = message.get(35).decode()
        self.requests.append(message)
        if kind in "A5":
            self._send(f"35={kind}")
        elif kind in "DF":
            # Like QuickFIX's matcher, it names a cancelled order in ClOrdID.
            status = 4 if kind == "F" else 0
            report = f"35=8|11={(message.get(41) or message.get(11)).decode()}|150={status}|39={status}"
            if len(self.requests) == 11 and self.fault:
                getattr(self, self.fault)(report)
            else:
                self._send(report)

    def _encode(self, fields):
        self._number += 1
        message = simplefix.FixMessage()
        message.append_strings(f"8=FIX.4.4|34={self._number}|49=VENUE|56=BENCH|{fields}".split("|"))
        return message.encode()

    def _send(self, fields):
        self._socket.sendall(self._encode(fields))

    def stalls(self, report):
        time.sleep(self.STALL)
        self._send(report)

    def tests_the_line(self, report):
        self._send("35=1|112=PING")
        self._send(report)

    def rejects(self, report):
        self._send("35=3|45=11|58=Not today\x1b[2J")

    def refuses(self, report):
        self._send(report.partition("|150")[0] + "|150=8|39=8|58=Too dear")

    def skips_a_number(self, report):
        self._number += 1
        self._send(report)

    def garbles(self, report):
        self._socket.sendall(self._encode(report).replace(b"VENUE", b"VENUF"))

    def loses_a_tag(self, report):
        self._socket.sendall(self._encode(report).replace(b"56=", b"=56"))  # the checksum stays right

    def repeats(self, report):
        self._send(report)
        self._send(report)

    def misreports(self, report):
        self._send(report.partition("|150")[0] + "|150=C|39=C")

    def never_answers(self, report):
        self._send("35=0")

    def logs_out(self, report):
        self._send("35=5|58=Closing time")

    def hangs_up(self, report):
        raise ConnectionError


@pytest.fixture
def mock_acceptor():
    started = []

    def start(fault=None):
        started.append(MockAcceptor(fault))
        return started[-1]

    yield start
    for acceptor in started:
        acceptor.close()
