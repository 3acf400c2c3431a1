"""The answer that ends a run, its cures and hints, --stock, --fail-on, and the terminal's other services."""

import ctypes
import json
import re
import signal
from xml.etree import ElementTree

import pytest

import junit
from programs import KNOWN_ISSUE_FILES, Background, fastdds_major, program, run, wait_until

OWN_CASE = """
<suite name="mine" version="1">
  <case name="Robot_Leaves">
    <writer id="robot" type="Blob" history="keep_all"/>
    <reader id="map" type="Blob" history="keep_all"/>
    <steps>
      <prime/>
      <write key="A_ROBOT_WITH_A_VERY_LONG_NAME"/>
      <await/>
      <dispose key="A_ROBOT_WITH_A_VERY_LONG_NAME"/>
      <write key="LAST"/>
      <await key="LAST"/>
    </steps>
    <expect><matched/><reports entity="map" event="disposed"/></expect>
  </case>
</suite>
"""
TROUBLED_TYPES = """
@appendable struct Growing { long value; };
@final union Choice switch (short) { case -1: long below; case 1: short above; };
@final struct Chooser { Choice choice; };
enum Gear { @value(3) LOW, @value(7) HIGH };
@final struct Geared { Gear gear; };
@final struct Mapped { map<long, long> entries; };
"""
C_CONTEXT = """
#include <dds/dds.h>
extern dds_entity_t writer, reader, topic;
extern dds_qos_t *writer_qos, *publisher_qos;
extern const dds_topic_descriptor_t *descriptor;
extern int depth;
bool passes_filter(const void *sample, void *argument);
"""
CXX_CONTEXT = """
#include <fastdds/dds/domain/DomainParticipant.hpp>
#include <fastdds/dds/publisher/DataWriter.hpp>
#include <fastdds/dds/publisher/Publisher.hpp>
#include <fastdds/dds/subscriber/DataReader.hpp>
#include <fastdds/dds/subscriber/SampleInfo.hpp>
#include <fastdds/dds/subscriber/qos/DataReaderQos.hpp>
using namespace eprosima::fastdds::dds;
extern DomainParticipant* participant;
extern DataReader* reader;
extern TypeSupport type;
extern DomainParticipantQos participant_qos;
extern PublisherQos publisher_qos;
extern Publisher* publisher;
extern DataWriter* writer;
extern DataWriterQos writer_qos;
extern DataReaderQos reader_qos;
"""
LOOPBACK = (
    "<General><Interfaces><NetworkInterface address='127.0.0.1'/></Interfaces><AllowMulticast>false</AllowMulticast>"
    "</General>,<Discovery><ParticipantIndex>auto</ParticipantIndex></Discovery>"
)


@pytest.fixture
def iop_run(local_shapes):
    return [program("iop"), "run", "--local"]


def lines_of(results, kind):
    lines = map(json.loads, (results / "run.jsonl").read_text().splitlines())
    return [each for each in lines if each["type"] == kind]


def verified_cures(results):
    """Their ids. The case of each has not passed without it."""
    before = {(each.get("position"), each["sender"], each["receiver"]): each for each in lines_of(results, "result")}
    passed = [each for each in lines_of(results, "cure") if each["outcome"] == "pass"]
    for each in passed:
        assert before[each.get("position"), each["sender"], each["receiver"]]["outcome"] in ("known-issue", "fail")
    return {cure for each in passed for cure in each["cures"].values()}


def test_the_last_screen_names_the_worst_problems_their_fault_and_their_cure(iop_run, results):
    output = run(*iop_run, "--suite", "stock", timeout=200).stdout
    screen = "\n".join(output.splitlines()[-40:])
    assert max(map(len, screen[screen.index(": everyday traffic") :].splitlines()[:-1])) <= 120
    assert re.search(r"with fastdds [\d.]+: everyday traffic works, with \d settings\.", screen)
    assert re.search(
        r"  wrong data +Expired samples are still delivered\n +cyclone -> fastdds, fault: fastdds reader, silent\n"
        r" +cure, verified in this run: set the writer's LIFESPAN",
        screen,
    )
    assert "Not tested: the suites shapes," in screen
    assert "\nNothing new: " in screen
    summary = (results / "summary.md").read_text()
    assert summary.index("Expired samples are still delivered") < summary.index("Nothing new") < summary.index("### ")
    assert "    reader_qos.lifespan().duration = 1.5;" in summary
    assert not any("workaround" in json.dumps(each["observed"]) for each in lines_of(results, "result"))

    run(program("iop"), "report", results)
    assert (results / "summary.md").read_text() == summary


