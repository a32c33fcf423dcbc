package yure.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import yure.formats.Document;
import yure.kernels.geometry.Position;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.store.Database;
import yure.store.Run;
import yure.testing.Project;
import yure.testing.Telegrams;

/** {@code yure watch} between a feed that the test serves and the host. */
class WatchIT {
    private static final Service SERVICE = Service.get();

    private final String event = "E" + UUID.randomUUID().toString().substring(0, 8);
    private final Map<String, String> reports = new ConcurrentHashMap<>();
    private final Map<String, List<String>> listed =
            new ConcurrentHashMap<>(Map.of("/eqvol.xml", List.of(), "/eqvol_l.xml", List.of()));
    private final Set<String> broken = ConcurrentHashMap.newKeySet();
    private final List<String> served = Collections.synchronizedList(new ArrayList<>());

    @TempDir
    Path folder;

    private HttpServer feed;

    @BeforeEach
    void start() throws IOException {
        SERVICE.yure("import", Files.writeString(folder.resolve("jma-stations.csv"), Telegrams.STATIONS))
                .ok();
        feed = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        feed.createContext("/", this::answer);
        feed.start();
    }

    @AfterEach
    void stop() {
        feed.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        String body = listed.containsKey(path)
                ? listed.get(path).stream()
                        .map("<entry><title>震源・震度に関する情報</title><link href=\"%s\"/></entry>"::formatted)
                        .collect(Collectors.joining(
                                "",
                                "<feed xmlns=\"http://www.w3.org/2005/Atom\"><entry><title>降灰予報</title><link href=\"/ash\"/></entry>",
                                "</feed>"))
                : reports.getOrDefault(path, "");
        String tag = "\"" + body.hashCode() + "\"";
        int status = broken.contains(path)
                ? 503
                : tag.equals(exchange.getRequestHeaders().getFirst("If-None-Match")) ? 304 : 200;
        served.add(status + " " + path);
        exchange.getResponseHeaders().set("ETag", tag);
        exchange.sendResponseHeaders(status, status == 200 ? 0 : -1);
        if (status == 200) {
            exchange.getResponseBody().write(body.getBytes(UTF_8));
        }
        exchange.close();
    }

    private void issue(String inFeed, String path, String report) {
        reports.put(path, report);
        listed.compute(
                inFeed,
                (name, paths) -> Stream.concat(Stream.of(path), paths.stream()).toList());
    }

    private ProcessBuilder watch(String password, Object... options) {
        return Project.yure(
                Map.of("YURE_WRITER_PASSWORD", password),
                Stream.concat(
                                Stream.of(
                                        "watch",
                                        "--server",
                                        SERVICE.base(),
                                        "--user",
                                        Service.WRITER,
                                        "--state",
                                        folder.resolve("state")),
                                Stream.of(options))
                        .toArray());
    }

