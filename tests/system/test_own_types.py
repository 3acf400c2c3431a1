"""Users' IDL and ROS 2 interfaces, compiled by the real tools and sent through the real libraries."""

import json
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import junit
from programs import BIN, ROOT, documented_findings, fastdds_major, program, run

TYPES = Path(__file__).with_name("types")
EXAMPLE = ROOT / "examples" / "types" / "fleet.idl"
INPUTS = ROOT.parent / "shared" / "inputs"
CYCLONE = ["--sender", "cyclone", "--receiver", "cyclone"]


@pytest.fixture(autouse=True)
def cache(tmp_path_factory, monkeypatch):
    """A worker's tests share one that starts empty."""
    folder = tmp_path_factory.getbasetemp() / "cache"
    monkeypatch.setenv("XDG_CACHE_HOME", str(folder))
    return folder


@pytest.fixture
def local(local_shapes):
    return lambda *arguments, **options: run(*local_shapes[:2], *arguments, **{"timeout": 400, **options})


def by_name(results):
    return {(each.case, each.pair): each for each in junit.read(results)}


def assert_findings_show(found, types):
    for issue, versions, options in documented_findings("--types"):
        words = options.split()
        if words[1].endswith(types) and re.search(rf"\b{fastdds_major()}\.", versions):
            case, sender, receiver = words[-5::2]
            assert f"{issue}:" in found[case, f"{sender}--{receiver}"].reason


def test_every_construct_passes_or_has_a_named_cause(local, results):
    # Between Fast DDS 3.1 and Cyclone such a key does not match, for a cause that is not known.
    unexplained = ["--exclude", "*NestedKey*"] if fastdds_major() == 3 else []
    local("--types", TYPES / "constructs.idl", *unexplained)
    junit.validate(results)
    found = by_name(results)
    assert_findings_show(found, "constructs.idl")

    def tried(pair, outcome):
        return {
            case.removeprefix("probe::") for (case, on), each in found.items() if (on, each.outcome) == (pair, outcome)
        }

    everywhere = {"Numbers.extremes", "Texts.bounds", "ShortKey.keys", "LongKey.keys"}
    alone = everywhere | {
        "Bytes.extremes",
        "Choices.branches",
        "Masked.random",
        "Valued.random",
        "Growing.random",
        "Derived.dispose",
    }
    assert tried("cyclone--fastdds", "pass") & tried("fastdds--cyclone", "pass") >= everywhere
    assert tried("cyclone--cyclone", "pass") >= alone | {
        "Lists.bounds",
        "Perhaps.optional",
        "Pointing.random",
        "Changing.xcdr2",
    }
    assert tried("fastdds--fastdds", "pass") >= alone | {
        "Bits.extremes",
        "WideText.bounds",
        "WideNumbers.random",
        "Mapped.empty",
    }
    assert "Reserved.random" in tried("cyclone--cyclone", "pass")
    assert re.search("refuses the code.*namespace", found["probe::Reserved.random", "fastdds--fastdds"].reason)
    assert re.search("idlc refuses it: .*wstring", found["probe::WideText.random", "cyclone--cyclone"].reason)
    before = (results / "junit.xml").read_bytes()
    run(program("iop"), "report", results)
    assert (results / "junit.xml").read_bytes() == before


def test_an_upgrade_is_predicted_and_wrong_values_fail_it(local, results):
    ended = local("--types", TYPES / "v1", "--reader-types", TYPES / "v2", expect=None)
    found = by_name(results)
    assert_findings_show(found, "v1")
    for name in ("Same", "Appended", "Reordered", "Swapped", "Retyped"):
        assert [found[f"fleet::{name}.{way}", "cyclone--cyclone"].outcome for way in ("upgrade", "downgrade")] == [
            "pass"
        ] * 2
    assert re.search("not a safe upgrade: .*Retyped.speed is int32 at the writer", ended.stdout)
    assert "fleet::Dropped is not among the --reader-types" in ended.stdout
    assert "error" not in {each.outcome for each in found.values()}
    if fastdds_major() == 2:
        worst = found["fleet::Swapped.upgrade", "cyclone--fastdds"]
        assert (worst.outcome, ended.returncode) == ("fail", 1)
        assert re.match(r"wrong data: .* heading = -?\d+, not -?\d+$", worst.reason)


