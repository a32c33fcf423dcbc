package yure.processes;

import java.util.Optional;
import yure.store.Database;

/** What a process needs from whoever runs it. */
public interface Host {
    /** The role that storing needs over WPS. */
    String WRITER_ROLE = "HAZARD_WRITER";

    /** The role that seeing the imported facilities needs, unless the caller may store. */
    String FACILITIES_ROLE = "HAZARD_FACILITIES";

    Optional<Database> database();

    /** Whether the caller of the process now running on this thread may store. */
    boolean mayStore();

    /** Whether that caller may see the imported facilities. */
    default boolean maySeeFacilities() {
        return mayStore();
    }

    static Host of(Optional<Database> database, boolean mayStore) {
        return new Host() {
            @Override
            public Optional<Database> database() {
                return database;
            }

            @Override
            public boolean mayStore() {
                return mayStore;
            }
        };
    }
}
