"""A broker that keeps its connections and passes nothing on is blamed itself."""

import signal
import time

from one_case import OneCase, stream


def freeze_in_mid_case(broker, *arguments):
    for name in ("a", "b"):
        broker.dds_client("cyclone", name=name)
    coordinator = OneCase.on(broker, stream(3), "--client-timeout", 2, *arguments).under_way()
    time.sleep(1)
    broker.process.send_signal(signal.SIGSTOP)
    return coordinator


def test_a_broker_that_stays_frozen_is_named(broker):
    coordinator = freeze_in_mid_case(broker, "--broker-timeout", 4)
    assert f"the broker at 127.0.0.1:{broker.port} passed on no message" in coordinator.error()
    assert "was silent" not in coordinator.output


def test_the_clients_outlast_a_freeze_longer_than_their_timeout(broker):
    coordinator = freeze_in_mid_case(broker)
    time.sleep(4)
    broker.process.send_signal(signal.SIGCONT)
    found = coordinator.result()
    # On a busy machine the freeze may come between the two roles' starts.
    assert found.outcome == "pass" or found.reason.startswith("the broker was away")
    assert "was silent" not in coordinator.output
