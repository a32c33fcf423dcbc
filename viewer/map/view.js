// The map itself, and where it looks.
import * as state from "../core/state.js";
import { t } from "../core/text.js";

export const JAPAN = [127, 26, 146, 45.7];

/** JGD2011 is within a metre or so of WGS 84, which OpenLayers knows. */
export const DEGREES = { dataProjection: "EPSG:4326", featureProjection: "EPSG:3857" };

/** From the bottom up. */
export const DEPTH = { land: 0, tiles: 1, raster: 2, coast: 3, overlay: 4, names: 6, marks: 7 };

const target = document.getElementById("map");
target.setAttribute(
  "aria-label",
  t(
    "地図。矢印キーで移動、＋と－で拡大縮小、Enter で中央の地点を選びます。",
    "Map. Arrow keys move it, plus and minus zoom, and Enter picks the place at its centre.",
  ),
);

const view = new ol.View({
  center: ol.proj.fromLonLat([137, 36]),
  zoom: 5,
  minZoom: 3,
  maxZoom: 17,
  enableRotation: false,
  constrainOnlyCenter: true,
  extent: ol.proj.transformExtent([122, 20, 154, 46], "EPSG:4326", "EPSG:3857"),
});

export const map = new ol.Map({
  target,
  view,
  controls: [
    new ol.control.Zoom({ zoomInTipLabel: t("拡大", "Zoom in"), zoomOutTipLabel: t("縮小", "Zoom out") }),
    new ol.control.ScaleLine(),
    new ol.control.Attribution({ collapsible: false }),
  ],
  // By default, a map that can take the focus ignores the wheel and dragging until it has it.
  interactions: ol.interaction.defaults.defaults({ onFocusOnly: false }),
});

export const boxInView = () => ol.proj.transformExtent(view.calculateExtent(), "EPSG:3857", "EPSG:4326");

export const fit = (box, maxZoom = 11) =>
  view.fit(ol.proj.transformExtent(box, "EPSG:4326", "EPSG:3857"), { padding: [70, 20, 30, 20], maxZoom });

export function goTo(position, zoom) {
  view.setCenter(ol.proj.fromLonLat(position));
  view.setZoom(zoom);
}

/** Of things with `coordinates`, the nearest that a click at the position would touch. Of several at one point, the first. */
export function nearestUnder(position, things) {
  const [x, y] = ol.proj.fromLonLat(position);
  const pixels = (thing) => {
    const [thingX, thingY] = ol.proj.fromLonLat(thing.coordinates);
    return Math.hypot(thingX - x, thingY - y) / view.getResolution();
  };
  return things.filter((thing) => pixels(thing) < 9).sort((a, b) => pixels(a) - pixels(b))[0];
}

/** @param {(position: [number, number]) => void} listener hears of a click, or of Enter */
export function onPick(listener) {
  map.on("singleclick", (event) => listener(ol.proj.toLonLat(event.coordinate)));
  target.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target === target) listener(ol.proj.toLonLat(view.getCenter()));
  });
}

/** Looks where the address says, or else at the box, and from then on keeps the two in step. */
export function followAddress(box) {
  const current = () =>
    String([...ol.proj.toLonLat(view.getCenter()).map((value) => value.toFixed(5)), view.getZoom().toFixed(2)]);
  const look = () => {
    const wanted = state.numbers("view", 3);
    if (wanted && state.get("view") !== current()) goTo(wanted.slice(0, 2), wanted[2]);
  };
  fit(box);
  look();
  state.watch(["view"], look);
  map.on("moveend", () => state.set({ view: current() }));
}

/** The map as it stands, for printing, when it has no time to draw itself again. */
export function snapshot() {
  const [width, height] = map.getSize();
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
  context.fillStyle = getComputedStyle(target).backgroundColor;
  context.fillRect(0, 0, width, height);
  for (const canvas of [...target.querySelectorAll(".ol-layer canvas")].filter((one) => one.width > 0)) {
    context.globalAlpha = Number(canvas.parentElement.style.opacity || 1);
    context.setTransform(new DOMMatrix(canvas.style.transform));
    context.drawImage(canvas, 0, 0);
  }
  return context.canvas;
}
