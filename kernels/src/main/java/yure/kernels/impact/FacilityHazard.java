package yure.kernels.impact;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import yure.kernels.Internal;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Measure;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.shakemap.IntensityClass;
import yure.kernels.shakemap.ShakeMap;
import yure.kernels.site.Ground;

/**
 * One facility's hazard in 30 years, in its worst cell.
 *
 * @param probabilities of each of {@link #CLASSES} or more. There are none if the map does not reach it.
 * @param chance of passing its threshold of intensity, or NaN if it has others only, or that lies beyond the map's figures
 */
@Internal
public record FacilityHazard(Facility facility, Position at, List<Double> probabilities, double chance) {
    public static final List<IntensityClass> CLASSES = ShakeMap.DAMAGING.subList(0, 4);

    /** Intensity gains 1.72 a decade of PGV in subduction earthquakes, and about 1.9 in crustal ones. */
    private static final double INTENSITY_PER_DECADE = 1.8;

    /** How far beyond the map's four classes a curve is carried, in intensity. */
    private static final double REACH = 1;

    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private static final Comparator<FacilityHazard> LIKELIEST_FIRST = Comparator.comparingDouble(
                    (FacilityHazard one) -> Double.isNaN(one.chance) ? 1 : -one.chance)
            .thenComparingDouble(one -> one.probabilities.isEmpty() ? 1 : -one.probabilities.get(2));

    /** Returns the names of the rasters that it reads. */
    public static List<String> rasters() {
        return Stream.concat(CLASSES.stream().map(IntensityClass::chanceKey), Stream.of("avs30"))
                .toList();
    }

    public static List<FacilityHazard> ranked(
            List<Facility> facilities, Function<String, MeshRaster> rasters, MeshBox box) {
        List<MeshRaster> classes =
                CLASSES.stream().map(one -> rasters.apply(one.chanceKey())).toList();
        MeshRaster avs30Mps = rasters.apply("avs30");
        return facilities.stream()
                .map(one -> FacilityShaking.mappedCells(one, avs30Mps, box).stream()
                        .map(cell -> in(cell, one, classes, avs30Mps.get(cell.column(), cell.row())))
                        .min(LIKELIEST_FIRST)
                        .orElseGet(() -> new FacilityHazard(one, one.position(), List.of(), Double.NaN)))
                .sorted(LIKELIEST_FIRST)
                .toList();
    }

    /** Other ground moves the cell's curve along the scale of intensity. */
    private static FacilityHazard in(MeshCell cell, Facility facility, List<MeshRaster> classes, double cellMps) {
        double[] curve = classes.stream()
                .mapToDouble(one -> one.get(cell.column(), cell.row()))
                .toArray();
        double gain = INTENSITY_PER_DECADE
                * Math.log10(Ground.amplification(facility.avs30Mps().orElse(cellMps)) / Ground.amplification(cellMps));
        Double threshold = FacilityShaking.thresholds(facility).get(Measure.INTENSITY);
        return new FacilityHazard(
                facility,
                facility.cells().size() == 1 ? facility.position() : cell.centre(),
                CLASSES.stream().map(one -> at(curve, one.from - gain)).toList(),
                threshold == null ? Double.NaN : at(curve, threshold - gain));
    }

    /** Between the classes, and a little beyond, the curve is taken as straight on normal probability paper. */
    private static double at(double[] curve, double intensity) {
        double steps = (intensity - CLASSES.get(0).from) / 0.5;
        if (steps < -2 * REACH || steps > curve.length - 1 + 2 * REACH) {
            return Double.NaN;
        }
        if (steps == Math.rint(steps) && steps >= 0 && steps < curve.length) {
            return curve[(int) steps];
        }
        int lower = (int) Math.max(0, Math.min(curve.length - 2, Math.floor(steps)));
        double from = probit(curve[lower]);
        return NORMAL.cumulativeProbability(from + (steps - lower) * (probit(curve[lower + 1]) - from));
    }

    private static double probit(double probability) {
        return Double.isNaN(probability)
                ? probability
                : NORMAL.inverseCumulativeProbability(Math.max(1e-9, Math.min(1 - 1e-7, probability)));
    }
}
