package yure.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import yure.kernels.Names;
import yure.kernels.Progress;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.mesh.MeshTile;

/**
 * Loads a run's partition of its kind's table of cells: millions of rows, by binary COPY into a new table that is indexed
 * afterwards.
 *
 * <p>Rows go in mesh-code order. Neighbours on the ground are then neighbours on disk, so a block-range index of a few
 * kB serves box queries, where a GiST index would take longer to build than the whole shake map.
 */
final class CellTable {
    private static final int FIRST_MESH = 320;
    private static final int NULL_FIELD = -1;
    private static final int FLUSH_BYTES = 1 << 18;
    private static final byte[] COPY_SIGNATURE = {'P', 'G', 'C', 'O', 'P', 'Y', '\n', -1, '\r', '\n', 0};

    /** The cells of a first mesh, as offsets into its window, in the order of their codes. */
    private static final int[] IN_CODE_ORDER = IntStream.range(0, FIRST_MESH * FIRST_MESH)
            .mapToObj(i -> Map.entry(
                    cell(MeshBox.JAPAN.west(), MeshBox.JAPAN.south() + FIRST_MESH, i)
                            .code(),
                    i))
            .sorted(Map.Entry.comparingByKey())
            .mapToInt(Map.Entry::getValue)
            .toArray();

    private CellTable() {}

    private static String parent(Run.Kind kind) {
        return "yure." + Names.of(kind) + "_cell";
    }

    static String name(Run.Kind kind, int runId) {
        return parent(kind) + "_" + runId;
    }

    /** The rasters are named after their columns. Each cell of the first gets a row. */
    static void load(Sql sql, Run.Kind kind, int runId, Map<String, MeshRaster> columns, Progress progress)
            throws SQLException {
        String table = name(kind, runId);
        // The check spares ATTACH a scan of the rows.
        sql.update("CREATE TABLE " + table + " (LIKE " + parent(kind) + ", CHECK (run_id = " + runId + "))");
        CopyIn copy = sql.connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyIn("COPY " + table + " (run_id, mesh_column, mesh_row, code, "
                        + String.join(", ", columns.keySet()) + ") FROM STDIN (FORMAT binary, FREEZE)");
        try {
            send(copy, runId, List.copyOf(columns.values()), progress.part(0, 0.5));
            copy.endCopy();
        } finally {
            if (copy.isActive()) {
                copy.cancelCopy();
            }
        }
        progress.report("Indexing the mesh", 0.5);
        // A run never changes, so its index needs no room to grow.
        sql.update("CREATE UNIQUE INDEX ON " + table + " (code) WITH (fillfactor = 100)");
        progress.report("Indexing the mesh", 0.7);
        sql.update("CREATE INDEX ON " + table
                + " USING brin (yure.cell_polygon(mesh_column, mesh_row)) WITH (pages_per_range = 4)");
        sql.update("ANALYZE " + table);
    }

    /** Comes last in the transaction, because it makes other writers (but no reader) wait until the commit. */
    static void attach(Sql sql, Run.Kind kind, int runId) throws SQLException {
        sql.update("ALTER TABLE " + parent(kind) + " ATTACH PARTITION " + name(kind, runId) + " FOR VALUES IN (" + runId
                + ")");
    }

    private static void send(CopyIn copy, int runId, List<MeshRaster> rasters, Progress progress) throws SQLException {
        ByteBuffer rows = ByteBuffer.allocate(2 * FLUSH_BYTES)
                .put(COPY_SIGNATURE)
                .putInt(0)
                .putInt(0);
        List<MeshBox> meshes = firstMeshes(rasters.get(0));
        for (int m = 0; m < meshes.size(); m++) {
            progress.report("Storing the mesh", (double) m / meshes.size());
            MeshBox mesh = meshes.get(m);
            float[][] values =
                    rasters.stream().map(raster -> raster.window(mesh)).toArray(float[][]::new);
            for (int i : IN_CODE_ORDER) {
                if (!Float.isNaN(values[0][i])) {
                    MeshCell cell = cell(mesh.west(), mesh.north(), i);
                    // Each field is its length in bytes, then its value.
                    rows.putShort((short) (4 + values.length)).putInt(4).putInt(runId);
                    rows.putInt(4).putInt(cell.column()).putInt(4).putInt(cell.row());
                    rows.putInt(10).put(cell.code().getBytes(StandardCharsets.US_ASCII));
                    for (float[] column : values) {
                        if (Float.isNaN(column[i])) {
                            rows.putInt(NULL_FIELD);
                        } else {
                            rows.putInt(4).putFloat(column[i]);
                        }
                    }
                    if (rows.position() > FLUSH_BYTES) {
                        copy.writeToCopy(rows.array(), 0, rows.position());
                        rows.clear();
                    }
                }
            }
        }
        rows.putShort((short) -1);
        copy.writeToCopy(rows.array(), 0, rows.position());
    }

    private static List<MeshBox> firstMeshes(MeshRaster raster) {
        Set<MeshBox> meshes =
                new TreeSet<>(Comparator.comparingInt(MeshBox::south).thenComparingInt(MeshBox::west));
        for (MeshTile tile : raster.tiles()) {
            MeshBox span = tile.box().coarsened(FIRST_MESH);
            for (int y = span.south(); y < span.north(); y++) {
                for (int x = span.west(); x < span.east(); x++) {
                    meshes.add(new MeshBox(x, y, x + 1, y + 1).refined(FIRST_MESH));
                }
            }
        }
        return List.copyOf(meshes);
    }

    private static MeshCell cell(int west, int north, int offset) {
        return new MeshCell(west + offset % FIRST_MESH, north - 1 - offset / FIRST_MESH);
    }
}
