"""Whatever fails in a lab, the run ends, its JUnit is valid, and the results that it had are kept."""

import json
import os
import signal
from contextlib import suppress
from pathlib import Path

import pytest

import junit
from control_peer import Repeater, topic
from namespaces import Lab
from programs import INTEROP, Background, descendants, program, wait_until

CASES = 8
CASE = '<case name="case_{}"><writer/><reader/><expect><matched/><received count="5"/></expect></case>'
CLIENT_TIMEOUT = 3
BOTH = ["--require", "cyclone,fastdds"]


class Run(Background):
    """A coordinator that runs alike cases one at a time, so that a fault can come between the first and the last."""

    def __init__(self, command, *arguments, cases=CASES, folder="results"):
        self.folder = Path(folder)
        suite = Path(f"{folder}.xml")
        suite.write_text(f'<suite name="faults" version="1">{"".join(map(CASE.format, range(cases)))}</suite>')
        self._seen = set()
        super().__init__(*command, "--suite", suite, "-o", folder, "--jobs", 1, *arguments)

    def record(self, line_type):
        with suppress(FileNotFoundError):
            lines = map(json.loads, (self.folder / "run.jsonl").read_text().split("\n")[:-1])
            return [line for line in lines if line["type"] == line_type]
        return []

    def passes(self):
        results = [each for each in self.record("result") if each["outcome"] == "pass"]
        return {(f"{each['sender']}--{each['receiver']}", each["name"]) for each in results}

    def under_way(self, passes=4):
        wait_until(lambda: len(self.passes()) >= passes or not self.running, f"{passes} cases to pass")
        self._seen = self.passes()
        assert self.running, self.output
        return self

    def ends(self, status, results=4 * CASES, timeout=40):
        """Checks what every run promises, and returns the results of the cases."""
        self.finishes(status, timeout)
        junit.validate(self.folder)
        found = [each for each in junit.read(self.folder) if each.suite == "faults"]
        assert len({(each.pair, each.case) for each in found}) == len(found) == results, self.output
        assert self._seen <= self.passes() == {(each.pair, each.case) for each in found if each.outcome == "pass"}
        return found

    def run_errors(self):
        return [each.reason for each in junit.read(self.folder) if each.suite == "run" and each.outcome == "error"]


def run_on(broker, *arguments, **options):
    program("iop")
    return Run([INTEROP / "testall", *broker.options], *arguments, **options)


def start_clients(broker, *arguments):
    return broker.dds_client("cyclone", *arguments), broker.dds_client("fastdds", *arguments)


def not_passed(found):
    return [each for each in found if each.outcome != "pass"]


def assert_errors_that_say(found, text):
    assert not_passed(found), "the fault came too late"
    assert [each for each in not_passed(found) if each.outcome != "error" or text not in each.reason] == []


def assert_only_fastdds_is_lost(coordinator):
    # One timeout for each of its cases would take minutes.
    found = coordinator.ends(1, timeout=25)
    assert_errors_that_say(found, "'fastdds'")
    assert {each.pair for each in not_passed(found)} == set(junit.PAIRS) - {"cyclone--cyclone"}


@pytest.mark.parametrize("fault", ["SIGKILL", "SIGSTOP"])
def test_a_killed_or_frozen_client_costs_only_its_own_cases(broker, fault):
    cyclone, fastdds = start_clients(broker)
    coordinator = run_on(broker, *BOTH, "--client-timeout", CLIENT_TIMEOUT).under_way()
    fastdds.process.send_signal(signal.Signals[fault])
    assert_only_fastdds_is_lost(coordinator)
    cyclone.finishes(0, timeout=10)
    fastdds.process.send_signal(signal.SIGCONT)
    wait_until(lambda: not descendants("iop-driver"), "its drivers to end")


@pytest.mark.lab
def test_a_client_that_is_cut_off_costs_only_its_own_cases():
    lab = Lab().forward_to_built_in_broker()
    lab.client(lab.left, "cyclone")
    fastdds = lab.client(lab.right, "fastdds", "--silence-timeout", 4)
    coordinator = Run(lab.testall(), *BOTH, "--client-timeout", CLIENT_TIMEOUT).under_way()
    lab.hub.run("ip", "link", "set", "port3", "nomaster")
    assert_only_fastdds_is_lost(coordinator)
    fastdds.finishes(1, timeout=15)


