import { groups, legend, opacity, shownOverlays, shownRaster } from "../core/catalogue.js";
import { el, field, fill, note, select } from "../core/dom.js";
import { notOfficial } from "../core/labels.js";
import * as state from "../core/state.js";
import { half, t } from "../core/text.js";
import * as preview from "../map/preview.js";
import { isAvailable, watchShown } from "../map/served.js";
import { isWithheld, withheld } from "../services/data.js";
import { dataList, missingData } from "./data.js";

const isShown = (layer) => layer === shownRaster() || shownOverlays().includes(layer);

function toggle(layer, on) {
  if (layer.drawing === "raster") {
    preview.leaveFor({ layer: layer.name });
  } else {
    const others = shownOverlays().filter((one) => one !== layer);
    state.set({ show: String([...others, ...(on ? [layer] : [])].map((one) => one.name)) });
  }
}

const settings = (layer) =>
  el(
    "div.settings",
    {},
    legend(layer),
    !isAvailable(layer) && note(t("まだ計算されていません。", "Nothing has been stored for it yet.")),
    isWithheld(layer) && note(withheld),
    layer.drawing === "cells" && note(t("縮尺 1:300,000 から表示されます。", "It is drawn from 1:300,000.")),
    el(
      "label",
      {},
      el("small", {}, t("不透明度 ", "Opacity ")),
      el("input", {
        id: "opacity-" + layer.name,
        type: "range",
        min: 0.1,
        max: 1,
        step: 0.05,
        value: opacity(layer),
        oninput: (event) => state.set({ ["opacity." + layer.name]: event.target.value }),
      }),
    ),
  );

const option = (layer) => [
  el(
    "label.option",
    {},
    el("input", {
      id: "layer-" + layer.name,
      ...(layer.drawing === "raster" ? { type: "radio", name: "raster" } : { type: "checkbox" }),
      checked: isShown(layer),
      onchange: (event) => toggle(layer, event.target.checked),
    }),
    half(layer.title),
  ),
  isShown(layer) && settings(layer),
];

export function layersPanel() {
  const lists = groups.map((group) => {
    const list = el("div");
    watchShown(() => fill(list, group.layers.map(option)));
    return el(
      "details.group",
      { open: group.layers.includes(shownRaster()) },
      el("summary", {}, half(group.title)),
      list,
    );
  });
  const none = el("input", { type: "radio", name: "raster", onchange: () => preview.leaveFor({ layer: "" }) });
  watchShown(() => (none.checked = !shownRaster()));
  const base = select(
    [
      ["", t("海岸線（同梱）", "Bundled coastline")],
      ["gsi", t("地理院タイル（インターネット接続が必要）", "GSI tiles (needs the internet)")],
    ],
    { id: "base", value: state.get("base"), onchange: () => state.set({ base: base.value || null }) },
  );
  return el(
    "div",
    {},
    missingData(),
    note(t("地図をクリックすると、その地点のハザードを表示します。", "Click the map for the hazard at a place.")),
    lists,
    el("label.option", {}, none, t("分布図を表示しない", "No coloured map")),
    field(t("背景地図", "Base map"), base),
    dataList(),
    note(notOfficial()),
  );
}
