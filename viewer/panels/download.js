// Downloads what is in view.
import { layers, shownRaster } from "../core/catalogue.js";
import { button, el, failure, fill, note, save, section } from "../core/dom.js";
import { half, t } from "../core/text.js";
import * as preview from "../map/preview.js";
import { visibleLayers, watchShown } from "../map/served.js";
import { boxInView } from "../map/view.js";
import { collection, coverage, OWS, request } from "../services/ows.js";
import * as runs from "../services/runs.js";

/** What a browser holds with ease, and what GeoServer's WCS allows. */
const MOST_FEATURES = 250_000;
const MOST_PIXELS = 50_000_000;

const PER_DEGREE = [320, 480, 320, 480];

/** The whole cells in view that the run's box has too. */
function cellsInView(run, most) {
  const box = ol.extent.getIntersection(boxInView(), run.box);
  if (ol.extent.isEmpty(box))
    throw new Error(t("表示範囲にこの地図のメッシュはありません。", "None of this map is in view."));
  // The box's own edges come rounded to seven decimals.
  const edges = box.map((edge, i) =>
    i < 2 ? Math.floor(edge * PER_DEGREE[i] + 0.001) : Math.ceil(edge * PER_DEGREE[i] - 0.001),
  );
  const count = (edges[2] - edges[0]) * (edges[3] - edges[1]);
  if (count > most) {
    const [has, allowed] = [count, most].map((number) => number.toLocaleString());
    throw new Error(
      t(
        `表示範囲は ${has} メッシュで、上限は ${allowed} です。拡大してください。`,
        `The view spans ${has} cells, and the limit is ${allowed}. Zoom in.`,
      ),
    );
  }
  return edges.map((edge, i) => edge / PER_DEGREE[i]);
}

/** The hosts' own CSV differ in the order of their axes. A cell is given by its centre, and a line or an area as WKT. */
function csv(features, layer) {
  const rows = features.map(({ properties, geometry }) => {
    if (geometry?.type === "Point" || layer.drawing === "cells") {
      const centre =
        geometry.type === "Point"
          ? geometry.coordinates
          : ol.extent.getCenter(ol.extent.boundingExtent(geometry.coordinates[0]));
      return { lon: Number(centre[0].toFixed(7)), lat: Number(centre[1].toFixed(7)), ...properties };
    }
    return {
      ...properties,
      wkt: geometry && new ol.format.WKT().writeGeometry(new ol.format.GeoJSON().readGeometry(geometry)),
    };
  });
  const columns = new Set();
  rows.forEach((row) => Object.keys(row).forEach((column) => columns.add(column)));
  // Without the mark, Excel would read it as Shift_JIS.
  return "\uFEFF" + Papa.unparse(rows, { columns: [...columns], escapeFormulae: true });
}

/** The formats that the server writes, by the ending of the file's name. */
const OF_THE_SERVER = { gpkg: "gpkg", zip: "SHAPE-ZIP" };

const wfs = (parameters) =>
  OWS +
  "?" +
  new URLSearchParams(
    Object.entries({ service: "WFS", version: "2.0.0", ...parameters }).filter(([, value]) => value !== undefined),
  );

async function fromServer(layer, run, box, format) {
  if (format === "gpkg") {
    const capabilities = await (await request(wfs({ request: "GetCapabilities" }), {}, true)).text();
    if (!/gpkg|geopackage/i.test(capabilities))
      throw new Error(
        t(
          "GeoPackage には、GeoServer の拡張機能 geopkg-output が必要です。",
          "For GeoPackage, GeoServer needs its extension geopkg-output.",
        ),
      );
  }
  const wanted = { request: "GetFeature", typeNames: "hazard:" + layer.name, DIM_RUN: run, bbox: box + ",EPSG:6668" };
  // A file does not say that it is empty.
  const hits = await (await request(wfs({ ...wanted, resultType: "hits" }), {}, true)).text();
  if (hits.includes('numberMatched="0"')) throw nothingInView();
  const file = await (await request(wfs({ ...wanted, outputFormat: OF_THE_SERVER[format] }))).blob();
  return format === "zip" ? withCodePage(file) : file;
}

