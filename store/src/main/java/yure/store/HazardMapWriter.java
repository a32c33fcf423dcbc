package yure.store;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import yure.kernels.Names;
import yure.kernels.Progress;
import yure.kernels.geometry.Position;
import yure.kernels.hazard.HazardMap;
import yure.kernels.hazard.MapQuantity;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.source.Period;
import yure.kernels.source.Source;
import yure.kernels.source.SourceModel;

/** Stores a hazard map, with the identified sources of its model. */
public final class HazardMapWriter {
    /** A plate's surface is dozens of panels, in patterns that overlap. Only the edge of them all is kept, with narrow gaps closed. */
    private static final String JOIN_PANELS = """
UPDATE yure.fault f SET geom = joined.edge
FROM (SELECT fid, ST_Multi(ST_Boundary(ST_Buffer(ST_Union(ST_Buffer(coalesce(ST_BuildArea(panel.geom), panel.geom), 0.04, 'join=mitre')), -0.04, 'join=mitre'))) AS edge
      FROM yure.fault, ST_Dump(geom) panel
      WHERE run_id = ? AND source_group IN ('nankai', 'offshore') AND ST_NumGeometries(fault.geom) > 1
      GROUP BY fid HAVING min(ST_Area(ST_ConvexHull(panel.geom))) > 0.001) joined
WHERE f.fid = joined.fid AND NOT ST_IsEmpty(joined.edge)
""";

    private HazardMapWriter() {}

    /** The map must have all the standard quantities. Returns the run's name. */
    public static String store(Database database, HazardMap map, RunContent content, Progress progress) {
        SharedCells.cover(database, map.avs30Mps(), progress.part(0, 0.05));
        SourceModel model = map.sources();
        Map<String, MeshRaster> columns = new LinkedHashMap<>(Map.of("avs30", map.avs30Mps()));
        columns.put("amplification", map.amplification());
        MapQuantity.standard()
                .forEach(quantity ->
                        columns.put(quantity.key(), requireNonNull(map.maps().get(quantity))));
        String title = model.name() + ", from "
                + BigDecimal.valueOf(map.fromYear()).stripTrailingZeros().toPlainString();
        return new RunWriter(
                        Run.Kind.HAZARD, model.starter() ? "starter" : "hazard", title, map.box(), content, columns)
                .store(database, progress, (sql, id) -> {
                    sql.update(
                            "INSERT INTO yure.hazard_run VALUES (?, ?, ?, ?, ?)",
                            id,
                            Sql.inert(model.name()),
                            model.starter(),
                            map.fromYear(),
                            Names.of(map.intensityRule()));
                    sql.updateEach(
                            "INSERT INTO yure.fault (run_id, source, source_name, source_group, mw, probability_30, geom)"
                                    + " VALUES (?, ?, ?, ?, ?, ?, ST_SnapToGrid(?, 1e-5))",
                            model.sources().stream().filter(Source::identified).toList(),
                            source -> List.of(
                                    id,
                                    Sql.inert(source.id()),
                                    Sql.inert(source.name()),
                                    Names.of(source.group()),
                                    source.ruptures().stream()
                                            .mapToDouble(rupture ->
                                                    rupture.magnitudes().largestMw())
                                            .max()
                                            .orElseThrow(),
                                    // A real holds nothing much smaller.
                                    Math.rint(1e12 * source.probability(new Period(map.fromYear(), 30))) / 1e12,
                                    Geometries.lines(outlines(source))));
                    sql.update(JOIN_PANELS, id);
                });
    }

    private static List<List<Position>> outlines(Source source) {
        return source.ruptures().stream()
                .flatMap(rupture -> rupture.surface().outlines().stream())
                .distinct()
                .toList();
    }
}
