"""What was stored with a released version, or built from it, works with today's programs."""

import shlex
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest

import junit
from programs import BIN, ROOT, Background, program, run

RELEASES = sorted(each for each in (ROOT / "tests" / "released").iterdir() if each.is_dir())


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def release(request):
    return request.param


def iop(*arguments, **options):
    return run(program("iop"), *arguments, **options)


def outcomes(folder):
    return {(each.suite, each.pair, each.case): (each.outcome, each.findings) for each in junit.read(folder)}


def test_a_record_opens_whole_and_is_judged_as_it_was(release, results):
    shutil.copytree(release / "results", results)
    iop("report", results, expect=1)
    assert outcomes(results) == outcomes(release / "results")
    assert {outcome for outcome, _ in outcomes(results).values()} == {"pass", "fail", "unsupported", "known-issue"}
    assert iop("compare", release / "results", results).stdout == "Nothing changed.\n"
    tables = [(each / "bench.csv").read_text().splitlines() for each in (results, release / "results")]
    for now, then in zip(*tables, strict=True):
        assert now.startswith(then + ",")


def test_suites_open_whole(release):
    files = sorted((release / "suites").glob("*.xml"))
    iop("check", *files)
    listed = iop("list", *(word for file in files for word in ("--suite", file))).stdout
    assert listed == (release / "list.txt").read_text()


def test_known_issues_open_whole(release, results):
    file = release / "known-issues.xml"
    failures = len(ElementTree.parse(file).findall(".//failure"))
    assert f"{failures} known failures" in iop("check", file, *(release / "suites").glob("*.xml")).stdout
    shutil.copytree(release / "results", results)
    iop("report", results, "--known-issues", release / "baseline.xml", expect=None)
    assert {each.outcome for each in junit.read(results) if each.suite == "mine"} == {"pass", "known-issue"}


def test_a_default_suite_that_older_drivers_decline_is_only_a_warning(broker):
    older = f'{program("iop-driver-cyclone")} | sed -uE \'s/"features":[0-9]+/"features":1/\''
    broker.client("cyclone", "--driver-command", shlex.join(["sh", "-c", older]))
    stock = ["run", *broker.options, "--expect", 1, "--keep-clients", "--test", "Stock_Defaults_Keyed"]
    ended = iop(*stock, "--test", "Test_Topic_0")
    assert "warning: no selected case of the suite 'stock' ran" in ended.stdout
    iop(*stock, expect=1)
    iop(*stock, "--test", "Test_Topic_0", "--suite", "stock", "--suite", "shapes", expect=1)


@pytest.mark.full
@pytest.mark.parametrize("old_parts", ["coordinator", "client and drivers", "client", "drivers"])
def test_programs_work_with_the_other_version(release, old_parts, broker, results):
    old = Path(run(ROOT / "scripts" / "build-release", release.name, timeout=3000).stdout.strip())
    coordinator, client, drivers = (old if part in old_parts else BIN for part in ("coordinator", "client", "drivers"))
    for library in ("cyclone", "fastdds"):
        driver = ["--driver-command", drivers / f"iop-driver-{library}"]
        Background(client / "iop-client", *broker.options, "--name", library, *driver).ready()
    ended = run(coordinator / "iop", "run", *broker.options, "--expect", 2, timeout=400, expect=None)
    assert ended.returncode == 0, ended.stdout
    found = junit.read(results)
    later_suites = set() if coordinator == old else {"stock", "faults"}
    assert {each.suite for each in found} == {"qpid", "shapes", "delivery", "types", "qos"} | later_suites
    assert sum(each.outcome == "pass" for each in found) > len(found) / 2
