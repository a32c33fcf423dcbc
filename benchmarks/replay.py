#!/usr/bin/python3
"""Replays a night of aftershocks through `yure watch`, from a loopback feed, while 16 clients draw tiles and download.

It starts a local host of its own, in a temporary folder, and exits with 1 if a check fails. The reports are made up: a main shock on the
Noto peninsula, a greater one halfway, later versions of some earthquakes, and one cancellation.
"""
import argparse
import collections
import datetime
import hashlib
import http.client
import http.server
import json
import math
import os
import pathlib
import random
import re
import signal
import socket
import statistics
import subprocess
import sys
import tempfile
import threading
import time
import urllib.request

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--reports", type=int, default=100, help="how many, at least 6")
parser.add_argument("--seconds", type=float, default=600, help="over which they are issued")
parser.add_argument("--clients", type=int, default=16)
parser.add_argument("--pause", type=float, default=0.5, help="of a client between requests, in seconds")
parser.add_argument("--kill", action="store_true", help="kill the server, the watcher and the database along the way")
parser.add_argument("--data", nargs="*", default=[], help="to import first, such as AVS30")
parser.add_argument("--yure", default=str(pathlib.Path(__file__).resolve().parent.parent / "yure"), help="the command")
OPTIONS = parser.parse_args()
if OPTIONS.reports < 6:
    parser.error("--reports must be at least 6")

# In rising order: the instrumental intensity in the middle of each class.
CLASSES = {"1": 1, "2": 2, "3": 3, "4": 4, "5-": 4.75, "5+": 5.25, "6-": 5.75, "6+": 6.25, "7": 6.6}
START = datetime.datetime(2024, 1, 1, 7, 10, tzinfo=datetime.timezone.utc)
STATIONS = [(136.7 + 0.08 * i, 36.6 + 0.1 * j) for i in range(9) for j in range(10)]
# All lie within every map.
TILES = [(8, 137.0, 37.3), (9, 136.9, 37.2), (10, 137.1, 37.35), (11, 136.95, 37.3)]
# How long a change may take to reach the layers.
LAG_S = 5
OPENER = urllib.request.build_opener(urllib.request.ProxyHandler({}))

Report = collections.namedtuple("Report", "event origin issued highest mj lon lat cancels")
failures = []


def stamp(moment):
    return moment.strftime("%Y-%m-%dT%H:%M:%SZ")


