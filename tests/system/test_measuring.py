"""The suites `bench` and `load`. These tests look at what is reported, and never at how fast it was."""

import array
import csv
import re
import signal
import struct
import sys
import time

import pytest

import junit
from namespaces import Namespace
from programs import INTEROP, ROOT, Background, program, run, wait_until

SIZES = {"ou": 12, "a32": 32, "a128": 128, "a1024": 1024, "a16k": 16 << 10, "a48k": 48 << 10, "a64k": 64 << 10}
SIZES |= {f"a{size}M": size << 20 for size in (1, 2, 4, 8)}
BRIEFLY = ("duration=0.2", "warm_up=0")
RELIABLE = ("--test", "Throughput", "--test", "Latency")
ONE_PAIR = ("--sender", "cyclone", "--receiver", "fastdds")


@pytest.fixture
def bench(local_shapes):
    return [INTEROP / "testall", "--local", "--suite", "bench"]


@pytest.fixture
def load(local_shapes):
    return [INTEROP / "testall", "--local", "--suite", "load"]


def rows(results):
    with (results / "bench.csv").open() as table:
        return list(csv.DictReader(table))


def test_both_cases_give_figures_on_every_pair(bench, results):
    output = run(*bench, *RELIABLE, "duration=0.4", "warm_up=0.1", "REPORT_INTV=0.2", "NTOPICS=2").stdout
    found = rows(results)
    assert [(each["case"], f"{each['sender']}--{each['receiver']}") for each in found] == [
        (case, pair) for case in ("Throughput", "Latency") for pair in junit.PAIRS
    ]
    for each in found:
        assert (each["datatype"], each["lost"]) == ("a1024", "0")
        assert float(each["gbit_per_s"]) == pytest.approx(float(each["samples_per_s"]) * 8192e-9, rel=0.01)
        assert float(each["p50_us"]) <= float(each["p90_us"]) <= float(each["p99_us"]) > 0
        for end in ("sender", "receiver"):
            assert float(each[f"{end}_cpu_us"]) > 0
            assert float(each[f"{end}_peak_mb"]) > 1
        has_two_clocks = each["case"] == "Throughput" and each["sender"] != each["receiver"]
        assert (float(each["clock_error_us"]) > 0) == has_two_clocks
    assert re.search(
        r"^Throughput cyclone -> fastdds .* kS/s .* Gb/s 0 lost 0 jumps back, p90 .*clock error", output, re.M
    )
    junit.validate(results)


@pytest.mark.parametrize(
    ("types", "count", "duration"), [("ou,a64k", 2, 0.2), pytest.param("all", 11, 2, marks=pytest.mark.full)]
)
def test_a_list_of_types_gives_a_result_for_each(types, count, duration, bench, results):
    run(*bench, *RELIABLE, f"DATATYPE={types}", f"duration={duration}", "warm_up=0", timeout=900)
    assert [each.outcome for each in junit.read(results)] == ["pass"] * 8 * count
    assert all(SIZES[each["datatype"]] == int(each["sample_bytes"]) for each in rows(results))


@pytest.mark.parametrize(
    ("option", "able"),
    [
        ("BATCHING=on", ["cyclone--cyclone", "cyclone--fastdds"]),
        ("LOANS=on", ["fastdds--cyclone", "fastdds--fastdds"]),
        ("SHM=on", ["fastdds--fastdds"]),
        ("QUICK_ACKS=on", ["cyclone--fastdds", "fastdds--fastdds"]),
        ("KEEP_ALL=off", junit.PAIRS),
    ],
)
def test_an_option_runs_or_is_unsupported(option, able, bench, results):
    run(*bench, "--test", "Throughput", option, *BRIEFLY)
    assert {each.pair: each.outcome for each in junit.read(results)} == {
        pair: "pass" if pair in able else "unsupported" for pair in junit.PAIRS
    }


