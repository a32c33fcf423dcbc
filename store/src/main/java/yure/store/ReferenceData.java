package yure.store;

import java.util.List;
import java.util.stream.IntStream;
import yure.kernels.geometry.Position;
import yure.kernels.mesh.MeshRaster;

/** What runs are made from and drawn on: the imported AVS30 grid and the coastline. */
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

    /** Fills the coastline layer, if it is empty. */
    public void provideCoastline(List<List<Position>> rings) {
        database.transaction("store the coastline", sql -> {
            sql.lock("coastline");
            boolean empty = sql.one("SELECT NOT EXISTS (SELECT FROM yure.coastline)", row -> row.getBoolean(1));
            if (empty) {
                sql.updateEach(
                        "INSERT INTO yure.coastline VALUES (?, ST_GeomFromText(?, 6668))",
                        IntStream.range(0, rings.size()).boxed().toList(),
                        i -> List.of(i + 1, "LINESTRING" + Sql.wkt(rings.get(i))));
            }
            return empty;
        });
    }
}
