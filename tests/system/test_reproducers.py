"""iop reproduce: programs in the libraries' own APIs, which show a result with nothing of ours."""

import json
import os
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import pytest

import junit
from programs import KNOWN_ISSUE_FILES, ROOT, fastdds_major, program, run

OWN_TYPE = """
module fleet {
  enum Mode { IDLE, DRIVING };
  @final struct Pose { double x; float y[2]; };
  @final struct Robot { @key long id; string name; Mode mode; Pose pose; sequence<short> route; };
};
"""


def local_run(folder, *arguments):
    for name in ("iop-driver-fastdds", "iop-driver-cyclone"):
        program(name)
    run(program("iop"), "run", "--local", "--cures", 0, "-o", folder, *arguments, timeout=600)


def reproduce(results, case, pair, folder, **options):
    sender, receiver = pair.split("--")
    ends = ["--sender", sender, "--receiver", receiver]
    return run(program("iop"), "reproduce", results, "--test", case, *ends, "-o", folder, **options)


def play(folder, first_domain=77):
    environment = {"PATH": os.environ["PATH"], "FIRST_DOMAIN": str(first_domain)}
    return run(folder / "run.sh", env=environment, expect=None, timeout=600)


def test_the_dispose_defect_shows_with_nothing_of_ours(results, tmp_path):
    local_run(results, "--test", "Dispose_LongKey", "--sender", "cyclone", "--receiver", "fastdds")
    folder = tmp_path / "for the vendor"
    reproduce(results, "Dispose_LongKey", "cyclone--fastdds", folder)
    sources = ["receiver.idl", "receiver_main.cpp", "sender.idl", "sender_main.cpp", "steps.hpp"]
    expected = ["CMakeLists.txt", "README.md", "capture.pcap", "run.sh", *sources]
    assert sorted(each.name for each in folder.iterdir()) == sorted(expected)
    report = (folder / "README.md").read_text()
    for part in ("| Sender | cyclone 0.10", "| Rule | DDS", "## Expected", "reader.no-disposed", "frame "):
        assert part in report
    for name in ("sender_main.cpp", "receiver_main.cpp"):
        text = (folder / name).read_text()
        assert len(text.splitlines()) < 150
        assert "iop" not in text
    ended = play(folder)
    assert ended.returncode == 1, ended.stdout + ended.stderr
    assert "BROKEN reader.no-disposed" in ended.stdout


def test_what_it_cannot_do_is_refused_and_nothing_is_lost(results, tmp_path):
    local_run(results, "--test", "Filter_Like", "--test", "Outage_Long_BothLeases", "--sender", "fastdds")
    folder = tmp_path / "out"
    for case, pair, cause in [
        ("Filter_Like", "fastdds--cyclone", "its outcome is unsupported"),
        ("Outage_Long_BothLeases", "fastdds--fastdds", "has no step <cut>"),
        ("Filter_Lik", "fastdds--fastdds", "did you mean 'Filter_Like'"),
        ("Filter_Like", "cyclone--fastdds", "unknown sender 'cyclone'"),
    ]:
        assert cause in reproduce(results, case, pair, folder, expect=2).stderr
        assert not folder.exists()
    folder.mkdir()
    (folder / "README.md").write_text("mine")
    assert "is there already" in reproduce(results, "Filter_Like", "fastdds--fastdds", folder, expect=2).stderr
    assert (folder / "README.md").read_text() == "mine"


@pytest.mark.lab
@pytest.mark.parametrize(
    ("case", "status", "shown"),
    [
        ("Handshake_EC_BySender", 1, "BROKEN writer.no-match"),
        ("Length_Sign_7", 1, "BROKEN reader.no-samples"),
        pytest.param("Handshake_RSA_ByReceiver", 0, "Every promise was kept", marks=pytest.mark.full),
    ],
)
def test_a_secure_reproducer_makes_keys_of_its_own(case, status, shown, results, tmp_path):
    if fastdds_major() != 2:
        pytest.skip("under DDS Security, Fast DDS 3 does not communicate with Cyclone")
    local_run(results, "--suite", "security", "--test", case, "--sender", "fastdds", "--receiver", "cyclone")
    folder = tmp_path / "for the vendor"
    reproduce(results, case, "fastdds--cyclone", folder)
    ended = play(folder)
    assert (ended.returncode, shown in ended.stdout) == (status, True), ended.stdout + ended.stderr
    texts = [each for each in folder.rglob("*") if each.is_file() and each.suffix not in ("", ".o", ".bin", ".out")]
    assert not any(b"PRIVATE KEY" in each.read_bytes() for each in texts)


