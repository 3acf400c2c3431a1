"""Prints as JSON what rosbags, which has a CDR decoder of its own, makes of each line of hex digits.

usage: decode_with_rosbags.py TYPE PACKAGE=MSG_FILE...
"""

import dataclasses
import json
import sys
from pathlib import Path

from rosbags.typesys import Stores, get_types_from_msg, get_typestore


def plain(value):
    if dataclasses.is_dataclass(value):
        names = [each.name for each in dataclasses.fields(value) if each.name.islower() and each.name[0] != "_"]
        return {name: plain(getattr(value, name)) for name in names}
    if isinstance(value, list):
        return [plain(each) for each in value]
    return value.tolist() if hasattr(value, "tolist") else value


store = get_typestore(Stores.EMPTY)
for named in sys.argv[2:]:
    package, _, file = named.partition("=")
    store.register(get_types_from_msg(Path(file).read_text(), f"{package}/msg/{Path(file).stem}"))
for line in sys.stdin:
    print(json.dumps(plain(store.deserialize_cdr(bytes.fromhex(line), sys.argv[1]))))
