"""Headless Firefox through its own Marionette protocol, as Debian packages no geckodriver."""

import json
import os
import shutil
import socket

from programs import Background, need, wait_until

PREFERENCES = {
    "marionette.port": 0,
    "network.dns.disabled": True,
    "toolkit.legacyUserProfileCustomizations.stylesheets": True,
    "layout.css.prefers-color-scheme.content-override": 0,
}


class Firefox:
    """It has the dark scheme."""

    def __init__(self, folder):
        need(shutil.which("firefox-esr"), "firefox-esr")
        lines = [f"user_pref({json.dumps(name)}, {json.dumps(value)});" for name, value in PREFERENCES.items()]
        (folder / "user.js").write_text("\n".join(lines))
        # Its toolbars would keep the window 500 px wide.
        (folder / "chrome").mkdir()
        (folder / "chrome/userChrome.css").write_text(
            ":root { min-width: 0 !important; } #navigator-toolbox { display: none !important; }"
        )
        command = ["firefox-esr", "--headless", "--marionette", "--no-remote", "--profile", folder]
        self.running = Background(*command, env=os.environ | {"HOME": str(folder)})
        port_file = folder / "MarionetteActivePort"
        port = wait_until(lambda: port_file.exists() and port_file.read_text(), "Firefox to listen", timeout=120)
        self._socket = socket.create_connection(("127.0.0.1", int(port)), timeout=120)
        self._stream = self._socket.makefile("rb")
        self._receive()
        self._call("NewSession")

    def _receive(self):
        length = b""
        while (digit := self._stream.read(1)) != b":":
            assert digit, f"Firefox hung up:\n{self.running.output}"
            length += digit
        return json.loads(self._stream.read(int(length)))

    def _call(self, command, **parameters):
        body = json.dumps([0, 1, f"WebDriver:{command}", parameters]).encode()
        self._socket.sendall(b"%d:%s" % (len(body), body))
        _, _, error, result = self._receive()
        assert error is None, error
        return result

    def open(self, report, fragment=""):
        self._call("Navigate", url=f"{report.as_uri()}#{fragment}")

    def evaluate(self, expression):
        return self._call("ExecuteScript", script=f"return {expression}", args=[])["value"]

    def narrow_to(self, width, height):
        self._call("SetWindowRect", width=width, height=height)
        margin = height - self.evaluate("innerHeight")
        self._call("SetWindowRect", width=width, height=height + margin)

    def press(self, *keys):
        actions = [{"type": kind, "value": key} for key in keys for kind in ("keyDown", "keyUp")]
        self._call("PerformActions", actions=[{"type": "key", "id": "keyboard", "actions": actions}])

    def quit(self):
        self._socket.close()
        self.running.process.kill()
        self.running.process.wait()
