package yure.kernels.impact;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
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

    /** How far beyond the map's figures a curve is carried, in intensity. */
    private static final double REACH = 1;

    /**
     * The maps of intensity at a probability in the same 30 years. Where one great earthquake rules, the curve is flat through
     * all four classes and then falls, and only these show where.
     */
    private static final Map<String, Double> TAIL =
            new TreeMap<>(Map.of("intensity_6in30", 0.06, "intensity_3in30", 0.03));

    /** Points that are closer in intensity would give a wild slope. */
    private static final double APART = 0.02;

    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private static final Comparator<FacilityHazard> LIKELIEST_FIRST = Comparator.comparingDouble(
                    (FacilityHazard one) -> Double.isNaN(one.chance) ? 1 : -one.chance)
            .thenComparingDouble(one -> one.probabilities.isEmpty() ? 1 : -one.probabilities.get(2));

    /** Returns the names of the rasters that it reads. */
    public static List<String> rasters() {
        return Stream.concat(
                        CLASSES.stream().map(IntensityClass::chanceKey),
                        Stream.concat(Stream.of("avs30"), TAIL.keySet().stream()))
                .toList();
    }

    public static List<FacilityHazard> ranked(
            List<Facility> facilities, Function<String, MeshRaster> rasters, MeshBox box) {
        MeshRaster avs30Mps = rasters.apply("avs30");
        return facilities.stream()
                .map(one -> FacilityShaking.mappedCells(one, avs30Mps, box).stream()
                        .map(cell -> in(cell, one, curve(cell, rasters), avs30Mps.get(cell.column(), cell.row())))
                        .min(LIKELIEST_FIRST)
                        .orElseGet(() -> new FacilityHazard(one, one.position(), List.of(), Double.NaN)))
                .sorted(LIKELIEST_FIRST)
                .toList();
    }

    /** Returns the probability of each intensity that the map has. */
    private static NavigableMap<Double, Double> curve(MeshCell cell, Function<String, MeshRaster> rasters) {
        NavigableMap<Double, Double> curve = new TreeMap<>();
        CLASSES.forEach(one ->
                curve.put(one.from, (double) rasters.apply(one.chanceKey()).get(cell.column(), cell.row())));
        TAIL.forEach((layer, probability) -> {
            double intensity = rasters.apply(layer).get(cell.column(), cell.row());
            if (!Double.isNaN(intensity)
                    && curve.subMap(intensity - APART, intensity + APART).isEmpty()) {
                curve.put(intensity, probability);
            }
        });
        return curve;
    }

    /** Other ground moves the cell's curve along the scale of intensity. */
    private static FacilityHazard in(
            MeshCell cell, Facility facility, NavigableMap<Double, Double> curve, double cellMps) {
        double gain = INTENSITY_PER_DECADE
                * Math.log10(Ground.amplification(facility.avs30Mps().orElse(cellMps)) / Ground.amplification(cellMps));
        Double threshold = FacilityShaking.thresholds(facility).get(Measure.INTENSITY);
        return new FacilityHazard(
                facility,
                facility.cells().size() == 1 ? facility.position() : cell.centre(),
                CLASSES.stream().map(one -> at(curve, one.from - gain)).toList(),
                threshold == null ? Double.NaN : at(curve, threshold - gain));
    }

    /** Between its points, and a little beyond, the curve is taken as straight on normal probability paper. */
    private static double at(NavigableMap<Double, Double> curve, double intensity) {
        Double known = curve.get(intensity);
        if (known != null) {
            return known;
        }
        if (intensity < curve.firstKey() - REACH || intensity > curve.lastKey() + REACH) {
            return Double.NaN;
        }
        Map.Entry<Double, Double> upper =
                requireNonNullElse(curve.higherEntry(Math.max(intensity, curve.firstKey())), curve.lastEntry());
        Map.Entry<Double, Double> lower = curve.lowerEntry(upper.getKey());
        double from = probit(lower.getValue());
        double part = (intensity - lower.getKey()) / (upper.getKey() - lower.getKey());
        return NORMAL.cumulativeProbability(from + part * (probit(upper.getValue()) - from));
    }

    private static double probit(double probability) {
        return Double.isNaN(probability)
                ? probability
                : NORMAL.inverseCumulativeProbability(Math.max(1e-9, Math.min(1 - 1e-7, probability)));
    }
}
