"""What a fund agent sends, through a raw client or QuickFIX. Each returns the venue's answers."""

from venue.client import FIX42


def confirm(agent, order):
    """`order` is the NewOrderSingle that the venue passed on."""
    return _decide(agent, order, "150=0|39=0")


def reject(agent, order, text):
    return _decide(agent, order, "150=8|39=8" if text is None else f"150=8|39=8|58={text}")


def enter_price(agent, symbol, price):
    return agent.ask("S", f"117=Q{price}|55={symbol}|132={price}|133={price}")


def _decide(agent, order, decision):
    transaction = "20=0" if agent.version == FIX42 else ""
    ids = f"37={order[11]}|17=E{order[11]}|11={order[11]}|55={order[55]}|54={order[54]}"
    return agent.ask("8", f"{ids}|{transaction}|{decision}|151=0|14=0|6=0")
