// Elements are only ever built from nodes and plain text, so no name in anyone's file can become markup.
import { translated } from "./messages.js";
import { t } from "./text.js";

/** @typedef {Node | string | number | false | null | undefined | Content[]} Content */

const nodes = (content) => content.flat(Infinity).filter((one) => one || one === 0);

/**
 * @param {string} name a tag, perhaps with classes: "p.error"
 * @param {Record<string, unknown>} properties of the element; one with a hyphen is an attribute
 * @param {Content[]} content
 * @returns {any}
 */
export function el(name, properties = {}, ...content) {
  const [tag, ...classes] = name.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  element.append(...nodes(content));
  for (const [key, value] of Object.entries(properties)) {
    if (key.includes("-") || key === "role") element.setAttribute(key, String(value));
    else if (key === "style") Object.assign(element.style, value);
    else element[key] = value;
  }
  return element;
}

/** Replaces the content. The keyboard's focus returns to the element of the same id. */
export function fill(element, ...content) {
  const focused = element.contains(document.activeElement) && document.activeElement.id;
  element.replaceChildren(...nodes(content));
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

export const button = (text, onclick, properties = {}) =>
  el("button", { type: "button", onclick, ...properties }, text);

export const field = (label, control, wide = false) =>
  el(wide ? "label.field.wide" : "label.field", {}, el("small", {}, label), control);

/** @param {[string, string][]} options values with their labels */
export const select = (options, properties = {}) =>
  el(
    "select",
    properties,
    options.map(([value, label]) => el("option", { value }, label)),
  );

export const numberInput = (id, properties = {}) => el("input", { id, type: "number", step: "any", ...properties });

export const section = (title, ...content) => el("section", {}, el("h3", {}, title), content);

export const note = (...content) => el("p", {}, el("small", {}, content));

export const failure = (error) => el("p.error", { role: "alert" }, translated(error.message));

export const table = (headings, rows, properties = {}) =>
  el(
    "table",
    properties,
    el(
      "thead",
      {},
      el(
        "tr",
        {},
        headings.map((text) => el("th", { scope: "col" }, text)),
      ),
    ),
    el(
      "tbody",
      {},
      rows.map((cells) =>
        el(
          "tr",
          {},
          cells.map((cell) => el("td", {}, cell)),
        ),
      ),
    ),
  );

export function save(name, blob) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const underWay = new WeakMap();

/**
 * Fills an element with what the work gives, or with why it failed. What was there goes at once, and earlier work on
 * the element is cancelled, so a slow answer never stands under a later question.
 * @type {(element: HTMLElement, work: (signal: AbortSignal) => Promise<Content>) => Promise<void>}
 */
export async function load(element, work) {
  underWay.get(element)?.abort();
  const control = new AbortController();
  underWay.set(element, control);
  fill(element, el("progress", { "aria-label": t("計算中", "Working") }));
  const content = await work(control.signal).catch((error) => [
    failure(error),
    button(t("再試行", "Try again"), () => load(element, work)),
  ]);
  if (!control.signal.aborted) fill(element, content);
}

/** Puts a message over the map, in place of any of the same id. With no content, it only removes that one. */
export function announce(id, content, isError = true) {
  document.getElementById(id)?.remove();
  if (content) {
    const close = button("×", () => announce(id), { "aria-label": t("閉じる", "Close") });
    document.getElementById("alerts").append(el(isError ? "div.error" : "div", { id }, el("span", {}, content), close));
  }
}
