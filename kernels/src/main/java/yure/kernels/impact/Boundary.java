package yure.kernels.impact;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.geometry.Shape;
import yure.kernels.mesh.CellSet;

/**
 * The territory of a municipality, or of a ward of a designated city.
 *
 * @param code of five digits, the first two being the prefecture's
 * @param inside the cells whose centres it holds
 * @param edge the cells that its border or its coast passes through, by which islets too small to hold a centre are known
 */
@Internal
public record Boundary(String code, String name, CellSet inside, CellSet edge) {
    /** About 40 m, which is a pixel at the scale where the cells themselves begin to show. */
    private static final double DRAWN_TO_DEG = 4e-4;

    public Boundary {
        if (!code.matches("(0[1-9]|[1-3]\\d|4[0-7])\\d{3}")) {
            throw new BadInputException("a municipality's code must have five digits, and begin with its prefecture's");
        }
    }

    /** Of an area in degrees. */
    public static Boundary of(String code, String name, Shape area) {
        return new Boundary(code, name, CellSet.inside(CellSet.requireInJapan(area)), CellSet.along(area));
    }

    /** Returns the earlier ones that these take the place of: by their codes, or by taking most of their land, as a merger does. */
    public static List<Boundary> superseded(List<Boundary> earlier, List<Boundary> fresh) {
        Set<String> codes = fresh.stream().map(Boundary::code).collect(Collectors.toSet());
        BitSet taken = new BitSet();
        fresh.forEach(one -> one.inside.keys().forEach(taken::set));
        return earlier.stream()
                .filter(old -> codes.contains(old.code)
                        || 2 * old.inside.keys().filter(taken::get).count() > old.inside.size())
                .toList();
    }

    /** Returns the area with far fewer corners, for drawing. Rocks that nothing is left of go, unless they are all there is. */
    public static Shape forDrawing(Shape area) {
        List<List<double[]>> kept = area.parts().stream()
                .map(rings -> rings.stream()
                        .map(Boundary::simplified)
                        .filter(ring -> ring.length >= 8)
                        .toList())
                .filter(rings -> !rings.isEmpty())
                .toList();
        return kept.isEmpty() ? area : new Shape(Shape.Kind.AREA, kept, area.crs());
    }

    private static double[] simplified(double[] ring) {
        Coordinate[] corners = IntStream.range(0, ring.length / 2)
                .mapToObj(i -> new Coordinate(ring[2 * i], ring[2 * i + 1]))
                .toArray(Coordinate[]::new);
        return Shape.path(
                DouglasPeuckerSimplifier.simplify(new GeometryFactory().createLineString(corners), DRAWN_TO_DEG));
    }
}
