package yure.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import yure.kernels.shakemap.IntensityClass;
import yure.processes.shakemap.PruneRunsProcess;
import yure.store.Database;
import yure.store.DatabaseAddress;
import yure.store.Pruning;
import yure.store.Run;
import yure.store.Runs;
import yure.testing.Project;

/** A sequence of earthquakes in a database of its own. Its runs have no maps, which pruning does not look at. */
class PruneIT {
    private static final Service SERVICE = Service.get();

    private final String url = SERVICE.databaseUrl().replaceFirst("[^/]+$", "pruned");
    private final DatabaseAddress address = DatabaseAddress.parse(url, "");
    private final DataSource source = Database.dataSource(address);
    private int lastId;

    private void sql(String statements) throws SQLException {
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(statements);
        }
    }

    private void store(String name, String event, int hour, String highest) throws SQLException {
        sql("""
                INSERT INTO yure.run VALUES (%1$d, '%2$s', 'shakemap', 'x', now() - interval '2 hours', 'x', 1, 1, 2, 2);
                INSERT INTO yure.event VALUES (%1$d, 'x', '2024-01-01Z'::timestamptz + %4$d * interval '1 hour', 6, 10, 'crustal',
                    '%6$s', '', 'fitted', 'nilim', 3, 3, '', NULL, ST_Point(137, 37, 6668), '%5$s');
                INSERT INTO yure.event_report VALUES (%1$d, '%3$s', now(), '%2$s')
                """.formatted(++lastId, name, event, hour, highest, name.equals("scenario") ? "predicted" : "observed"));
    }

    private void migrate(String version) {
        Flyway.configure()
                .dataSource(source)
                .schemas("yure")
                .table("schema_history")
                .locations("classpath:yure/migrations")
                .target(version)
                .load()
                .migrate();
    }

    private static List<String> prune(Database database, int hours, boolean dryRun) {
        List<String> lines = new ArrayList<>();
        PruneRunsProcess.prune(
                new Pruning(database, IntensityClass.FIVE_LOWER, Duration.ofHours(hours)), dryRun, lines::add);
        return lines;
    }

    @Test
    void onlyWhatNeverMatteredIsRemoved() throws SQLException, IOException {
        SERVICE.sql("CREATE DATABASE pruned");
        try (Database database = new Database(address)) {
            migrate("11");
            store("foreshock", "A", 0, "4");
            store("small", "B", 1, "3");
            store("great-1", "C", 2, "6+");
            store("great-2", "C", 2, "7");
            migrate("latest");
            store("strong-1", "D", 3, "5-");
            store("strong-2", "D", 3, "5-");
            store("pinned-1", "E", 4, "4");
            store("pinned-2", "E", 4, "4");
            store("scenario", "F", 5, "2");
            store("cancelled", "G", 6, "5+");
            sql("INSERT INTO yure.cancellation VALUES ('G', now())");
            // It is main only once the next, which is pruned, has moved the 72 hours past the stronger ones.
            store("quiet", "H", 70, "4");
            store("quieter", "I", 80, "3");
            store("newer", "M", 85, "5-");
            store("newest", "J", 90, "2");
            store("late", "K", 7, "3");
            Runs runs = new Runs(database);
            Project.run(Project.yure(Map.of("YURE_DB_URL", url), "runs", "pin", "pinned-1"))
                    .ok();
            store("default", "L", 8, "3");

            assertThat(prune(database, 3, false)).endsWith("Runs removed: 0");
            assertThat(prune(database, 0, true)).contains("Would remove small: it is minor");
            assertThat(runs.list()).hasSize(16);
            assertThat(Project.run(Project.yure(Map.of("YURE_DB_URL", url), "runs", "prune", "--older-than", 1))
                            .ok()
                            .lines())
                    .contains(
                            "Removed strong-1: it is superseded",
                            "Removed cancelled: it is withdrawn",
                            "Kept pinned-2: an earlier map of its earthquake would take its place");
            prune(database, 0, false);
            assertThat(runs.list())
                    .extracting(Run::name)
                    .containsExactlyInAnyOrder(
                            "foreshock",
                            "great-1",
                            "great-2",
                            "strong-2",
                            "pinned-1",
                            "pinned-2",
                            "scenario",
                            "quiet",
                            "newer",
                            "newest",
                            "default");
        } finally {
            SERVICE.sql("DROP DATABASE pruned WITH (FORCE)");
        }
    }
}
