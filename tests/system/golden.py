"""Compares a run with tests/golden, or with --update-golden writes it there. tests/golden/README.md has the format."""

import json
import re
from collections import Counter, defaultdict
from fnmatch import fnmatchcase, translate
from functools import cache
from typing import NamedTuple

import junit
from programs import ROOT

FOLDER = ROOT / "tests" / "golden"
# A suite with more cases is written as patterns.
MOST_NAMED_CASES = 500
MOST_SHOWN = 40

# conftest.py sets this.
updating = False


class Line(NamedTuple):
    pattern: str
    count: int
    verdict: str

    def __str__(self):
        return f"{self.pattern}{f' ({self.count})' if '*' in self.pattern else ''}: {self.verdict}"


def _listed(text):
    return [each.strip() for each in text.split(",") if each.strip()]


def _numbers(version):
    return [int(each) for each in re.match(r"[\d.]*", version)[0].split(".") if each]


def _is_library(client, pattern):
    name, _, versions = pattern.partition(" ")
    ends = versions.split("..")
    lowest, highest, actual = _numbers(ends[0]), _numbers(ends[-1]), _numbers(client["version"])
    return (
        name in ("", client["implementation"]) and actual[: len(lowest)] >= lowest and actual[: len(highest)] <= highest
    )


def _library(client):
    return f"{client['implementation']}-{'.'.join(map(str, _numbers(client['version'])[:2]))}"


def _verdict(result, known_failures):
    """The same text for all that the known issues allow to differ between runs, and what they allow is part of it."""
    always, at_times = set(), set()
    if any(code.endswith(".no-peer") for code in result.findings) and not result.reason.startswith(
        "fastdds-drops-quick"
    ):
        steady = (code for code in result.findings if not code.endswith(".unfinished-handshake"))
        return " ".join([result.outcome, *sorted(steady)])
    if result.outcome in ("pass", "known-issue"):
        for each in known_failures:
            if any(fnmatchcase(result.case, glob) for glob in _listed(each["cases"])):
                (at_times if each.get("intermittent") == "true" else always).update(_listed(each["findings"]))
                at_times.update(_listed(each.get("maybe", "")))
    at_times -= always
    # Such a case never began, so it says nothing about the other known issues.
    never_began = any(code.endswith(".unfinished-handshake") for code in result.findings & at_times)
    steady = always if never_began else result.findings - at_times
    outcome = "pass" if result.findings and not steady else result.outcome
    return " ".join([outcome, *sorted(steady), *(f"?{code}" for code in sorted(at_times))])


def verdicts(folder):
    """For each pair of libraries and suite, the verdict of each case."""
    with (folder / "run.jsonl").open() as record:
        header = json.loads(next(record))
        clients = {each["name"]: each for each in (json.loads(line) for line in record if '"type":"client"' in line)}
    issues = [issue for file in header["known_issues"] for issue in file.get("children", [])]
    failures = [
        each["attributes"] for issue in issues for each in issue.get("children", []) if each["name"] == "failure"
    ]

    @cache
    def known_failures(suite, sender, receiver):
        return [
            each
            for each in failures
            # Only handshakes fail in any suite, and of the golden runs only security has one.
            if each["suite"].replace("*", "security") == suite
            and _is_library(clients[sender], each.get("sender", ""))
            and _is_library(clients[receiver], each.get("receiver", ""))
        ]

    found = defaultdict(dict)
    excused = []
    for each in junit.read(folder):
        assert each.pair, f"the run itself had an error: {each.reason}"
        sender, receiver = each.pair.split("--")
        verdict = _verdict(each, known_failures(each.suite, sender, receiver))
        cases = found[f"{_library(clients[sender])}--{_library(clients[receiver])}", each.suite]
        assert cases.setdefault(each.case, verdict) == verdict, f"two clients of one library differ in {each.case}"
        if verdict.startswith("pass ?"):
            excused.append(each.outcome != "pass")
    assert sum(excused) <= max(4, len(excused) / 2), f"{sum(excused)} of {len(excused)} intermittent failures occurred"
    return found


