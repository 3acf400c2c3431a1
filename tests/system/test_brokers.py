"""Whole runs on each real broker, open on loopback, and the contract of the brokers' scripts."""

import os
import pwd
import shutil
import socket
import tempfile
from pathlib import Path

import pytest

import golden
import junit
from brokers import LANGUAGES, LabBroker, private_network, start_outside_client
from control_peer import ControlPeer, proton
from programs import INTEROP, Background, descendants, need, program, run, wait_until

pytestmark = pytest.mark.lab

PORT, SPARE_PORT = 5680, 5681
DRIVERS = ("cyclone", "fastdds")
DENYING = "rabbitmq-4-denying"
# With ten sizes each for the last two.
QPID_CASES = 3 + 2 * 10
ONE_CASE = ("--suite", "qpid", "--test", "TC2*")
QUICKLY = ("--connect-timeout", 5)


@pytest.fixture(scope="module", autouse=True)
def _network():
    with private_network():
        yield


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    """Gives the broker of a kind. It starts when a test first asks for it, and serves the whole module."""
    started = {}

    def broker(kind):
        if kind not in started:
            arguments = ["-v", "red", "-v", "blue"] if kind.startswith(("rabbitmq", "qpid-j")) else []
            arguments += ["--deny-old-addresses", "--deny-transient-queues"] if kind == DENYING else []
            new = LabBroker(kind, PORT + 10 + len(started), tmp_path_factory.mktemp("state"), *arguments)
            new.start()
            started[kind] = new
        return started[kind]

    yield broker
    for each in started.values():
        each.stop()


def start_client(broker, driver, *arguments, name=None):
    for needed in ("iop", "iop-driver-amqp", f"iop-driver-{driver}"):
        program(needed)
    client = Background(
        program("iop-client"), *broker.options, "--driver", driver, "--name", name or driver, *arguments
    )
    client.ready()
    return client


def coordinator(broker, clients, *arguments):
    return [INTEROP / "testall", *broker.options, "--expect", clients, *arguments]


def outcomes(folder):
    return {(each.suite, each.pair, each.case): each.outcome for each in junit.read(folder)}


def run_both_suites(broker, folder):
    clients = [start_client(broker, driver) for driver in DRIVERS]
    run(*coordinator(broker, 2, "--suite", "qpid", "--suite", "shapes", "-o", folder), timeout=240)
    for client in clients:
        client.finishes(0, timeout=10)
    return outcomes(folder)


@pytest.fixture(scope="module")
def built_in_outcomes(running, tmp_path_factory):
    return run_both_suites(running("built-in"), tmp_path_factory.mktemp("built-in") / "results")


def test_on_the_built_in_broker_all_of_qpid_passes(built_in_outcomes):
    assert [outcome for (suite, _, _), outcome in built_in_outcomes.items() if suite == "qpid"] == ["pass"] * (
        QPID_CASES * len(junit.PAIRS)
    )
    assert sum(suite == "shapes" for suite, _, _ in built_in_outcomes) == 188


@pytest.mark.parametrize("kind", ["rabbitmq-3", "rabbitmq-4", DENYING, "artemis", "qpid-j"])
def test_qpid_and_shapes_have_the_same_outcomes_on(kind, running, built_in_outcomes, results):
    assert run_both_suites(running(kind), results) == built_in_outcomes
    junit.validate(results)


@pytest.mark.parametrize("kind", ["rabbitmq-3", "rabbitmq-4", DENYING])
def test_a_run_leaves_no_queue_that_stays(kind, running):
    broker = running(kind)
    client = start_client(broker, "cyclone", "-v", "blue")
    run(*coordinator(broker, 1, "-v", "blue", *ONE_CASE, "--test", "TC3*"))
    client.finishes(0)
    if kind == "rabbitmq-3":
        assert set(broker.queues("blue").values()) == {"iop-expiry"}
        assert '"expires":300000' in broker.script("ctl", "list_policies", "--vhost", "blue").stdout
    else:
        wait_until(lambda: not broker.queues("blue"), "the queues to go with their connections")


