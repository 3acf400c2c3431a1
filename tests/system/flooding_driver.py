"""Relays a real driver, but fills each report on the topic Flood: flooding_driver.py DRIVER OBSERVATIONS."""

import json
import subprocess
import sys


def main(command, count):
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, bufsize=1) as driver:
        print(driver.stdout.readline(), end="", flush=True)
        floods = False
        for request in sys.stdin:
            if json.loads(request)["type"] == "role":
                floods = "Flood" in request
            driver.stdin.write(request)
            answer = json.loads(driver.stdout.readline())
            if floods and answer["type"] == "report":
                answer["observations"] = [{}] * int(count)
            print(json.dumps(answer), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
