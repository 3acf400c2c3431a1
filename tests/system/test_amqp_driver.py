"""The AMQP driver, spoken to over its pipes, on the built-in broker."""

import json
import os
import subprocess
import uuid

import pytest

from programs import program

WAIT = 10_000_000


class Driver:
    """A driver whose role has one entity. Its first round creates that, and its second is `steps`."""

    def __init__(self, port, kind, topic, route, steps=(), **environment):
        self.process = subprocess.Popen(
            [program("iop-driver-amqp")],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
            env={**os.environ, "IOP_BROKER_PORT": str(port), "IOP_CLIENT_NAME": "ours", **environment},
        )
        assert json.loads(self.process.stdout.readline())["type"] == "hello"
        role = {
            "circuit": "c1",
            "name": kind,
            "transport": "amqp",
            "participants": [{}],
            "entities": [{"id": "it", "kind": kind, "topic": topic, "route": route}],
            "rounds": [[{"action": "join", "time": WAIT}, {"action": "create", "entity": "it"}], list(steps)],
        }
        assert self.ask(type="role", role=role) == {"type": "accepted"}
        self.creation = self.play(0)

    def ask(self, **request):
        print(json.dumps(request), file=self.process.stdin, flush=True)
        return json.loads(self.process.stdout.readline())

    def play(self, number):
        answer = self.ask(type="start", round=number)
        assert answer["type"] == "report", answer
        return answer["observations"]

    def end(self):
        assert self.ask(type="end") == {"type": "ended", "reusable": True}
        self.process.communicate(timeout=10)
        assert self.process.returncode == 0


def writing(count):
    return [{"action": "write", "entity": "it", "key": "BLUE", "count": count}]


def awaiting(count):
    return [{"action": "await", "entity": "it", "count": count, "time": WAIT}]


def samples(observations):
    return [(seen["key"], seen.get("number", 0)) for seen in observations if seen.get("event", "sample") == "sample"]


def check_delivery(port, route, readers, **environment):
    topic = f"t{uuid.uuid4().hex}"
    receivers = [Driver(port, "reader", topic, route, awaiting(300), **environment) for _ in range(readers)]
    sender = Driver(port, "writer", topic, route, writing(300), **environment)
    for driver in (*receivers, sender):
        assert [seen["event"] for seen in driver.creation] == ["created"], driver.creation
    assert [(seen["event"], seen["count"]) for seen in sender.play(1)] == [("wrote", 300)]
    for receiver in receivers:
        taken = receiver.play(1)
        assert samples(taken) == [("BLUE", number) for number in range(1, 301)]
        assert {seen["guid"] for seen in taken} == {sender.creation[0]["guid"]}
    for driver in (*receivers, sender):
        driver.end()


@pytest.mark.parametrize(("route", "readers"), [("topic", 2), ("queue", 1)])
def test_every_reader_gets_every_message_in_order(broker, route, readers):
    check_delivery(broker.port, route, readers)


def test_a_broker_that_is_away_refuses_the_participant(dead_port):
    driver = Driver(dead_port, "writer", "news", "topic")
    (seen,) = driver.creation
    assert seen["event"] == "refused"
    assert "Connection refused" in seen["text"]
    driver.end()


def test_losing_the_broker_fails_writes_and_is_an_error_for_a_reader(broker):
    sender = Driver(broker.port, "writer", "news", "topic", writing(1))
    receiver = Driver(broker.port, "reader", "news", "topic", awaiting(1))
    broker.kill()
    (seen,) = sender.play(1)
    assert seen["event"] == "write_failed"
    assert "no connection to the broker" in seen["text"]
    assert "no connection to the broker" in receiver.ask(type="start", round=1)["reason"]
    sender.end()
    receiver.end()
