#!/usr/bin/python3
"""Times the impact of a stored national shake map, on a running host with population, boundaries and facilities imported.

Usage: WRITER=user:password impact.py URL RUN. `impact.py - --facilities FILE` first writes 100,000 made-up facilities to import.
"""
import csv
import pathlib
import random
import statistics
import sys

import client

if sys.argv[2] == "--facilities":
    with open(pathlib.Path(__file__).parent / "../data/municipalities.csv", encoding="utf-8") as table:
        towns = list(csv.DictReader(table))
    draw = random.Random(1)
    with open(sys.argv[3], "w", encoding="utf-8") as out:
        out.write("id,name,wkt,avs30,threshold_intensity,threshold_pga\n")
        for i in range(100_000):
            town = draw.choice(towns)
            x, y = float(town["lon"]) + draw.gauss(0, 0.03), float(town["lat"]) + draw.gauss(0, 0.03)
            # One in twenty is a line of 2 km, one in ten has its own ground, and one in three a threshold of PGA.
            shape = f"LINESTRING({x:.5f} {y:.5f},{x + 0.02:.5f} {y + 0.01:.5f})" if i % 20 == 0 else f"POINT({x:.5f} {y:.5f})"
            out.write(f'{i},{town["name"]} {i},"{shape}",{250 if i % 10 == 1 else ""},5-,{150 if i % 3 == 0 else ""}\n')
    sys.exit()

for label, more in (("As the web map asks for it", {}), ("With the people counted anew", {"store": "true"})):
    rounds = [client.summary("Impact", {"run": sys.argv[2], **more}) for _ in range(7)]
    print(f"{label}: {rounds[0][1].get('facility_count', 0)} facilities,"
          f" median {statistics.median(seconds for seconds, _ in rounds):.2f} s, first {rounds[0][0]:.2f} s")
