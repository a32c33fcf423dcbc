package yure.kernels.shakemap;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import yure.kernels.shakemap.TileCells.Square;

/** The polynomial through 8 by 8 Chebyshev nodes of a square, evaluated along one side of a finer grid. */
final class Chebyshev {
    private static final int ORDER = 8;
    static final int NODES = ORDER * ORDER;

    private static final double[] NODE_AT = IntStream.range(0, ORDER)
            .mapToDouble(i -> 0.5 - 0.5 * Math.cos(Math.PI * (i + 0.5) / ORDER))
            .toArray();

    private final int places;

    /** For each place, the share of each node. */
    private final double[] shares;

    /** The places are between 0 and 1. */
    private Chebyshev(int places, IntToDoubleFunction place) {
        this.places = places;
        shares = new double[places * ORDER];
        for (int i = 0; i < places; i++) {
            for (int node = 0; node < ORDER; node++) {
                double share = 1;
                for (int other = 0; other < ORDER; other++) {
                    if (other != node) {
                        share *= (place.applyAsDouble(i) - NODE_AT[other]) / (NODE_AT[node] - NODE_AT[other]);
                    }
                }
                shares[i * ORDER + node] = share;
            }
        }
    }

    /** At the nodes of the first half, 0, or the second, 1. */
    static Chebyshev toHalf(int half) {
        return new Chebyshev(ORDER, i -> (half + NODE_AT[i]) / 2);
    }

    /** At the centres of so many cells. */
    static Chebyshev toCells(int side) {
        return new Chebyshev(side, i -> (i + 0.5) / side);
    }

    /** Makes the first points the nodes of a square. */
    static void placeNodes(Points points, TileCells cells, Square square) {
        points.setGrid(
                cells.tile,
                square.left(),
                square.top(),
                DoubleStream.of(NODE_AT).map(at -> at * square.side()).toArray());
    }

    /** Writes the values on a grid, row by row, from those at the nodes: first down the columns, then along the rows. */
    static void interpolate(double[] atNodes, Chebyshev across, Chebyshev down, double[] grid) {
        // Each row is first given its value at the eight columns of nodes, in its own first places.
        for (int column = 0; column < ORDER; column++) {
            down.spread(atNodes, column, ORDER, grid, column, across.places);
        }
        for (int row = 0; row < down.places; row++) {
            across.spread(grid, row * across.places, 1, grid, row * across.places, 1);
        }
    }

    /** Written out for the eight nodes, which then stay in registers, and may be overwritten. */
    private void spread(double[] in, int from, int step, double[] out, int to, int stride) {
        double a = in[from];
        double b = in[from + step];
        double c = in[from + 2 * step];
        double d = in[from + 3 * step];
        double e = in[from + 4 * step];
        double f = in[from + 5 * step];
        double g = in[from + 6 * step];
        double h = in[from + 7 * step];
        double[] s = shares;
        int at = to;
        for (int i = 0; i < s.length; i += ORDER) {
            out[at] = ((s[i] * a + s[i + 1] * b) + (s[i + 2] * c + s[i + 3] * d))
                    + ((s[i + 4] * e + s[i + 5] * f) + (s[i + 6] * g + s[i + 7] * h));
            at += stride;
        }
    }
}
