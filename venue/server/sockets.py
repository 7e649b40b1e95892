"""The listening sockets, and TLS for the FIX port."""

import errno
import socket
import ssl
from contextlib import suppress

from venue.server.options import StartError
from venue.settings import Tls

_BACKLOG = 1024
KEEPALIVE = (30, 10, 3)  # seconds of silence, seconds between probes, and probes


def listen(host: str, port: int, flag: str) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family, backlog=_BACKLOG)
    except (OSError, OverflowError, TypeError) as error:
        if isinstance(error, OSError) and error.errno == errno.EADDRINUSE:
            problem = f"Port {port} on {host} is in use; stop what uses it, or choose another with {flag}"
        else:
            problem = f"Cannot listen on {host} port {port} ({error}); check --host and {flag}"
        raise StartError(problem) from None


def tune(connection: socket.socket) -> None:
    """With HeartBtInt=0 only TCP's own probes can find that a client has vanished, and free its session."""
    idle = "TCP_KEEPIDLE" if hasattr(socket, "TCP_KEEPIDLE") else "TCP_KEEPALIVE"  # as macOS names it
    with suppress(OSError):  # it may be gone already
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        connection.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
        for name, value in zip((idle, "TCP_KEEPINTVL", "TCP_KEEPCNT"), KEEPALIVE, strict=True):
            if hasattr(socket, name):
                connection.setsockopt(socket.IPPROTO_TCP, getattr(socket, name), value)


def tls_context(tls: Tls) -> ssl.SSLContext:
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    try:
        context.load_cert_chain(tls.certificate, tls.key, password="")
        if tls.client_ca:
            context.load_verify_locations(tls.client_ca)
            context.verify_mode = ssl.CERT_REQUIRED
    except OSError as error:
        raise StartError(
            f"Cannot use the files under [tls] ({error}); give PEM files, and the certificate's own key, unencrypted"
        ) from None
    return context
