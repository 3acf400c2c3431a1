"""iop-driver-shapemain, with a stand-in for a vendor's program. That multicasts, so it runs only in namespaces."""

import json
import shlex
from collections import Counter

import pytest

import junit
from namespaces import Lab
from programs import BIN, need, program, run

STAND_IN = BIN.parent / "tests" / "shape_stand_in"
ONE_CASE = ["--suite", "shapes", "--test", "Test_Domain_0"]
PERSISTENT = {f"Test_Durability_{number}" for number in (3, 7, 11, 12, 13, 14, 15)}


def wrapping(*command):
    return ["--driver-command", shlex.join(map(str, [program("iop-driver-shapemain"), *command]))]


def script(folder, body, name="acme_dds-4.2.0_shape_main_linux"):
    """A program that has the help of a shape_main, and no DDS."""
    path = folder / name
    path.write_text(f'#!/bin/sh\n[ "$1" = -h ] && exec echo "-f deadline (ms) --write-period"\n{body}\n')
    path.chmod(0o755)
    return path


@pytest.fixture
def lab():
    need(STAND_IN.exists(), f"{STAND_IN} to be built")
    return Lab().forward_to_built_in_broker()


def run_with_multicast(lab, *arguments, **options):
    return run(*lab.testall("--discovery", "multicast", *arguments), timeout=300, **options)


@pytest.mark.lab
def test_a_wrapped_program_plays_shapes_with_a_native_driver_on_another_host(lab, results):
    lab.client(lab.left, "shapemain", *wrapping(STAND_IN), name="wrapped")
    lab.client(lab.right, "cyclone")
    output = run_with_multicast(lab, "--suite", "shapes", "--expect", 2).stdout

    found = junit.read(results)
    assert Counter((each.pair, each.outcome) for each in found) == {
        ("cyclone--cyclone", "pass"): 47,
        ("cyclone--wrapped", "pass"): 43,
        ("cyclone--wrapped", "unsupported"): 4,
        ("wrapped--cyclone", "pass"): 43,
        ("wrapped--cyclone", "unsupported"): 4,
        ("wrapped--wrapped", "pass"): 40,
        ("wrapped--wrapped", "unsupported"): 7,
    }
    declined = [each for each in found if each.outcome == "unsupported"]
    assert {each.case for each in declined} == PERSISTENT
    assert all("Persistent durability: not supported" in each.reason for each in declined)
    assert "not ours" not in output


@pytest.mark.lab
def test_programs_with_either_deadline_unit_and_either_type_meet(lab, results):
    lab.client(lab.left, "shapemain", *wrapping(STAND_IN), name="new")
    lab.client(lab.right, "shapemain", *wrapping(STAND_IN, "--2024"), name="old")
    cases = ["--test", "Test_Deadline_*", "--test", "Test_DataRepresentation_3"]
    run_with_multicast(lab, "--suite", "shapes", *cases, "--expect", 2)
    assert list(junit.outcomes(results).values()) == ["pass"] * 20


@pytest.mark.lab
def test_a_program_that_prints_no_match_for_its_reader_passes_by_its_samples(lab, results, tmp_path):
    silent = f'stdbuf -oL {STAND_IN} "$@" | grep --line-buffered -v on_subscription_matched'
    lab.client(lab.left, "shapemain", *wrapping(script(tmp_path, silent)), name="wrapped")
    run_with_multicast(lab, *ONE_CASE, "--test", "Test_Ownership_5", "--expect", 1)
    assert [each.outcome for each in junit.read(results)] == ["pass", "unsupported"]


@pytest.mark.lab
def test_the_other_suites_are_declined_and_not_failed(lab, results):
    lab.client(lab.left, "shapemain", *wrapping(STAND_IN), name="wrapped")
    suites = ["qos", "delivery", "types", "bench"]
    run_with_multicast(lab, *(f"--suite={each}" for each in suites), "--expect", 1, expect=1)
    found = {(each.suite, each.outcome) for each in junit.read(results) if each.suite != "run"}
    assert found == {(each, "unsupported") for each in suites}


@pytest.mark.lab
def test_silence_does_not_pass_without_a_witness_circuit(lab, results, tmp_path):
    deaf = f'case "$*" in *iop_control*) exec {STAND_IN} "$@" -p $$ ;; esac; exec {STAND_IN} "$@"'
    lab.client(lab.left, "shapemain", *wrapping(script(tmp_path, deaf)), name="wrapped")
    run_with_multicast(lab, "--suite", "shapes", "--test", "Test_Topic_1", "--expect", 1, "timeout=12", expect=1)
    [found] = junit.read(results)
    assert found.outcome == "error"
    assert "witness circuit did not deliver" in found.reason


@pytest.mark.lab
@pytest.mark.parametrize(
    ("misdeed", "outcome", "reason"),
    [
        ("echo Create reader for topic: T; kill -SEGV $$", "fail", "SIGSEGV"),
        ("echo Create reader for topic: T; echo failed to create datareader", "fail", "refused to create reader"),
        ("echo no such flag >&2; exit 2", "error", "no such flag"),
    ],
)
def test_a_program_that_gives_up_costs_its_case(lab, results, tmp_path, misdeed, outcome, reason):
    body = f'case "$*" in -S*Circle*) {misdeed}; exit 1 ;; esac; exec {STAND_IN} "$@"'
    lab.client(lab.left, "shapemain", *wrapping(script(tmp_path, body)), name="wrapped")
    run_with_multicast(lab, *ONE_CASE, "--test", "Test_Topic_0", "--expect", 1, expect=1)
    found = {each.case: each for each in junit.read(results)}
    assert found["Test_Domain_0"].outcome == "pass"
    assert found["Test_Topic_0"].outcome == outcome
    assert reason in found["Test_Topic_0"].reason


@pytest.mark.parametrize("discovery", ["unicast", "multicast"])
def test_the_program_is_not_run_without_multicast_or_on_loopback(broker, results, tmp_path, discovery):
    broker.client("wrapped", *wrapping(script(tmp_path, f"touch {tmp_path}/ran")))
    run(*broker.testall("--test", "Test_Domain_0", "--expect", 1, "--discovery", discovery), expect=1)
    [found] = [each for each in junit.read(results) if each.suite == "shapes"]
    assert found.outcome == "unsupported"
    assert "--discovery multicast" in found.reason
    assert not (tmp_path / "ran").exists()


def test_the_library_is_named_by_the_file_or_by_an_option(tmp_path):
    driver, wrapped = program("iop-driver-shapemain"), script(tmp_path, "")
    for option, expected in (([], ("acme_dds", "4.2.0")), (["--library", "Other", "1"], ("other", "1"))):
        hello = json.loads(run(driver, *option, wrapped).stdout)
        assert (hello["implementation"], hello["version"]) == expected
    assert "not a shape_main" in run(driver, "true", expect=2).stderr
    assert "cannot start absent" in run(driver, "absent", expect=1).stderr
