// What real data is loaded, in which edition, and what is missing.
import { el, fill, note } from "../core/dom.js";
import { translated } from "../core/messages.js";
import { half, t } from "../core/text.js";
import * as data from "../services/data.js";

const entry = (one) =>
  el(
    "p",
    { id: "data-" + one.name },
    half(one.title),
    " ",
    el(one.loaded ? "span.badge.plain" : "span.badge", {}, one.loaded ? translated(one.edition) : t("なし", "missing")),
    el("br"),
    el(
      "small",
      {},
      one.loaded
        ? el("a", { href: one.terms, target: "_blank", rel: "noopener" }, half(one.publisher))
        : [translated(one.without), " ", el("code", {}, "yure fetch " + one.name)],
    ),
  );

/** Stands above the layers, since a map without these must not be taken at its word. */
export function missingData(id = "missing-data") {
  const element = el("div", { id });
  const update = () => {
    const missing = data.status?.data.filter((one) => one.essential && !one.loaded) ?? [];
    const names = missing.map((one) => half(one.title)).join(t("・", ", "));
    fill(
      element,
      missing.length > 0 &&
        el(
          "div.headline",
          {},
          el("b", {}, t(`実データがありません：${names}`, `Real data is missing: ${names}`)),
          note(
            t(
              "地図は概略です。サーバーで次を実行すると取得できます：",
              "The maps are a sketch. To get it, run on the server: ",
            ),
            el("code", {}, "yure fetch"),
          ),
        ),
    );
  };
  update();
  data.watch(update);
  return element;
}

export function dataList() {
  const [summary, list] = [el("summary"), el("div")];
  const update = () => {
    const all = data.status?.data ?? [];
    const count = `${all.filter((one) => one.loaded).length}/${all.length}`;
    fill(summary, t(`使用データと出典（${count}）`, `Data and credits (${count})`));
    fill(list, all.map(entry), data.status && note(half(data.status.credit)));
  };
  update();
  data.watch(update);
  return el("details.group", { id: "data" }, summary, list);
}
