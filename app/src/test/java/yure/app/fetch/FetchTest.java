package yure.app.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import yure.formats.Document;
import yure.formats.RuptureFile;
import yure.kernels.geometry.DeepPoint;
import yure.store.DataSet;
import yure.testing.Telegrams;

/** Downloading, over real HTTP from a mirror on loopback. */
class FetchTest {
    private static final String PATH = "publisher.invalid/data/file.zip";

    @TempDir
    Path folder;

    private LoopbackMirror mirror;
    private byte[] first;
    private byte[] second;
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, String> environment = new HashMap<>();
    private Duration silence = Duration.ofSeconds(60);

    @BeforeEach
    void start() throws IOException {
        mirror = new LoopbackMirror();
        environment.put("YURE_MIRROR", mirror.url());
        first = LoopbackMirror.zip("a", noise(1), "b", noise(2));
        second = LoopbackMirror.zip("a", noise(3), "b", noise(4));
        mirror.files.put(PATH, first);
    }

    @AfterEach
    void stop() {
        mirror.close();
    }

    private static byte[] noise(long seed) {
        byte[] bytes = new byte[50_000];
        new Random(seed).nextBytes(bytes);
        return bytes;
    }

    private Web web() {
        return new Web(environment, silence, Duration.ofMillis(1), warnings::add);
    }

    private static Downloads.Item item(String path, String sha256, boolean mayBeAbsent, boolean own) {
        return new Downloads.Item(List.of(URI.create("https://" + path)), sha256, mayBeAbsent, own);
    }

    private Fetch.Fetched fetch(boolean replacing, boolean anyChecksum, Downloads.Item... items) throws IOException {
        return new Fetch(folder.resolve("cache"), web(), new Fetch.Options(false, anyChecksum), warnings::add)
                .all(new Downloads.Entry("the page", 1, List.of(items)), replacing);
    }

    private Fetch.Fetched fetch() throws IOException {
        return fetch(false, false, item(PATH, "", false, false));
    }

    private Path held() {
        return folder.resolve("cache").resolve(PATH);
    }

    @Test
    void anUnchangedFileIsNotSentAgainAndAChangedOneIs() throws IOException {
        assertThat(fetch().files()).containsExactly(held());
        assertThat(fetch().downloaded()).isZero();
        mirror.files.put(PATH, second);
        assertThat(fetch().downloaded()).isOne();
        assertThat(held()).hasBinaryContent(second);
        assertThat(mirror.requests)
                .containsExactly("GET " + PATH + " 200", "GET " + PATH + " 304", "GET " + PATH + " 200");
    }

