package yure.store;

import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yure.kernels.Names;
import yure.kernels.Progress;
import yure.kernels.geometry.FaultPlane;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Earthquake;
import yure.kernels.groundmotion.Measure;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.shakemap.ShakeMap;
import yure.kernels.shakemap.Station;

/** Stores a shake map in one transaction: it appears whole, or, if it fails or is cancelled, not at all. */
public final class ShakeMapWriter {
    private final Sql sql;
    private final ShakeMap map;
    private final int id;

    /**
     * What is stored beside the map.
     *
     * @param files makes the outputs other than rasters, by file name, once the run's name is known
     */
    public record Labels(
            String eventName,
            Instant originTime,
            List<String> warnings,
            String inputDigest,
            Function<String, Map<String, byte[]>> files) {}

    private ShakeMapWriter(Sql sql, ShakeMap map, int id) {
        this.sql = sql;
        this.map = map;
        this.id = id;
    }

    /** Returns the run's name. */
    public static String store(Database database, ShakeMap map, Labels labels, Progress progress) {
        return database.transaction("store the run", sql -> {
            int id = sql.one("SELECT nextval('yure.run_id')", row -> row.getInt(1));
            return new ShakeMapWriter(sql, map, id).write(labels, progress);
        });
    }

    private String write(Labels labels, Progress progress) throws SQLException {
        // The name is all that a raster layer's capabilities can say of a run, so it carries the label.
        String basis = map.isPredicted() ? "predicted" : "observed";
        String name = "r" + id + "-" + basis;
        MeshBox box = map.request().box();
        sql.update(
                "INSERT INTO yure.run (id, name, kind, input_digest, west, south, east, north) VALUES (?, ?, 'shakemap', ?, ?, ?, ?, ?)",
                id,
                name,
                labels.inputDigest(),
                box.west(),
                box.south(),
                box.east(),
                box.north());
        writeEvent(labels, basis);
        writeStations();
        sql.updateEach(
                "INSERT INTO yure.contour (run_id, intensity, geom) VALUES (?, ?, ST_SnapToGrid(ST_GeomFromText(?, 6668), 1e-6))",
                map.contours(),
                contour -> List.of(id, contour.level(), "LINESTRING" + Sql.wkt(contour.line())));
        sql.updateEach(
                "INSERT INTO yure.run_file VALUES (?, ?, ?)",
                List.copyOf(labels.files().apply(name).entrySet()),
                file -> List.of(id, file.getKey(), file.getValue()));

        Map<String, MeshRaster> rasters = new LinkedHashMap<>();
        map.fields().forEach((measure, field) -> {
            rasters.put(Run.layer(measure, false), field.median());
            rasters.put(Run.layer(measure, true), field.sigma());
        });
        writeRasters(rasters, progress.part(0.05, 0.3));
        rasters.put("avs30", map.avs30Mps());
        CellTable.load(sql, id, rasters, progress.part(0.3, 1));
        CellTable.attach(sql, id);
        progress.report("Committing", 1);
        return name;
    }

    private void writeRasters(Map<String, MeshRaster> rasters, Progress progress) throws SQLException {
        int done = 0;
        for (Map.Entry<String, MeshRaster> layer : rasters.entrySet()) {
            progress.report("Storing rasters", (double) done++ / rasters.size());
            for (int level : MeshRaster.LEVELS) {
                MeshRaster raster = layer.getValue().overview(level);
                sql.updateEach(
                        "INSERT INTO " + RasterTiles.table(level)
                                + " (run_id, layer, x, y, rast) VALUES (?, ?, ?, ?, ST_RastFromWKB(?))",
                        raster.tiles(),
                        tile -> List.of(
                                id, layer.getKey(), tile.x(), tile.y(), RasterTiles.encode(raster, tile, level)));
            }
        }
    }

    private void writeEvent(Labels labels, String basis) throws SQLException {
        Earthquake earthquake = map.request().earthquake();
        Position epicentre = earthquake.hypocentre().position();
        String converted = Stream.of(Measure.values())
                .filter(m -> map.field(m).basis() == ShakeMap.Basis.CONVERTED
                        || map.field(m).basis() == ShakeMap.Basis.PARTLY_CONVERTED)
                .map(Measure::key)
                .collect(Collectors.joining(" "));
        sql.update(
                """
                INSERT INTO yure.event (run_id, name, origin_time, mw, depth_km, tectonics, basis, converted, method,
                    trend, stations, max_intensity, warnings, fault, geom)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ST_GeomFromText(nullif(?, ''), 6668), ST_Point(?, ?, 6668))
                """,
                id,
                labels.eventName(),
                labels.originTime().atOffset(ZoneOffset.UTC),
                earthquake.mw(),
                earthquake.depthKm(),
                Names.of(earthquake.tectonics()),
                basis,
                converted,
                Names.of(map.request().method()),
                Names.of(map.request().trend()),
                map.stations().size(),
                map.field(Measure.INTENSITY).median().statistics().getMax(),
                String.join("\n", labels.warnings()),
                wkt(earthquake.planes()),
                epicentre.lonDeg(),
                epicentre.latDeg());
    }

    private static String wkt(List<FaultPlane> planes) {
        StringJoiner polygons = new StringJoiner(",", "MULTIPOLYGON Z(", ")").setEmptyValue("");
        for (FaultPlane plane : planes) {
            polygons.add(Stream.concat(plane.corners().stream(), Stream.of(plane.topStart()))
                    .map(c -> c.position().lonDeg() + " " + c.position().latDeg() + " " + c.depthKm())
                    .collect(Collectors.joining(",", "((", "))")));
        }
        return polygons.toString();
    }

    private void writeStations() throws SQLException {
        List<String> suffixes = List.of("", "_flag", "_used", "_residual", "_loo_error", "_loo_sigma");
        List<String> columns =
                new ArrayList<>(List.of("run_id", "station", "avs30", "avs30_source", "fault_distance_km"));
        for (Measure measure : Measure.values()) {
            suffixes.forEach(suffix -> columns.add(measure.key() + suffix));
        }
        sql.updateEach(
                "INSERT INTO yure.station (geom, " + String.join(", ", columns) + ") VALUES (ST_Point(?, ?, 6668)"
                        + ", ?".repeat(columns.size()) + ")",
                map.stations(),
                result -> {
                    Station station = result.station();
                    List<@Nullable Object> values = new ArrayList<>(List.of(
                            station.position().lonDeg(),
                            station.position().latDeg(),
                            id,
                            station.name(),
                            result.avs30Mps(),
                            Names.of(result.avs30Source()),
                            result.faultDistanceKm()));
                    for (Measure measure : Measure.values()) {
                        values.addAll(result.reading(measure)
                                .map(r -> List.<Object>of(
                                        r.value(),
                                        Names.of(r.flag()),
                                        r.used(),
                                        r.residual(),
                                        r.looError(),
                                        r.looSigma()))
                                .orElse(Collections.nCopies(suffixes.size(), null)));
                    }
                    return values;
                });
    }
}
