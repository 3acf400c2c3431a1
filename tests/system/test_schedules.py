"""Seeded schedules of killing, freezing and cutting off clients, drivers and the broker in mid-run."""

import json
import os
import random
import signal
import time
from contextlib import closing, suppress

import pytest

import junit
from programs import Background, descendants, program, run, wait_until
from relay import Relay

CASES = ["TC2_*", "Test_Reliability_[0-3]", "Test_Ownership_[12]", "Test_Deadline_3", "Dispose_ShortKey"]
CASES += ["History_ReaderDepth", "Lossless_OneReader", "Liveliness_Killed_ByTopic", "Small_Loss"]
OPTIONS = [*(f"--test={each}" for each in CASES), "--jobs", 4, "--cures", 0]
TIMEOUTS = ["timeout=12", "--client-timeout", 3, "--broker-timeout", 4]
LONGEST_RUN = 90
FAULTS = ["kill client", "freeze client", "cut client", "reset client", "kill driver", "freeze driver"]
FAULTS += ["kill broker", "restart broker", "freeze broker", "cut coordinator"]
# Shorter than any timeout, about as long as one, and for ever.
LENGTHS = [0.3, 1.5, 3.5, None]


@pytest.fixture(scope="module")
def undisturbed(local_shapes, tmp_path_factory):
    folder = tmp_path_factory.mktemp("undisturbed")
    run(program("iop"), "run", "--local", *OPTIONS, "-o", folder)
    return {(each.suite, each.pair, each.case) for each in junit.read(folder)}


def send(pid, number):
    with suppress(ProcessLookupError):
        os.kill(pid, number)


class DisturbedLab:
    def __init__(self, broker, dice):
        self.broker, self.dice, self.drivers_hit = broker, dice, 0
        self.relays = {name: Relay(broker.port) for name in ("cyclone", "fastdds", "coordinator")}
        self.clients = {
            name: Background(program("iop-client"), "-p", self.relays[name].port, "--driver", name, "--name", name)
            for name in ("cyclone", "fastdds")
        }
        for each in self.clients.values():
            each.ready()

    def victim(self, target, name):
        if target != "driver":
            return (self.broker if target == "broker" else self.clients[name]).process.pid
        drivers = sorted(descendants("iop-driver", self.clients[name].process.pid))
        self.drivers_hit += bool(drivers)
        return drivers[int(self.dice.random() * len(drivers))] if drivers else None

    def strike(self, fault, name, length):
        deed, target = fault.split()
        relay = self.relays["coordinator" if target == "coordinator" else name]
        if deed == "reset":
            relay.reset()
        elif deed == "cut":
            relay.passes.clear()
            if length:
                time.sleep(length)
                relay.passes.set()
        elif deed == "restart":
            self.broker.kill()
            time.sleep(length or 0)
            self.broker = self.broker.start_again()
        elif pid := self.victim(target, name):
            send(pid, signal.SIGKILL if deed == "kill" else signal.SIGSTOP)
            if deed == "freeze" and length:
                time.sleep(length)
                send(pid, signal.SIGCONT)

    def close(self):
        for each in self.relays.values():
            each.close()


def recorded_outcomes(results):
    lines = map(json.loads, (results / "run.jsonl").read_text().split("\n")[:-1])
    return {
        (each["suite"], f"{each['sender']}--{each['receiver']}", each["name"]): each["outcome"].replace("_", "-")
        for each in lines
        if each["type"] == "result"
    }


@pytest.mark.parametrize(
    "seed", [seed if seed < 3 else pytest.param(seed, marks=pytest.mark.full) for seed in range(300)]
)
def test_a_run_ends_whole_and_blames_no_library_for_it(seed, undisturbed, broker, results):
    dice = random.Random(seed)
    schedule = [
        (dice.uniform(0, 0.4), dice.choice(FAULTS), dice.choice(["cyclone", "fastdds"]), dice.choice(LENGTHS))
        for _ in range(dice.randint(1, 3))
    ]
    first_results = dice.randrange(1, len(undisturbed) // 2)
    with closing(DisturbedLab(broker, dice)) as lab:
        port = lab.relays["coordinator"].port
        coordinator = Background(program("iop"), "run", "-p", port, "--expect", 2, *OPTIONS, *TIMEOUTS)
        wait_until(lambda: coordinator.output.count(" -> ") >= first_results, "the first results", LONGEST_RUN)
        finished = recorded_outcomes(results)
        for pause, *fault in schedule:
            time.sleep(pause)
            lab.strike(*fault)
        assert coordinator.process.wait(LONGEST_RUN) in (0, 1), coordinator.output

    junit.validate(results)
    found = {(each.suite, each.pair, each.case): each for each in junit.read(results) if each.suite != "run"}
    assert set(found) == undisturbed
    assert finished.items() <= recorded_outcomes(results).items() == {k: v.outcome for k, v in found.items()}.items()
    fails = [each for each in found.values() if each.outcome == "fail"]
    assert len(fails) <= lab.drivers_hit, (schedule, fails)
