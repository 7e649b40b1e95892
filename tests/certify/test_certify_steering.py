"""The real command: its exit status, its controls over HTTP, and resuming."""

import json
import subprocess
import time

import pytest

from support.certify_process import COMMAND, certifying
from venue.certify.loading import PLANS
from venue.certify.robot.driver import Robot
from venue.client import FIX44
from venue.client.operator import Operator, RequestRefused


def certify(folder, *flags):
    command = [*COMMAND, "--fix-port", "0", "--http-port", "0", "--report", folder, *flags]
    return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=100)


def results(folder):
    cases = json.loads((folder / "progress.json").read_text())["cases"]
    return {each["id"]: (each["status"], each["attempts"]) for each in cases}


def operator_of(run):
    return Operator(f"127.0.0.1:{run.http_port}")


def connect_client(run):
    Robot("127.0.0.1", run.fix_port, operator_of(run), FIX44).start()


def await_case(run, name, status):
    deadline = time.monotonic() + 60
    while (name, status) not in [(c["id"], c["status"]) for c in operator_of(run).get("/api/certification")["cases"]]:
        assert time.monotonic() < deadline, f"{name} never became {status}"
        time.sleep(0.02)


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--defect", "ignores-gaps"], "add --self-test"),
        (["--plan", "nowhere.toml"], "nowhere.toml"),
        (["--resume"], "no run to resume"),
        (["--report", __file__], "Cannot write in"),
    ],
)
def test_a_run_that_cannot_start_exits_2(tmp_path, flags, cause):
    done = certify(tmp_path, *flags)
    assert done.returncode == 2 and cause in done.stderr


def test_a_case_that_timed_out_is_no_pass(tmp_path):
    assert certify(tmp_path, "--case", "logon", "--timeout", "0.1", "--retries", "1").returncode == 1
    assert results(tmp_path) == {"logon": ("timed_out", 2)}


def test_a_skipped_or_unrun_case_is_no_pass(tmp_path):
    with certifying(tmp_path, "--case", "logon", "--case", "logout", "--case", "cancel") as run:
        first = run.prompt()
        assert operator_of(run).post("/api/certification/skip") == {"case": "logon"}
        assert run.prompt(first["id"])["case"] == "logout"
        assert operator_of(run).post("/api/certification/finish") == {"prompt": None, "finished": True, "passed": False}
        assert run.process.wait(60) == 1
    assert results(tmp_path) == {"logon": ("skipped", 1), "logout": ("skipped", 1), "cancel": ("waiting", 0)}


def test_a_run_that_is_kept_open_passes_once_its_last_case_is_retried(tmp_path):
    with certifying(tmp_path, "--case", "logon", "--case", "cancel", "--keep-open") as run:
        first = run.prompt()
        operator_of(run).post("/api/certification/skip")
        run.prompt(first["id"])
        connect_client(run)
        await_case(run, "cancel", "passed")
        with pytest.raises(RequestRefused, match="has not passed"):
            operator_of(run).post("/api/certification/retry", {"case": "cancel"})
        assert operator_of(run).post("/api/certification/retry") == {"case": "logon"}
        assert run.process.wait(60) == 0
    assert results(tmp_path) == {"logon": ("passed", 2), "cancel": ("passed", 1)}


def test_a_terminated_run_resumes_with_the_passes_that_still_hold(tmp_path):
    plan = tmp_path / "plan.toml"
    stall = '[[cases]]\nid = "stall"\ntitle = "T"\nexpectation = "E"\nfix = "F"\nsteps = [%s]\n'
    text = (PLANS / "1-session.toml").read_text()
    plan.write_text(text + stall % '{ expect = ["35=B"], heartbeats = 10, say = "News" }')
    names = [flag for name in ("logon", "test-request", "stall") for flag in ("--case", name)]
    with certifying(tmp_path, "--plan", plan, *names) as run:
        connect_client(run)
        await_case(run, "stall", "running")
        run.process.terminate()
        assert run.process.wait(60) == 1
    assert results(tmp_path)["test-request"] == ("passed", 1) and results(tmp_path)["stall"][0] != "passed"

    for flags, cause in [(["--version", "4.2"], "run in FIX.4.4"), (["--self-test"], "another client's run")]:
        refused = certify(tmp_path, "--plan", plan, "--resume", *flags)
        assert refused.returncode == 2 and cause in refused.stderr

    with certifying(tmp_path, "--plan", plan, "--resume", "--case", "logon", "--keep-open") as run:
        with pytest.raises(RequestRefused, match=r"did not select|has not passed"):
            operator_of(run).post("/api/certification/retry", {"case": "stall"})
        assert not operator_of(run).post("/api/certification/finish")["passed"]

    plan.write_text(text.replace('title = "TestRequest"', 'title = "Edited"') + stall % '{ client = "logon" }')
    assert certify(tmp_path, "--plan", plan, "--resume", "--case", "logon").returncode == 1
    assert results(tmp_path) == {"logon": ("passed", 1), "test-request": ("waiting", 0), "stall": ("waiting", 0)}

    with certifying(tmp_path, "--plan", plan, "--resume", *names) as run:
        assert run.prompt()["case"] == "test-request"
        connect_client(run)
        assert run.process.wait(60) == 0
    assert results(tmp_path) == dict.fromkeys(["logon", "test-request", "stall"], ("passed", 1))
