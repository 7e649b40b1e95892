"""Logs on with QuickFIX (pip install quickfix-py), buys at market, prints the reports and logs out.

venue init my-venue && cd my-venue
venue serve --config venue.toml
python ../examples/quickfix_client.py
"""

import argparse
import os
import sys
import time
import uuid

import quickfix as fix


class Buyer(fix.Application):
    is_done = False

    def onCreate(self, session_id):
        self.session_id = fix.SessionID()
        self.session_id.fromString(session_id.toString())  # the argument lives only as long as the call

    def onLogon(self, session_id):
        order = fix.Message()
        order.getHeader().setField(fix.MsgType(fix.MsgType_NewOrderSingle))
        order.setField(fix.ClOrdID(uuid.uuid4().hex))
        order.setField(fix.HandlInst("1"))
        order.setField(fix.Symbol("DEMO"))
        order.setField(fix.Side(fix.Side_BUY))
        order.setField(fix.OrderQty(100))
        order.setField(fix.OrdType(fix.OrdType_MARKET))
        order.setField(fix.TransactTime())
        fix.Session.sendToTarget(order, session_id)

    def fromApp(self, message, session_id):
        print(message.toString().replace("\x01", "|"))
        if message.isSetField(151) and message.getField(151) == "0":  # LeavesQty
            print(f"Bought {message.getField(14)} at {message.getField(6)}")
            self.is_done = True

    def onLogout(self, session_id): ...
    def toAdmin(self, message, session_id): ...
    def toApp(self, message, session_id): ...
    def fromAdmin(self, message, session_id): ...


def poll_until(initiator, is_over):
    deadline = time.monotonic() + 10
    while not is_over() and time.monotonic() < deadline:
        initiator.poll()  # all callbacks run here, on this thread
        time.sleep(0.001)


arguments = argparse.ArgumentParser(description=__doc__.splitlines()[0])
arguments.add_argument("--config", default="quickfix.cfg")
arguments.add_argument("--host", help="in place of the config's")
arguments.add_argument("--port", help="in place of the config's")
options = arguments.parse_args()
if not os.path.exists(options.config):
    sys.exit(f"There is no {options.config}; `venue init` writes one")

buyer = Buyer()
settings = fix.SessionSettings(options.config)
for session_id in settings.getSessions():
    for key, value in {"SocketConnectHost": options.host, "SocketConnectPort": options.port}.items():
        if value:
            settings.get(session_id).setString(key, value)
initiator = fix.SocketInitiator(buyer, fix.FileStoreFactory(settings), settings, fix.FileLogFactory(settings))
poll_until(initiator, lambda: buyer.is_done)
fix.Session.lookupSession(buyer.session_id).logout()
poll_until(initiator, lambda: not initiator.isLoggedOn())
if not buyer.is_done:
    print("No fill in 10 s; is the venue running? See quickfix-log/", file=sys.stderr)
sys.stdout.flush()
os._exit(0 if buyer.is_done else 1)  # QuickFIX's destructors can crash the interpreter as it exits
