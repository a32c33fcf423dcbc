// The chosen shake map's towns, people, ports and facilities, the worst first.
import { classOf, swatch } from "../core/catalogue.js";
import { button, el, failure, fill, load, note, save, section, table } from "../core/dom.js";
import { predicted, standing, warnings } from "../core/labels.js";
import { COUNTED, classWithColour, count, inBrief, orMore, placeName } from "../core/people.js";
import * as state from "../core/state.js";
import { figure, isMissing, percent, t } from "../core/text.js";
import { describe } from "../map/caption.js";
import { markPlace } from "../map/marks.js";
import { goTo } from "../map/view.js";
import * as data from "../services/data.js";
import { impact, outputs } from "../services/impact.js";
import { asReader, knownLogin } from "../services/login.js";
import * as runs from "../services/runs.js";
import { missingData } from "./data.js";
import { openPort, ratioCaveat } from "./port.js";

const AT_FIRST = 10;

function flyTo(row, zoom) {
  goTo([row.lon, row.lat], zoom);
  markPlace([row.lon, row.lat]);
}

const link = (text, onclick) => el("button.link", { type: "button", onclick }, text);

/** The first rows, and the rest folded away. */
const ranking = (id, headings, rows) => [
  table(headings, rows.slice(0, AT_FIRST), { id }),
  rows.length > AT_FIRST &&
    el(
      "details",
      {},
      el("summary", {}, t(`続きの ${rows.length - AT_FIRST} 件`, `The next ${rows.length - AT_FIRST}`)),
      table(headings, rows.slice(AT_FIRST)),
    ),
];

const silent = (row) =>
  row.stations_silent > 0 && el("span.badge", {}, t(`未入電 ${row.stations_silent}`, `${row.stations_silent} silent`));

/** A nought for a part would be read as one for the whole. */
const counted = (row, column) =>
  row.census !== "partial" ? count(row[column]) : row[column] ? count(row[column]) + "*" : "–";

function areas(id, rows, zoom) {
  const hasCensus = rows.some((row) => row.census !== "none");
  const columns = hasCensus ? [COUNTED[2], COUNTED[4]] : [];
  return ranking(
    id,
    ["", t("震度", "Class"), t("観測", "Observed"), ...columns.map(([label]) => orMore(label))],
    rows.map((row) => [
      [
        link(`${row.rank}. ${placeName(row)}`, () => flyTo(row, zoom)),
        " ",
        row.code.length > 2 && el("small", {}, t(row.prefecture, "")),
        " ",
        silent(row),
      ],
      classWithColour(row.intensity_class),
      isMissing(row.max_observed_class) ? "–" : classWithColour(row.max_observed_class)[1],
      ...columns.map(([, column]) => counted(row, "exposed_" + column)),
    ]),
  );
}

const people = (all) =>
  section(
    t("揺れに遭った人口（概数）", "People exposed (rounded)"),
    table(
      [t("震度", "Intensity"), t("地図上", "On the map"), t("期待値", "Expected")],
      COUNTED.map(([label, column]) => [
        orMore(label),
        ...["exposed_", "expected_"].map((kind) => counted(all, kind + column)),
      ]),
      { id: "people" },
    ),
    note(
      t(
        "期待値は地図の不確かさを含めた人数です。夜間人口であり、被害の数ではありません。* は人口データが一部のみ。",
        "Expected numbers allow for the map's uncertainty. They are residents, not casualties. * marks a partial census.",
      ),
    ),
  );

const ports = (rows) =>
  section(
    t("港湾", "Ports"),
    ranking(
      "ranking",
      ["", t("震度", "Class"), "cm/s", t("レベル1比", "Over level 1")],
      rows.map((port) => [
        link(`${port.rank}. ${placeName(port)}`, () =>
          port.district_no ? openPort({ ...port, coordinates: [port.lon, port.lat] }, true) : flyTo(port, 12),
        ),
        classWithColour(port.intensity_class),
        figure(port.pgv, 2),
        isMissing(port.pga_ratio)
          ? "–"
          : [swatch(classOf("port_shaking", port.pga_ratio).colour), port.pga_ratio.toFixed(2)],
      ]),
    ),
    note(ratioCaveat),
  );

