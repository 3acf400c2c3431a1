"""iop-client as a program: a real broker, the test as coordinator, and drivers that misbehave on purpose."""

import json
import signal
import subprocess

import pytest

from control_peer import ControlPeer, topic
from programs import Background, descendants, fake_driver, program, run, wait_until

ROLE = json.dumps({"circuit": "c", "name": "sender", "rounds": [[]]})


class Run:
    """Holds the client called `one`."""

    def __init__(self, broker):
        self.peer = ControlPeer(broker.port, "test.replies")
        self.sequence = 0
        self.info = json.loads(self.ask("INVITE").body)

    def tell(self, control_type, body=None, **headers):
        self.peer.send(
            topic("iop.control.one"), body, CONTROL_TYPE=control_type, RUN_ID="run", PROTOCOL_VERSION=1, **headers
        )

    def ask(self, control_type, body=None, **headers):
        self.tell(control_type, body, **headers)
        return self.peer.receive()

    def ask_role(self, control_type, body=None, limit=20_000):
        self.sequence += 1
        return self.ask(control_type, body, ROLE_ID="r", SEQUENCE=self.sequence, ROUND=0, TIME_LIMIT_MS=limit)

    def assign(self):
        assert self.ask_role("ASSIGN_ROLE", ROLE).properties["CONTROL_TYPE"] == "ACCEPT_ROLE"


def test_announces_itself_but_never_its_credentials(broker, tmp_path):
    log = tmp_path / "client.log"
    client = broker.client("one", "--driver-command", fake_driver(), "--log", log, "timeout=7", "password=hunter2")
    info = Run(broker).info
    assert info.pop("host")
    assert info.pop("ipv6_address", "::1") == "::1"
    assert [each for each in info.pop("lacks") if not each.startswith("amqp:")] == ["*.model=*"]
    assert info == {
        "name": "one",
        "implementation": "fake",
        "version": "1.0",
        "capabilities": ["dds", "amqp", "link"],
        "address": "127.0.0.1",
        "parameters": {"timeout": "7"},
    }
    assert client.output == "ready name=one\n"
    assert "enlisted with run" in log.read_text()
    assert "hunter2" not in log.read_text()


def test_a_role_has_a_private_folder_and_a_process_until_it_ends(broker, temporary):
    broker.client("one", "--driver-command", fake_driver())
    before = descendants()
    held = Run(broker)
    held.assign()
    [folder] = temporary.iterdir()
    assert (folder / "scratch").exists()
    assert folder.stat().st_mode & 0o077 == 0
    assert json.loads(held.ask_role("START").body)["complete"]
    assert "FAULT" not in held.ask_role("END_ROLE").properties
    assert descendants() == before
    assert not list(temporary.iterdir())


@pytest.mark.parametrize(
    ("fault", "request_type", "limit", "expected", "reason"),
    [
        ("crash", "START", 20_000, "crashed", "SIGSEGV"),
        ("crash-at-exit", "END_ROLE", 20_000, "crashed", "SIGSEGV"),
        ("hang", "START", 200, "hung", "within 200ms"),
    ],
)
def test_reports_a_faulty_driver_and_carries_on(broker, temporary, fault, request_type, limit, expected, reason):
    client = broker.client("one", "--driver-command", fake_driver(fault))
    before = descendants()
    held = Run(broker)
    held.assign()
    report = held.ask_role(request_type, limit=limit)
    assert report.properties["FAULT"] == expected
    assert reason in report.properties["REASON"]
    if expected == "crashed":
        assert json.loads(report.body)["log"] == "last words\n"
        assert "last words" in client.output
    assert descendants() == before
    assert not list(temporary.iterdir())
    assert held.ask("HEARTBEAT").properties["CONTROL_TYPE"] == "HEARTBEAT"


