// The server's layers, over WMS. Each is asked for by the name of its run, so that it is always of the run in the caption.
import { opacity, shownOverlays, shownRaster } from "../core/catalogue.js";
import { announce, button } from "../core/dom.js";
import * as state from "../core/state.js";
import { half, t } from "../core/text.js";
import * as data from "../services/data.js";
import { OWS } from "../services/ows.js";
import * as runs from "../services/runs.js";
import * as preview from "./preview.js";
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
      !(preview.current && (layer.kind === "shakemap" || ["raster", "cells"].includes(layer.drawing))),
  );

function create(layer, run) {
  const options = { url: OWS, params: { LAYERS: layer.name, ...(run && { DIM_RUN: run.run }) }, hidpi: false };
  const raster = layer.drawing === "raster";
  // Symbols would be cut at the edges of tiles.
  const source = raster
    ? new ol.source.TileWMS({ ...options, interpolate: false, tileGrid: ol.tilegrid.createXYZ({ tileSize: 512 }) })
    : new ol.source.ImageWMS({ ...options, ratio: 1.2 });
  // A blank where a tile failed would pass for no shaking.
  source.on(["tileloaderror", "imageloaderror"], () =>
    announce("failed-" + layer.name, [
      t(`「${half(layer.title)}」の一部を表示できません。`, `Part of “${half(layer.title)}” could not be drawn. `),
      button(t("再試行", "Try again"), () => {
        announce("failed-" + layer.name);
        source.updateParams({ RETRY: Date.now() });
      }),
    ]),
  );
  const extent = ol.proj.transformExtent(raster ? run.box : [120, 18, 156, 48], "EPSG:4326", "EPSG:3857");
  const zIndex =
    raster || layer.drawing === "cells" ? DEPTH.raster : DEPTH.overlay + (layer.drawing === "squares" ? 1 : 0);
  return new (raster ? ol.layer.Tile : ol.layer.Image)({ source, extent, zIndex });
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
    drawn.get(key).setOpacity(opacity(layer));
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
