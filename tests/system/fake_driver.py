"""A driver with no DDS, for injecting faults: fake_driver.py [crash|hang|crash-at-exit]."""

import json
import os
import signal
import sys
import time
from pathlib import Path


def say(kind, **members):
    print(json.dumps({"type": kind, **members}), flush=True)


def die():
    print("last words", file=sys.stderr, flush=True)
    os.kill(os.getpid(), signal.SIGSEGV)


def main(fault=None):
    say("hello", protocol=1, implementation="fake", version="1.0")
    for line in sys.stdin:
        request = json.loads(line)["type"]
        if request == "role":
            Path("scratch").write_text("a file that the driver leaves behind")
            say("accepted")
        elif request == "end":
            say("ended")
        elif fault == "crash":
            die()
        elif fault == "hang":
            time.sleep(120)
        else:
            say("report", complete=True, observations=[])
    if fault == "crash-at-exit":
        die()


if __name__ == "__main__":
    main(*sys.argv[1:])
