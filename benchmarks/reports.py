#!/usr/bin/python3
"""Times shake maps from JMA's reports, from 20,000 stations and under load, beside that of Tohoku's instruments.

Usage: WRITER=user:password reports.py URL FOLDER [alone], on a running host with AVS30 and JMA's station lists imported. The folder is the test
data's observations. It prints the names of the runs that it stores, so that they can be deleted. With "alone" it leaves out the load.
"""
import concurrent.futures
import pathlib
import statistics
import sys
import time

import client
import scaling

FOLDER, BOX = pathlib.Path(sys.argv[2]), "137.5,34.75,142.25,41.625"


def file(path):
    return client.document((FOLDER / path).read_bytes())


rupture = file("2011-tohoku/rupture_USGS.json")
instruments = {"event": rupture, "stations": file("2011-tohoku/stationlist.json.gz"), "bbox": BOX}
client.shake_map("The first job after a start", instruments)
client.shake_map("Tohoku's instruments", instruments)
# A name of its own, since the same report is otherwise stored only once.
client.shake_map("Tohoku's report", {"report": file("2011-tohoku/32-39_11_05_120615_VXSE53.xml.gz"), "bbox": BOX, "name": str(time.time())})
client.shake_map("Noto's report", {"report": file("2024-noto/noto-honshin-2024-points.json"), "lon": "137.27", "lat": "37.495", "depth": "16", "mw": "7.5"})
client.shake_map("A small earthquake's report", {"report": file("telegrams/20210217190220_0_VXSE53_010000.xml"), "name": str(time.time())})
client.shake_map("Made up", {"event": rupture, "stations": client.document(scaling.table(20_000).encode()), "bbox": BOX})
if sys.argv[3:] == ["alone"]:
    sys.exit()

with concurrent.futures.ThreadPoolExecutor(17) as threads:
    job = threads.submit(client.shake_map, "With 16 clients drawing", instruments)

    def browse(number):
        times = []
        while not job.done():
            times.append(client.tile(6 + len(times) % 5, 138.5 + 0.15 * number, 35.6 + 0.3 * number))
            time.sleep(0.5)
        return times

    times = [one for some in threads.map(browse, range(16)) for one in some]
    job.result()
    print(f"Their {len(times)} tiles: median {statistics.median(times):.2f} s, slowest {max(times):.2f} s")

    national = threads.submit(client.summary, "HazardMap", {"store": "true"})
    time.sleep(20)
    client.shake_map("During the national hazard map", instruments)
    print("The hazard map: {:.0f} s ({[run]})".format(*national.result()))
