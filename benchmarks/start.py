#!/usr/bin/python3
"""Times a small shake map as a command, in each of several installations, turn about.

Usage: start.py LAUNCHER... Each is the `yure` of a checkout or of an unpacked release.
"""
import os
import pathlib
import statistics
import subprocess
import sys
import tempfile
import time

EXAMPLES = pathlib.Path(__file__).resolve().parent.parent / "examples"
ROUNDS = 5


def seconds(launcher, folder):
    """Its time on the clock, and its CPU time."""
    environment = {name: value for name, value in os.environ.items() if name != "YURE_DB_URL"} | {"YURE_HOME": folder + "/home"}
    before, began = os.times(), time.perf_counter()
    subprocess.run(
        [launcher, "shakemap", "--event", EXAMPLES / "rupture.json", "--stations", EXAMPLES / "stations.csv",
         "--bbox", "139.4,35.6,139.6,35.8", "--out", folder + "/map"],
        env=environment, check=True, capture_output=True)
    after = os.times()
    return time.perf_counter() - began, after.children_user + after.children_system - before.children_user - before.children_system


launchers = sys.argv[1:] or sys.exit(__doc__)
for launcher in launchers:
    # The first command builds, and makes the archive of classes.
    subprocess.run([launcher, "--version"], check=True, capture_output=True)
with tempfile.TemporaryDirectory() as folder:
    rounds = [[seconds(launcher, folder) for launcher in launchers] for _ in range(ROUNDS)]
for launcher, times in zip(launchers, zip(*rounds)):
    print("{}: {:.1f} s, {:.1f} CPU seconds".format(launcher, *map(statistics.median, zip(*times))))
