"""The default run and the two matrices on the real libraries, and a user's own suite."""

import re
import shlex

import pytest

import golden
import junit
from programs import INTEROP, KNOWN_ISSUE_FILES, ROOT, documented_findings, fastdds_major, program, run

DEFAULT_SUITES = ["stock", "qpid", "shapes", "delivery", "types", "qos", "faults"]


@pytest.fixture
def testall(local_shapes):
    program("iop-driver-amqp")
    return [INTEROP / "testall", "--local"]


@pytest.mark.alone
@pytest.mark.golden
def test_the_default_run_is_golden(testall, results):
    ended = run(*testall, timeout=400, expect=None)
    golden.check(results, 4, DEFAULT_SUITES)
    assert ended.returncode == 0, ended.stderr
    junit.validate(results)


@pytest.mark.golden
def test_omg_is_golden(testall, results):
    ended = run(*testall, "--suite", "omg", timeout=300, expect=None)
    golden.check(results, 4, ["omg"])
    assert ended.returncode == 0, ended.stderr
    assert len({each.case for each in junit.read(results)}) == 105


@pytest.mark.golden
def test_explored_is_golden(testall, results):
    ended = run(*testall, "--suite", "explored", timeout=300, expect=None)
    golden.check(results, 4, ["explored"])
    assert ended.returncode == 0, ended.stderr


def test_a_part_of_the_matrix_is_golden(testall, results):
    part = ["--suite", "matrix", "--test", "Core_match_*", "--test", "Pair"]
    ended = run(*testall, *part, timeout=300, expect=None)
    golden.check(results, 4, ["matrix"], whole=False)
    assert ended.returncode == 0, ended.stderr
    listed = re.findall(r"^  ((?:Core|Pair)_\S+)", run(program("iop"), "list", *part).stdout, re.MULTILINE)
    assert sorted(each.case for each in junit.read(results)) == sorted(listed * 4)


@pytest.mark.full
@pytest.mark.golden
def test_the_whole_matrix_is_golden(testall, results):
    ended = run(*testall, "--suite", "matrix", timeout=900, expect=None)
    golden.check(results, 4, ["matrix"])
    assert ended.returncode == 0, ended.stderr
    assert (results / "junit.xml").stat().st_size < 30_000_000
    junit.validate(results)


@pytest.mark.golden
def test_the_amqp_matrix_is_golden_on_the_built_in_broker(testall, results):
    ended = run(
        *testall, "--suite", "amqp-matrix", "--sender", "cyclone", "--receiver", "fastdds", timeout=300, expect=None
    )
    golden.check(results, 1, ["amqp-matrix"])
    assert ended.returncode == 0, ended.stderr


def test_the_worked_example_of_the_manual(testall, results, tmp_path):
    manual = (ROOT / "docs" / "writing-cases.md").read_text()
    suite, commands = re.search(r"```xml\n(.*?)```.*?```sh\n(.*?)```", manual, re.DOTALL).groups()
    (tmp_path / "my.xml").write_bytes(suite.replace("\n", "\r\n").encode("utf-16"))
    for command, *arguments in (shlex.split(line, comments=True) for line in commands.splitlines()):
        run(ROOT / command, *arguments)
    assert [each.outcome for each in junit.read(results)] == ["pass"] * 8


def test_each_finding_shows_with_its_options(testall, results):
    table = documented_findings("--suite")
    issues = re.findall(r'<issue id="(.*?)"', "".join(file.read_text() for file in KNOWN_ISSUE_FILES))
    assert sorted(
        issue for issue, _, _ in table + documented_findings("--types") + documented_findings("--with")
    ) == sorted(issues)
    applies = re.compile(rf"\b{fastdds_major()}\.")
    rows = [(issue, options) for issue, versions, options in table if applies.search(versions)]
    suites = {f"--suite={options.split()[1]}" for _, options in rows}
    run(*testall, *suites, *{f"--test={options.split()[3]}" for _, options in rows}, timeout=200)
    reasons = {(each.case, each.pair): each.reason for each in junit.read(results)}
    for issue, options in rows:
        _, case, sender, receiver = options.split()[1::2]
        reason = reasons[case, f"{sender}--{receiver}"]
        assert f"{issue}:" in reason or reason.startswith(junit.INTERMITTENT)


def test_a_misspelt_attribute_is_named_with_its_file_and_line(tmp_path):
    (tmp_path / "my.xml").write_text(
        '<suite name="s" version="1">\n<case name="c">\n<writer dpeth="2"/></case></suite>'
    )
    refusal = run(program("iop"), "check", "my.xml", expect=2).stderr
    assert "my.xml:3" in refusal
    assert "did you mean 'depth'" in refusal
