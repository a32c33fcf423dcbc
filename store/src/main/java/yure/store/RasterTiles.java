package yure.store;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.sql.SQLException;
import java.util.Map;
import java.util.stream.Collectors;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.mesh.MeshTile;

/** Tiles in PostGIS's well-known binary for rasters: one band of little-endian floats. */
final class RasterTiles {
    private static final int HEADER_BYTES = 61;
    private static final int BAND_HEADER_BYTES = 5;
    private static final byte FLOATS_WITH_NO_DATA = 0x40 | 10;

    private RasterTiles() {}

    /** The table of one of {@link MeshRaster#LEVELS}. */
    static String table(int level) {
        return level == 1 ? "yure.stored_tile" : "yure.o_" + level + "_raster_tile";
    }

    static byte[] encode(MeshRaster raster, MeshTile tile, int level) {
        MeshBox ground = tile.box().refined(level);
        ByteBuffer wkb = ByteBuffer.allocate(HEADER_BYTES + BAND_HEADER_BYTES + 4 * MeshTile.CELLS)
                .order(ByteOrder.LITTLE_ENDIAN);
        wkb.put((byte) 1).putShort((short) 0).putShort((short) 1); // byte order, version, bands
        wkb.putDouble((double) level / MeshCell.COLUMNS_PER_DEGREE)
                .putDouble((double) -level / MeshCell.ROWS_PER_DEGREE);
        wkb.putDouble(ground.westDeg())
                .putDouble(ground.northDeg())
                .putDouble(0)
                .putDouble(0); // corner, skew
        wkb.putInt(6668).putShort((short) MeshTile.SIZE).putShort((short) MeshTile.SIZE);
        wkb.put(FLOATS_WITH_NO_DATA).putFloat(MeshRaster.NO_DATA);
        wkb.asFloatBuffer().put(raster.windowWithNoData(tile.box()));
        return wkb.array();
    }

    /** Reads a query whose columns are x, y and ST_AsBinary(rast). */
    static MeshRaster read(Sql sql, String query, Object... values) throws SQLException {
        return new MeshRaster(sql
                .list(
                        query,
                        row -> Map.entry(new MeshTile(row.getInt(1), row.getInt(2)), decode(row.getBytes(3))),
                        values)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    private static float[] decode(byte[] wkb) {
        float[] values = new float[MeshTile.CELLS];
        ByteBuffer.wrap(wkb)
                .order(wkb[0] == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .position(HEADER_BYTES + BAND_HEADER_BYTES)
                .asFloatBuffer()
                .get(values);
        for (int i = 0; i < values.length; i++) {
            if (values[i] == MeshRaster.NO_DATA) {
                values[i] = Float.NaN;
            }
        }
        return values;
    }
}
