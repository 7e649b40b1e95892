"""Gives the engine and the reference model the same commands, and compares all that they show after each."""

from copy import copy
from itertools import groupby

from model.engine import Engine
from model.invariants import Ledger
from model.reference.market import Market
from model.reference.terms import Order, Refused


class Comparison:
    def __init__(self, setup, now):
        self.model = Market(setup, now)
        self.engine = Engine(setup, now)
        self.ledger = Ledger(setup, self.model.phase)

    def do(self, command, *arguments):
        """Returns the events that both gave."""
        expected, found = refusal(self.tell_model, command, arguments), refusal(self.engine.do, command, *arguments)
        events, self.engine.recording.events = self.engine.recording.events, []
        state = self.engine.state()
        self.ledger.take(events, [each for each in arguments if isinstance(each, Order)])
        self.ledger.check(state)
        assert expected & found or not (expected or found), f"the model refuses for {expected}, the engine for {found}"
        assert events == self.model.events
        assert state == state_of(self.model)
        self.model.events = []
        for reason in expected & found:
            self.model.note(f"{command} refused: {reason}")
        return events

    def tell_model(self, command, arguments):
        model = self.model
        if command == "restart":
            model.note(f"restart in {model.phase}", model.orders)
            return
        arguments = [copy(each) for each in arguments]
        if command in ("cancel", "replace"):
            arguments[0] = next(order for order in model.orders if order.id == arguments[0])
        getattr(model, command)(*arguments)


def refusal(action, *arguments):
    try:
        action(*arguments)
    except Refused as refused:
        return refused.reasons
    return set()


def state_of(model):
    in_call = model.phase in ("call", "price_determination", "reservation", "postponed")
    state = {
        "phase": model.phase,
        "prices": (model.reference, model.last_price),
        "volume": model.volume,
        "theoretical": model.theoretical() if in_call else None,
        "places": {order.id: order.place for order in model.orders},
    }
    for side in ("buy", "sell"):
        queue = model.queue(side)
        levels = [(price, list(orders)) for price, orders in groupby(queue, lambda order: order.price)]
        state[side] = [(order.id, order.price, order.leaves, order.shown) for order in queue]
        state[f"{side} limits"] = [
            (price, len(orders), sum(order.leaves for order in orders), sum(order.shown for order in orders))
            for price, orders in levels
        ]
    return state
