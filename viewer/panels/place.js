// The panel of whatever was last picked on the map: a port, or any other place.
import { el, fill, note } from "../core/dom.js";
import * as state from "../core/state.js";
import { t } from "../core/text.js";
import { markFaults, markPlace } from "../map/marks.js";
import { visibleLayers } from "../map/served.js";
import { onPick, nearestUnder } from "../map/view.js";
import { features } from "../services/ows.js";
import * as runs from "../services/runs.js";
import { openPort, portPanel } from "./port.js";
import { openSite, sitePanel } from "./site.js";

let picks = 0;

async function pick(position) {
  const own = ++picks;
  const layer = visibleLayers().find((one) => one.drawing === "squares" && one.name.startsWith("port_"));
  // Without the ports, the click is still one on a place, whose panel will say what is wrong.
  const ports = layer ? await features(layer.name, { run: runs.chosen("shakemap")?.run }).catch(() => []) : [];
  const nearest = nearestUnder(
    position,
    ports.sort((a, b) => a.inspection_rank - b.inspection_rank),
  );
  if (own === picks) nearest ? openPort(nearest) : openSite(position);
}

export function placePanel() {
  const panel = el("div");
  let leaving = new AbortController();
  const update = () => {
    leaving.abort();
    leaving = new AbortController();
    const site = state.numbers("site", 2);
    markFaults(null);
    markPlace(site);
    if (state.get("port")) fill(panel, portPanel(Number(state.get("port")), leaving.signal));
    else if (site) fill(panel, sitePanel(site, leaving.signal));
    else
      fill(
        panel,
        note(
          t(
            "地図上の地点や港湾をクリックするか、上の欄で検索してください。",
            "Click a place or a port on the map, or search above.",
          ),
        ),
      );
    document.getElementById("panels").scrollTop = 0;
  };
  update();
  state.watch(["site", "port", "years", "amplification"], update);
  onPick(pick);
  return panel;
}
