// The server's layers, over WMS. Each is asked for by the name of its run, so that it is always of the run in the caption.
import { opacity, shownOverlays, shownRaster } from "../core/catalogue.js";
import { announce, button } from "../core/dom.js";
import * as state from "../core/state.js";
import { half, t } from "../core/text.js";
import * as data from "../services/data.js";
import { OWS } from "../services/ows.js";
import * as runs from "../services/runs.js";
import * as preview from "./preview.js";
import { stationLayer } from "./stations.js";
import { DEPTH, map } from "./view.js";

const drawn = new Map();

/** Whether it has anything to draw. The districts are there before any shake map is. */
export const isAvailable = (layer) =>
  !layer.kind || Boolean(runs.chosen(layer.kind)) || ["port_districts", "port_areas"].includes(layer.name);

/** A stored earthquake's stations and ports must not lie over the preview of another. */
export const visibleLayers = () =>
  [shownRaster(), ...shownOverlays()].filter(
    (layer) =>
      layer &&
      isAvailable(layer) &&
      !data.isWithheld(layer) &&
      (layer.name !== "municipalities" || data.isLoaded("boundaries")) &&
      !(preview.current && (layer.kind === "shakemap" || ["raster", "cells"].includes(layer.drawing))),
  );

/** The bundled outlines are too coarse to be seen from near, and the municipalities too many from afar. */
const BORDERS = { prefectures: { maxZoom: 10.5, faint: 0.5 }, municipalities: { minZoom: 8, faint: 0.45 } };

/** A blank where a part failed would pass for no shaking. */
const sayFailed = (layer, retry) =>
  announce("failed-" + layer.name, [
    t(`「${half(layer.title)}」の一部を表示できません。`, `Part of “${half(layer.title)}” could not be drawn. `),
    button(t("再試行", "Try again"), () => {
      announce("failed-" + layer.name);
      retry();
    }),
  ]);

function create(layer, run) {
  if (layer.drawing === "stations") {
    const stations = stationLayer(layer, run, (retry) => sayFailed(layer, retry));
    stations.setZIndex(DEPTH.overlay + 0.5);
    return stations;
  }
  const options = { url: OWS, params: { LAYERS: layer.name, ...(run && { DIM_RUN: run.run }) }, hidpi: false };
  const raster = layer.drawing === "raster";
  // Symbols would be cut at the edges of tiles.
  const source = raster
    ? new ol.source.TileWMS({ ...options, interpolate: false, tileGrid: ol.tilegrid.createXYZ({ tileSize: 512 }) })
    : new ol.source.ImageWMS({ ...options, ratio: 1.2 });
  source.on(["tileloaderror", "imageloaderror"], () =>
    sayFailed(layer, () => source.updateParams({ RETRY: Date.now() })),
  );
  const extent = ol.proj.transformExtent(raster ? run.box : [120, 18, 156, 48], "EPSG:4326", "EPSG:3857");
  const zIndex =
    raster || layer.drawing === "cells" ? DEPTH.raster : DEPTH.overlay + (layer.drawing === "squares" ? 1 : 0);
  return new (raster ? ol.layer.Tile : ol.layer.Image)({ source, extent, zIndex, ...BORDERS[layer.name] });
}

function update() {
  const wanted = new Map(visibleLayers().map((layer) => [`${layer.name} ${runs.chosen(layer.kind)?.run}`, layer]));
  for (const [key, picture] of drawn) {
    if (!wanted.has(key)) {
      map.removeLayer(picture);
      drawn.delete(key);
    }
  }
  for (const [key, layer] of wanted) {
    if (!drawn.has(key)) {
      drawn.set(key, create(layer, runs.chosen(layer.kind)));
      map.addLayer(drawn.get(key));
    }
    drawn.get(key).setOpacity(opacity(layer) * (BORDERS[layer.name]?.faint ?? 1));
  }
}

/** Calls the listener now, and whenever what the map shows changes. */
export function watchShown(listener, until) {
  state.watch(["layer", "show"], listener, until);
  runs.watch(listener, until);
  data.watch(listener, until);
  preview.watch(listener, until);
  listener();
}

export function showServed() {
  watchShown(update);
  state.watch(["opacity."], update);
}