def steady_issues():
    """The id and findings of each failure of the two libraries that is not intermittent."""
    files = [each for each in KNOWN_ISSUE_FILES if each.is_relative_to(ROOT / "client")]
    return [
        (issue.get("id"), {code.strip() for code in failure.get("findings").split(",")})
        for file in files
        for issue in ElementTree.parse(file).iter("issue")
        for failure in issue.iter("failure")
        if failure.get("intermittent") != "true"
    ]


def play_all(wanted, tmp_path):
    """Each of `wanted` is a results folder, a case and a pair. Two run at a time, on domains of their own."""

    def one(numbered):
        number, (results, case, pair) = numbered
        reproduce(results, case, pair, tmp_path / str(number))
        return play(tmp_path / str(number), 10 + 2 * (number % 40))

    with ThreadPoolExecutor(2) as pool:
        return list(pool.map(one, enumerate(wanted)))


@pytest.mark.full
def test_every_known_issue_shows_in_its_reproducer(tmp_path):
    local_run(tmp_path / "default")
    local_run(tmp_path / "matrix", "--suite", "matrix", "--test", "Pair_latency_budget_W-*")
    chosen = {}
    for results in (tmp_path / "default", tmp_path / "matrix"):
        for each in junit.read(results):
            for issue, codes in steady_issues():
                if each.outcome == "known-issue" and f"{issue}: " in each.reason and codes <= each.findings:
                    chosen.setdefault(issue, (results, each, codes))
    # A reproducer cannot cut a link.
    del chosen["one-sided-expiry-never-heals"]
    assert len(chosen) >= 28
    ended = play_all([(results, each.case, each.pair) for results, each, _ in chosen.values()], tmp_path)
    absent = [
        f"{issue}: {each.case} on {each.pair} exited {played.returncode}\n{played.stdout}{played.stderr}"
        for (issue, (_, each, codes)), played in zip(chosen.items(), ended, strict=True)
        if played.returncode != 1 or not all(f"BROKEN {code} " in played.stdout for code in codes)
    ]
    assert not absent, "\n".join(absent)


@pytest.mark.full
def test_the_reproducers_of_passing_cases_exit_0(results, tmp_path):
    passing = [
        ("Dispose_LongKey", "cyclone--cyclone"),
        ("Dispose_LongKey", "fastdds--fastdds"),
        ("Test_Reliability_4", "fastdds--cyclone"),
        ("Test_Partition_1", "cyclone--fastdds"),
        ("Liveliness_Killed_ByTopic", "cyclone--fastdds"),
        ("Change_Partition_Joins_Writer", "fastdds--fastdds"),
        ("Lifespan_ExpiresInReader", "cyclone--cyclone"),
        ("Final_Same_XCDR1", "fastdds--cyclone"),
    ]
    local_run(results, *(f"--test={case}" for case, _ in passing))
    (tmp_path / "fleet.idl").write_text(OWN_TYPE)
    local_run(tmp_path / "own", "--types", tmp_path / "fleet.idl", "--test", "*Robot.random", "--sender", "fastdds")
    wanted = [(results, *each) for each in passing] + [(tmp_path / "own", "fleet::Robot.random", "fastdds--fastdds")]
    outcomes = [
        each["outcome"]
        for folder, case, pair in wanted
        for each in map(json.loads, (folder / "run.jsonl").read_text().splitlines())
        if each["type"] == "result" and (each["name"], f"{each['sender']}--{each['receiver']}") == (case, pair)
    ]
    assert outcomes == ["pass"] * len(wanted)
    for named, played in zip(wanted, play_all(wanted, tmp_path), strict=True):
        assert played.returncode == 0, f"{named}\n{played.stdout}{played.stderr}"
        assert "kept: " in played.stdout