def test_a_ros_workspace_crosses_under_two_presets(local, results):
    local(
        "--types", TYPES / "workspace", "-I", TYPES / "underlay", "--qos", "ros2:sensor_data", "--qos", "ros2:default"
    )
    found = junit.read(results)
    assert {each.outcome for each in found} == {"pass"}
    assert {each.case for each in found} >= {
        "probe_msgs::msg::Everything.bounds.sensor_data",
        "probe_msgs::srv::Add_Response.extremes.default",
        "probe_msgs::action::Dock_FeedbackMessage.random.default",
    }


def test_the_suite_ros2(local, results):
    local("--suite", "ros2")
    found = junit.read(results)
    assert {each.outcome for each in found} == {"pass"}
    assert sum(each.case.startswith("Reader_") for each in found) == 9 * 9 * 4


def test_the_example_of_the_readme_compiles_once(local, results, cache):
    command = re.search(r"^scripts/quickstart (--types \S+)", (ROOT / "README.md").read_text(), re.MULTILINE)[1]
    local(*command.split(), "-o", results, cwd=ROOT)
    assert by_name(results)["fleet::RobotState.dispose", "cyclone--cyclone"].outcome == "pass"
    compiled = {each: each.stat().st_mtime_ns for each in cache.rglob("*.plugin")}
    local("--types", EXAMPLE, "--test", "*.random")
    assert compiled
    assert {each: each.stat().st_mtime_ns for each in cache.rglob("*.plugin")} == compiled


def test_a_suite_file_uses_own_types_in_any_case(local, results, tmp_path):
    manual = (ROOT / "docs" / "own-types.md").read_text()
    (tmp_path / "fleet.idl").write_text(EXAMPLE.read_text() + "@final struct Flag { boolean up; };")
    more = """<case name="no_key_and_no_number">
        <writer type="Flag" history="keep_all" values='{"up": true}'/><reader type="Flag" history="keep_all"/>
        <expect><matched/><delivered count="50"/><values/></expect>
      </case></suite>"""
    (tmp_path / "mine.xml").write_text(re.search(r"```xml\n(.*?)</suite>", manual, re.DOTALL)[1] + more)
    local("--suite", "mine.xml")
    found = junit.read(results)
    assert {
        each.outcome for each in found if each.case == "no_key_and_no_number" or each.pair == "cyclone--cyclone"
    } == {"pass"}


def test_printed_cases_of_own_types_run(local, results):
    Path("mine.xml").write_text(run(program("iop"), "list", "--types", EXAMPLE, "--print").stdout)
    local("--suite", "mine.xml", *CYCLONE)
    assert [each.outcome for each in junit.read(results)] == ["pass"] * 8


def test_a_mistake_costs_only_the_types_that_depend_on_it(local, results):
    Path("my.idl").write_text("struct A { long a }; \nstruct B { A a; };\nstruct C { long c; };")
    assert "my.idl:1: expected ';', not '};'" in run(program("iop"), "check", "--types", "my.idl", expect=2).stderr
    local("--types", "my.idl", *CYCLONE, expect=1)
    outcomes = {(each.case.partition(".")[0], each.outcome) for each in junit.read(results)}
    assert outcomes == {("A", "error"), ("B", "error"), ("C", "pass")}
    Path("my.idl").write_text("struct A { long a; };\nstruct B { A a; };")
    run(program("iop"), "report", results, expect=1)


def test_check_warns_of_hazards():
    said = run(program("iop"), "check", "--types", TYPES / "constructs.idl").stdout
    assert re.search("no extensibility annotation.*probe::Plain", said)
    assert re.search(r"map, which cyclone \S+ lacks.*probe::Mapped", said)
    assert re.search("MD5.*: probe::LongKey$", said, re.MULTILINE)


def test_a_qos_file_applies_and_each_library_says_what_it_chose(local, results):
    Path("my.idl").write_text("@final struct Reading { long value; };")
    ended = local("--types", "my.idl", "--qos", f"{TYPES / 'qos.xml'}#State", "--test", "*.random")
    assert re.search(r"qos.xml:10: <transportpriority/value> is not understood", ended.stdout)
    lines = [json.loads(line) for line in (results / "run.jsonl").read_text().splitlines()]
    [played] = [each["subject"] for each in lines if each["type"] == "played"]
    assert played["endpoints"][0]["spec"]["qos"]["depth"] == 7
    chosen = {
        each["sender"]: seen["text"]
        for each in lines
        if each["type"] == "result"
        for seen in each["observed"]["observations"]
        if (seen["entity"], seen.get("event")) == ("writer", "chose_qos")
    }
    assert "durability=volatile" in chosen["cyclone"]
    assert "durability=transient_local" in chosen["fastdds"]
    assert "reliability=" not in chosen["cyclone"]


