"""The three markets as one exchange: the commands that members give, and the timetables that drive it.

It does no I/O and reads no clock. The caller moves the time with `advance`, and a `Listener` hears the events.
"""

from typing import final

from venue.market.codes import HELD, ON_CANCEL, ON_PEND
from venue.market.expert.market import ExpertMarket
from venue.market.floor import TIMETABLE, Floor, Listener
from venue.market.listing import Listing
from venue.market.luxembourg.market import Luxembourg
from venue.market.members import Member
from venue.market.nav.fund import Fund
from venue.market.order import Order
from venue.market.refusal import OTHER, OVER_LIMIT, UNSUPPORTED, Refusal
from venue.market.specs import EXPERT, NAV, Group, Instrument, Membership
from venue.market.timetable import Timetable


@final
class TradingGroup:
    """The instruments that share a timetable."""

    def __init__(self, group: Group, floor: Floor) -> None:
        self.timetable = Timetable(group)
        self.listings: list[Listing] = []
        self._floor = floor
        self.upcoming = self.timetable.upcoming(floor.now)

    def schedule(self) -> None:
        self._floor.at(self.upcoming[0].time, TIMETABLE, self._take_steps)

    def _take_steps(self) -> None:
        steps, self.upcoming = self.upcoming, self.timetable.upcoming(self.upcoming[0].time)
        self.schedule()
        for listing in self.listings:
            for step in steps:
                listing.step(step)


@final
class Exchange:
    def __init__(self, listener: Listener, now: int, memberships: tuple[Membership, ...] = ()) -> None:
        self.floor = Floor(listener, now)
        self.listings: dict[str, Listing] = {}
        self.by_isin: dict[str, Listing] = {}
        self.groups: dict[str, TradingGroup] = {}
        self.members = {each.name: Member(each) for each in memberships}

    def member(self, name: str) -> Member:
        if name not in self.members:
            self.members[name] = Member(Membership(name))
        return self.members[name]

    def add_instrument(self, spec: Instrument) -> Listing:
        """It starts in the phase that its timetable gives for now."""
        group = self.groups.get(spec.group.name)
        if group is None:
            group = self.groups[spec.group.name] = TradingGroup(spec.group, self.floor)
            group.schedule()
        listing: Listing
        if spec.group.market == NAV:
            listing = Fund(spec, group.timetable, self.floor)
        elif spec.group.market == EXPERT:
            listing = ExpertMarket(spec, group.timetable, self.floor)
        else:
            listing = Luxembourg(spec, group.timetable, self.floor)
        group.listings.append(listing)
        self.listings[spec.symbol] = listing
        if spec.isin:
            self.by_isin[spec.isin] = listing
        return listing

    def advance(self, to: int) -> None:
        self.floor.advance(to)

    def enter(self, order: Order) -> None:
        listing, trader = order.listing, order.trader
        trader.member.check_admitted(listing.symbol)
        listing.check(order)
        if trader.is_guarded and (breach := _breach(order, None, may_hold=True)):
            self.floor.register(order)
            listing.hold(order)
            self.floor.report(ON_PEND, order, None, f"Held for the operator's decision: {breach}")
            self.floor.listener.alert(listing, f"Release or decline order {order.id} of {trader.name}: {breach}")
        else:
            listing.accept(order)

    def cancel(self, order: Order, text: str = "") -> None:
        """At the member's request, for an order that is not finished."""
        order.listing.check_cancel(order)
        self.withdraw(order, text)

    def withdraw(self, order: Order, text: str) -> None:
        """Cancels an unfinished order in any phase: for the operator, or for a lost connection."""
        order.listing.remove(ON_CANCEL, order, text)
        order.listing.settle()

    def withdraw_all(self, orders: list[Order], text: str) -> None:
        """As `withdraw`, but no peg moves until all are gone."""
        for order in orders:
            order.listing.remove(ON_CANCEL, order, text)
        for listing in {order.listing.symbol: order.listing for order in orders}.values():
            listing.settle()

    def replace(self, order: Order, terms: Order) -> None:
        """Gives an unfinished order the terms of another, which is only their carrier."""
        listing = order.listing
        if terms.listing is not listing or terms.side != order.side:
            rule = listing.cite("change")
            raise Refusal(UNSUPPORTED, f"Side and instrument cannot change; cancel it and send another ({rule})")
        if order.place == HELD:
            raise Refusal(OTHER, "The order is held for the operator; cancel it and send another (LuxSE 5106/4)")
        listing.check_replace(order, terms)
        if terms.trader.is_guarded:
            _breach(terms, order, may_hold=False)
        listing.replace(order, terms)


def _breach(order: Order, replaced: Order | None, may_hold: bool) -> str:
    """M3: refuses the order, or says why it must be held."""
    held = ""
    for guard in order.trader.guards:
        if breach := guard.breach(order, replaced):
            if not (may_hold and guard.limits.hold):
                raise Refusal(OVER_LIMIT, f"{breach} (LuxSE 5106/4)")
            held = f"{breach} (LuxSE 5106/4)"
    return held
