"""An instrument's market data. It exists only while someone subscribes.

Subscribers that ask for the same thing share a channel, whose messages are built once. Updates go out
once for each batch of input: every trade, and the book as it then stands.
"""

from typing import Final, final

from librt.strings import BytesWriter

from venue.fix import tag, wire
from venue.fix.dictionary import FIX50
from venue.gateway import dialect, entries
from venue.gateway.client import Client
from venue.gateway.entries import CHANGE, DELETE, Entry
from venue.gateway.views import ByLimit, ByOrder, SideView
from venue.market import phases
from venue.market.auction_book import AuctionBook
from venue.market.listing import Listing
from venue.market.nav.fund import Fund
from venue.market.trade import Trade

_PART: Final = 500  # entries in a message, which keeps it under the 64 KiB that many engines stop at
_TRADES_A_REFRESH: Final = 400  # leaves a full refresh by limit room for its book

Part = tuple[bytes, bytes]  # a MsgType(35), and the fields after MDReqID(262)


@final
class Channel:
    def __init__(self, listing: Listing, kinds: bytes, depth: int, by_order: bool, incremental: bool) -> None:
        self.key = (kinds, depth, by_order, incremental)
        self.listing = listing
        self.by_order = by_order
        self.subscriptions: list[Subscription] = []
        self._kinds = kinds
        self._incremental = incremental
        self._sides: list[SideView] = []
        if isinstance(listing, AuctionBook):
            for kind, side in ((entries.BID, listing.bids), (entries.OFFER, listing.offers)):
                if kind in kinds:
                    self._sides.append(ByOrder(side, kind, depth) if by_order else ByLimit(side, kind, depth))
        self._prices: list[Entry] = []

    def start(self) -> None:
        """Updates will start from the market as it stands."""
        for side in self._sides:
            side.start()
        self._prices = self._prices_now()

    def count_orders(self) -> int:
        return sum([level.count for view in self._sides for level in view.side.top(view.depth)])

    def snapshot(self, trades: list[Entry]) -> list[Entry]:
        """With those trades or, where there are none, the last."""
        found = [entry for side in self._sides for entry in side.snapshot()]
        if len(trades) == 0 and entries.TRADE in self._kinds:
            trades = _latest_trade(self.listing)
        return found + trades + self._prices_now()

    def _prices_now(self) -> list[Entry]:
        listing, kinds = self.listing, self._kinds
        found: list[Entry] = []
        in_call = phases.is_call(listing.phase) and (entries.THEORETICAL in kinds or entries.IMBALANCE in kinds)
        if in_call and isinstance(listing, AuctionBook) and (outcome := listing.outcome()) is not None:
            found.append(Entry(entries.THEORETICAL, outcome.price, outcome.volume))
            found.append(Entry(entries.IMBALANCE, 0, abs(outcome.surplus)))
            found[0].surplus = found[1].surplus = outcome.surplus
        if listing.close_price != 0:
            found.append(Entry(entries.NAV if isinstance(listing, Fund) else entries.CLOSE, listing.close_price, 0))
        return [entry for entry in found if entry.kind in kinds]

    def publish(self, trades: list[Trade], is_price_new: bool) -> None:
        changes = [entries.trade_entry(trade) for trade in trades] if entries.TRADE in self._kinds else []
        if not (self.by_order and self.listing.fast_market):  # L13
            for side in self._sides:
                side.update(changes)
        elif not self._incremental:
            return
        self._update_prices(changes, is_price_new)
        if len(changes) == 0:
            return
        if self._incremental:
            self._send(changes)
            return
        made = [entry for entry in changes if entry.kind == entries.TRADE and entry.action != DELETE]
        most = len(made) + 1 if self.by_order else _TRADES_A_REFRESH
        for start in range(0, len(made) or 1, most):
            self._send(self.snapshot(made[start : start + most]))

    def _send(self, shown: list[Entry]) -> None:
        spelt: dict[int, list[Part]] = {}
        for subscription in self.subscriptions:
            client = subscription.client
            spelling = client.level * 10 + client.session.decimals
            if spelling not in spelt:
                spelt[spelling] = spell(client, self.listing, shown, self._incremental)
            subscription.send(spelt[spelling])

    def _update_prices(self, changes: list[Entry], is_price_new: bool) -> None:
        before, self._prices = self._prices, self._prices_now()
        if len(before) == 0 and len(self._prices) == 0:
            return
        gone = {entry.kind: entry for entry in before}
        for entry in self._prices:
            old = gone.pop(entry.kind, None)
            if old is None:
                changes.append(entry)
            elif entry.differs_from(old) or (is_price_new and entry.kind in (entries.CLOSE, entries.NAV)):
                changes.append(entry.as_action(CHANGE))
        changes += [entry.as_action(DELETE) for entry in gone.values()]


