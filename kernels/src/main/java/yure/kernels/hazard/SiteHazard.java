package yure.kernels.hazard;

import static java.lang.Math.log10;
import static java.lang.Math.pow;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yure.kernels.Parallel;
import yure.kernels.Progress;
import yure.kernels.groundmotion.GroundMotionModel;
import yure.kernels.groundmotion.Locality;
import yure.kernels.site.Ground;
import yure.kernels.source.Period;
import yure.kernels.source.Source;
import yure.kernels.source.SourceModel;

/** The hazard at one site in one period, and what it is made of. The ground-motion model must give PGV on bedrock. */
public final class SiteHazard {
    private static final List<Double> SPECTRUM_PERIODS_S =
            List.of(0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.7, 1.0, 1.5, 2.0, 3.0, 5.0, 7.0, 10.0);

    /** Responses from 0.1 to 25,000 Gal. Their sigmas are wide, so the levels and tables can be coarse. */
    private static final Levels RESPONSE = Levels.evenly(-1, 0.1, 55);

    private static final double RESPONSE_COARSENESS = 5;
    private static final List<String> CLASSES = List.of("4", "5-", "5+", "6-", "6+", "7");
    private static final double[] CLASS_LIMITS = {3.5, 4.5, 5.0, 5.5, 6.0, 6.5, Double.POSITIVE_INFINITY};

    private final HazardModel model;
    private final Period period;
    private final HazardSite site;
    private final List<Curve> bySource;
    private final Curve total;

    /** A level of shaking and the probability of exceeding it. */
    public record Point(HazardSite.Shaking shaking, double probability) {}

    /** One source's probability, and its part of all sources' probabilities. */
    public record Share(Source source, double probability, double contribution) {}

    /**
     * One class of intensity.
     *
     * @param probability that it is the highest in the period
     * @param orMore that it or a higher one is reached
     * @param shares who causes that highest shaking, most likely first
     */
    public record HighestClass(String name, double probability, double orMore, List<Share> shares) {}

    /** The 5 % acceleration response at one period; empty if its curve never reaches the probability. */
    public record Response(double periodS, OptionalDouble gal) {}

    public SiteHazard(HazardModel model, Period period, HazardSite site) {
        this.model = model;
        this.period = period;
        this.site = site;
        double[][] hazard =
                new HazardEngine(model, Levels.PGV, List.of(period), 1).bySource(new Locality(site.position()));
        double[] sum = HazardEngine.sum(hazard);
        bySource = Stream.of(hazard)
                .map(values -> new Curve(Levels.PGV, i -> values[i]))
                .toList();
        total = new Curve(Levels.PGV, i -> sum[i]);
    }

    /** From the lowest level up to the first that nothing can exceed. */
    public List<Point> curve() {
        return IntStream.range(0, Levels.PGV.count())
                .takeWhile(i -> i == 0 || total.hazard().applyAsDouble(i - 1) > 0)
                .mapToObj(i -> new Point(
                        site.shaking(Levels.PGV.values[i]),
                        -Math.expm1(-total.hazard().applyAsDouble(i))))
                .toList();
    }

    /** Empty if the curve never reaches the probability; {@link #whyNot} then says so. */
    public Optional<HazardSite.Shaking> shakingAt(double probability) {
        return Optional.of(total.levelAt(probability))
                .filter(level -> !level.isNaN())
                .map(site::shaking);
    }

    public String whyNot(double probability) {
        return neverReached(total, probability);
    }

    static String neverReached(Curve curve, double probability) {
        double[] levels = curve.levels().values;
        return String.format(
                Locale.ROOT,
                "The curve never reaches a probability of %.4g, and is not extrapolated. It runs from %.4g at %.2g cm/s to %.4g at %.0f cm/s on bedrock.",
                probability,
                curve.probabilityAt(levels[0]),
                pow(10, levels[0]),
                curve.probabilityAt(levels[levels.length - 1]),
                pow(10, levels[levels.length - 1]));
    }

    /** Equation 6: each source's probability of exceeding the shaking, over the sum of them all. Largest first. */
    public List<Share> contributions(HazardSite.Shaking shaking) {
        double level = log10(shaking.bedrockPgvCmps());
        return shares(bySource.stream()
                .mapToDouble(curve -> curve.probabilityAt(level))
                .toArray());
    }