def freeze_a_driver():
    """Its pid, or None if there was none or it ended first."""
    for pid in descendants("iop-driver"):
        with suppress(ProcessLookupError, FileNotFoundError):
            os.kill(pid, signal.SIGSTOP)
            state = Path(f"/proc/{pid}/status")
            wait_until(lambda state=state: "(stopped)" in (text := state.read_text()) or "(zombie)" in text, "it")
            if "(stopped)" in state.read_text():
                return pid
    return None


def test_a_driver_that_hangs_is_killed_and_replaced(broker):
    broker.dds_client("cyclone")
    coordinator = run_on(broker, "--expect", 1, "--keep-clients", "timeout=5", cases=20).under_way(1)
    frozen = wait_until(freeze_a_driver, "a driver")
    found = coordinator.ends(1, results=20)
    [hung] = not_passed(found)
    assert hung.outcome == "fail"
    assert "the driver did not" in hung.reason
    assert coordinator.record("result")[-1]["outcome"] == "pass"
    assert frozen not in descendants()


def test_everyone_carries_on_when_the_broker_restarts(broker):
    clients = start_clients(broker)
    coordinator = run_on(broker, *BOTH).under_way()
    broker.kill()
    wait_until(lambda: all("lost the broker" in each.output for each in (coordinator, *clients)), "all to notice")
    broker.start_again()
    assert not_passed(coordinator.ends(0)) == []
    for client in clients:
        client.finishes(0, timeout=10)


def test_everyone_exits_when_the_broker_stays_away(broker):
    clients = start_clients(broker, "--silence-timeout", 2)
    coordinator = run_on(broker, *BOTH, "--broker-timeout", 1).under_way()
    uninvited = broker.dds_client("cyclone", "--silence-timeout", 1, name="uninvited")
    broker.kill()
    assert_errors_that_say(coordinator.ends(1), "stayed away")
    for client in (*clients, uninvited):
        client.finishes(1, timeout=10)
        assert f"127.0.0.1:{broker.port}" in client.output.splitlines()[-1]
    assert "has been away" in uninvited.output
    assert not descendants()


@pytest.mark.parametrize("interruption", ["SIGINT", "SIGTERM"])
def test_an_interrupted_coordinator_reports_and_releases_its_clients(broker, interruption):
    start_clients(broker)
    coordinator = run_on(broker, *BOTH).under_way()
    coordinator.process.send_signal(signal.Signals[interruption])
    assert_errors_that_say(coordinator.ends(1, timeout=10), interruption)
    wait_until(lambda: not descendants("iop-driver"), "the drivers to end")
    assert not_passed(run_on(broker, *BOTH, cases=1, folder="next").ends(0, results=4)) == []


def test_when_the_coordinator_is_killed_its_clients_exit_and_an_uninvited_one_waits(broker):
    clients = start_clients(broker, "--silence-timeout", 2.5)
    coordinator = run_on(broker, *BOTH).under_way()
    finished = coordinator.passes()
    uninvited = broker.dds_client("cyclone", "--silence-timeout", 2, name="uninvited")
    coordinator.process.kill()
    for client in clients:
        client.finishes(1, timeout=15)
        assert "heard nothing from run" in client.output
    assert not descendants("iop-driver")
    # Nobody was left to write JUnit, but the record has every finished result.
    assert finished <= coordinator.passes()
    assert not coordinator.record("end")

    assert not_passed(run_on(broker, "--require", "uninvited", cases=1, folder="next").ends(0, results=1)) == []
    uninvited.finishes(0, timeout=10)