@pytest.mark.parametrize("kind", ["rabbitmq-3", "rabbitmq-4", "qpid-j"])
def test_virtual_hosts_keep_runs_apart(kind, running, results):
    broker = running(kind)
    inside = start_client(broker, "cyclone", "-v", "red", name="inside")
    elsewhere = start_client(broker, "cyclone", name="elsewhere")
    run(INTEROP / "testall", *broker.options, "-v", "red", *ONE_CASE)
    assert [(each.pair, each.outcome) for each in junit.read(results)] == [("inside--inside", "pass")]
    inside.finishes(0)
    assert elsewhere.running

    refused = run(program("iop-client"), *broker.options, "--driver", "cyclone", "-v", "absent", *QUICKLY, expect=1)
    assert "absent" in refused.stderr


@pytest.mark.parametrize("kind", ["rabbitmq-3", "rabbitmq-4"])
def test_a_wrong_password_does_not_get_in_where_anonymous_would(kind, running):
    broker = running(kind)
    start_client(broker, "cyclone", name="anonymous")
    start_client(broker, "cyclone", "username=guest", "password=guest", name="guest")
    wrong = ["--driver", "cyclone", "username=guest", "password=wrong"]
    assert "ready" not in run(program("iop-client"), *broker.options, *wrong, *QUICKLY, expect=1).stdout


@pytest.mark.parametrize("kind", ["built-in", "rabbitmq-3", "rabbitmq-4", "artemis", "qpid-j"])
def test_clients_in_three_languages_pass_qpid_on(kind, running, results):
    broker = running(kind)
    vhost = ["-v", "red"] if kind in ("rabbitmq-4", "qpid-j") else []
    for language in LANGUAGES:
        start_outside_client(language, *broker.options, *vhost, "--name", language, "--interface=lo", "a=b")
    start_client(broker, "cyclone", *vhost)
    run(*coordinator(broker, 3, *vhost, "--suite", "qpid"), timeout=180)
    wait_until(lambda: not descendants(), "the clients to end")
    found = junit.read(results)
    assert len({each.pair for each in found}) == 7
    assert [each.outcome for each in found] == ["pass"] * 7 * QPID_CASES


@pytest.mark.parametrize("language", LANGUAGES)
def test_an_outside_client_that_does_not_get_in_exits_1(language, running):
    assert "did not start" in start_outside_client(language, "-b", "127.0.0.1", "-p", SPARE_PORT, expect=1).stderr
    assert "absent" in start_outside_client(language, *running("qpid-j").options, "-v", "absent", expect=1).stderr


def test_queues_that_the_broker_denies_are_unsupported(running, results):
    broker = running(DENYING)
    start_client(broker, "cyclone")
    run(*coordinator(broker, 1, "--suite", "amqp-matrix"), timeout=600)
    denied = [each for each in junit.read(results) if "neither durable nor exclusive" in each.reason]
    assert {each.outcome for each in denied} == {"unsupported"}
    assert any(each.outcome == "pass" for each in junit.read(results))


def test_the_old_addresses_really_are_denied(running):
    need(proton, "python3-qpid-proton")
    with pytest.raises(proton.ProtonException, match="amqp_address_v1_not_permitted"):
        ControlPeer(running(DENYING).port, "iop.control")


@pytest.mark.parametrize("kind", ["built-in", "rabbitmq-3", "rabbitmq-4", "artemis", "qpid-j"])
def test_a_broker_listens_on_loopback_only(kind, running):
    broker = running(kind)
    assert f"127.0.0.1:{broker.port}" in broker.listeners()
    assert {each.rpartition(":")[0] for each in broker.listeners()} <= {"127.0.0.1", "[::1]"}


@pytest.mark.parametrize("kind", ["rabbitmq-3", "artemis", "qpid-j"])
def test_a_second_start_succeeds_only_with_the_same_settings(kind, running):
    broker = running(kind)
    assert "already running" in broker.script("start", *broker.arguments).stdout
    assert "other settings" in broker.script("start", "username=lab", "password=x", expect=1).stderr
    assert broker.listeners()


