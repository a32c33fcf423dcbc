package yure.app.database;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Logger;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;
import yure.formats.Coastline;
import yure.formats.Legend;
import yure.formats.PastEarthquakes;
import yure.formats.Ports;
import yure.formats.read.impact.Prefectures;
import yure.store.Database;
import yure.store.DatabaseAddress;
import yure.store.Districts;
import yure.store.Readiness;
import yure.store.ReferenceData;
import yure.store.Settlements;

/** The database of {@code YURE_DB_URL}, or else the private one, running and migrated for as long as this is open. */
public final class Workspace implements AutoCloseable {
    private final @Nullable PrivateCluster cluster;
    private final DatabaseAddress address;
    private final Database database;

    private Workspace(@Nullable PrivateCluster cluster, DatabaseAddress address) throws IOException {
        this.cluster = cluster;
        this.address = address;
        database = new Database(address);
        if (!Readiness.isSetUp(address)) {
            migrate(address);
            new ReferenceData(database).provideBaseLayers(Coastline.rings(), PastEarthquakes.all());
        }
        new Settlements(database).providePrefectures(Prefectures::outlines);
        new Districts(database)
                .provide(
                        Ports::districts,
                        Ports::coastalSites,
                        gal -> Legend.EXPECTED_ACCELERATION
                                .classOf(gal)
                                .english()
                                .substring(0, 1));
    }

    /** Whether there is a database to open without creating one. */
    public static boolean hasDatabase() {
        return DatabaseAddress.fromEnvironment().isPresent() || PrivateCluster.exists();
    }

    /** Without migrating it. The private one is started, and stops when the command ends. */
    public static DatabaseAddress addressAsItIs() throws IOException {
        Optional<DatabaseAddress> own = DatabaseAddress.fromEnvironment();
        return own.isPresent() ? own.get() : new PrivateCluster().join();
    }

    public static Workspace open() throws IOException {
        Optional<DatabaseAddress> own = DatabaseAddress.fromEnvironment();
        if (own.isPresent()) {
            return new Workspace(null, own.get());
        }
        PrivateCluster cluster = new PrivateCluster();
        return new Workspace(cluster, cluster.join());
    }

    private static void migrate(DatabaseAddress address) throws IOException {
        try {
            Flyway.configure()
                    .dataSource(Database.dataSource(address))
                    .schemas("yure")
                    .table("schema_history")
                    .locations("classpath:yure/migrations")
                    .failOnMissingLocations(true)
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            throw new IOException(address + " cannot be used. " + e.getMessage(), e);
        }
    }

    /** From now on the private database, if that is the one in use, is started again whenever it has died. */
    public void keepAlive() {
        PrivateCluster own = cluster;
        if (own == null) {
            return;
        }
        Thread keeper = new Thread(
                () -> {
                    while (true) {
                        LockSupport.parkNanos(Duration.ofSeconds(3).toNanos());
                        try {
                            own.revive(address.port());
                        } catch (IOException e) {
                            Logger.getLogger(Workspace.class.getName()).warning(e.getMessage());
                        }
                    }
                },
                "database keeper");
        keeper.setDaemon(true);
        keeper.start();
    }

    public DatabaseAddress address() {
        return address;
    }

    public Database database() {
        return database;
    }

    @Override
    public void close() {
        database.close();
        if (cluster != null) {
            cluster.leave();
        }
    }
}
