"""The example outside client with one habit, named in $HABIT, that the specification allows or that is a defect."""

import os
import sys
from pathlib import Path

import proton
from proton.reactor import Container

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "examples"))
import outside_client

HABIT = os.environ["HABIT"]


class OddClient(outside_client.Client):
    def on_control(self, request):
        headers = request.properties
        print("heard", headers["CONTROL_TYPE"], headers.get("TEST_NAME"), sorted(headers), flush=True)
        if HABIT == "literal":
            request.correlation_id = None
        elif HABIT == "ignores-TC4" and headers.get("TEST_NAME") == "TC4_P2PMessageSize":
            return
        elif HABIT == "dies" and headers.get("TEST_NAME") == "TC3_BasicPubSub":
            os._exit(1)
        super().on_control(request)

    def on_message(self, event):
        if event.connection == self.role.connection and self.role.count == 0:
            print("took", event.message.properties["CLIENT_NAME"], bool(event.message.correlation_id), flush=True)
        super().on_message(event)

    def reply(self, request, control_type, **headers):
        if "MESSAGE_COUNT" in headers:
            count = int(headers["MESSAGE_COUNT"])
            if HABIT == "literal":
                headers["MESSAGE_COUNT"] = proton.ulong(count)
            elif HABIT == "miscounts":
                headers["MESSAGE_COUNT"] = count - 1
        super().reply(request, control_type, **headers)


Container(OddClient(outside_client.read_options())).run()
