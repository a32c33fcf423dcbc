package yure.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yure.app.watch.Inlet;
import yure.app.watch.Pruner;
import yure.app.watch.Watcher;
import yure.app.watch.WpsClient;
import yure.kernels.shakemap.IntensityClass;
import yure.store.Run;
import yure.testing.Project;
import yure.testing.Telegrams;

/** Revisions and lost reports, between a list.json that the test serves and the host. The watcher is started anew for every round. */
class WatchReportsIT {
    private static final Service SERVICE = Service.get();
    private static final String LIST = "list.json";

    private final String event = "E" + UUID.randomUUID().toString().substring(0, 8);
    private final Map<String, String> reports = new ConcurrentHashMap<>();
    private final Map<String, Integer> statuses = new ConcurrentHashMap<>();
    private final List<String> asked = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    private HttpServer site;

    @BeforeEach
    void start() throws IOException {
        site = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        site.createContext("/quake/data/", this::answer);
        site.start();
    }

    @AfterEach
    void stop() {
        site.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        String name = exchange.getRequestURI().getPath().replace("/quake/data/", "");
        asked.add(name);
        String body = name.equals(LIST)
                ? reports.keySet().stream()
                        .map(file -> "{\"ttl\": \"%s\", \"json\": \"%s\"}"
                                .formatted(file.startsWith("revision") ? "顕著な地震の震源要素更新のお知らせ" : "震源・震度情報", file))
                        .collect(Collectors.joining(",", "[", "]"))
                : reports.get(name);
        exchange.sendResponseHeaders(statuses.getOrDefault(name, 200), 0);
        exchange.getResponseBody().write(body.getBytes(UTF_8));
        exchange.close();
    }

    private static WpsClient client() {
        return new WpsClient(URI.create(SERVICE.base()), Service.WRITER, SERVICE.password);
    }

    private Watcher watcher() throws IOException {
        URI list = URI.create("http://127.0.0.1:" + site.getAddress().getPort() + "/quake/data/" + LIST);
        return new Watcher(Inlet.ofFeed(list, Duration.ZERO), folder.resolve("state"), client(), 4.5);
    }

    private boolean round() throws IOException {
        try (Watcher watcher = watcher()) {
            return watcher.round();
        }
    }

    /** A degree south of Tokyo, where there is little land to map. */
    private void issue(String name, String report) throws IOException {
        queue(name, report);
        assertThat(round()).isTrue();
    }

    private void queue(String name, String report) {
        reports.put(name, report.replaceAll("(\\+|\"lat\": )35", "$134"));
    }

    /** Each version's depth, highest class and status, the oldest first. */
    private List<String> versions() throws SQLException {
        return SERVICE.sql(
                "SELECT concat_ws(' ', depth_km, max_observed_class, status) FROM yure.events WHERE event_id = '"
                        + event + "' ORDER BY version");
    }

