package yure.geoserver.plugin;

import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import yure.store.Database;
import yure.store.Runs;
import yure.store.StoreException;

/** The runs of the database that GeoServer was started with. */
final class ServedRuns {
    private static final Logger LOG = Logger.getLogger(ServedRuns.class.getName());

    private ServedRuns() {}

    /** GeoServer shows the client every cause of a failure, so the database's own words go to the log alone. */
    static <T> T ask(Function<Runs, T> question) {
        Database database = Database.configured()
                .orElseThrow(() -> new IllegalStateException("GeoServer was started without YURE_DB_URL"));
        try {
            return question.apply(new Runs(database));
        } catch (StoreException e) {
            LOG.log(Level.WARNING, e.getMessage(), e);
            throw new IllegalStateException(e.getMessage());
        }
    }
}
