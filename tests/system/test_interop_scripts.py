"""The contract of the scripts under interop/: IOP-8 to IOP-24."""

import os
import shutil
import signal
import socket
from pathlib import Path

import pytest

import junit
from programs import BIN, INTEROP, Background, descendants, program, run, wait_until

BROKER = INTEROP / "cpp" / "broker"
START_CYCLONE = INTEROP / "cyclone" / "client" / "start"


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@pytest.fixture(autouse=True)
def _built():
    for name in ("iop-broker", "iop-client", "iop-driver-fastdds", "iop-driver-cyclone"):
        program(name)


@pytest.fixture
def partial_build(tmp_path, monkeypatch):
    """Makes the scripts use a folder that holds only the given programs."""

    def make(*names):
        folder = tmp_path / "bin"
        folder.mkdir()
        for name in names:
            (folder / name).symlink_to(BIN / name)
        monkeypatch.setenv("IOP_BIN_DIR", str(folder))
        return folder

    return make


def test_the_whole_procedure_with_no_environment_through_links_and_spaces(tmp_path, temporary, results):
    program("iop")
    checkout = tmp_path / "a check out"
    shutil.copytree(INTEROP, checkout / "interop")
    (checkout / "build").symlink_to(BIN.parent)

    def call(script, *arguments):
        link = tmp_path / f"link to {Path(script).name}"
        link.symlink_to(checkout / "interop" / script)
        # These two only keep the test's files apart from the user's.
        return run(link, *arguments, env={"IOP_STATE_DIR": str(tmp_path / "the state"), "TMPDIR": str(temporary)})

    port = free_port()
    call("cpp/broker/start", "-p", port)
    call("startall", "-b", "127.0.0.1", "-p", port, "timeout=20")
    call("testall", "-b", "127.0.0.1", "-p", port, "--suite", "shapes", "--test", "Test_Domain_0")
    found = junit.read(results)
    assert [each.outcome for each in found] == ["pass"] * 4
    assert {each.pair.partition("-")[0] for each in found} == {"cyclone", "fastdds"}

    wait_until(lambda: not descendants("iop-client"), "the clients to terminate")
    call("stopall")
    call("cpp/broker/stop", "-p", port)
    assert not descendants()


def test_brokers_coexist_and_starting_or_stopping_twice_does_no_harm():
    first = free_port()
    run(BROKER / "start", "-p", first)
    assert is_listening(first)
    assert "already running" in run(BROKER / "start", "-p", first).stdout
    second = free_port()
    run(BROKER / "start", "-p", second)

    run(BROKER / "stop", "-p", first)
    run(BROKER / "stop", "-p", first)
    assert len(descendants("iop-broker")) == 1
    assert is_listening(second)


def test_a_broker_whose_port_is_taken_exits_1_with_the_cause(broker):
    assert "in use" in run(BROKER / "start", "-p", broker.port, expect=1).stderr
    run(BROKER / "stop", "-p", broker.port)
    assert broker.running


def test_a_frozen_broker_is_stopped_too():
    port = free_port()
    run(BROKER / "start", "-p", port)
    [pid] = descendants()
    os.kill(pid, signal.SIGSTOP)
    run(BROKER / "stop", "-p", port)
    assert not descendants()


def test_stop_spares_a_process_that_only_has_the_same_pid(tmp_path):
    bystander = Background("sleep", 60)
    port = free_port()
    run(BROKER / "start", "-p", port)
    [pid_file] = (tmp_path / "state").glob("*.pid")
    _, boot, start_time = pid_file.read_text().split()
    # A process that had the pid before the bystander would have started earlier.
    pid_file.write_text(f"{bystander.process.pid} {boot} {int(start_time) - 6000}\n")
    run(BROKER / "stop", "-p", port)
    assert bystander.running


def test_clients_coexist_and_stopall_stops_only_those_that_the_scripts_started(broker):
    by_hand = broker.dds_client("fastdds")
    run(INTEROP / "startall", *broker.options)
    assert "extra" in run(START_CYCLONE, *broker.options, "--name", "extra").stdout
    assert "replacing" in run(INTEROP / "startall", *broker.options).stdout
    assert len(descendants("iop-client")) == 4

    run(INTEROP / "stopall")
    assert descendants().keys() == {broker.process.pid, by_hand.process.pid}


