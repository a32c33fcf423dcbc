package yure.store;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import yure.kernels.geometry.Position;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.mesh.MeshTile;
import yure.kernels.source.Epicentre;

/** What runs are made from and drawn on: the imported AVS30 grid and source model, the coastline and past epicentres. */
public final class ReferenceData {
    private static final String ALL_AVS30 = "SELECT x, y, ST_AsBinary(rast) FROM yure.avs30_tile";

    private final Database database;

    public ReferenceData(Database database) {
        this.database = database;
    }

    /** Every imported cell, in m/s. It has no tiles if nothing was imported. */
    public MeshRaster avs30() {
        return database.transaction("read the AVS30 grid", sql -> RasterTiles.read(sql, ALL_AVS30));
    }

    /** At least the imported cells in a box. */
    public MeshRaster avs30(MeshBox box) {
        MeshBox tiles = box.coarsened(MeshTile.SIZE);
        return database.transaction(
                "read the AVS30 grid",
                sql -> RasterTiles.read(
                        sql,
                        ALL_AVS30 + " WHERE y >= ? AND y < ? AND x >= ? AND x < ?",
                        tiles.south(),
                        tiles.north(),
                        tiles.west(),
                        tiles.east()));
    }

    /** The files of the imported source model by name, in order. There are none if nothing was imported. */
    public Map<String, byte[]> sourceFiles() {
        Map<String, byte[]> files = new TreeMap<>();
        database.transaction(
                        "read the source model",
                        sql -> sql.list(
                                "SELECT name, content FROM yure.source_file",
                                row -> Map.entry(row.getString(1), row.getBytes(2))))
                .forEach(file -> files.put(file.getKey(), file.getValue()));
        return files;
    }

    /** They replace the whole of the model imported before. */
    public void importSources(Map<String, byte[]> files) {
        database.transaction("import the source model", sql -> {
            sql.lock("sources");
            sql.update("DELETE FROM yure.source_file");
            sql.updateEach(
                    "INSERT INTO yure.source_file VALUES (?, ?)",
                    List.copyOf(files.entrySet()),
                    file -> List.of(file.getKey(), file.getValue()));
            return files.size();
        });
    }

    /** The digests given to {@link #importAvs30}, oldest first. */
    public List<String> avs30Imports() {
        return database.transaction(
                "list the AVS30 imports",
                sql -> sql.list("SELECT input_digest FROM yure.avs30_import ORDER BY id", row -> row.getString(1)));
    }

    /** The cells replace those imported before; all other cells stay, and so do stored runs. */
    public void importAvs30(MeshRaster cells, String inputDigest) {
        database.transaction("import the AVS30 grid", sql -> {
            sql.lock("avs30");
            MeshRaster.Builder builder = new MeshRaster.Builder();
            RasterTiles.read(sql, ALL_AVS30).forEachCell(builder::put);
            cells.forEachCell(builder::put);
            MeshRaster merged = builder.build();
            sql.updateEach(
                    "INSERT INTO yure.avs30_tile (x, y, rast) VALUES (?, ?, ST_RastFromWKB(?))"
                            + " ON CONFLICT (y, x) DO UPDATE SET rast = excluded.rast",
                    cells.tiles(),
                    tile -> List.of(tile.x(), tile.y(), RasterTiles.encode(merged, tile, 1)));
            return sql.update(
                    "INSERT INTO yure.avs30_import (input_digest, cells) VALUES (?, ?)",
                    inputDigest,
                    cells.statistics().getCount());
        });
    }

    /** Fills the coastline and epicentres layers, if they are empty. */
    public void provideBaseLayers(List<List<Position>> coast, List<Epicentre> epicentres) {
        fillIfEmpty(
                "coastline",
                "?, ST_GeomFromText(?, 6668)",
                coast.size(),
                i -> List.of(i + 1, "LINESTRING" + Sql.wkt(coast.get(i))));
        fillIfEmpty("epicentres", "?, ?, ?, ?, ST_Point(?, ?, 6668)", epicentres.size(), i -> {
            Epicentre one = epicentres.get(i);
            return List.of(
                    i + 1,
                    one.year(),
                    one.place(),
                    one.magnitude(),
                    one.position().lonDeg(),
                    one.position().latDeg());
        });
    }

    private void fillIfEmpty(String table, String placeholders, int count, IntFunction<List<Object>> row) {
        database.transaction("store the " + table, sql -> {
            sql.lock(table);
            boolean empty =
                    sql.one("SELECT NOT EXISTS (SELECT FROM yure." + table + ")", result -> result.getBoolean(1));
            if (empty) {
                sql.updateEach(
                        "INSERT INTO yure." + table + " VALUES (" + placeholders + ")",
                        IntStream.range(0, count).boxed().toList(),
                        row::apply);
            }
            return empty;
        });
    }
}
