package yure.store;

import java.util.Set;
import yure.kernels.Internal;

/** The runs that the operator keeps from being pruned or deleted. */
@Internal
public final class Pins {
    /** Held while a run is pinned or pruned, so that a pin which is granted holds. */
    static final String LOCK = "pins";

    private final Database database;

    public Pins(Database database) {
        this.database = database;
    }

    public Set<Integer> runIds() {
        return Set.copyOf(database.transaction(
                "list the runs", sql -> sql.list("SELECT run_id FROM yure.pin", row -> row.getInt(1))));
    }

    public void set(Run run, boolean pinned) {
        database.transaction("pin or unpin the run", sql -> {
            sql.lock(LOCK);
            String change = pinned
                    ? "INSERT INTO yure.pin VALUES (?) ON CONFLICT DO NOTHING"
                    : "DELETE FROM yure.pin WHERE run_id = ?";
            return sql.update(change, run.id());
        });
    }
}
