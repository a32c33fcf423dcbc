package yure.app.watch;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import yure.formats.Text;
import yure.formats.base.Json;
import yure.kernels.Names;

/** What a webhook is sent. Slack and Teams show its member {@code text}; the others are for programs. */
final class Notice {
    private static final int TOWNS = 5;
    private static final DateTimeFormatter JST =
            DateTimeFormatter.ofPattern("MM-dd HH:mm 'JST'", Locale.ROOT).withZone(ZoneOffset.ofHours(9));

    private Notice() {}

    static JsonObject ofImpact(Json impact, String link) {
        List<String> lines = new ArrayList<>();
        String status = impact.get("status").text();
        lines.add((status.equals("withdrawn")
                        ? "【取消 / withdrawn】"
                        : status.equals("superseded") ? "【旧版 / superseded】" : "")
                + inert(impact.get("title").line()) + " "
                + JST.format(Instant.parse(impact.get("origin_time").text())) + " ("
                + impact.get("of_run").line() + ")");
        Json people = impact.get("people");
        boolean partial = people.get("census").text().equals("partial");
        if (!people.isMissing()) {
            lines.add("人口 / people: 5弱以上 (5- or more) " + count(people.get("exposed_5lower")) + ", 6弱以上 (6- or more) "
                    + count(people.get("exposed_6lower")) + (partial ? " 人口データは一部のみ / partial census" : ""));
        }
        List<Json> towns =
                impact.get("municipalities").itemsIfAny().stream().limit(TOWNS).toList();
        for (Json town : towns) {
            lines.add(town.get("rank").text() + ") " + inert(town.get("name").line()) + " 震度"
                    + town.get("intensity_class").text().replace("-", "弱").replace("+", "強")
                    + (town.get("exposed_5lower").isMissing()
                            ? ""
                            : " 5弱以上 " + count(town.get("exposed_5lower")) + "人"));
        }
        List<String> silent = impact.get("silent").itemsIfAny().stream()
                .map(town -> inert(town.get("name").line()))
                .toList();
        if (!silent.isEmpty()) {
            lines.add("未入電 / silent: " + Names.some(silent));
        }
        lines.add("Yure の推計で、公式情報ではありません。 / An estimate, not official.");
        JsonObject notice = notice(lines, link, status);
        notice.addProperty("run", impact.get("of_run").text());
        Stream.of("title", "origin_time", "people")
                .forEach(key -> notice.add(key, impact.get(key).value()));
        notice.add("municipalities", Json.array(towns.stream().map(Json::value)));
        notice.add(
                "ports",
                Json.array(
                        impact.get("ports").itemsIfAny().stream().limit(TOWNS).map(Json::value)));
        return notice;
    }

    static JsonObject ofCancellation(String eventId, String link) {
        JsonObject notice = notice(
                List.of("【取消】気象庁は地震 " + inert(eventId) + " の情報を取り消しました。 / JMA has cancelled this earthquake."),
                link,
                "withdrawn");
        notice.addProperty("event_id", eventId);
        return notice;
    }

    private static JsonObject notice(List<String> lines, String link, String status) {
        JsonObject notice = new JsonObject();
        notice.addProperty("text", String.join("\n", lines) + "\n" + link);
        notice.addProperty("link", link);
        notice.addProperty("status", status);
        return notice;
    }

    private static String count(Json people) {
        return String.format(
                Locale.ROOT, "%,d", Text.rounded(people.number(), 2).longValue());
    }

    /** Chat services read these signs as markup, mentions and links, each in its own way. Their full-width forms are only text. */
    static String inert(String name) {
        return Pattern.compile("[<>&\\[\\]*_~`@#\\\\|]|:(?=\\S)|(?<=\\p{Alpha})\\.(?=\\p{Alpha})")
                .matcher(name)
                .replaceAll(sign -> Character.toString(sign.group().charAt(0) + 0xFEE0));
    }
}