def test_rounds_are_interleaved_and_every_report_has_their_medians(bench, results):
    cases = ["--test", "BestEffort", "--test", "Discovery_10"]
    output = run(*bench, *cases, "--sender", "cyclone", "rounds=3", "duration=0.3", "warm_up=0").stdout
    played = re.findall(r"^PASS bench (\S+ \w+ -> \w+)", output, re.MULTILINE)
    assert [len(set(played[start : start + 4])) for start in range(0, len(played), 4)] == [4, 4, 4]
    assert [each.outcome for each in junit.read(results)] == ["pass"] * 4
    found = rows(results)
    assert [each["case"] for each in found] == ["BestEffort"] * 2 + ["Discovery_10"] * 2
    assert all(0 <= float(each["lost_percent"]) < 100 for each in found[:2])
    assert all(float(each["discovery_ms"]) > 0 for each in found[2:])
    spread = r"[\d.k]+ \([\d.k]+ to [\d.k]+\)"
    summary = (results / "summary.md").read_text()
    for text in (output, summary.replace("\\", "")):
        assert re.search(rf"discovery in ms, ratio[ |]+1[ |]+{spread}", text)
    assert re.search(rf"rounds: samples/s {spread}", (results / "junit.xml").read_text())
    run(program("iop"), "report", results)
    assert (results / "summary.md").read_text() == summary


def test_best_effort_counts_what_a_link_loses(bench, results):
    run(*bench, *ONE_PAIR, "--test", "BestEffort", "--network", "loss=30%", "SLEEP_MS=1", "duration=1", "warm_up=0")
    assert 20 < float(rows(results)[0]["lost_percent"]) < 60


def test_a_users_types_are_measured_with_their_values(bench, results):
    values = 'VALUES={"path": [{"*": [50, {"x": 1, "y": 2, "heading": 3}]}]}'
    types = ["--types", ROOT / "examples/types/fleet.idl", "--exclude", "Discovery"]
    run(*bench, *types, *BRIEFLY, values, timeout=200)
    found = rows(results)
    assert len(found) == 3 * 4
    for each in found:
        assert (each["datatype"], each["outcome"], each["jumps_back"]) == ("fleet::RobotState", "pass", "0")
        assert int(each["sample_bytes"]) > 50 * 3 * 4
        assert 0 < float(each["p50_us"]) < 60e6


def test_a_threshold_turns_into_a_failure(bench, results):
    run(*bench, *RELIABLE, *ONE_PAIR, *BRIEFLY, "SLEEP_MS=10", "min_rate=1000", "max_p99=1", expect=1)
    for each in junit.read(results):
        assert each.outcome == "fail"
        assert "below min_rate=1000" in each.reason
        assert "above max_p99=1us" in each.reason


