package yure.kernels.hazard;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import yure.kernels.groundmotion.Regime;
import yure.kernels.source.BackgroundPoint;
import yure.kernels.source.Magnitudes;
import yure.kernels.source.Rupture;
import yure.kernels.source.Spread;

/**
 * For background earthquakes of one kind at one depth: the chance that one exceeds each level, summed over magnitudes,
 * by the distance to their point of the grid. Rows are worked out when first wanted, by any thread.
 */
final class DistanceTable {
    /** Rows are evenly spaced in log(1 + distance / this). */
    private static final double NEAR_KM = 2;

    /** The largest disc reaches this far from its centre. */
    private static final double WIDEST_KM = 360;

    private final Key key;
    private final HazardModel model;
    private final Levels levels;

    /** How many more levels a row has at each end, so that it can be shifted by up to a decade either way. */
    private final int margin;

    private final double[] rowLevels;
    private final double rowsPerE;

    /** For an epicentre at the row's distance. */
    private final AtomicReferenceArray<double[]> pointRows;

    /** For epicentres spread round that distance, as far out as that matters. */
    private final AtomicReferenceArray<double[]> spreadRows;

    /** Depths are rounded, so that few tables serve a whole slab. */
    record Key(
            Regime regime,
            Magnitudes magnitudes,
            boolean disc,
            Spread spread,
            double pointDepthKm,
            double sourceDepthKm) {
        static Key of(Regime regime, Rupture rupture, BackgroundPoint point, double coarseness) {
            return new Key(
                    regime,
                    rupture.magnitudes(),
                    point.isDisc(),
                    point.spread(),
                    rounded(point.depthKm(), coarseness),
                    rounded(rupture.depthKm(), coarseness));
        }

        private static double rounded(double depthKm, double coarseness) {
            double stepKm = depthKm <= 10 ? 0.5 : coarseness * (depthKm < 40 ? 1 : 2);
            return Math.rint(depthKm / stepKm) * stepKm;
        }
    }

    DistanceTable(Key key, HazardModel model, Levels levels, double coarseness) {
        this.key = key;
        this.model = model;
        this.levels = levels;
        margin = key.regime.anomaly() == Regime.Anomaly.NONE ? 0 : (int) Math.ceil(1 / levels.step);
        rowLevels = margin == 0
                ? levels.values
                : Levels.evenly(levels.values[0] - margin * levels.step, levels.step, levels.count() + 2 * margin)
                        .values;
        rowsPerE = 50 / coarseness;
        pointRows = new AtomicReferenceArray<>((int) position(HazardModel.REACH_KM + WIDEST_KM) + 2);
        int felt = 0;
        while (felt < pointRows.length() && key.spread.isFeltAt(epicentralKm(felt))) {
            felt++;
        }
        spreadRows = new AtomicReferenceArray<>(felt);
    }

    private double position(double epicentralKm) {
        return rowsPerE * Math.log(1 + epicentralKm / NEAR_KM);
    }

    private double epicentralKm(int row) {
        return NEAR_KM * (Math.exp(row / rowsPerE) - 1);
    }

    /** Adds weight times the chances, with the motion raised by the site term of a regime that has an anomaly. */
    void add(double epicentralKm, double shift, double weight, double[] sums) {
        double at = position(epicentralKm);
        int i = (int) at;
        if (i + 1 >= pointRows.length()) {
            return;
        }
        double[] near = row(i);
        double[] far = row(i + 1);
        double farWeight = weight * (at - i);
        if (margin == 0) {
            addScaled(near, weight - farWeight, sums);
            addScaled(far, farWeight, sums);
        } else {
            addShifted(near, weight - farWeight, far, farWeight, margin - shift / levels.step, sums);
        }
    }

    /** Adds the blend of two rows, read from a position between their levels on. */
    private static void addShifted(
            double[] near, double nearWeight, double[] far, double farWeight, double from, double[] sums) {
        int first = (int) Math.floor(from);
        double part = from - first;
        int i = 0;
        for (; i < Math.min(sums.length, -first); i++) {
            sums[i] += nearWeight * near[0] + farWeight * far[0];
        }
        int both = Math.min(sums.length, Math.min(near.length, far.length) - 1 - first);
        if (i < both) {
            double lower = nearWeight * near[first + i] + farWeight * far[first + i];
            for (; i < both; i++) {
                double upper = nearWeight * near[first + i + 1] + farWeight * far[first + i + 1];
                sums[i] += lower + part * (upper - lower);
                lower = upper;
            }
        }
        // One row may reach a level or two higher than the other.
        double[] longer = near.length >= far.length ? near : far;
        double weight = near.length >= far.length ? nearWeight : farWeight;
        for (; i < Math.min(sums.length, longer.length - 1 - first); i++) {
            sums[i] += weight * (longer[first + i] + part * (longer[first + i + 1] - longer[first + i]));
        }
    }

    private static void addScaled(double[] row, double weight, double[] sums) {
        for (int i = 0; i < row.length; i++) {
            sums[i] += weight * row[i];
        }
    }

    private double[] row(int i) {
        if (i >= spreadRows.length()) {
            return pointRow(i);
        }
        double[] row = spreadRows.get(i);
        if (row == null) {
            row = spread(epicentralKm(i));
            spreadRows.set(i, row);
        }
        return row;
    }

    private double[] pointRow(int i) {
        double[] row = pointRows.get(i);
        if (row == null) {
            row = compute(epicentralKm(i));
            pointRows.set(i, row);
        }
        return row;
    }

    /** The mean of the point rows over the distances of the epicentres. */
    private double[] spread(double centreKm) {
        int first = (int) position(Math.max(0, centreKm - key.spread.reachKm()));
        int last = Math.min(pointRows.length() - 1, (int) position(centreKm + key.spread.reachKm()) + 1);
        double[] row = new double[rowLevels.length];
        double sum = 0;
        for (int i = first; i <= last; i++) {
            double km = epicentralKm(i);
            // A row stands for a ring whose width grows as NEAR_KM + km.
            double share = key.spread.density(km, centreKm) * (NEAR_KM + km);
            addScaled(pointRow(i), share, row);
            sum += share;
        }
        double[] mean = trimmed(row);
        for (int i = 0; i < mean.length; i++) {
            mean[i] /= sum;
        }
        return mean;
    }

    private double[] compute(double epicentralKm) {
        double[] row = new double[rowLevels.length];
        for (int i = 0; i < key.magnitudes.count(); i++) {
            double mw = key.magnitudes.mw(i);
            double km = BackgroundPoint.distanceKm(epicentralKm, key.pointDepthKm, key.disc, mw);
            if (km <= HazardModel.REACH_KM) {
                model.scatter()
                        .addExceeding(
                                model.groundMotion().motion(key.regime, mw, key.sourceDepthKm, km),
                                0,
                                key.magnitudes.share(i),
                                rowLevels,
                                row);
            }
        }
        return trimmed(row);
    }

    /** A row ends after its first zero, since distant earthquakes reach only the lowest levels. */
    private static double[] trimmed(double[] row) {
        int length = 1;
        while (length < row.length && row[length - 1] > 0) {
            length++;
        }
        return Arrays.copyOf(row, length);
    }
}
