"""NewOrderCross: a member trades two of its own orders with each other (L10)."""

from __future__ import annotations

from typing import TYPE_CHECKING, Final

from venue.fix import tag, values
from venue.fix.message import Message
from venue.gateway import order_entry, order_terms, rejects
from venue.gateway.client import Client
from venue.market import codes
from venue.market.luxembourg.cross import cross
from venue.market.order import Order
from venue.market.refusal import DUPLICATE, UNSUPPORTED, Refusal

if TYPE_CHECKING:
    from venue.gateway.gateway import Gateway

_SIDE_FIELDS: Final = (
    tag.Side,
    tag.ClOrdID,
    tag.OrderQty,
    tag.Account,
    tag.OrderCapacity,
    tag.OrderRestrictions,
    tag.ClOrdLinkID,
)


def new_cross(gateway: Gateway, client: Client, message: Message) -> None:
    """ClOrdLinkID(583) on either side names the basket that the cross is part of."""
    sides = message.entries(tag.NoSides, _SIDE_FIELDS)
    if not sides:
        rejects.reject_business(gateway, client, message, rejects.FIELD_MISSING, "Give both sides in NoSides(552)")
        return
    cross_id = b"548=%b\x01" % message.get(tag.CrossID)
    try:
        buy, sell = _read(gateway, client, message, sides)
        gateway.events.extra = cross_id
        cross(buy, sell, message.text(tag.ClOrdLinkID))
    except Refusal as refusal:
        rejects.audit(gateway, client, message, refusal.text)
        for side in sides:
            name = side.get(tag.ClOrdID, b"")
            rejects.report_no_order(gateway, client, message, refusal, name, side[tag.Side], cross_id)
    finally:
        gateway.events.extra = b""


def _read(gateway: Gateway, client: Client, message: Message, sides: list[dict[int, bytes]]) -> tuple[Order, Order]:
    listing = order_terms.listing_of(gateway, message)
    orders: list[Order] = []
    for side in sides:
        order = order_terms.read_order(client, listing, message)
        quantity, capacity = side.get(tag.OrderQty, b"0"), side.get(tag.OrderCapacity, b"\0")
        order.side = order_terms.read_side(side[tag.Side][0])
        order.reference, order.account = side.get(tag.ClOrdID, b""), side.get(tag.Account, b"")
        order.quantity = order_terms.whole_quantity(listing, "OrderQty(38)", values.decimal(quantity, 0, len(quantity)))
        restrictions = side.get(tag.OrderRestrictions, b"")
        order.account_type = order_terms.read_account_type(client, listing, capacity[0], restrictions)
        order_entry.check_unused(gateway, client, order.reference)
        orders.append(order)
    if len(orders) != 2 or orders[0].side == orders[1].side:
        raise Refusal(UNSUPPORTED, "Give a cross one buying and one selling side (LuxSE 4402)")
    first, second = orders
    if first.reference == second.reference or not (first.reference and second.reference):
        raise Refusal(DUPLICATE, "Give each side of a cross a ClOrdID(11) of its own")
    is_plain = first.peak == 0 and first.minimum == 0 and message.whole(tag.CrossType, 1) == 1
    if first.type != codes.LIMIT or not is_plain or first.validity in (codes.OPENING_AUCTION, codes.CLOSING_AUCTION):
        raise Refusal(
            UNSUPPORTED, "A cross trades at once and in full: send OrdType(40)=2, CrossType(549)=1 (LuxSE 4402)"
        )
    for order in orders:
        order.validity, order.until = codes.DAY, 0
    return (first, second) if first.side == codes.BUY else (second, first)
