"""`iop explore` on the real libraries, and on a small DDS of our own into which one defect at a time is injected."""

import re
import signal
from xml.etree import ElementTree

import pytest

import junit
from programs import BIN, ROOT, Background, need, program, run, wait_until

TOY = BIN.parent / "tests" / "toy_dds"
# Each with what the shrunk case cannot do without.
DEFECTS = {
    "ignores_liveliness": "<incompatible policy=.liveliness",
    "keeps_one_too_many": "<stall",
    "replays_to_volatile": "<create",
    "replays_in_reverse": "<create",
    "owner_never_yields": "exclusive",
    "disposes_last_written": "<dispose",
    "deserts_too_early": "writer2",
    "stays_disposed": "<dispose|<unregister",
    "shortens_keys": "123456789",
    "crashes_on_second_dispose": "<dispose",
}


@pytest.fixture
def toy_lab(broker, temporary, monkeypatch):
    """Starts a client with that defect, and returns the command for a search of it."""
    need(TOY.exists(), f"{TOY} to be built")

    def start(defect):
        monkeypatch.setenv("TOY_DEFECT", defect)
        monkeypatch.setenv("TOY_FOLDER", str(temporary))
        broker.client("toy", "--driver-command", TOY)
        return [program("iop"), "explore", *broker.options, "--expect", 1, "--seed", 1]

    return start


@pytest.fixture
def explore(local_shapes):
    return [program("iop"), "explore", "--local", "--seed", 1]


def found_in(folder):
    return list(ElementTree.parse(folder / "found.xml").iter("case"))


def steps_in(case):
    return len(case.findall("steps/*"))


def judged_in(output):
    return int(re.search(r"^Seed \d+.*?: (\d+) cases judged", output, re.MULTILINE)[1])


def search_until_found(command, results, timeout=150):
    """Interrupts the search at its first finding."""
    search = Background(*command, "--for", "10m")
    wait_until(lambda: (results / "found.xml").exists() or not search.running, "a finding", timeout)
    search.process.send_signal(signal.SIGINT)
    search.finishes(expect=1)
    return search.output


@pytest.mark.parametrize("cases", [600, pytest.param(10_100, marks=pytest.mark.full)])
def test_a_faultless_library_gives_no_finding(toy_lab, results, cases):
    ended = run(*toy_lab("none"), "--cases", cases, timeout=500)
    assert judged_in(ended.stdout) >= cases * 0.991
    assert " 0 new findings" in ended.stdout
    assert not (results / "found.xml").exists()
    junit.validate(results)
    # The record has the examples, and not every case.
    assert [each.outcome for each in junit.read(results)] == ["pass"] * 3
    run(program("iop"), "check", results / "examples.xml")


@pytest.mark.parametrize(
    "defect",
    [pytest.param(each, marks=[] if each.startswith(("stays", "crashes")) else pytest.mark.full) for each in DEFECTS],
)
def test_an_injected_defect_is_found_and_shrunk(toy_lab, results, defect):
    search_until_found(toy_lab(defect), results)
    first = found_in(results)[0]
    text = ElementTree.tostring(first, encoding="unicode")
    # A crash needs no expectation, so its smallest case has no wait and may end before the fatal change arrives.
    failures = "[2-5]" if defect.startswith("crashes") else "5"
    assert re.search(f"in {failures} of 5 plays:", first.get("title"))
    assert re.search(DEFECTS[defect], text), text
    assert steps_in(first) <= 8, text
    junit.validate(results)


def test_what_it_finds_replays_and_can_be_reproduced(explore, results, tmp_path):
    pair = ["--sender", "fastdds", "--receiver", "fastdds"]
    output = search_until_found([*explore, "--rediscover", *pair], results)
    assert "Seed 1, interrupted:" in output
    name = found_in(results)[0].get("name")
    first = {each.case: each for each in junit.read(results)}[name]
    assert first.outcome == "fail"

    again = tmp_path / "again"
    run(
        program("iop"), "run", "--local", "--suite", results / "found.xml", "--test", name, *pair, "-o", again, expect=1
    )
    assert [each.findings for each in junit.read(again)] == [first.findings]
    run(program("iop"), "reproduce", results, "--test", name, "-o", tmp_path / "report")
    assert name in (tmp_path / "report" / "README.md").read_text()
    run(program("iop"), "report", results, expect=1)


def test_it_searches_around_the_users_types(explore, results):
    types = ROOT / "examples" / "types" / "fleet.idl"
    pair = ["--sender", "cyclone", "--receiver", "cyclone"]
    ended = run(*explore, *pair, "--types", types, "--cases", 40, timeout=200, expect=None)
    assert judged_in(ended.stdout) >= 20
    examples = ElementTree.parse(results / "examples.xml")
    assert str(types) in [each.get("file") for each in examples.iter("types")]
    run(program("iop"), "check", results / "examples.xml")


def test_it_ends_with_an_error_when_no_client_can_play(broker, results):
    broker.client("amqp-only", "--driver-command", program("iop-driver-amqp"))
    ended = run(program("iop"), "explore", *broker.options, "--expect", 1, "--for", "5m", expect=1, timeout=100)
    assert "the search has" in ended.stdout
    assert {each.outcome for each in junit.read(results)} == {"error"}


def test_known_issues_are_counted_and_not_delivered(explore, results):
    search = Background(*explore, "--sender", "fastdds", "--receiver", "fastdds", "--for", "10m")
    wait_until(lambda: re.search(r" and [1-9]\d* known issue", search.output), "a known issue", 120)
    search.process.send_signal(signal.SIGTERM)
    search.process.wait(60)
    known = re.search(r"^Known issues: (.*)\.$", search.output, re.MULTILINE)[1].split(", ")
    assert not [each for each in junit.read(results) if each.case.startswith(tuple(known))]


@pytest.mark.parametrize("words", [["--for", "soon"], ["--seed", "-1"], ["--types", "absent.idl"], ["depth=3"]])
def test_bad_arguments_are_refused_before_anything_is_written(results, words):
    assert run(program("iop"), "explore", "--local", *words, expect=2).stderr
    assert not results.exists()


@pytest.mark.full
def test_it_rediscovers_known_defects(explore, results):
    ended = run(*explore, "--rediscover", "--for", "3m", expect=1, timeout=400)
    issues = re.search(r"^Known issues: (.*)\.$", ended.stdout, re.MULTILINE)[1].split(", ")
    short = {case.get("name").rpartition("_")[0] for case in found_in(results) if steps_in(case) <= 8}
    assert len(short.intersection(issues)) >= 12
