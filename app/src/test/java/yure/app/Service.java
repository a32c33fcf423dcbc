package yure.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.imageio.ImageIO;
import yure.formats.Document;
import yure.formats.Text;
import yure.kernels.mesh.MeshBox;
import yure.store.Database;
import yure.store.DatabaseAddress;
import yure.store.Runs;
import yure.testing.Project;

/**
 * The host under test, shared by all the service tests: the local one, or the GeoServer at YURE_TEST_GEOSERVER, whose
 * database is YURE_TEST_DB_URL and whose administrator's password is GEOSERVER_ADMIN_PASSWORD.
 */
final class Service {
    static final String GEOSERVER = System.getenv().getOrDefault("YURE_TEST_GEOSERVER", "");
    static final boolean IS_LOCAL = GEOSERVER.isEmpty();
    static final String WRITER = IS_LOCAL ? "writer" : "yure-test-writer";
    static final String ANONYMOUS = "";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static Service instance;

    final String url;
    final String password;
    final DatabaseAddress address;
    final Database database;
    final Runs runs;

    private Service() throws IOException {
        if (IS_LOCAL) {
            RunningHost host = new RunningHost(
                    Files.createTempDirectory(Project.ROOT.resolve("app/target"), "host")
                            .resolve("home"),
                    "--bare");
            url = host.url;
            password = host.writerPassword;
            address = host.database;
        } else {
            url = GEOSERVER + "/hazard/ows";
            password = UUID.randomUUID().toString();
            address = DatabaseAddress.parse(System.getenv("YURE_TEST_DB_URL"), "");
            // Twice, because publishing must be safe to repeat.
            yure("publish", "--geoserver", GEOSERVER).ok();
            yure("publish", "--geoserver", GEOSERVER).ok();
            addUser(WRITER, "HAZARD_WRITER");
        }
        database = new Database(address);
        runs = new Runs(database);
    }