@pytest.mark.parametrize("script", [START_CYCLONE, INTEROP / "startall"], ids=["start", "startall"])
def test_a_client_with_no_broker_exits_1_with_the_cause(dead_port, script):
    result = run(script, "-b", "127.0.0.1", "-p", dead_port, "--connect-timeout", 0.5, expect=1)
    assert f"cannot connect to the broker at 127.0.0.1:{dead_port}" in result.stderr
    assert not descendants()


def test_startall_names_and_skips_a_client_that_was_not_built(broker, partial_build):
    partial_build("iop-client", "iop-driver-cyclone")
    assert "skipped the client fastdds" in run(INTEROP / "startall", *broker.options).stdout
    assert len(descendants("iop-client")) == 1
    assert "iop-driver-fastdds" in run(INTEROP / "fastdds" / "client" / "start", *broker.options, expect=1).stderr


def test_startall_starts_a_built_driver_that_has_no_script(broker, partial_build):
    folder = partial_build()
    # A client looks for drivers beside its own file, and not beside a link to it.
    shutil.copy(BIN / "iop-client", folder)
    (folder / "iop-driver-acme").symlink_to(BIN / "iop-driver-cyclone")
    assert "acme" in run(INTEROP / "startall", *broker.options).stdout
    assert len(descendants("iop-client")) == 1
    run(INTEROP / "stopall")
    assert not descendants("iop-client")


def test_with_nothing_built_the_scripts_say_how_to_build(dead_port, partial_build):
    partial_build()
    for script in (INTEROP / "startall", INTEROP / "testall", BROKER / "start"):
        assert "scripts/quickstart" in run(script, "-p", dead_port, expect=1).stderr


@pytest.mark.parametrize(
    ("script", "arguments", "cause"),
    [
        ("cpp/broker/start", ["-p", "70000"], "70000"),
        ("cpp/broker/start", ["-p"], "--port needs a value"),
        ("cpp/broker/start", ["--listen", "192.0.2.1"], "interop/rabbitmq/broker/start"),
        ("rabbitmq/broker/start", ["--listen", "192.0.2.1"], "needs credentials"),
        ("rabbitmq/broker/start", ["--listen", "192.0.2.1", "username=guest", "password=x"], "cannot be guest"),
        ("rabbitmq/broker/start", ["--listen", "127.0.0.1;x"], "IPv4 address"),
        ("rabbitmq/broker/start", ["-v", 'a"b'], "virtual host"),
        ("rabbitmq/broker/start", ["username=a"], "needs a password"),
        ("rabbitmq/broker/start", ["username=a", "--password-file", "absent"], "absent"),
        ("rabbitmq/broker/start", ["--tls-cert", "a.pem"], "go together"),
        ("java/broker/start", ["--listen", "192.0.2.1"], "needs credentials"),
        ("java/broker/start", ["password=x"], "needs a user"),
        ("java/broker/start", ["-v", "a"], "--vhost"),
        ("cpp/broker/stop", ["-p", "../x"], "../x"),
        ("cpp/broker/stop", ["--frob"], "--frob"),
        ("cyclone/client/start", ["--nmae", "a"], "'--name'"),
        ("startall", ["--frob"], "--frob"),
        ("startall", ["--name", "a"], "cannot share --name"),
        ("stopall", ["now"], "now"),
    ],
)
def test_bad_arguments_exit_2(dead_port, script, arguments, cause):
    port = [] if script == "stopall" else ["-p", dead_port]
    assert cause in run(INTEROP / script, *port, *arguments, expect=2).stderr
    assert not descendants()


def test_state_goes_to_the_run_time_folder_and_must_be_private(tmp_path):
    environment = {"XDG_RUNTIME_DIR": str(tmp_path)}
    port = free_port()
    run(BROKER / "start", "-p", port, env=environment)
    state = tmp_path / "dds-interop"
    assert list(state.glob("*.pid"))

    state.chmod(0o777)
    assert "only you can write to" in run(BROKER / "stop", "-p", port, env=environment, expect=1).stderr
    assert is_listening(port)


@pytest.mark.full
def test_a_broker_that_never_comes_up_exits_1_within_60_s(dead_port, partial_build):
    stuck = partial_build() / "iop-broker"
    stuck.write_text("#!/bin/sh\necho still thinking\nexec sleep 120\n")
    stuck.chmod(0o755)
    assert "still thinking" in run(BROKER / "start", "-p", dead_port, expect=1, timeout=60).stderr
    assert not descendants()