@final
class Subscription:
    def __init__(self, client: Client, request_id: bytes, route: bytes, channel: Channel) -> None:
        self.client = client
        self.channel = channel
        self.route = route
        self._request = b"262=%b\x01" % request_id

    def send(self, parts: list[Part]) -> None:
        session = self.client.session
        for msg_type, fields in parts:
            out = session.begin(msg_type, self.route)
            out.write(self._request)
            out.write(fields)
            session.send()


def spell(client: Client, listing: Listing, shown: list[Entry], incremental: bool) -> list[Part]:
    """A second snapshot would replace the first, so what does not fit in one follows as updates.

    The last part is never full, even if that leaves it empty: so a client of any version knows the end.
    """
    parts: list[Part] = []
    for start in range(0, len(shown) + 1, _PART):
        out, is_update = BytesWriter(), incremental or start != 0
        if not is_update:
            dialect.put_instrument(out, listing)
            if client.level == FIX50:
                wire.put(out, tag.LastUpdateTime, client.market_stamp.of(listing.floor.now))
        part = shown[start : start + _PART]
        entries.write_entries(out, part, client.level, client.market_stamp, listing.code, is_update)
        parts.append((b"X" if is_update else b"W", out.getvalue()))
    return parts


def _latest_trade(listing: Listing) -> list[Entry]:
    """The last that is published and stands, if it is near enough to find."""
    trade_id = listing.last_trade
    for _ in range(100):
        trade = listing.floor.listener.past_trade(trade_id)
        if trade is None:
            break
        if trade.published and not trade.cancelled:
            return [entries.trade_entry(trade)]
        trade_id = trade.previous
    return []


@final
class Feed:
    def __init__(self, listing: Listing) -> None:
        self.listing = listing
        self.channels: dict[tuple[bytes, int, bool, bool], Channel] = {}
        self.trades: list[Trade] = []  # since the last update
        self.is_price_new = False

    def join(self, subscription: Subscription) -> None:
        """Publish first, so that a channel which is there already has shown the same book as its snapshot."""
        fresh = subscription.channel
        channel = subscription.channel = self.channels.setdefault(fresh.key, fresh)
        channel.subscriptions.append(subscription)
        if channel is fresh:
            channel.start()
            self._watch_orders()

    def leave(self, subscription: Subscription) -> None:
        channel = subscription.channel
        channel.subscriptions.remove(subscription)
        if not channel.subscriptions:
            del self.channels[channel.key]
            if not self._is_by_order():
                self._watch_orders()

    def publish(self) -> None:
        trades, is_price_new = self.trades, self.is_price_new
        self.trades, self.is_price_new = [], False
        for channel in self.channels.values():
            channel.publish(trades, is_price_new)
        self._watch_orders()

    def _is_by_order(self) -> bool:
        for channel in self.channels.values():
            if channel.by_order:
                return True
        return False

    def _watch_orders(self) -> None:
        """Has the book start a new list of the orders that change, if a channel by order is to read it."""
        book = self.listing
        if isinstance(book, AuctionBook):
            is_needed = not book.fast_market and self._is_by_order()
            book.bids.changed = [] if is_needed else None
            book.offers.changed = [] if is_needed else None
