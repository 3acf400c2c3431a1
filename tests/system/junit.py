"""Reads and validates the junit.xml of a run."""

import shutil
from dataclasses import dataclass
from xml.etree import ElementTree

from programs import ROOT, need, run

SCHEMA = ROOT.parent / "shared" / "junit-10.xsd"
PAIRS = ["cyclone--cyclone", "cyclone--fastdds", "fastdds--cyclone", "fastdds--fastdds"]


@dataclass(frozen=True)
class Result:
    suite: str
    pair: str
    case: str
    outcome: str
    reason: str


def _result(case):
    suite, _, pair = case.get("classname").partition(".")
    for child in case:
        if outcome := {"failure": "fail", "error": "error", "skipped": child.get("type")}.get(child.tag):
            return Result(suite, pair, case.get("name"), outcome, child.get("message", ""))
    assert case.find("skipped") is None, "a skipped case has to say of which type it is"
    return Result(suite, pair, case.get("name"), "pass", "")


def read(folder):
    return [_result(case) for case in ElementTree.parse(folder / "junit.xml").iter("testcase")]


def outcomes(folder):
    """The outcome of each pair and case of `shapes`."""
    return {(each.pair, each.case): each.outcome for each in read(folder) if each.suite == "shapes"}


def validate(folder):
    need(SCHEMA.exists(), f"the JUnit schema at {SCHEMA}")
    need(shutil.which("xmllint"), "xmllint")
    run("xmllint", "--noout", "--nonet", "--schema", SCHEMA, folder / "junit.xml")