/** GeoServer names the encoding in a .cst file, which QGIS and ArcGIS do not read. The same as .cpg, they do. */
async function withCodePage(zip) {
  const bytes = new Uint8Array(await zip.arrayBuffer());
  const view = new DataView(bytes.buffer);
  const short = (at) => view.getUint16(at, true);
  const rename = (end) => {
    if (String.fromCharCode(...bytes.subarray(end - 4, end)) === ".cst") bytes.set([0x70, 0x67], end - 2);
  };
  // Each name is in the directory at the end of the zip, and again in front of its file.
  let entry = view.getUint32(bytes.length - 6, true);
  while (entry + 46 < bytes.length && view.getUint32(entry, true) === 0x02014b50) {
    const length = short(entry + 28);
    rename(entry + 46 + length);
    rename(view.getUint32(entry + 42, true) + 30 + length);
    entry += 46 + length + short(entry + 30) + short(entry + 32);
  }
  return new Blob([bytes]);
}

const nothingInView = () => new Error(t("表示範囲には何もありません。", "It has nothing in view."));

async function make(layer, format) {
  const run = runs.chosen(layer.kind);
  const name = [layer.name, run?.run].filter(Boolean).join("_") + "." + format;
  if (format === "tif") return [name, await coverage(layer.name, run.run, cellsInView(run, MOST_PIXELS))];
  // Drawn in a little, so that the cells that only touch the box stay out.
  const box =
    layer.drawing === "cells"
      ? ol.extent.buffer(cellsInView(run, MOST_FEATURES), -0.0005)
      : ol.extent.getIntersection(boxInView(), [120, 18, 156, 48]);
  if (OF_THE_SERVER[format]) return [name, await fromServer(layer, run?.run, box, format)];
  const { features } = await collection(layer.name, { run: run?.run, box });
  if (features.length === 0) throw nothingInView();
  return [
    name,
    new Blob([format === "csv" ? csv(features, layer) : JSON.stringify({ type: "FeatureCollection", features })]),
  ];
}

function offer(layer) {
  const outcome = el("div", { role: "status" });
  const download = async (format) => {
    fill(outcome, el("progress"));
    try {
      const [name, blob] = await make(layer, format);
      save(name, blob);
      fill(outcome, note(name));
    } catch (error) {
      fill(outcome, failure(error));
    }
  };
  const formats =
    layer.drawing === "raster"
      ? { tif: "GeoTIFF" }
      : { geojson: "GeoJSON", csv: "CSV", gpkg: "GeoPackage", zip: "Shapefile" };
  return section(
    half(layer.title),
    el(
      "div.row",
      {},
      Object.entries(formats).map(([format, label]) =>
        button(label, () => download(format), { id: `download-${layer.name}-${format}` }),
      ),
    ),
    outcome,
  );
}

const ofPreview = ({ files }) =>
  section(
    t("未保存の地震動分布（全体）", "The shake map that is not stored, whole"),
    el(
      "div.row",
      {},
      ["intensity.tif", "intensity_sigma.tif", "stations.csv", "summary.json"].map((name) =>
        button(name, () => save(name, files[name.split(".")[0]])),
      ),
    ),
  );

export function downloadPanel() {
  const offers = el("div");
  watchShown(() => {
    const shown = visibleLayers();
    const mesh = shown.includes(shownRaster()) && layers.get(shownRaster().kind + "_mesh");
    fill(
      offers,
      preview.current && ofPreview(preview.current),
      [...new Set([shown[0], mesh, ...shown])].filter(Boolean).map(offer),
    );
  });
  return el(
    "div",
    {},
    el("h2", {}, t("表示範囲をダウンロード", "Download what is in view")),
    note(t("座標は JGD2011 の経度・緯度です。", "Coordinates are JGD2011 degrees, longitude first.")),
    offers,
  );
}