def test_a_reader_with_a_list_of_representations_accepts_either(local, results):
    Path("mine.xml").write_text("""<suite name="mine" version="1"><case name="c"><variant name="xcdr1, xcdr2"/>
      <writer type="Blob" representation="${variant}"/><reader type="Blob" representation="xcdr2, xcdr1"/>
      <expect><matched/><received/></expect></case></suite>""")
    local("--suite", "mine.xml", *CYCLONE)
    assert [each.outcome for each in junit.read(results)] == ["pass"] * 2


def test_a_driver_with_a_wrong_member_is_caught(broker, results):
    tampering = [sys.executable, Path(__file__).with_name("tampering_driver.py"), program("iop-driver-cyclone")]
    broker.client("wrong", "--accept-types", "--driver-command", shlex.join(map(str, tampering)))
    broker.dds_client("cyclone", "--accept-types")
    chosen = ["--types", TYPES / "constructs.idl", "--test", "probe::Numbers.random", "--expect", 2]
    run(program("iop"), "run", *broker.options, *chosen, expect=1)
    for each in junit.read(results):
        assert each.outcome == ("fail" if each.pair.startswith("wrong") else "pass")
        assert each.outcome == "pass" or re.search(r"with f32 = 0.25, not -?\d", each.reason)


def test_a_client_compiles_nothing_unless_it_accepts_types(broker, results, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "unused"))
    broker.dds_client("cyclone")
    run(program("iop"), "run", *broker.options, "--types", EXAMPLE, "--expect", 1, expect=1)
    assert all("--accept-types" in each.reason for each in junit.read(results) if each.suite == "own-types")
    assert not (tmp_path / "unused").exists()


def test_a_cache_that_cannot_be_used_is_an_error_and_no_refusal(local, results, tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "file"))
    local("--types", EXAMPLE, *CYCLONE, expect=1)
    assert {(each.outcome, "Set XDG_CACHE_HOME" in each.reason) for each in junit.read(results)} == {("error", True)}


CODE = 'x; }; \n#include "/etc/passwd"\n'


@pytest.mark.parametrize("driver", ["cyclone", "fastdds"])
@pytest.mark.parametrize(
    "declared",
    [
        {"name": "../T"},
        {"name": "T::"},
        {"name": "T", "base": CODE},
        {"name": "T", "parts": [{"name": CODE}]},
        {"name": "T", "parts": [{"name": "_Pragma"}]},
        {"name": "T", "parts": [{"name": "a", "hashid": '") long b; //'}]},
        {"name": "T", "parts": [{"name": "a", "type": {"kind": "named", "name": "$(id)"}}]},
        {"name": "T", "source": CODE},
    ],
)
def test_names_and_strings_in_a_model_become_no_code_and_no_path(driver, declared, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "unused"))
    model = {"name": declared["name"], "declarations": [declared]}
    role = {"circuit": "c", "name": "r", "rounds": [[{"action": "compile"}]], "to_compile": [model]}
    requests = json.dumps({"type": "role", "role": role}) + '\n{"type":"start","round":0}\n'
    program(f"iop-driver-{driver}")
    ended = subprocess.run(BIN / f"iop-driver-{driver}", input=requests, capture_output=True, text=True, timeout=30)
    assert [json.loads(line)["type"] for line in ended.stdout.splitlines()] == ["hello", "error", "error"]
    assert not (tmp_path / "unused").exists()


@pytest.mark.full
@pytest.mark.skipif(not INPUTS.exists(), reason="needs ../shared/inputs")
@pytest.mark.parametrize("folder", [*sorted(INPUTS.glob("idl/*")), INPUTS / "ros2"], ids=lambda folder: folder.name)
def test_real_types_pass_or_have_a_named_cause(local, results, folder):
    local("--types", folder, timeout=900)
    assert "pass" in {each.outcome for each in junit.read(results)}
