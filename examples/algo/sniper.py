"""A toy algo: it buys what is offered at or below its limit, and never shows an order in the book.

venue serve
python examples/algo/sniper.py --quantity 300 --limit 101
"""

import argparse
import sys
from decimal import Decimal

from venue.client import Client, ClientError, Refused


class Sniper:
    def __init__(self, client, symbol, quantity, limit):
        self.client, self.symbol, self.left, self.limit = client, symbol, quantity, Decimal(limit)

    def step(self):
        """Takes the best offer, if it is cheap enough. Returns how much it bought."""
        offers = [entry for entry in self.client.snapshot(self.symbol, depth=1).group(268) if entry[269] == "1"]
        if not self.left or not offers or 270 not in offers[0] or Decimal(offers[0][270]) > self.limit:
            return 0
        quantity = min(self.left, int(offers[0][271]))
        try:
            order = self.client.order("buy", quantity, self.symbol, limit=offers[0][270], fields={59: 3})  # IOC
        except Refused:  # trading is suspended, say
            return 0
        bought = sum(int(report.get(32, "0")) for report in self.client.drain() if report.get(11) == order[11])
        self.left -= bought
        return bought


if __name__ == "__main__":
    arguments = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    arguments.add_argument("--host", default="127.0.0.1")
    arguments.add_argument("--port", type=int, default=9878)
    arguments.add_argument("--quantity", type=int, default=300)
    arguments.add_argument("--limit", default="101")
    options = arguments.parse_args()
    try:
        with Client("SNIPER", host=options.host, port=options.port) as session:
            sniper = Sniper(session, "DEMO", options.quantity, options.limit)
            while sniper.left:
                if bought := sniper.step():
                    print(f"Bought {bought}, {sniper.left} to go")
                else:
                    session.receive(timeout=1)  # a pause that keeps the session alive
    except ClientError as error:
        sys.exit(str(error))