    private Path file(String content) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "report", ""), content);
    }

    @Test
    void aRevisionOutlastsLaterIntensitiesUntilItIsCancelled() throws IOException, SQLException {
        issue("first", Telegrams.web(event, 5, "5-"));
        issue("revision", Telegrams.revision(event, 30, "5.0"));
        assertThat(versions()).containsExactly("10 5- superseded", "14 5- current");

        issue("after", Telegrams.web(event, 40, "6-"));
        issue("delayed", Telegrams.web(event, 9, "5+"));
        assertThat(versions()).containsExactly("10 5- superseded", "14 5- superseded", "14 6- current");

        issue("revision-cancelled", Telegrams.revision(event, 50, "5.0").replace("発表", "取消"));
        assertThat(versions()).endsWith("14 6- superseded", "10 6- current");

        issue("cancelled", Telegrams.web(event, 55, "1").replace("発表", "取消"));
        issue("revision-too-late", Telegrams.revision(event, 59, "5.1"));
        assertThat(versions()).isEmpty();
        assertThat(SERVICE.runs.list())
                .filteredOn(run -> run.title().contains(event))
                .hasSize(4);

        // Only these runs are old enough, and what other tests stored must not decide which of them was main.
        SERVICE.sql("UPDATE yure.run SET stored_at = now() - interval '30 days' WHERE title LIKE '%" + event + "%'");
        SERVICE.sql(
                "DELETE FROM yure.once_main USING yure.event_report r WHERE r.run_id = once_main.run_id AND event_id = '"
                        + event + "'");
        Map<String, Object> prune = Map.of("older-than", 700, "store", true);
        assertThat(SERVICE.post(Service.ANONYMOUS, Service.execute("PruneRuns", prune, false)))
                .contains("HAZARD_WRITER");
        int before = SERVICE.runs.list().size();
        assertThat(new Pruner(client(), IntensityClass.FOUR, 700).prune()).isTrue();
        assertThat(SERVICE.runs.list())
                .hasSize(before - 4)
                .noneMatch(run -> run.title().contains(event));
    }

    @Test
    void theStrongestGoesFirstAndOnlyItsLastVersionIsMapped() throws IOException, SQLException {
        queue("small", Telegrams.web(event + "small", 1, "5-"));
        queue("false", Telegrams.web(event + "false", 2, "7"));
        queue("cancelled", Telegrams.web(event + "false", 3, "1").replace("発表", "取消"));
        queue("first", Telegrams.web(event, 5, "6-"));
        queue("second", Telegrams.web(event, 9, "6+"));
        queue("revision-old", Telegrams.revision(event, 20, "4.9"));
        issue("revision", Telegrams.revision(event, 30, "5.0"));
        assertThat(SERVICE.runs.list().stream().map(Run::title).filter(title -> title.contains(event)))
                .as("the last stored first")
                .containsExactly("Mw 4.8 " + event + "small (Mj 4.8)", "Mw 5.0 " + event + " (Mj 5.0)");
        assertThat(versions()).containsExactly("14 6+ current");
        assertThat(folder.resolve("state/waiting")).isEmptyDirectory();
    }

    @Test
    void aCorrectionBelowTheThresholdStandsEvenIfItComesFirst() throws IOException, SQLException {
        issue("correction", Telegrams.web(event, 9, "4"));
        issue("first", Telegrams.web(event, 5, "5-"));
        assertThat(versions()).containsExactly("10 4 current");
    }

    @Test
    void aVersionIsNotSkippedForOneThatFails() throws IOException, SQLException {
        queue("first", Telegrams.web(event, 5, "5-"));
        queue("faulty", Telegrams.web(event, 9, "6-").replace("4.8", "12"));
        assertThat(round()).isFalse();
        assertThat(versions()).containsExactly("10 5- current");
    }

    @Test
    void aRevisionThatComesFirstWaitsForIntensitiesThatReachTheThreshold() throws IOException, SQLException {
        issue("weak", Telegrams.web(event, 3, "4"));
        issue("revision", Telegrams.revision(event, 30, "5.0"));
        issue("revision-drill", Telegrams.revision(event, 35, "7.0").replace("通常", "訓練"));
        assertThat(versions()).isEmpty();
        issue("strong", Telegrams.web(event, 5, "5-"));
        assertThat(versions()).containsExactly("14 5- current");
    }

    @Test
    void aMapOfAnEarlierReleaseIsRevisedFromTheWatchersOwnCopy() throws IOException, SQLException {
        issue("first", Telegrams.web(event, 5, "5-"));
        SERVICE.sql("UPDATE yure.event_report SET report = NULL WHERE event_id = '" + event + "'");
        Files.move(folder.resolve("state/events"), folder.resolve("no index"));
        issue("revision", Telegrams.revision(event, 30, "5.0"));
        assertThat(versions()).containsExactly("10 5- superseded", "14 5- current");
    }

    @Test
    void aFaultyRevisionDoesNotHoldTheIntensitiesBack() throws IOException, SQLException {
        issue("revision", Telegrams.revision(event, 30, "12"));
        reports.put("first", Telegrams.web(event, 5, "5-"));
        assertThat(round()).isFalse();
        assertThat(versions()).containsExactly("10 5- current");
    }

    @Test
    void theDatabaseJoinsReportsThatAreGivenApart() throws IOException, SQLException {
        String box = "139.45,35.65,139.55,35.75";
        Path report = file(Telegrams.web(event, 5, "5-"));
        Path revision = file(Telegrams.revision(event, 30, "5.0"));
        String first = SERVICE.store(Map.of("report", report, "bbox", box, "fault", "139.5,35.7,2,5,5,0,90"));
        JsonObject alone = Project.json(SERVICE.post(
                SERVICE.writer(), Service.execute(Map.of("report", revision, "bbox", box, "store", true), false)));
        assertThat(alone.get("warnings").toString())
                .contains("NOT CARRIED OVER: the version before this one, " + first + ", was also given fault.");
        assertThat(SERVICE.store(Map.of("report", report, "bbox", box)))
                .as("the same two reports")
                .isEqualTo(alone.get("run").getAsString());
        assertThat(SERVICE.post(Service.ANONYMOUS, Service.execute(Map.of("report", report, "bbox", box), false)))
                .as("a map that is not stored is of what was given")
                .contains("Mj 4.8")
                .doesNotContain("REVISED");
        Path taken = file(Telegrams.revision(event, 50, "5.0").replace("発表", "取消"));
        assertThat(SERVICE.post(
                        SERVICE.writer(),
                        Service.execute("WithdrawEvent", Map.of("report", taken, "store", true), false)))
                .contains("not the earthquake");
        assertThat(versions()).containsExactly("10 5- superseded", "14 5- current");
    }

    @Test
    void theEventsLayerHasTheHighestClassEvenOfAStationThatIsNotOnTheMap() throws IOException {
        String report = Telegrams.web(event, 5, "6+");
        String box = "139.45,35.65,139.55,35.75";
        String unplaced = SERVICE.store(
                Map.of("report", file(report.replace("甲", "どこにもない").replaceFirst("latlon", "nothing")), "bbox", box));
        String excluded = SERVICE.store(Map.of("report", file(report), "bbox", box, "exclude", "甲"));
        Map<String, JsonObject> events = SERVICE.features("events", "").stream()
                .collect(Collectors.toMap(one -> one.get("run").getAsString(), one -> one));
        assertThat(events.get(unplaced).get("max_observed_class").getAsString()).isEqualTo("6+");
        assertThat(events.get(excluded).get("max_observed_class").getAsString()).isEqualTo("3");
        assertThat(events.get(excluded).toString()).doesNotContainPattern("\"max_observed_intensity\":[\"\\d]");
    }

    @ParameterizedTest
    @CsvSource({
        "410, '', 1, gone",
        "404, '', 5, gone",
        "403, '', 5, gone",
        "200, <html>Sorry</html>, 5, unreadable",
        "200, '{\"Control\": {', 5, unreadable",
        "200, '{\"Control\": {}}', 1, unreadable"
    })
    void aLostReportIsGivenUp(int status, String body, int times, String keptIn) throws IOException {
        reports.put("lost", body);
        statuses.put("lost", status);
        for (int i = 1; i <= 7; i++) {
            assertThat(round()).isEqualTo(i >= times);
        }
        assertThat(Collections.frequency(asked, "lost")).isEqualTo(times);
        assertThat(folder.resolve("state").resolve(keptIn)).isNotEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"503, 200, 7", "429, 200, 7", "404, 200, 3", "404, 503, 7"})
    void aPassingFailureIsOutlasted(int status, int ofTheList, int rounds) throws IOException {
        reports.put("slow", Telegrams.web(event, 5, "4"));
        statuses.put("slow", status);
        try (Watcher watcher = watcher()) {
            assertThat(watcher.round()).isFalse();
            statuses.put(LIST, ofTheList);
            for (int i = 0; i < rounds; i++) {
                assertThat(watcher.round()).isFalse();
            }
            statuses.clear();
            assertThat(watcher.round()).isTrue();
        }
        assertThat(folder.resolve("state/done")).isNotEmptyDirectory();
    }
}
