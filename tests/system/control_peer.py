"""Speaks the control protocol through Proton's Python binding, as a coordinator or as a client."""

import time

from programs import need

try:
    import proton
    import proton.reactor
    import proton.utils
except ImportError:
    proton = None


def topic(key):
    return f"/exchange/amq.topic/{key}"


class ControlPeer:
    def __init__(self, port, *keys):
        need(proton, "python3-qpid-proton")
        self.address = topic(keys[0])
        self._connection = proton.utils.BlockingConnection(f"127.0.0.1:{port}", timeout=20, allowed_mechs="ANONYMOUS")
        self._receivers = [self._connection.create_receiver(topic(key), credit=1000, name=key) for key in keys]
        self._senders = {}

    def send(self, address, body=None, correlation_id=None, reply_to=None, **headers):
        if address not in self._senders:
            self._senders[address] = self._connection.create_sender(address)
        message = proton.Message(body=body, properties=headers, reply_to=reply_to or self.address)
        message.correlation_id = correlation_id
        self._senders[address].send(message)

    def send_malformed(self, address, run_id, control_type):
        """Sends messages that are each wrong in another way. The last two claim to be a `control_type`."""
        self.send(address, "no headers")
        self.send(address, CONTROL_TYPE="REBOOT", RUN_ID=run_id)
        self.send(address, CONTROL_TYPE=7, RUN_ID=run_id)
        self.send(address, b"\xff\x00", CONTROL_TYPE=control_type, RUN_ID=run_id, ROLE_ID=1.5, SEQUENCE="one")
        self.send(address, "[" * 100_000, CONTROL_TYPE=control_type, RUN_ID=run_id, CLIENT_NAME="../<a>")

    def poll(self):
        """The next message, or None after a short wait."""
        for receiver in self._receivers:
            try:
                message = receiver.receive(timeout=0.02)
            except proton.Timeout:
                continue
            if receiver.fetcher.unsettled:
                receiver.accept()
            return message
        return None

    def receive(self, timeout=20):
        deadline = time.monotonic() + timeout
        while (message := self.poll()) is None:
            assert time.monotonic() < deadline, f"no message on {self.address} within {timeout} s"
        return message


class Repeater:
    """Hears the messages on some routing keys, and can send each again to where it went."""

    def __init__(self, port):
        need(proton, "python3-qpid-proton")
        self._connection = proton.utils.BlockingConnection(f"127.0.0.1:{port}", timeout=20, allowed_mechs="ANONYMOUS")
        self._receivers = {}
        self._senders = {}

    def listen(self, address):
        if address not in self._receivers:
            self._receivers[address] = self._connection.create_receiver(address, credit=10_000, name="in" + address)

    def hear(self):
        """The address and the message of all that has arrived, after a short wait, except for its own copies."""
        try:
            self._connection.wait(lambda: any(each.fetcher.has_message for each in self._receivers.values()), 0.05)
        except proton.Timeout:
            return []
        heard = []
        for address, receiver in self._receivers.items():
            while receiver.fetcher.has_message:
                message = receiver.fetcher.pop()
                if receiver.fetcher.unsettled:
                    receiver.accept()
                if "COPY" not in message.properties:
                    heard.append((address, message))
        return heard

    def repeat(self, address, message, **headers):
        if address not in self._senders:
            self._senders[address] = self._connection.create_sender(address, options=proton.reactor.AtMostOnce())
        message.properties.update(COPY=True, **headers)
        self._senders[address].send(message)
