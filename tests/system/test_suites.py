"""The default run and the two matrices on the real libraries, and a user's own suite."""

import re
import shlex

import pytest

import junit
from programs import INTEROP, ROOT, fastdds_major, program, run

# By the major version of Fast DDS. For each pair, in the order of junit.PAIRS: pass, unsupported and known-issue.
DEFAULT_RUN = {
    2: {
        "qpid": [(23, 0, 0)] * 4,
        "shapes": [(47, 0, 0), (40, 6, 1), (40, 6, 1), (37, 10, 0)],
        "delivery": [(34, 0, 1), (34, 0, 1), (33, 0, 2), (33, 0, 2)],
        "types": [(63, 13, 3), (25, 41, 13), (25, 40, 14), (37, 30, 12)],
        "qos": [(40, 8, 8), (33, 3, 20), (27, 9, 20), (42, 3, 11)],
    },
    3: {
        "qpid": [(23, 0, 0)] * 4,
        "shapes": [(47, 0, 0)] * 4,
        "delivery": [(34, 0, 1)] * 4,
        "types": [(63, 13, 3), (24, 14, 41), (24, 13, 42), (57, 2, 20)],
        "qos": [(40, 8, 8), (31, 3, 22), (27, 9, 20), (43, 3, 10)],
    },
}
MATRIX = {
    2: [
        (9216 + 1137, 0, 0),
        (6912 + 601, 2304 + 308, 228),
        (6912 + 593, 2304 + 308, 236),
        (5184 + 505, 4032 + 467, 165),
    ],
    3: [(9216 + 1137, 0, 0), (9216 + 824, 112, 201), (9216 + 790, 112, 235), (9216 + 774, 168, 195)],
}
PART_OF_THE_MATRIX = {
    2: [(1080 + 1137, 0, 0), (972 + 601, 108 + 308, 228), (648 + 593, 432 + 308, 236), (648 + 505, 432 + 467, 165)],
    3: [(1080 + 1137, 0, 0), (1080 + 824, 112, 201), (1080 + 790, 112, 235), (1080 + 774, 168, 195)],
}


@pytest.fixture
def testall(local_shapes):
    program("iop-driver-amqp")
    return [INTEROP / "testall", "--local"]


def test_the_default_run_has_the_pinned_outcomes(testall, results):
    run(*testall, timeout=400)
    found = junit.read(results)
    counts = {suite: junit.counts(found, suite) for suite in {each.suite for each in found}}
    assert counts == DEFAULT_RUN[fastdds_major()]
    junit.validate(results)


def test_a_part_of_the_matrix_has_the_pinned_outcomes(testall, results):
    run(*testall, "--suite", "matrix", "--test", "Core_match_*", "--test", "Pair", timeout=300)
    assert junit.counts(junit.read(results), "matrix") == PART_OF_THE_MATRIX[fastdds_major()]


@pytest.mark.full
def test_the_whole_matrix_has_the_pinned_outcomes(testall, results):
    run(*testall, "--suite", "matrix", timeout=900)
    assert junit.counts(junit.read(results), "matrix") == MATRIX[fastdds_major()]
    assert (results / "junit.xml").stat().st_size < 30_000_000
    junit.validate(results)


def test_the_amqp_matrix_runs_what_the_built_in_broker_can_express(testall, results):
    run(*testall, "--suite", "amqp-matrix", "--sender", "cyclone", "--receiver", "fastdds", timeout=300)
    # Four circuits, seven ways to settle, three sizes, and persistent and prefetch each on and off.
    assert junit.counts(junit.read(results), "amqp-matrix")[1] == (4 * 7 * 3 * 4, 10_944 - 336, 0)


def test_the_worked_example_of_the_manual(testall, results, tmp_path):
    manual = (ROOT / "docs" / "writing-cases.md").read_text()
    suite, commands = re.search(r"```xml\n(.*?)```.*?```sh\n(.*?)```", manual, re.DOTALL).groups()
    (tmp_path / "my.xml").write_bytes(suite.replace("\n", "\r\n").encode("utf-16"))
    for command, *arguments in (shlex.split(line, comments=True) for line in commands.splitlines()):
        run(ROOT / command, *arguments)
    assert [each.outcome for each in junit.read(results)] == ["pass"] * 8


def test_each_finding_shows_with_its_options(testall, results):
    table = re.findall(
        r"^\| `([\w-]+)` \| (.*?) \|.*`(--suite .*)` \|$", (ROOT / "docs" / "findings.md").read_text(), re.MULTILINE
    )
    issues = re.findall(r'<issue id="(.*?)"', (ROOT / "circuits" / "known-issues.xml").read_text())
    assert sorted(issue for issue, _, _ in table) == sorted(issues)
    applies = re.compile(rf"Any|\b{fastdds_major()}\.")
    rows = [(issue, options) for issue, versions, options in table if applies.search(versions)]
    suites = {f"--suite={options.split()[1]}" for _, options in rows}
    run(*testall, *suites, *{f"--test={options.split()[3]}" for _, options in rows}, timeout=200)
    reasons = {(each.case, each.pair): each.reason for each in junit.read(results)}
    for issue, options in rows:
        _, case, sender, receiver = options.split()[1::2]
        assert f"{issue}:" in reasons[case, f"{sender}--{receiver}"]


def test_a_misspelt_attribute_is_named_with_its_file_and_line(tmp_path):
    (tmp_path / "my.xml").write_text(
        '<suite name="s" version="1">\n<case name="c">\n<writer dpeth="2"/></case></suite>'
    )
    refusal = run(program("iop"), "check", "my.xml", expect=2).stderr
    assert "my.xml:3" in refusal
    assert "did you mean 'depth'" in refusal
