"""The libraries of scripts/install-library, side by side in one local run."""

import re
import shlex

import pytest

import golden
import junit
from programs import ROOT, documented_findings, fastdds_major, program, run

pytestmark = [pytest.mark.lab, pytest.mark.full]

CONSTRUCTS = ROOT / "tests/system/types/constructs.idl"
NEWEST = ["--with", "cyclone11,fastdds3"]


@pytest.fixture(scope="module")
def local():
    if fastdds_major() != 2:
        pytest.skip("the build has no Fast DDS 2 to meet the others")
    run(ROOT / "scripts/install-library", "all", timeout=3600)
    return lambda *words, **options: run(program("iop"), "run", "--local", *words, **{"timeout": 1500, **options})


@pytest.mark.golden
def test_the_default_suites_are_golden_between_old_and_new(local, results):
    ended = local(*NEWEST, expect=None)
    golden.check(results, 16, ["stock", "qpid", "shapes", "delivery", "types", "qos", "faults"])
    assert ended.returncode == 0


@pytest.mark.golden
def test_security_and_transports_are_golden_between_old_and_new(local, results):
    ended = local("--with", "cyclone11,fastdds3,fastdds31", "--suite", "security", "--suite", "transports", expect=None)
    golden.check(results, 25, ["security", "transports"])
    assert ended.returncode == 0


def test_own_types_have_no_unexplained_result_between_old_and_new(local, results):
    # docs/findings.md says why these two are left out.
    local(*NEWEST, "--types", CONSTRUCTS, "--exclude", "*NestedKey*", "--exclude", "*Derived*")
    assert len({each.pair for each in junit.read(results) if each.outcome == "pass"}) == 16


@pytest.mark.golden
def test_the_manuals_command_gives_its_matrix(local, results):
    command = re.search(r"iop run --local (--suite omg .*)", (ROOT / "docs/libraries.md").read_text())[1]
    ended = local(*command.split(), expect=None)
    # Two of the seven are Cyclone 0.10.
    golden.check(results, 36, ["omg"])
    assert ended.returncode == 0
    found = junit.read(results)
    names = ["cyclone", "cyclone105", "cyclone11", "fastdds", "fastdds31", "fastdds3", "rustdds"]
    for sender in names:
        outcomes = [[each.outcome for each in found if each.pair == f"{sender}--{receiver}"] for receiver in names]
        row = " | ".join(f"{each.count('pass')}, {each.count('known-issue')}" for each in outcomes)
        assert f" | {row} |\n" in (ROOT / "docs/libraries.md").read_text()


@pytest.mark.golden
def test_omg_in_xcdr1_is_golden_with_rustdds(local, results):
    options = ["--suite", "omg", "representation=xcdr1", "--discovery", "multicast"]
    ended = local("--with", "rustdds,cyclone11,fastdds3", *options, expect=None)
    golden.check(results, 25, ["omg"], broker="xcdr1")
    assert ended.returncode == 0


def test_hdds_takes_part_and_its_announcement_is_blamed(local, results):
    options = ["--with", "hdds,fastdds3", "--suite", "omg", "--discovery", "multicast", "--as-written"]
    local(*options, "--test", "Test_Domain_0", "--test", "Test_Topic_1", "--sender", "fastdds3", "--receiver", "hdds")
    assert [each.outcome for each in junit.read(results)] == ["pass"] * 2
    ended = local(*options, "--test", "Test_Domain_0", "--sender", "hdds", "--receiver", "fastdds3", expect=1)
    assert "announces writer with representation=xcdr1,xcdr2 in place of xcdr2. At fault: hdds" in ended.stdout


@pytest.mark.parametrize("row", documented_findings("--with"), ids=lambda row: row[0])
def test_a_finding_shows_with_its_options(row, local, results):
    issue, _, options = row
    local(*shlex.split(options), "-o", results, cwd=ROOT)
    assert f"{issue}:" in junit.read(results)[0].reason


def test_cures_are_verified_with_the_newest(local, results):
    cases = ["Stock_Defaults_Keyed", "Dispose_Int64Key", "Appendable_Removed_XCDR1"]
    local(*NEWEST, *(f"--test={each}" for each in cases), "--sender", "cyclone11")
    summary = (results / "summary.md").read_text()
    for cure in ("turn off the type information of Fast DDS", "set Internal/GenerateKeyhash", "use XCDR2 at both ends"):
        assert f"cure, verified in this run: {cure}" in summary
