"""A certification in the terminal: how to connect, the prompts, the results, and the keys that steer it."""

import sys
import threading

from rich.console import Console
from rich.text import Text

from venue.certify.board import Board, Controls, Prompt, Result
from venue.certify.examiner import Display
from venue.certify.report import status_word
from venue.certify.stage import session_name
from venue.client.names import printable

_KEYS = "Type s to skip a case, r [CASE] to retry one, or f to finish, and Enter."


class Terminal(Display):
    """When `brief`, a line a case."""

    def __init__(self, brief: bool) -> None:
        self._console = Console(highlight=False, soft_wrap=True)
        self._brief = brief
        self._board: Board | None = None

    def introduce(self, host: str, fix_port: int, http_port: int, controls: Controls) -> None:
        board = self._board = controls.board
        address = f"[{host}]" if ":" in host else host
        print(f"venue ready fix={address}:{fix_port} http={address}:{http_port}", flush=True)
        if self._brief:
            return
        name, url = board.comp_id, f"http://{address}:{http_port}"
        self._say(
            f"\nConnect to {address}:{fix_port} in {board.version or 'any FIX version'}, with TargetCompID VENUE.\n"
            f"  SenderCompID {name} trades; {session_name(name, 'fund_agent')} is the fund agent, and "
            f"{session_name(name, 'drop_copy')} the drop copy.\n"
            f"  The console is at {url}/, and the prompts as JSON at {url}/api/certification/prompt"
        )
        if sys.stdin.isatty():
            self._say(f"  {_KEYS}")
            threading.Thread(target=self._read_keys, args=(controls,), daemon=True).start()

    def began(self, result: Result) -> None:
        if not self._brief and self._board is not None:
            place = f"{self._board.cases.index(result) + 1}/{len(self._board.cases)}"
            self._say(f"\n[{place}] {printable(result.title)} ({result.id})", "bold")

    def told(self, text: str) -> None:
        if not self._brief:
            self._say(f"  {printable(text)}", "dim")

    def prompted(self, prompt: Prompt) -> None:
        if not self._brief:
            self._say(f"> {prompt.session}: {printable(prompt.text)}", "bold cyan")

    def ended(self, result: Result) -> None:
        style = {"passed": "green", "not_applicable": "dim"}.get(result.status, "red")
        problem = f": {printable(result.problem)}" if result.problem else ""
        self._say(f"{status_word(result.status).upper():10}{result.id}{problem}", style)
        if result.status in ("failed", "timed_out") and not self._brief:
            self._say(f"  What to fix: {printable(result.fix)}")

    def idled(self) -> None:
        self._say("\nAll cases have run. Retry one, or finish: here, in the console, or over HTTP.", "bold")

    def _say(self, text: str, style: str = "") -> None:
        self._console.print(Text(text, style))

    def _read_keys(self, controls: Controls) -> None:
        for line in sys.stdin:
            key, _, case = line.strip().partition(" ")
            try:
                if key in ("s", "skip"):
                    controls.skip()
                elif key in ("r", "retry"):
                    self._say(f"  {controls.retry(case.strip())} runs next")
                elif key in ("f", "finish"):
                    controls.finish()
                else:
                    self._say(f"  {_KEYS}")
            except ValueError as error:
                self._say(f"  {error}")
