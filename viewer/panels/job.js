import { button, el, failure, fill, note } from "../core/dom.js";
import { translated } from "../core/messages.js";
import { t } from "../core/text.js";

const underWay = new WeakMap();

/**
 * Shows a background job in an element: its progress and a way to cancel it, then what came of it.
 * Starting another there cancels it.
 * @param {HTMLElement} element
 * @param {(options: {signal: AbortSignal, onProgress: (percent: number, task: string) => void}) => Promise<any>} work
 */
export async function runJob(element, work) {
  underWay.get(element)?.abort();
  const control = new AbortController();
  underWay.set(element, control);
  const progress = el("progress", { max: 100, "aria-label": t("進み具合", "Progress") });
  const stage = el("small", { role: "status" }, t("送信中", "Sending"));
  const cancel = button(
    t("中止", "Cancel"),
    () => {
      cancel.disabled = true;
      control.abort();
    },
    { className: "cancel" },
  );
  fill(element, progress, el("div.row", {}, cancel, stage));
  element.scrollIntoView({ block: "nearest" });
  const onProgress = (percent, task) => {
    progress.value = percent;
    stage.textContent = translated(task);
  };
  const content = await work({ signal: control.signal, onProgress }).catch((error) =>
    error.name === "AbortError" ? note(t("中止しました。", "Cancelled.")) : failure(error),
  );
  if (underWay.get(element) === control) {
    fill(element, content);
    element.scrollIntoView({ block: "nearest" });
  }
}
