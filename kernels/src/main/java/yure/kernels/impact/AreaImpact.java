package yure.kernels.impact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yure.kernels.Internal;
import yure.kernels.shakemap.IntensityClass;
import yure.kernels.shakemap.ShakeMap;

/**
 * What one shake map means for one area.
 *
 * @param rank from 1 among its like, or 0 if the map does not reach it
 * @param observed the strongest record of its stations
 * @param estimated the largest intensity of its cells, or NaN
 * @param silent how many of its stations sent nothing where 5 Lower or more is expected
 */
@Internal
public record AreaImpact(
        Area area,
        int rank,
        Optional<Observed> observed,
        double estimated,
        int stations,
        int silent,
        Optional<People> people) {
    /** Today's ten classes, in rising order. */
    private static final List<IntensityClass> SCALE = Stream.of(IntensityClass.values())
            .filter(one -> one != IntensityClass.FIVE && one != IntensityClass.SIX)
            .toList();

    /** The class, then the people at that class and at each lower one, then the intensity. */
    static final Comparator<AreaImpact> WORST_FIRST = Comparator.comparingDouble(AreaImpact::classFrom)
            .thenComparing(AreaImpact::exposedFromTheTop, Arrays::compare)
            .thenComparingDouble(one -> Double.isNaN(one.estimated) ? -1 : one.estimated)
            .reversed()
            .thenComparing(one -> one.area.code());

    /**
     * A station's record.
     *
     * @param intensity NaN if only its class is known
     */
    public record Observed(IntensityClass intensityClass, double intensity) {
        static final Comparator<Observed> ORDER = Comparator.comparingDouble((Observed one) -> one.intensityClass.from)
                .thenComparingDouble(one -> Double.isNaN(one.intensity) ? -9 : one.intensity);
    }

    /**
     * Its residents.
     *
     * @param whole whether the imported census covers all of its land
     * @param unmapped those where the map has no value, who are in no other count
     * @param exposed at each of {@link ShakeMap#DAMAGING} or more, on the map of the median
     * @param expected the same, each cell's people weighted by its chance of that class or more
     */
    public record People(int total, boolean whole, int unmapped, List<Integer> exposed, List<Integer> expected) {}

    public static IntensityClass classOf(double intensity) {
        return SCALE.stream()
                .filter(one -> intensity >= one.from)
                .reduce(IntensityClass.ZERO, (lower, higher) -> higher);
    }

    /** The class that it is ranked by: the higher of that observed and the highest in which somebody lives. Empty land does not count, where that is known. */
    public Optional<IntensityClass> intensityClass() {
        return classFrom() < -1 ? Optional.empty() : Optional.of(classOf(classFrom()));
    }

    private double classFrom() {
        double mapped = Double.isNaN(estimated) ? -9 : classOf(estimated).from;
        if (people.filter(known -> known.whole && known.total > 0).isPresent()) {
            long classes = people.orElseThrow().exposed.stream()
                    .filter(count -> count > 0)
                    .count();
            mapped = Math.min(
                    mapped, classes == 0 ? IntensityClass.FOUR.from : ShakeMap.DAMAGING.get((int) classes - 1).from);
        }
        return Math.max(mapped, observed.map(one -> one.intensityClass.from).orElse(-9.0));
    }

    private int[] exposedFromTheTop() {
        int classes = ShakeMap.DAMAGING.size();
        return IntStream.range(0, classes)
                .map(i ->
                        people.map(known -> known.exposed.get(classes - 1 - i)).orElse(0))
                .toArray();
    }

    /** Returns them in order, each with its rank. */
    static List<AreaImpact> ranked(Stream<AreaImpact> areas) {
        List<AreaImpact> sorted = areas.sorted(WORST_FIRST).toList();
        return IntStream.range(0, sorted.size())
                .mapToObj(i -> {
                    AreaImpact one = sorted.get(i);
                    return new AreaImpact(
                            one.area,
                            one.intensityClass().isPresent() ? i + 1 : 0,
                            one.observed,
                            one.estimated,
                            one.stations,
                            one.silent,
                            one.people);
                })
                .toList();
    }

    /** Returns several areas as one, unranked. */
    public static AreaImpact sum(Area area, List<AreaImpact> parts) {
        List<People> known = parts.stream().flatMap(one -> one.people.stream()).toList();
        Function<Function<People, List<Integer>>, List<Integer>> byClass = counts -> IntStream.range(
                        0, ShakeMap.DAMAGING.size())
                .mapToObj(i ->
                        known.stream().mapToInt(one -> counts.apply(one).get(i)).sum())
                .toList();
        return new AreaImpact(
                area,
                0,
                parts.stream().flatMap(one -> one.observed.stream()).max(Observed.ORDER),
                parts.stream()
                        .mapToDouble(AreaImpact::estimated)
                        .filter(value -> !Double.isNaN(value))
                        .max()
                        .orElse(Double.NaN),
                parts.stream().mapToInt(AreaImpact::stations).sum(),
                parts.stream().mapToInt(AreaImpact::silent).sum(),
                known.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new People(
                                known.stream().mapToInt(People::total).sum(),
                                known.size() == parts.size() && known.stream().allMatch(People::whole),
                                known.stream().mapToInt(People::unmapped).sum(),
                                byClass.apply(People::exposed),
                                byClass.apply(People::expected))));
    }
}
