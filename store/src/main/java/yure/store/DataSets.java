package yure.store;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import yure.kernels.Internal;
import yure.kernels.Names;

/** What has been imported, in which edition, and whether the ground may be passed on. */
@Internal
public final class DataSets {
    /** The rasters of a hazard map that are copies of J-SHIS's own columns. */
    public static final Set<String> RAW_GROUND = Set.of("avs30", "amplification");

    public static final String WITHHELD =
            "The operator withholds AVS30 and the amplification, since J-SHIS's terms forbid passing on copies. J-SHIS itself has them.";

    private final Database database;

    /**
     * One kind of data.
     *
     * @param amount of tiles, files, years, towns, people, ports or facilities; 0 if none is imported
     * @param edition "" if it is not on record
     */
    public record State(long amount, String edition, String inputDigest, Optional<Instant> changedAt) {
        public boolean isLoaded() {
            return amount > 0;
        }
    }

    public DataSets(Database database) {
        this.database = database;
    }

    public State of(DataSet set) {
        return database.transaction(
                "list the imported data",
                sql -> sql.one(
                        "SELECT (" + set.amount + "), coalesce(edition, ''), coalesce(input_digest, ''), changed_at"
                                + " FROM (SELECT) one LEFT JOIN yure.data_set ON name = ?",
                        row -> new State(
                                row.getLong(1),
                                row.getString(2),
                                row.getString(3),
                                Optional.ofNullable(row.getObject(4, OffsetDateTime.class))
                                        .map(OffsetDateTime::toInstant)),
                        Names.of(set)));
    }

    /** Runs an import, which returns whether it changed anything. It is stored whole together with this record of it, or not at all. */
    public boolean record(
            DataSet set, String inputDigest, Supplier<String> editionAfterwards, BooleanSupplier importing) {
        return database.transaction("import the " + Names.of(set), sql -> {
            // One at a time, since some are worked out from others.
            sql.lock("imports");
            boolean changed = importing.getAsBoolean();
            sql.update("""
                    INSERT INTO yure.data_set VALUES (?, ?, ?, CASE WHEN ? THEN clock_timestamp() END)
                    ON CONFLICT (name) DO UPDATE SET edition = excluded.edition, input_digest = excluded.input_digest,
                        changed_at = coalesce(excluded.changed_at, data_set.changed_at)
                    """, Names.of(set), editionAfterwards.get(), inputDigest, changed);
            return changed;
        });
    }

    public boolean withholdsAvs30() {
        return database.transaction(
                "read the settings",
                sql -> sql.one("SELECT withhold_avs30 FROM yure.setting", row -> row.getBoolean(1)));
    }

    public void withholdAvs30(boolean withhold) {
        database.transaction(
                "store the setting", sql -> sql.update("UPDATE yure.setting SET withhold_avs30 = ?", withhold));
    }
}