const facilityTable = (own) =>
  own.facilities
    ? [
        ranking(
          "facilities",
          ["", t("震度", "Class"), "Gal", t("基準超過の確率", "Over threshold")],
          own.facilities.map((one) => [
            link(`${one.inspection_rank ?? "–"}. ${one.name || one.id}`, () => flyTo(one, 13)),
            classWithColour(one.intensity_class),
            figure(one.pga, 2),
            isMissing(one.chance)
              ? t("範囲外", "not mapped")
              : percent(one.basis === "station" ? one.chance : Math.min(one.chance, 0.999)),
          ]),
        ),
        note(t(`全 ${own.facility_count} 施設`, `${own.facility_count} in all`)),
      ]
    : note(
        t("施設が未登録か、このユーザーには閲覧の権限がありません。", "None is imported, or this user lacks the role."),
      );

/** @param {(run: object) => void} again shows the panel anew, now with a login */
function facilities(run, own, again) {
  const outcome = el("div");
  const logIn = () =>
    asReader((login) => impact(run, login)).then(
      again,
      (error) => error.name === "AbortError" || fill(outcome, failure(error)),
    );
  return section(
    t("自組織の施設（点検順）", "Your facilities, in order of inspection"),
    knownLogin()
      ? facilityTable(own)
      : [button(t("ログインして表示", "Log in to see them"), logIn, { id: "show-facilities" }), outcome],
  );
}

/** A frame of its own, so that the page's rules for printing do not apply. */
async function print(blob) {
  document.getElementById("report-frame")?.remove();
  const frame = el("iframe", { id: "report-frame", srcdoc: await blob.text(), tabIndex: -1, "aria-hidden": true });
  frame.onload = () => frame.contentWindow.print();
  document.body.append(frame);
}

function files(run, own) {
  const outcome = el("div", { role: "status" });
  const offer = (label, id, output, use) =>
    button(
      label,
      () =>
        load(
          outcome,
          async () =>
            void (await use((await outputs(run, [output], { login: knownLogin(), language: t("ja", "en") }))[output])),
        ),
      { id },
    );
  // Without the mark, Excel would read it as Shift_JIS.
  const csv = (name) =>
    offer(name + ".csv", "save-" + name, name, (blob) => save(`${name}_${run.run}.csv`, new Blob(["\uFEFF", blob])));
  return [
    el(
      "div.row",
      {},
      offer(t("状況報告を印刷", "Print the report"), "print-report", "report", print),
      offer(t("状況報告を保存", "Save the report"), "save-report", "report", (blob) =>
        save(`report_${run.run}.html`, blob),
      ),
      ["municipalities", "prefectures", "ports", ...(own.facilities ? ["facilities"] : [])].map(csv),
    ),
    outcome,
  ];
}

async function content(run, again) {
  const own = await impact(run, knownLogin());
  const worst = own.municipalities[0];
  const unlisted = own.silent.filter((town) => !(town.rank <= AT_FIRST));
  return [
    el(
      "div.headline",
      { id: "worst" },
      el("small", {}, describe(run), " ", own.basis === "predicted" && predicted(), standing(run)),
      el("br"),
      el(
        "strong",
        {},
        worst ? inBrief(worst) : t("地図の範囲に市区町村はありません。", "The map reaches no municipality."),
      ),
    ),
    worst && areas("towns", own.municipalities, 10),
    unlisted.length > 0 &&
      note(
        t("ほかに未入電の観測点がある市区町村：", "Others with silent stations: "),
        unlisted.map(placeName).join(t("、", ", ")),
      ),
    warnings(own.warnings, !own.people || own.warnings.some((text) => text.startsWith("NOT COUNTED"))),
    own.people && people(own.people),
    own.prefectures.length > 0 && section(t("都道府県", "Prefectures"), areas("prefectures", own.prefectures, 8)),
    own.ports.length > 0 && ports(own.ports),
    facilities(run, own, again),
    files(run, own),
  ];
}

export function impactPanel() {
  const panel = el("div");
  let shown = null;
  const again = () => {
    const run = runs.chosen("shakemap");
    load(panel, async () =>
      run ? content(run, again) : note(t("地震動分布はまだありません。", "There is no shake map yet.")),
    );
  };
  // It is worked out only when looked at, and the reader's place in it is kept while nothing has changed.
  const update = () => {
    const run = runs.chosen("shakemap");
    const wanted = JSON.stringify([run?.run, run?.status, data.status]);
    if (state.get("tab") === "impact" && wanted !== shown) {
      shown = wanted;
      again();
    }
  };
  update();
  runs.watch(update);
  data.watch(update);
  state.watch(["tab"], update);
  return el("div", {}, panel, missingData("missing-data-impact"));
}
