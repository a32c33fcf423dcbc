package yure.store;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.mesh.MeshTile;

/** Lists, reads and deletes stored runs. */
public final class Runs {
    private final Database database;

    public Runs(Database database) {
        this.database = database;
    }

    /** Most recently stored first. */
    public List<Run> list() {
        return database.transaction(
                "list the runs",
                sql -> sql.list(
                        """
                SELECT r.id, r.name, e.origin_time, r.stored_at, e.name, e.mw, west, south, east, north, input_digest
                FROM yure.run r JOIN yure.event e ON e.run_id = r.id ORDER BY r.id DESC
                """,
                        row -> new Run(
                                row.getInt(1),
                                row.getString(2),
                                row.getObject(3, OffsetDateTime.class).toInstant(),
                                row.getObject(4, OffsetDateTime.class).toInstant(),
                                row.getString(5),
                                row.getDouble(6),
                                new MeshBox(row.getInt(7), row.getInt(8), row.getInt(9), row.getInt(10)),
                                row.getString(11))));
    }

    /**
     * At least the given part of a raster.
     *
     * @param level one of {@link MeshRaster#LEVELS}
     * @param box in that level's columns and rows
     */
    public MeshRaster raster(Run run, String layer, int level, MeshBox box) {
        MeshBox tiles = box.coarsened(MeshTile.SIZE);
        return database.transaction(
                "read a raster",
                sql -> RasterTiles.read(
                        sql,
                        "SELECT x, y, ST_AsBinary(rast) FROM " + RasterTiles.table(level)
                                + " WHERE run_id = ? AND layer = ? AND y >= ? AND y < ? AND x >= ? AND x < ?",
                        run.id(),
                        layer,
                        tiles.south(),
                        tiles.north(),
                        tiles.west(),
                        tiles.east()));
    }

    /** The outputs other than rasters, by file name. */
    public Map<String, byte[]> files(Run run) {
        return database.transaction(
                "read a run's files",
                sql -> sql
                        .list(
                                "SELECT name, content FROM yure.run_file WHERE run_id = ?",
                                row -> Map.entry(row.getString(1), row.getBytes(2)),
                                run.id())
                        .stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    public void delete(Run run) {
        database.transaction("delete " + run.name(), sql -> {
            // Dropping waits for downloads of the mesh, and new ones queue behind it, so it must not wait long.
            sql.update("SET LOCAL lock_timeout = '5s'");
            sql.update("DROP TABLE IF EXISTS " + CellTable.name(run.id()));
            return sql.update("DELETE FROM yure.run WHERE id = ?", run.id());
        });
    }
}
