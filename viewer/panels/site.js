// A place's report: its hazard curve, what contributes to it, its likely intensity, and its strongest earthquakes.
import { classOf, layers, legend, municipalities, swatch } from "../core/catalogue.js";
import { bar, lineChart } from "../core/charts.js";
import { button, el, field, fill, load, note, numberInput, save, section, select, table } from "../core/dom.js";
import { translated } from "../core/messages.js";
import { badges, notOfficial, warnings } from "../core/labels.js";
import * as state from "../core/state.js";
import { degrees, figure, half, intensity, percent, t } from "../core/text.js";
import { markFaults } from "../map/marks.js";
import * as preview from "../map/preview.js";
import { watchShown } from "../map/served.js";
import { fit } from "../map/view.js";
import { execute, json, rows } from "../services/wps.js";
import { here, intensityWithClass } from "./here.js";
import { runJob } from "./job.js";
import { longPeriodSection } from "./long-period.js";

/** In the order of the legend of hazard_source_group. */
const GROUPS = [
  "major-fault",
  "other-fault",
  "nankai",
  "offshore",
  "crustal-background",
  "pacific-background",
  "philippine-sea-background",
];
const CLASS_FROM = { 0: 0, 1: 1, 2: 2, 3: 3, 4: 4, "5-": 4.5, "5+": 5, "6-": 5.5, "6+": 6, 7: 6.5 };

const group = (name) => classOf("hazard_source_group", GROUPS.indexOf(name) + 1);

export const openSite = (position, name = null) =>
  state.set({
    site: String(position.map((value) => value.toFixed(5))),
    name,
    port: null,
    amplification: null,
    tab: "place",
  });

function nearestName([lon, lat]) {
  const km = (place) => 111 * Math.hypot((place[2] - lon) * Math.cos((lat * Math.PI) / 180), place[3] - lat);
  const place = municipalities.reduce((best, one) => (km(one) < km(best) ? one : best));
  return km(place) < 25 ? t(`${place[4]}${place[0]}付近`, `Near ${place[1]}`) : degrees([lon, lat]);
}

function conditions(summary) {
  const amplification = numberInput("amplification", {
    min: 0.1,
    value: state.get("amplification"),
    placeholder: summary ? figure(summary.site.amplification) : "",
    onchange: () => state.set({ amplification: amplification.value || null }),
  });
  const spans = [...new Set(["10", "30", "50", state.get("years", "30")])].map((years) => [
    years,
    years + t(" 年", " years"),
  ]);
  const years = select(spans, {
    id: "years",
    value: state.get("years", "30"),
    onchange: () => state.set({ years: years.value }),
  });
  return el(
    "div.row",
    {},
    field(t("地盤増幅率（空欄ならメッシュの値）", "Amplification (empty: the cell's)"), amplification, true),
    field(summary ? t(`${summary.from} 年から`, `From ${summary.from}, for`) : t("評価期間", "Period"), years),
  );
}

const headline = ({ ten_percent_in_50_years: level, years }) =>
  el(
    "div.headline",
    { id: "headline" },
    el(
      "small",
      {},
      t(
        `50 年超過確率 10 % 相当（${years} 年で ${percent(level.probability)}）の揺れ`,
        `Shaking as likely as 10 % in 50 years (${percent(level.probability)} in ${years})`,
      ),
    ),
    el("br"),
    level.reached
      ? [
          el("strong", {}, intensityWithClass(level.intensity)),
          t(`　最大速度 ${figure(level.pgv_surface)} cm/s`, `  PGV ${figure(level.pgv_surface)} cm/s`),
        ]
      : t("この確率に達する揺れはありません。", "No level of shaking is that likely here."),
  );

const curve = (points, { ten_percent_in_50_years: level, years }) =>
  section(
    t("ハザードカーブ", "Hazard curve"),
    lineChart(
      points,
      { column: "intensity", label: t("計測震度", "JMA intensity"), range: [3, 7.2] },
      {
        column: "probability",
        label: t(`${years} 年超過確率（%）`, `Exceeded in ${years} years (%)`),
        log: true,
        range: [0.0001, 1],
        format: (value) => figure(100 * value),
      },
      { mark: level.reached ? [level.intensity, level.probability] : undefined },
    ),
  );

function contributions(sources) {
  const rest = sources.slice(6).reduce((sum, source) => sum + source.contribution, 0);
  const row = (name, fraction, colour) => [name, bar([{ fraction, colour }]), percent(fraction)];
  return section(
    t("その揺れへの貢献度", "What contributes to that shaking"),
    table(
      [t("地震", "Source"), "", ""],
      [
        ...sources
          .slice(0, 6)
          .map((source) => row(translated(source.name), source.contribution, group(source.group).colour)),
        ...(rest > 0 ? [row(t("その他", "All others"), rest, "#9ba7b3")] : []),
      ],
      { id: "contributions" },
    ),
  );
}

