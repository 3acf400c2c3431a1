"""What can be done with a run once it is over: report, compare, baseline and rerun."""

import csv
import json
import shlex
import shutil
import signal
from pathlib import Path
from xml.etree import ElementTree

import pytest

import junit
from programs import INTEROP, Background, fake_driver, program, run, wait_until

REPORTS = ["junit.xml", "summary.md", "report.html"]
HOSTILE = "=1+1 <script>\"q\" & 'a' | `x` [l](u) ]]> \x01\x1b[31m"

# With `offer=best_effort` the case `chosen` fails.
SUITE = """<suite name="mine" version="1">
  <parameter name="offer" default="reliable"/>
  <case name="plain"><writer/><reader/><expect><matched/><received/></expect></case>
  <case name="chosen">
    <writer reliability="${offer}"/><reader reliability="reliable"/><expect><matched/></expect>
  </case>
</suite>"""
FAILING = ["offer=best_effort", "timeout=3"]


@pytest.fixture
def mine(local_shapes, tmp_path):
    """The command for a local run of SUITE."""
    (tmp_path / "mine.xml").write_text(SUITE)
    return [INTEROP / "testall", "--local", "--suite", "mine.xml"]


def iop(*arguments, **options):
    return run(program("iop"), *arguments, **options)


def take_reports(folder):
    contents = {name: (folder / name).read_bytes() for name in REPORTS}
    for name in REPORTS:
        (folder / name).unlink()
    return contents


def outcomes(folder):
    return {(each.case, each.pair): each.outcome for each in junit.read(folder)}


def test_report_reproduces_every_report_without_the_suite_file(mine, results):
    shapes = ["--suite", "shapes", "--test", "Test_DataRepresentation_*", "--test", "chosen", "--test", "plain"]
    run(*mine, *shapes, *FAILING, expect=1)
    assert {"pass", "fail"} <= set(outcomes(results).values())
    Path("mine.xml").unlink()
    record = (results / "run.jsonl").read_bytes()
    written = take_reports(results)
    moved = Path(shutil.move(results, "moved"))
    assert "FAIL mine chosen" in iop("report", moved, expect=1).stdout
    assert take_reports(moved) == written
    assert (moved / "run.jsonl").read_bytes() == record


def test_a_record_of_format_1_still_opens(results):
    shutil.copytree(Path(__file__).with_name("format-1"), results)
    written = (results / "junit.xml").read_bytes()
    iop("report", results)
    assert (results / "junit.xml").read_bytes() == written
    iop("report", "--strict", results, expect=1)


def test_a_run_that_was_killed_in_mid_write_keeps_its_results(local_shapes, results):
    record = results / "run.jsonl"
    running = Background(*local_shapes)
    wait_until(lambda: record.exists() and record.read_bytes().count(b'"type":"result"') > 10, "some results")
    assert "another run is writing" in iop("report", results, expect=2).stderr
    running.process.send_signal(signal.SIGKILL)
    running.finishes(-signal.SIGKILL)
    whole = record.read_bytes().rpartition(b"\n")[0]
    record.write_bytes(whole[:-20])
    iop("report", results, expect=1)
    junit.validate(results)
    found = junit.read(results)
    assert [each.case for each in found if each.outcome == "error"] == ["unfinished"]
    assert len(found) - 1 == whole.rpartition(b"\n")[0].count(b'"type":"result"')


@pytest.mark.parametrize(
    ("damage", "complaint"),
    [
        (lambda lines: [], "holds no run"),
        (lambda lines: lines[1:], "run.jsonl:1: this is not a run record"),
        (lambda lines: [*lines[:3], lines[3][:40] + "\n", *lines[4:]], "run.jsonl:4: not JSON"),
        (lambda lines: [lines[0].replace('"format":1', '"format":2'), *lines[1:]], "has format 2"),
        (lambda lines: [line for line in lines if '"type":"case"' not in line], "a case that is not recorded"),
        (lambda lines: lines + lines, "holds one run"),
    ],
)
def test_a_damaged_record_is_refused_and_the_reports_stay(results, damage, complaint):
    shutil.copytree(Path(__file__).with_name("format-1"), results)
    record = results / "run.jsonl"
    record.write_text("".join(damage(record.read_text().splitlines(keepends=True))))
    written = (results / "junit.xml").read_bytes()
    assert complaint in iop("report", results, expect=2).stderr
    assert (results / "junit.xml").read_bytes() == written


def test_a_baseline_excuses_the_failures_and_nothing_else(mine, results):
    run(*mine, *FAILING, expect=1)
    drafted = iop("baseline", results)
    assert "covers 4 failures" in drafted.stderr
    Path("draft.xml").write_text(drafted.stdout)
    iop("report", results, "--known-issues", "draft.xml")
    assert junit.counts(junit.read(results), "mine") == [(1, 0, 1)] * 4
    assert "no longer occurs" in run(*mine, "--known-issues", "draft.xml", expect=1).stdout
    assert "must be removed or narrowed" in iop("baseline", results).stderr


