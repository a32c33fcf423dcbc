package yure.formats.write.impact;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yure.formats.Credit;
import yure.formats.Gazetteer;
import yure.formats.Legend;
import yure.formats.Text;
import yure.formats.base.Csv;
import yure.formats.base.Json;
import yure.formats.messages.Messages;
import yure.kernels.Internal;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Measure;
import yure.kernels.impact.AreaImpact;
import yure.kernels.impact.FacilityShaking;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.shakemap.IntensityClass;
import yure.kernels.shakemap.ShakeMap;

/** One A4 page of HTML that needs no other file. Every part has a most that it may hold, so that it never runs to a second. */
@Internal
public final class SituationReport {
    private static final int TOWNS = 12;
    private static final int OTHERS = 8;
    private static final int MOST_DOUBTS = 8;
    private static final int LONGEST_DOUBT = 230;
    private static final DateTimeFormatter JST =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'JST'", Locale.ROOT).withZone(ZoneOffset.ofHours(9));

    private static final String STYLE = """
            @page { size: A4; margin: 10mm }
            body { width: 190mm; margin: 0 auto; font: 8pt/1.25 "Hiragino Sans", "Yu Gothic UI", "Noto Sans JP", IPAexGothic, sans-serif;
                   color: #1c2733; print-color-adjust: exact; -webkit-print-color-adjust: exact }
            @media screen { body { padding: 6mm } }
            h1 { margin: 0; font-size: 14pt }
            h2 { margin: 2mm 0 .5mm; border-bottom: 1.5px solid; font-size: 10pt }
            p, ul { margin: .5mm 0 }
            ul { padding-left: 4mm; font-size: 7pt; overflow-wrap: anywhere }
            h1, th, td, .line { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
            .flag { padding: 0 2mm; background: #6b2fa0; color: white; font-weight: bold }
            .pair { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 1fr); gap: 5mm }
            .pair.top { grid-template-columns: 106mm minmax(0, 1fr); margin-top: 2mm }
            svg { display: block; border: 1px solid #999; background: #e3ecf2 }
            table { width: 100%; border-collapse: collapse; table-layout: fixed }
            th { color: #55626f; font-size: 7pt; font-weight: normal }
            th, td { padding: .15mm .6mm; border-bottom: 1px solid #d8dee4; text-align: right }
            :is(th, td):first-child { text-align: left }
            th:first-child { width: 28% }
            .pair th:first-child { width: 44% }
            .top th:first-child { width: 28% }
            i { display: inline-block; width: 3mm; height: 2.4mm; margin-right: .7mm; border: 1px solid #0004 }
            small { color: #55626f; font-size: 7pt }
            """;

    private final Situation situation;
    private final boolean japanese;

    private SituationReport(Situation situation, boolean japanese) {
        this.situation = situation;
        this.japanese = japanese;
    }

    /**
     * In UTF-8.
     *
     * @param intensity gives the map's intensity in a box
     * @param warnings in English
     */
    public static byte[] html(
            Situation situation, Function<MeshBox, MeshRaster> intensity, List<String> warnings, boolean japanese) {
        return new SituationReport(situation, japanese)
                .page(intensity, warnings)
                .getBytes(UTF_8);
    }

    private String t(String ja, String en) {
        return japanese ? ja : en;
    }

    private String translated(String english) {
        return japanese ? Messages.japanese(english) : english;
    }

    private String page(Function<MeshBox, MeshRaster> intensity, List<String> warnings) {
        List<AreaImpact> towns = situation.rankedTowns().stream().limit(TOWNS).toList();
        SituationMap map = new SituationMap(situation.exposure().focus());
        Json event = situation.map().get("event");
        String heading = t("地震 状況報告", "Earthquake situation report");
        return "<!doctype html><html lang=\"" + t("ja", "en")
                + "\"><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=780\">"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">"
                + "<title>" + heading + " " + situation.run() + "</title><style>" + STYLE + "</style><body>"
                + "<p class=\"line\">" + flags() + heading + " · " + JST.format(situation.time()) + " · "
                + situation.run() + "</p>"
                + "<h1>" + Text.xml(translated(situation.title())) + "</h1>"
                + "<div class=\"pair top\"><div>"
                + map.svg(
                        intensity.apply(map.box()),
                        towns,
                        new Position(event.get("lon").number(), event.get("lat").number()))
                + legend() + "</div><div>" + people() + prefectures() + "</div></div>"
                + towns(towns)
                + "<div class=\"pair\"><div>" + ports() + "</div><div>" + facilities() + "</div></div>"
                + doubts(warnings)
                + "<p><small>"
                + t("Yure による推計値であり、公式な情報ではありません。", "Estimates by Yure. They are not official. ")
                + (japanese ? Credit.inJapanese(situation.credits()) : Credit.inEnglish(situation.credits()))
                + t(
                        "。県境：Natural Earth。地名：© OpenStreetMap contributors。",
                        ". Borders: Natural Earth. Names: © OpenStreetMap contributors.")
                + "</small></p></body></html>";
    }