def test_duplicate_late_and_stale_messages_change_nothing(broker):
    clients = start_clients(broker)
    repeater = Repeater(broker.port)
    for key in ("iop.control", "iop.control.cyclone", "iop.control.fastdds"):
        repeater.listen(topic(key))

    def disturb(coordinator, stale):
        """Repeats each message at once, again some 30 messages later, and adds one of an earlier run."""
        heard = []
        while coordinator.running:
            for address, message in repeater.hear():
                if address == topic("iop.control"):
                    repeater.listen(message.reply_to)
                    reply_address = message.reply_to
                heard.append((address, message))
                repeater.repeat(address, message)
                repeater.repeat(*heard[max(0, len(heard) - 30)])
                if stale and heard[0][0] == topic("iop.control"):
                    old_address, old = stale[len(heard) % len(stale)]
                    repeater.repeat(old_address if "iop.control" in old_address else reply_address, old)
                    if len(heard) == 30:
                        for ending in ("RELEASE", "TERMINATE"):
                            _, order = next(each for each in stale if each[0] == topic("iop.control"))
                            repeater.repeat(topic("iop.control"), order, CONTROL_TYPE=ending)
        while late := repeater.hear():
            heard += late
        return heard

    first = run_on(broker, *BOTH, "--keep-clients", "--max-time", 30, cases=2, folder="first")
    earlier = disturb(first, [])

    def has_heard_the_end():
        earlier.extend(repeater.hear())
        return any(message.properties["CONTROL_TYPE"] == "RELEASE" for _, message in earlier)

    wait_until(has_heard_the_end, "RELEASE")
    assert not_passed(first.ends(0, results=8)) == []
    kinds = {message.properties["CONTROL_TYPE"] for _, message in earlier}
    assert kinds >= {"INVITE", "ENLIST", "ASSIGN_ROLE", "ACCEPT_ROLE", "START", "REPORT", "END_ROLE", "RELEASE"}

    second = run_on(broker, *BOTH, "--max-time", 30, cases=2)
    disturb(second, earlier)
    assert not_passed(second.ends(0, results=8)) == []
    assert not second.record("warning")
    for client in clients:
        client.finishes(0, timeout=10)


def test_two_clients_with_one_name_are_reported(broker):
    clients = [*start_clients(broker), broker.dds_client("fastdds")]
    coordinator = run_on(broker, "--wait", 1, cases=2)
    found = coordinator.ends(1, results=8)
    assert_errors_that_say(found, "two clients are called 'fastdds'")
    assert {each.pair for each in found if each.outcome == "pass"} == {"cyclone--cyclone"}
    [error] = coordinator.run_errors()
    assert "--name" in error
    for client in clients:
        client.finishes(0, timeout=10)


def test_a_client_that_starts_late_does_no_harm_and_serves_the_next_run(broker):
    start_clients(broker)
    coordinator = run_on(broker, *BOTH).under_way()
    # The second also hears all that is sent to its namesake.
    broker.dds_client("cyclone", name="late")
    broker.dds_client("cyclone", name="fastdds")
    assert coordinator.running
    assert not_passed(coordinator.ends(0)) == []
    following = run_on(broker, "--require", "late,fastdds", cases=1, folder="next")
    assert not_passed(following.ends(0, results=4)) == []


def test_a_required_client_that_is_absent_is_an_error(broker):
    broker.dds_client("cyclone")
    coordinator = run_on(broker, "--require", "cyclone,ghost", "--wait", 1, cases=2)
    assert not_passed(coordinator.ends(1, results=2)) == []
    [error] = coordinator.run_errors()
    assert "'ghost'" in error


def test_two_coordinators_leave_each_other_s_clients_alone(broker):
    cyclone = broker.dds_client("cyclone")
    first = run_on(broker, "--expect", 1, cases=60, folder="first").under_way(1)
    fastdds = broker.dds_client("fastdds")
    second = run_on(broker, "--wait", 0.6, cases=2, folder="second")

    assert {(each.pair, each.outcome) for each in second.ends(0, results=2)} == {("fastdds--fastdds", "pass")}
    assert any("'cyclone'" in each["text"] and "busy" in each["text"] for each in second.record("warning"))
    fastdds.finishes(0, timeout=10)
    assert first.running, "the runs did not overlap"
    assert cyclone.running
    assert {(each.pair, each.outcome) for each in first.ends(0, results=60)} == {("cyclone--cyclone", "pass")}
    cyclone.finishes(0, timeout=10)
