package yure.kernels.geometry;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import yure.kernels.BadInputException;
import yure.kernels.Internal;

/**
 * Points, lines or polygons, as a file gives them.
 *
 * @param parts each a list of paths, which hold x and y by turns. A polygon is what lies inside an odd number of its rings.
 * @param crs "EPSG:n", or well-known text
 */
@Internal
public record Shape(Kind kind, List<List<double[]>> parts, String crs) {
    /** JGD2011, in degrees. */
    public static final String DEGREES = "EPSG:6668";

    /** JGD2000, JGD2011 and WGS 84 agree to a few metres. */
    private static final Pattern AS_GOOD_AS_DEGREES =
            Pattern.compile("(?is)EPSG:(6668|4612|4326|6697)|GEOG(CS|CRS)\\[\"[^\"]*(JGD|WGS).*");

    public enum Kind {
        POINT,
        LINE,
        AREA
    }

    public Shape {
        if (parts.isEmpty() || parts.stream().anyMatch(List::isEmpty)) {
            throw new BadInputException("its geometry is empty");
        }
        for (double[] path : parts.stream().flatMap(List::stream).toList()) {
            int end = path.length - 2;
            if (kind == Kind.AREA && (end < 6 || path[0] != path[end] || path[1] != path[end + 1])) {
                throw new BadInputException("every ring must have at least three corners, and end where it begins");
            }
            if (end < 0 || !DoubleStream.of(path).allMatch(Double::isFinite)) {
                throw new BadInputException("its geometry lacks a coordinate");
            }
        }
    }

    public static Shape point(Position position) {
        return new Shape(Kind.POINT, List.of(List.of(new double[] {position.lonDeg(), position.latDeg()})), DEGREES);
    }

    /** Reads well-known text, whose coordinates are taken as degrees. */
    public static Shape ofWkt(String text) {
        Geometry all;
        try {
            // The reader calls itself for each collection in a collection.
            if (text.toUpperCase(Locale.ROOT).contains("COLLECTION")) {
                throw new ParseException("a collection");
            }
            all = new WKTReader().read(text);
        } catch (ParseException | IllegalArgumentException e) {
            throw new BadInputException("its geometry is not the well-known text of points, lines or polygons");
        }
        List<List<double[]>> parts = IntStream.range(0, all.getNumGeometries())
                .mapToObj(all::getGeometryN)
                .map(part -> part.getDimension() == 2 ? part.getBoundary() : part)
                .map(paths -> IntStream.range(0, paths.getNumGeometries())
                        .mapToObj(i -> path(paths.getGeometryN(i)))
                        .toList())
                .toList();
        return new Shape(List.of(Kind.POINT, Kind.LINE, Kind.AREA).get(all.getDimension()), parts, DEGREES);
    }

    public static double[] path(Geometry line) {
        return Stream.of(line.getCoordinates())
                .flatMapToDouble(corner -> DoubleStream.of(corner.x, corner.y))
                .toArray();
    }

    public static boolean isDegrees(String crs) {
        return AS_GOOD_AS_DEGREES.matcher(crs).matches();
    }

    public Stream<double[]> paths() {
        return parts.stream().flatMap(List::stream);
    }

    /** Returns the same parts, with each path changed, in degrees. */
    public Shape inDegrees(UnaryOperator<double[]> change) {
        return new Shape(
                kind,
                parts.stream().map(part -> part.stream().map(change).toList()).toList(),
                DEGREES);
    }

    /** The first corner of a shape in degrees. */
    public Position start() {
        double[] path = parts.get(0).get(0);
        return new Position(path[0], path[1]);
    }
}
