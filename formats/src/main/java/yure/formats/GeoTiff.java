package yure.formats;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.Deflater;
import yure.kernels.Internal;
import yure.kernels.Parallel;
import yure.kernels.Progress;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.mesh.MeshTile;

/**
 * Writes a raster as a tiled, deflated, single-band float GeoTIFF in EPSG:6668.
 *
 * <p>All empty tiles point at one block. A box round Japan is nine tenths sea, which a general TIFF writer would have
 * to fill and compress.
 */
public final class GeoTiff {
    private static final int TILE = 256;
    private static final int ASCII = 2;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int DOUBLE = 12;
    private static final List<Integer> OVERVIEWS = List.of(2, 4, 8, 16, 32);

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final byte[] emptyTile =
            deflate(new MeshRaster(Map.of()).windowWithNoData(new MeshBox(0, 0, TILE, TILE)), Deflater.BEST_SPEED);
    private final int emptyTileAt;
    private final int effort;

    private record Tag(int type, int count, ByteBuffer values) {}

    private GeoTiff(int effort) {
        this.effort = effort;
        file.writeBytes(new byte[] {'I', 'I', 42, 0, 0, 0, 0, 0});
        emptyTileAt = append(emptyTile);
    }

    /** Exactly the box. The description must be ASCII. */
    public static byte[] write(MeshRaster raster, MeshBox box, String description) {
        return write(raster, box, description, List.of(), Deflater.BEST_SPEED);
    }

    /** For drawing: the box grows to whole overview cells, so that every overview lies on the same ground. */
    public static byte[] writeWithOverviews(MeshRaster raster, MeshBox box, String description) {
        return withOverviews(raster, box, description, Deflater.BEST_SPEED);
    }

    /** The same for a copy that is wanted at once. It is not compressed, which would save little of a measure's noisy floats. */
    @Internal
    public static byte[] writeForDrawing(MeshRaster raster, MeshBox box, String description) {
        return withOverviews(raster, box, description, Deflater.NO_COMPRESSION);
    }

    private static byte[] withOverviews(MeshRaster raster, MeshBox box, String description, int effort) {
        int coarsest = Collections.max(OVERVIEWS);
        return write(raster, box.coarsened(coarsest).refined(coarsest), description, OVERVIEWS, effort);
    }

    private static byte[] write(
            MeshRaster raster, MeshBox box, String description, List<Integer> overviews, int effort) {
        GeoTiff tiff = new GeoTiff(effort);
        // Each directory points at the next, so they are written last to first.
        int next = 0;
        for (int i = overviews.size() - 1; i >= 0; i--) {
            SortedMap<Integer, Tag> tags =
                    tiff.image(raster.overview(overviews.get(i)), box.coarsened(overviews.get(i)));
            tags.put(254, integers(LONG, 1)); // NewSubfileType: reduced resolution
            next = tiff.directory(tags, next);
        }
        SortedMap<Integer, Tag> tags = tiff.image(raster, box);
        tags.put(270, ascii(description)); // ImageDescription
        tags.put(33550, doubles(1.0 / MeshCell.COLUMNS_PER_DEGREE, 1.0 / MeshCell.ROWS_PER_DEGREE, 0)); // PixelScale
        tags.put(33922, doubles(0, 0, 0, box.westDeg(), box.northDeg(), 0)); // Tiepoint
        // GeoKeys: a geographic model, pixels that are areas, and the CRS.
        tags.put(34735, integers(SHORT, 1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 6668));
        int first = tiff.directory(tags, next);
        return ByteBuffer.wrap(tiff.file.toByteArray())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(4, first)
                .array();
    }