def test_each_verified_cure_fails_without_and_passes_with_it(iop_run, results):
    cases = {
        "Stock_*": {"final-type", "short-key", "key-hashes", "long-key", "reader-lifespan", "durability-service"},
        "Liveliness_ByParticipant_WriterAsserted": {"assert-participant"},
        "Ownership_MissesDeadline": {"lease-for-deadline"},
        "Partition_Matches_WriterRange": {"list-partitions"},
        "Partition_Default_ReaderStar": {"name-default-partition"},
        "Mutable_Removed": {"fresh-samples"},
        "Kind_Allow": {"no-type-information"},
        "Final_Appended": {"new-type-name"},
        "Names_Differ_Described": {"one-type-name"},
    }
    if fastdds_major() == 2:
        cases |= {"Liveliness_Killed_Automatic": {"liveliness-by-topic"}, "FullWriter_Unblocks": {"no-writer-limits"}}
    run(*iop_run, *(f"--test={each}" for each in cases), timeout=300)
    assert verified_cures(results) == set().union(*cases.values())


@pytest.mark.full
def test_cures_that_change_a_users_type_are_verified(iop_run, results, tmp_path):
    (tmp_path / "own.idl").write_text(TROUBLED_TYPES)
    run(*iop_run, "--types", "own.idl", timeout=600)
    assert verified_cures(results) >= {"final-type", "long-discriminator", "plain-enum", "fresh-samples"}


def test_a_cure_that_does_not_help_is_not_called_verified(iop_run, tmp_path):
    (tmp_path / "mine.xml").write_text(OWN_CASE)
    (tmp_path / "ours.xml").write_text("""<known_issues version="1">
      <issue id="ours" cure="deeper"><reason>r</reason><evidence>e</evidence>
        <failure suite="mine" cases="*" sender="fastdds" findings="map.no-disposed"/></issue>
      <cure id="deeper" title="go deeper"><reader depth="9"/></cure></known_issues>""")
    command = [*iop_run, "--suite=mine.xml", "--known-issues=ours.xml", "--sender=fastdds", "--receiver=cyclone"]
    assert "cure, which did not help in this run: go deeper" in run(*command).stdout
    assert "cure, not verified: go deeper" in run(*command, "--cures", 0).stdout


def test_a_known_defect_in_a_users_case_is_a_hint_and_no_excuse(iop_run, results, tmp_path):
    (tmp_path / "mine.xml").write_text(OWN_CASE)
    output = run(*iop_run, "--suite=mine.xml", "--sender=fastdds", "--receiver=cyclone", expect=1).stdout
    assert [each.outcome for each in junit.read(results)] == ["fail"]
    assert "it looks like the known issue dispose-by-key-hash-is-lost" in output
    assert "cure, verified in this run: use a key that fits in 16 bytes" in output
    assert "New in this run: 1 fail." in output
    assert "looks like" in (results / "junit.xml").read_text()


def test_stock_takes_the_twin_away_from_any_suite(local_shapes, results):
    output = run(*local_shapes, "--test", "Test_Reliability_0", "--stock", expect=1).stdout
    outcomes = {each.pair: each.outcome for each in junit.read(results)}
    assert outcomes == dict(zip(junit.PAIRS, ["pass", "fail", "fail", "pass"], strict=True))
    assert "it looks like the known issue no-common-representation" in output
    assert "--local --stock --test Test_Reliability_0" in output


def test_fail_on_gates_on_a_consequence_or_a_worse_one(iop_run, results):
    run(*iop_run, "--test", "History_WriterDepth", "--fail-on", "lost-data", expect=1)
    assert "cyclone-history-from-durability-service (lost data)" in (results / "junit.xml").read_text()
    run(program("iop"), "report", results, expect=1)
    run(program("iop"), "report", results, "--fail-on", "missed event", expect=1)
    run(program("iop"), "report", results, "--fail-on", "wrong_data")
    assert "did you mean 'crash'" in run(*iop_run, "--fail-on", "crsh", expect=2).stderr