    private String flags() {
        return Stream.of(
                        situation.isPredicted() ? t("想定（観測ではありません）", "Predicted, not observed") : "",
                        situation.status().equals("superseded") ? t("新しい版があります", "Superseded") : "",
                        situation.status().equals("withdrawn") ? t("取り消されました", "Withdrawn") : "",
                        situation.facilities().isEmpty() ? "" : t("施設情報を含む・取扱注意", "Holds facilities: handle with care"))
                .filter(flag -> !flag.isEmpty())
                .map(flag -> "<span class=\"flag\">" + flag + "</span> ")
                .collect(Collectors.joining());
    }

    private String legend() {
        return Stream.of(2.5, 3.5, 4.5, 5.0, 5.5, 6.0, 6.5)
                .map(from -> shown(AreaImpact.classOf(from)))
                .collect(Collectors.joining(
                        " ",
                        "<small>" + t("推計震度 ", "Intensity "),
                        t(" ✕ 震央　灰色は地図の範囲外", " ✕ epicentre; grey is not mapped") + "</small>"));
    }

    private String name(IntensityClass known) {
        return japanese ? known.label.replace("-", "弱").replace("+", "強") : known.label;
    }

    private String shown(IntensityClass known) {
        return "<i style=\"background:"
                + Legend.INTENSITY.classOf(known.from).colour().orElse("#FFFFFF") + "\"></i>" + name(known);
    }

    private String orMore(IntensityClass known) {
        return name(known) + (known == IntensityClass.SEVEN ? "" : t("以上", " or more"));
    }

    /** To two digits, which is more than the map can tell. */
    private static String count(int people) {
        return people > 0 && people < 100
                ? "&lt;100"
                : String.format(Locale.ROOT, "%,d", Text.rounded(people, 2).longValue());
    }

    private static String table(String title, List<String> headings, Stream<List<String>> rows) {
        return "<h2>" + title + "</h2><table><tr><th>" + String.join("<th>", headings)
                + rows.map(cells -> "<tr><td>" + String.join("<td>", cells)).collect(Collectors.joining()) + "</table>";
    }

    private String people() {
        String title = t("揺れに遭った人口（概数）", "People exposed (rounded)");
        return situation
                .exposure()
                .everybody()
                .map(all -> table(
                        title,
                        List.of(t("震度", "Intensity"), t("地図上", "On the map"), t("期待値", "Expected")),
                        IntStream.of(4, 3, 2, 1, 0)
                                .mapToObj(i -> List.of(
                                        orMore(ShakeMap.DAMAGING.get(i)),
                                        counted(all, all.exposed().get(i)),
                                        counted(all, all.expected().get(i))))))
                .orElse("<h2>" + title + "</h2><p>"
                        + t("この地域の人口データがありません。", "No population is imported for this region.") + "</p>");
    }

    /** A nought for a part would be read as one for the whole. */
    private static String counted(AreaImpact.People of, int people) {
        return of.whole() ? count(people) : people > 0 ? count(people) + "*" : "–";
    }

    private static String exposed(AreaImpact area, int index) {
        return area.people()
                .map(known -> counted(known, known.exposed().get(index)))
                .orElse("–");
    }

    private String name(AreaImpact one) {
        return Text.xml(
                japanese || one.area().romanised().isEmpty()
                        ? one.area().name()
                        : one.area().romanised());
    }

    private String prefectures() {
        return table(
                t("都道府県", "Prefectures"),
                List.of("", t("震度", "Class"), t("5弱以上", "5- or more"), t("6弱以上", "6- or more")),
                situation.exposure().prefectures().stream()
                        .filter(one -> one.rank() > 0)
                        .limit(OTHERS + 2)
                        .map(one -> List.of(
                                name(one),
                                shown(one.intensityClass().orElseThrow()),
                                exposed(one, 0),
                                exposed(one, 2))));
    }

    private String towns(List<AreaImpact> towns) {
        List<String> headings =
                new ArrayList<>(List.of("", t("観測", "Observed"), t("推計最大", "Map, most"), t("人口", "Population")));
        IntStream.of(4, 3, 2, 1, 0).forEach(i -> headings.add(orMore(ShakeMap.DAMAGING.get(i))));
        return table(
                t("揺れの大きかった市区町村", "The worst-hit municipalities"),
                headings,
                towns.stream().map(one -> {
                    List<String> cells = new ArrayList<>(List.of(
                            one.rank() + ". " + (one.silent() > 0 ? "<b>▲</b>" : "") + name(one) + " <small>"
                                    + t(
                                            Gazetteer.prefectures()
                                                    .getOrDefault(one.area().prefectureCode(), ""),
                                            Gazetteer.romanisedPrefecture(
                                                    one.area().prefectureCode()))
                                    + "</small>",
                            one.observed()
                                    .map(known -> shown(known.intensityClass()))
                                    .orElse("–"),
                            Double.isNaN(one.estimated()) ? "–" : shown(AreaImpact.classOf(one.estimated())),
                            one.people()
                                    .map(known -> counted(known, known.total()))
                                    .orElse("–")));
                    IntStream.of(4, 3, 2, 1, 0).forEach(i -> cells.add(exposed(one, i)));
                    return cells;
                }));
    }

