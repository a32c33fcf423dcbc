import { shownRaster } from "./core/catalogue.js";
import * as state from "./core/state.js";
import { t } from "./core/text.js";
import { showBase } from "./map/base.js";
import { showCaption } from "./map/caption.js";
import { showCredits } from "./map/credits.js";
import { showServed } from "./map/served.js";
import { followAddress, JAPAN } from "./map/view.js";
import { downloadPanel } from "./panels/download.js";
import { impactPanel } from "./panels/impact.js";
import { layersPanel } from "./panels/layers.js";
import { placePanel } from "./panels/place.js";
import { preparePrinting } from "./panels/printing.js";
import { lookAt, runsPanel } from "./panels/runs.js";
import { showSearch } from "./panels/search.js";
import { shakeMapPanel } from "./panels/shake-map.js";
import { showTabs } from "./panels/tabs.js";
import * as data from "./services/data.js";
import * as runs from "./services/runs.js";

document.documentElement.lang = t("ja", "en");
document.title = t("Yure 地震ハザード", "Yure: seismic hazard of Japan");
Object.assign(document.getElementById("language"), {
  textContent: t("English", "日本語"),
  lang: t("en", "ja"),
  onclick: () => state.set({ lang: t("en", "ja") }),
});
state.watch(["lang"], () => location.reload());
// A file that misses its target would otherwise replace the page.
["dragover", "drop"].forEach((type) => addEventListener(type, (event) => event.preventDefault()));

showBase();
showCredits();
await Promise.all([runs.keepRefreshing(), data.keepRefreshing()]);
if (
  state.get("layer", "unset") === "unset" &&
  !state.get("shakemap") &&
  !runs.chosen("shakemap") &&
  runs.chosen("hazard")
) {
  state.set({ layer: "hazard_probability_6lower" });
}
const earthquake = shownRaster()?.kind === "shakemap" && runs.chosen("shakemap");
const opensOnIt = earthquake && !state.numbers("view", 3);
if (opensOnIt && !state.get("tab") && earthquake.run.endsWith("-observed")) state.set({ tab: "impact" });
followAddress(ol.extent.getIntersection(runs.chosen(shownRaster()?.kind)?.box ?? JAPAN, [122, 24, 146, 46]));
if (opensOnIt) lookAt(earthquake);
showServed();
showCaption();
showTabs([
  ["layers", t("レイヤー", "Layers"), layersPanel()],
  ["impact", t("影響", "Impact"), impactPanel()],
  ["runs", t("地震一覧", "Events"), runsPanel()],
  ["place", t("地点", "Place"), placePanel()],
  ["new", t("作成", "New map"), shakeMapPanel()],
  ["download", t("出力", "Download"), downloadPanel()],
]);
showSearch();
preparePrinting();
