import { button, el, field, note } from "../core/dom.js";
import { t } from "../core/text.js";

/** Held only for as long as the page is open. */
let known = "";
let reader = "";

/** One that has served for reading facilities, or "". It need not be a writer's. */
export const knownLogin = () => reader;

/**
 * Does work that needs a login, asking for one if need be. One is remembered only once it has served.
 * @template T
 * @param {(authorization: string) => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function asWriter(work) {
  const login = known || (await ask(t("保存するにはログインしてください", "Log in to store"), "HAZARD_WRITER"));
  known = "";
  const result = await work(login);
  known = login;
  return result;
}

/** As asWriter, for the facilities. */
export async function asReader(work) {
  const login =
    known ||
    (await ask(
      t("施設を見るにはログインしてください", "Log in to see the facilities"),
      "HAZARD_FACILITIES / HAZARD_WRITER",
    ));
  const result = await work(login);
  reader = login;
  return result;
}

const ask = (title, role) =>
  new Promise((resolve, reject) => {
    const user = el("input", { id: "user", required: true, autocomplete: "username", autocapitalize: "none" });
    const password = el("input", {
      id: "password",
      type: "password",
      required: true,
      autocomplete: "current-password",
    });
    const dialog = el(
      "dialog",
      { "aria-labelledby": "login-title" },
      el(
        "form",
        { method: "dialog" },
        el("h2", { id: "login-title" }, title),
        note(t(`ロール ${role} が必要です。`, `It takes the role ${role}.`)),
        field(t("ユーザー名", "User"), user),
        field(t("パスワード", "Password"), password),
        el(
          "div.row",
          {},
          el("button.primary", { value: "ok" }, t("ログイン", "Log in")),
          button(t("キャンセル", "Cancel"), () => dialog.close()),
        ),
      ),
    );
    dialog.onclose = () => {
      dialog.remove();
      const bytes = new TextEncoder().encode(`${user.value}:${password.value}`);
      if (dialog.returnValue === "ok") resolve("Basic " + btoa(String.fromCharCode(...bytes)));
      else reject(new DOMException("", "AbortError"));
    };
    document.body.append(dialog);
    dialog.showModal();
  });
