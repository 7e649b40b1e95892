"""TradeCaptureReport: a member reports an off-book trade, and both members are told (L14)."""

from __future__ import annotations

from typing import TYPE_CHECKING, Final

from librt.strings import BytesWriter

from venue.fix import tag, values, wire
from venue.fix.dictionary import FIX42, FIX50
from venue.fix.message import Message, as_text
from venue.gateway import dialect, order_terms, rejects, reports
from venue.gateway.client import Client
from venue.gateway.entries import TRADE_TYPES
from venue.market import codes
from venue.market.luxembourg import off_book
from venue.market.refusal import (
    DUPLICATE,
    NOT_ALLOWED,
    OTHER,
    UNKNOWN_MEMBER,
    UNKNOWN_SYMBOL,
    UNSUPPORTED,
    Refusal,
)
from venue.market.trade import Trade
from venue.settings import TRADING

if TYPE_CHECKING:
    from venue.gateway.gateway import Gateway

_KINDS: Final = {number: kind for kind, number in TRADE_TYPES.items()}
_REJECT_REASONS: Final = {UNKNOWN_MEMBER: 1, UNKNOWN_SYMBOL: 2, NOT_ALLOWED: 3, UNSUPPORTED: 4}
_EXECUTING_FIRM: Final = 1
_CONTRA_FIRM: Final = 17
_TIME_IN: Final = b"2"
_TIME_OUT: Final = b"3"


class _Side:
    def __init__(self, side: int) -> None:
        self.side = side
        self.firms: dict[int, str] = {}  # by PartyRole(452)
        self.capacity = 0
        self.restrictions = b""


def report(gateway: Gateway, client: Client, message: Message) -> None:
    name = b"\x01" + message.get(tag.TradeReportID)  # kept among the ClOrdIDs, where no real one can look like it
    try:
        if not message.has(tag.TradeReportID):
            raise Refusal(OTHER, "Give the report a TradeReportID(571)")
        if client.index.used_on(gateway.floor.today, name):
            earlier = gateway.events.past_trade(client.index.order_id(name))
            if earlier is not None and message.flag(tag.PossResend):
                _acknowledge(gateway, client, message, earlier, None)
                return
            raise Refusal(DUPLICATE, "This TradeReportID(571) is taken; use a new one for each trade")
        trade = _enter(gateway, client, message)
    except Refusal as refusal:
        rejects.audit(gateway, client, message, refusal.text)
        _acknowledge(gateway, client, message, None, refusal)
        return
    gateway.recorder.rename(gateway.floor, client.index, name, trade.id)
    _acknowledge(gateway, client, message, trade, None)
    _confirm(gateway, trade, "", client)


def report_cancel(gateway: Gateway, trade: Trade, text: str) -> None:
    _confirm(gateway, trade, text, None)


def _enter(gateway: Gateway, client: Client, message: Message) -> Trade:
    listing, member = order_terms.listing_of(gateway, message), client.member.name
    if message.whole(tag.TradeReportTransType, 0) != 0 or message.whole(tag.TradeReportType, 0) != 0:
        raise Refusal(UNSUPPORTED, "Only new reports are taken; ask the operator to cancel a trade (LuxSE 4403/3)")
    kind = _KINDS.get(message.whole(tag.TrdType))
    if kind is None:
        raise Refusal(UNSUPPORTED, "Give TrdType(828): 1 block, 6 VWAP, 10 out of hours or 0 negotiated (LuxSE 4404)")
    own, other = _parties(message, member)
    if other != member and not any(each.role == TRADING for each in gateway.clients_of(other)):
        raise Refusal(UNKNOWN_MEMBER, f"{other[:80]} is not a trading member; correct the PartyID(448)")
    quantity = order_terms.whole_quantity(listing, "LastQty(32)", message.decimal(tag.LastQty))
    buyer, seller = (member, other) if own.side == codes.BUY else (other, member)
    trade = Trade(listing.symbol, kind, message.decimal(tag.LastPx), quantity, buyer, seller)
    trade.account_type = order_terms.read_account_type(client, listing, own.capacity, own.restrictions)
    trade.reporter, trade.reporter_side = client.name, own.side
    period = {
        entry.get(tag.TrdRegTimestampType): values.timestamp(
            entry[tag.TrdRegTimestamp], 0, len(entry[tag.TrdRegTimestamp])
        )
        for entry in message.entries(tag.NoTrdRegTimestamps, (tag.TrdRegTimestamp, tag.TrdRegTimestampType))
    }
    if kind == codes.VWAP_TRADE and not (_TIME_IN in period and _TIME_OUT in period):
        text = "State the VWAP period in NoTrdRegTimestamps(768): its start with 770=2, and its end with 770=3"
        raise Refusal(OTHER, f"{text} (LuxSE 4404/3A)")
    start, end = period.get(_TIME_IN, 0), period.get(_TIME_OUT, 0)
    off_book.report(listing, trade, client.member, gateway.exchange.member(other), start, end)
    return trade


