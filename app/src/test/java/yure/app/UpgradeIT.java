package yure.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import yure.formats.Document;
import yure.kernels.geometry.Position;
import yure.kernels.mesh.MeshCell;
import yure.store.Database;
import yure.store.DatabaseAddress;
import yure.testing.Project;

/** A database of an earlier schema, with a run in it, is opened by today's command. */
class UpgradeIT {
    private static final Service SERVICE = Service.get();

    /** One cell, at the port of Kochi. */
    private static final String A_RUN = """
            INSERT INTO yure.run (id, name, kind, title, input_digest, west, south, east, north)
            VALUES (nextval('yure.run_id'), 'r1-observed', 'shakemap', 'Mw 7.0 Old', 'x', 42741, 16095, 42742, 16096);
            INSERT INTO yure.run_file VALUES (1, 'summary.json', '{"kept": true}');
            INSERT INTO yure.event VALUES (1, 'Old', '2001-01-01Z', 7, 10, 'crustal', 'observed', '', 'fitted', 'nilim', 3, 5.5, '', NULL, ST_Point(133, 33, 6668));
            CREATE TABLE yure.shakemap_cell_1 PARTITION OF yure.shakemap_cell FOR VALUES IN (1);
            INSERT INTO yure.shakemap_cell VALUES (1, 42741, 16095, 300, 384.2, 0.2, 30, 0.2, 33, 0.2, 5.5, 0.4, '%s');
            """.formatted(new MeshCell(42741, 16095).code());

    /** The dump has a run of each kind, made from the examples. The figures are those that its own release gave. */
    @Test
    void aBackupOfSchemaFiveOpensWhole(@TempDir Path folder) throws SQLException, IOException {
        SERVICE.sql("CREATE DATABASE restored");
        try {
            String url = SERVICE.databaseUrl().replaceFirst("[^/]+$", "restored");
            ProcessBuilder restore = Project.program(
                    "pg_restore",
                    "--no-owner",
                    "--exit-on-error",
                    "-d",
                    url.replaceFirst(":[^:@/]*@", "@"),
                    Project.ROOT.resolve("app/src/test/resources/schema-5.dump"));
            restore.environment().put("PGPASSWORD", SERVICE.address.password());
            Project.run(restore).ok();
            Map<String, String> environment = Map.of("YURE_DB_URL", url);
            assertThat(Project.run(Project.yure(environment, "doctor")).out())
                    .as("before the upgrade")
                    .contains("FAIL  Schema version 5", "WARN  The hazard map r2-starter: its intensities");
            assertThat(Project.run(Project.yure(environment, "runs")).ok())
                    .contains("[superseded]", "[withdrawn]")
                    .containsOnlyOnce("[intensities too high]");
            for (String line : Files.readAllLines(Project.ROOT.resolve("app/src/test/resources/schema-5.txt"))) {
                String[] runFileAndContent = line.split(" ", -1);
                Path out = folder.resolve(runFileAndContent[0]);
                if (!Files.exists(out)) {
                    Project.run(Project.yure(environment, "runs", "export", runFileAndContent[0], "--out", out))
                            .ok();
                }
                Path file = out.resolve(runFileAndContent[1]);
                // A GeoTIFF is written anew, so only its values must stay the same.
                assertThat(
                                file.toString().endsWith(".tif")
                                        ? Float.toString(Project.pixel(file, new Position(139.501, 35.701)))
                                        : Document.of(file).sha256())
                        .as(line)
                        .isEqualTo(
                                file.toString().endsWith(".tif")
                                        ? Float.toString(Float.parseFloat(runFileAndContent[2]))
                                        : runFileAndContent[2]);
            }
            try (Connection connection =
                            Database.dataSource(DatabaseAddress.parse(url, "")).getConnection();
                    ResultSet rows = connection.createStatement().executeQuery("""
      SELECT concat_ws(' ', (SELECT count(*) FROM yure.shakemap_mesh WHERE run = 'r1-observed'), (SELECT count(*) FROM yure.hazard_mesh),
          (SELECT count(*) FROM yure.shakemap_stations WHERE run = 'r1-observed'), (SELECT count(*) FROM yure.port_areas WHERE run_id = 0),
          (SELECT max(yure_run) FROM yure.port_districts))""")) {
                assertThat(rows.next()).isTrue();
                assertThat(rows.getString(1)).isEqualTo("384 384 10 2 r4-port-screening");
            }
            assertThat(Project.run(Project.yure(
                                    environment,
                                    "shakemap",
                                    "--event",
                                    Project.RUPTURE,
                                    "--bbox",
                                    "139.475,35.675,139.525,35.725",
                                    "--store"))
                            .ok())
                    .contains("Stored as r8-");
        } finally {
            SERVICE.sql("DROP DATABASE restored WITH (FORCE)");
        }
    }