    static synchronized Service get() {
        if (instance == null) {
            try {
                instance = new Service();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return instance;
    }

    /** Adds a GeoServer user with no role, and returns the login. */
    String addUser(String name) {
        rest("DELETE", "usergroup/user/" + name, "");
        assertThat(rest(
                        "POST",
                        "usergroup/users",
                        "{\"user\":{\"userName\":\"%s\",\"password\":\"%s\",\"enabled\":true}}"
                                .formatted(name, password)))
                .isEqualTo(201);
        return name + ":" + password;
    }

    String addUser(String name, String role) {
        String login = addUser(name);
        assertThat(rest("POST", "roles/role/" + role + "/user/" + name, "")).isEqualTo(200);
        return login;
    }

    private int rest(String method, String path, String json) {
        String login = System.getenv().getOrDefault("GEOSERVER_ADMIN_USER", "admin") + ":"
                + System.getenv("GEOSERVER_ADMIN_PASSWORD");
        return send(method, GEOSERVER + "/rest/security/" + path, login, "application/json", json)
                .statusCode();
    }

    String base() {
        return url.replace("/hazard/ows", "");
    }

    String writer() {
        return WRITER + ":" + password;
    }

    String databaseUrl() {
        return "postgresql://%s:%s@%s:%d/%s"
                .formatted(
                        address.user(),
                        URLEncoder.encode(address.password(), UTF_8),
                        address.host(),
                        address.port(),
                        address.database());
    }

    /** The command, on this host's database. */
    Project.Finished yure(Object... arguments) throws IOException {
        return Project.run(Project.yure(Map.of("YURE_DB_URL", databaseUrl()), arguments));
    }

    /** The first column of each row, as text. */
    List<String> sql(String query) throws SQLException {
        try (Connection connection = Database.dataSource(address).getConnection();
                Statement statement = connection.createStatement()) {
            List<String> values = new ArrayList<>();
            if (statement.execute(query)) {
                for (ResultSet rows = statement.getResultSet(); rows.next(); ) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        }
    }

    static HttpResponse<byte[]> send(String method, String url, String login, String mediaType, String body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url))
                .timeout(Duration.ofMinutes(5))
                .header("Content-Type", mediaType)
                .method(
                        method,
                        body.isEmpty()
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofString(body));
        if (!login.isEmpty()) {
            request.header("Authorization", "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8)));
        }
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
    }

    /** Waits until so many sessions are waiting for a lock. */
    static void awaitBlocked(Statement statement, int sessions) {
        RunningHost.await(() -> {
            try (ResultSet rows = statement.executeQuery("SELECT count(*) FROM pg_locks WHERE NOT granted")) {
                return rows.next() && rows.getInt(1) >= sessions;
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    static byte[] fetch(String url) {
        return send("GET", url, ANONYMOUS, "text/plain", "").body();
    }

    byte[] bytes(String query) {
        return fetch(url + "?" + query);
    }

    String text(String query) {
        return new String(bytes(query), UTF_8);
    }

    String post(String login, String xml) {
        return new String(send("POST", url, login, "text/xml", xml).body(), UTF_8);
    }

    /** The properties of the features that a WFS request returns. */
    List<JsonObject> features(String layer, String more) {
        String json =
                text("service=WFS&version=2.0.0&request=GetFeature&outputFormat=application/json&typeNames=hazard:"
                        + layer + more);
        assertThat(json).startsWith("{");
        return Project.json(json).getAsJsonArray("features").asList().stream()
                .map(feature -> feature.getAsJsonObject().getAsJsonObject("properties"))
                .toList();
    }

    BufferedImage map(String layer, String more) throws IOException {
        byte[] reply =
                bytes("service=WMS&version=1.1.1&request=GetMap&styles=&format=image/png&transparent=true&layers="
                        + layer + more);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(reply));
        assertThat(image).as(() -> new String(reply, UTF_8)).isNotNull();
        return image;
    }

    /** Fetches a WCS subset into a file. */
    Path coverage(String layer, MeshBox box, String more, Path folder) throws IOException {
        return Files.write(
                Files.createTempFile(folder, layer, ".tif"),
                bytes("service=WCS&version=2.0.1&request=GetCoverage&format=image/tiff&coverageId=hazard__" + layer
                        + "&subset=Long(" + box.westDeg() + "," + box.eastDeg() + ")&subset=Lat(" + box.southDeg() + ","
                        + box.northDeg() + ")" + more));
    }

    static String execute(Map<String, Object> inputs, boolean async) {
        return execute("ShakeMap", inputs, async);
    }

    /** An Execute for the summary. A path is sent as the file's content. */
    static String execute(String process, Map<String, Object> inputs, boolean async) {
        StringBuilder xml = new StringBuilder("""
                <wps:Execute service="WPS" version="1.0.0" xmlns:wps="http://www.opengis.net/wps/1.0.0"
                 xmlns:ows="http://www.opengis.net/ows/1.1"><ows:Identifier>hazard:%s</ows:Identifier><wps:DataInputs>""".formatted(process));
        inputs.forEach((name, value) ->
                xml.append("<wps:Input><ows:Identifier>%s</ows:Identifier><wps:Data>%s</wps:Data></wps:Input>"
                        .formatted(
                                name,
                                value instanceof Path file
                                        ? "<wps:ComplexData encoding=\"base64\">"
                                                + Base64.getEncoder()
                                                        .encodeToString(Document.of(file)
                                                                .bytes()) + "</wps:ComplexData>"
                                        : "<wps:LiteralData>" + Text.xml(value.toString()) + "</wps:LiteralData>")));
        String summary = "<ows:Identifier>summary</ows:Identifier>";
        String form = async
                ? "<wps:ResponseDocument storeExecuteResponse=\"true\" status=\"true\"><wps:Output>" + summary
                        + "</wps:Output></wps:ResponseDocument>"
                : "<wps:RawDataOutput>" + summary + "</wps:RawDataOutput>";
        return xml + "</wps:DataInputs><wps:ResponseForm>" + form + "</wps:ResponseForm></wps:Execute>";
    }

    /** Stores a run over WPS and returns its name. */
    String store(Map<String, Object> inputs) {
        return store("ShakeMap", inputs);
    }

    String store(String process, Map<String, Object> inputs) {
        Map<String, Object> stored = new HashMap<>(inputs);
        stored.put("store", "true");
        String reply = post(writer(), execute(process, stored, false));
        assertThat(reply).startsWith("{");
        return Project.json(reply).get("run").getAsString();
    }
}
