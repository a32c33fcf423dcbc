// The credit of those whose data is in use, in the corner of the map, from where printing takes it too.
import { half } from "../core/text.js";
import * as data from "../services/data.js";
import { map } from "./view.js";

export function showCredits() {
  const source = new ol.source.Vector();
  // OpenLayers takes it as markup. It is the server's own wording, and holds no user's text.
  const update = () => source.setAttributions(data.status ? half(data.status.credit_brief) : "J-SHIS (NIED), JMA");
  update();
  data.watch(update);
  map.addLayer(new ol.layer.Vector({ source }));
}