def test_compare_tells_a_regression_from_a_fix(mine):
    run(*mine, "-o", "good")
    run(*mine, "-o", "bad", *FAILING, "--test", "chosen", expect=1)
    assert iop("compare", "good", "good").stdout == "Nothing changed.\n"
    worse = iop("compare", "good", "bad", expect=1).stdout
    assert all(each in worse for each in ("New failures (4)", "pass -> fail", "Cases gone (4)", "4 regressions"))
    better = iop("compare", "--format", "markdown", "bad", "good").stdout
    assert all(each in better for each in ("### Fixes (4)", "### Cases added (4)", "| mine | chosen |"))
    assert "cannot read" in iop("compare", "good", "absent", expect=2).stderr


def test_rerun_failed_runs_only_the_pairs_that_failed(broker, mine, results):
    broker.dds_client("cyclone", "offer=best_effort", name="weak")
    sound = broker.dds_client("cyclone", name="sound")
    testall = [INTEROP / "testall", *broker.options, "--keep-clients"]
    run(*testall, "--expect", 2, "--suite", "mine.xml", "timeout=3", expect=1)
    run(*testall, "--rerun-failed", results, expect=1)
    assert outcomes(results) == {("chosen", "weak--sound"): "fail", ("chosen", "weak--weak"): "fail"}
    run(*testall, "--rerun-failed", results, "offer=reliable", "-o", "mended")
    assert list(outcomes(Path("mended")).values()) == ["pass", "pass"]
    assert "Nothing failed" in run(*testall, "--rerun-failed", "mended").stdout
    # A failure must not vanish with its client.
    sound.process.terminate()
    sound.finishes()
    assert "'sound'" in run(*testall, "--rerun-failed", results, "offer=reliable", "--wait", 1, expect=1).stdout


def test_repeat_calls_mixed_outcomes_flaky(broker, mine, results, tmp_path):
    # After the hello and the path check, this is the driver of the fourth repetition.
    script = 'echo >> "$0"; test "$(wc -l < "$0")" = 6 && exec {}; exec "$1"'.format(fake_driver("crash"))
    command = ["sh", "-c", script, str(tmp_path / "starts"), str(program("iop-driver-cyclone"))]
    broker.dds_client("cyclone", name="steady")
    broker.client("shaky", "--driver-command", shlex.join(command))
    selection = ["--suite", "mine.xml", "--test", "plain", "--receiver", "steady", "--as-written"]
    said = run(INTEROP / "testall", *broker.options, "--expect", 2, *selection, "--repeat", 5, expect=1).stdout
    assert "(1 flaky)" in said
    shaky, steady = junit.read(results)
    assert (shaky.outcome, steady.outcome) == ("fail", "pass")
    assert shaky.reason.startswith("flaky (4 pass, 1 fail): ")
    written = take_reports(results)
    assert b"repetitions: 5 pass" in written["junit.xml"]
    iop("report", results, expect=1)
    assert take_reports(results) == written


def test_hostile_text_stays_text(broker, results):
    """The browser's view of the same is in test_html_report.py."""
    hello = json.dumps({"type": "hello", "protocol": 1, "implementation": HOSTILE, "version": HOSTILE})
    refusal = json.dumps({"type": "error", "reason": HOSTILE})
    script = r'printf "%s\n" "$0"; printf "%s \377\n" "$1" >&2; read -r _; sleep 0.1; printf "%s\n" "$2"; read -r _'
    broker.client("-1", "--driver-command", shlex.join(["sh", "-c", script, hello, HOSTILE, refusal]))
    suite = SUITE.replace('<parameter name="offer"', '<parameter name="note" default=""/><parameter name="offer"')
    Path("mine.xml").write_text(suite)
    note = "note=" + b"<b>\xe2\x82 \xff".decode(errors="surrogateescape")
    run(INTEROP / "testall", *broker.options, "--expect", 1, "--suite", "mine.xml", note, expect=1)
    junit.validate(results)
    shown = HOSTILE.replace("\x01", "\ufffd").replace("\x1b", "\ufffd")
    root = ElementTree.parse(results / "junit.xml")
    assert root.find(".//property[@name='sender.version']").get("value") == shown
    assert shown in root.find(".//error").get("message")

    changes = iop("compare", "--format", "markdown", Path(__file__).with_name("format-1"), results, expect=1).stdout
    for page in ((results / "summary.md").read_text(), changes):
        assert r"1+1 &lt;script&gt;" in page
        assert r"\| \`x\` \[l\](u)" in page
        assert not {"<", "\x01", "\x1b"} & set(page)
    written = take_reports(results)
    iop("report", results, expect=1)
    assert take_reports(results) == written


def test_benchmarks_survive_the_record_and_their_names_are_no_formulas(broker, results):
    broker.dds_client("cyclone", name="-1")
    bench = ["--suite", "bench", "--test", "Throughput", "duration=1", "warm_up=0"]
    run(INTEROP / "testall", *broker.options, "--expect", 1, *bench)
    table = (results / "bench.csv").read_text()
    assert [row["sender"] for row in csv.DictReader(table.splitlines())] == ["'-1"]
    (results / "bench.csv").unlink()
    written = take_reports(results)
    iop("report", results)
    assert (take_reports(results), (results / "bench.csv").read_text()) == (written, table)


def test_a_file_of_the_users_is_not_replaced_by_a_report(mine):
    Path("summary.md").write_text("mine")
    for _ in range(2):
        assert "summary.md was there before" in run(*mine, "-o", ".").stdout
    assert Path("summary.md").read_text() == "mine"
