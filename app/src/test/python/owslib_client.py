"""Runs hazard:ShakeMap and draws the result with OWSLib. Prints what it saw as JSON, for the Java test to judge."""
import base64
import json
import os
import sys
import time

from owslib.wms import WebMapService
from owslib.wps import ASYNC, SYNC, ComplexDataInput, WebProcessingService

url, user, examples, picture = sys.argv[1:]
wps = WebProcessingService(url, username=user, password=os.environ["WRITER_PASSWORD"], timeout=120)
seen = {"processes": [process.identifier for process in wps.processes]}
seen["inputs"] = [item.identifier for item in wps.describeprocess("hazard:ShakeMap").dataInputs]


def document(name, media_type):
    with open(os.path.join(examples, name), encoding="utf-8") as file:
        return ComplexDataInput(file.read(), mimeType=media_type)


inputs = [
    ("event", document("rupture.json", "application/json")),
    ("stations", document("stations.csv", "text/csv")),
    ("bbox", "139,35.2,140.2,36.1"),
]
sync = wps.execute("hazard:ShakeMap", inputs, output=[("summary", False, "application/json")], mode=SYNC)
seen["sync"] = json.loads(base64.b64decode(sync.processOutputs[0].data[0]))

job = wps.execute(
    "hazard:ShakeMap", inputs + [("store", "true")], output=[("summary", True, "application/json")], mode=ASYNC
)
deadline = time.time() + 120
while not job.isComplete() and time.time() < deadline:
    time.sleep(0.3)
    job.checkStatus(sleepSecs=0)
seen["async"] = json.loads(job.processOutputs[0].retrieveData())

wms = WebMapService(url, version="1.3.0")
seen["runs"] = wms["shakemap_intensity"].dimensions["RUN"]["values"]
image = wms.getmap(
    layers=["shakemap_intensity"], srs="EPSG:4326", bbox=(139, 35.2, 140.2, 36.1), size=(384, 432), format="image/png"
)
with open(picture, "wb") as file:
    file.write(image.read())
print(json.dumps(seen))
