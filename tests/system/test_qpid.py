"""The suite `qpid`, between our clients and with outside ones."""

import json
import os
import sys
from collections import Counter
from pathlib import Path

import pytest

import junit
from control_peer import ControlPeer, proton
from programs import INTEROP, ROOT, Background, need, run

SIZES = ["0K", "63K", "64K", "65K", "127K", "128K", "129K", "255K", "256K", "257K"]
CASES = [
    "TC1_DummyRun",
    "TC2_BasicP2P",
    "TC3_BasicPubSub",
    *(f"{case}_{size}" for case in ("TC4_P2PMessageSize", "TC5_PubSubMessageSize") for size in SIZES),
]


def outside(broker, name, habit=None):
    need(proton, "python3-qpid-proton")
    script = Path(__file__).with_name("odd_outside_client.py") if habit else ROOT / "examples" / "outside_client.py"
    client = Background(
        sys.executable, "-B", script, *broker.options, "--name", name, env={**os.environ, "HABIT": habit or ""}
    )
    client.ready()
    return client


def qpid(broker, clients, *arguments, expect=0):
    command = [INTEROP / "testall", *broker.options, "--suite", "qpid", "--expect", clients]
    return run(*command, *arguments, expect=expect, timeout=120)


def outcomes(results):
    return {(each.pair, each.case): each.outcome for each in junit.read(results)}


def samples(results, case):
    """The samples of the first result of a case."""
    records = map(json.loads, (results / "run.jsonl").read_text().splitlines())
    result = next(each for each in records if each["type"] == "result" and each["name"] == case)
    return [each for each in result["observed"]["observations"] if "event" not in each]


def test_every_case_passes_on_every_pair_with_the_specified_defaults_and_sizes(results):
    run(INTEROP / "testall", "--local", "--suite", "qpid", timeout=120)
    assert outcomes(results) == {(pair, case): "pass" for pair in junit.PAIRS for case in CASES}
    assert len(samples(results, "TC2_BasicP2P")) == 50
    assert Counter(each["entity"] for each in samples(results, "TC3_BasicPubSub")) == {
        f"reader{n}": 10 for n in range(1, 6)
    }
    for size in SIZES:
        for case in ("TC4_P2PMessageSize", "TC5_PubSubMessageSize"):
            assert {each.get("bytes", 0) for each in samples(results, f"{case}_{size}")} == {int(size[:-1]) * 1024}
    junit.validate(results)


def test_parameters_override_the_defaults_and_the_coordinator_overrides_a_client(broker, results):
    broker.client("one", "--driver", "cyclone", "P2P_NUM_MESSAGES=7", "PUBSUB_NUM_MESSAGES=9")
    qpid(broker, 1, "--test", "TC[23]*", "PUBSUB_NUM_MESSAGES=3", "PUBSUB_NUM_RECEIVERS=2")
    assert len(samples(results, "TC2_BasicP2P")) == 7
    assert len(samples(results, "TC3_BasicPubSub")) == 3 * 2


def test_our_reports_carry_a_32_bit_message_count(broker):
    listener = ControlPeer(broker.port, "iop.reply.#")
    broker.dds_client("cyclone")
    qpid(broker, 1, "--test", "TC3_BasicPubSub")
    last_counts = {}
    while message := listener.poll():
        if "MESSAGE_COUNT" in message.properties:
            last_counts[message.properties["ROLE_ID"].partition("/")[2]] = message.properties["MESSAGE_COUNT"]
    assert last_counts == {"sender": 10, "receiver": 50}
    assert {type(count) for count in last_counts.values()} == {proton.int32}


def test_the_example_client_plays_both_roles_beside_ours_but_not_with_itself(broker, results):
    broker.dds_client("cyclone")
    example = outside(broker, "python")
    qpid(broker, 2)
    pairs = ["cyclone--cyclone", "cyclone--python", "python--cyclone"]
    assert outcomes(results) == {(pair, case): "pass" for pair in pairs for case in CASES}
    example.finishes()


def test_outside_clients_need_no_correlation_id_and_hear_only_the_specification(broker, results):
    broker.dds_client("cyclone")
    first, second = outside(broker, "first", "literal"), outside(broker, "second", "literal")
    qpid(broker, 3, "--suite", "shapes", "--test", "TC[123]*", "--test", "TC4*_64K", "--test", "Test_Topic_0")

    found = junit.read(results)
    assert {each.outcome for each in found} == {"pass"}
    assert Counter(each.suite for each in found) == {"qpid": 4 * 7, "shapes": 1}
    for client in (first, second):
        heard = [line.split(maxsplit=3) for line in client.output.splitlines() if line.startswith("heard ")]
        assert {each[1] for each in heard} - {"TERMINATE"} == {"INVITE", "ASSIGN_ROLE", "START", "STATUS_REQUEST"}
        assert {each[2] for each in heard} == {"None", *CASES[:3], "TC4_P2PMessageSize"}
        sized_invite = next(each[3] for each in heard if each[1:3] == ["INVITE", "TC4_P2PMessageSize"])
        assert all(name in sized_invite for name in ("P2P_QUEUE_AND_KEY_NAME", "P2P_NUM_MESSAGES", "messageSize"))
        assert "took cyclone True" in client.output


def test_a_wrong_count_fails_in_either_role(broker, results):
    broker.dds_client("cyclone")
    outside(broker, "python", "miscounts")
    qpid(broker, 2, "--test", "TC2*", "timeout=6", expect=1)
    reasons = {each.pair: (each.outcome, each.reason) for each in junit.read(results)}
    assert reasons == {
        "cyclone--cyclone": ("pass", ""),
        "cyclone--python": ("fail", "receiver received 49 messages, not 50"),
        "python--cyclone": ("fail", "sender sent 49 messages, not 50"),
    }


@pytest.mark.parametrize(
    ("habit", "expected"),
    [("ignores-TC4", ["pass", "pass", "fail", "pass"]), ("dies", ["pass", "error", "error", "error"])],
)
def test_an_ignored_invite_is_a_failure_and_a_dead_outside_client_an_error(broker, results, habit, expected):
    broker.dds_client("cyclone")
    outside(broker, "python", habit)
    cases = ["TC2_BasicP2P", "TC3_BasicPubSub", "TC4_P2PMessageSize_0K", "TC5_PubSubMessageSize_0K"]
    qpid(broker, 2, *(f"--test={case}" for case in cases), "timeout=6", expect=1)
    found = outcomes(results)
    assert [found["cyclone--python", case] for case in cases] == expected
    assert [found["cyclone--cyclone", case] for case in cases] == ["pass"] * 4