@pytest.mark.parametrize("ending", ["TERMINATE", "SIGTERM", "SIGINT", "silence"])
def test_leaves_nothing_behind_when_it_ends_in_mid_role(broker, temporary, ending):
    silence = 3 if ending == "silence" else 60
    client = broker.client("one", "--driver-command", fake_driver(), "--silence-timeout", silence)
    held = Run(broker)
    held.assign()
    if ending == "TERMINATE":
        held.tell("TERMINATE")
    elif ending != "silence":
        client.process.send_signal(signal.Signals[ending])
    client.finishes(1 if ending == "silence" else 0, timeout=20)
    assert list(descendants().values()) == ["iop-broker"]
    assert not list(temporary.iterdir())


def test_logs_and_drops_malformed_messages(broker):
    client = broker.client("one", "--driver-command", fake_driver())
    held = Run(broker)
    held.peer.send_malformed(topic("iop.control.one"), "run", "ASSIGN_ROLE")
    assert held.ask("HEARTBEAT").properties["CONTROL_TYPE"] == "HEARTBEAT"
    assert client.output.count("malformed") == 5
    held.assign()


def test_outlives_the_reader_of_its_output(broker):
    command = [program("iop-client"), *broker.options, "--name", "one", "--driver-command", fake_driver()]
    client = subprocess.Popen(list(map(str, command)), stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    assert any(line == b"ready name=one\n" for line in client.stdout)
    client.stdout.close()
    Run(broker).assign()
    client.terminate()
    assert client.wait(20) == 0


def test_no_broker_says_what_to_check(dead_port):
    options = ["-b", "127.0.0.1", "-p", dead_port, "--connect-timeout", 0.5, "--driver-command", fake_driver()]
    result = run(program("iop-client"), *options, expect=1)
    assert f"127.0.0.1:{dead_port}" in result.stderr
    assert "Check" in result.stderr
    assert result.stdout == ""


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("./absent", "No such file"),
        ("sh -c 'echo no licence >&2; exit 3'", "no licence"),
        ("sh -c 'echo usage; cat'", "it printed 'usage'"),
    ],
)
def test_a_driver_with_no_hello_stops_the_client(dead_port, temporary, command, cause):
    result = run(program("iop-client"), "-p", dead_port, "--driver-command", command, expect=1)
    assert cause in result.stderr
    assert not list(temporary.iterdir())


def test_can_be_stopped_while_it_waits_for_a_hello(dead_port, temporary):
    client = Background(program("iop-client"), "-p", dead_port, "--driver-command", "sleep 60")
    wait_until(lambda: descendants("sleep"), "the driver to start")
    client.process.terminate()
    client.finishes(0, timeout=5)
    assert not descendants()
    assert not list(temporary.iterdir())


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "--driver"),
        (["--drivr", "cyclone"], "did you mean '--driver'"),
        (["--driver", "cyclon"], "did you mean 'cyclone'"),
        (["--driver", "../iop"], "unknown driver"),
        (["--driver", "cyclone", "--profile", "my.xml", "--vendor-defaults"], "not both"),
        (["--driver-command", ""], "--driver-command"),
        (["--driver-command", "cat", "--name", "a.b"], "'a.b'"),
        (["--driver-command", "cat", "--silence-timeout", "nan"], "--silence-timeout"),
        (["--driver-command", "cat", "--connect-timeout", "0"], "--connect-timeout"),
        (["--driver-command", "cat", "--log", "."], "--log"),
        (["--driver-command", "cat", "--interface", "absent0"], "lo (127.0.0.1)"),
        (["--driver-command", "cat", "stray"], "stray"),
    ],
)
def test_bad_arguments_exit_2_with_the_cause(dead_port, arguments, cause):
    if "--driver" in arguments:
        program("iop-driver-cyclone")
    assert cause in run(program("iop-client"), "-p", dead_port, *arguments, expect=2).stderr


def test_help_has_examples_and_there_is_a_version():
    assert "Examples" in run(program("iop-client"), "--help").stdout
    assert run(program("iop-client"), "--version").stdout.startswith("iop-client ")
