package yure.kernels.impact;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import yure.kernels.Internal;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Measure;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.shakemap.IntensityClass;
import yure.kernels.shakemap.ShakeMap;
import yure.kernels.site.Amplification;
import yure.kernels.site.Ground;

/**
 * How hard one facility shook, in its worst cell.
 *
 * @param at its own position if it is a point, and otherwise that cell's centre
 * @param values of each measure. There are none if the map does not reach it.
 * @param chance that the threshold which is likeliest to have been passed was passed there, or NaN
 * @param margin how far the median is above that threshold, in decades of amplitude
 */
@Internal
public record FacilityShaking(
        Facility facility,
        Position at,
        Map<Measure, Double> values,
        Basis basis,
        Measure deciding,
        double chance,
        double margin) {

    /** For a facility that has none of its own. Inspection commonly begins at 5 Lower. */
    public static final Map<Measure, Double> USUAL_THRESHOLD =
            Map.of(Measure.INTENSITY, IntensityClass.FIVE_LOWER.from);

    private static final List<String> CHANCE_KEYS =
            ShakeMap.DAMAGING.stream().map(IntensityClass::chanceKey).toList();

    private static final Map<Measure, String> SIGMA_KEYS = Stream.of(Measure.values())
            .collect(Collectors.toMap(measure -> measure, measure -> measure.key() + "_sigma"));

    /** What its values come from. */
    public enum Basis {
        MAP,
        OWN_AVS30,
        STATION,
        NOT_MAPPED
    }

    /** Those that the map does not reach come last, in their own order. */
    private static final Comparator<FacilityShaking> INSPECTION = Comparator.comparingDouble(
                    (FacilityShaking one) -> one.basis == Basis.NOT_MAPPED ? 1 : -one.chance)
            .thenComparingDouble(one -> -one.margin);

    public static Map<Measure, Double> thresholds(Facility facility) {
        return facility.thresholds().isEmpty() ? USUAL_THRESHOLD : facility.thresholds();
    }

    /** Returns the names of the rasters that it reads for these. */
    public static Set<String> rasters(List<Facility> facilities) {
        Set<String> names =
                Stream.of(Measure.values()).map(Measure::key).collect(Collectors.toCollection(TreeSet::new));
        for (Facility one : facilities) {
            thresholds(one)
                    .forEach((measure, value) ->
                            names.add(layerOfChance(one, measure, value).orElse(SIGMA_KEYS.get(measure))));
        }
        return names;
    }

    /** Where the map has that very chance, it is taken, so that the two never differ. */
    private static Optional<String> layerOfChance(Facility facility, Measure measure, double threshold) {
        for (IntensityClass reached : ShakeMap.DAMAGING) {
            if (measure == Measure.INTENSITY && facility.avs30Mps().isEmpty() && reached.from == threshold) {
                return Optional.of(CHANCE_KEYS.get(ShakeMap.DAMAGING.indexOf(reached)));
            }
        }
        return Optional.empty();
    }

    /**
     * In the order of inspection.
     *
     * @param avs30Mps the map's own, for at least the cells of those that have an AVS30 themselves
     */
    public static List<FacilityShaking> ranked(List<Facility> facilities, Shaking map, MeshRaster avs30Mps) {
        Map<String, Shaking.Recorded> stations = new HashMap<>();
        map.stations().forEach(one -> stations.put(one.name(), one));
        Map<Measure, MeshRaster> medians = new EnumMap<>(Measure.class);
        Stream.of(Measure.values())
                .forEach(measure -> medians.put(measure, map.rasters().apply(measure.key())));
        MeshRaster intensity = requireNonNull(medians.get(Measure.INTENSITY));
        return facilities.parallelStream()
                .map(one -> {
                    Optional<Shaking.Recorded> station = Optional.ofNullable(stations.get(one.station()));
                    return mappedCells(one, intensity, map.box()).stream()
                            .map(cell -> in(cell, one, station, medians, map, avs30Mps))
                            .min(INSPECTION)
                            .orElseGet(() -> new FacilityShaking(
                                    one, one.position(), Map.of(), Basis.NOT_MAPPED, Measure.INTENSITY, Double.NaN, 0));
                })
                .sorted(INSPECTION)
                .toList();
    }

    /** Those of its cells that have a value. */
    public static List<MeshCell> ownCells(Facility facility, MeshRaster values) {
        List<MeshCell> cells = new ArrayList<>(1);
        facility.cells().forEach(cell -> {
            if (!Float.isNaN(values.get(cell.column(), cell.row()))) {
                cells.add(cell);
            }
        });
        return cells;
    }

    /** Those, or else the nearest within 2 km, as for a quay or a bridge. */
    public static List<MeshCell> mappedCells(Facility facility, MeshRaster values, MeshBox box) {
        List<MeshCell> cells = ownCells(facility, values);
        return cells.isEmpty() && box.contains(MeshCell.containing(facility.position()))
                ? Ground.landCell(facility.position(), values).stream().toList()
                : cells;
    }

    private static FacilityShaking in(
            MeshCell cell,
            Facility facility,
            Optional<Shaking.Recorded> station,
            Map<Measure, MeshRaster> medians,
            Shaking map,
            MeshRaster avs30Mps) {
        Map<Measure, Double> values = new EnumMap<>(Measure.class);
        medians.forEach((measure, raster) -> values.put(measure, (double) raster.get(cell.column(), cell.row())));
        facility.avs30Mps().ifPresent(own -> onOwnGround(values, avs30Mps.get(cell.column(), cell.row()), own));
        Map<Measure, Double> recorded = station.map(Shaking.Recorded::values).orElse(Map.of());
        Optional<IntensityClass> onlyClass = station.flatMap(Shaking.Recorded::reportedClass);
        values.putAll(recorded);
        Measure deciding = Measure.INTENSITY;
        double chance = -1;
        double margin = 0;
        for (Measure measure : Measure.values()) {
            Double threshold = thresholds(facility).get(measure);
            if (threshold == null) {
                continue;
            }
            double above = measure.level(requireNonNull(values.get(measure))) - measure.level(threshold);
            double own;
            if (measure == Measure.INTENSITY && onlyClass.isPresent()) {
                // It is as likely anywhere in its class.
                double width = 2 * (onlyClass.get().centre() - onlyClass.get().from);
                own = Math.max(0, Math.min(1, (onlyClass.get().from + width - threshold) / width));
            } else if (recorded.containsKey(measure)) {
                // A record is stored as a float, which may lie just below the figure that it stands for.
                own = above >= -1e-6 ? 1 : 0;
            } else {
                Optional<String> layer = layerOfChance(facility, measure, threshold);
                double there = map.rasters()
                        .apply(layer.orElse(SIGMA_KEYS.get(measure)))
                        .get(cell.column(), cell.row());
                own = layer.isPresent()
                        ? there
                        : there > 0 ? Erf.erfc(-above / there / Math.sqrt(2)) / 2 : above >= 0 ? 1 : 0;
            }
            own = Math.round(1000 * own) / 1000.0;
            if (own > chance || (own == chance && above / measure.levelsPerDecade() > margin)) {
                deciding = measure;
                chance = own;
                margin = above / measure.levelsPerDecade();
            }
        }
        boolean point = facility.cells().size() == 1;
        return new FacilityShaking(
                facility,
                point ? facility.position() : cell.centre(),
                values,
                !recorded.isEmpty() ? Basis.STATION : facility.avs30Mps().isPresent() ? Basis.OWN_AVS30 : Basis.MAP,
                deciding,
                chance,
                margin);
    }

    /** Takes the cell's amplification out, and puts the facility's in. */
    private static void onOwnGround(Map<Measure, Double> values, double cellMps, double ownMps) {
        Amplification cell = Amplification.of(cellMps);
        Amplification own = Amplification.of(ownMps);
        double cellLogPgv = Measure.PGV.level(requireNonNull(values.get(Measure.PGV)));
        double ownLogPgv = cellLogPgv - cell.linear(Measure.PGV) + own.linear(Measure.PGV);
        values.replaceAll((measure, value) ->
                measure.value(measure.level(value) - cell.gain(measure, cellLogPgv) + own.gain(measure, ownLogPgv)));
    }
}