    private List<Share> shares(double[] probabilities) {
        double sum = DoubleStream.of(probabilities).sum();
        return IntStream.range(0, probabilities.length)
                .filter(k -> probabilities[k] > 0)
                .mapToObj(k -> new Share(model.sources().sources().get(k), probabilities[k], probabilities[k] / sum))
                .sorted(Comparator.comparingDouble(share -> -share.contribution))
                .toList();
    }

    /** From class 4 to class 7. What is left of the probability is that of 3 or less. */
    public List<HighestClass> highestClasses() {
        double[] levels = Levels.PGV.values;
        double[] limits = DoubleStream.of(CLASS_LIMITS)
                .map(intensity -> Double.isFinite(intensity) ? site.bedrockLevel(intensity) : levels[levels.length - 1])
                .toArray();
        return IntStream.range(0, CLASSES.size())
                .mapToObj(c -> {
                    double orMore = total.probabilityAt(limits[c]);
                    double above = c == CLASSES.size() - 1 ? 0 : total.probabilityAt(limits[c + 1]);
                    return new HighestClass(
                            CLASSES.get(c),
                            orMore - above,
                            orMore,
                            shares(causingTheHighest(limits[c], limits[c + 1])));
                })
                .toList();
    }

    /** In each thin slice of level, the chance that the highest shaking falls there is shared as the hazard in it is. */
    private double[] causingTheHighest(double fromLevel, double toLevel) {
        double[] chances = new double[bySource.size()];
        int slices = (int) Math.ceil((toLevel - fromLevel) / Levels.PGV.step);
        for (int s = 0; s < slices; s++) {
            double low = fromLevel + (toLevel - fromLevel) * s / slices;
            double high = fromLevel + (toLevel - fromLevel) * (s + 1) / slices;
            double[] inSlice = bySource.stream()
                    .mapToDouble(curve -> Math.max(0, curve.hazardAt(low) - curve.hazardAt(high)))
                    .toArray();
            double sum = DoubleStream.of(inSlice).sum();
            double chance = Math.exp(-total.hazardAt(high)) - Math.exp(-total.hazardAt(low));
            for (int k = 0; sum > 0 && k < chances.length; k++) {
                chances[k] += chance * inSlice[k] / sum;
            }
        }
        return chances;
    }

    /** The chances of exceeding the shaking, by magnitude and distance. */
    public List<Selection.Bin> disaggregation(HazardSite.Shaking shaking) {
        return Selection.at(model, period, List.of(site), List.of(log10(shaking.bedrockPgvCmps())), 0, Progress.NONE)
                .bins();
    }

    /** The identified earthquakes with the strongest median shaking, whatever their probability. */
    public List<Scenario> strongest(int count) {
        return Scenario.strongest(model, period, site, count);
    }

    /** The model less its alternatives that cannot matter here, so that each period need not sift them again. */
    private SourceModel withinReach() {
        Locality at = new Locality(site.position());
        return new SourceModel(
                "",
                false,
                model.sources().sources().stream()
                        .map(source -> new Source(
                                source.id(),
                                source.name(),
                                source.group(),
                                source.identified(),
                                source.regime(),
                                source.occurrence(),
                                source.alternatives().stream()
                                        .filter(alternative -> alternative.ruptures().stream()
                                                .anyMatch(rupture -> rupture.nearestKm(at) <= HazardModel.REACH_KM))
                                        .toList()))
                        .toList());
    }

    /** The uniform hazard spectrum on engineering bedrock. It is always by Morikawa and Fujiwara, who alone have periods. */
    public List<Response> spectrum(double probability) {
        SourceModel sources = withinReach();
        return Parallel.map(
                SPECTRUM_PERIODS_S,
                periodS -> {
                    HazardModel response = new HazardModel(
                            sources,
                            GroundMotionModel.morikawaFujiwaraResponse(periodS, Ground.DEFAULT_AVS30_MPS),
                            model.scatter());
                    double[] hazard = new HazardEngine(response, RESPONSE, List.of(period), RESPONSE_COARSENESS)
                            .total(new Locality(site.position()));
                    double level = new Curve(RESPONSE, i -> hazard[i]).levelAt(probability);
                    return new Response(
                            periodS, Double.isNaN(level) ? OptionalDouble.empty() : OptionalDouble.of(pow(10, level)));
                },
                "Computing the spectrum",
                Progress.NONE);
    }
}
