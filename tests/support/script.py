"""A scripted acceptor, to test clients against answers that the venue would not give, or not on demand."""

import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

from support.client import TIMEOUT, RawClient
from venue.client import FIX44
from venue.client.connection import Connection

REPORT = "37=O1|17=E1|55=DEMO|54=1|38=100|151=100|14=0|6=0|150=0|39=0"


class _Accepted(Connection):
    def __init__(self, accepted):
        self.socket, self.address, self._timeout, self._buffer = accepted, "the client", TIMEOUT, bytearray()
        accepted.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)


class Acceptor(RawClient):
    """The raw client's sending and checking, on the venue's side of the connection."""

    def __init__(self, listener, version, client):
        super().__init__(None, "VENUE", version, target=client)
        self._listener = listener

    def accept(self, answer=""):
        """Takes a connection and returns its Logon. Answers with a Logon that has these fields, unless None."""
        self.drop()
        self.connection = _Accepted(self._listener.accept()[0])
        logon = self.expect("35=A")
        if answer is not None:
            self.send("A", f"108={logon[108]}|{answer}")
        return logon

    def expect(self, pattern):
        message = self.receive()
        assert message == pattern
        return message

    def report(self, request, more=""):
        fields = dict(term.split("=", 1) for term in f"11={request[11]}|{REPORT}|{more}".split("|") if term)
        if self.version == "FIX.4.2":
            fields["20"] = "0"
        self.send("8", "|".join(f"{tag}={value}" for tag, value in fields.items()))

    def echo(self):
        self.send("0", f"112={self.expect('35=1')[112]}")

    def see_off(self):
        self.expect("35=5")
        self.send("5")


@contextmanager
def scripted(script, version=FIX44, client="C"):
    """Runs `script(acceptor)` on a thread, and yields the port. Its failures are the test's."""
    with socket.create_server(("127.0.0.1", 0)) as listener, ThreadPoolExecutor(1) as pool:
        listener.settimeout(TIMEOUT)
        acceptor = Acceptor(listener, version, client)
        done = pool.submit(script, acceptor)
        done.add_done_callback(lambda _: acceptor.drop())
        try:
            yield listener.getsockname()[1]
        finally:
            done.result()