    private SortedMap<Integer, Tag> image(MeshRaster raster, MeshBox box) {
        List<MeshBox> tiles = new ArrayList<>();
        for (int north = box.north(); north > box.south(); north -= TILE) {
            for (int west = box.west(); west < box.east(); west += TILE) {
                tiles.add(new MeshBox(west, north - TILE, west + TILE, north));
            }
        }
        List<MeshBox> filled = raster.tiles().stream().map(MeshTile::box).toList();
        List<Optional<byte[]>> blocks = Parallel.map(
                tiles,
                tile -> filled.stream().anyMatch(part -> part.intersection(tile).isPresent())
                        ? Optional.of(deflate(raster.windowWithNoData(tile), effort))
                        : Optional.empty(),
                "Compressing",
                Progress.NONE);
        int[] offsets = new int[blocks.size()];
        Arrays.setAll(offsets, i -> blocks.get(i).map(this::append).orElse(emptyTileAt));
        SortedMap<Integer, Tag> tags = new TreeMap<>();
        tags.put(256, integers(LONG, box.columns())); // ImageWidth
        tags.put(257, integers(LONG, box.rows())); // ImageLength
        tags.put(258, integers(SHORT, 32)); // BitsPerSample
        tags.put(259, integers(SHORT, 8)); // Compression: deflate
        tags.put(262, integers(SHORT, 1)); // Photometric: black is zero
        tags.put(277, integers(SHORT, 1)); // SamplesPerPixel
        tags.put(322, integers(SHORT, TILE)); // TileWidth
        tags.put(323, integers(SHORT, TILE)); // TileLength
        tags.put(324, integers(LONG, offsets)); // TileOffsets
        tags.put(
                325,
                integers(
                        LONG,
                        blocks.stream()
                                .mapToInt(block -> block.orElse(emptyTile).length)
                                .toArray()));
        tags.put(339, integers(SHORT, 3)); // SampleFormat: float
        tags.put(42113, ascii(Integer.toString((int) MeshRaster.NO_DATA))); // GDAL_NODATA
        return tags;
    }

    private int directory(SortedMap<Integer, Tag> tags, int next) {
        byte[] directory = new byte[2 + 12 * tags.size() + 4];
        ByteBuffer entries =
                ByteBuffer.wrap(directory).order(ByteOrder.LITTLE_ENDIAN).putShort((short) tags.size());
        tags.forEach((id, tag) -> {
            byte[] values = new byte[tag.values.capacity()];
            tag.values.get(0, values);
            entries.putShort(id.shortValue()).putShort((short) tag.type).putInt(tag.count);
            if (values.length <= 4) {
                entries.put(Arrays.copyOf(values, 4));
            } else {
                entries.putInt(append(values));
            }
        });
        entries.putInt(next);
        return append(directory);
    }

    /** Returns the offset, which TIFF wants even. */
    private int append(byte[] bytes) {
        if (file.size() % 2 == 1) {
            file.write(0);
        }
        int offset = file.size();
        file.writeBytes(bytes);
        return offset;
    }

    private static byte[] deflate(float[] values, int effort) {
        ByteBuffer raw = buffer(4 * values.length);
        raw.asFloatBuffer().put(values);
        Deflater deflater = new Deflater(effort);
        deflater.setInput(raw);
        deflater.finish();
        // Deflate adds at most a few bytes in every thousand.
        byte[] packed = new byte[raw.capacity() + raw.capacity() / 8];
        int length = deflater.deflate(packed);
        deflater.end();
        return Arrays.copyOf(packed, length);
    }

    private static Tag integers(int type, int... values) {
        ByteBuffer bytes = buffer(values.length * (type == SHORT ? 2 : 4));
        for (int value : values) {
            if (type == SHORT) {
                bytes.putShort((short) value);
            } else {
                bytes.putInt(value);
            }
        }
        return new Tag(type, values.length, bytes);
    }

    private static Tag doubles(double... values) {
        ByteBuffer bytes = buffer(8 * values.length);
        bytes.asDoubleBuffer().put(values);
        return new Tag(DOUBLE, values.length, bytes);
    }

    private static Tag ascii(String text) {
        byte[] bytes = (text + "\0").getBytes(StandardCharsets.US_ASCII);
        return new Tag(ASCII, bytes.length, ByteBuffer.wrap(bytes));
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
