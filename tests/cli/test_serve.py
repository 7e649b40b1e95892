"""`venue serve` and `venue --version`."""

import re
import signal
import socket
import subprocess
import sys
from importlib.metadata import version

import pytest
from typer.testing import CliRunner

from venue.cli import app
from venue.fix import wire

VENUE = [sys.executable, "-P", "-m", "venue"]
SERVE = [*VENUE, "serve", "--fix-port", "0", "--http-port", "0"]


def refusal(folder, *flags):
    done = subprocess.run([*SERVE, *map(str, flags)], cwd=folder, capture_output=True, text=True, timeout=60)
    assert done.returncode != 0 and done.stdout == "" and "Traceback" not in done.stderr
    return done.stderr


def test_version_gives_the_release_and_the_build():
    build = "interpreted" if wire.__file__.endswith(".py") else "compiled"
    printed = subprocess.check_output([*VENUE, "--version"], text=True)
    assert printed == f"fix-venue {version('fix-venue')} {build}\n"


@pytest.mark.parametrize("flags", [[], ["--busy-poll"]], ids=["plain", "busy-poll"])
def test_the_ready_line_is_all_of_standard_output_and_ctrl_c_ends_it_quietly(tmp_path, flags):
    with subprocess.Popen(
        [*SERVE, *flags], cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as venue:
        try:
            ready = re.fullmatch(r"venue ready fix=127\.0\.0\.1:(\d+) http=127\.0\.0\.1:\d+\n", venue.stdout.readline())
            assert ready
            order = CliRunner().invoke(app, ["order", "buy", "1", "DEMO", "--limit", "99", "--port", ready[1]])
            assert order.exit_code == 0
            venue.send_signal(signal.SIGINT)
            rest, log = venue.communicate(timeout=60)
        finally:
            venue.kill()
    assert (venue.returncode, rest) == (0, "")
    assert "logged on" in log and "Traceback" not in log
    assert (tmp_path / "venue-data" / "journal").exists()


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("--clock fast", "--clock is 'fast'; use real, manual, or a factor"),
        ("--clock 0x", "a factor above zero"),
        ("--start tomorrow", "--start is 'tomorrow'; write a time such as"),
        ("--start 1999-12-31T10:00", "from 2000 to 2099"),
        ("--fix-port 65536", "65535"),
        ("--config missing.toml", "missing.toml"),
    ],
)
def test_a_bad_flag_is_named_and_no_data_folder_is_made(tmp_path, flags, cause):
    assert cause in refusal(tmp_path, *flags.split())
    assert list(tmp_path.iterdir()) == []


def test_a_bad_config_names_the_key_and_the_nearest_valid_one(tmp_path):
    (tmp_path / "venue.toml").write_text('[[sessions]]\ncomp_id = "B"\nmembr = "M"\n')
    text = refusal(tmp_path, "--config", "venue.toml")
    assert "membr" in text and "member" in text


def test_a_file_in_place_of_the_data_folder_is_refused(tmp_path):
    (tmp_path / "file").touch()
    assert "choose another with --data" in refusal(tmp_path, "--data", "file")


def test_a_second_venue_on_the_same_data_is_refused_even_with_fresh(start_venue, tmp_path):
    venue = start_venue()
    client = venue.client("B")
    client.buy("A", 1, "99")
    assert "locked by another venue" in refusal(tmp_path, "--data", venue.data, "--fresh")
    venue.restart()
    client.reconnect()
    assert client.status("A") == ["39=0"]


@pytest.mark.parametrize("flag", ["--fix-port", "--http-port"])
def test_a_port_in_use_is_named_and_fresh_then_leaves_the_data_alone(start_venue, tmp_path, flag):
    venue = start_venue()
    venue.stop()
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        text = refusal(tmp_path, "--data", venue.data, "--fresh", flag, port)
    assert f"Port {port} on 127.0.0.1 is in use" in text and flag in text
    assert (venue.data / "journal").exists()
