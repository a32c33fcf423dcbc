package yure.store;

import java.time.LocalDateTime;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import yure.kernels.Internal;
import yure.kernels.geometry.Position;
import yure.kernels.source.Quake;

/** The imported earthquakes, and the years that they cover. */
@Internal
public final class ImportedCatalogue {
    private final Database database;

    public ImportedCatalogue(Database database) {
        this.database = database;
    }

    /** They replace all that these years had. */
    public void put(Set<Integer> years, List<Quake> quakes) {
        Object array = years.stream().mapToInt(Integer::intValue).toArray();
        database.transaction("import the catalogue", sql -> {
            sql.update("DELETE FROM yure.catalogue_quake WHERE extract(year FROM time_jst)::integer = ANY (?)", array);
            sql.updateEach(
                    "INSERT INTO yure.catalogue_quake VALUES (?, ?, ?, nullif(?::float8, 'NaN'), ?)",
                    quakes,
                    one -> List.of(
                            one.timeJst(),
                            one.epicentre().lonDeg(),
                            one.epicentre().latDeg(),
                            one.depthKm().orElse(Double.NaN),
                            one.mj()));
            return sql.update(
                    "INSERT INTO yure.catalogue_year SELECT unnest(?::integer[]) ON CONFLICT DO NOTHING", array);
        });
    }

    /** In order. */
    public List<Integer> years() {
        return database.transaction(
                "read the catalogue",
                sql -> sql.list("SELECT year FROM yure.catalogue_year ORDER BY year", row -> row.getInt(1)));
    }

    /** In the order of time. */
    public List<Quake> quakes() {
        return database.transaction(
                "read the catalogue",
                sql -> sql.list(
                        "SELECT time_jst, lon, lat, depth_km, mj FROM yure.catalogue_quake ORDER BY 1, 2, 3, 4, 5",
                        row -> new Quake(
                                row.getObject(1, LocalDateTime.class),
                                new Position(row.getDouble(2), row.getDouble(3)),
                                row.getObject(4) == null ? OptionalDouble.empty() : OptionalDouble.of(row.getDouble(4)),
                                row.getDouble(5))));
    }
}
