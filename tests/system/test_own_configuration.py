"""--profile and --vendor-defaults. They may multicast, so DDS runs only in namespaces here."""

import json

import pytest

import junit
from namespaces import Lab
from programs import fake_driver, fastdds_major, program, run

ONE_CASE = ["--suite", "shapes", "--test", "Test_Reliability_3", "--discovery", "multicast"]
# Each moves the library's ports, so a client with it can meet only another that has it too.
OTHER_PORTS = {
    "cyclone": "<CycloneDDS><Domain><Discovery><Ports><Base>7300</Base></Ports></Discovery></Domain></CycloneDDS>",
    "fastdds": """<profiles xmlns="http://www.eprosima.com/XMLSchemas/fastRTPS_Profiles">
        <participant profile_name="own" is_default_profile="true"><rtps><port><portBase>7300</portBase></port></rtps>
        </participant></profiles>""",
}


@pytest.mark.lab
@pytest.mark.parametrize("driver", ["cyclone", "fastdds"])
def test_each_client_runs_with_its_own_configuration(driver, results, tmp_path):
    profile = tmp_path / "other ports.xml"
    profile.write_text(OTHER_PORTS[driver])
    lab = Lab().forward_to_built_in_broker()
    for host in (lab.left, lab.right):
        host.run("ip", "route", "add", "default", "dev", "lab0")
    lab.client(lab.left, driver, "--profile", profile, name="moved")
    lab.client(lab.left, driver, "--vendor-defaults", name="plain")
    lab.client(lab.right, driver, name="tuned")
    run(*lab.testall(*ONE_CASE, "--expect", 3, "timeout=30"), expect=1)

    passed = {each.pair for each in junit.read(results) if each.outcome == "pass"}
    assert passed == {"moved--moved", "plain--plain", "plain--tuned", "tuned--plain", "tuned--tuned"}
    records = map(json.loads, (results / "run.jsonl").read_text().splitlines())
    assert {each["name"]: each["settings"].get("configuration") for each in records if each["type"] == "client"} == {
        "moved": f"the profile {profile}",
        "plain": "the vendor's defaults",
        "tuned": None,
    }


def test_a_configuration_that_cannot_apply_is_refused(dead_port, tmp_path):
    program("iop-driver-fastdds")
    client = [program("iop-client"), "-b", "127.0.0.1", "-p", dead_port]
    (tmp_path / "bad.xml").write_text("<profiles")
    assert "cannot read 'absent.xml'" in run(*client, "--driver", "fastdds", "--profile", "absent.xml", expect=2).stderr
    assert "cannot load the profile" in run(*client, "--driver", "fastdds", "--profile", "bad.xml", expect=1).stderr
    assert "takes no --profile" in run(*client, "--driver-command", fake_driver(), "--vendor-defaults", expect=1).stderr


@pytest.mark.lab
def test_vendor_defaults_keep_none_of_our_tuning(results):
    if fastdds_major() != 2:
        pytest.skip("the outcomes are those of Fast DDS 2")
    lab = Lab().forward_to_built_in_broker()
    for host, driver in ((lab.left, "cyclone"), (lab.right, "fastdds")):
        host.run("ip", "route", "add", "default", "dev", "lab0")
        lab.client(host, driver, "--vendor-defaults")
    (results.parent / "stock.xml").write_text("""<suite name="stock" version="1">
      <case name="shapes"><writer/><reader/><expect><matched/><received/></expect></case>
      <case name="described">
        <writer type="FinalBase"/><reader type="FinalBase"/><expect><matched/><received/></expect>
      </case>
      <case name="limited">
        <writer history="keep_all" durability="transient_local"/><reader history="keep_all"/>
        <steps><write count="500" until_failure="true"/><await count="500"/></steps>
        <expect><matched/><received count="500"/></expect>
      </case>
    </suite>""")
    run(*lab.testall("--suite", "stock.xml", "--discovery", "multicast", "--expect", 2, "timeout=12"), expect=1)

    for case, between_libraries in (("shapes", "unsupported"), ("described", "fail")):
        outcomes = [each.outcome for each in junit.read(results) if each.case == case]
        assert outcomes == ["pass", between_libraries, between_libraries, "pass"]
    [limited] = [each for each in junit.read(results) if (each.case, each.pair) == ("limited", "fastdds--fastdds")]
    assert limited.outcome == "error"
    assert limited.reason.startswith("a writer of 'fastdds' was full under the vendor's defaults")
    _known_issues, _, record = (results / "run.jsonl").read_text().partition("\n")
    assert not any(each in record for each in ('"workaround"', "no resource limits", "not announced"))
