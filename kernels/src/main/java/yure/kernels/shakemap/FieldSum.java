package yure.kernels.shakemap;

import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import yure.kernels.mesh.MeshTile;
import yure.kernels.shakemap.TileCells.Square;

/**
 * For every cell of a tile, the sum over sites of weight times correlation: the kriged mean, at a small part of the
 * cost of the plain double loop.
 *
 * <p>What a site adds is smooth except at the site itself. So a square takes the sites that are far from it at its
 * {@link Chebyshev} nodes only, and hands the polynomial through them, and the remaining sites, to its quarters. Squares of 16
 * cells add what is left exactly. Several sets of weights share the correlations.
 */
final class FieldSum {
    static final int LEAF = 16;

    /** A site counts as far beyond this many radii of the square; more if it is heavy. */
    private static final double FAR_RADII = 1.5;

    /** Weight times radius over range, up to which that distance keeps one site's error near 1e-5. */
    private static final double ORDINARY_WEIGHT = 0.3;

    /** As many as {@link Loops#subtractRows} takes at once. */
    private static final int BATCH = 4;

    private static final List<Chebyshev> TO_HALF = List.of(Chebyshev.toHalf(0), Chebyshev.toHalf(1));
    private static final Chebyshev TO_CELLS = Chebyshev.toCells(LEAF);

    private final WeightedSites weights;
    private final TileCells cells;
    private final LeafVisitor visitor;
    private final double[][] atCells;
    private final Points targets = new Points(LEAF * LEAF);
    private final double[][] correlations = new double[BATCH][LEAF * LEAF];

    /** Hears the sums of each set over a square of {@link #LEAF} cells, row by row. It may overwrite them, but not keep them. */
    @FunctionalInterface
    interface LeafVisitor {
        void visit(Square leaf, double[][] sums);
    }

    private FieldSum(WeightedSites weights, TileCells cells, LeafVisitor visitor) {
        this.weights = weights;
        this.cells = cells;
        this.visitor = visitor;
        atCells = new double[weights.sets.size()][LEAF * LEAF];
    }

    /** One array of sums for each set of weights. Only mapped cells are certain to be filled. */
    static double[][] over(TileCells cells, Network network, List<double[]> weights) {
        double[][] sums = new double[weights.size()][MeshTile.CELLS];
        forEachLeaf(cells, new WeightedSites(network.sites, network.correlation, weights), (leaf, own) -> {
            for (int set = 0; set < sums.length; set++) {
                leaf.copyIn(own[set], sums[set]);
            }
        });
        return sums;
    }

    /** The same a square at a time, which stays in the processor's cache. Squares with no mapped cell are left out. */
    static void forEachLeaf(TileCells cells, WeightedSites weights, LeafVisitor visitor) {
        new FieldSum(weights, cells, visitor)
                .descend(
                        Square.WHOLE,
                        IntStream.range(0, weights.sites.size()).toArray(),
                        new double[weights.sets.size()][Chebyshev.NODES]);
    }

    private void descend(Square square, int[] sites, double[][] atNodes) {
        int[] near = addFarSites(square, sites, atNodes);
        if (square.side() == LEAF) {
            finish(square, near, atNodes);
            return;
        }
        double[][] inQuarter = new double[atNodes.length][Chebyshev.NODES];
        for (int i = 0; i < 4; i++) {
            Square quarter = square.quarter(i % 2, i / 2);
            if (cells.anyMapped(quarter)) {
                for (int set = 0; set < atNodes.length; set++) {
                    Chebyshev.interpolate(atNodes[set], TO_HALF.get(i % 2), TO_HALF.get(i / 2), inQuarter[set]);
                }
                descend(quarter, near, inQuarter);
            }
        }
    }

    /** Returns the sites that were too near. */
    private int[] addFarSites(Square square, int[] sites, double[][] atNodes) {
        if (sites.length == 0) {
            return sites;
        }
        Points middle = cells.middle(square);
        double radiusKm = cells.radiusKm(square);
        if (!weights.correlation.isSmoothWithin(middle, radiusKm)) {
            return sites;
        }
        int[] near = new int[sites.length];
        int[] far = new int[sites.length];
        int nearCount = 0;
        int farCount = 0;
        for (int site : sites) {
            if (weights.sites.distanceKm(site, middle, 0) < farKm(site, radiusKm)) {
                near[nearCount++] = site;
            } else {
                far[farCount++] = site;
            }
        }
        if (farCount > 0) {
            Chebyshev.placeNodes(targets, cells, square);
            add(Arrays.copyOf(far, farCount), atNodes, Chebyshev.NODES);
        }
        return Arrays.copyOf(near, nearCount);
    }

    /**
     * Two close stations that disagree get huge opposite weights. The error falls as the eighth power of distance, so
     * such a site must be further off by the eighth root of its excess.
     */
    private double farKm(int site, double radiusKm) {
        double excess = weights.heaviest[site] * radiusKm / weights.correlation.rangeKm() / ORDINARY_WEIGHT;
        return FAR_RADII * radiusKm * (excess > 1 ? sqrt(sqrt(sqrt(excess))) : 1);
    }

    private void finish(Square leaf, int[] near, double[][] atNodes) {
        for (int set = 0; set < atCells.length; set++) {
            Chebyshev.interpolate(atNodes[set], TO_CELLS, TO_CELLS, atCells[set]);
        }
        if (near.length > 0) {
            for (int down = 0; down < LEAF; down++) {
                targets.copy(down * LEAF, cells.centres, leaf.offset(0, down), LEAF);
            }
            add(near, atCells, LEAF * LEAF);
        }
        visitor.visit(leaf, atCells);
    }

    /** Adds these sites at the first {@code count} targets. */
    private void add(int[] sites, double[][] atTargets, int count) {
        Covariance.Rows rows = weights.correlation.at(targets, count);
        double[] factors = new double[BATCH];
        for (int from = 0; from < sites.length; from += BATCH) {
            int size = Math.min(BATCH, sites.length - from);
            for (int k = 0; k < size; k++) {
                rows.fill(weights.sites, sites[from + k], correlations[k], count);
            }
            for (int set = 0; set < atTargets.length; set++) {
                double[] weight = weights.sets.get(set);
                for (int k = 0; k < size; k++) {
                    factors[k] = -weight[sites[from + k]];
                }
                Loops.subtractRows(atTargets[set], factors, correlations, 0, size, count);
            }
        }
    }
}
