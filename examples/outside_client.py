#!/usr/bin/python3
"""A client that knows only the Qpid interop specification, as docs/protocol.md describes it.

It takes part in the suite `qpid`, as sender and as receiver. It needs Qpid Proton's Python binding.
"""

import argparse
import os
import sys
import uuid
from dataclasses import dataclass, field
from typing import Any

from proton import Connection, Event, Message, Sender, int32
from proton.handlers import MessagingHandler
from proton.reactor import Container

SILENCE_SECONDS = 60
CASES = {"TC1_DummyRun", "TC2_BasicP2P", "TC3_BasicPubSub", "TC4_P2PMessageSize", "TC5_PubSubMessageSize"}


@dataclass
class Role:
    """The part that this client plays now."""

    parameters: dict[str, Any]
    #: The ASSIGN_ROLE or START that waits for its answer.
    request: Message | None
    connection: Connection | None = None
    sender: Sender | None = None
    unopened: int = 0
    unsent: int = 0
    count: int = 0
    refused: int = 0
    correlation_id: str = field(default_factory=lambda: uuid.uuid4().hex)

    @property
    def messages(self) -> int:
        return int(self.parameters.get("P2P_NUM_MESSAGES", self.parameters.get("PUBSUB_NUM_MESSAGES", 0)))


