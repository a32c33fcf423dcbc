package yure.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.zip.CRC32;
import yure.kernels.Internal;

/** Tells quickly whether a database still has to be set up. Starting Flyway to be told so would double a short command's time. */
@Internal
public final class Readiness {
    private record Applied(String script, int checksum, boolean success) {}

    private Readiness() {}

    /** Whether it has just this release's migrations, unchanged, and the base layers. In any doubt it has not. */
    public static boolean isSetUp(DatabaseAddress address) {
        try (Connection connection = Database.dataSource(address).getConnection()) {
            Sql sql = new Sql(connection);
            if (Database.schemaVersion(sql) != Database.SCHEMA_VERSION) {
                return false;
            }
            List<Applied> history = sql.list(
                    "SELECT script, checksum, success FROM yure.schema_history WHERE type <> 'SCHEMA'",
                    row -> new Applied(row.getString(1), row.getInt(2), row.getBoolean(3)));
            for (Applied migration : history) {
                if (!migration.success || !isBundled(migration)) {
                    return false;
                }
            }
            return history.size() == Database.SCHEMA_VERSION
                    && sql.one(
                            "SELECT EXISTS (SELECT FROM yure.coastline) AND EXISTS (SELECT FROM yure.epicentres)",
                            row -> row.getBoolean(1));
        } catch (SQLException | IOException e) {
            // Setting it up meets the same fault, and reports it.
            return false;
        }
    }

    /** Flyway's checksum is that of the lines without their ends. */
    private static boolean isBundled(Applied migration) throws IOException {
        try (InputStream script = Readiness.class.getResourceAsStream("/yure/migrations/" + migration.script)) {
            if (script == null) {
                return false;
            }
            CRC32 sum = new CRC32();
            new String(script.readAllBytes(), UTF_8).lines().forEach(line -> sum.update(line.getBytes(UTF_8)));
            return (int) sum.getValue() == migration.checksum;
        }
    }
}
