"""A run leaves the user's files alone, and its own reports whole, whatever happens to it."""

import csv
import fcntl
import json
import os
import signal
import subprocess
from pathlib import Path

import pytest

import junit
from programs import INTEROP, Background, descendants, program, run, wait_until

ONE_CASE = ["--test", "Test_Reliability_0", "--sender", "cyclone", "--receiver", "cyclone"]
LONG_CASE = ["--as-written", "--test", "Test_Deadline_3", "--sender", "cyclone", "--receiver", "cyclone"]


def record_lines(results):
    return [json.loads(line) for line in (results / "run.jsonl").read_text().splitlines()]


def has_results(results):
    record = results / "run.jsonl"
    return record.exists() and b'"type":"result"' in record.read_bytes()


def wait_for_a_role(results, temporary):
    """Between two cases a client has no driver, and so no folder."""
    log = results / "logs" / "cyclone.log"
    wait_until(lambda: log.exists() and "Test_Deadline_3" in log.read_text(), "the case to begin")
    wait_until(lambda: len(list(temporary.glob("iop-driver*"))) >= 2, "both drivers' folders")


def test_the_users_files_outlast_eight_runs_and_compare_means_the_last_run(local_shapes, results):
    results.mkdir()
    (results / "junit.xml").write_text("mine")
    (results / "run.jsonl").write_text("mine")
    assert "junit.iop.xml" in run(*local_shapes, *ONE_CASE).stdout
    assert "no earlier run" in run(program("iop"), "compare", results, expect=2).stderr
    (results / "logs" / "notes.log").write_text("mine")
    for _ in range(6):
        run(*local_shapes, *ONE_CASE)
    run(*local_shapes, *ONE_CASE, "--test", "Test_Reliability_1")
    assert {(results / name).read_text() for name in ("junit.xml", "run.jsonl", "logs/notes.log")} == {"mine"}
    changes = run(program("iop"), "compare", results).stdout
    assert "Cases added (1)" in changes
    assert run(program("iop"), "compare", results / "previous" / "last", results).stdout == changes


@pytest.mark.parametrize("ending", ["--max-time", "SIGTERM"])
def test_a_stalled_standard_output_does_not_hold_up(ending, local_shapes, results):
    unread, output = os.pipe()
    os.write(output, bytes(fcntl.fcntl(output, fcntl.F_SETPIPE_SZ, 4096)))
    limit = ["--max-time", "1"] if ending == "--max-time" else []
    with subprocess.Popen([*map(str, local_shapes), "--as-written", *limit], stdout=output) as coordinator:
        try:
            if not limit:
                wait_until(lambda: has_results(results), "a result")
                coordinator.terminate()
            assert coordinator.wait(20) == 1
        finally:
            coordinator.kill()
            os.close(unread)
            os.close(output)
    assert len(junit.outcomes(results)) == 188


def test_signals_up_to_the_very_end_leave_every_report(local_shapes, results):
    coordinator = Background(*local_shapes, "--suite", "matrix")
    wait_until(lambda: has_results(results), "a result")
    wait_until(lambda: coordinator.process.terminate() or not coordinator.running, "the end", timeout=60)
    junit.validate(results)
    assert (results / "report.html").read_text().rstrip().endswith("</html>")


@pytest.mark.lab
def test_a_full_disk_leaves_a_junit_file_that_says_so(local_shapes, results):
    script = (
        'mkdir small && mount -t tmpfs -o size=200k none small && "$@" -o small; s=$?; cp -r small results; exit $s'
    )
    ended = run("unshare", "--mount", "sh", "-c", script, "sh", *local_shapes, expect=1)
    assert "No space left on device" in ended.stdout + ended.stderr
    junit.validate(results)
    assert any("No space left on device" in each.reason for each in junit.read(results) if each.outcome == "error")


def test_closed_standard_descriptors_do_not_corrupt_the_record(local_shapes, results):
    run("sh", "-c", 'exec "$@" <&- >&- 2>&-', "sh", *local_shapes, *ONE_CASE)
    assert record_lines(results)[-1]["type"] == "end"
    run(program("iop"), "report", results)


def test_driver_folders_go_when_the_coordinator_is_killed(local_shapes, results, temporary):
    coordinator = Background(*local_shapes, *LONG_CASE)
    wait_for_a_role(results, temporary)
    coordinator.process.kill()
    wait_until(lambda: not descendants(), "the local lab to end")
    assert not list(temporary.iterdir())


def test_the_folders_of_a_killed_client_go_with_the_next(broker, results, temporary):
    client = broker.dds_client("cyclone")
    Background(*broker.testall(*LONG_CASE, "--expect", 1))
    wait_for_a_role(results, temporary)
    client.process.kill()
    client.finishes(-signal.SIGKILL)
    wait_until(lambda: not descendants("iop-driver"), "its drivers to end")
    assert list(temporary.iterdir())
    Path(temporary, "iop-driver-mine").mkdir()
    broker.dds_client("cyclone", name="next")
    assert [each.name for each in temporary.iterdir()] == ["iop-driver-mine"]


def test_repeat_keeps_every_benchmark_row(broker, results):
    broker.dds_client("cyclone")
    bench = ["--suite", "bench", "--test", "Throughput", "--repeat", 3, "duration=1", "warm_up=0"]
    run(INTEROP / "testall", *broker.options, "--expect", 1, *bench)
    rows = list(csv.DictReader((results / "bench.csv").read_text().splitlines()))
    assert len({tuple(row.values()) for row in rows}) == 3
