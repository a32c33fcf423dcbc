package yure.store;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import yure.kernels.Internal;
import yure.kernels.Progress;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.mesh.MeshTile;

/** One property of the ground on the 250 m mesh, as imported so far. */
@Internal
public final class ImportedGrid {
    private final Database database;

    /** Of its tables. */
    private final String stem;

    private final String title;

    private ImportedGrid(Database database, String stem, String title) {
        this.database = database;
        this.stem = stem;
        this.title = title;
    }

    /** In m/s. */
    public static ImportedGrid avs30(Database database) {
        return new ImportedGrid(database, "avs30", "the AVS30 grid");
    }

    /** J-SHIS's JCODE. */
    public static ImportedGrid landform(Database database) {
        return new ImportedGrid(database, "landform", "the landform grid");
    }

    /** How many of its tiles have nothing of another property in them. */
    public int tilesWithout(ImportedGrid other) {
        return database.transaction(
                "read " + title,
                sql -> sql.one(
                        "SELECT count(*) FROM (SELECT x, y FROM yure." + stem + "_tile EXCEPT SELECT x, y FROM yure."
                                + other.stem + "_tile) t",
                        row -> row.getInt(1)));
    }

    /** The depth to the layer of 1,400 m/s, in m. */
    public static ImportedGrid d1400(Database database) {
        return new ImportedGrid(database, "d1400", "the deep ground");
    }

    /** Worked out from other imports. */
    static ImportedGrid people(Database database) {
        return new ImportedGrid(database, "people", "the population");
    }

    /** The same. */
    static ImportedGrid owners(Database database) {
        return new ImportedGrid(database, "owner", "the municipalities");
    }

    /** In place of all that it had. */
    void replace(Sql sql, MeshRaster cells) throws SQLException {
        sql.update("DELETE FROM yure." + stem + "_tile");
        addAll(sql, cells);
    }

    /** At least the imported cells in a box. */
    public MeshRaster in(MeshBox box) {
        return database.transaction("read " + title, sql -> read(sql, box));
    }

    private MeshRaster read(Sql sql, MeshBox box) throws SQLException {
        MeshBox tiles = box.coarsened(MeshTile.SIZE);
        return RasterTiles.read(
                sql,
                "SELECT x, y, ST_AsBinary(rast) FROM yure." + stem
                        + "_tile WHERE y >= ? AND y < ? AND x >= ? AND x < ?",
                tiles.south(),
                tiles.north(),
                tiles.west(),
                tiles.east());
    }

    /** The digests given to {@link #add}, oldest first. */
    public List<String> imports() {
        return database.transaction(
                "list the imports of " + title,
                sql -> sql.list(
                        "SELECT input_digest FROM yure." + stem + "_import ORDER BY id", row -> row.getString(1)));
    }

    /** Readies the mesh under its cells, which the first map of them would otherwise have to do. */
    public void prepareMaps() {
        SharedCells.cover(database, in(MeshBox.JAPAN), Progress.NONE);
    }

    /** The cells replace those imported before; all other cells stay. */
    public void add(MeshRaster cells, String inputDigest) {
        database.transaction("import " + title, sql -> {
            sql.lock(stem);
            addAll(sql, cells);
            return sql.update(
                    "INSERT INTO yure." + stem + "_import (input_digest, cells) VALUES (?, ?)",
                    inputDigest,
                    cells.statistics().getCount());
        });
    }

    /** A few tiles at a time, since the deep ground covers the sea too and is large. */
    private void addAll(Sql sql, MeshRaster cells) throws SQLException {
        List<MeshTile> tiles = cells.tiles();
        for (int from = 0; from < tiles.size(); ) {
            int to = from;
            while (to < tiles.size() && tiles.get(to).y() == tiles.get(from).y()) {
                to++;
            }
            addRow(sql, cells, tiles.subList(from, to));
            from = to;
        }
    }

    /** The tiles are of one row, from west to east. */
    private void addRow(Sql sql, MeshRaster cells, List<MeshTile> tiles) throws SQLException {
        MeshBox first = tiles.get(0).box();
        MeshRaster before = read(
                sql,
                new MeshBox(
                        first.west(),
                        first.south(),
                        tiles.get(tiles.size() - 1).box().east(),
                        first.north()));
        sql.updateEach(
                "INSERT INTO yure." + stem + "_tile (x, y, rast) VALUES (?, ?, ST_RastFromWKB(?))"
                        + " ON CONFLICT (y, x) DO UPDATE SET rast = excluded.rast",
                tiles,
                tile -> {
                    float[] merged = cells.window(tile.box());
                    float[] old = before.window(tile.box());
                    for (int i = 0; i < merged.length; i++) {
                        merged[i] = Float.isNaN(merged[i]) ? old[i] : merged[i];
                    }
                    return List.of(
                            tile.x(), tile.y(), RasterTiles.encode(new MeshRaster(Map.of(tile, merged)), tile, 1));
                });
    }
}
