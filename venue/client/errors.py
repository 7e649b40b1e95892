"""What the client raises. Each message names the cause and, where there is one, the remedy."""

from venue.client.message import Message


class ClientError(Exception):
    """The base of them all."""


class Unreachable(ClientError):
    """Nothing accepts connections at the address."""


class LogonRefused(ClientError):
    """The venue answered the Logon with a Logout, or not at all."""


class Disconnected(ClientError):
    """The session is over. Log on again with `reset=False` to get what was missed."""


class NoAnswer(ClientError):
    """The venue did not answer in time. The request may still have taken effect."""


class Refused(ClientError):
    """The venue refused a request with the message in `answer`."""

    def __init__(self, answer: Message) -> None:
        super().__init__(answer.get(58) or f"refused with {answer}")
        self.answer = answer