def snippets(language):
    """Those for the installed libraries."""
    others = {f"fastdds {major}" for major in (2, 3) if major != fastdds_major()}
    found = [each for file in KNOWN_ISSUE_FILES for each in ElementTree.parse(file).iter("snippet")]
    assert {each.get("language") for each in found} == {"c", "c++", "idl", "xml"}
    return [each.text for each in found if each.get("language") == language and each.get("library") not in others]


def test_every_snippet_is_compiled_by_its_library(tmp_path):
    for language, context, compiler in [("c", C_CONTEXT, "cc"), ("c++", CXX_CONTEXT, "c++")]:
        functions = [f"void snippet_{number}(void) {{ {text} }}" for number, text in enumerate(snippets(language))]
        (tmp_path / "source").write_text("\n".join([context, *functions]))
        run(compiler, "-x", language, "-Werror", "-fsyntax-only", "source")
    modules = [f"module m{number} {{ {text} }};" for number, text in enumerate(snippets("idl"))]
    (tmp_path / "all.idl").write_text("\n".join(modules))
    run("idlc", "all.idl")
    assert "rror" not in run("fastddsgen", "-ppDisable", "-d", ".", "all.idl", timeout=120).stdout
    assert (tmp_path / "allPubSubTypes.cxx").exists()


def test_cyclone_loads_every_snippet_of_configuration():
    library = ctypes.CDLL("libddsc.so")

    def loads(text):
        domain = library.dds_create_domain(99, f"{LOOPBACK},{text.strip()}".encode())
        library.dds_delete(domain)
        return domain > 0

    # The others are for a governance file.
    for text in (each for each in snippets("xml") if "protection_kind" not in each):
        assert loads(text)
        assert not loads(text.replace("GenerateKeyhash", "GenerateNothing"))


def test_a_quiet_run_prints_only_the_answer(local_shapes):
    lines = run(*local_shapes, "--test", "Test_Domain_0", "--quiet").stdout.strip().splitlines()
    assert re.match(r"cyclone [\d.]+ with fastdds [\d.]+: no problem was found", lines[0])
    assert not any("Test_Domain_0" in each for each in lines)


def test_a_dry_run_starts_nothing_and_writes_nothing(local_shapes, results, dead_port):
    output = run(*local_shapes, "--test", "Test_Domain_*", "--sender", "cyc*", "--dry-run").stdout
    assert re.search(r"  Test_Domain_2\n3 cases on 2 pairs: 6 results, in about \d s", output)
    assert "on 9 pairs" in run(program("iop"), "run", "-p", dead_port, "--expect", 3, "--dry-run").stdout
    assert not results.exists()


def test_only_what_is_close_is_suggested(iop_run):
    assert "add --suite bench" in run(*iop_run, "--test", "Throughput", expect=2).stderr
    assert "did you mean" not in run(*iop_run, "--simulate", expect=2).stderr
    assert "did you mean '--strict'" in run(*iop_run, "--strcit", expect=2).stderr


def test_status_tells_free_from_busy_and_disturbs_no_run(broker, results, dead_port):
    broker.dds_client("cyclone")
    status = [program("iop"), "status", *broker.options]
    assert re.search(r"1 client on .*\n  cyclone  free  cyclone 0\.10", run(*status).stdout)
    under_way = Background(*broker.testall("--expect", 1, "--as-written", "--keep-clients", "username=lab"))
    wait_until(lambda: "PASS" in under_way.output, "a first result", timeout=60)
    assert "  cyclone  busy  " in run(*status).stdout

    under_way.process.send_signal(signal.SIGINT)
    under_way.finishes(expect=1)
    assert re.search(r"47 results in [\d.]+s: \d+ pass, \d+ not run\.", under_way.output)
    assert "ERROR" not in under_way.output
    assert "# needs the broker's login" in (results / "junit.xml").read_text().replace("&apos;", "'")
    assert "cannot reach the broker" in run(program("iop"), "status", "-p", dead_port, expect=1).stderr
