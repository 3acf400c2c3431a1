"""Reads a run's record and, through tshark, its captures."""

import json
import re
import shutil
from xml.etree import ElementTree

from programs import need, run

# Wireshark takes the ports of some domains for those of other protocols.
TSHARK = ["tshark", "-n", "-o", "udp.try_heuristic_first:TRUE", "-o", "rtps.enable_topic_info:FALSE"]
ATTACHMENT = re.compile(r"\[\[ATTACHMENT\|(.*)]]")


def recorded(results, kind="result"):
    lines = map(json.loads, (results / "run.jsonl").read_text().splitlines())
    return [each for each in lines if each["type"] == kind]


def link_total(result, count):
    return sum(each.get(count, 0) for each in result["observed"]["links"].values())


def attachments(results):
    """The files that junit.xml attaches to each pair and case."""
    return {
        (case.get("classname"), case.get("name")): ATTACHMENT.findall(case.findtext("system-out", ""))
        for case in ElementTree.parse(results / "junit.xml").iter("testcase")
    }


def diagnoses(results):
    """What junit.xml says of the packets of each case and pair."""
    found = {}
    for case in ElementTree.parse(results / "junit.xml").iter("testcase"):
        lines = re.findall(r"^  packets +(.*(?:\n   .*)*)", "".join(case.itertext()), re.MULTILINE)
        found[case.get("name"), case.get("classname").partition(".")[2]] = " ".join(" ".join(lines).split())
    return found


def frames(capture, *fields, only="rtps"):
    """For each frame number, the values of each field."""
    need(shutil.which("tshark"), "tshark")
    options = [word for each in ("frame.number", *fields) for word in ("-e", each)]
    layers = json.loads(run(*TSHARK, "-r", capture, "-Y", only, "-T", "json", *options).stdout)
    rows = [each["_source"]["layers"] for each in layers]
    return {int(row["frame.number"][0]): [row.get(each, []) for each in fields] for row in rows}


def decoded(capture, field, only="rtps"):
    return [value for [values] in frames(capture, field, only=only).values() for value in values]
