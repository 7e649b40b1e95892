"""What is wrong with a config, and where."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Final

Place = tuple[str | int, ...]  # the keys and list positions that lead to a value

MAX_SHOWN: Final = 100


@dataclass(frozen=True)
class Problem:
    place: Place
    message: str  # the cause, then the remedy
    file: str = ""
    line: int = 0

    @property
    def key(self) -> str:
        return ".".join(printable(part) for part in self.place if isinstance(part, str))

    def __str__(self) -> str:
        where = ", ".join(filter(None, (self.file, f"line {self.line}" if self.line else "")))
        return ": ".join(filter(None, (where, self.key, self.message)))


class ConfigError(ValueError):
    """Its text is the whole message for the user, one problem a line."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        lines = [str(problem) for problem in self.problems[:MAX_SHOWN]]
        if len(self.problems) > MAX_SHOWN:
            lines.append(f"and {len(self.problems) - MAX_SHOWN:,} more")
        return "\n".join(lines)


class Report:
    """Gathers problems, so that one run shows them all."""

    def __init__(self, place: Place = (), problems: list[Problem] | None = None) -> None:
        self.place = place
        self.problems = [] if problems is None else problems

    def at(self, *keys: str | int) -> "Report":
        return Report(self.place + keys, self.problems)

    def add(self, message: str) -> None:
        self.problems.append(Problem(self.place, message))

    def raise_any(self) -> None:
        if self.problems:
            raise ConfigError(self.problems)


def printable(text: str) -> str:
    return text if text.isprintable() else repr(text)


def nearest(word: str, valid: Iterable[str]) -> str:
    by_lower_case = {name.lower(): name for name in valid}
    matches = get_close_matches(word.lower()[:100], by_lower_case, n=1, cutoff=0)
    return by_lower_case[matches[0]] if matches else ""


def suggestion(word: str, valid: Iterable[str]) -> str:
    """A remark to follow an unknown name; empty when there is nothing to choose from."""
    name = nearest(word, valid)
    return f" (the nearest is {name!r})" if name else ""
