"""Who may log on."""

from __future__ import annotations

import re
from hmac import compare_digest
from typing import TYPE_CHECKING, Final

from venue.fix import tag
from venue.fix.dictionary import FIX42, Version
from venue.fix.host import LogonRefused
from venue.fix.message import Message
from venue.gateway.client import Client
from venue.market.specs import AUTO_AGENT
from venue.settings import FUND_AGENT, TRADING, SessionSettings, digest_password

if TYPE_CHECKING:
    from venue.gateway.gateway import Gateway

_COMP_ID: Final = re.compile(r"[!-~]{1,64}")


def admit(gateway: Gateway, logon: Message, version: Version) -> Client:
    name = logon.text(tag.SenderCompID)
    client = gateway.clients.get(name) or _guest(gateway, name)
    settings = client.settings
    if settings.password:
        field = tag.RawData if version.level == FIX42 else tag.Password
        given = logon.get(field)
        if settings.password_salt:
            given = digest_password(given, settings.password_salt).encode()
        if not compare_digest(given, settings.password.encode()):
            text = f"The password is missing or wrong; send the session's in {version.describe(field)}"
            raise LogonRefused(text, client.session)
    if settings.version not in ("", version.name):
        raise LogonRefused(f"BeginString(8) is {version.name}; this session is set to use {settings.version}")
    return client


def _guest(gateway: Gateway, name: str) -> Client:
    if not gateway.settings.accept_unknown_sessions:
        raise LogonRefused(
            f"SenderCompID(49) {name[:80]} is not a configured session; use one, or add it to the config"
        )
    if not _COMP_ID.fullmatch(name):
        raise LogonRefused("SenderCompID(49) must be up to 64 printable ASCII characters, without spaces")
    if name == AUTO_AGENT or name in gateway.reserved_names or gateway.clients_of(name):
        raise LogonRefused(f"SenderCompID(49) {name} is the name of another member; choose another")
    return gateway.add_session(guest_settings(gateway, name))


def guest_settings(gateway: Gateway, name: str) -> SessionSettings:
    """An unknown session is a member of its own, and a fund agent if a fund names it as one."""
    is_agent = any(listing.spec.fund_agent == name for listing in gateway.exchange.listings.values())
    return SessionSettings(name, name, FUND_AGENT if is_agent else TRADING)
