"""Cancels trades that have been made (L13, N13). The quantity is not offered again."""

from venue.market import numbers, phases
from venue.market.codes import CANCELLED, FILLED, NAV_TRADE, ON_TRADE_CANCEL
from venue.market.listing import Listing
from venue.market.refusal import OTHER, TOO_LATE, Refusal
from venue.market.timetable import START_DAY
from venue.market.trade import Trade


def check_stands(trade: Trade) -> None:
    if trade.cancelled:
        raise Refusal(TOO_LATE, f"Trade {trade.id} is cancelled already")


def trades_at(listing: Listing, price: int, start: int, end: int) -> list[Trade]:
    """Those that stand, oldest first. Bounds are included."""
    found = [each for each in listing.trades(start) if each.price == price and each.time <= end and not each.cancelled]
    if not found:
        raise Refusal(OTHER, f"{listing.symbol} has no trade at {numbers.show(price)} in that time; list its trades")
    return found[::-1]


def cancel_trades(listing: Listing, trades: list[Trade], text: str) -> None:
    floor = listing.floor
    day_start = listing.timetable.latest(START_DAY, floor.now).time
    for trade in trades:
        trade.cancelled = True
        if trade.time >= day_start:
            listing.volume = max(listing.volume - trade.quantity, 0)
        listing.touch()
        floor.listener.trade_changed(trade, text)
        for order_id in (trade.buy_order, trade.sell_order):
            order = floor.find_order(order_id)
            if order is not None:
                order.filled -= trade.quantity
                order.turnover -= trade.quantity * trade.price
                if order.status == FILLED:
                    order.status = CANCELLED
                elif not order.is_finished:
                    order.quantity -= trade.quantity  # so that what is open stays as it was
                floor.report(ON_TRADE_CANCEL, order, trade, text)
    if any(trade.kind < NAV_TRADE and trade.price == listing.last_price for trade in trades):
        _restore_last_price(listing)


def _restore_last_price(listing: Listing) -> None:
    """B5: the last trade that stands gives the reference price, unless that has been set since or is fixed."""
    last, reference = 0, listing.reference
    for trade in listing.trades(0):
        if trade.kind < NAV_TRADE:
            if not trade.cancelled:
                last = trade.price
                break
            reference = trade.prior_reference
    if listing.reference == listing.last_price and listing.phase != phases.AT_LAST:
        listing.reference = reference
    listing.last_price = last
