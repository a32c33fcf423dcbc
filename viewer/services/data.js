// Which real data the server has, kept up to date, since it may be fetched while the page is open.
import * as state from "../core/state.js";
import { t } from "../core/text.js";
import { execute, json } from "./wps.js";

const POLL_MS = 20_000;

/**
 * @typedef {object} Data
 * @property {string} name
 * @property {string} title
 * @property {boolean} essential
 * @property {boolean} loaded
 * @property {string | null} edition
 * @property {string} without what is the worse for its lack
 * @property {string} publisher
 * @property {string} terms an address
 */

/** @type {{data: Data[], credit: string, credit_brief: string, avs30_withheld: boolean} | null} null until the server has answered */
export let status = null;

const listeners = new Set();

export const watch = (listener, until) => state.keep(listeners, listener, until);

export const isLoaded = (name) => Boolean(status?.data.find((one) => one.name === name)?.loaded);

export const isWithheld = (layer) => Boolean(status?.avs30_withheld) && ["avs30", "amplification"].includes(layer.name);

export const withheld = t(
  "J-SHIS の利用規約により、このサーバーでは提供していません。",
  "This server withholds it, as J-SHIS's terms ask.",
);

/** Resolves once it has asked for the first time. The list of runs tells the reader when the server is away. */
export async function keepRefreshing() {
  const fresh = await execute("DataStatus", [], ["summary"])
    .then((files) => json(files.summary))
    .catch(() => status);
  if (JSON.stringify(fresh) !== JSON.stringify(status)) {
    status = fresh;
    listeners.forEach((listener) => listener());
  }
  setTimeout(keepRefreshing, POLL_MS);
}
