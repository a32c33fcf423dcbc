package yure.geoserver.plugin;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import yure.store.Database;
import yure.store.DatabaseAddress;
import yure.store.Run;
import yure.store.RunChoice;
import yure.store.Runs;
import yure.store.StoreException;

/**
 * The runs of the database that GeoServer was started with. GeoServer's threads and capabilities are shared with other
 * workspaces, so once the database is found to be down, requests fail at once while one thread looks for its return.
 */
final class ServedRuns {
    private static final Logger LOG = Logger.getLogger(ServedRuns.class.getName());
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final AtomicBoolean PROBING = new AtomicBoolean();

    private static @Nullable Database database;
    private static volatile @Nullable String outage;
    private static volatile List<Run> lastListed = List.of();

    private ServedRuns() {}

    /** A pool apart from that of the processes, which wait longer and hold their connections for minutes. */
    private static synchronized Database database() {
        if (database == null) {
            database = new Database(
                    DatabaseAddress.fromEnvironment()
                            .orElseThrow(() -> new IllegalStateException("GeoServer was started without YURE_DB_URL")),
                    PATIENCE);
        }
        return database;
    }

    static synchronized void close() {
        if (database != null) {
            database.close();
        }
    }

    static <T> T ask(Function<Runs, T> question) {
        return on(open -> question.apply(new Runs(open)));
    }

    static Optional<Run> choose(RunChoice choice, Run.Kind kind) {
        return on(open -> choice.in(open, kind));
    }

    /** For capabilities, which must not fail for everybody. With the database down or not yet upgraded, these are the runs last seen. */
    static List<Run> advertised(Run.Kind kind) {
        try {
            lastListed = ask(Runs::list);
        } catch (IllegalStateException e) {
            LOG.log(Level.FINE, e.getMessage(), e);
        }
        return lastListed.stream().filter(run -> run.kind() == kind).toList();
    }

    /** GeoServer shows the client every cause of a failure, so the database's own words go to the log alone. */
    private static <T> T on(Function<Database, T> question) {
        Database open = database();
        String known = outage;
        if (known != null) {
            probe(open);
            throw new IllegalStateException(known);
        }
        try {
            return question.apply(open);
        } catch (StoreException e) {
            LOG.log(Level.WARNING, e.getMessage(), e);
            if (open.isCutOff()) {
                outage = e.getMessage();
                probe(open);
            }
            throw new IllegalStateException(e.getMessage());
        }
    }

    private static void probe(Database open) {
        if (PROBING.compareAndSet(false, true)) {
            Thread probe = new Thread(
                    () -> {
                        try {
                            open.awaitConnection();
                            outage = null;
                        } finally {
                            PROBING.set(false);
                        }
                    },
                    "yure-probe");
            probe.setDaemon(true);
            probe.start();
        }
    }
}
