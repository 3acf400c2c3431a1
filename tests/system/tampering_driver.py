"""A real driver whose writers store another `f32` than they are told to."""

import json
import subprocess
import sys

with subprocess.Popen(sys.argv[1:], stdin=subprocess.PIPE, text=True) as driver:
    for line in sys.stdin:
        request = json.loads(line)
        for steps in request.get("role", {}).get("rounds", []):
            for step in steps:
                if '"f32"' in step.get("values", ""):
                    step["values"] = json.dumps({**json.loads(step["values"]), "f32": 0.25})
        print(json.dumps(request), file=driver.stdin, flush=True)