def _parties(message: Message, member: str) -> tuple[_Side, str]:
    """The reporter's side, and the other member: its contra firm, or the executing firm of a second side."""
    sides = _sides(message)
    mine = [side for side in sides if side.firms.get(_EXECUTING_FIRM) == member]
    mine += [side for side in sides if _EXECUTING_FIRM not in side.firms]
    if not mine or (len(sides) == 2 and sides[0].side == sides[1].side):
        raise Refusal(UNKNOWN_MEMBER, "Give your own side in NoSides(552), and at most the opposite one besides")
    own = mine[0]
    named = {own.firms.get(_CONTRA_FIRM, "")} | {
        side.firms.get(_EXECUTING_FIRM, "") for side in sides if side is not own
    }
    named.discard("")
    if len(named) != 1:
        text = "Name one counterparty, by PartyID(448) with PartyRole(452)=17; for a client of yours, name yourself"
        raise Refusal(UNKNOWN_MEMBER, text)
    return own, named.pop()


def _sides(message: Message) -> list[_Side]:
    sides: list[_Side] = []
    party = ""
    for index in range(message.index(tag.NoSides) + 1, message.count if message.has(tag.NoSides) else 0):
        number, value = message.tag_at(index), message.value_at(index)
        if number == tag.Side:
            sides.append(_Side(order_terms.read_side(value[0])))
        elif number == tag.PartyID:
            party = as_text(value)
        elif number == tag.PartyRole and sides:
            sides[-1].firms[int(value)] = party
        elif number == tag.OrderCapacity and sides:
            sides[-1].capacity = value[0]
        elif number == tag.OrderRestrictions and sides:
            sides[-1].restrictions = value
    return sides


def _acknowledge(
    gateway: Gateway, client: Client, message: Message, trade: Trade | None, refusal: Refusal | None
) -> None:
    out = client.session.begin(b"AR", message.reverse_route())
    wire.put(out, tag.TradeReportID, message.get(tag.TradeReportID))
    wire.put(out, tag.TrdType, message.get(tag.TrdType))
    wire.put(out, tag.TransactTime, client.market_stamp.of(gateway.floor.now))
    if trade is not None:
        out.write(b"150=F\x01939=0\x01")
        _put_ids(out, client, trade, trade.reporter_side)
        dialect.put_instrument(out, gateway.exchange.listings[trade.symbol])
    elif refusal is not None:
        out.write(b"150=8\x01939=1\x01")
        wire.put_int(out, tag.TradeReportRejectReason, _REJECT_REASONS.get(refusal.reason, 99))
        wire.put(out, tag.Symbol, message.get(tag.Symbol) or b"[N/A]")
        wire.put_text(out, tag.Text, refusal.text)
    client.session.send()


def _put_ids(out: BytesWriter, client: Client, trade: Trade, side: int) -> None:
    wire.put(out, tag.TrdMatchID, b"T%d" % trade.id)
    if not trade.cancelled:
        wire.put(out, tag.ExecID, dialect.execution_id(trade.id, side))
    if client.level == FIX50:
        wire.put(out, tag.TradeID, b"T%d" % trade.id)


