package yure.formats.write.impact;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import yure.formats.Gazetteer;
import yure.kernels.Internal;
import yure.kernels.Names;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Measure;
import yure.kernels.impact.Area;
import yure.kernels.impact.AreaImpact;
import yure.kernels.impact.Facility;
import yure.kernels.impact.FacilityHazard;
import yure.kernels.impact.FacilityShaking;
import yure.kernels.impact.PortShaking;
import yure.kernels.shakemap.IntensityClass;
import yure.kernels.shakemap.ShakeMap;

/** The tables of an impact. */
@Internal
public final class ImpactTables {
    static final Sheet<AreaImpact> AREAS = areas();

    static final Sheet<PortShaking> PORTS = new Sheet<PortShaking>()
            .with("rank", PortShaking::rank)
            .with("name", PortShaking::name)
            .with("name_en", PortShaking::englishName)
            .with(
                    "district_no",
                    one -> one.district().isPresent() ? one.district().getAsInt() : null)
            .with("port_class", PortShaking::portClass)
            .with("intensity_class", one -> AreaImpact.classOf(one.intensity()).label)
            .withIntensity("intensity", PortShaking::intensity)
            .with("pgv", 1, PortShaking::pgvCmps)
            .with("pga", 1, PortShaking::pgaGal)
            .with("pga_bedrock", 1, PortShaking::bedrockPgaGal)
            .with("level1_pga", 1, PortShaking::level1PgaGal)
            .with("pga_ratio", 2, PortShaking::ratio)
            .withPosition(PortShaking::position);

    static final Sheet<Ranked<FacilityShaking>> SHAKEN = shaken();
    static final Sheet<Ranked<FacilityHazard>> THREATENED = threatened();

    /** A row and its place, from 1. */
    record Ranked<T>(int rank, T row) {
        static <T> List<Ranked<T>> all(List<T> rows) {
            return IntStream.range(0, rows.size())
                    .mapToObj(i -> new Ranked<>(i + 1, rows.get(i)))
                    .toList();
        }
    }

    private ImpactTables() {}

    public static byte[] areas(List<AreaImpact> areas) {
        return AREAS.csv(areas);
    }

    public static byte[] ports(List<PortShaking> ports) {
        return PORTS.csv(ports);
    }

    public static byte[] shaken(List<FacilityShaking> facilities) {
        return SHAKEN.csv(Ranked.all(facilities));
    }

    public static byte[] threatened(List<FacilityHazard> facilities) {
        return THREATENED.csv(Ranked.all(facilities));
    }

    /** Such as 5lower. */
    static String suffix(IntensityClass reached) {
        return reached.chanceKey().replace("probability_", "");
    }

    private static Sheet<AreaImpact> areas() {
        Sheet<AreaImpact> sheet = new Sheet<AreaImpact>()
                .with("code", one -> one.area().code())
                .with("name", one -> one.area().name())
                .with(
                        "population",
                        one -> one.people().map(AreaImpact.People::total).orElse(null));
        byClass(sheet, "exposed_", AreaImpact.People::exposed);
        byClass(sheet, "expected_", AreaImpact.People::expected);
        return sheet.with("rank", one -> one.rank() > 0 ? one.rank() : null)
                .with(
                        "intensity_class",
                        one -> one.intensityClass().map(known -> known.label).orElse(null))
                .with(
                        "max_observed_class",
                        one -> one.observed()
                                .map(known -> known.intensityClass().label)
                                .orElse(null))
                .withIntensity(
                        "max_observed_intensity",
                        one -> one.observed()
                                .map(AreaImpact.Observed::intensity)
                                .orElse(Double.NaN))
                .withIntensity("max_estimated_intensity", AreaImpact::estimated)
                .with("stations", AreaImpact::stations)
                .with("stations_silent", AreaImpact::silent)
                .with(
                        "census",
                        one -> one.people()
                                .map(known -> known.whole() ? "whole" : "partial")
                                .orElse("none"))
                .with(
                        "population_unmapped",
                        one -> one.people().map(AreaImpact.People::unmapped).orElse(null))
                .with(
                        "prefecture",
                        one -> Gazetteer.prefectures().get(one.area().prefectureCode()))
                .with("name_en", one -> one.area().romanised())
                .withPosition(one -> one.area().code().equals(Area.ELSEWHERE)
                        ? null
                        : one.area().centre());
    }

    private static void byClass(
            Sheet<AreaImpact> sheet, String prefix, Function<AreaImpact.People, List<Integer>> counts) {
        for (IntensityClass reached : ShakeMap.DAMAGING) {
            int index = ShakeMap.DAMAGING.indexOf(reached);
            sheet.with(
                    prefix + suffix(reached),
                    one -> one.people().map(counts).map(all -> all.get(index)).orElse(null));
        }
    }

    /** These columns can be imported again. */
    private static <T> Sheet<Ranked<T>> facilities(
            Function<T, Facility> facility, Predicate<T> isMapped, Function<T, Position> at) {
        Sheet<Ranked<T>> sheet = new Sheet<Ranked<T>>()
                .with("inspection_rank", one -> isMapped.test(one.row) ? one.rank : null)
                .with("id", one -> facility.apply(one.row).id())
                .with("name", one -> facility.apply(one.row).name())
                .with("category", one -> facility.apply(one.row).category())
                .withPosition(one -> at.apply(one.row));
        for (Measure measure : Measure.values()) {
            sheet.with(
                    "threshold_" + measure.key(),
                    2,
                    one -> FacilityShaking.thresholds(facility.apply(one.row)).getOrDefault(measure, Double.NaN));
        }
        return sheet.with("avs30", 0, one -> facility.apply(one.row).avs30Mps().orElse(Double.NaN))
                .with("station", one -> facility.apply(one.row).station());
    }

    private static Sheet<Ranked<FacilityShaking>> shaken() {
        Predicate<FacilityShaking> isMapped = one -> !one.values().isEmpty();
        Sheet<Ranked<FacilityShaking>> sheet = facilities(FacilityShaking::facility, isMapped, FacilityShaking::at)
                .with("chance", 3, one -> one.row.chance())
                .with(
                        "chance_of",
                        one -> isMapped.test(one.row) ? one.row.deciding().key() : null)
                .with(
                        "intensity_class",
                        one -> isMapped.test(one.row)
                                ? AreaImpact.classOf(
                                                requireNonNull(one.row.values().get(Measure.INTENSITY)))
                                        .label
                                : null)
                .withIntensity("intensity", one -> one.row.values().getOrDefault(Measure.INTENSITY, Double.NaN));
        for (Measure measure : List.of(Measure.PGA, Measure.PGV, Measure.SI)) {
            sheet.with(measure.key(), 1, one -> one.row.values().getOrDefault(measure, Double.NaN));
        }
        return sheet.with("basis", one -> Names.of(one.row.basis()));
    }

    private static Sheet<Ranked<FacilityHazard>> threatened() {
        Sheet<Ranked<FacilityHazard>> sheet = facilities(
                        FacilityHazard::facility, one -> !one.probabilities().isEmpty(), FacilityHazard::at)
                .with("chance", 5, one -> one.row.chance());
        for (IntensityClass reached : FacilityHazard.CLASSES) {
            int index = FacilityHazard.CLASSES.indexOf(reached);
            sheet.with(
                    reached.chanceKey(),
                    5,
                    one -> one.row.probabilities().isEmpty()
                            ? Double.NaN
                            : one.row.probabilities().get(index));
        }
        return sheet;
    }
}
