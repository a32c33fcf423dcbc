// The base map: the bundled coastline and place names, or GSI's tiles.
import { municipalities } from "../core/catalogue.js";
import { announce } from "../core/dom.js";
import * as state from "../core/state.js";
import { t } from "../core/text.js";
import { DEGREES, DEPTH, map } from "./view.js";

/** Named from furthest out, and in this order where names would overlap. */
const LANDMARKS =
  `千代田区 大阪市 名古屋市 札幌市 福岡市 仙台市 広島市 那覇市 新潟市 鹿児島市 高知市 金沢市 青森市 釧路市 横浜市 京都市 神戸市
  静岡市 熊本市 岡山市 松山市 盛岡市 秋田市 長野市 松江市 宮崎市 長崎市 水戸市 宇都宮市 福島市 山形市 前橋市 千葉市 さいたま市 甲府市 富山市 福井市
  岐阜市 津市 和歌山市 鳥取市 山口市 徳島市 高松市 大分市 佐賀市 奈良市 大津市 函館市 旭川市 稚内市 石垣市`.split(
    /\s+/,
  );

function names() {
  // Landmarks, then cities, then towns, and last the wards of designated cities.
  const rank = ([name]) =>
    LANDMARKS.includes(name) ? LANDMARKS.indexOf(name) : /市.+区$/.test(name) ? 300 : /[市区]$/.test(name) ? 100 : 200;
  const features = municipalities.map((place) => {
    const [, , lon, lat] = place;
    // A ward is drawn beside its city, so it goes without the city's name.
    const [name, romanised] = rank(place) === 300 ? [place[0].replace(/^.+?市/, ""), place[1].split(" ")[1]] : place;
    const feature = new ol.Feature({ geometry: new ol.geom.Point(ol.proj.fromLonLat([lon, lat])), rank: rank(place) });
    const style = new ol.style.Style({
      text: new ol.style.Text({
        text:
          rank(place) === 0
            ? t("東京", "Tokyo")
            : t(name, romanised.replace(/[- ](shi|ku|ch[oō]|machi|mura|son|city|town|village)$/i, "")),
        font: rank(place) < 100 ? "bold 12px sans-serif" : "11px sans-serif",
        fill: new ol.style.Fill({ color: "#1c2733" }),
        stroke: new ol.style.Stroke({ color: "#ffffffd0", width: 3 }),
        padding: [10, 12, 10, 12],
      }),
    });
    const farthestMetresPerPixel =
      rank(place) < 14 ? 12_000 : rank(place) < 100 ? 2000 : { 100: 450, 200: 200, 300: 80 }[rank(place)];
    feature.setStyle((_, resolution) => (resolution < farthestMetresPerPixel ? style : undefined));
    return feature;
  });
  return new ol.layer.Vector({
    source: new ol.source.Vector({ features, attributions: "© OpenStreetMap contributors, GeoNames, MLIT" }),
    declutter: true,
    renderOrder: (a, b) => a.get("rank") - b.get("rank"),
    zIndex: DEPTH.names,
  });
}

const GSI_SHORELINE =
  'Shoreline data is derived from: United States. National Imagery and Mapping Agency. "Vector Map Level 0 (VMAP0)." Bethesda, MD: Denver, CO: The Agency; USGS Information Services, 1997.';

export function showBase() {
  const outline = new ol.source.Vector({
    url: "land.json",
    format: new ol.format.GeoJSON(DEGREES),
    attributions: "Natural Earth",
  });
  const bundled = [
    new ol.layer.Vector({ source: outline, style: { "fill-color": "#fafaf7" }, zIndex: DEPTH.land }),
    // Closer in, it is a kilometre or two from the true coast, and would cut across the cells.
    new ol.layer.Vector({
      source: outline,
      style: { "stroke-color": "#56636f", "stroke-width": 0.7 },
      zIndex: DEPTH.coast,
      maxZoom: 10.5,
    }),
    names(),
  ];
  const tiles = new ol.source.XYZ({
    url: "https://cyberjapandata.gsi.go.jp/xyz/pale/{z}/{x}/{y}.png",
    // GSI asks for a link to its list of tiles, and up to zoom 8 for the source of the shoreline too.
    attributions: ({ viewState }) => [
      `<a href="https://maps.gsi.go.jp/development/ichiran.html" target="_blank" rel="noopener">${t("出典：国土地理院（地理院タイル）", "GSI Tiles (国土地理院 地理院タイル)")}</a>`,
      ...(viewState.zoom < 9 ? [GSI_SHORELINE] : []),
    ],
    minZoom: 2,
    maxZoom: 18,
  });
  const gsi = new ol.layer.Tile({ source: tiles, zIndex: DEPTH.tiles });
  // GSI has no tiles far out at sea, so a failure is news only while none has ever come.
  let served = false;
  tiles.on(
    "tileloaderror",
    () => served || announce("no-gsi", t("地理院タイルを読み込めません。", "GSI's tiles cannot be loaded.")),
  );
  tiles.on("tileloadend", () => {
    served = true;
    announce("no-gsi");
  });
  const show = () => {
    gsi.setVisible(state.get("base") === "gsi");
    bundled.slice(1).forEach((layer) => layer.setVisible(!gsi.getVisible()));
  };
  show();
  state.watch(["base"], show);
  [...bundled, gsi].forEach((layer) => map.addLayer(layer));
}