def sequence():
    """Every fourth report is a new version. The cancelled earthquake is the strongest of all while it stands."""
    chance, reports, count = random.Random(1), [], OPTIONS.reports
    great = {0: ("6-", 6.0), count // 2: ("6+", 6.6), count - 2 - count // 7: ("7", 6.2)}
    for n in range(count):
        issued = START + datetime.timedelta(minutes=n + 3)
        if n == max(great) + 1:
            reports.append(reports[-1]._replace(issued=issued, cancels=True))
        elif n % 4 == 1 and n not in great and not reports[-1].cancels:
            reports.append(reports[-1]._replace(issued=issued, mj=round(reports[-1].mj + 0.1, 1), lon=round(reports[-1].lon + 0.1, 1)))
        else:
            highest, mj = great.get(n, (chance.choice(["4", "4", "5-", "5-", "5+"]), round(chance.uniform(4.3, 5.5), 1)))
            origin = START + datetime.timedelta(minutes=n)
            reports.append(Report(origin.strftime("%Y%m%d%H%M%S"), origin, issued, highest, mj,
                                  round(chance.uniform(136.8, 137.2), 1), round(chance.uniform(37.2, 37.4), 1), False))
    return reports


def document(report):
    """As JMA's web site has it, since that places its own stations."""
    distances = [math.hypot(89 * (lon - report.lon), 111 * (lat - report.lat), 10) for lon, lat in STATIONS]
    values = [CLASSES[report.highest] - 3 * math.log10(km / min(distances)) for km in distances]
    stations = [{"Name": f"S{n}", "Int": min(CLASSES, key=lambda label: abs(CLASSES[label] - value)),
                 "latlon": {"lon": round(lon, 2), "lat": round(lat, 2)}} for n, ((lon, lat), value) in enumerate(zip(STATIONS, values))]
    return json.dumps({
        "Control": {"Title": "震源・震度に関する情報", "DateTime": stamp(report.issued), "Status": "通常"},
        "Head": {"Title": "震源・震度情報", "EventID": report.event, "InfoType": "取消" if report.cancels else "発表"},
        "Body": {"Earthquake": {"OriginTime": stamp(report.origin), "Magnitude": str(report.mj), "Hypocenter": {"Area": {
            "Name": f"Made up {stamp(report.issued)}", "Coordinate": f"+{report.lat}+{report.lon}-10000/"}}},
            "Intensity": {"Observation": {"Pref": [{"Area": [{"City": [{"IntensityStation": stations}]}]}]}}}}).encode()


REPORTS = sequence()
BY_ISSUE = {stamp(report.issued): report for report in REPORTS}
published = {}


class Feed(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        body = (json.dumps([{"ttl": "震源・震度情報", "json": f"{n}.json"} for n in reversed(range(len(published)))]).encode()
                if self.path == "/list.json" else document(REPORTS[int(self.path[1:-5])]))
        self.send_response(200)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


class Command:
    """One of Yure's, in a session of its own, so that what it started can be ended with it."""

    def __init__(self, name, ready, *arguments):
        self.log, self.ready, self.arguments = HOME / f"{name}.log", ready, [OPTIONS.yure, name, *map(str, arguments)]
        self.starts = 0

    def start(self):
        with self.log.open("a") as log:
            self.process = subprocess.Popen(self.arguments, env=ENVIRONMENT, stdin=subprocess.DEVNULL, stdout=log, stderr=log, start_new_session=True)
        self.starts += 1
        while self.log.read_text().count(self.ready) < self.starts:
            if self.process.poll() is not None:
                sys.exit(self.log.read_text())
            time.sleep(0.2)

    def kill(self):
        os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()
        self.start()

    def stop(self):
        if self.starts:
            self.process.terminate()
            self.process.wait()

    def heap_mb(self):
        """What is live after a full collection. The resident size only shows how far Java has let its heap grow."""
        text = subprocess.run(["jcmd", str(self.process.pid), "GC.class_histogram"], capture_output=True, text=True, check=True).stdout
        return int(text.split()[-1]) / 1e6

    def resident_mb(self):
        return int(re.search(r"VmRSS:\s+(\d+)", pathlib.Path(f"/proc/{self.process.pid}/status").read_text())[1]) / 1e3


def get(url, expected):
    reply = OPENER.open(url, timeout=120).read()
    if expected not in reply[:4096]:
        raise OSError(reply[:300])
    return reply


def features(layer, more=""):
    query = f"service=WFS&version=2.0.0&request=GetFeature&outputFormat=application/json&typeNames=hazard:{layer}{more}"
    return [one["properties"] for one in json.loads(get(f"{BASE}/hazard/ows?{query}", b"FeatureCollection"))["features"]]


def tile_url(place, run):
    zoom, lon, lat = place
    column = int((lon + 180) / 360 * 2**zoom)
    row = int((1 - math.asinh(math.tan(math.radians(lat))) / math.pi) / 2 * 2**zoom)
    return f"{BASE}/gwc/service/wmts/rest/hazard:shakemap_pga/WebMercatorQuad/{zoom}/{row}/{column}?format=image/png&DIM_RUN={run}"


def tile(place, run):
    return hashlib.sha256(get(tile_url(place, run), b"IHDR")).digest()


class Replay:
    def __init__(self):
        self.over = threading.Event()
        self.requests, self.errors, self.delays = [], [], {}
        # Each is (asked, answered, what was seen).
        self.states, self.mains, self.tiles = [], [], []
        self.runs = {}

    def keep(self, step, pause):
        while not self.over.wait(pause):
            began = time.monotonic()
            try:
                step(began)
            except (OSError, ValueError, http.client.HTTPException) as error:
                self.errors.append((began, time.monotonic(), repr(error)))

    def follow(self, began):
        """Notes which runs there are, and draws each new one."""
        runs = features("runs", "&propertyName=run,title,status")
        self.states.append((began, time.monotonic(), {one["run"]: one["status"] for one in runs}))
        for one in runs:
            report = BY_ISSUE[re.search(r"\S+Z", one["title"])[0]]
            self.runs[one["run"]] = report
            if report not in self.delays:
                tile(TILES[1], one["run"])
                self.delays[report] = time.monotonic() - published[report]

    def browse(self, began):
        names = list(self.runs)
        if not names:
            return
        run, what = random.choice(["main", "latest", names[-1], random.choice(names)]), random.random()
        if what < 0.8:
            place = random.choice(TILES)
            picture = tile(place, run)
            self.tiles.append((began, time.monotonic(), (place, run, picture)))
        elif what < 0.9:
            subset = f"&subset=RUN(%22{run}%22)&subset=Long(136.7,137.3)&subset=Lat(37,37.5)"
            get(f"{BASE}/hazard/ows?service=WCS&version=2.0.1&request=GetCoverage&format=image/tiff&coverageId=hazard__shakemap_pga{subset}", b"II*\0")
        else:
            served = {one["run"] for one in features("shakemap_mesh", f"&bbox=136.9,37.2,137,37.3,EPSG:6668&DIM_RUN={run}")}
            if len(served) != 1 or (run in names and served != {run}):
                failures.append(f"the mesh of {run} was that of {served}")
        self.requests.append(time.monotonic() - began)

    def ask_main(self, began):
        if self.runs:
            served = [one["run"] for one in features("shakemap_stations", "&count=1&DIM_RUN=main")]
            self.mains.append((began, time.monotonic(), served[0] if served else None))

    def strength(self, run):
        report = self.runs[run]
        return CLASSES[report.highest], report.mj, report.origin

    def allowed(self, name, began, ended):
        """What `main` or `latest` may have been, from the reports themselves. All lie within 72 hours."""
        first = max([n for n, state in enumerate(self.states) if state[1] < began - LAG_S], default=0)
        last = min([n for n, state in enumerate(self.states) if state[0] > ended], default=len(self.states) - 1)
        before, after = self.states[first][2], self.states[last][2]
        order, found = sorted(after, key=number), set()
        # Between those two looks runs came one at a time, and the cancellation at any moment.
        for count in range(len(before), len(after) + 1):
            versions = {self.runs[run].event: run for run in sorted(order[:count], key=lambda run: self.runs[run].issued)}
            for statuses in (before, after):
                current = [run for run in versions.values() if statuses.get(run) != "withdrawn"]
                found.add(max(current, default=None, key=number if name == "latest" else self.strength))
        return found

    def check_choices(self):
        # The host is idle now, so these are of the run that they name.
        pictures = {(place, run): tile(place, run) for place in TILES for run in self.runs}
        alike = sum(count - 1 for count in collections.Counter(pictures.values()).values())
        wrong = [(run, place) for began, ended, (place, run, picture) in self.tiles if picture not in
                 [pictures.get((place, one)) for one in ([run] if run in self.runs else self.allowed(run, began, ended))]]
        print(f"Tiles: {len(self.tiles)}, of which {len(wrong)} were of another run. Of {len(pictures)} different requests, {alike} look like another.")
        astray = [run for began, ended, run in self.mains if run not in self.allowed("main", began, ended)]
        print(f"main: asked {len(self.mains)} times, wrong {len(astray)} times; it was {', '.join(dict.fromkeys(str(one[2]) for one in self.mains))}")
        if wrong or astray or not self.tiles or not self.mains or alike > len(pictures) / 2:
            failures.append(f"tiles or main were wrong, or could not be told apart: {wrong[:5]} {astray[:5]}")


def number(run):
    return int(re.search(r"\d+", run)[0])


def check_reports(log):
    runs = collections.defaultdict(list)
    for run in features("runs"):
        runs[re.search(r"\S+Z", run["title"])[0]].append(run["status"])
    skipped = 0
    for issue, report in BY_ISSUE.items():
        later = [one for one in REPORTS if one.event == report.event and one.issued > report.issued]
        if report.cancels:
            right = f"report of {issue}: Event {report.event} is withdrawn" in log
        elif not runs[issue]:
            right = later and f"report of {issue}: skipped" in log
            skipped += 1
        else:
            right = runs[issue] == ["current" if not later else "withdrawn" if later[-1].cancels else "superseded"]
        if not right:
            failures.append(f"the report of {issue} has the runs {runs[issue]}")
    print(f"Reports: {len(REPORTS)}; {sum(map(len, runs.values()))} mapped, {skipped} skipped as superseded or cancelled, 1 cancellation")


def size_mb(folder):
    return int(subprocess.run(["du", "-sk", folder], capture_output=True, text=True).stdout.split()[0]) * 1024 / 1e6


def kill_database():
    """The host starts it again."""
    pid_file = HOME / "database/data/postmaster.pid"
    pid = int(pid_file.read_text().split()[0])
    os.kill(pid, signal.SIGKILL)
    while True:
        time.sleep(1)
        try:
            if int(pid_file.read_text().split()[0]) != pid:
                return features("events")
        except (OSError, IndexError, http.client.HTTPException):
            pass


def kill_each(began, server, watcher, outages):
    for share, name, kill in ((0.25, "server", server.kill), (0.5, "watcher", watcher.kill), (0.75, "database", kill_database)):
        time.sleep(max(0, began + share * OPTIONS.seconds - time.monotonic()))
        # It is worth most while a report is in hand.
        while not any((HOME / "state/waiting").iterdir()) and len(published) < len(REPORTS):
            time.sleep(0.1)
        time.sleep(1)
        killed = time.monotonic()
        kill()
        print(f"Killed the {name} at {killed - began:.0f} s; it was back in {time.monotonic() - killed:.0f} s", flush=True)
        if name != "watcher":
            # Pooled connections that died are found out one by one.
            outages.append((killed, time.monotonic() + 15))


def play(server, watcher):
    replay, outages, memory = Replay(), [], []
    disk = size_mb(HOME / "database/data/base")
    steps = [(replay.follow, 0.25), (replay.ask_main, 1)] + [(replay.browse, OPTIONS.pause)] * OPTIONS.clients
    threads = [threading.Thread(target=replay.keep, args=step, daemon=True) for step in steps]
    began = time.monotonic()
    killer = threading.Thread(target=kill_each if OPTIONS.kill else lambda *_: None, args=(began, server, watcher, outages), daemon=True)
    for thread in [*threads, killer]:
        thread.start()

    def weigh():
        if not OPTIONS.kill:
            memory.append([(command.heap_mb(), command.resident_mb()) for command in (server, watcher)])

    for n, report in enumerate(REPORTS):
        time.sleep(max(0, began + n * OPTIONS.seconds / len(REPORTS) - time.monotonic()))
        published[report] = time.monotonic()
        if n % max(2, len(REPORTS) // 10) == 0 and n >= len(REPORTS) // 5:
            weigh()
    killer.join(600)
    done, progressed = 0, time.monotonic()
    while done < len(REPORTS) and time.monotonic() - progressed < 600:
        time.sleep(1)
        now = len(list((HOME / "state/done").iterdir()))
        done, progressed = now, progressed if now == done else time.monotonic()
    print(f"{done} reports were settled after {time.monotonic() - began:.0f} s")
    time.sleep(LAG_S + 1)
    replay.over.set()
    for thread in threads:
        thread.join()
    replay.follow(time.monotonic())
    weigh()

    unexcused = [error for asked, ended, error in replay.errors if not any(asked <= back and ended >= killed for killed, back in outages)]
    print(f"Requests: {len(replay.requests)}, median {statistics.median(replay.requests):.2f} s, slowest {max(replay.requests):.1f} s;"
          f" {len(unexcused)} failed" + (f", and {len(replay.errors) - len(unexcused)} while something was killed" if OPTIONS.kill else ""))
    failures.extend(f"a request failed: {error}" for error in unexcused[:5])
    check_reports(watcher.log.read_text())
    replay.check_choices()
    for label, least in (("all", "4"), ("6 Lower or more", "6-")):
        delays = [delay for report, delay in replay.delays.items() if CLASSES[report.highest] >= CLASSES[least]]
        print(f"From report to tile, {label}: median {statistics.median(delays):.1f} s, slowest {max(delays):.1f} s")
    for name, samples in zip(("server", "watcher"), zip(*memory)):
        heaps, half = [heap for heap, _ in samples], len(samples) // 2
        print(f"Memory of the {name}, in MB: live heap {' '.join(f'{heap:.0f}' for heap in heaps)}; resident {' '.join(f'{rss:.0f}' for _, rss in samples)}")
        # The least of each half, since a sample may catch a map in the making.
        if min(heaps[half:]) > 1.25 * min(heaps[:half]) + 30:
            failures.append(f"the memory of the {name} grew")
    print(f"Disk: {size_mb(HOME / 'database/data/base') - disk:.0f} MB of tables, {size_mb(HOME / 'database/data/pg_wal'):.0f} MB of log,"
          f" {size_mb(HOME / 'state'):.1f} MB of reports")


with tempfile.TemporaryDirectory() as folder, http.server.ThreadingHTTPServer(("127.0.0.1", 0), Feed) as feed:
    HOME = pathlib.Path(folder)
    ENVIRONMENT = {"YURE_JAVA_OPTS": "-Xmx2g", **os.environ, "YURE_HOME": folder, "LC_ALL": "C.UTF-8", "LANGUAGE": "en"}
    for variable in ("YURE_DB_URL", "YURE_DB_FOLDER", "YURE_WEBHOOK"):
        ENVIRONMENT.pop(variable, None)
    threading.Thread(target=feed.serve_forever, daemon=True).start()
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    BASE = f"http://127.0.0.1:{port}/geoserver"
    if OPTIONS.data:
        subprocess.run([OPTIONS.yure, "import", *OPTIONS.data], env=ENVIRONMENT, stdout=subprocess.DEVNULL, check=True)
    commands = (Command("up", "Ctrl-C", "--bare", "--port", port),
                Command("watch", "Watching", "--feed", f"http://127.0.0.1:{feed.server_port}/list.json", "--every", 1, "--from", 4,
                        "--server", BASE, "--state", HOME / "state"))
    try:
        for command in commands:
            command.start()
        play(*commands)
    finally:
        for command in reversed(commands):
            command.stop()
    if failures:
        sys.exit("\n".join([commands[1].log.read_text()[-3000:], *(f"FAILED: {failure}" for failure in failures)]))
    print("All checks passed")