def test_sigterm_keeps_the_measurement_and_its_raw_file(bench, results):
    running = Background(*bench, *ONE_PAIR, "--test", "Throughput", "raw=on", "duration=600", "REPORT_INTV=0.2")
    wait_until(lambda: "kS/s" in running.output, "the first interval")
    running.process.send_signal(signal.SIGTERM)
    running.finishes(0)
    [row] = rows(results)
    pairs = array.array("d", (results / "raw" / "Throughput.cyclone--fastdds.bin").read_bytes())
    timestamps, latencies = pairs[0::2], sorted(pairs[1::2][: int(row["samples"])])
    assert len(timestamps) >= int(row["samples"]) > 0
    assert timestamps[0] == 0
    assert list(timestamps) == sorted(timestamps)
    assert latencies[len(latencies) // 2] * 1e6 == pytest.approx(float(row["p50_us"]), rel=0.1)


def test_no_case_runs_beside_a_measurement(bench, results):
    run(*bench, *ONE_PAIR, *BRIEFLY, "--suite", "shapes", "--test", "Throughput", "--test", "Test_Deadline_3")
    log = (results / "logs" / "cyclone.client.log").read_text()
    assert log.index("of Test_Deadline_3") < log.index("of Throughput")
    assert [each.case for each in junit.read(results)] == ["Throughput", "Test_Deadline_3"]
    assert re.findall(r'"name":"(\w+)","observed', (results / "run.jsonl").read_text()) == [
        "Test_Deadline_3",
        "Throughput",
    ]


@pytest.mark.parametrize("transport", ["dds", "amqp"])
def test_a_load_counts_each_batch_at_every_reader(transport, load, results):
    topology = ["num_circuits=2", "num_publishers=2", "num_consumers=3", "num_destinations=2", "return_route=on"]
    lab = ["max_publishing_node=2", "single_role=false", "max_pending_data=20K"]
    output = run(*load, *topology, *lab, f"transport={transport}", "num_messages=30", "duration=0").stdout
    [row] = rows(results)
    assert (row["samples"], row["lost"]) == (str(2 * 3 * 2 * 30), "0")
    assert "3 on cyclone, 3 on fastdds" in output
    assert 0 < float(row["p50_us"]) <= float(row["p99_us"]) < 60e6


@pytest.mark.parametrize("rate", ["outgoing_rate", "inbound_rate"])
def test_a_rate_slows_a_load_down(rate, load, results):
    run(*load, f"{rate}=100", "num_messages=31", "duration=0")
    assert float(rows(results)[0]["seconds"]) >= 0.3


def test_a_load_with_no_client_left_to_receive_is_an_error(load, results):
    run(*load, "num_circuits=2", "max_publishing_node=2", expect=1)
    [found] = junit.read(results)
    assert found.outcome == "error"
    assert "no client is left to receive" in found.reason


@pytest.mark.parametrize("messages", [100, pytest.param(10_000, marks=pytest.mark.full)])
def test_the_example_of_the_specification_runs_on_ten_clients(messages, broker, results):
    for number in range(10):
        broker.dds_client(("cyclone", "fastdds")[number % 2], name=f"node{number}")
    example = ["num_circuits=2", "max_publishing_node=2", "num_destinations=25", "num_consumers=125"]
    command = [INTEROP / "testall", *broker.options, "--suite", "load", "--expect", 10, *example]
    output = run(*command, f"num_messages={messages}", "duration=1", timeout=900).stdout
    [row] = rows(results)
    assert (row["lost"], row["sample_bytes"]) == ("0", "500")
    assert int(row["samples"]) % (250 * messages) == 0
    assert re.findall(r"(\d+) on node", output) == ["1", "1", "32", "32"] + ["31"] * 6


# Prints the start of each serialised sample of an application's writer, and the size that its submessage gives it.
SNIFFER = """
import socket
wire = socket.socket(socket.AF_PACKET, socket.SOCK_DGRAM, socket.htons(0x0800))
wire.setsockopt(socket.SOL_SOCKET, 33, 64 << 20)
print("ready sniffer=up", flush=True)
while True:
    message, at = wire.recv(1 << 17)[28:], 20
    while message[:4] == b"RTPS" and at + 28 <= len(message):
        number = lambda start, size: int.from_bytes(message[at + start : at + start + size], "little")
        length = number(2, 2) or len(message) - at - 4
        payload = at + 8 + number(6, 2)
        is_first_fragment = message[at] == 0x16 and number(24, 4) == 1
        if (message[at] == 0x15 or is_first_fragment) and message[at + 15] < 0xC0 and message[at + 1] & 2 == 0:
            size = number(32, 4) if is_first_fragment else at + 4 + length - payload
            print(message[6:8].hex(), size, message[payload : payload + 16].hex(), flush=True)
        at += 4 + length
"""


@pytest.mark.lab
def test_each_type_has_the_bytes_of_the_document(bench):
    host = Namespace()
    sniffer = Background(*host.prefix, sys.executable, "-c", SNIFFER)
    sniffer.ready()
    began = time.time_ns()
    host.run(
        *bench,
        "--test",
        "Throughput",
        "--receiver",
        "cyclone",
        "DATATYPE=all",
        "SLEEP_MS=250",
        "duration=0.6",
        "warm_up=0",
        timeout=200,
    )
    seen = set()
    for vendor, size, start in (line.split() for line in sniffer.output.splitlines()[1:]):
        if b"BLUE" in bytes.fromhex(start):
            continue  # The path check.
        encoding, stamp, number = struct.unpack("<2s2xQI", bytes.fromhex(start))
        assert encoding == b"\x00\x01"
        assert began < stamp < time.time_ns()
        if number == 2:
            seen.add((vendor, int(size) - 4))
    assert seen == {(vendor, size) for vendor in ("010f", "0110") for size in SIZES.values()}
