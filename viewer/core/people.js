// How classes of intensity, towns and numbers of people are written.
import { classOf, swatch } from "./catalogue.js";
import { half, isMissing, t } from "./text.js";

/** A value within each of JMA's classes, by which the legend knows it. */
export const IN_CLASS = {
  0: 0,
  1: 1,
  2: 2,
  3: 3,
  4: 4,
  "5-": 4.5,
  5: 4.5,
  "5+": 5,
  "6-": 5.5,
  6: 5.5,
  "6+": 6,
  7: 6.5,
};

/** The classes that people are counted at, the highest first, with the ends of their columns' names. */
export const COUNTED = [
  ["7", "7"],
  ["6+", "6upper"],
  ["6-", "6lower"],
  ["5+", "5upper"],
  ["5-", "5lower"],
];

/** The legend has no entry for 5 or 6 as they were before they were divided. */
export const className = (label) =>
  /[+-]/.test(label) ? half(classOf("shakemap_intensity", IN_CLASS[label]).label).replace("震度", "") : label;

/** For a narrow column. */
export const shortClass = (label) => t(className(label), label);

export const classWithColour = (label) =>
  isMissing(label) ? "–" : [swatch(classOf("shakemap_intensity", IN_CLASS[label]).colour), shortClass(label)];

export const orMore = (label) => (label === "7" ? label : shortClass(label) + t("以上", " or more"));

export const placeName = (row) => t(row.name, row.name_en || row.name);

/** To two digits, which is more than the map can tell. */
export function count(people) {
  if (isMissing(people)) return "–";
  return people > 0 && people < 100 ? "<100" : Number(people.toPrecision(2)).toLocaleString("en");
}

/** A town's class and how many of its people had damaging shaking: at 6 Lower or more if many did, and else at 5 Lower. */
export function inBrief(town) {
  const [label, column] = town.exposed_6lower >= 100 ? COUNTED[2] : COUNTED[4];
  const people = town["exposed_" + column];
  const start = t(
    `${town.name} 震度${className(town.intensity_class)}`,
    `${placeName(town)}, intensity ${className(town.intensity_class)}`,
  );
  if (!(people > 0)) return start;
  const about = people < 100 ? "" : t("約", "about ");
  const partly = town.census === "partial" ? t("（一部のみ）", " (of a part)") : "";
  return (
    start +
    t(
      `　${orMore(label)} ${about}${count(people)}人`,
      `: ${about}${count(people)} people at ${className(label)} or more`,
    ) +
    partly
  );
}
