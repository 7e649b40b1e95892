"""Takes the client through one case, and judges it by what it really sent."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Final

from venue.certify import patterns
from venue.certify.plan import Case, Step
from venue.certify.requests import Request, Scene, request
from venue.certify.stage import Stage, session_name, symbol_of
from venue.certify.watch import Verdict, Watch
from venue.certify.wiretap import Sighting
from venue.client.message import Message
from venue.client.names import printable
from venue.client.operator import RequestRefused

_ORDER_MESSAGES: Final = ("D", "F", "G", "q", "s", "8", "S")  # each does something, so each must have been asked for
_REFUSALS: Final = ("35=3", "35=j", "35=9", "35=Y", "35=8|150=8", "297=5", "531=0")
_QUIET_SECONDS: Final = 1.0


@dataclass(frozen=True)
class Patience:
    """In seconds."""

    prompt: float  # for what a person or a script must do
    reaction: float  # for what a FIX engine does by itself


class Judge:
    def __init__(
        self,
        case: Case,
        stage: Stage,
        watch: Watch,
        comp_id: str,
        patience: Patience,
        prompt: Callable[[str, str, Request | None], None],
        tell: Callable[[str], None],
    ) -> None:
        self._case, self._stage, self._watch = case, stage, watch
        self._comp_id, self._patience = comp_id, patience
        self._prompt, self._tell = prompt, tell
        self._sessions = list(dict.fromkeys(self._session(step) for step in case.all_steps()))
        self._orders: dict[str, tuple[str, str]] = {}  # by name: its latest ClOrdID, and its side
        self._mark = watch.start  # a reaction counts from the venue's last move
        self._is_holding = False  # a fault is holding messages back, so a TestRequest would go unanswered
        self._notices = stage.notices(0)[0]
        self._may_be_logged_off: set[str] = set()

    def log_on(self, needs_reset: set[str]) -> str:
        """Has the case's sessions logged on, and returns the FIX version of its own."""
        for session in self._sessions:
            if not self._is_logged_on(session):
                self._ask(Step(client="logon", numbers="reset" if session in needs_reset else "any"), session)
            needs_reset.discard(session)
        return self._version(self._sessions[0])

    def run(self) -> None:
        """Raises a Verdict unless the client passes."""
        self._mark = self._watch.position
        for step in self._case.steps:
            self._take(step)
        for session in self._sessions:
            self._check_ending(session)

    def is_in_step(self, session: str) -> bool:
        """Whether the venue has handled every message that the client has numbered."""
        sent = [each.get(34) for _, each in self._watch.messages(session, True) if each.get(43) != "Y"]
        expected = self._stage.ask(session, lambda client: client.session.next_in)
        return not sent or not sent[-1].isdecimal() or expected > int(sent[-1])

    def _session(self, step: Step) -> str:
        return session_name(self._comp_id, step.session or self._case.session)

    def _version(self, session: str) -> str:
        return self._stage.ask(session, lambda client: client.session.version.name)

    def _is_logged_on(self, session: str) -> bool:
        return self._stage.ask(session, lambda client: client.is_logged_on)

    def _take(self, step: Step) -> None:
        session = self._session(step)
        if step.client:
            self._ask(step, session)
        elif step.venue:
            self._play(step, session)
        elif step.expect:
            self._expect(step, session)
        else:
            self._forbid(step, session)

    # The venue's moves, and the client's reactions.

    def _play(self, step: Step, session: str) -> None:
        self._mark = self._watch.position
        try:
            if step.venue == "status":
                status = self._stage.status_of(step.of)
                if status != step.is_now:
                    raise Verdict("failed", f"Order {step.of} is {status}, and should be {step.is_now}")
                self._tell(f"Order {step.of} is {status}")
                return
            done = self._stage.play(step, self._case, session)
        except RequestRefused as refusal:
            raise Verdict("failed", f"The venue could not play its step {step.venue}: {refusal}") from None
        self._tell(step.say or done)
        if step.venue in ("fault", "clear_faults"):
            self._is_holding = step.fault.get("kind") in ("delay", "silence")
        if step.venue == "logout" or step.fault.get("kind") == "disconnect":
            self._may_be_logged_off.add(session)

    def _expect(self, step: Step, session: str) -> None:
        seconds = self._patience.reaction
        if step.heartbeats:
            interval = self._stage.ask(session, lambda client: client.session.link and client.session.link.heartbeat)
            if not interval:
                raise Verdict("failed", "HeartBtInt(108) is 0, or the session is down; log on with an interval")
            seconds = step.heartbeats * interval / 1e9 + 1
            self._tell(f"Waiting up to {seconds:.0f} s for this: {step.say}")
        if not self._watch.claim(session, lambda each: _fits(step.expect, each), seconds, self._mark):
            raise Verdict("failed", f"Within {seconds:g} s this did not come: {step.say} ({' or '.join(step.expect)})")
        self._tell(f"As expected: {step.say}")

    def _forbid(self, step: Step, session: str) -> None:
        if found := self._watch.claim(session, lambda each: _fits(step.forbid, each), _QUIET_SECONDS, self._mark):
            raise Verdict("failed", f"It sent a {found[1].name}, against this: {step.say}")
        self._tell(f"As expected: {step.say}")

    def _let_it_catch_up(self, session: str) -> None:
        """A prompt comes by another road than FIX, and must not overtake the reports that it is about."""
        if self._is_holding or not self._is_logged_on(session):
            return
        for _ in range(2):  # the first may vanish in a gap fill
            is_answer = partial(patterns.matches, f"35=0|112={self._stage.test_request(session)}")
            if self._watch.claim(session, is_answer, self._patience.reaction / 8):
                return

    # The client's moves.

    def _ask(self, step: Step, session: str) -> None:
        if step.client == "logon" and step.numbers == "any" and self._is_logged_on(session):
            self._tell(f"{session} is logged on, in {self._version(session)}")
            return
        if step.client != "logon":
            for each in self._sessions:
                self._let_it_catch_up(each)
        wanted = request(step, self._scene(step, session))
        wanted.text = f"{step.say} {wanted.text}".strip()
        if step.client != "logon":
            self._mark = self._watch.position
        self._prompt(session, step.client, wanted)
        for other in step.meanwhile:
            self._take(other)
        if step.client == "logon":
            self._await_logon(step, session)
        else:
            for _ in range(step.count or 1):
                self._await_request(step, session, wanted)
        self._prompt(session, step.client, None)

    def _scene(self, step: Step, session: str) -> Scene:
        passed = [each.get(11) for _, each in self._watch.messages(session, False) if each.type == "D"]
        cl_ord_id, side = self._orders.get(step.of, ("", ""))
        symbol, is_fund = step.symbol or symbol_of(self._case), self._case.market == "nav"
        expiry = self._stage.expiry(step)
        return Scene(self._version(session), symbol, is_fund, cl_ord_id, side, expiry, "".join(passed[-1:]))

    def _await_logon(self, step: Step, session: str) -> None:
        """A refused logon may be put right and tried again while there is time."""

        def look() -> tuple[Sighting, Message] | None:
            self._notices, refusals = self._stage.notices(self._notices)
            for text in refusals:
                self._tell(printable(text))
            logons = [each for each in self._watch.messages(session, True, self._mark) if each[1].type == "A"]
            return logons[-1] if logons and self._is_logged_on(session) else None

        found = self._watch.until(look, self._patience.prompt)
        if found is None:
            raise Verdict("timed_out", f"{session} did not log on within {self._patience.prompt:g} s")
        logon = found[1]
        self._mark = self._watch.after(found[0])
        self._may_be_logged_off.discard(session)
        is_reset = logon.get(141) == "Y"
        if step.numbers == "continue" and (is_reset or logon.get(34).lstrip("0") == "1"):
            raise Verdict("failed", "It reset its sequence numbers, and so gave up whatever it had missed")
        if step.numbers == "reset" and not is_reset:
            raise Verdict("failed", "Its Logon did not carry ResetSeqNumFlag(141)=Y")
        self._tell(f"{session} logged on, in {logon.version}, with MsgSeqNum {logon.get(34)}")

    def _await_request(self, step: Step, session: str, wanted: Request) -> None:
        def is_a_move(message: Message) -> bool:
            return message.get(43) != "Y" and message.type in (wanted.msg_type, *_ORDER_MESSAGES)

        found = self._watch.claim(session, is_a_move, self._patience.prompt, self._mark)
        if found is None:
            raise Verdict("timed_out", f"Nothing came within {self._patience.prompt:g} s for: {wanted.text}")
        sighting, message = found
        _compare(wanted, message)
        self._stage.ask(session, lambda _: None)
        since = self._watch.after(sighting)
        answers = [each for _, each in self._watch.messages(session, False, since) if _is_about(message, each)]
        refusal = next((each for each in answers if _fits(list(_REFUSALS), each)), None)
        if refusal is not None and (step.answer == "accepted" or refusal.type == "3"):
            raise Verdict("failed", f"The venue refused its {message.name}: {printable(refusal.get(58))}")
        if refusal is None and step.answer == "refused":
            raise Verdict("failed", f"The case needs the venue to refuse this {message.name}, and it did not")
        if step.client == "logout":
            self._may_be_logged_off.add(session)
        if step.client == "order" or (step.client == "replace" and refusal is None):
            name = step.name or step.of
            self._orders[name] = message.get(11), message.get(54)
            self._stage.order_ids[name] = next((int(each[37]) for each in answers if each.get(37).isdecimal()), 0)
        self._tell(f"It sent the {message.name}" + (f", refused: {printable(refusal.get(58))}" if refusal else ""))

    def _check_ending(self, session: str) -> None:
        """What holds in every case."""
        self._let_it_catch_up(session)
        for each in self._watch.sightings():
            message = each.message
            if each.session != session or (message is None and not each.from_client):
                continue
            if message is None:
                raise Verdict("failed", f"It sent garbled bytes: {each.problem}")
            if message.type == "3" or (message.type == "j" and each.from_client):
                who = "It rejected a valid message" if each.from_client else "The venue rejected one of its messages"
                raise Verdict("failed", f"{who}: {printable(message.get(58))}")
            if each.from_client and message.type in _ORDER_MESSAGES and not each.is_claimed and message.get(43) != "Y":
                raise Verdict("failed", f"It sent a {message.name} that nobody asked for")
        if session not in self._may_be_logged_off:
            if not self._is_logged_on(session):
                raise Verdict("failed", f"{session} did not stay logged on")
            if not self._watch.until(lambda: self.is_in_step(session), self._patience.reaction):
                raise Verdict("failed", "It left a gap in its sequence numbers unfilled")


def _fits(alternatives: list[str], message: Message) -> bool:
    return any(patterns.matches(pattern, message) for pattern in alternatives)


def _is_about(sent: Message, answer: Message) -> bool:
    if answer.type in ("3", "j"):
        return answer.get(45).lstrip("0") == sent.get(34).lstrip("0")
    return any(answer.get(tag) in sent.all(tag) for tag in (11, 262, 117))


def _compare(wanted: Request, message: Message) -> None:
    if message.type != wanted.msg_type:
        raise Verdict("failed", f"It sent a {message.name}, and MsgType(35) should be {wanted.msg_type}")
    for tag, allowed in wanted.fields.items():
        found = message.all(tag) or [""]
        if not any(patterns.agrees(tag, value, each) for value in allowed for each in found):
            has = f"is {printable(found[0])}" if found[0] else "is missing"
            should = (
                f"{wanted.asked[tag]} is {allowed[0]}"
                if tag in wanted.asked
                else f"it should be {allowed[0] or 'left out'}"
            )
            raise Verdict("failed", f"In its {message.name} {patterns.label(message.version, tag)} {has}, but {should}")