    private ProcessBuilder watchFeed() {
        return watch(
                        SERVICE.password,
                        "--feed",
                        "http://127.0.0.1:" + feed.getAddress().getPort() + "/eqvol.xml",
                        "--every",
                        1,
                        "--health",
                        0)
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()));
    }

    private String log() {
        return new String(Document.of(folder.resolve("log")).bytes(), UTF_8);
    }

    /** The status and the body. */
    private String health() {
        URI address = URI.create(log().replaceFirst("(?s).*A monitor can poll (\\S+).*", "$1"));
        return HttpClient.newHttpClient()
                .sendAsync(HttpRequest.newBuilder(address).build(), HttpResponse.BodyHandlers.ofString())
                .thenApply(reply -> reply.statusCode() + " " + reply.body())
                .join();
    }

    /** Of this test's earthquakes, the latest first. */
    private List<Run> runs() {
        return SERVICE.runs.list().stream()
                .filter(run -> run.title().contains(event))
                .toList();
    }

    private String shown() {
        return SERVICE.features("shakemap_contours", "&count=1").stream()
                .map(line -> line.get("run").getAsString())
                .findFirst()
                .orElse("");
    }

    @Test
    void aFeedIsFollowedThroughErrorsAKillAndACancellation() throws IOException, SQLException {
        String earlier = SERVICE.store(Map.of("event", Project.RUPTURE, "bbox", "139,35.2,140.2,36.1"));
        issue("/eqvol_l.xml", "/1", Telegrams.of(event, 3, "5-"));
        issue("/eqvol.xml", "/weak", Telegrams.of(event + "weak", 4, "4"));
        issue("/eqvol.xml", "/drill", Telegrams.of(event + "drill", 4, "発表", "訓練", "7"));
        issue("/eqvol.xml", "/abroad", Telegrams.of(event + "abroad", 4, "7").replace("震源・震度情報", "遠地地震に関する情報"));
        broken.add("/eqvol.xml");
        Process watcher = watchFeed().start();
        try {
            RunningHost.await(() -> log().contains("stored as") && log().contains("HTTP 503"));
            assertThat(shown()).isEqualTo(runs().get(0).name());
            assertThat(Project.run(watch(SERVICE.password, "--folder", folder, "--once"))
                            .err())
                    .contains("another `yure watch`");
            assertThat(health()).startsWith("503").contains("eqvol.xml: HTTP 503");
            broken.clear();
            RunningHost.await(
                    () -> Stream.of("below the threshold", "a drill", "abroad;").allMatch(log()::contains)
                            && served.contains("304 /eqvol.xml"));
            RunningHost.await(() -> health().startsWith("200"));
            assertThat(health()).containsPattern("\"feed_check_age_s\": \\d");

            // The watcher dies while the server is storing its second report, which it will then send again.
            try (Connection holder = Database.dataSource(SERVICE.address).getConnection();
                    Statement lock = holder.createStatement()) {
                holder.setAutoCommit(false);
                lock.execute("LOCK yure.raster_tile IN SHARE MODE");
                broken.add("/2");
                issue("/eqvol.xml", "/2", Telegrams.of(event, 9, "5+"));
                RunningHost.await(() -> served.contains("503 /2"));
                broken.clear();
                Service.awaitBlocked(lock, 1);
                watcher.destroyForcibly().onExit().join();
            }
            watcher = watchFeed().start();
            RunningHost.await(() -> log().contains("02:09:00Z: stored as"));
            assertThat(runs()).extracting(Run::status).containsExactly(Run.Status.CURRENT, Run.Status.SUPERSEDED);
            String second = runs().get(0).name();

            // An older report that comes late is not worth a map.
            issue("/eqvol.xml", "/late", Telegrams.of(event, 6, "4"));
            RunningHost.await(
                    () -> log().contains("02:06:00Z: skipped, as superseded by the report of 2022-02-02T02:09"));
            assertThat(shown()).isEqualTo(second);
            assertThat(SERVICE.features("events", "").stream()
                            .filter(one -> one.get("run").getAsString().equals(second)))
                    .singleElement()
                    .satisfies(one -> assertThat(one.get("version").getAsInt()).isEqualTo(2));

            issue("/eqvol.xml", "/cancel", Telegrams.of(event, 20, "取消", "通常", "1"));
            RunningHost.await(() -> log().contains("is withdrawn"));
            assertThat(runs()).hasSize(2).allMatch(run -> run.status() == Run.Status.WITHDRAWN);
            assertThat(shown()).isEqualTo(earlier);
            assertThat(Project.pixel(
                            SERVICE.coverage("shakemap_pga", MeshBox.covering(139.4, 35.6, 139.6, 35.8), "", folder),
                            MeshCell.containing(new Position(139.5, 35.7)).centre()))
                    .isEqualTo(SERVICE.features(
                                    "shakemap_mesh",
                                    "&DIM_RUN=" + earlier + "&resourceID=shakemap_mesh."
                                            + MeshCell.containing(new Position(139.5, 35.7))
                                                    .code())
                            .get(0)
                            .get("pga")
                            .getAsFloat());
            assertThat(SERVICE.features("events", "").toString()).doesNotContain(event);
            assertThat(SERVICE.features("shakemap_stations", "&DIM_RUN=" + second)
                            .toString())
                    .contains("\"reported_class\":\"5+\"");
            assertThat(served.stream().filter(line -> line.startsWith("200") && !line.contains("eqvol")))
                    .as("each report is fetched once")
                    .containsExactlyInAnyOrder(
                            "200 /1", "200 /weak", "200 /drill", "200 /abroad", "200 /2", "200 /late", "200 /cancel");
        } finally {
            watcher.destroyForcibly().onExit().join();
        }
    }

    @Test
    void aDroppedReportWaitsUntilItCanBeStored() throws IOException {
        Path drop = Files.createDirectory(folder.resolve("drop"));
        String report = Telegrams.of(event, 3, "4");
        Files.writeString(drop.resolve("a.xml"), report.substring(0, 300));
        Object[] options = {"--folder", drop, "--from", "4", "--once"};
        assertThat(Project.run(watch(SERVICE.password, options)).ok()).contains("UNREADABLE", "not acceptable XML");

        Files.writeString(drop.resolve("a.xml"), report);
        Files.writeString(drop.resolve("copy.xml"), report);
        Project.Finished refused = Project.run(watch("wrong", options));
        assertThat(refused.status()).isOne();
        assertThat(refused.out()).contains("password is wrong");
        assertThat(runs()).isEmpty();

        Files.writeString(
                drop.resolve("0 unknown stations.xml"),
                Telegrams.of(event + "x", 1, "4").replaceAll("[甲乙]", "戊"));
        assertThat(Project.run(watch(SERVICE.password, options)).out())
                .contains("FAILED, and will be tried again", "station lists", "stored as");
        assertThat(runs()).hasSize(1);
    }

    @Test
    void neitherADrillNorAStrangerChangesAnything() throws IOException {
        Path real = Files.writeString(folder.resolve("real.xml"), Telegrams.of(event, 3, "5-"));
        Path drill = Files.writeString(folder.resolve("drill.xml"), Telegrams.of(event, 4, "発表", "訓練", "7"));
        Path cancellation = Files.writeString(folder.resolve("c.xml"), Telegrams.of(event, 5, "取消", "通常", "1"));
        Path drillsCancellation = Files.writeString(folder.resolve("d.xml"), Telegrams.of(event, 5, "取消", "訓練", "1"));
        SERVICE.store(Map.of("report", real));
        assertThat(SERVICE.post(SERVICE.writer(), Service.execute(Map.of("report", drill, "store", true), false)))
                .contains("never stored");
        assertThat(SERVICE.post(
                        Service.ANONYMOUS,
                        Service.execute("WithdrawEvent", Map.of("report", cancellation, "store", true), false)))
                .contains("HAZARD_WRITER");
        assertThat(SERVICE.post(
                        SERVICE.writer(),
                        Service.execute("WithdrawEvent", Map.of("report", drillsCancellation, "store", true), false)))
                .contains("withdraws nothing");
        assertThat(runs()).singleElement().matches(Run::isCurrent);
    }
}
