package yure.kernels.shakemap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import yure.kernels.geometry.Position;
import yure.kernels.mesh.MeshTile;
import yure.kernels.shakemap.TileCells.Square;

/**
 * For every cell of a tile, the share of the variance that the sites explain, from the sites around it.
 *
 * <p>Nearer sites screen those behind them, so a few dozen give nearly the exact answer. Leaving sites out can only
 * raise the sigma, never lower it.
 */
final class LocalVariance {
    private static final int LARGEST_SIDE = 32;
    private static final int SMALLEST_SIDE = 4;

    /** Sites within this many radii of a square are always used, and the square is split if they are too many. */
    private static final double INNER_RADII = 1.5;

    private static final int MOST_INNER = 24;
    private static final int NEAREST_OUTER = 16;

    private static final Chebyshev TO_LARGEST = Chebyshev.toCells(LARGEST_SIDE);
    private static final Chebyshev TO_HALF_LARGEST = Chebyshev.toCells(LARGEST_SIDE / 2);

    /** Beyond those, the nearest in each direction: a town's stations on one side must not hide the rest. */
    private final int directions;

    private final Network network;
    private final TileCells cells;
    private final double[] explained = new double[MeshTile.CELLS];
    private final Points targets;
    private final int[] offsets;
    private final List<double[]> spareRows = new ArrayList<>();

    private final boolean everyCell;
    private int[] lastChosen = {};

    private LocalVariance(Network network, TileCells cells, boolean everyCell) {
        this.everyCell = everyCell;
        directions = everyCell ? 32 : 12;
        int side = everyCell ? LARGEST_SIDE : LARGEST_SIDE / SMALLEST_SIDE + 1;
        targets = new Points(side * side);
        offsets = new int[targets.size()];
        this.network = network;
        this.cells = cells;
    }

    static double[] explained(TileCells cells, Network network) {
        return explained(cells, network, true);
    }

    /**
     * Returns each cell's share, interpolated from a lattice of 1 km. That is enough where a nugget keeps the variance from dipping sharply
     * at each site.
     */
    static double[] interpolated(TileCells cells, Network network) {
        return explained(cells, network, false);
    }

    private static double[] explained(TileCells cells, Network network, boolean everyCell) {
        LocalVariance variance = new LocalVariance(network, cells, everyCell);
        variance.descend(Square.WHOLE);
        return variance.explained;
    }

    private void descend(Square square) {
        if (!cells.anyMapped(square)) {
            return;
        }
        if (square.side() <= LARGEST_SIDE) {
            Points middle = cells.middle(square);
            double[] km = new double[network.sites.size()];
            network.sites.distancesKm(middle, 0, km, km.length);
            double innerKm = INNER_RADII * cells.radiusKm(square);
            int inner = 0;
            for (double one : km) {
                inner += one < innerKm ? 1 : 0;
            }
            if (inner <= MOST_INNER || square.side() == SMALLEST_SIDE) {
                int[] sites = neighbours(middle, km, inner + NEAREST_OUTER);
                if (everyCell && square.side() >= LARGEST_SIDE / 2) {
                    solveByNodes(square, sites, inner);
                } else if (everyCell) {
                    solveAtCells(square, sites);
                } else {
                    solveOnLattice(square, sites);
                }
                return;
            }
        }
        for (int i = 0; i < 4; i++) {
            descend(square.quarter(i % 2, i / 2));
        }
    }

    /** The nearest come first. */
    private int[] neighbours(Points middle, double[] km, int nearestCount) {
        int[] nearest = Points.nearest(km, nearestCount);
        for (int site : nearest) {
            km[site] = Double.POSITIVE_INFINITY;
        }
        int[] towards = new int[directions];
        double[] towardsKm = new double[directions];
        Arrays.fill(towardsKm, Double.POSITIVE_INFINITY);
        double widestKm = Double.POSITIVE_INFINITY;
        // The last square's come first: they are nearly right, so that most of the others need no direction.
        for (int i = -lastChosen.length; i < km.length; i++) {
            int site = i < 0 ? lastChosen[~i] : i;
            if (km[site] < widestKm) {
                int direction = direction(middle, site);
                if (km[site] < towardsKm[direction]) {
                    towards[direction] = site;
                    towardsKm[direction] = km[site];
                    widestKm = Loops.largest(towardsKm);
                }
            }
        }
        int[] chosen = Arrays.copyOf(nearest, nearest.length + directions);
        int count = nearest.length;
        for (int direction = 0; direction < directions; direction++) {
            if (Double.isFinite(towardsKm[direction])) {
                chosen[count++] = towards[direction];
            }
        }
        lastChosen = Arrays.copyOf(chosen, count);
        return lastChosen;
    }

