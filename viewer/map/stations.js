// The stations, thinned when zoomed out. Of those that would crowd together, the strongest is drawn.
import { classOf } from "../core/catalogue.js";
import { isMissing } from "../core/text.js";
import { features } from "../services/ows.js";

/** From here in, every one is drawn. */
const ALL_FROM_METRES_PER_PIXEL = 160;
const APART_PIXELS = 34;

const styles = new Map();

function dot(colour, radius) {
  if (!styles.has(colour + radius)) {
    const [fill, stroke] = [
      new ol.style.Fill({ color: colour }),
      new ol.style.Stroke({ color: "#222222", width: 0.8 }),
    ];
    styles.set(colour + radius, new ol.style.Style({ image: new ol.style.Circle({ radius, fill, stroke }) }));
  }
  return styles.get(colour + radius);
}

/** Those that have no stronger one within so many metres of the map. They come strongest first. */
function thinned(stations, metres) {
  const squares = new Map();
  return new Set(
    stations.filter((station) => {
      const [x, y] = station.getGeometry().getCoordinates();
      const key = (right, up) => `${Math.floor(x / metres) + right} ${Math.floor(y / metres) + up}`;
      const near = [-1, 0, 1].flatMap((right) => [-1, 0, 1].flatMap((up) => squares.get(key(right, up)) ?? []));
      const free = near.every(([otherX, otherY]) => Math.hypot(otherX - x, otherY - y) >= metres);
      if (free) squares.set(key(0, 0), [...(squares.get(key(0, 0)) ?? []), [x, y]]);
      return free;
    }),
  );
}

/** @param {(retry: () => void) => void} onFailure */
export function stationLayer(layer, run, onFailure) {
  const source = new ol.source.Vector();
  let all = [];
  let kept = { metres: NaN };
  const fetchAll = () =>
    features(layer.name, { run: run.run, columns: "intensity,geom" }).then(
      (rows) => {
        all = rows
          .sort((a, b) => (b.intensity ?? -9) - (a.intensity ?? -9))
          .map(
            (row) =>
              new ol.Feature({
                geometry: new ol.geom.Point(ol.proj.fromLonLat(row.coordinates)),
                intensity: row.intensity,
              }),
          );
        source.addFeatures(all);
      },
      () => onFailure(fetchAll),
    );
  fetchAll();
  const style = (station, resolution) => {
    const far = resolution > ALL_FROM_METRES_PER_PIXEL;
    // By half steps of the zoom, so that it is not done again for every frame.
    const metres = APART_PIXELS * 2 ** (Math.round(2 * Math.log2(resolution)) / 2);
    if (far && kept.metres !== metres) kept = { metres, stations: thinned(all, metres) };
    if (far && !kept.stations.has(station)) return undefined;
    const intensity = station.get("intensity");
    return dot((!isMissing(intensity) && classOf(layer.name, intensity).colour) || "#FFFFFF", far ? 3 : 4.5);
  };
  return new ol.layer.Vector({
    source,
    style,
    renderOrder: (a, b) => (a.get("intensity") ?? -9) - (b.get("intensity") ?? -9),
  });
}
