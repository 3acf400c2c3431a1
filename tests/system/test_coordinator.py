"""The options of `iop run`, its bad input, and its dealings with clients that misbehave."""

import json
import os
import pty
import re
import select
import subprocess
import termios
import time

import pytest

import junit
from control_peer import ControlPeer
from programs import Background, descendants, program, run

ONE_CASE = ["--test", "Test_Domain_0"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--suite", "shapes", "--strcit"], "--strict"),
        (["--suite", "shapes", "timout=5"], "'timeout'"),
        (["--suite", "shapes", "timeout=soon"], "soon"),
        (["--suite", "shaeps"], "'shapes'"),
        (["--suite", "shapes", "--test", "Test_Domian_0"], "'Test_Domain_0'"),
        (["--suite", "shapes", "--jobs", "0"], "--jobs"),
        (["--suite", "shapes", "--discovery", "broadcast"], "unicast or multicast"),
        (["--suite", "shapes", "--with", "absent"], "scripts/install-library"),
        (["--suite", "shapes", "--interface", "absent0"], "lo (127.0.0.1)"),
        (["--suite", "shapes", "--tls"], "its own broker"),
        (["--suite", "shapes", "--clock-sync", "ntp"], "auto or broker"),
        (["--suite", "shapes", "--client-timeout", "0"], "--client-timeout"),
        (["--suite", "shapes", "--domains", "230-240"], "--domains"),
    ],
)
def test_bad_arguments_exit_2_with_the_nearest_valid_name(arguments, cause):
    assert cause in run(program("iop"), "run", "--local", *arguments, expect=2).stderr
    assert not descendants()


def test_a_malformed_suite_file_exits_2_with_file_and_line(tmp_path):
    suite = tmp_path / "broken.xml"
    suite.write_text('<suite name="broken">\n\n  <case name=oops/>\n</suite>\n')
    assert "broken.xml:3" in run(program("iop"), "run", "--local", "--suite", suite, expect=2).stderr


def test_no_broker_exits_1_with_what_to_check(dead_port):
    result = run(program("iop"), "run", "--suite", "shapes", "-b", "127.0.0.1", "-p", dead_port, expect=1)
    output = result.stdout + result.stderr
    assert f"127.0.0.1:{dead_port}" in output
    assert "--local" in output or "broker/start" in output


def test_no_clients_exits_1_with_what_to_check(broker):
    result = run(*broker.testall(), expect=1)
    assert "startall" in result.stdout + result.stderr


def test_strict_fails_the_run_on_what_a_library_lacks(local_shapes, results):
    cases = ["--suite", "qos", "--test", "Keyless_Delivered", "--test", "DestinationOrder_Source"]
    selection = [*ONE_CASE, *cases, "--sender", "fastdds", "--receiver", "fastdds"]
    run(*local_shapes, *selection)
    lenient = {each.case: each.outcome for each in junit.read(results)}
    assert sorted(lenient.values()) == ["pass", "pass", "unsupported"]
    run(*local_shapes, *selection, "--strict", expect=1)
    assert {each.case for each in junit.read(results)} == lenient.keys()


def test_kept_clients_serve_the_next_run_which_terminates_them(broker, results):
    client = broker.dds_client("cyclone")
    run(*broker.testall(*ONE_CASE, "--expect", 1, "--keep-clients"))
    run(*broker.testall(*ONE_CASE, "--expect", 1))
    assert junit.outcomes(results) == {("cyclone--cyclone", "Test_Domain_0"): "pass"}
    client.finishes(0, timeout=20)


def test_max_time_makes_errors_of_what_did_not_run(local_shapes, results, temporary):
    run(*local_shapes, "--as-written", "--max-time", 2, expect=1, timeout=30)
    found = junit.read(results)
    assert len(found) == 188
    assert "fail" not in {each.outcome for each in found}
    assert sum(each.outcome == "error" and "--max-time" in each.reason for each in found) > 100
    assert not descendants()
    assert not list(temporary.iterdir())
    junit.validate(results)


def test_logs_and_drops_malformed_messages(broker, results):
    listener = ControlPeer(broker.port, "iop.control")
    coordinator = Background(*broker.testall(*ONE_CASE, "--expect", 1))
    invite = listener.receive()
    listener.send_malformed(invite.reply_to, invite.properties["RUN_ID"], "ENLIST")
    broker.dds_client("cyclone")
    coordinator.finishes(0)

    assert junit.outcomes(results) == {("cyclone--cyclone", "Test_Domain_0"): "pass"}
    logs = coordinator.output + "".join(log.read_text() for log in (results / "logs").iterdir())
    assert "malformed" in logs


def test_a_client_that_ignores_named_invites_fails_its_pairs(broker, results):
    broker.dds_client("cyclone")
    mute = ControlPeer(broker.port, "iop.control", "iop.control.mute")
    info = {"name": "mute", "implementation": "mute", "version": "1", "capabilities": ["dds"], "address": "127.0.0.1"}
    coordinator = Background(*broker.testall(*ONE_CASE, "--expect", 2, "timeout=5"))

    deadline = time.monotonic() + 120
    while coordinator.running and time.monotonic() < deadline:
        request = mute.poll()
        if request is None or "TEST_NAME" in request.properties:
            continue
        if answer := {"INVITE": "ENLIST", "HEARTBEAT": "HEARTBEAT"}.get(request.properties["CONTROL_TYPE"]):
            mute.send(
                request.reply_to,
                json.dumps(info) if answer == "ENLIST" else "",
                request.correlation_id,
                CONTROL_TYPE=answer,
                RUN_ID=request.properties["RUN_ID"],
                PROTOCOL_VERSION=1,
                CLIENT_NAME="mute",
                CLIENT_ID="mute-1",
                CLIENT_PRIVATE_CONTROL_KEY="iop.control.mute",
            )
    coordinator.finishes(1, timeout=1)

    found = junit.read(results)
    assert {each.pair: each.outcome for each in found} == {
        "cyclone--cyclone": "pass",
        "cyclone--mute": "fail",
        "mute--cyclone": "fail",
        "mute--mute": "fail",
    }
    assert all("mute" in each.reason and "invite" in each.reason for each in found if each.outcome == "fail")


def on_a_terminal(*command, timeout=60):
    """Runs a command on a pseudo-terminal, and returns its exit status and what it printed."""
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (40, 120))
    environment = {**os.environ, "TERM": "xterm"}
    process = subprocess.Popen(list(map(str, command)), stdin=theirs, stdout=theirs, stderr=theirs, env=environment)
    os.close(theirs)
    deadline = time.monotonic() + timeout
    output = b""
    with open(ours, "rb", buffering=0) as terminal:
        while select.select([terminal], [], [], max(0, deadline - time.monotonic()))[0]:
            try:
                output += terminal.read(65536)
            except OSError:  # The last writer has closed it.
                break
    return process.wait(5), output.decode().replace("\r\n", "\n")


def test_a_terminal_gets_a_progress_line_and_then_a_matrix(local_shapes):
    status, output = on_a_terminal(*local_shapes, "--test", "Test_Domain_*")
    assert status == 0, output
    assert "\r" in output, "the progress line is not redrawn in place"
    plain = re.sub(r"\x1b\[[0-9;?]*[A-Za-z]", "", output)
    screen = "\n".join(line.rpartition("\r")[2] for line in plain.split("\n"))
    assert "PASS shapes" not in screen
    assert re.search(r"cyclone.*fastdds|fastdds.*cyclone", screen), screen
    for sender in ("cyclone", "fastdds"):
        assert re.search(rf"^\W*{sender}\b.*\b3\b.*\b3\b", screen, re.MULTILINE), screen
