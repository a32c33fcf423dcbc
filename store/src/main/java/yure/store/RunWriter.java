package yure.store;

import static java.util.Objects.requireNonNull;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import yure.kernels.Names;
import yure.kernels.Parallel;
import yure.kernels.Progress;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshRaster;

/**
 * Stores a run of any kind in one transaction: it appears whole, or, if it fails or is cancelled, not at all.
 *
 * @param label ends the run's name. The name is all that a raster layer's capabilities can say of a run.
 * @param cellColumns of the kind's view of cells, whose {@link SharedCells} must be there; none if the kind has no such view
 */
record RunWriter(
        Run.Kind kind,
        String label,
        String title,
        MeshBox box,
        RunContent content,
        Map<String, MeshRaster> cellColumns) {

    /** Writes the rows that only one kind of run has. */
    @FunctionalInterface
    interface Particulars {
        void write(Sql sql, int runId) throws SQLException;
    }

    /** Returns the run's name. */
    String store(Database database, Progress progress, Particulars particulars) {
        return database.transaction("store the run", sql -> {
            int id = sql.one("SELECT nextval('yure.run_id')", row -> row.getInt(1));
            String name = "r" + id + "-" + label;
            sql.update(
                    "INSERT INTO yure.run (id, name, kind, title, input_digest, west, south, east, north) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    id,
                    name,
                    Names.of(kind),
                    Sql.inert(title),
                    content.inputDigest(),
                    box.west(),
                    box.south(),
                    box.east(),
                    box.north());
            particulars.write(sql, id);
            // The cells keep one database process busy, and the other cores idle.
            Supplier<List<List<MeshRaster>>> pyramids = Parallel.meanwhile(this::pyramids, "making overviews");
            // One after the other: on two cores, a second thread would take the database's.
            Supplier<Map<String, byte[]>> files = Parallel.meanwhile(
                    () -> {
                        var unused = pyramids.get();
                        return content.files().apply(name);
                    },
                    "writing files");
            List<String> parts = cellColumns.isEmpty() ? List.of() : CellBlocks.parts(sql, kind);
            if (!parts.isEmpty()) {
                List<MeshRaster> values = parts.stream()
                        .map(part -> requireNonNull(cellColumns.get(part), part))
                        .toList();
                CellBlocks.load(sql, kind, id, values, progress.part(0.05, 0.75));
            }
            writeRasters(sql, id, parts, pyramids.get(), progress.part(0.75, 1));
            sql.updateEach(
                    "INSERT INTO yure.run_file VALUES (?, ?, ?)",
                    List.copyOf(files.get().entrySet()),
                    file -> List.of(id, file.getKey(), file.getValue()));
            if (!cellColumns.isEmpty()) {
                CellBlocks.attach(sql, kind, id);
            }
            progress.report("Committing", 1);
            return name;
        });
    }

    private List<List<MeshRaster>> pyramids() {
        return content.rasters().stream()
                .map(raster -> MeshRaster.LEVELS.stream()
                        .map(raster.values()::overview)
                        .toList())
                .toList();
    }

    private void writeRasters(Sql sql, int id, List<String> parts, List<List<MeshRaster>> pyramids, Progress progress)
            throws SQLException {
        for (int r = 0; r < pyramids.size(); r++) {
            RunContent.Raster raster = content.rasters().get(r);
            progress.report("Storing rasters", (double) r / content.rasters().size());
            int part = raster.values().equals(cellColumns.get(raster.layer())) ? parts.indexOf(raster.layer()) : -1;
            sql.update(
                    "INSERT INTO yure.run_raster VALUES (?, ?, ?, nullif(?, -1))",
                    id,
                    raster.layer(),
                    raster.description(),
                    part);
            for (int level : MeshRaster.LEVELS) {
                MeshRaster values = pyramids.get(r).get(MeshRaster.LEVELS.indexOf(level));
                boolean inBlocks = level == 1 && part >= 0;
                sql.updateEach(
                        "INSERT INTO " + RasterTiles.table(level)
                                + " (run_id, layer, x, y, rast) VALUES (?, ?, ?, ?, ST_RastFromWKB(?::bytea))",
                        values.tiles(),
                        tile -> Arrays.<@Nullable Object>asList(
                                id,
                                raster.layer(),
                                tile.x(),
                                tile.y(),
                                inBlocks ? null : RasterTiles.encode(values, tile, level)));
            }
        }
    }
}
