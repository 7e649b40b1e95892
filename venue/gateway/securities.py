"""Security lists and definitions."""

from __future__ import annotations

from typing import TYPE_CHECKING, Final

from librt.strings import BytesWriter

from venue.fix import tag, wire
from venue.fix.dictionary import FIX42, FIX44, FIX50
from venue.fix.message import Message
from venue.gateway import dialect, order_terms
from venue.gateway.client import Client
from venue.market import numbers
from venue.market.listing import Listing
from venue.market.nav.fund import Fund
from venue.market.refusal import UNKNOWN_SYMBOL, UNSUPPORTED, Refusal

if TYPE_CHECKING:
    from venue.gateway.gateway import Gateway

_SECURITY_TYPES: Final = {"share": b"CS", "bond": b"CORP", "fund": b"MF", "certificate": b"WAR"}
_FRAGMENT: Final = 100


def list_request(gateway: Gateway, client: Client, message: Message) -> None:
    request_id, route = message.get(tag.SecurityReqID), message.reverse_route()
    try:
        listings = _select(gateway, message, message.whole(tag.SecurityListRequestType))
    except Refusal as refusal:
        out = _begin(gateway, client, b"y", request_id, route)
        wire.put_int(out, tag.SecurityRequestResult, 2 if refusal.reason == UNKNOWN_SYMBOL else 1)
        client.session.send()
        gateway.warn("security list refused", client.name, refusal.text)
        return
    action = message.get(tag.SubscriptionRequestType)
    if action == b"2":
        gateway.statuses.list_watchers.pop(client.name, None)
        return
    if action == b"1":
        gateway.statuses.list_watchers[client.name] = (client, request_id, route)
    send_list(gateway, client, request_id, route, listings)


def send_list(gateway: Gateway, client: Client, request_id: bytes, route: bytes, listings: list[Listing]) -> None:
    for start in range(0, len(listings), _FRAGMENT):
        fragment = listings[start : start + _FRAGMENT]
        out = _begin(gateway, client, b"y", request_id, route)
        wire.put_int(out, tag.SecurityRequestResult, 0)
        wire.put_int(out, tag.TotNoRelatedSym, len(listings))
        wire.put(out, tag.LastFragment, b"Y" if start + _FRAGMENT >= len(listings) else b"N")
        wire.put_int(out, tag.NoRelatedSym, len(fragment))
        for listing in fragment:
            _describe(out, listing, client.level, True)
        client.session.send()


def definition_request(gateway: Gateway, client: Client, message: Message) -> None:
    """Request type 3 asks for all, which is how FIX 4.2 lists securities."""
    request_id, route = message.get(tag.SecurityReqID), message.reverse_route()
    lists = message.whole(tag.SecurityRequestType) in (3, 8)
    listings: list[Listing] = []
    try:
        listings = _select(gateway, message, 4 if lists and not order_terms.names_instrument(message) else 0)
    except Refusal as refusal:
        out = _begin_definition(gateway, client, request_id, route, 6, 0)
        wire.put(out, tag.Symbol, message.get(tag.Symbol))
        wire.put_text(out, tag.Text, refusal.text)
        client.session.send()
    for listing in listings:
        out = _begin_definition(gateway, client, request_id, route, 1, len(listings))
        _describe(out, listing, client.level, False)
        client.session.send()


def _select(gateway: Gateway, message: Message, criterion: int) -> list[Listing]:
    """By SecurityListRequestType(559)."""
    if criterion == 0:
        return [order_terms.listing_of(gateway, message)]
    found = list(gateway.exchange.listings.values())
    if criterion == 1:
        found = [each for each in found if _SECURITY_TYPES[each.spec.type] == message.get(tag.SecurityType)]
    elif criterion in (3, 5):
        group = message.text(tag.MarketSegmentID) or message.text(tag.TradingSessionID)
        found = [each for each in found if each.spec.group.name == group]
    elif criterion != 4:
        raise Refusal(UNSUPPORTED, "Ask by symbol, by security type, by trading group, or for all securities")
    if not found:
        raise Refusal(UNKNOWN_SYMBOL, "No instrument matches; ask for all securities")
    return found


def _begin(gateway: Gateway, client: Client, msg_type: bytes, request_id: bytes, route: bytes) -> BytesWriter:
    out = client.session.begin(msg_type, route)
    wire.put(out, tag.SecurityReqID, request_id)
    wire.put_int(out, tag.SecurityResponseID, gateway.events.next_execution())
    return out


def _begin_definition(
    gateway: Gateway, client: Client, request_id: bytes, route: bytes, response: int, total: int
) -> BytesWriter:
    out = _begin(gateway, client, b"d", request_id, route)
    wire.put_int(out, tag.SecurityResponseType, response)
    if client.level == FIX42:
        wire.put_int(out, tag.TotNoRelatedSym, total)
    return out


def _describe(out: BytesWriter, listing: Listing, level: int, in_list: bool) -> None:
    """The Text holds what FIX 4.4 has no field for."""
    spec = listing.spec
    dialect.put_instrument(out, listing)
    wire.put(out, tag.SecurityType, _SECURITY_TYPES[spec.type])
    has_tick = not isinstance(listing, Fund)
    if level == FIX50 and has_tick and len(spec.ticks) == 1:
        wire.put_decimal(out, tag.MinPriceIncrement, spec.ticks[0][1])
    wire.put_text(out, tag.SecurityExchange, spec.mic)
    wire.put_text(out, tag.SecurityDesc, spec.name)
    if level == FIX50 and in_list:
        wire.put_int(out, tag.RoundLot, spec.lot)
    wire.put_text(out, tag.Currency, spec.currency)
    if level == FIX44:
        wire.put_int(out, tag.RoundLot, spec.lot)
    if level != FIX50:
        wire.put_text(out, tag.TradingSessionID, spec.group.name)
    facts = [f"market={spec.group.market}", f"group={spec.group.name}", f"lot={spec.lot}"]
    if has_tick:
        bands = [numbers.show(size) + (f"@{numbers.show(start)}" if start else "") for start, size in spec.ticks]
        facts.append("tick=" + ",".join(bands))
    if listing.reference != 0:
        facts.append(f"reference={numbers.show(listing.reference)}")
    if spec.special_settlement:  # L16
        facts.append("settlement=special")
    wire.put_text(out, tag.Text, " ".join(facts))