function classes({ highest_class: highest, years }) {
  const row = (one) => {
    const { colour, label } = classOf("shakemap_intensity", CLASS_FROM[one.class]);
    const parts = Object.entries(one.group_contributions).map(([name, fraction]) => ({
      fraction,
      colour: group(name).colour,
      title: `${half(group(name).label)} ${percent(fraction)}`,
    }));
    return [[swatch(colour), half(label)], percent(one.probability), percent(one.or_more), bar(parts)];
  };
  return section(
    t(`${years} 年間の最大震度`, `The highest intensity in ${years} years`),
    table(
      [t("震度", "Class"), t("確率", "Just this"), t("それ以上", "Or more"), t("内訳", "Caused by")],
      highest.map(row),
      { id: "classes" },
    ),
    legend(layers.get("hazard_source_group")),
  );
}

function strongest(summary, scenarios, leaving) {
  const job = el("div.screen-only");
  const draw = (rank) =>
    runJob(job, async ({ signal, onProgress }) => {
      const inputs = [
        ["event", scenarios],
        ["scenario", rank],
      ];
      const files = await execute("ShakeMap", inputs, preview.OUTPUTS, {
        signal: AbortSignal.any([signal, leaving]),
        onProgress,
      });
      preview.show(await preview.read(files));
      return note(
        t(
          "地図はメッシュごとの地盤と別の距離減衰式によるため、表の震度と異なることがあります。",
          "The map has each cell's own ground, and another attenuation equation, so it may differ from the table.",
        ),
      );
    });
  const row = (one) => [
    [
      `${one.rank}. ${translated(one.locstring)} `,
      el("small.name", {}, `Mw ${one.mag.toFixed(1)}, ${Math.round(one.distance_km)} km`),
    ],
    [swatch(classOf("shakemap_intensity", one.intensity).colour), intensity(one.intensity)],
    percent(one.occurrence_probability),
    button(t("地図", "Map"), () => draw(one.rank), {
      "aria-label": t(`${translated(one.locstring)} の地震動分布`, `Shake map of ${one.locstring}`),
    }),
  ];
  const { lon, lat } = summary.site;
  const around = ol.extent.buffer(
    ol.extent.boundingExtent([[lon, lat], ...summary.strongest.map((one) => [one.lon, one.lat])]),
    0.3,
  );
  return section(
    t("揺れの大きい想定地震", "The strongest earthquakes"),
    table([t("地震", "Earthquake"), t("震度", "Intensity"), t("発生確率", "Chance"), ""], summary.strongest.map(row), {
      id: "strongest",
    }),
    note(
      t(
        `発生確率は ${summary.years} 年間のもので、複数の型がある震源ではその全体の値です。`,
        `The chance is in ${summary.years} years. Where a source has several patterns of rupture, it is that of any of them.`,
      ),
    ),
    job,
    el(
      "div.row",
      {},
      button(t("断層を地図に収める", "Zoom to these faults"), () => fit(around)),
    ),
  );
}

async function report([lon, lat], form, leaving) {
  const inputs = [
    ["lon", lon],
    ["lat", lat],
    ["years", state.get("years", "30")],
    ["amplification", state.get("amplification")],
  ];
  const files = await execute("HazardCurve", inputs, ["summary", "curve", "contributions", "strongest_geojson"], {
    signal: leaving,
  });
  const [summary, points, sources, scenarios] = await Promise.all([
    json(files.summary),
    rows(files.curve),
    rows(files.contributions, "name"),
    json(files.strongest_geojson),
  ]);
  leaving.throwIfAborted();
  markFaults(scenarios);
  fill(form, conditions(summary));
  return [
    headline(summary),
    badges(summary),
    el(
      "div.columns",
      {},
      curve(points, summary),
      contributions(sources),
      classes(summary),
      strongest(summary, files.strongest_geojson, leaving),
    ),
    // The report has no spectrum.
    warnings(summary.warnings.filter((text) => !text.startsWith("The spectrum "))),
    note(translated(summary.source_model.name), t("。", ". "), notOfficial()),
    el(
      "div.row",
      {},
      button(t("印刷", "Print"), () => print()),
      button("curve.csv", () => save("curve.csv", files.curve)),
      button("summary.json", () => save("summary.json", files.summary)),
    ),
  ];
}

/** @param {AbortSignal} leaving fires when the panel turns to something else */
export function sitePanel(position, leaving) {
  const [values, form, body] = [el("div.screen-only"), el("div", {}, conditions()), el("div", { id: "report" })];
  watchShown(() => load(values, (signal) => here(position, signal)), leaving);
  load(body, () => report(position, form, leaving));
  return [
    el("h2", {}, state.get("name") || nearestName(position)),
    el("small", {}, degrees(position)),
    values,
    form,
    body,
    longPeriodSection(position, leaving),
  ];
}
