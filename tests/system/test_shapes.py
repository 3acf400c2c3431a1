"""The whole `shapes` suite on the real libraries."""

import json
import os
import re
import signal
import time
from glob import glob
from types import SimpleNamespace

import pytest

import golden
import junit
from programs import Background, descendants, program, run, wait_until


@pytest.fixture(scope="module")
def whole(local_shapes, tmp_path_factory):
    """One run of every case, which the tests below share."""
    folder, temporary = tmp_path_factory.mktemp("whole"), tmp_path_factory.mktemp("temporary")
    process = Background(*local_shapes, cwd=folder, env={**os.environ, "TMPDIR": str(temporary)})
    status = process.process.wait(300)
    return SimpleNamespace(
        status=status,
        output=process.output,
        results=folder / "results",
        processes_left=descendants(),
        files_left=[*temporary.iterdir(), *(each for each in folder.iterdir() if each.name != "results")],
    )


def test_exits_0_with_188_results(whole):
    assert whole.status == 0, whole.output
    assert len(junit.read(whole.results)) == len(junit.outcomes(whole.results)) == 188


def test_outcomes_are_golden_and_each_skip_has_its_reason(whole):
    golden.check(whole.results, 4, ["shapes"])
    assert [each for each in junit.read(whole.results) if each.outcome != "pass" and not each.reason] == []


def test_leaves_no_process_or_temporary_file(whole):
    assert whole.processes_left == {}
    assert whole.files_left == []


def test_junit_validates(whole):
    junit.validate(whole.results)


def test_writes_the_record_and_a_log_for_each_client(whole):
    records = [json.loads(line) for line in (whole.results / "run.jsonl").read_text().splitlines()]
    assert len(records) >= 188
    for client in ("fastdds", "cyclone"):
        assert any(log.stat().st_size for log in (whole.results / "logs").glob(f"*{client}*"))


def test_prints_one_plain_line_for_each_result(whole):
    passes = re.findall(r"^PASS shapes (\w+) (\w+) -> (\w+) \d+\.\d{3}s$", whole.output, re.MULTILINE)
    expected = [key for key, outcome in junit.outcomes(whole.results).items() if outcome == "pass"]
    assert sorted((f"{sender}--{receiver}", case) for case, sender, receiver in passes) == sorted(expected)
    assert "\x1b" not in whole.output


def test_list_names_every_case(whole):
    listed = set(re.findall(r"Test_\w+", run(program("iop"), "list", "--suite", "shapes").stdout))
    assert listed == {each.case for each in junit.read(whole.results)}


def test_short_cases_give_the_same_outcomes_as_written(whole, local_shapes, results):
    short = ["Test_Domain_0", "Test_Reliability_1", "Test_Topic_0", "Test_DataRepresentation_3"]
    run(*local_shapes, "--as-written", *(f"--test={case}" for case in short), timeout=300)
    assert junit.outcomes(results) == {
        key: each for key, each in junit.outcomes(whole.results).items() if key[1] in short
    }


@pytest.mark.full
def test_all_cases_give_the_same_outcomes_as_written(whole, local_shapes, results):
    run(*local_shapes, "--as-written", timeout=3600)
    assert junit.outcomes(results) == junit.outcomes(whole.results)


def test_a_driver_killed_in_mid_case_fails_that_case_alone(local_shapes, results, temporary):
    # The drivers of this case wait 2 s for a deadline; the path check before it is over far sooner.
    coordinator = Background(*local_shapes, "--test", "Test_Deadline_3")
    first_seen = {}

    def has_participant(pid):
        """A driver that waits to be reused has none, and so few threads."""
        return len(glob(f"/proc/{pid}/task/*")) > 4

    def driver_in_mid_case():
        now = time.monotonic()
        busy = filter(has_participant, descendants("iop-driver"))
        return next((pid for pid in busy if now - first_seen.setdefault(pid, now) > 1.0), None)

    os.kill(wait_until(driver_in_mid_case, "a driver in mid-case"), signal.SIGSEGV)
    coordinator.finishes(1)

    found = junit.read(results)
    assert sorted(each.outcome for each in found) == ["fail", "pass", "pass", "pass"]
    assert all("SIGSEGV" in each.reason for each in found if each.outcome == "fail")
    assert "SIGSEGV" in coordinator.output
    assert not descendants()
    assert not list(temporary.iterdir())
    junit.validate(results)
