"""Reads an order's terms from a message. A field that would change its meaning is honoured or refused."""

from __future__ import annotations

from typing import TYPE_CHECKING, Final

from mypy_extensions import i64

from venue.fix import tag
from venue.fix.dictionary import FIX42
from venue.fix.message import TAGS, Message, as_text
from venue.gateway.client import Client
from venue.market import codes
from venue.market.listing import Listing
from venue.market.numbers import SCALE
from venue.market.order import Order
from venue.market.refusal import BAD_QUANTITY, OTHER, UNKNOWN_SYMBOL, UNSUPPORTED, Refusal
from venue.market.specs import BOND

if TYPE_CHECKING:
    from venue.gateway.gateway import Gateway

_NONE: Final = 255


def _table(meanings: dict[str, int]) -> bytes:
    return bytes([meanings.get(chr(byte), _NONE) for byte in range(256)])


_TYPES: Final = _table(
    {
        "1": codes.MARKET,
        "2": codes.LIMIT,
        "3": codes.STOP,
        "4": codes.STOP_LIMIT,
        "K": codes.MARKET_TO_LIMIT,
        "P": codes.PEG,
        "M": codes.AT_NAV,
        "5": codes.MARKET,  # on close
        "B": codes.LIMIT,  # on close
    }
)
_VALIDITIES: Final = _table(
    {
        "\0": codes.DAY,
        "0": codes.DAY,
        "1": codes.TILL_CANCELLED,
        "2": codes.OPENING_AUCTION,
        "3": codes.IMMEDIATE_OR_CANCEL,
        "4": codes.FILL_OR_KILL,
        "6": codes.TILL_DATE,
        "7": codes.CLOSING_AUCTION,
    }
)
_CAPACITIES: Final = _table({"A": codes.CLIENT, "P": codes.OWN, "W": codes.AFFILIATE})
_RULE_80A: Final = _table({"A": codes.CLIENT, "P": codes.OWN, "W": codes.AFFILIATE, "S": codes.LIQUIDITY_PROVIDER})

# Instructions that the markets do not have: discretion, strategies, triggers, peg variants, swaps, yields and the like.
_UNSUPPORTED: Final = frozenset(
    [168, 192, 193, 210, 218, 236, 388, 469, 516, 640, 847, 848, 849, 1089, 1090, 1096, 1097, 1098, 1099]
    + [*range(835, 839), *range(840, 847), *range(1082, 1089), *range(1100, 1115)]
)
# Those that are harmless with one value alone.
_ONLY: Final = {
    121: b"N",  # ForexReq
    211: b"0",  # PegOffsetValue
    232: b"0",  # NoStipulations
    386: b"0",  # NoTradingSessions
    389: b"0",  # DiscretionOffsetValue
    468: b"1",  # RoundingDirection: down, as N9 does
    854: b"0",  # QtyType: units
    957: b"0",  # NoStrategyParameters
    1092: b"0",  # PriceProtectionScope
}
_READ_LATER: Final = (
    tag.Account,
    tag.Currency,
    tag.ExecInst,
    tag.SettlType,
    tag.SettlDate,
    tag.StopPx,
    tag.MinQty,
    tag.MaxFloor,
    tag.SettlCurrency,
    tag.ExpireTime,
    tag.CashOrderQty,
    tag.PriceType,
    tag.ExpireDate,
    tag.PegPriceType,
    tag.DisplayQty,
)
_IS_UNUSUAL: Final = bytes([each in _UNSUPPORTED or each in _ONLY or each in _READ_LATER for each in range(TAGS)])


def find_listing(gateway: Gateway, symbol: bytes, security_id: bytes, source: bytes) -> Listing:
    listing = gateway.by_code.get(symbol)
    if len(security_id) != 0 and source == b"4":
        by_isin = gateway.exchange.by_isin.get(as_text(security_id))
        if by_isin is None:
            raise Refusal(UNKNOWN_SYMBOL, f"No instrument has the ISIN {as_text(security_id[:40])}; check it")
        if listing is not None and listing is not by_isin:
            raise Refusal(
                UNKNOWN_SYMBOL, f"The ISIN is that of {by_isin.symbol}, not {listing.symbol}; send one of them"
            )
        return by_isin
    if listing is None:
        if len(symbol) == 0:
            raise Refusal(
                UNKNOWN_SYMBOL, "Name the instrument by Symbol(55), or by its ISIN in SecurityID(48) with 22=4"
            )
        some = ", ".join([each for each, _ in zip(gateway.exchange.listings, range(5), strict=False)]) or "none yet"
        raise Refusal(UNKNOWN_SYMBOL, f"Unknown symbol {as_text(symbol[:40])}; use a listed one ({some})")
    return listing


def listing_of(gateway: Gateway, message: Message) -> Listing:
    return find_listing(
        gateway, message.get(tag.Symbol), message.get(tag.SecurityID), message.get(tag.SecurityIDSource)
    )


def names_instrument(message: Message) -> bool:
    return message.has(tag.Symbol) or message.has(tag.SecurityID)


def read_side(value: int) -> int:
    if value != 49 and value != 50:
        raise Refusal(UNSUPPORTED, "Side(54) must be 1, buy, or 2, sell")
    return value - 48