    /** Each run's stations are intensity, flag, whether it was used, and reported class. */
    @Test
    void theLargestObservedIntensityIsFoundForEarlierRuns() throws SQLException {
        Map<String, String> expected = Map.of(
                "(5.2, 'ok', true, NULL), (6.4, 'suspect', true, NULL), (7.9, 'outlier', false, NULL)", "6+ 6.4",
                "(5.2, 'ok', true, NULL), (7.9, 'outlier', true, NULL)", "7 7.9",
                "(6.4, 'ok', true, NULL), (6.65, 'ok', true, '7')", "7",
                "(4.49, 'forced-in', true, NULL), (6, 'forced-out', false, NULL), (6, 'converted', true, NULL)",
                        "4 4.49",
                "(5, 'outlier', false, '5')", "5",
                "(6, 'converted', true, NULL)", "",
                "(3, 'ok', true, '3') /* unplaced */", "6-");
        SERVICE.sql("CREATE DATABASE observed");
        DataSource old = Database.dataSource(
                DatabaseAddress.parse(SERVICE.databaseUrl().replaceFirst("[^/]+$", "observed"), ""));
        try (Connection connection = old.getConnection();
                Statement statement = connection.createStatement()) {
            migrate(old, "6");
            List<String> runs = List.copyOf(expected.keySet());
            for (int id = 0; id < runs.size(); id++) {
                statement.execute("""
                        INSERT INTO yure.run VALUES (%1$d, 'r%1$d', 'shakemap', 'Old', now(), 'x', 1, 1, 2, 2);
                        INSERT INTO yure.event VALUES (%1$d, 'Old', now(), 7, 10, 'crustal', 'observed', '', 'fitted', 'nilim', 3, 5.1, '%3$s', NULL, ST_Point(133, 33, 6668));
                        INSERT INTO yure.station (run_id, station, avs30, avs30_source, fault_distance_km, geom, intensity, intensity_flag, intensity_used, reported_class)
                        SELECT %1$d, 's', 400, 'cell', 1, ST_Point(133, 33, 6668), * FROM (VALUES %2$s) s
                        """.formatted(
                                id,
                                runs.get(id),
                                runs.get(id).contains("unplaced")
                                        ? "Other (7).\nNOT PLACED: 2 of the report''s 3 stations are not in the station lists, or are there at two places. They are left out: 甲 (6-), 乙 (2).\nMore (7)."
                                        : "Other (7)."));
            }
            migrate(old, "7");
            ResultSet rows = statement.executeQuery(
                    "SELECT run_id, concat_ws(' ', max_observed_class, max_observed_intensity), max_mapped_class FROM yure.events");
            Map<String, String> found = new HashMap<>();
            while (rows.next()) {
                found.put(runs.get(rows.getInt(1)), rows.getString(2));
                assertThat(rows.getString(3)).isEqualTo("5+");
            }
            assertThat(found).isEqualTo(expected);
        } finally {
            SERVICE.sql("DROP DATABASE observed WITH (FORCE)");
        }
    }

    private static void migrate(DataSource database, String version) {
        Flyway.configure()
                .dataSource(database)
                .schemas("yure")
                .table("schema_history")
                .locations("classpath:yure/migrations")
                .target(version)
                .load()
                .migrate();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2", "3", "4", "5", "6"})
    void itsRunOpensWholeAndReachesTheNewLayers(String version, @TempDir Path folder) throws SQLException, IOException {
        String name = "upgrade_from_" + version;
        SERVICE.sql("CREATE DATABASE " + name);
        String url = SERVICE.databaseUrl().replaceFirst("[^/]+$", name);
        DataSource old = Database.dataSource(DatabaseAddress.parse(url, ""));
        try (Connection connection = old.getConnection();
                Statement statement = connection.createStatement()) {
            migrate(old, version);
            statement.execute(A_RUN);
            Project.run(Project.yure(Map.of("YURE_DB_URL", url), "runs", "export", "r1-observed", "--out", folder))
                    .ok();
            assertThat(folder.resolve("summary.json")).hasContent("{\"kept\": true}");
            ResultSet rows = statement.executeQuery(
                    "SELECT concat_ws(' ', p.name_en, p.pga, round(pga_ratio::numeric, 3), m.pgv) FROM yure.port_shaking p JOIN yure.shakemap_mesh m USING (run_id)");
            assertThat(rows.next()).isTrue();
            // Twice level 1 at the surface. On bedrock it is 10^(0.773 log(700/400) - 0.673 log(700/300)) = 0.8714 of
            // that.
            assertThat(rows.getString(1)).isEqualTo("Kochi 384.2 1.743 30");
        } finally {
            SERVICE.sql("DROP DATABASE " + name + " WITH (FORCE)");
        }
    }
}
