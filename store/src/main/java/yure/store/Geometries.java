package yure.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import net.postgis.jdbc.PGgeometry;
import net.postgis.jdbc.PGgeometryLW;
import net.postgis.jdbc.geometry.Geometry;
import net.postgis.jdbc.geometry.LineString;
import net.postgis.jdbc.geometry.LinearRing;
import net.postgis.jdbc.geometry.MultiLineString;
import net.postgis.jdbc.geometry.MultiPolygon;
import net.postgis.jdbc.geometry.Point;
import net.postgis.jdbc.geometry.Polygon;
import yure.kernels.geometry.DeepPoint;
import yure.kernels.geometry.FaultPlane;
import yure.kernels.geometry.Position;
import yure.kernels.geometry.Shape;
import yure.kernels.port.DistrictOutline;

/**
 * Geometry as values to bind and columns to read, through PostGIS JDBC. It travels as well-known binary, so no digit is lost.
 *
 * <p>Nothing here needs PostGIS JDBC's driver or a registered data type, which in GeoServer would change every other connection.
 */
final class Geometries {
    /** JGD2011, in degrees. */
    private static final int SRID = 6668;

    private Geometries() {}

    static PGgeometry point(Position position) {
        return inDegrees(flat(position));
    }

    static PGgeometry line(List<Position> line) {
        return inDegrees(lineString(line));
    }

    /** One MultiLineString, which may be empty. */
    static PGgeometry lines(List<List<Position>> lines) {
        return inDegrees(
                new MultiLineString(lines.stream().map(Geometries::lineString).toArray(LineString[]::new)));
    }

    /** One MultiPolygon, whose z is the depth in km. There must be a plane. */
    static PGgeometry planes(List<FaultPlane> planes) {
        return inDegrees(new MultiPolygon(planes.stream()
                .map(plane -> new LinearRing(
                        plane.ring().stream().map(Geometries::deep).toArray(Point[]::new)))
                .map(ring -> new Polygon(new LinearRing[] {ring}))
                .toArray(Polygon[]::new)));
    }

    /** The rings as one MultiLineString, in the outline's own coordinates and with no SRID. */
    static PGgeometry rings(DistrictOutline outline) {
        return new PGgeometryLW(new MultiLineString(outline.rings().stream()
                .map(ring -> new LineString(ring.stream()
                        .map(corner -> new Point(corner.x(), corner.y()))
                        .toArray(Point[]::new)))
                .toArray(LineString[]::new)));
    }

    /** One MultiPolygon, of an area in degrees. A shapefile's rings are not sorted into polygons, so it may need mending. */
    static PGgeometry area(Shape area) {
        return inDegrees(new MultiPolygon(area.parts().stream()
                .map(rings -> new Polygon(rings.stream()
                        .map(ring -> new LinearRing(IntStream.range(0, ring.length / 2)
                                .mapToObj(i -> new Point(ring[2 * i], ring[2 * i + 1]))
                                .toArray(Point[]::new)))
                        .toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new)));
    }

    /** A column that is not null, as a value that can be bound again. */
    static PGgeometry read(ResultSet row, int column) throws SQLException {
        return new PGgeometryLW(row.getString(column));
    }

    /** Of a column that holds a point. */
    static Position position(ResultSet row, int column) throws SQLException {
        Point point = read(row, column).getGeometry().getFirstPoint();
        return new Position(point.x, point.y);
    }

    private static Point flat(Position position) {
        return new Point(position.lonDeg(), position.latDeg());
    }

    private static Point deep(DeepPoint point) {
        return new Point(point.position().lonDeg(), point.position().latDeg(), point.depthKm());
    }

    private static LineString lineString(List<Position> line) {
        return new LineString(line.stream().map(Geometries::flat).toArray(Point[]::new));
    }

    private static PGgeometry inDegrees(Geometry geometry) {
        geometry.setSrid(SRID);
        return new PGgeometryLW(geometry);
    }
}
