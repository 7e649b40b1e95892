"""A fund's agent: it confirms orders up to a size, rejects larger ones, and prices each cycle.

venue serve --config examples/fund_agent/venue.toml --data fund-data
python examples/fund_agent/agent.py
venue order buy 10 FUND
"""

import argparse
import sys
from decimal import Decimal

from venue.client import Client, ClientError, Refused

MOST_UNITS, MOST_CASH = 1000, 100_000


def decide(agent, order):
    if Decimal(order.get(38, "0")) > MOST_UNITS or Decimal(order.get(152, "0")) > MOST_CASH:
        agent.reject(order, "LIMIT: more than the fund takes in one order")
        print(f"Rejected order {order[11]}")
    else:
        agent.confirm(order)
        print(f"Confirmed order {order[11]}")


def serve(agent, price):
    while True:
        message = agent.receive(timeout=1)
        try:
            if message is None:
                # A real agent goes by its own calendar. This one just tries, and is refused outside price entry.
                agent.enter_price("FUND", price)
            elif message.type == "D":
                decide(agent, message)
            elif message.type == "8":
                print(f"Traded {message[32]} at {message[31]} with {message[375]}")
        except Refused as refusal:
            if message is not None:
                print(f"Refused: {refusal}")


if __name__ == "__main__":
    arguments = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    arguments.add_argument("--host", default="127.0.0.1")
    arguments.add_argument("--port", type=int, default=9878)
    arguments.add_argument("--price", default="101.25")
    options = arguments.parse_args()
    try:
        with Client("AGENT", host=options.host, port=options.port) as client:
            serve(client, options.price)
    except ClientError as error:
        sys.exit(str(error))
    except KeyboardInterrupt:
        pass
