package yure.store;

import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.postgresql.core.Oid;
import yure.kernels.Names;
import yure.kernels.Progress;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshRaster;

/**
 * A map's values, in a partition of its kind's table of blocks. A row has 5 by 5 cells of every raster, as one array. It serves
 * both the mesh layer and the rasters, and a 25th of the rows loads many times faster than a row for each cell.
 */
final class CellBlocks {
    static final int SIDE = 5;
    static final int CELLS = SIDE * SIDE;

    /** A block's number is its row times this, plus its column. */
    static final int BLOCKS_PER_ROW = 16_384;

    static final int NULL_FIELD = -1;
    private static final int FLUSH_BYTES = 1 << 18;
    private static final byte[] COPY_SIGNATURE = {'P', 'G', 'C', 'O', 'P', 'Y', '\n', -1, '\r', '\n', 0};

    private CellBlocks() {}

    static String parent(Run.Kind kind) {
        return "yure." + Names.of(kind) + "_block";
    }

    /** A run from before schema 13 has a table of the same name, with a row for each cell. */
    static String name(Run.Kind kind, int runId) {
        return "yure." + Names.of(kind) + "_cell_" + runId;
    }

    /** Returns the names of a block's parts, in the order in which the views unpack them. */
    static List<String> parts(Sql sql, Run.Kind kind) throws SQLException {
        return sql.list(
                "SELECT attname FROM pg_attribute WHERE attrelid = ?::regclass AND atttypid = 'real'::regtype ORDER BY attnum",
                row -> row.getString(1),
                "yure." + Names.of(kind) + "_row");
    }

    /** Loads a new table by binary COPY. */
    static void load(Sql sql, Run.Kind kind, int runId, List<MeshRaster> parts, Progress progress) throws SQLException {
        String table = name(kind, runId);
        // The check spares ATTACH a scan of the rows.
        sql.update("CREATE TABLE " + table + " (LIKE " + parent(kind) + ", CHECK (run_id = " + runId + "))");
        sql.update("ALTER TABLE " + table + " ALTER cell_values SET STATISTICS 0");
        CopyIn copy = sql.connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyIn("COPY " + table + " FROM STDIN (FORMAT binary, FREEZE)");
        try {
            send(copy, runId, parts, progress.part(0, 0.9));
            copy.endCopy();
        } finally {
            if (copy.isActive()) {
                copy.cancelCopy();
            }
        }
        progress.report("Indexing the mesh", 0.9);
        // A run never changes, so its index needs no room to grow.
        sql.update("CREATE UNIQUE INDEX ON " + table + " (block) WITH (fillfactor = 100)");
        sql.update("ANALYZE " + table);
    }

    /** Comes last in the transaction, because it makes other writers (but no reader) wait until the commit. */
    static void attach(Sql sql, Run.Kind kind, int runId) throws SQLException {
        sql.update("ALTER TABLE " + parent(kind) + " ATTACH PARTITION " + name(kind, runId) + " FOR VALUES IN (" + runId
                + ")");
    }

    /** Row by row of blocks from the south, so that a box is read as a few runs of pages. */
    private static void send(CopyIn copy, int runId, List<MeshRaster> parts, Progress progress) throws SQLException {
        ByteBuffer rows = ByteBuffer.allocate(2 * FLUSH_BYTES)
                .put(COPY_SIGNATURE)
                .putInt(0)
                .putInt(0);
        List<MeshBox> tiles = parts.stream()
                .flatMap(part -> part.tiles().stream())
                .distinct()
                .map(tile -> tile.box().coarsened(SIDE))
                .toList();
        int south = tiles.stream().mapToInt(MeshBox::south).min().orElse(0);
        int north = tiles.stream().mapToInt(MeshBox::north).max().orElse(0);
        for (int y = south; y < north; y++) {
            if ((y - south) % 32 == 0) {
                progress.report("Storing the mesh", (double) (y - south) / (north - south));
            }
            MeshBox line = new MeshBox(0, y, BLOCKS_PER_ROW, y + 1);
            Optional<MeshBox> used = tiles.stream()
                    .filter(tile -> tile.south() <= line.south() && line.south() < tile.north())
                    .reduce(MeshBox::union)
                    .flatMap(line::intersection);
            if (used.isPresent()) {
                MeshBox strip = used.get().refined(SIDE);
                float[][] values =
                        parts.stream().map(raster -> raster.window(strip)).toArray(float[][]::new);
                for (int x = used.get().west(); x < used.get().east(); x++) {
                    int from = x * SIDE - strip.west();
                    if (hasValue(values, from)) {
                        put(rows, runId, y * BLOCKS_PER_ROW + x, values, from);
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

    private static boolean hasValue(float[][] strips, int from) {
        for (float[] strip : strips) {
            for (int start = from; start < strip.length; start += strip.length / SIDE) {
                for (int i = start; i < start + SIDE; i++) {
                    if (!Float.isNaN(strip[i])) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Writes the block that begins so many cells into the strips. */
    private static void put(ByteBuffer rows, int runId, int block, float[][] strips, int from) {
        int width = strips[0].length / SIDE;
        // Each field is its length in bytes, then its value. So is each element of an array.
        rows.putShort((short) 3).putInt(4).putInt(runId).putInt(4).putInt(block);
        int lengthAt = rows.position();
        // Its dimensions, a flag that is not read, the type, the length and the first index.
        rows.putInt(0).putInt(1).putInt(1).putInt(Oid.FLOAT4);
        rows.putInt(CELLS * strips.length).putInt(1);
        for (float[] strip : strips) {
            // A strip begins with its north row.
            for (int start = (SIDE - 1) * width + from; start >= 0; start -= width) {
                for (int i = start; i < start + SIDE; i++) {
                    if (Float.isNaN(strip[i])) {
                        rows.putInt(NULL_FIELD);
                    } else {
                        rows.putLong(4L << 32 | Integer.toUnsignedLong(Float.floatToRawIntBits(strip[i])));
                    }
                }
            }
        }
        rows.putInt(lengthAt, rows.position() - lengthAt - 4);
    }
}
