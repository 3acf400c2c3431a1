"""Keeps docs/requirements.md true, and shows the requirements that no other test does."""

import os
import re
import signal
from contextlib import suppress
from pathlib import Path

import junit
from control_peer import Repeater, topic
from programs import INTEROP, ROOT, Background, descendants, run, wait_until

# The specification skips or has deleted the other numbers.
LIVE = set(range(1, 61)) - {32, 33, 40}


def rows():
    """The number of each requirement in the table, and the tests that its row names."""
    text = (ROOT / "docs" / "requirements.md").read_text()
    found = re.findall(r"^\| (IOP-[\d, ]+) \|.*\|(.*)\|$", text, re.MULTILINE)
    return [
        (int(number), re.findall(r"`([^`]+)`", tests)) for ids, tests in found for number in re.findall(r"\d+", ids)
    ]


def existing_tests():
    names = set()
    for file in (ROOT / "tests").rglob("test_*.py"):
        names |= {f"{file.name}::{name}" for name in re.findall(r"^def (test_\w+)", file.read_text(), re.MULTILINE)}
    return names


def test_every_live_requirement_has_one_row_with_a_test():
    assert sorted(number for number, tests in rows() if tests) == sorted(LIVE)


def test_every_test_that_the_table_names_exists():
    assert {test for _, tests in rows() for test in tests} - existing_tests() == set()


def qpid(broker, *arguments):
    return [INTEROP / "testall", *broker.options, "--suite", "qpid", *arguments]


def overheard(broker, keys, *arguments):
    """The messages on each routing key during a run of `qpid` from the client `one` to the client `two`."""
    listener = Repeater(broker.port)
    for key in keys:
        listener.listen(topic(key))
    for name in ("one", "two"):
        broker.dds_client("cyclone", name=name)
    run(*qpid(broker, "--expect", 2, "--sender", "one", "--receiver", "two", *arguments))
    heard = {topic(key): [] for key in keys}
    while more := listener.hear():
        for address, message in more:
            heard[address].append(message)
    return heard.values()


def kinds(messages):
    """The kinds of message that the specification knows, in the order of their first appearance."""
    found = dict.fromkeys(each.properties["CONTROL_TYPE"] for each in messages)
    return [kind for kind in found if kind not in ("HEARTBEAT", "CLOCK_SYNCH", "END_ROLE")]


def test_the_dummy_run_has_the_specified_messages_on_the_specified_keys(broker):
    keys = ["iop.control", "iop.control.one", "iop.control.two", "iop.reply.#"]
    broadcasts, to_sender, to_receiver, replies = overheard(broker, keys, "--test", "TC1_DummyRun")

    assert kinds(broadcasts) == ["INVITE", "TERMINATE"]
    assert all(each.reply_to for each in broadcasts)
    assert list(dict.fromkeys(each.properties.get("TEST_NAME") for each in broadcasts)) == [None, "TC1_DummyRun"]
    assert kinds(replies) == ["ENLIST", "ACCEPT_ROLE", "REPORT"]
    enlistments = [each.properties for each in replies if each.properties["CONTROL_TYPE"] == "ENLIST"]
    assert {(each["CLIENT_NAME"], each["CLIENT_PRIVATE_CONTROL_KEY"]) for each in enlistments} == {
        ("one", "iop.control.one"),
        ("two", "iop.control.two"),
    }
    for messages, role, request in ((to_sender, "SENDER", "START"), (to_receiver, "RECEIVER", "STATUS_REQUEST")):
        order = [kind for kind in kinds(messages) if kind != "INVITE"]
        assert order[0] == "ASSIGN_ROLE"
        assert request in order
        assert {each.properties["ROLE"] for each in messages if "ROLE" in each.properties} == {role}


def test_each_case_instance_has_a_fresh_key_and_its_messages_name_it_and_their_sender(broker):
    cases = ["TC2*", "TC3*", "TC4*_0K", "TC5*_0K"]
    [messages] = overheard(broker, ["#"], "--receiver", "one", *(f"--test={case}" for case in cases))

    assignments = [each.properties for each in messages if each.properties.get("ROLE") == "SENDER"]
    for header in ("P2P_QUEUE_AND_KEY_NAME", "PUBSUB_KEY"):
        assert len({each[header] for each in assignments if header in each}) == 4
    published = [each for each in messages if "CONTROL_TYPE" not in each.properties]
    assert len(published) == 4 * 10
    assert {each.properties["CLIENT_NAME"] for each in published} == {"one"}
    assert len({each.correlation_id for each in published} - {None}) == 4


def has_tcp_connection(pid):
    with suppress(OSError):
        sockets = {f"socket:[{line.split()[9]}]" for line in Path("/proc/net/tcp").read_text().splitlines()[1:]}
        return any(os.readlink(each) in sockets for each in Path(f"/proc/{pid}/fd").iterdir())
    return False


def test_a_role_has_its_own_connection_and_its_loss_is_reported(broker, results):
    client = broker.dds_client("cyclone")
    coordinator = Background(*qpid(broker, "--expect", 1, "--test", "TC2*", "P2P_NUM_MESSAGES=20000"))
    role = wait_until(
        lambda: next(filter(has_tcp_connection, descendants("iop-driver-amqp")), None), "a role to connect"
    )
    assert has_tcp_connection(client.process.pid)
    os.kill(role, signal.SIGKILL)
    coordinator.finishes(1)

    [found] = junit.read(results)
    assert found.outcome == "error"
    assert "SIGKILL" in found.reason
    client.finishes(0)
    assert "lost the broker" not in client.output
