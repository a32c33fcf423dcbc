package yure.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yure.kernels.Internal;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Measure;
import yure.kernels.impact.Area;
import yure.kernels.impact.AreaImpact;
import yure.kernels.impact.Exposure;
import yure.kernels.impact.Shaking;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.shakemap.IntensityClass;

/** Each shake map's {@link Exposure}, which is kept for the layers and for quick answers. */
@Internal
public final class Impacts {
    private final Database database;

    public Impacts(Database database) {
        this.database = database;
    }

    /** Stands for the population and the boundaries that are imported now. */
    public String basis() {
        return database.transaction(
                "read the impact", sql -> sql.one("SELECT imports FROM yure.impact_basis", row -> row.getString(1)));
    }

    /** The ids of the shake maps that have none on that basis. */
    public Set<Integer> outdated() {
        return Set.copyOf(database.transaction(
                "read the impact",
                sql -> sql.list(
                        "SELECT run_id FROM yure.event EXCEPT SELECT run_id FROM yure.impact JOIN yure.impact_basis USING (imports)",
                        row -> row.getInt(1))));
    }

    /** In place of any before. The basis is that from before it was worked out. */
    public void put(int runId, String basis, Exposure exposure) {
        database.transaction("store the impact", sql -> {
            sql.lock("impact " + runId);
            sql.update("DELETE FROM yure.impact WHERE run_id = ?", runId);
            MeshBox focus = exposure.focus();
            sql.update(
                    "INSERT INTO yure.impact VALUES (?, ?, ?, ?, ?, ?)",
                    runId,
                    basis,
                    focus.west(),
                    focus.south(),
                    focus.east(),
                    focus.north());
            sql.updateEach(
                    "INSERT INTO yure.impact_area VALUES (?, ?, ?, ?, ?, ?, nullif(?, 0), ?, ?, nullif(?::real, 'NaN'), nullif(?::real, 'NaN'), ?, ?, ?, ?, ?, ?::integer[], ?::integer[])",
                    Stream.concat(exposure.municipalities().stream(), exposure.prefectures().stream())
                            .toList(),
                    one -> row(runId, one));
            return true;
        });
    }

    private static List<@Nullable Object> row(int runId, AreaImpact one) {
        Optional<AreaImpact.People> people = one.people();
        Function<List<Integer>, Object> array =
                counts -> counts.stream().mapToInt(Integer::intValue).toArray();
        return Arrays.<@Nullable Object>asList(
                runId,
                one.area().code(),
                one.area().name(),
                one.area().romanised(),
                one.area().centre().lonDeg(),
                one.area().centre().latDeg(),
                one.rank(),
                one.intensityClass().map(known -> known.label).orElse(null),
                one.observed().map(known -> known.intensityClass().label).orElse(null),
                one.observed().map(AreaImpact.Observed::intensity).orElse(Double.NaN),
                one.estimated(),
                one.stations(),
                one.silent(),
                people.map(AreaImpact.People::total).orElse(null),
                people.filter(AreaImpact.People::whole).isPresent(),
                people.map(AreaImpact.People::unmapped).orElse(null),
                people.map(AreaImpact.People::exposed).map(array).orElse(null),
                people.map(AreaImpact.People::expected).map(array).orElse(null));
    }

    /** Empty if there is none of the imports that there are now. */
    public Optional<Exposure> of(Run run) {
        return database.transaction("read the impact", sql -> {
            // One statement, so that it is not half of one impact and half of the next.
            List<Map.Entry<MeshBox, AreaImpact>> rows = sql.list(
                    """
                    SELECT code, name, name_en, lon, lat, coalesce(rank, 0), max_observed_class, coalesce(max_observed_intensity, 'NaN'),
                           coalesce(max_estimated_intensity, 'NaN'), stations, stations_silent, population, population_whole,
                           population_unmapped, exposed, expected, west, south, east, north
                    FROM yure.impact JOIN yure.impact_basis USING (imports) JOIN yure.impact_area USING (run_id)
                    WHERE run_id = ? ORDER BY rank, code = '00000', code
                    """,
                    row -> Map.entry(
                            new MeshBox(row.getInt(17), row.getInt(18), row.getInt(19), row.getInt(20)), area(row)),
                    run.id());
            Function<Boolean, List<AreaImpact>> areas = prefectures -> rows.stream()
                    .map(Map.Entry::getValue)
                    .filter(one -> one.area().isPrefecture() == prefectures)
                    .toList();
            return rows.stream()
                    .findFirst()
                    .map(first -> new Exposure(areas.apply(false), areas.apply(true), first.getKey()));
        });
    }

    private static AreaImpact area(ResultSet row) throws SQLException {
        double observed = row.getFloat(8);
        return new AreaImpact(
                new Area(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        new Position(row.getDouble(4), row.getDouble(5))),
                row.getInt(6),
                Optional.ofNullable(row.getString(7))
                        .flatMap(IntensityClass::parse)
                        .map(known -> new AreaImpact.Observed(known, observed)),
                row.getFloat(9),
                row.getInt(10),
                row.getInt(11),
                row.getObject(12) == null
                        ? Optional.empty()
                        : Optional.of(new AreaImpact.People(
                                row.getInt(12),
                                row.getBoolean(13),
                                row.getInt(14),
                                IntStream.of(Sql.integers(row, 15)).boxed().toList(),
                                IntStream.of(Sql.integers(row, 16)).boxed().toList())));
    }

    /** A run's stations, with the values that count as observed: the same as for the event's largest intensity. */
    public List<Shaking.Recorded> stations(int runId) {
        String values = Stream.of(Measure.values())
                .map(measure ->
                        ("CASE WHEN %1$s_flag IN ('ok', 'suspect', 'forced-in') OR (%1$s_flag = 'outlier' AND (%1$s_used OR reported_class IS NOT NULL))"
                                        + " THEN %1$s END")
                                .formatted(measure.key()))
                .collect(Collectors.joining(", "));
        return database.transaction(
                "read the stations",
                sql -> sql.list(
                        "SELECT station, geom, coalesce(reported_class, ''), " + values
                                + " FROM yure.station WHERE run_id = ? ORDER BY fid",
                        row -> {
                            Map<Measure, Double> own = new EnumMap<>(Measure.class);
                            int column = 4;
                            for (Measure measure : Measure.values()) {
                                if (row.getObject(column) != null) {
                                    own.put(measure, (double) row.getFloat(column));
                                }
                                column++;
                            }
                            return new Shaking.Recorded(
                                    row.getString(1),
                                    Geometries.position(row, 2),
                                    own,
                                    IntensityClass.parse(row.getString(3))
                                            .filter(any -> own.containsKey(Measure.INTENSITY)));
                        },
                        runId));
    }

    /** The AVS30 that a shake map took for these cells, in m/s. */
    public MeshRaster avs30(Run run, Collection<MeshCell> cells) {
        MeshRaster.Builder found = new MeshRaster.Builder();
        database.transaction(
                "read the ground",
                sql -> sql.list(
                        "SELECT c.mesh_column, c.mesh_row, c.avs30 FROM unnest(?::text[]) asked,"
                                + " LATERAL (SELECT * FROM yure.shakemap_at(" + run.id() + ", asked) LIMIT 1) c",
                        row -> found.put(row.getInt(1), row.getInt(2), row.getFloat(3)),
                        (Object) cells.stream().map(MeshCell::code).toArray(String[]::new)));
        return found.build();
    }
}
