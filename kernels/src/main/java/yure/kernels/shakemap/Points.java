package yure.kernels.shakemap;

import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.List;
import yure.kernels.geometry.Position;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshTile;

/**
 * Places on the surface as Earth-centred km. The distance between two is the chord, which keeps the exponential
 * covariance positive definite and is 1 m short of the arc at 100 km.
 */
final class Points {
    final double[] x;
    final double[] y;
    final double[] z;

    Points(int capacity) {
        x = new double[capacity];
        y = new double[capacity];
        z = new double[capacity];
    }

    static Points of(List<Position> positions) {
        Points points = new Points(positions.size());
        for (int i = 0; i < positions.size(); i++) {
            double lon = Math.toRadians(positions.get(i).lonDeg());
            double lat = Math.toRadians(positions.get(i).latDeg());
            points.set(i, Math.cos(lon), Math.sin(lon), Math.cos(lat), Math.sin(lat));
        }
        return points;
    }

    /** Becomes a grid within a tile, row by row. Offsets are in cells from the tile's north-west corner. */
    void setGrid(MeshTile tile, double left, double top, double[] offsets) {
        int side = offsets.length;
        MeshBox box = tile.box();
        double[] cosLon = new double[side];
        double[] sinLon = new double[side];
        for (int i = 0; i < side; i++) {
            double lon = Math.toRadians((box.west() + left + offsets[i]) / MeshCell.COLUMNS_PER_DEGREE);
            cosLon[i] = Math.cos(lon);
            sinLon[i] = Math.sin(lon);
        }
        for (int j = 0; j < side; j++) {
            double lat = Math.toRadians((box.north() - top - offsets[j]) / MeshCell.ROWS_PER_DEGREE);
            double cosLat = Math.cos(lat);
            double sinLat = Math.sin(lat);
            for (int i = 0; i < side; i++) {
                set(j * side + i, cosLon[i], sinLon[i], cosLat, sinLat);
            }
        }
    }

    private void set(int i, double cosLon, double sinLon, double cosLat, double sinLat) {
        x[i] = Position.EARTH_RADIUS_KM * cosLat * cosLon;
        y[i] = Position.EARTH_RADIUS_KM * cosLat * sinLon;
        z[i] = Position.EARTH_RADIUS_KM * sinLat;
    }

    void copy(int to, Points source, int from) {
        x[to] = source.x[from];
        y[to] = source.y[from];
        z[to] = source.z[from];
    }

    void copy(int to, Points source, int from, int count) {
        System.arraycopy(source.x, from, x, to, count);
        System.arraycopy(source.y, from, y, to, count);
        System.arraycopy(source.z, from, z, to, count);
    }

    Points select(int[] indices) {
        Points chosen = new Points(indices.length);
        for (int i = 0; i < indices.length; i++) {
            chosen.copy(i, this, indices[i]);
        }
        return chosen;
    }

    int size() {
        return x.length;
    }

    double distanceKm(int i, Points other, int j) {
        double dx = x[i] - other.x[j];
        double dy = y[i] - other.y[j];
        double dz = z[i] - other.z[j];
        return sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** The distances from the first {@code count} of these points to one other point. */
    void distancesKm(Points other, int j, double[] out, int count) {
        squaredDistances(other, j, out, count);
        Loops.roots(out, count);
    }

    void squaredDistances(Points other, int j, double[] out, int count) {
        double px = other.x[j];
        double py = other.y[j];
        double pz = other.z[j];
        double[] xs = x;
        double[] ys = y;
        double[] zs = z;
        for (int i = 0; i < count; i++) {
            double dx = xs[i] - px;
            double dy = ys[i] - py;
            double dz = zs[i] - pz;
            out[i] = dx * dx + dy * dy + dz * dz;
        }
    }

    /** Up to {@code wanted} of the first {@code count} points, nearest to the other point first. */
    int[] nearest(Points other, int j, int wanted, int count) {
        double[] km = new double[count];
        distancesKm(other, j, km, count);
        return nearest(km, wanted);
    }

    /** The same from their distances. */
    static int[] nearest(double[] km, int wanted) {
        int[] best = new int[Math.min(wanted, km.length)];
        int found = 0;
        for (int i = 0; i < km.length; i++) {
            found = keepNearest(best, found, i, km);
        }
        return best;
    }

    /** The order in which each next point is the farthest from those before it. Any beginning of it is spread evenly. */
    int[] coarseToFine() {
        int n = size();
        int[] order = new int[n];
        double[] gapKm = new double[n];
        double[] km = new double[n];
        Arrays.fill(gapKm, Double.POSITIVE_INFINITY);
        for (int k = 1; k < n; k++) {
            distancesKm(this, order[k - 1], km, n);
            // Points at one place all have a gap of 0, and must each be taken once.
            gapKm[order[k - 1]] = -1;
            double widest = -1;
            for (int i = 0; i < n; i++) {
                gapKm[i] = Math.min(gapKm[i], km[i]);
                if (gapKm[i] > widest) {
                    widest = gapKm[i];
                    order[k] = i;
                }
            }
        }
        return order;
    }

    /** Offers a point to a sorted list of the nearest so far, and returns how many the list then holds. */
    private static int keepNearest(int[] best, int found, int point, double[] km) {
        if (found == best.length && km[point] >= km[best[found - 1]]) {
            return found;
        }
        int last = Math.min(found, best.length - 1);
        int at = last;
        for (; at > 0 && km[best[at - 1]] > km[point]; at--) {
            best[at] = best[at - 1];
        }
        best[at] = point;
        return last + 1;
    }
}
