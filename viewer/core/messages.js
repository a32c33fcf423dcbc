// The server's English in the reader's language, from the server's own catalogue. It reads a line as Reading.java does.
import { japanese } from "./text.js";

const LONGEST = 50_000;
const DEEPEST = 16;
const MOST_STEPS = 20_000;
const MOST_CUTS = 8;
const TELLING = 20;

const NUMBER = /^([-+]?(\d[\d.,]{0,400}([eE][-+]?\d{1,3})?|Infinity)|NaN)$/;
const JOINTS = [
  [": ", ": "],
  [". ", ""],
  ["; ", "、"],
  [", ", "、"],
  [" and ", "、"],
  [" or ", " または "],
];

/** Without the catalogue the map still works, with the server's text in English. */
const pairs = japanese
  ? await fetch("messages.json")
      .then((reply) => reply.json())
      .catch(() => [])
  : [];

const catalogue = pairs.map(([english, ja]) => {
  const parts = english.split(/\{\d([#*@+]?)\}/);
  const literals = parts.filter((_, i) => i % 2 === 0);
  const kinds = parts.filter((_, i) => i % 2 === 1);
  return { ja, literals, kinds, weight: literals.join("").length, isWord: !kinds.length && /^[a-z]\S*$/.test(english) };
});

const isProse = (value) => /[a-z]{2} [a-z]{2}/.test(value) && !/^'|\w\.[a-zA-Z]|\//.test(value);

class Reading {
  #templates;
  #known = new Map();
  #steps = 0;

  constructor(line) {
    this.#templates = catalogue.filter(({ literals }) => literals.every((literal) => line.includes(literal)));
  }

  /** @returns {{text: string, weight: number}} the reading that accounts for most of the text */
  read(text, nested, depth) {
    const key = (nested ? "*" : " ") + text;
    if (this.#known.has(key)) return this.#known.get(key);
    let best = { text, weight: 0 };
    if (!text || depth > DEEPEST || this.#spent(text)) return best;
    let whole = false;
    for (const template of this.#templates) {
      const { literals, isWord } = template;
      const values = [];
      const result =
        (nested || !isWord) &&
        text.startsWith(literals[0]) &&
        text.endsWith(literals.at(-1)) &&
        this.#fits(template, text, literals[0].length, values) &&
        this.#translated(template, values, depth);
      if (result && result.weight > best.weight) [best, whole] = [result, literals[0].length >= TELLING];
    }
    for (const joint of JOINTS.slice(whole ? 1 : 0, nested && !whole ? JOINTS.length : 2)) {
      let at = text.indexOf(joint[0]);
      for (let cuts = 0; at > 0 && cuts < MOST_CUTS; cuts++, at = text.indexOf(joint[0], at + 1)) {
        const result = this.#joined(text, at, joint, nested, depth);
        if (result && result.weight > best.weight) best = result;
      }
    }
    this.#known.set(key, best);
    return best;
  }

  #spent(text) {
    this.#steps += 1 + Math.floor(text.length / 200);
    return this.#steps > MOST_STEPS;
  }

  #fits(template, text, from, values) {
    const { literals, kinds } = template;
    const index = values.length;
    if (index === kinds.length) return from === text.length;
    const next = literals[index + 1];
    const last = index + 1 === kinds.length;
    let at = last ? text.length - next.length : text.indexOf(next, from);
    for (; at >= from && !this.#spent(text); at = last ? -1 : text.indexOf(next, at + 1)) {
      const value = text.slice(from, at);
      if (kinds[index] !== "#" || NUMBER.test(value)) {
        values.push(value);
        if (this.#fits(template, text, at + next.length, values)) return true;
        values.pop();
      }
    }
    return false;
  }

  #translated(template, values, depth) {
    const bare = !/[a-z]/i.test(template.literals.join(""));
    let weight = template.weight - (bare ? 2 : 0);
    const shown = [];
    for (const whole of values) {
      const kind = template.kinds[shown.length];
      const more = (kind === "+" || kind === "*") && / and (\d{1,9}) more$/.exec(whole);
      const value = more ? whole.slice(0, more.index) : whole;
      const translates = kind === "*" || kind === "@";
      const part = translates ? this.read(value.trim(), kind === "*", depth + 1) : { text: value, weight: 0 };
      const carries = translates && bare;
      if (template.weight < TELLING && part.weight === 0 && (carries || (kind !== "+" && isProse(value)))) return null;
      weight += part.weight;
      shown.push(more ? `${part.text} ほか ${more[1]} 件` : part.text);
    }
    return { text: template.ja.replace(/\{(\d)\}/g, (_, index) => shown[index]), weight };
  }

  #joined(text, at, [english, ja], nested, depth) {
    const sentences = english === ". ";
    const before = text.slice(0, sentences ? at + 1 : at);
    if ([", ", " and ", " or "].includes(english) && before.includes(": ")) return null;
    const quote = before.lastIndexOf(" '") + 1;
    if (before[quote] === "'" && !before.includes("'", quote + 1)) return null;
    const left = this.read(before, nested && english !== ": ", depth + 1);
    if (sentences && left.weight === 0) return null;
    const right = this.read(text.slice(at + english.length), nested, depth + 1);
    if (sentences ? right.weight === 0 : left.weight + right.weight === 0) return null;
    return { text: left.text + ja + right.text, weight: left.weight + right.weight + (right.weight > 0 ? 1 : 0) };
  }
}

const line = (english) =>
  english.length > LONGEST
    ? english
    : english.replace(english.trim(), (text) => new Reading(english).read(text, false, 0).text);

/** A warning, an error, a stage or a source's name. Whatever is not in the catalogue stays as it is. */
export const translated = (english) => (japanese && english ? english.split("\n").map(line).join("\n") : english);