def _read(file):
    sections = {}
    for text in filter(None, file.read_text().splitlines() if file.exists() else []):
        if text.startswith("["):
            lines = sections[text.strip("[]")] = []
        else:
            pattern, count, verdict = re.fullmatch(r"(\S+)(?: \((\d+)\))?: (.+)", text).groups()
            lines.append(Line(pattern, int(count or 1), verdict))
    return sections


def _write(file, sections):
    blocks = ("\n".join([f"[{name}]", *map(str, lines), ""]) for name, lines in sorted(sections.items()))
    file.write_text("\n".join(blocks))


def _matching(pattern, names):
    return filter(re.compile(translate(pattern)).match, names)


def _widest_pattern(name, others):
    """`name` with a star for each word that it does not need to differ from all `others`."""
    words = re.findall(r"[^-_]+|[-_]", name)
    for place in reversed(range(len(words))):
        wider = [*words[:place], "*", *words[place + 1 :]]
        if not any(_matching("".join(wider), others)):
            words = wider
    return re.sub(r"\*+", "*", "".join(words))


def _lines_for(cases):
    if len(cases) <= MOST_NAMED_CASES:
        return [Line(name, 1, verdict) for name, verdict in sorted(cases.items())]
    lines = []
    rest = dict(sorted(cases.items(), key=lambda each: (len(each[0]), each[0])))
    # A case has the first line that matches it, so those of later verdicts need not avoid it.
    for verdict in sorted(set(cases.values()), key=lambda each: (each.startswith("pass"), each != "unsupported", each)):
        others = [name for name in rest if rest[name] != verdict]
        while own := [name for name in rest if rest[name] == verdict]:
            pattern = _widest_pattern(own[0], others)
            covered = list(_matching(pattern, own))
            lines.append(Line(pattern, len(covered), verdict))
            for name in covered:
                del rest[name]
    return lines


def _differences(lines, cases, whole):
    rest = dict(cases)
    for line in lines:
        covered = list(_matching(line.pattern, rest))
        for name in covered:
            if (verdict := rest.pop(name)) != line.verdict:
                yield f"{name}: golden '{line.verdict}', now '{verdict}'"
        if whole and len(covered) != line.count:
            yield f"{line.pattern}: {line.count} in the golden file, {len(covered)} in the run"
    for name, verdict in rest.items():
        yield f"{name}: not in the golden file, now '{verdict}'"


def check(folder, pairs, suites, *, whole=True, broker=None):
    """The run must have `suites` on that many `pairs` of libraries. Unless it is `whole`, it may lack cases and never
    updates. A `broker` other than the built-in one gets sections of its own."""
    found = verdicts(folder)
    assert Counter(suite for _, suite in found) == dict.fromkeys(suites, pairs)
    failures = [each for each in junit.read(folder) if each.outcome in ("fail", "error")]
    assert not (updating and failures), "\n".join(["a fail or an error is never golden:", *map(str, failures[:10])])
    differences = []
    for (pair, suite), cases in sorted(found.items()):
        file, section = FOLDER / f"{pair}.txt", f"{suite} on {broker}" if broker else suite
        sections = _read(file)
        own = [f"{pair} [{section}] {each}" for each in _differences(sections.get(section, []), cases, whole)]
        if updating and whole and own:
            _write(file, {**sections, section: _lines_for(cases)})
        else:
            differences += own
    assert not differences, "\n".join(
        [
            f"{len(differences)} differences from tests/golden; the reports are in {folder}",
            *differences[:MOST_SHOWN],
            *(f"{each.pair} {each.case}: {each.outcome}: {each.reason}" for each in failures[:10]),
            "If the new results are right, run scripts/update-golden and review its changes.",
        ]
    )
