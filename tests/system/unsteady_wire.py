"""Joins two TUN interfaces by a wire that loses, or duplicates and reorders, UDP datagrams.

usage: unsteady_wire.py lossy|disorderly. On SIGTERM it prints what it did, as JSON.
"""

import fcntl
import json
import os
import random
import select
import signal
import struct
import sys
import time
from collections import Counter

TUNSETIFF, TUN_WITHOUT_HEADER = 0x400454CA, 0x1001
UDP, DATA, DATA_FRAG = 17, 0x15, 0x16
VENDORS = {b"\x01\x0f": "fastdds", b"\x01\x10": "cyclone"}
SHARE = 0.1
DELAY_SECONDS = 0.005
LIFETIME_SECONDS = 900


def open_tun(name):
    end = os.open("/dev/net/tun", os.O_RDWR)
    fcntl.ioctl(end, TUNSETIFF, struct.pack("16sH22x", name.encode(), TUN_WITHOUT_HEADER))
    return end


def user_data_in(packet):
    """The vendor and identity of each sample or fragment of an application's writer, with its destination port."""
    udp = (packet[0] & 15) * 4
    message = packet[udp + 8 :]
    at = 20
    while message[:4] == b"RTPS" and at + 28 <= len(message):
        kind, length = message[at], int.from_bytes(message[at + 2 : at + 4], "little")
        if kind in (DATA, DATA_FRAG) and message[at + 15] < 0xC0:
            identity = message[at + 12 : at + (28 if kind == DATA_FRAG else 24)]
            yield VENDORS[message[6:8]], packet[udp + 2 : udp + 4] + message[8:20] + identity
        at += 4 + (length or len(message))


class Wire:
    def __init__(self, mode):
        self.mode, self.chance = mode, random.Random(1)
        self.counts, self.lost, self.delayed = Counter(), set(), []

    def carry(self, packet, end):
        is_udp = packet[0] >> 4 == 4 and packet[9] == UDP
        samples = set(user_data_in(packet)) if is_udp else set()
        draw = self.chance.random() if is_udp else 1
        if self.mode == "lossy" and draw < SHARE:
            self.lost |= samples
            return
        if self.mode == "disorderly" and draw < 2 * SHARE:
            self.delayed.append((time.monotonic() + DELAY_SECONDS, packet, end))
            self.counts.update(f"{'delayed' if draw < SHARE else 'duplicated'} {vendor}" for vendor, _ in samples)
            if draw < SHARE:
                return
        self.counts.update(f"repaired {vendor}" for vendor, _ in samples & self.lost)
        self.lost -= samples
        self.send(packet, end)

    def send_what_is_due(self):
        while self.delayed and self.delayed[0][0] <= time.monotonic():
            self.send(*self.delayed.pop(0)[1:])

    @staticmethod
    def send(packet, end):
        try:
            os.write(end, packet)
        except OSError:
            print("an end is down", file=sys.stderr)


def main(mode):
    wire, left, right = Wire(mode), open_tun("wire0"), open_tun("wire1")
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(print(json.dumps(wire.counts))))
    signal.alarm(LIFETIME_SECONDS)
    print("ready wire=up", flush=True)
    while True:
        for end in select.select([left, right], [], [], DELAY_SECONDS if wire.delayed else None)[0]:
            wire.carry(os.read(end, 1 << 16), right if end == left else left)
        wire.send_what_is_due()


if __name__ == "__main__":
    main(sys.argv[1])
