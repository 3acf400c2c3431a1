"""The limits that only whole programs show, and what a client keeps from one run to the next."""

import shlex
import sys
from pathlib import Path

import pytest
from proton import Delivery, Message
from proton.utils import BlockingConnection

from programs import descendants, program, run, wait_until

MIB = 1 << 20


def test_the_broker_refuses_an_oversized_message_and_takes_the_next(broker):
    connection = BlockingConnection(f"127.0.0.1:{broker.port}", timeout=20)
    sender = connection.create_sender("/exchange/amq.topic/large")
    refused = sender.send(Message(body=bytes(16 * MIB)), error_states=[])
    assert refused.remote_state == Delivery.REJECTED
    assert refused.remote.condition.name == "amqp:link:message-size-exceeded"
    assert sender.send(Message(body=bytes(15 * MIB)), error_states=[]).remote_state != Delivery.REJECTED
    connection.close()


def test_a_suite_has_at_most_20000_cases(tmp_path):
    variants = ",".join(map(str, range(250)))
    content = f'<variant name="{variants}"/><writer/><reader/><expect><matched/></expect>'
    cases = "".join(f'<case name="c{number}">{content}</case>' for number in range(81))
    suite = tmp_path / "large.xml"
    suite.write_text(f'<suite name="large" version="1">{cases}</suite>')
    assert "at most 20000 cases" in run(program("iop"), "check", suite, expect=2).stderr


@pytest.mark.parametrize(
    ("count", "complaint"),
    [
        (250_001, "a report has at most 250000 observations"),
        pytest.param(250_000, "a case may have at most 2000000 observations", marks=pytest.mark.full),
    ],
)
def test_too_many_observations_make_the_case_an_error(broker, tmp_path, results, count, complaint):
    steps = "<write/><take/>" * 5
    suite = tmp_path / "long.xml"
    suite.write_text(
        '<suite name="long" version="1"><case name="c"><writer topic="Flood"/><reader topic="Flood"/>'
        f"<steps>{steps}</steps><expect><received/></expect></case></suite>"
    )
    driver = [sys.executable, Path(__file__).with_name("flooding_driver.py"), program("iop-driver-cyclone"), count]
    client = broker.client("flood", "--driver-command", shlex.join(map(str, driver)))
    run(
        program("iop"), "run", *broker.options, "--suite", suite, "--expect", 1, "--keep-clients", expect=1, timeout=240
    )
    junit = (results / "junit.xml").read_text()
    assert "<error" in junit
    assert complaint in junit
    assert client.running


def test_a_client_keeps_no_descriptor_driver_or_folder_from_its_runs(broker, temporary):
    client = broker.dds_client("cyclone")
    pid = client.process.pid

    def descriptors_after(runs):
        cases = ["--test", "Test_Domain_0", "--test", "TC2_BasicP2P"]
        for _ in range(runs):
            run(program("iop"), "run", *broker.options, *cases, "--expect", 1, "--keep-clients")
        wait_until(lambda: not descendants(below=pid), "the client to end its drivers")
        wait_until(lambda: not list(temporary.iterdir()), "the client to remove their folders")
        return len(list(Path(f"/proc/{pid}/fd").iterdir()))

    first = descriptors_after(1)
    assert descriptors_after(5) == first
