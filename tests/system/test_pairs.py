"""`--pairs libraries` on real clients. The engine's tests have several hosts, in fake time."""

import re
import shlex

import junit
from programs import program, run

CASES = ["--suite", "qos", "--test", "History_ReaderDepth", "--test", "Dispose_LongKey"]


def test_results_are_named_by_library_and_serve_every_command(broker, results, tmp_path):
    for name in ("cyclone-a", "cyclone-b", "fastdds-a"):
        broker.dds_client(name.partition("-")[0], name=name)
    command = [program("iop"), "run", *broker.options, "--keep-clients", "--expect", 3]
    ended = run(*command, "--pairs", "libraries", *CASES, "--strict", expect=1)
    found = junit.read(results)
    libraries = sorted({each.pair.partition("--")[0] for each in found})
    assert [re.fullmatch(r"([a-z]+)-[\d_]+", each)[1] for each in libraries] == ["cyclone", "fastdds"]
    assert len(found) == 2 * 4
    assert re.search(r"clients +cyclone-[ab] -> fastdds-a", ended.stdout)

    run(program("iop"), "report", results, expect=1)
    assert junit.read(results) == found
    mixed = ["--sender", libraries[0], "--receiver", libraries[1]]
    run(program("iop"), "reproduce", results, "--test", "Dispose_LongKey", *mixed, "-o", tmp_path / "report")

    rerun = shlex.split(re.search(r"rerun +\S+ (.*)", ended.stdout)[1])
    run(program("iop"), "run", *rerun, "--keep-clients", "--expect", 3, "-o", tmp_path / "one", expect=1)
    assert len(junit.read(tmp_path / "one")) == 1
    run(*command, "--rerun-failed", results, "-o", tmp_path / "again", expect=1)
    assert set(junit.read(tmp_path / "again")) == {each for each in found if each.outcome != "pass"}


def test_pairs_of_hosts_need_two_hosts(local_shapes):
    assert "two addresses" in run(*local_shapes, "--pairs", "hosts", expect=2).stderr
