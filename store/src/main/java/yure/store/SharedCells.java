package yure.store;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import yure.kernels.Progress;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.mesh.MeshTile;

/** The table of cells that all runs share. It grows by squares of 10 km, the second meshes, and never shrinks. */
final class SharedCells {
    private static final int SIDE = 40;

    /** Few enough that a shake map which needs the lock waits under a second. */
    private static final int SQUARES_AT_ONCE = 256;

    private SharedCells() {}

    /** Adds whatever is missing under a raster's values. What it adds stays, even if the run is never stored. */
    static void cover(Database database, MeshRaster values, Progress progress) {
        Set<MeshCell> had = database.transaction("list the mesh", SharedCells::squares);
        List<MeshCell> missing = missing(values, had);
        for (int from = 0; from < missing.size(); from += SQUARES_AT_ONCE) {
            progress.report("Extending the mesh", (double) from / missing.size());
            List<MeshCell> some = missing.subList(from, Math.min(missing.size(), from + SQUARES_AT_ONCE));
            database.transaction("extend the mesh", sql -> add(sql, some));
        }
        // A few more squares change no plan.
        if (10L * missing.size() > had.size()) {
            database.transaction("extend the mesh", sql -> sql.update("ANALYZE yure.cell"));
        }
    }

    private static Set<MeshCell> squares(Sql sql) throws SQLException {
        return new HashSet<>(sql.list(
                "SELECT mesh_column, mesh_row FROM yure.square", row -> new MeshCell(row.getInt(1), row.getInt(2))));
    }

    /** Each by its first cell, in the order of their codes. */
    private static List<MeshCell> missing(MeshRaster values, Set<MeshCell> had) {
        Set<MeshCell> seen = new HashSet<>(had);
        List<MeshCell> missing = new ArrayList<>();
        for (MeshTile tile : values.tiles()) {
            MeshBox span = tile.box().coarsened(SIDE);
            for (int y = span.south(); y < span.north(); y++) {
                for (int x = span.west(); x < span.east(); x++) {
                    MeshCell first = new MeshCell(x * SIDE, y * SIDE);
                    if (seen.add(first) && hasValue(values.window(new MeshBox(x, y, x + 1, y + 1).refined(SIDE)))) {
                        missing.add(first);
                    }
                }
            }
        }
        missing.sort(Comparator.comparing(MeshCell::code));
        return missing;
    }

    private static boolean hasValue(float[] values) {
        for (float value : values) {
            if (!Float.isNaN(value)) {
                return true;
            }
        }
        return false;
    }

    private static int add(Sql sql, List<MeshCell> squares) throws SQLException {
        // One writer at a time: two would mix their squares on the same pages, and spoil the index.
        sql.lock("cell");
        sql.update(
                """
                WITH added AS (
                    INSERT INTO yure.square SELECT * FROM unnest(?::integer[], ?::integer[]) ON CONFLICT DO NOTHING RETURNING *)
                INSERT INTO yure.cell
                SELECT c, r, yure.block_of(c, r)
                FROM (SELECT mesh_column + i / 25 % 8 * 5 + i % 5 AS c, mesh_row + i / 200 * 5 + i / 5 % 5 AS r
                      FROM (SELECT *, generate_series(0, 1599) AS i FROM added) numbered) block_by_block
                """,
                squares.stream().mapToInt(MeshCell::column).toArray(),
                squares.stream().mapToInt(MeshCell::row).toArray());
        return sql.one("SELECT brin_summarize_new_values('yure.cell_place')", row -> row.getInt(1));
    }
}