    @Test
    void aServerWithNoTagsIsAskedForTheSizeAlone() throws IOException {
        mirror.tags = false;
        fetch();
        assertThat(fetch().downloaded()).isZero();
        assertThat(mirror.requests).last().asString().startsWith("HEAD");
        mirror.files.put(PATH, LoopbackMirror.zip("a", noise(5)));
        assertThat(fetch().downloaded()).isOne();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCutOrStalledDownloadIsResumed(boolean stalls) throws IOException {
        silence = Duration.ofSeconds(stalls ? 1 : 60);
        mirror.faults.add(LoopbackMirror.stopAfter(30_000, Duration.ofMillis(stalls ? 600_000 : 300)));
        fetch();
        assertThat(held()).hasBinaryContent(first);
        assertThat(mirror.requests).last().isEqualTo("GET " + PATH + " bytes=30000- 206");
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true"})
    void halvesOfTwoFilesAreNeverJoined(boolean tags, boolean ranges) throws IOException {
        mirror.tags = tags;
        mirror.ranges = ranges;
        mirror.faults.add((exchange, content) -> {
            mirror.files.put(PATH, second);
            LoopbackMirror.stopAfter(30_000, Duration.ofMillis(100)).answer(exchange, content);
        });
        fetch();
        assertThat(held()).hasBinaryContent(second);
    }

    @Test
    void aRedirectToAnotherPublisherStaysOnTheMirror() throws IOException {
        mirror.files.put("other.invalid/moved.zip", second);
        mirror.faults.add(LoopbackMirror.status(302, "Location", "../relative.zip"));
        mirror.faults.add(LoopbackMirror.status(301, "Location", "https://other.invalid/moved.zip"));
        fetch();
        assertThat(held()).hasBinaryContent(second);
        assertThat(mirror.requests.get(1)).startsWith("GET publisher.invalid/relative.zip");
    }

    @Test
    void redirectsEndAndLeadOnlyToTheWeb() {
        mirror.faults.add(LoopbackMirror.status(302, "Location", folder.toUri().toString()));
        assertThatThrownBy(this::fetch).hasMessageContaining("no web address");
        mirror.faults.addAll(Collections.nCopies(11, LoopbackMirror.status(302, "Location", "file.zip")));
        assertThatThrownBy(this::fetch).hasMessageContaining("more than 10 times");
    }

    @Test
    void aBusyServerIsTriedFiveTimesAndOneThatAsksForAnHourOnlyOnce() throws IOException {
        mirror.faults.addAll(Collections.nCopies(5, LoopbackMirror.status(503, "X", "")));
        assertThatThrownBy(this::fetch).hasMessageContaining("HTTP 503");
        mirror.faults.add(LoopbackMirror.status(429, "Retry-After", "3600"));
        assertThatThrownBy(this::fetch).hasMessageContaining("HTTP 429");
        assertThat(mirror.requests).hasSize(6);
        mirror.faults.addAll(Collections.nCopies(4, LoopbackMirror.status(403, "X", "")));
        assertThat(fetch().downloaded()).isOne();
    }

    @Test
    void whatIsWrongNeverTakesThePlaceOfTheFileInHand() throws IOException {
        fetch();
        byte[] flipped = second.clone();
        flipped[20_000] ^= 1;
        int secondEntry = new String(second, ISO_8859_1).indexOf("PK\3\4", 1);
        Map.of(
                        "\n<!DOCTYPE html><html><body>メンテナンス中".getBytes(UTF_8),
                        "a web page came",
                        Arrays.copyOf(second, secondEntry),
                        "not a whole zip",
                        Arrays.copyOf(second, second.length - 30),
                        "not a whole zip",
                        flipped,
                        "not a whole zip",
                        "Service unavailable".getBytes(UTF_8),
                        "not a whole zip",
                        new byte[0],
                        "empty")
                .forEach((content, complaint) -> {
                    mirror.files.put(PATH, content);
                    assertThatThrownBy(this::fetch).hasMessageContainingAll("https://" + PATH, complaint);
                    assertThat(held()).hasBinaryContent(first);
                });
    }

    @Test
    void anotherChecksumReplacesNothingUnlessAskedTo() throws IOException {
        String known = Document.of("", second).sha256();
        assertThatThrownBy(() -> fetch(true, false, item(PATH, known, false, false)))
                .hasMessageContaining("checksum");
        assertThatThrownBy(() -> fetch(false, false, item(PATH, known, false, true)))
                .hasMessageContaining("checksum");
        assertThat(held()).doesNotExist();
        fetch(true, true, item(PATH, known, false, false));
        assertThat(held()).hasBinaryContent(first);
        assertThat(warnings).singleElement().asString().contains("checksum");
        assertThat(fetch(true, false, item(PATH, known, false, false)).downloaded())
                .isZero();

        mirror.files.put(PATH, second);
        fetch(true, false, item(PATH, known, false, false));
        mirror.requests.clear();
        fetch(true, false, item(PATH, known, false, false));
        assertThat(mirror.requests).as("the known file needs no request").isEmpty();
    }

    @Test
    void onlyAMirrorMayFillAnEmptyDatabaseWithAnotherChecksum() throws IOException {
        String known = Document.of("", second).sha256();
        fetch(false, false, item(PATH, known, false, false));
        assertThat(warnings).singleElement().asString().contains("checksum");
        environment.clear();
        Downloads.Item direct = new Downloads.Item(List.of(URI.create(mirror.url() + "/" + PATH)), known, false, false);
        assertThatThrownBy(() -> fetch(false, false, direct)).hasMessageContaining("checksum");
    }

    @Test
    void absentFilesAreNamedAndAnEarlierCopyStays() throws IOException {
        Downloads.Item[] items = {
            item(PATH, "", false, false),
            item("a.invalid/2023.zip", "", false, false),
            item("a.invalid/2030.zip", "", true, false)
        };
        assertThat(fetch(false, false, items).files()).hasSize(1);
        assertThat(warnings).singleElement().asString().contains("2023.zip").doesNotContain("2030");
        mirror.files.clear();
        assertThatThrownBy(() -> fetch(false, false, items)).hasMessageContaining("HTTP 404");
        mirror.files.put("a.invalid/2023.zip", second);
        assertThat(fetch(false, false, items).files()).hasSize(2);
    }

    @Test
    void theDownloadsAreThemselvesAMirror() throws IOException {
        Downloads.Item query = item("a.invalid/data?table=1&code=2", "", false, false);
        mirror.files.put("a.invalid/data?table=1&code=2", second);
        fetch(false, false, query);
        Files.move(folder.resolve("cache"), folder.resolve("carried"));
        environment.put("YURE_MIRROR", folder.resolve("carried").toString());
        assertThat(fetch(false, false, query).files().get(0)).hasBinaryContent(second);
        assertThat(fetch(false, false, query).downloaded()).isZero();
        assertThat(mirror.requests).hasSize(1);
        assertThatThrownBy(() -> Mirror.under(folder, URI.create("https://a.invalid/%2E%2E/%2E%2E/x")))
                .hasMessageContaining("not the address of a file");
    }

    @Test
    void aProxyIsUsedWithItsLoginUnlessTheHostIsSpared() throws IOException {
        try (LoopbackMirror proxy = new LoopbackMirror()) {
            proxy.files.put(PATH, second);
            environment.put("HTTP_PROXY", proxy.url().replace("//", "//user:p%40ss@"));
            fetch();
            assertThat(held()).hasBinaryContent(second);
            assertThat(proxy.proxyLogins).containsExactly("Basic dXNlcjpwQHNz");
            for (String spared : List.of("example.invalid, 127.0.0.1", "127.0.0.0/8", "*")) {
                environment.put("no_proxy", spared);
                fetch();
            }
            assertThat(held()).hasBinaryContent(first);
            assertThat(proxy.requests).hasSize(1);
            assertThat(mirror.proxyLogins).isEmpty();
        }
    }

    @Test
    void theUsersAddressesTakeThePlaceOfTheBundledOnes() throws IOException {
        Downloads bundled = new Downloads(Optional.empty());
        assertThat(bundled.of(DataSet.ADDRESSES).files()).hasSize(94);
        assertThat(bundled.of(DataSet.POPULATION).files()).hasSize(176);
        assertThat(bundled.of(DataSet.CATALOGUE).files())
                .extracting(Downloads.Item::name)
                .contains("h1967.zip", "h199710.zip")
                .doesNotContain("h1997.zip");
        Path own = Files.writeString(
                folder.resolve("own.json"),
                "{\"ports\": {\"files\": [{\"url\": \"https://a.invalid/{08..10,x}.zip\"}]}}");
        assertThat(new Downloads(Optional.of(own)).of(DataSet.PORTS).files())
                .extracting(Downloads.Item::name)
                .containsExactly("08.zip", "09.zip", "10.zip", "x.zip");
        Files.writeString(own, "{\"prots\": {}}");
        assertThatThrownBy(() -> new Downloads(Optional.of(own))).hasMessageContainingAll("own.json", "prots");
    }

    private void serve(String path, String text) {
        mirror.files.put(path, text.getBytes(UTF_8));
    }

    @Test
    void comCatGivesTheProductThatHasInstruments() throws IOException {
        String product =
                "{\"preferredWeight\": %d, \"contents\": {\"download/stationlist.json\": {\"url\": \"https://earthquake.usgs.gov/%s\"}}}";
        serve("earthquake.usgs.gov/fdsnws/event/1/query?eventid=us1&format=geojson", """
                {"id": "us1", "geometry": {"coordinates": [139.6, 35.7, 12]}, "properties": {"mag": 6.1, "magType": "mww", "time": 1643767200500,
                 "place": "A & B", "products": {"shakemap": [%s, %s]}}}""".formatted(
                        product.formatted(1, "atlas"), product.formatted(9, "felt")));
        serve("earthquake.usgs.gov/felt", "{\"features\": [{\"properties\": {\"station_type\": \"macroseismic\"}}]}");
        serve("earthquake.usgs.gov/atlas", "{\"features\": [{\"properties\": {\"station_type\": \"seismic\"}}]}");
        Map<String, List<Document>> inputs = new ComCat(web(), warnings::add).inputs("us1");
        assertThat(inputs.get("stations").get(0).bytes()).isEqualTo(mirror.files.get("earthquake.usgs.gov/atlas"));
        RuptureFile event = RuptureFile.read(inputs.get("event").get(0));
        assertThat(List.of(
                        event.mw(),
                        event.hypocentre(),
                        event.name(),
                        event.time().orElseThrow()))
                .containsExactly(6.1, new DeepPoint(139.6, 35.7, 12), "A & B", Instant.parse("2022-02-02T02:00:00Z"));
        assertThat(warnings).anyMatch(line -> line.contains("no fault"));

        mirror.files.put("earthquake.usgs.gov/atlas", mirror.files.get("earthquake.usgs.gov/felt"));
        assertThatThrownBy(() -> new ComCat(web(), warnings::add).inputs("us1")).hasMessageContaining("instrumental");
        assertThatThrownBy(() -> new ComCat(web(), warnings::add).inputs("us1&x=y"))
                .hasMessageContaining("--usgs");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void jmasLatestIsTheNewestEarthquakeThatStands(boolean fromList) throws IOException {
        Map<String, String> reports = new LinkedHashMap<>();
        reports.put("20220202115000_20220202100000_VXSE61_0.json", Telegrams.revision("20220202100000", 50, "5.0"));
        reports.put("20220202114000_20220202113000_VXSE5k_2.json", Telegrams.of("20220202113000", 40, "取消", "通常", "4"));
        reports.put("20220202113500_20220202113000_VXSE5k_1.json", Telegrams.of("20220202113000", 35, "4"));
        reports.put("20220202112000_20220202110000_VXSE61_0.json", Telegrams.revision("20220202110000", 20, "5.1"));
        reports.put("20220202111000_20220202110000_VXSE5k_2.json", Telegrams.web("20220202110000", 10, "5+"));
        reports.put("20220202110500_20220202110000_VXSE5k_1.json", Telegrams.web("20220202110000", 5, "4"));
        String site = fromList ? "www.jma.go.jp/bosai/quake/data/" : "www.data.jma.go.jp/developer/xml/data/";
        UnaryOperator<String> named = name -> fromList ? name : name.substring(8, 14) + ".xml";
        reports.forEach((name, text) -> serve(site + named.apply(name), text));
        String entry = fromList
                ? "{\"ttl\": \"震源・震度情報\", \"json\": \"%s\"}"
                : "<entry><title>震源・震度に関する情報</title><link href=\"https://" + site + "%s\"/></entry>";
        String entries = reports.keySet().stream()
                .map(named)
                .map(entry::formatted)
                .collect(Collectors.joining(fromList ? "," : ""));
        serve(
                fromList ? site + "list.json" : "www.data.jma.go.jp/developer/xml/feed/eqvol.xml",
                fromList ? "[" + entries + "]" : "<feed>" + entries + "</feed>");

        assertThat(new JmaSite(web(), warnings::add).reports("latest"))
                .extracting(Document::name)
                .containsExactly(
                        named.apply("20220202111000_20220202110000_VXSE5k_2.json"),
                        named.apply("20220202112000_20220202110000_VXSE61_0.json"));
        assertThatThrownBy(() -> new JmaSite(web(), warnings::add).reports("20220202113000"))
                .hasMessageContaining("cancelled");
        assertThatThrownBy(() -> new JmaSite(web(), warnings::add).reports("20220202100000"))
                .hasMessageContaining("no report with stations");
    }
}
