package yure.app.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yure.store.Database;
import yure.store.DatabaseAddress;
import yure.store.Drivers;
import yure.testing.Project;

/** A URL's settings, against a PostgreSQL with TLS: through the JDBC driver, GeoServer's form of URL, and MapServer. */
class DatabaseUrlIT {
    private static final String SESSION = "SELECT ssl || ' ' || current_setting('application_name') || ' ' || "
            + "current_setting('work_mem') AS session FROM pg_stat_ssl WHERE pid = pg_backend_pid()";

    @TempDir
    static Path folder;

    private static Postgres postgres;
    private static int port;

    @BeforeAll
    static void start() throws IOException, SQLException {
        postgres = new Postgres(Files.createDirectory(folder.resolve("database")));
        for (String name : new String[] {"localhost", "certified"}) {
            Project.run(Project.program(
                                    "sh",
                                    "-c",
                                    "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=$0 -keyout $0.key -out $0.crt",
                                    name)
                            .directory(folder.toFile()))
                    .ok();
            for (String file : new String[] {name + ".key", name + ".crt"}) {
                Files.setPosixFilePermissions(
                        postgres.writePrivately(file, Files.readString(folder.resolve(file))),
                        PosixFilePermissions.fromString("rw-------"));
            }
        }
        postgres.writePrivately("hba", """
                hostnossl all trusted all reject
                hostssl all trusted all trust
                hostssl all certified all cert
                hostssl all plain all reject
                host all all all scram-sha-256
                """);
        postgres.writePrivately("password", "p");
        postgres.run(
                "initdb",
                "-N",
                "-D",
                postgres.path("data"),
                "-U",
                "me@server",
                "--pwfile=" + postgres.path("password"));
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = probe.getLocalPort();
        }
        postgres.run(
                "pg_ctl",
                "start",
                "-w",
                "-D",
                postgres.path("data"),
                "-l",
                postgres.path("postgres.log"),
                "-o",
                String.join(
                        " -c ",
                        "-F -p " + port,
                        "listen_addresses=127.0.0.1",
                        "unix_socket_directories=",
                        "ssl=on",
                        "hba_file=" + postgres.path("hba"),
                        "ssl_cert_file=" + postgres.path("localhost.crt"),
                        "ssl_key_file=" + postgres.path("localhost.key"),
                        "ssl_ca_file=" + postgres.path("certified.crt")));
        try (Connection connection = direct(address("me@server:p@localhost", ""));
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE EXTENSION postgis; CREATE USER trusted; CREATE USER certified; "
                    + "CREATE USER plain PASSWORD 'p'; CREATE VIEW session AS SELECT 1 AS id, session, "
                    + "'SRID=4326;POINT(0 0)'::geometry AS geom FROM (" + SESSION + ") s; "
                    + "GRANT SELECT ON session TO PUBLIC");
        }
        Files.writeString(folder.resolve("mapserver.conf"), "CONFIG ENV MS_MAP_NO_PATH \"1\" END END\n");
        Files.writeString(folder.resolve("session.html"), "<!-- MapServer Template -->\n[session]\n");
        Files.writeString(folder.resolve("session.map"), """
                MAP EXTENT -1 -1 1 1 SIZE 9 9 CONFIG "MS_ERRORFILE" "stderr"
                  LAYER NAME "session" TYPE POINT STATUS DEFAULT DEBUG 1 TEMPLATE "session.html"
                    CONNECTIONTYPE POSTGIS CONNECTION "fallback_application_name=yure"
                    DATA "geom FROM session USING UNIQUE id USING SRID=4326"
                  END
                END
                """);
    }

    @AfterAll
    static void stop() throws IOException {
        postgres.run("pg_ctl", "stop", "-m", "immediate", "-D", postgres.path("data"));
    }

    private static DatabaseAddress address(String login, String query) {
        return DatabaseAddress.parse(
                "postgresql://" + login + ":" + port + "/postgres?" + query.replace("~", folder.toString()), "");
    }

    private static Connection direct(DatabaseAddress address) throws SQLException {
        return Database.dataSource(address).getConnection();
    }

    /** By the URL that GeoTools 33 makes of a data store's parameters. */
    private static Connection asGeoServer(DatabaseAddress address) throws SQLException {
        Map<String, String> store = Drivers.geoTools(address);
        return DriverManager.getConnection(
                "jdbc:postgresql://%s:%s/%s?reWriteBatchedInserts=false%s"
                        .formatted(
                                store.get("host"),
                                store.get("port"),
                                store.get("database"),
                                store.containsKey("SSL mode") ? "&sslmode=" + store.get("SSL mode") : ""),
                store.get("user"),
                store.get("passwd"));
    }

    private static String session(Connection opened) throws SQLException {
        try (Connection connection = opened;
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(SESSION)) {
            rows.next();
            return rows.getString(1);
        }
    }

    /** What MapServer reads of its session, and its log, which alone has libpq's reasons. */
    private static String mapServer(DatabaseAddress address) throws IOException {
        ProcessBuilder builder = Project.program("/usr/bin/mapserv", "QUERY_STRING=mode=nquery&mapext=-1+-1+1+1");
        builder.environment().putAll(Drivers.libpq(address));
        builder.environment()
                .putAll(Map.of(
                        "MAPSERVER_CONFIG_FILE", folder + "/mapserver.conf",
                        "MS_MAPFILE", folder + "/session.map"));
        Project.Finished finished = Project.run(builder);
        return finished.out() + finished.err();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            me@server:p@localhost | sslmode=require&channel_binding=require&options=-c%20work_mem%3D7MB | true quake 7MB
            me@server:p@localhost | sslmode=verify-full&sslrootcert=~/localhost.crt&target_session_attrs=read-write | true quake 4MB
            certified@localhost   | sslcert=~/certified.crt&sslkey=~/certified.key&connect_timeout=60 | true quake 4MB
            trusted@localhost     | ssl=true                                                          | true quake 4MB
            plain:p@localhost     | sslmode=disable                                                   | false quake 4MB
            """)
    void eachClientConnectsAsTheUrlSays(String login, String query, String session) throws IOException, SQLException {
        DatabaseAddress address = address(login, query + "&application_name=quake");
        assertThat(session(direct(address))).isEqualTo(session);
        assertThat(session(asGeoServer(address))).isEqualTo(session);
        assertThat(mapServer(address)).contains(session);
    }

    /** The server would let each of these in, but for the setting. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trusted@localhost     | channel_binding=require                         | Channel binding is required | channel binding required
            plain:p@localhost     | channel_binding=require                         | SSL encryption              | SSL encryption
            me@server:p@localhost | sslmode=require&sslrootcert=~/certified.crt     | SSL error                   | certificate verify failed
            me@server:p@localhost | sslrootcert=system                              | SSL error                   | certificate verify failed
            me@server:p@127.0.0.1 | sslmode=verify-full&sslrootcert=~/localhost.crt | could not be verified       | does not match host name
            me@server:p@localhost | target_session_attrs=standby                    | targetServerType            | not in hot standby
            """)
    void eachClientRefusesWhatTheUrlForbids(String login, String query, String jdbc, String libpq) throws IOException {
        DatabaseAddress address = address(login, query);
        assertThatThrownBy(() -> direct(address)).hasMessageContaining(jdbc);
        assertThatThrownBy(() -> asGeoServer(address)).hasMessageContaining(jdbc);
        assertThat(mapServer(address)).contains(libpq);
    }
}
