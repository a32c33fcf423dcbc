package yure.formats.read.vector;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import yure.formats.Text;
import yure.formats.read.vector.Feature.Attribute;
import yure.kernels.BadInputException;
import yure.kernels.geometry.Shape;

/** The shapes of a .shp file, and the attributes in its .dbf. */
final class Shapefile {
    private static final int FILE_CODE = 9994;
    private static final int HEADER_BYTES = 100;

    private static final Pattern CUT_NAME = Pattern.compile("[^\\uFFFD]+\\uFFFD([_\\d]\\d)?");

    private Shapefile() {}

    /** Each record, to be read by {@link #shape}. */
    static List<ByteBuffer> records(byte[] shp) {
        ByteBuffer big = ByteBuffer.wrap(shp);
        if (shp.length < HEADER_BYTES || big.getInt(0) != FILE_CODE || 2L * big.getInt(24) != shp.length) {
            throw new BadInputException("it is cut off, or is not a shapefile");
        }
        List<ByteBuffer> records = new ArrayList<>();
        try {
            for (int at = HEADER_BYTES; at < shp.length; at += 8 + 2 * big.getInt(at + 4)) {
                records.add(big.slice(at + 8, 2 * big.getInt(at + 4)).order(ByteOrder.LITTLE_ENDIAN));
            }
        } catch (IndexOutOfBoundsException e) {
            throw new BadInputException("its record " + (records.size() + 1) + " is damaged");
        }
        return records;
    }

    /** Empty if the record has none. The kinds with Z and with M are 10 and 20 more than the plain ones, and begin alike. */
    static Optional<Shape> shape(ByteBuffer record, String crs) {
        try {
            int type = record.getInt(0);
            return switch (type < 30 ? type % 10 : -1) {
                case 0 -> Optional.empty();
                case 1 -> Optional.of(new Shape(Shape.Kind.POINT, List.of(List.of(path(record, 4, 1))), crs));
                case 8 ->
                    Optional.of(new Shape(
                            Shape.Kind.POINT,
                            IntStream.range(0, record.getInt(36))
                                    .mapToObj(i -> List.of(path(record, 40 + 16 * i, 1)))
                                    .toList(),
                            crs));
                case 3 -> Optional.of(new Shape(Shape.Kind.LINE, List.of(paths(record)), crs));
                case 5 -> Optional.of(new Shape(Shape.Kind.AREA, List.of(paths(record)), crs));
                default -> throw new BadInputException("it is not a point, a line or a polygon");
            };
        } catch (IndexOutOfBoundsException e) {
            throw new BadInputException("its record is damaged");
        }
    }

    private static List<double[]> paths(ByteBuffer record) {
        int parts = record.getInt(36);
        List<double[]> paths = new ArrayList<>();
        int done = 0;
        for (int part = 0; part < parts; part++) {
            int end = record.getInt(part + 1 < parts ? 48 + 4 * part : 40);
            paths.add(path(record, 44 + 4 * parts + 16 * done, end - done));
            done = end;
        }
        return paths;
    }

    private static double[] path(ByteBuffer record, int at, int points) {
        double[] path = new double[2 * Objects.checkIndex(points, record.limit() / 16 + 1)];
        Arrays.setAll(path, i -> record.getDouble(at + 8 * i));
        return path;
    }

    /** Each row's attributes, or empty if it is marked as deleted. Text is UTF-8 if it all can be, and else Shift_JIS. */
    static List<Optional<List<Attribute>>> attributes(byte[] dbf) {
        try {
            return rows(dbf, UTF_8);
        } catch (CharacterCodingException notUtf8) {
            try {
                return rows(dbf, Text.WINDOWS_JAPANESE);
            } catch (CharacterCodingException e) {
                throw new BadInputException("its text is neither UTF-8 nor Shift_JIS");
            }
        }
    }

    private static List<Optional<List<Attribute>>> rows(byte[] dbf, Charset charset) throws CharacterCodingException {
        ByteBuffer bytes = ByteBuffer.wrap(dbf).order(ByteOrder.LITTLE_ENDIAN);
        List<Optional<List<Attribute>>> rows = new ArrayList<>();
        try {
            int rowBytes = Math.max(1, bytes.getChar(10));
            for (int row = 0; row < bytes.getInt(4); row++) {
                int start = bytes.getChar(8) + row * rowBytes;
                List<Attribute> values = new ArrayList<>();
                int at = start + 1;
                for (int field = 32; bytes.get(field) != '\r'; field += 32) {
                    int width = Byte.toUnsignedInt(bytes.get(field + 16));
                    values.add(new Attribute(
                            name(bytes.slice(field, 11), charset), text(bytes.slice(at, width), charset)));
                    at += width;
                }
                rows.add(bytes.get(start) == '*' ? Optional.empty() : Optional.of(values));
            }
        } catch (IndexOutOfBoundsException e) {
            throw new BadInputException("it is cut off or damaged");
        }
        return rows;
    }

    /** GDAL cuts a long name at ten bytes, or at eight before a serial number, even inside a character. That character is left out. */
    private static String name(ByteBuffer bytes, Charset charset) throws CharacterCodingException {
        boolean full = bytes.get(9) != 0;
        String name = charset.decode(bytes).toString().replaceFirst("(?s)\\x00.*", "");
        if (name.contains("\uFFFD") && !(full && CUT_NAME.matcher(name).matches())) {
            throw new CharacterCodingException();
        }
        return name.replace("\uFFFD", "").strip();
    }

    /** A number that is missing is filled with stars. */
    private static String text(ByteBuffer bytes, Charset charset) throws CharacterCodingException {
        return charset.newDecoder()
                .decode(bytes)
                .toString()
                .replaceFirst("(?s)\\x00.*|^\\*+$", "")
                .strip();
    }
}