    private String ports() {
        return table(
                t("港湾", "Ports"),
                List.of("", t("震度", "Class"), "PGV (cm/s)", t("レベル1比", "÷ level 1")),
                situation.ports().stream()
                        .limit(OTHERS)
                        .map(one -> List.of(
                                one.rank() + ". "
                                        + Text.xml(
                                                japanese || one.englishName().isEmpty()
                                                        ? one.name()
                                                        : one.englishName()),
                                shown(AreaImpact.classOf(one.intensity())),
                                Csv.number(one.pgvCmps(), 2),
                                Double.isNaN(one.ratio()) ? "–" : Csv.number(one.ratio(), 2))));
    }

    private String facilities() {
        String title = t("施設（点検順）", "Facilities, in order of inspection");
        List<FacilityShaking> mapped = situation.facilities().stream()
                .filter(one -> !one.values().isEmpty())
                .toList();
        if (situation.facilities().isEmpty()) {
            return "<h2>" + title + "</h2><p>"
                    + t("未登録か、閲覧にログインが必要です。", "None is imported, or seeing them needs a login.") + "</p>";
        }
        long likely = mapped.stream().filter(one -> one.chance() >= 0.5).count();
        return table(
                        title,
                        List.of("", t("震度", "Class"), "PGA (Gal)", t("超過確率", "Chance")),
                        IntStream.range(0, Math.min(OTHERS - 1, mapped.size())).mapToObj(i -> {
                            FacilityShaking one = mapped.get(i);
                            return List.of(
                                    (i + 1) + ". "
                                            + Text.xml(
                                                    one.facility().name().isEmpty()
                                                            ? one.facility().id()
                                                            : one.facility().name()),
                                    shown(AreaImpact.classOf(
                                            requireNonNull(one.values().get(Measure.INTENSITY)))),
                                    Csv.number(requireNonNull(one.values().get(Measure.PGA)), 2),
                                    one.chance() > 0.99 && one.basis() != FacilityShaking.Basis.STATION
                                            ? "&gt;99 %"
                                            : Math.round(100 * one.chance()) + " %");
                        }))
                + "<small>"
                + t(
                        situation.facilities().size() + " 施設のうち " + likely + " 施設で確率 50 % 以上",
                        likely + " of " + situation.facilities().size() + " have a chance of 50 % or more")
                + "</small>";
    }

    private String doubts(List<String> warnings) {
        List<String> doubts = new ArrayList<>();
        List<String> silent = situation.exposure().municipalities().stream()
                .filter(one -> one.silent() > 0)
                .map(one -> one.area().name())
                .toList();
        if (!silent.isEmpty()) {
            doubts.add(t(
                    "▲ 震度5弱以上とみられる観測点から入電がない市区町村（" + silent.size() + "）。地図より強く揺れたおそれがあります：" + String.join("、", silent),
                    "▲ Stations are silent where 5- or more is expected, so these " + silent.size()
                            + " may be worse than mapped: " + String.join(", ", silent)));
        }
        doubts.add(
                t(
                        "地図は中央値で、観測点から離れた場所の震度は1階級ほど外れます。期待値はその不確かさを含めた人数です。人口は夜間人口で、被害の数ではありません。* は人口データが一部のみ。",
                        "The map is a median, and away from stations may be a class off. Expected numbers allow for that. People are residents, not casualties. * marks a partial census."));
        warnings.stream().map(this::translated).forEach(doubts::add);
        // A Japanese character is twice as wide.
        int longest = japanese ? LONGEST_DOUBT * 3 / 5 : LONGEST_DOUBT;
        return "<h2>" + t("不確かな点", "What is uncertain") + "</h2><ul>"
                + doubts.stream()
                        .limit(MOST_DOUBTS)
                        .map(text ->
                                "<li>" + Text.xml(text.length() > longest ? text.substring(0, longest) + "…" : text))
                        .collect(Collectors.joining())
                + (doubts.size() > MOST_DOUBTS
                        ? "<li>"
                                + t(
                                        "ほか " + (doubts.size() - MOST_DOUBTS) + " 件は summary.json にあります。",
                                        (doubts.size() - MOST_DOUBTS) + " more are in summary.json.")
                        : "")
                + "</ul>";
    }
}
