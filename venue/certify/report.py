"""The report: one self-contained HTML page, and JUnit XML."""

from html import escape
from importlib.metadata import version
from pathlib import Path
from typing import Final
from xml.etree import ElementTree

from venue.certify.board import NOT_PASSED, Board, Line, Result
from venue.client.names import BODY, DICTIONARY_FILES, FIX44, names, printable

_STYLE: Final = Path(__file__).with_name("report.css")
_WORDS: Final = {"waiting": "not run", "running": "not finished", "timed_out": "timed out", "not_applicable": "n/a"}


def write(board: Board, folder: Path) -> None:
    (folder / "report.html").write_text(_page(board), encoding="utf-8")
    ElementTree.ElementTree(_junit(board)).write(folder / "junit.xml", encoding="utf-8", xml_declaration=True)


def status_word(status: str) -> str:
    return _WORDS.get(status, status)


def summary(board: Board) -> str:
    applicable = len(board.cases) - board.count("not_applicable")
    others = [f"{board.count(each)} {status_word(each)}" for each in NOT_PASSED if board.count(each)]
    text = ", ".join([f"{board.count('passed')} of {applicable} cases passed", *others]) + "."
    if applicable < len(board.cases):
        text += f" {len(board.cases) - applicable} do not apply to {board.version}."
    if len(board.cases) < board.plan_size:
        text += f" This run took {len(board.cases)} of the plans' {board.plan_size} cases."
    return text


def _page(board: Board) -> str:
    verdict = "passed" if board.passed else "failed"
    return f"""<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{escape(board.comp_id)}: certification {verdict}</title>
<style>{_STYLE.read_text(encoding="utf-8")}</style></head>
<body><header class="{verdict}"><h1>Certification {verdict}</h1><p>{escape(summary(board))}</p>
<p class="facts">{escape(board.comp_id)} · {escape(board.version or "never logged on")}
· started {escape(board.started)} · fix-venue {version("fix-venue")}</p></header>
<main>{"".join(_case(result) for result in sorted(board.cases, key=lambda each: each.status not in NOT_PASSED))}</main>
<footer>A simulator's verdict. fix-venue is not affiliated with any exchange, and this is no exchange's certificate.
</footer></body></html>
"""


def _case(result: Result) -> str:
    has_failed = result.status in ("failed", "timed_out")
    facts = {
        "Expected": result.expectation,
        "Problem" if has_failed else "Note": result.problem,
        "What to fix": result.fix if has_failed else "",
        "Attempts": str(result.attempts) if result.attempts > 1 else "",
    }
    rows = "".join(f"<dt>{name}</dt><dd>{escape(text)}</dd>" for name, text in facts.items() if text)
    story = "".join(f"<li>{escape(text)}</li>" for text in result.story)
    lines = "".join(_line(line) for line in result.lines)
    return (
        f'<details id="{result.id}" class="case"{" open" if has_failed else ""}><summary>'
        f'<span class="status {result.status}">{status_word(result.status)}</span> {escape(result.title)} '
        f"<code>{result.id}</code></summary><dl>{rows}"
        + (f"<dt>What happened</dt><dd><ol>{story}</ol></dd>" if story else "")
        + (f"<dt>Messages</dt><dd><table>{lines}</table></dd>" if lines else "")
        + "</dl></details>\n"
    )


def _line(line: Line) -> str:
    known = names(line.version if line.version in DICTIONARY_FILES else FIX44)
    values = dict(line.fields)
    shown = [each for each in known.decode(line.fields) if known.section(each.tag) == BODY or each.tag in (43, 97)]
    name = "Garbled" if line.is_garbled else known.message(values.get(35, "")) or values.get(35, "")
    fields = " ".join(f"<span>{escape(str(each))}</span>" for each in shown)
    direction = f"{escape(line.session)} {'→' if line.from_client else '←'} venue"
    return (
        f'<tr class="{"client" if line.from_client else "venue"}"><td>{escape(line.time[11:23])}</td>'
        f"<td>{direction}</td><td>{escape(values.get(34, ''))}</td><td><b>{escape(name)}</b> {fields}</td></tr>"
    )


def _junit(board: Board) -> ElementTree.Element:
    """A case that was skipped or never ran is a failure here too, since most readers take a skip for harmless."""
    counts = {
        "tests": str(len(board.cases)),
        "failures": str(board.count(*NOT_PASSED)),
        "errors": "0",
        "skipped": str(board.count("not_applicable")),
        "time": f"{sum(result.seconds for result in board.cases):.3f}",
    }
    suites = ElementTree.Element("testsuites", counts)
    suite = ElementTree.SubElement(suites, "testsuite", counts, name=f"{board.comp_id} {board.version}".strip())
    for result in board.cases:
        plan = printable(result.plan.removesuffix(".toml"))
        case = ElementTree.SubElement(suite, "testcase", classname=plan, name=result.id, time=f"{result.seconds:.3f}")
        problem = printable(result.problem or status_word(result.status))
        if result.status in NOT_PASSED:
            failure = ElementTree.SubElement(case, "failure", message=problem, type=result.status)
            failure.text = f"Expected: {printable(result.expectation)}\nWhat to fix: {printable(result.fix)}"
        elif result.status == "not_applicable":
            ElementTree.SubElement(case, "skipped", message=problem)
        ElementTree.SubElement(case, "system-out").text = "\n".join(map(printable, result.story))
    return suites
