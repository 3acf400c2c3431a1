"""Every citation of a standard names a clause of clauses.tsv, and claims something that the clause says."""

import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from programs import KNOWN_ISSUE_FILES, ROOT

CLAUSE = r"(?:\d+(?:\.\d+){2,}|Annex [A-Z]\b)"
STANDARD = r"(?:DDSI-RTPS|XTypes|(?<!Fast )(?<!Cyclone )(?<!Dust )\bDDS)"
CITATION = re.compile(rf"({STANDARD}) ({CLAUSE}(?:, {CLAUSE})*)")
# The Qpid specification numbers its own requirements, DDS Security is cited by name, and some things are a vendor's.
OTHER_SOURCE = re.compile(
    r"IOP-\d+((, | to )IOP-\d+)?|Connext \w+: ignore_enum_literal_names|(DDS Security, \w+|Fast DDS|Both vendors): .+"
)

ROWS = [line.split("\t") for line in Path(__file__).with_name("clauses.tsv").read_text().splitlines() if line[0] != "#"]
SUBJECTS = {clause: subject for clause, _, subject in ROWS}


def clauses_in(text):
    return [f"{standard} {each}" for standard, listed in CITATION.findall(text) for each in listed.split(", ")]


def miscited_in(text):
    return [each for each in clauses_in(text) if each not in SUBJECTS or not re.search(SUBJECTS[each], text)]


def rules():
    suites = sorted((ROOT / "circuits/suites").glob("*.xml"))
    return {case.get("rule") for file in suites for case in ElementTree.parse(file).iterfind("case[@rule]")}


def other_citations():
    evidence = [each for file in KNOWN_ISSUE_FILES for each in ElementTree.parse(file).iter("issue")]
    texts = [" ".join("".join(each.itertext()).split()) for each in evidence]
    for file in [*(ROOT / "circuits/generated").iterdir(), *(ROOT / "docs").glob("*.md"), ROOT / "README.md"]:
        texts += file.read_text().splitlines()
    return {each for each in texts if clauses_in(each)}


def test_every_rule_cites_a_standard():
    assert [each for each in rules() if not clauses_in(each) and not OTHER_SOURCE.fullmatch(each)] == []


def test_every_cited_clause_says_what_it_is_cited_for():
    texts = rules() | other_citations()
    assert {each: miscited_in(each) for each in texts if miscited_in(each)} == {}
    assert {clause for each in texts for clause in clauses_in(each)} == set(SUBJECTS)


@pytest.mark.parametrize(
    "rule",
    [
        "DDSI-RTPS 8.4.4: a writer and a reader are both NO_KEY or both WITH_KEY",
        "XTypes 7.2.4.4.8: a type is assignable from itself",
        "XTypes 7.2.4.4.6: a sequence is assignable from one with no greater bound",
        "DDS 2.2.3.4, 2.2.3.18: a TRANSIENT_LOCAL writer keeps its HISTORY for late readers",
    ],
)
def test_a_wrong_citation_is_noticed(rule):
    assert miscited_in(rule)