def _confirm(gateway: Gateway, trade: Trade, text: str, acknowledged: Client | None) -> None:
    """To one trading session of each side, and to the members' drop copies."""
    for side, member in ((codes.BUY, trade.buyer), (codes.SELL, trade.seller)):
        is_reporter = side == trade.reporter_side or trade.buyer == trade.seller
        sessions = [each for each in gateway.clients_of(member) if each.role == TRADING]
        sessions.sort(key=lambda each: (each.name != trade.reporter, each.level == FIX42, not each.is_logged_on))
        told = [] if is_reporter and acknowledged is not None else sessions[:1]
        for client in told + gateway.drop_copies.get(member, []):
            if client.level == FIX42:
                _send_execution(gateway, client, trade, side, text)
            else:
                _send_capture(gateway, client, trade, side, text)


def _send_capture(gateway: Gateway, client: Client, trade: Trade, side: int, text: str) -> None:
    first_id = dialect.execution_id(trade.id, side)
    out = client.session.begin(b"AE")
    if trade.cancelled:
        wire.put(out, tag.TradeReportID, first_id + b"X")
        wire.put(out, tag.TradeReportRefID, first_id)
        out.write(b"487=1\x01856=6\x01150=H\x01570=Y\x01")
    else:
        wire.put(out, tag.TradeReportID, first_id)
        out.write(b"487=0\x01856=0\x01150=F\x01570=N\x01")
    _put_ids(out, client, trade, side)
    wire.put_int(out, tag.TrdType, TRADE_TYPES[trade.kind])
    _put_trade(out, gateway, client, trade)
    if client.role != TRADING:
        wire.put(out, tag.CopyMsgIndicator, b"Y")
    out.write(b"552=1\x0154=%b\x01" % dialect.side_value(side))
    if client.level != FIX50:
        out.write(b"37=NONE\x01")
    out.write(b"453=2\x01")
    own, other = (trade.buyer, trade.seller) if side == codes.BUY else (trade.seller, trade.buyer)
    for firm, role in ((own, _EXECUTING_FIRM), (other, _CONTRA_FIRM)):
        out.write(b"448=%b\x01447=D\x01452=%d\x01" % (wire.ascii_text(firm), role))
    wire.put_text(out, tag.Text, text)
    client.session.send()


def _send_execution(gateway: Gateway, client: Client, trade: Trade, side: int, text: str) -> None:
    """FIX 4.2 has no TradeCaptureReport, so it hears of a fill with no order."""
    out = client.session.begin(b"8")
    if trade.cancelled:
        wire.put_int(out, tag.ExecID, gateway.events.next_execution())
        wire.put(out, tag.ExecRefID, dialect.execution_id(trade.id, side))
        out.write(b"37=NONE\x0120=1\x01150=4\x0139=4\x01151=0\x0114=0\x016=0\x01")
    else:
        wire.put(out, tag.ExecID, dialect.execution_id(trade.id, side))
        out.write(b"37=NONE\x0120=0\x01150=2\x0139=2\x01151=0\x0114=%d\x01" % trade.quantity)
        wire.put_decimal(out, tag.AvgPx, trade.price)
    wire.put(out, tag.Side, dialect.side_value(side))
    _put_trade(out, gateway, client, trade)
    reports.put_counterparty(out, trade.seller if side == codes.BUY else trade.buyer)
    wire.put_text(out, tag.Text, text or codes.TRADE_KINDS[trade.kind])
    client.session.send()


def _put_trade(out: BytesWriter, gateway: Gateway, client: Client, trade: Trade) -> None:
    dialect.put_instrument(out, gateway.exchange.listings[trade.symbol])
    wire.put_int(out, tag.LastQty, trade.quantity)
    wire.put_decimal(out, tag.LastPx, trade.price)
    wire.put(out, tag.TradeDate, reports.trade_date(trade))
    wire.put(out, tag.TransactTime, client.market_stamp.of(gateway.floor.now))
