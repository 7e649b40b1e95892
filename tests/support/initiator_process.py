"""The child process of `QuickFixClient`: one QuickFIX initiator, driven from a single thread.

Its arguments are a config file, extra Logon fields, and the dictionaries that lay out the groups it sends.
It reads a JSON command from each line of standard input, and writes a JSON event on each line of standard output.
"""

import json
import os
import select
import sys

import quickfix


def tell(event, text=""):
    print(json.dumps([event, text]), flush=True)


class Relay(quickfix.Application):
    def onCreate(self, session_id):
        self.session_id = quickfix.SessionID()
        self.session_id.fromString(session_id.toString())  # the argument dies with the call

    def onLogon(self, session_id):
        tell("logon")

    def onLogout(self, session_id):
        tell("logout")

    def toAdmin(self, message, session_id):
        if message.getHeader().getField(35) == "A":
            for tag, value in json.loads(sys.argv[2]):
                message.setField(int(tag), value)
        tell("sent", message.toString())

    def toApp(self, message, session_id):
        tell("sent", message.toString())

    def fromAdmin(self, message, session_id):
        tell("received", message.toString())

    def fromApp(self, message, session_id):
        tell("received", message.toString())


def obey(session_id, layouts, command, text):
    session = quickfix.Session.lookupSession(session_id)
    if command == "send":
        quickfix.Session.sendToTarget(quickfix.Message(text, layouts[0], layouts[-1], False), session_id)
    elif command == "logout":
        session.logout()
    else:
        session.logon()


def main():
    sys.stdout = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)  # QuickFIX's TLS code prints, and that must stay out of the events
    relay = Relay()
    layouts = [quickfix.DataDictionary(path) for path in sys.argv[3:]]
    settings = quickfix.SessionSettings(sys.argv[1])
    uses_tls = settings.get().has("CertificationAuthoritiesFile")
    kind = quickfix.SSLSocketInitiator if uses_tls else quickfix.SocketInitiator
    initiator = kind(relay, quickfix.MemoryStoreFactory(), settings, quickfix.FileLogFactory(settings))
    pending = b""
    while True:
        initiator.poll()
        if select.select([0], [], [], 0.001)[0]:
            data = os.read(0, 65536)
            if not data:
                os._exit(0)  # QuickFIX's destructors can crash the interpreter as it exits
            *lines, pending = (pending + data).split(b"\n")
            for line in lines:
                obey(relay.session_id, layouts, *json.loads(line))


if __name__ == "__main__":
    main()