@pytest.mark.parametrize("kind", ["rabbitmq-3", "artemis"])
def test_a_start_on_a_taken_port_exits_1_and_a_stop_of_nothing_exits_0(kind, tmp_path):
    broker = LabBroker(kind, SPARE_PORT, tmp_path / "state")
    with socket.create_server(("127.0.0.1", SPARE_PORT)):
        assert "in use" in broker.script("start", expect=1).stderr
        assert "no broker" in broker.script("stop").stdout
    assert not descendants()


@pytest.mark.parametrize("kind", ["rabbitmq-3", "artemis", "qpid-j"])
def test_a_broker_that_cannot_listen_exits_1_and_leaves_nothing(kind, tmp_path):
    broker = LabBroker(kind, SPARE_PORT, tmp_path / "state")
    failed = broker.script("start", "--listen", "192.0.2.99", "username=lab", "password=x", expect=1)
    assert "192.0.2.99" in failed.stderr
    wait_until(lambda: not descendants(), "the broker's processes to end")
    assert not list(broker.state.glob("*.d"))


def test_rabbitmq_3_has_no_old_addresses_to_deny(tmp_path):
    broker = LabBroker("rabbitmq-3", SPARE_PORT, tmp_path / "state")
    assert "needs RabbitMQ 4" in broker.script("start", "--deny-old-addresses", expect=2).stderr


def result_lines(record):
    return [line for line in record.read_text().splitlines() if '"type":"result"' in line]


@pytest.mark.parametrize("kind", ["rabbitmq-3", "rabbitmq-4"])
def test_a_run_survives_a_restart_of(kind, running, results):
    broker = running(kind)
    clients = [start_client(broker, driver) for driver in DRIVERS]
    session = Background(*coordinator(broker, 2, "--suite", "shapes", "--test", "Test_Ownership_*", "--jobs", 1))
    record = results / "run.jsonl"
    wait_until(lambda: record.exists() and "Test_Ownership" in "".join(result_lines(record)), "the first result")
    broker.stop()
    assert session.running, "the run ended before the broker did"
    broker.start()
    session.finishes(0, timeout=120)
    assert "lost the broker" in session.output
    assert {each.outcome for each in junit.read(results)} == {"pass"}
    for client in clients:
        client.finishes(0, timeout=10)


def test_rabbitmq_runs_as_an_ordinary_user_and_stop_ends_all_of_it():
    nobody = pwd.getpwnam("nobody")
    with tempfile.TemporaryDirectory(prefix="a home ", dir="/tmp") as home:
        os.chown(home, nobody.pw_uid, nobody.pw_gid)
        broker = LabBroker("rabbitmq-3", PORT, Path(home, "state"))
        broker.scripts = shutil.copytree(INTEROP, Path(home, "interop")) / "rabbitmq" / "broker"
        as_nobody = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": [], "cwd": home}

        broker.script("start", **as_nobody)
        assert {Path("/proc", str(pid)).stat().st_uid for pid in descendants()} == {nobody.pw_uid}
        client = start_client(broker, "cyclone")
        run(*coordinator(broker, 1, *ONE_CASE))
        client.finishes(0)

        broker.script("stop", **as_nobody)
        wait_until(lambda: not descendants(), "the broker's processes to end")
        assert not list(broker.state.glob("*.d"))


@pytest.mark.golden
@pytest.mark.parametrize("kind", ["rabbitmq-4", "rabbitmq-3", "artemis", "qpid-j"])
def test_the_amqp_matrix_is_golden_on(kind, running, results):
    broker = running(kind)
    client = start_client(broker, "cyclone")
    run(*coordinator(broker, 1, "--suite", "amqp-matrix"), timeout=600)
    client.finishes(0)
    golden.check(results, 1, ["amqp-matrix"], broker=kind)
