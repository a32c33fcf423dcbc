package yure.kernels.hazard;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yure.kernels.geometry.DeepPoint;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.GroundMotionModel;
import yure.kernels.groundmotion.Locality;
import yure.kernels.groundmotion.Regime;
import yure.kernels.groundmotion.Tectonics;
import yure.kernels.source.BackgroundPoint;
import yure.kernels.source.Magnitudes;
import yure.kernels.source.Occurrence;
import yure.kernels.source.Period;
import yure.kernels.source.Rupture;
import yure.kernels.source.Source;
import yure.kernels.source.SourceGroup;
import yure.kernels.source.SourceModel;

/** PEER's case 10 at its four sites: the engine, building its tables each time, against a plain sum over every rupture. */
final class HazardBenchmark {
    private static final List<Double> LEVELS_G =
            List.of(0.001, 0.01, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.7, 0.8, 0.9, 1.0);
    private static final List<Position> SITES = Stream.of(38.0, 37.55, 37.099, 36.874)
            .map(lat -> new Position(-122, lat))
            .toList();
    private static final Magnitudes MAGNITUDES = Magnitudes.gutenbergRichter(0.9, 5, 6.5, 0.01, Magnitudes.Scale.MW);
    private static final Regime REGIME = Regime.of(Tectonics.CRUSTAL);
    private static final GroundMotionModel SADIGH = GroundMotionModel.sadighPga();
    private static final Scatter UNCUT = new Scatter(Scatter.UNCUT, Scatter.UNCUT, OptionalDouble.empty());
    private static final double RATE_PER_YEAR = 0.0395;
    private static final double DEPTH_KM = 5;

    private HazardBenchmark() {}

    public static void main(String[] arguments) {
        List<Source.Alternative> points = BackgroundPoint.within(
                        IntStream.range(0, 90)
                                .mapToObj(i -> SITES.get(0).moved(4 * i, 100))
                                .toList(),
                        0.01)
                .entrySet()
                .stream()
                .map(place -> new Source.Alternative(
                        place.getValue(),
                        new Rupture(
                                "",
                                new BackgroundPoint(new DeepPoint(place.getKey(), DEPTH_KM), false),
                                MAGNITUDES,
                                DEPTH_KM)))
                .toList();
        Source area = new Source(
                "A", "A", SourceGroup.CRUSTAL_BACKGROUND, false, REGIME, new Occurrence.Poisson(RATE_PER_YEAR), points);
        HazardModel model = new HazardModel(new SourceModel("PEER 10", false, List.of(area)), SADIGH, UNCUT);
        Timed engine = Timed.of(41, site -> model.probabilities(site, new Period(2000, 1), LEVELS_G));
        Timed plain = Timed.of(3, site -> plainSum(points, new Locality(site)));
        System.out.printf(
                Locale.ROOT,
                "engine %.3f CPU s, plain sum %.2f CPU s, ratio %.0f, largest difference %.3f %%%n",
                engine.cpuSeconds,
                plain.cpuSeconds,
                plain.cpuSeconds / engine.cpuSeconds,
                100
                        * IntStream.range(0, plain.curves.size())
                                .mapToDouble(i -> Math.abs(engine.curves.get(i) / plain.curves.get(i) - 1))
                                .max()
                                .orElseThrow());
    }

    private static List<Double> plainSum(List<Source.Alternative> points, Locality site) {
        double[] levels = LEVELS_G.stream().mapToDouble(Math::log10).toArray();
        double[] rates = new double[levels.length];
        for (Source.Alternative point : points) {
            point.ruptures()
                    .get(0)
                    .surface()
                    .forEachEvent(
                            site,
                            MAGNITUDES,
                            (mw, share, km) -> UNCUT.addExceeding(
                                    SADIGH.motion(REGIME, mw, DEPTH_KM, km),
                                    0,
                                    RATE_PER_YEAR * point.weight() * share,
                                    levels,
                                    rates));
        }
        return DoubleStream.of(rates).mapToObj(rate -> -Math.expm1(-rate)).toList();
    }

    /** The median round's CPU time, of the whole process, and the curves end to end. */
    private record Timed(double cpuSeconds, List<Double> curves) {
        static Timed of(int rounds, Function<Position, List<Double>> curve) {
            OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
            List<Timed> all = new ArrayList<>();
            for (int round = 0; round < rounds; round++) {
                long start = system.getProcessCpuTime();
                List<Double> curves = SITES.stream()
                        .flatMap(site -> curve.apply(site).stream())
                        .toList();
                all.add(new Timed((system.getProcessCpuTime() - start) / 1e9, curves));
            }
            all.sort(Comparator.comparingDouble(Timed::cpuSeconds));
            return all.get(rounds / 2);
        }
    }
}