class Client(MessagingHandler):  # type: ignore[misc]
    def __init__(self, options: argparse.Namespace) -> None:
        super().__init__(prefetch=100)
        self.options = options
        self.private_key = f"iop.control.{options.name}"
        self.role = Role({}, None)
        self.reply_senders: dict[str, Sender] = {}
        self.unopened_control = 2
        self.silence: Any = None
        self.vhost_prefix = "vhost:"
        self.has_qpid_addresses = False

    def topic(self, key: str) -> str:
        return f"amq.topic/{key}" if self.has_qpid_addresses else f"/exchange/amq.topic/{key}"

    def address_of(self, role: Role) -> str | None:
        if "PUBSUB_KEY" in role.parameters:
            return self.topic(role.parameters["PUBSUB_KEY"])
        queue: str | None = role.parameters.get("P2P_QUEUE_AND_KEY_NAME")
        return f"/queue/{queue}" if queue and not self.has_qpid_addresses else queue

    def connect(self) -> Connection:
        return self.container.connect(
            f"amqp://{self.options.broker}:{self.options.port}",
            user=os.environ.get("IOP_USERNAME", "guest"),
            password=os.environ.get("IOP_PASSWORD", "guest"),
            virtual_host=self.vhost_prefix + self.options.vhost if self.options.vhost else None,
            allowed_mechs="PLAIN" if "IOP_USERNAME" in os.environ else "PLAIN ANONYMOUS",
            allow_insecure_mechs=True,
            reconnect=False,
        )

    def on_start(self, event: Event) -> None:
        self.container = event.container
        self.control = self.connect()

    def on_connection_opened(self, event: Event) -> None:
        if event.connection != self.control:
            return
        product = (self.control.remote_properties or {}).get("product", "")
        self.has_qpid_addresses = product.startswith("Apache Qpid Broker-J")
        for key in ("iop.control", self.private_key):
            self.container.create_receiver(self.control, self.topic(key), name=uuid.uuid4().hex)

    def on_connection_error(self, event: Event) -> None:
        cause = event.connection.remote_condition
        if event.connection != self.control:
            print(f"lost the role's connection: {cause}", file=sys.stderr)
        elif self.options.vhost and self.vhost_prefix and "Unknown hostname" in str(cause):
            self.vhost_prefix = ""
            self.control = self.connect()
        else:
            sys.exit(f"the broker closed the connection: {cause}")

    def on_link_error(self, event: Event) -> None:
        if event.connection == self.control and event.link.is_receiver:
            sys.exit(f"the broker does not deliver the control messages: {event.link.remote_condition}")
        print(f"the broker ended a link: {event.link.remote_condition}", file=sys.stderr)

    def on_link_opened(self, event: Event) -> None:
        # A refusal is an attach with no address, and then a detach.
        if not (event.link.remote_source if event.link.is_receiver else event.link.remote_target).address:
            return
        if event.connection == self.role.connection:
            self.role.unopened -= 1
            if self.role.unopened == 0:
                self.answer("ACCEPT_ROLE")
        elif event.connection == self.control and event.link.is_receiver:
            self.unopened_control -= 1
            if self.unopened_control == 0:
                print(f"ready name={self.options.name}", flush=True)

    def on_message(self, event: Event) -> None:
        if event.connection == self.role.connection:
            self.role.count += 1
        elif event.connection == self.control:
            if self.silence:
                self.silence.cancel()
            self.silence = self.container.schedule(SILENCE_SECONDS, self)
            self.on_control(event.message)

    def on_control(self, request: Message) -> None:
        headers = request.properties or {}
        match headers.get("CONTROL_TYPE"):
            case "INVITE" if headers.get("TEST_NAME") in CASES | {None}:
                self.reply(
                    request, "ENLIST", CLIENT_NAME=self.options.name, CLIENT_PRIVATE_CONTROL_KEY=self.private_key
                )
            case "INVITE":
                self.reply(request, "DECLINE", CLIENT_NAME=self.options.name)
            case "ASSIGN_ROLE":
                self.take_role(request)
            case "START":
                self.role.request = request
                self.role.unsent = self.role.messages
                self.send_messages()
            case "STATUS_REQUEST":
                self.reply(request, "REPORT", MESSAGE_COUNT=int32(self.role.count))
            case "TERMINATE":
                self.container.stop()

    def take_role(self, request: Message) -> None:
        if self.role.connection:
            self.role.connection.close()
        role = self.role = Role(request.properties, request)
        address = self.address_of(role)
        if address is None:
            self.answer("ACCEPT_ROLE")
            return
        role.connection = self.connect()
        if role.parameters["ROLE"] == "SENDER":
            role.unopened = 1
            role.sender = self.container.create_sender(role.connection, address)
        else:
            role.unopened = int(role.parameters.get("PUBSUB_NUM_RECEIVERS", 1))
            for _ in range(role.unopened):
                self.container.create_receiver(role.connection, address, name=uuid.uuid4().hex)

    def send_messages(self) -> None:
        role = self.role
        while role.sender and role.unsent > 0 and role.sender.credit > 0:
            body = bytes(int(role.parameters.get("messageSize", 0)))
            properties = {"CLIENT_NAME": self.options.name}
            role.sender.send(
                Message(body=body, inferred=True, properties=properties, correlation_id=role.correlation_id)
            )
            role.unsent -= 1
        if role.unopened == 0 and role.count + role.refused == role.messages:
            self.answer("REPORT", MESSAGE_COUNT=int32(role.count))

    def on_sendable(self, event: Event) -> None:
        if event.connection == self.role.connection and self.role.unsent > 0:
            self.send_messages()

    def on_accepted(self, event: Event) -> None:
        if event.connection == self.role.connection:
            self.role.count += 1
            self.send_messages()

    def on_rejected(self, event: Event) -> None:
        if event.connection == self.role.connection:
            self.role.refused += 1
            self.send_messages()

    on_released = on_rejected

    def answer(self, control_type: str, **headers: Any) -> None:
        if request := self.role.request:
            self.role.request = None
            self.reply(request, control_type, **headers)

    def reply(self, request: Message, control_type: str, **headers: Any) -> None:
        if request.reply_to not in self.reply_senders:
            self.reply_senders[request.reply_to] = self.container.create_sender(self.control, request.reply_to)
        message = Message(body="", properties={"CONTROL_TYPE": control_type, **headers})
        message.correlation_id = request.correlation_id
        self.reply_senders[request.reply_to].send(message)

    def on_timer_task(self, event: Event) -> None:
        sys.exit(f"heard nothing for {SILENCE_SECONDS} s")

    def on_disconnected(self, event: Event) -> None:
        if event.connection == self.control:
            sys.exit(f"lost the broker: {event.transport.condition}")


def read_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-b", "--broker", default="localhost")
    parser.add_argument("-p", "--port", type=int, default=5672)
    parser.add_argument("-v", "--vhost", default="")
    parser.add_argument("--name", default="python")
    return parser.parse_args()


if __name__ == "__main__":
    Container(Client(read_options())).run()
