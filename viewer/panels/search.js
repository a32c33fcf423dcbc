import { el, fill, load } from "../core/dom.js";
import { t } from "../core/text.js";
import { goTo } from "../map/view.js";
import { execute, json, rows } from "../services/wps.js";
import { openPort } from "./port.js";
import { openSite } from "./site.js";

const KINDS = {
  municipality: t("市区町村の代表点", "Municipality or ward"),
  port: t("港湾", "Port"),
  address: t("住所", "Address"),
  mesh: t("メッシュ", "Mesh"),
  coordinates: t("緯度・経度", "Coordinates"),
};

export function showSearch() {
  const form = document.getElementById("search");
  const hint = t("市区町村・港湾・住所・メッシュコード・緯度経度", "Town, port, address, mesh code or coordinates");
  const query = el("input", { id: "query", type: "search", required: true, placeholder: hint, "aria-label": hint });
  const found = el("div", { id: "found", "aria-live": "polite" });
  const close = () => load(found, async () => null);
  const name = (place) =>
    place.kind === "municipality"
      ? t(place.name, `${place.name_en} (${place.name})`)
      : t(place.name, place.name_en || place.name);
  const open = (place) => {
    const position = [place.lon, place.lat];
    if (place.district) openPort({ district_no: place.district });
    else openSite(position, name(place));
    goTo(position, ["municipality", "port"].includes(place.kind) ? 10 : 13);
    close();
    document.getElementById("tab-place").focus();
  };

  form.onsubmit = (event) => {
    event.preventDefault();
    load(found, async (signal) => {
      const files = await execute("FindPlace", [["query", query.value]], ["summary", "places"], { signal });
      const places = await rows(files.places, "name", "name_en");
      return [
        places.map((place) =>
          el(
            "button.choice",
            { type: "button", onclick: () => open(place) },
            name(place),
            el("small", {}, KINDS[place.kind]),
          ),
        ),
        places.length === 0 && el("p", {}, t("見つかりませんでした。", "Nothing was found.")),
        (await json(files.summary)).more &&
          el("p", {}, t("ほかにもあります。絞り込んでください。", "There are more. Type more of the name.")),
      ];
    });
  };
  form.onkeydown = (event) => {
    const stops = [query, ...found.children].filter((one) => one.matches("input, button"));
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    // While Japanese is being composed, these keys belong to the input method.
    if (event.isComposing) return;
    if (step) {
      event.preventDefault();
      stops[stops.indexOf(event.target) + step]?.focus();
    } else if (event.key === "Escape") {
      close();
      query.focus();
    }
  };
  addEventListener("pointerdown", (event) => form.contains(event.target) || close());
  fill(form, query, el("button", {}, t("検索", "Find")), found);
}
