"""Logs on, buys at market, prints the reports and logs out, with nothing but a socket and simplefix.

venue serve
python examples/simplefix_client.py
"""

import argparse
import itertools
import socket
import sys
import uuid

import simplefix

arguments = argparse.ArgumentParser(description=__doc__.splitlines()[0])
arguments.add_argument("--host", default="127.0.0.1")
arguments.add_argument("--port", type=int, default=9878)
options = arguments.parse_args()

try:
    connection = socket.create_connection((options.host, options.port), timeout=10)
except OSError as error:
    sys.exit(f"No venue at {options.host}:{options.port} ({error}); start one with `venue serve`")
parser = simplefix.FixParser()
numbers = itertools.count(1)


def send(msg_type, fields):
    message = simplefix.FixMessage()
    for tag, value in {8: "FIX.4.4", 35: msg_type, 49: "SIMPLEFIX", 56: "VENUE", 34: next(numbers)}.items():
        message.append_pair(tag, value, header=True)
    message.append_utc_timestamp(52, header=True)
    for tag, value in fields.items():
        message.append_pair(tag, value)
    if msg_type == "D":
        message.append_utc_timestamp(60)  # TransactTime
    connection.sendall(message.encode())


def receive():
    while (message := parser.get_message()) is None:
        try:
            data = connection.recv(4096)
        except TimeoutError:
            sys.exit("Nothing came in 10 s; is anyone selling DEMO?")
        if not data:
            sys.exit("The venue closed the connection; its log says why")
        parser.append_buffer(data)
    print(message)
    return message


send("A", {98: 0, 108: 30, 141: "Y"})  # Logon: no encryption, 30 s heartbeats, both sides start at 1
receive()
send("D", {11: uuid.uuid4().hex, 55: "DEMO", 54: 1, 38: 100, 40: 1})  # NewOrderSingle: buy 100 at market
while (report := receive()).get(151) != b"0":  # until LeavesQty is 0
    pass
print(f"Bought {report.get(14).decode()} at {report.get(6).decode()}")
send("5", {})  # Logout
receive()
connection.close()