def read_order(client: Client, listing: Listing, message: Message) -> Order:
    ord_type = message.char(tag.OrdType)
    kind, validity = _TYPES[ord_type], _VALIDITIES[message.char(tag.TimeInForce)]
    if kind == _NONE:
        raise Refusal(
            UNSUPPORTED, f"That OrdType(40) is not offered; use 1, 2, 3, 4, K, P or M ({listing.cite('types')})"
        )
    if validity == _NONE:
        rule = listing.cite("validity")
        raise Refusal(UNSUPPORTED, f"That TimeInForce(59) is not offered; use 0, 1, 2, 3, 4, 6 or 7 ({rule})")
    if ord_type == 53 or ord_type == 66:  # how FIX 4.2 asks for the closing auction
        if validity not in (codes.DAY, codes.CLOSING_AUCTION):
            raise Refusal(UNSUPPORTED, "An on-close order is for the closing auction; leave out TimeInForce(59)")
        validity = codes.CLOSING_AUCTION
    quantity = whole_quantity(listing, "OrderQty(38)", message.decimal(tag.OrderQty))
    order = Order(client, listing, read_side(message.char(tag.Side)), kind, quantity, message.decimal(tag.Price))
    order.validity = validity
    order.reference = message.get(tag.ClOrdID)
    order.route = message.reverse_route()
    order.account_type = read_account_type(
        client,
        listing,
        message.char(tag.Rule80A if client.level == FIX42 else tag.OrderCapacity),
        message.get(tag.OrderRestrictions),
    )
    is_unusual = validity == codes.TILL_DATE
    for index in range(message.count):
        number: i64 = message.tag_at(index)
        if number < TAGS and _IS_UNUSUAL[number] != 0:
            is_unusual = True
    if is_unusual:
        _refuse_unsupported(client, order, message)
        _read_unusual(order, message)
    return order


def whole_quantity(listing: Listing, name: str, scaled: int) -> int:
    if scaled % SCALE != 0:
        raise Refusal(BAD_QUANTITY, f"{name} must be a whole number ({listing.cite('quantity')})")
    return scaled // SCALE


def read_account_type(client: Client, listing: Listing, capacity: int, restrictions: bytes) -> int:
    """L1, N2."""
    if capacity == 0 and not client.settings.strict and len(restrictions) == 0:
        return client.account_type
    if client.level == FIX42:
        account_type = _RULE_80A[capacity]
        remedy = "Rule80A(47) A for a client, P for own account, W for an affiliate or S as liquidity provider"
    else:
        account_type = client.account_type if capacity == 0 and not client.settings.strict else _CAPACITIES[capacity]
        remedy = "OrderCapacity(528) A for a client, P for own account, W for an affiliate, or P with 529=5"
        if len(restrictions) != 0 and b"5" in restrictions.split():
            account_type = codes.LIQUIDITY_PROVIDER if capacity == 80 else _NONE
    if account_type == _NONE:
        raise Refusal(OTHER, f"Give the account type: {remedy} ({listing.cite('account')})")
    return account_type


def _refuse_unsupported(client: Client, order: Order, message: Message) -> None:
    spec = order.listing.spec
    is_peg = order.type == codes.PEG
    only = _ONLY | {
        tag.Currency: spec.currency.encode(),
        tag.SettlCurrency: spec.currency.encode(),
        tag.PriceType: b"1" if spec.type == BOND else b"2",
        tag.SettlType: b"6" if message.has(tag.SettlDate) and message.get(tag.SettlType) != b"0" else b"0",
        tag.ExecInst: b"R" if is_peg else b"",
        tag.PegPriceType: b"5" if is_peg else b"",
    }
    for index in range(message.count):
        number: int = message.tag_at(index)
        if number in _UNSUPPORTED or number in only:
            allowed, value = only.get(number, b""), message.value_at(index)
            if value != allowed and not (allowed == b"0" and value.strip(b"0.") == b""):
                remedy = f"leave it out, or send {allowed.decode()}" if allowed else "leave it out"
                field = f"{client.session.version.describe(number)}={as_text(value[:40])}"
                raise Refusal(UNSUPPORTED, f"{field} is not offered here; {remedy} ({order.listing.cite('types')})")


def _read_unusual(order: Order, message: Message) -> None:
    listing = order.listing
    order.account = message.get(tag.Account)
    order.stop = message.decimal(tag.StopPx)
    order.cash = message.decimal(tag.CashOrderQty)
    order.minimum = whole_quantity(listing, "MinQty(110)", message.decimal(tag.MinQty))
    order.settlement_day = message.day(tag.SettlDate)
    shown = tag.MaxFloor if message.has(tag.MaxFloor) else tag.DisplayQty
    if message.has(shown):
        order.peak = whole_quantity(listing, "The shown quantity", message.decimal(shown))
        if order.peak == 0 or (message.has(tag.DisplayQty) and message.decimal(tag.DisplayQty) != order.peak * SCALE):
            rule = listing.cite("iceberg")
            raise Refusal(BAD_QUANTITY, f"Give one shown quantity above zero, or leave it out to show all ({rule})")
    expiries = int(message.has(tag.ExpireDate)) + int(message.has(tag.ExpireTime))
    if expiries != int(order.validity == codes.TILL_DATE):
        raise Refusal(
            OTHER,
            "TimeInForce(59)=6 goes with one of ExpireDate(432) and ExpireTime(126), and no other validity does "
            f"({listing.cite('validity')})",
        )
    if message.has(tag.ExpireTime):
        order.validity, order.until = codes.TILL_TIME, message.time(tag.ExpireTime)
    else:
        order.until = message.day(tag.ExpireDate)
