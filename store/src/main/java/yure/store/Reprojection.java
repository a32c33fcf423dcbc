package yure.store;

import java.nio.DoubleBuffer;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.geometry.Shape;

/** Turns users' coordinates into degrees, by the database's PROJ. */
@Internal
public final class Reprojection {
    private static final int AT_A_TIME = 1_000_000;

    private Reprojection() {}

    /**
     * Runs a query that transforms from this system. It must go by way of WGS 84: asked for JGD2011 itself, a PROJ that lacks
     * GSI's grid leaves the Tokyo Datum 450 m out.
     */
    static <T> T from(String crs, Sql sql, Database.Work<T> query) throws SQLException {
        // Anything else would reach PROJ as a command, which can name files.
        if (!crs.matches("(?s)EPSG:\\d+|(PROJCS|GEOGCS|PROJCRS|GEOGCRS)\\[[^+]*")) {
            throw new BadInputException("its .prj file does not describe a reference system");
        }
        try {
            return query.on(sql);
        } catch (SQLException e) {
            if (!"XX000".equals(e.getSQLState())) {
                throw e;
            }
            throw new BadInputException("its coordinates cannot be turned into degrees; check its reference system");
        }
    }

    /** In their order. */
    public static List<Shape> inDegrees(Database database, List<Shape> shapes) {
        Map<String, DoubleBuffer> byCrs = new HashMap<>();
        shapes.stream().collect(Collectors.groupingBy(Shape::crs)).forEach((crs, own) -> {
            if (!Shape.isDegrees(crs)) {
                double[] all = own.stream()
                        .flatMap(Shape::paths)
                        .flatMapToDouble(DoubleStream::of)
                        .toArray();
                byCrs.put(
                        crs,
                        database.transaction(
                                "transform the coordinates",
                                sql -> from(crs, sql, same -> transformed(same, all, crs))));
            }
        });
        return shapes.stream()
                .map(shape -> {
                    DoubleBuffer degrees = byCrs.get(shape.crs());
                    return degrees == null
                            ? shape
                            : shape.inDegrees(path -> {
                                double[] moved = new double[path.length];
                                degrees.get(moved);
                                return moved;
                            });
                })
                .toList();
    }

    private static DoubleBuffer transformed(Sql sql, double[] all, String crs) throws SQLException {
        DoubleBuffer degrees = DoubleBuffer.allocate(all.length);
        for (int from = 0; from < all.length; from += AT_A_TIME) {
            int start = from;
            int points = Math.min(AT_A_TIME, all.length - from) / 2;
            sql.list(
                    """
                    SELECT ST_X(p.geom), ST_Y(p.geom)
                    FROM (SELECT ST_Collect(ST_Point(x, y) ORDER BY n) FROM unnest(?::float8[], ?::float8[]) WITH ORDINALITY u (x, y, n)) c (g),
                         ST_DumpPoints(ST_Transform(g, ?::text, 4326)) p
                    ORDER BY p.path
                    """,
                    row -> degrees.put(row.getDouble(1)).put(row.getDouble(2)),
                    IntStream.range(0, points)
                            .mapToDouble(i -> all[start + 2 * i])
                            .toArray(),
                    IntStream.range(0, points)
                            .mapToDouble(i -> all[start + 2 * i + 1])
                            .toArray(),
                    crs);
        }
        return degrees.flip();
    }
}
