package yure.store;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import yure.kernels.Internal;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Measure;
import yure.kernels.impact.Facility;
import yure.kernels.mesh.CellSet;

/** The user's own facilities. They may be confidential, so whoever shows them must first check the caller's role. */
@Internal
public final class Facilities {
    private static final List<Measure> THRESHOLDS = List.of(Measure.PGA, Measure.PGV, Measure.SI, Measure.INTENSITY);

    private final Database database;

    public Facilities(Database database) {
        this.database = database;
    }

    /** In place of all before, whose number it returns. */
    public int replace(List<Facility> facilities) {
        return database.transaction("import the facilities", sql -> {
            int before = sql.update("DELETE FROM yure.facility");
            sql.updateEach(
                    "INSERT INTO yure.facility VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    IntStream.range(0, facilities.size()).boxed().toList(),
                    i -> {
                        Facility one = facilities.get(i);
                        List<Object> values = new ArrayList<>(List.of(
                                i + 1,
                                one.id(),
                                one.name(),
                                one.category(),
                                one.position().lonDeg(),
                                one.position().latDeg(),
                                one.cells().runs(),
                                one.avs30Mps().orElse(Double.NaN),
                                one.station()));
                        THRESHOLDS.forEach(
                                measure -> values.add(one.thresholds().getOrDefault(measure, Double.NaN)));
                        return values;
                    });
            return before;
        });
    }

    /** In the order of their files. */
    public List<Facility> list() {
        return database.transaction(
                "read the facilities",
                sql -> sql.list("SELECT * FROM yure.facility ORDER BY number", row -> {
                    Map<Measure, Double> thresholds = new EnumMap<>(Measure.class);
                    for (int i = 0; i < THRESHOLDS.size(); i++) {
                        if (!Double.isNaN(row.getDouble(10 + i))) {
                            thresholds.put(THRESHOLDS.get(i), row.getDouble(10 + i));
                        }
                    }
                    double avs30Mps = row.getDouble(8);
                    return new Facility(
                            row.getString(2),
                            row.getString(3),
                            row.getString(4),
                            new Position(row.getDouble(5), row.getDouble(6)),
                            CellSet.ofRuns(Sql.integers(row, 7)),
                            Double.isNaN(avs30Mps) ? OptionalDouble.empty() : OptionalDouble.of(avs30Mps),
                            row.getString(9),
                            thresholds);
                }));
    }
}
