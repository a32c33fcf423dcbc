// Makes a shake map from the user's files. Anyone may look at one; storing it for all to see takes a login.
import { button, el, field, note, numberInput, section, select, table } from "../core/dom.js";
import { translated } from "../core/messages.js";
import { badges, warnings } from "../core/labels.js";
import { figure, intensity, t, time } from "../core/text.js";
import * as preview from "../map/preview.js";
import { asWriter } from "../services/login.js";
import * as runs from "../services/runs.js";
import { execute, json } from "../services/wps.js";
import { ChosenFiles } from "./files.js";
import { runJob } from "./job.js";
import * as state from "../core/state.js";
import { showRun } from "./runs.js";

const MEASURES = { intensity: t("計測震度", "Intensity"), pga: "PGA (Gal)", pgv: "PGV (cm/s)", si: "SI (cm/s)" };
const BASES = {
  observed: t("観測", "observed"),
  converted: t("換算", "converted"),
  "partly-converted": t("一部換算", "partly converted"),
  predicted: t("想定", "predicted"),
};

/** What was read, and what was not. */
function account(summary, named) {
  const { event, measures } = summary;
  const row = ([key, label]) => {
    const shown = key === "intensity" ? intensity : figure;
    return [
      label,
      BASES[measures[key].basis] ?? measures[key].basis,
      shown(measures[key].max_recorded),
      shown(measures[key].max),
      measures[key].outliers?.length ?? 0,
    ];
  };
  return section(
    t("読み込んだ内容", "What was read"),
    el(
      "p",
      { id: "account" },
      `Mw ${event.mw} ${translated(event.name)}`,
      el("br"),
      el(
        "small",
        {},
        event.time && time(event.time) + " · ",
        t(
          `深さ ${event.depth_km} km · ${summary.stations} 観測点 · ${summary.cells} メッシュ`,
          `${event.depth_km} km deep · ${summary.stations} stations · ${summary.cells} cells`,
        ),
      ),
    ),
    badges(summary),
    table(
      [
        "",
        t("根拠", "Basis"),
        t("観測の最大", "Largest record"),
        t("地図の最大", "Largest cell"),
        t("外れ値", "Outliers"),
      ],
      Object.entries(MEASURES).map(row),
    ),
    warnings(summary.warnings.map(named), true),
  );
}

export function shakeMapPanel() {
  const job = el("div", { id: "shake-map-result" });
  const fields = {
    lon: numberInput("lon"),
    lat: numberInput("lat"),
    depth: numberInput("depth"),
    mw: numberInput("mw"),
    name: el("input", { id: "name" }),
    time: el("input", { id: "time", type: "datetime-local", step: 1 }),
    bbox: el("input", { id: "bbox", placeholder: "139,35,140.5,36" }),
    exclude: el("input", { id: "exclude" }),
    datum: select([
      ["", "JGD2011"],
      ["tokyo", t("日本測地系", "Tokyo Datum")],
    ]),
    notation: select([
      ["", t("確認する", "Check which")],
      ["degrees", t("十進の度", "Decimal degrees")],
      ["degrees-minutes", t("度.分", "Degrees.minutes")],
    ]),
    method: select([
      ["", t("観測値に合わせる", "Fitted to this earthquake")],
      ["published", t("国総研の手順どおり", "As NILIM published it")],
    ]),
  };
  // An account of other inputs must not stand beside these.
  const forget = () => job.querySelector("progress") || job.replaceChildren();
  const files = new ChosenFiles(forget);

  const run = (work) => {
    const typed = Object.entries(fields).map(([name, { value }]) => [
      name,
      name === "time" && value ? value + "+09:00" : value.trim(),
    ]);
    const named = files.naming();
    runJob(job, (options) =>
      work([...files.inputs(), ...typed], options, named).catch((error) => {
        throw error.name === "AbortError" ? error : new Error(named(error.message));
      }),
    );
  };

  async function look(inputs, options, named) {
    const made = await preview.read(await execute("ShakeMap", inputs, preview.OUTPUTS, options));
    preview.show(made);
    return [
      account(made.summary, named),
      el(
        "div.row",
        {},
        button(t("地図に表示", "Show on the map"), () => preview.show(made)),
      ),
    ];
  }

  async function store(inputs, options, named) {
    const outputs = await asWriter((login) =>
      execute("ShakeMap", [...inputs, ["store", "true"]], ["summary"], { ...options, login }),
    );
    const summary = await json(outputs.summary);
    await runs.refresh();
    const stored = runs.all.find((one) => one.run === summary.run);
    showRun(stored, stored !== runs.followed("shakemap"), state.get("tab"));
    return [
      el("p.headline", { id: "stored" }, t(`${summary.run} として保存しました。`, `Stored as ${summary.run}.`)),
      account(summary, named),
    ];
  }

  const onsubmit = (event) => {
    event.preventDefault();
    run(look);
  };
  return el(
    "form",
    { oninput: forget, onsubmit },
    el("h2", {}, t("地震動分布を作成", "Make a shake map")),
    files.element,
    note(
      t(
        "観測値は station,lon,lat と pga・pgv・si・intensity の列を持つ表です。観測値がなければ想定地震の地図になります。",
        "A station table has station, lon, lat and any of pga, pgv, si and intensity. With no stations, the map is a prediction.",
      ),
    ),
    section(
      t("震源（ファイルの値より優先）", "The earthquake (this overrides a file)"),
      el(
        "div.row",
        {},
        field(t("東経", "Longitude"), fields.lon),
        field(t("北緯", "Latitude"), fields.lat),
        field(t("深さ km", "Depth, km"), fields.depth),
        field(t("Mw（Mj でない）", "Mw, not Mj"), fields.mw),
      ),
      el(
        "div.row",
        {},
        field(t("名称", "Name"), fields.name, true),
        field(t("発生時刻（日本時間）", "Origin time, JST"), fields.time, true),
      ),
    ),
    el(
      "details",
      { id: "more" },
      el("summary", {}, t("詳細設定", "More settings")),
      el(
        "div.row",
        {},
        field(t("範囲（西,南,東,北）", "Area: west,south,east,north"), fields.bbox, true),
        field(t("方法", "Method"), fields.method, true),
        field(t("観測値の測地系", "The stations' datum"), fields.datum, true),
        field(t("経緯度の表記", "Their positions are in"), fields.notation, true),
        field(t("除外する観測点（コンマ区切り）", "Stations to leave out, with commas"), fields.exclude, true),
      ),
    ),
    el(
      "div.row",
      {},
      el("button.primary", { id: "look" }, t("計算して確認", "Run and look")),
      button(t("計算して保存・公開…", "Run and store for everyone…"), () => run(store), { id: "store" }),
    ),
    job,
  );
}