    /** Which sector of the compass a site is in. They need only be about equal, which spares an arctangent. */
    private int direction(Points middle, int site) {
        Points sites = network.sites;
        double east = (middle.x[0] * sites.y[site] - middle.y[0] * sites.x[site]) / Position.EARTH_RADIUS_KM;
        double north = sites.z[site] - middle.z[0];
        double turn = Math.abs(east) / (Math.abs(east) + Math.abs(north) + 1e-9);
        return (int) (((east < 0 ? 2 : 0) + (north < 0 ? 1 : 0) + turn) * directions / 4);
    }

    private void solveAtCells(Square square, int[] sites) {
        int count = 0;
        for (int down = 0; down < square.side(); down++) {
            for (int across = 0; across < square.side(); across++) {
                int offset = square.offset(across, down);
                if (cells.isMapped(offset)) {
                    targets.copy(count, cells.centres, offset);
                    offsets[count++] = offset;
                }
            }
        }
        double[] sum = solve(sites, count);
        for (int i = 0; i < count; i++) {
            explained[offsets[i]] = sum[i];
        }
    }

    /**
     * As {@link #solveAtCells}, in a fraction of the time. The share is the sum of squares of the whitened correlations. The outer
     * sites are whitened first, so their part of it is smooth over the square, and so is what they take from the inner sites.
     * Both are worked out at the {@link Chebyshev} nodes alone.
     */
    private void solveByNodes(Square square, int[] sites, int inner) {
        Points neighbours = network.sites.select(sites);
        Cholesky matrix = factorise(neighbours, sites);
        double[][] atNodes = new double[sites.length][Chebyshev.NODES];
        Chebyshev.placeNodes(targets, cells, square);
        correlate(neighbours, inner, sites.length, atNodes, Chebyshev.NODES);
        matrix.whitenAll(atNodes, Chebyshev.NODES);
        double[] ofOuter = new double[Chebyshev.NODES];
        for (int site = inner; site < sites.length; site++) {
            Loops.addSquares(ofOuter, atNodes[site], Chebyshev.NODES);
        }

        int side = square.side();
        int count = side * side;
        Chebyshev toCells = side == LARGEST_SIDE ? TO_LARGEST : TO_HALF_LARGEST;
        double[] sum = new double[count];
        Chebyshev.interpolate(ofOuter, toCells, toCells, sum);
        if (inner > 0) {
            for (int down = 0; down < side; down++) {
                targets.copy(down * side, cells.centres, square.offset(0, down), side);
            }
            double[][] rows = rows(inner + 1);
            correlate(neighbours, 0, inner, rows, count);
            matrix.whitenFirst(inner, rows, count);
            for (int site = 0; site < inner; site++) {
                Chebyshev.interpolate(atNodes[site], toCells, toCells, rows[inner]);
                Loops.add(rows[site], 1, rows[inner], count);
                Loops.addSquares(sum, rows[site], count);
            }
        }
        square.copyIn(sum, explained);
    }

    private void solveOnLattice(Square square, int[] sites) {
        int side = square.side() / SMALLEST_SIDE + 1;
        targets.setGrid(
                cells.tile,
                square.left(),
                square.top(),
                IntStream.range(0, side).mapToDouble(i -> i * SMALLEST_SIDE).toArray());
        double[] nodes = solve(sites, side * side);
        for (int down = 0; down < square.side(); down++) {
            double south = (down % SMALLEST_SIDE + 0.5) / SMALLEST_SIDE;
            int node = down / SMALLEST_SIDE * side;
            int offset = square.offset(0, down);
            double west = (1 - south) * nodes[node] + south * nodes[node + side];
            for (int column = 1; column < side; column++) {
                double east = (1 - south) * nodes[node + column] + south * nodes[node + column + side];
                for (int across = 0; across < SMALLEST_SIDE; across++) {
                    explained[offset++] = west + (east - west) * (across + 0.5) / SMALLEST_SIDE;
                }
                west = east;
            }
        }
    }

    /** For the first {@code count} targets. */
    private double[] solve(int[] sites, int count) {
        Points neighbours = network.sites.select(sites);
        double[][] rows = rows(sites.length);
        correlate(neighbours, 0, sites.length, rows, count);
        factorise(neighbours, sites).whitenAll(rows, count);
        double[] sum = new double[count];
        for (int site = 0; site < neighbours.size(); site++) {
            Loops.addSquares(sum, rows[site], count);
        }
        return sum;
    }

    /** At least so many, each as long as the targets, with anything in them. */
    private double[][] rows(int count) {
        while (spareRows.size() < count) {
            spareRows.add(new double[targets.size()]);
        }
        return spareRows.toArray(double[][]::new);
    }

    /** Fills the rows of some neighbours with their correlations with the first {@code count} targets. */
    private void correlate(Points neighbours, int from, int to, double[][] rows, int count) {
        Covariance.Rows correlations = network.correlation.at(targets, count);
        for (int site = from; site < to; site++) {
            correlations.fill(neighbours, site, rows[site], count);
        }
    }

    private Cholesky factorise(Points neighbours, int[] sites) {
        double[] noise = new double[sites.length];
        Arrays.setAll(noise, i -> network.noise[sites[i]]);
        return network.correlation.factorise(neighbours, noise);
    }
}
