// What a shake map means for towns, people, ports and facilities.
import * as data from "./data.js";
import { execute, json } from "./wps.js";

/**
 * The members are those of hazard:Impact's summary, and the rows those of its tables.
 * @typedef {Record<string, any>} Impact
 */

/** The public ones, by run. They hold until other data is imported. */
const known = new Map();
data.watch(() => known.clear());

/** With a login the outputs come inside the reply, so that no link to the facilities is left on the server. */
export const outputs = (run, names, { login, language } = {}) =>
  execute(
    "Impact",
    [
      ["run", run.run],
      ["language", language ?? ""],
    ],
    names,
    { login, inline: Boolean(login) },
  );

/** @type {(run: import("./runs.js").Run, login?: string) => Promise<Impact>} */
export function impact(run, login) {
  const ask = async () => json((await outputs(run, ["summary"], { login })).summary);
  if (login) return ask();
  if (!known.has(run.run)) {
    known.set(run.run, ask());
    known.get(run.run).catch(() => known.delete(run.run));
  }
  return known.get(run.run);
}
