package yure.kernels.shakemap;

import static java.lang.Math.sqrt;
import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import yure.kernels.groundmotion.Measure;
import yure.kernels.mesh.Contour;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.site.Avs30Source;

/**
 * A finished shake map. Values are medians at the surface. Errors, residuals and sigmas are in levels: log10, or
 * intensity.
 *
 * @param avs30Mps the cells that were mapped, with the AVS30 used for each
 * @param contours of intensity, at the limits of JMA's classes
 */
public record ShakeMap(
        ShakeMapRequest request,
        MeshRaster avs30Mps,
        Map<Measure, Field> fields,
        List<StationResult> stations,
        List<Contour> contours,
        List<String> warnings) {

    public ShakeMap {
        fields = Collections.unmodifiableMap(new EnumMap<>(fields));
        stations = List.copyOf(stations);
        contours = List.copyOf(contours);
        warnings = List.copyOf(warnings);
    }

    public Field field(Measure measure) {
        return requireNonNull(fields.get(measure));
    }

    /** True for a scenario: no record went into the map. */
    public boolean isPredicted() {
        return field(Measure.PGV).basis() == Basis.PREDICTED;
    }

    /** What the map of one measure rests on. */
    public enum Basis {
        OBSERVED,
        /** Fewer than half of the stations have the measure, and the others' values were converted. */
        PARTLY_CONVERTED,
        /** No station has the measure. */
        CONVERTED,
        /** The trend alone. */
        PREDICTED
    }

    /**
     * The map of one measure.
     *
     * @param sigma the uncertainty of what an instrument in the cell would have recorded
     * @param fit absent if predicted
     */
    public record Field(Basis basis, MeshRaster median, MeshRaster sigma, Optional<Fit> fit) {}

    /**
     * The model of one measure's residuals.
     *
     * @param sites distinct positions of the stations used
     * @param fromPriors true if they were too few to estimate the sigmas and range
     * @param farSlopePer100Km of the residuals beyond 300 km from the fault
     */
    public record Fit(
            int sites,
            boolean fromPriors,
            double bias,
            double farSlopePer100Km,
            double spatialSigma,
            double nuggetSigma,
            double rangeKm) {}

    /** Leave-one-out errors at some of the stations. NaN where there are none. */
    public record Accuracy(int stations, double rms, double shareWithinOneSigma) {}

    /** Over every record of the measure, outliers too, but not those forced out and not converted values. */
    public Accuracy accuracy(Measure measure) {
        return accuracy(measure, station -> true);
    }

    /**
     * The same within 300 km of the fault, and only where the ground is known. Elsewhere, as on the sea bed, there is no
     * map to be wrong.
     */
    public Accuracy accuracyNearFault(Measure measure) {
        return accuracy(
                measure,
                station -> station.faultDistanceKm() <= Drift.TREND_REACH_KM
                        && station.avs30Source() != Avs30Source.DEFAULT);
    }

    private Accuracy accuracy(Measure measure, Predicate<StationResult> counted) {
        List<StationResult.Reading> readings = stations.stream()
                .filter(counted)
                .flatMap(station -> station.reading(measure).stream())
                .filter(reading -> reading.flag() != Flag.CONVERTED && reading.flag() != Flag.FORCED_OUT)
                .toList();
        double squares =
                readings.stream().mapToDouble(r -> r.looError() * r.looError()).sum();
        double inside = (double) readings.stream()
                .filter(r -> Math.abs(r.looError()) <= r.looSigma())
                .count();
        return new Accuracy(readings.size(), sqrt(squares / readings.size()), inside / readings.size());
    }
}
