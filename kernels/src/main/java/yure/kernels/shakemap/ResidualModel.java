package yure.kernels.shakemap;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Measure;
import yure.kernels.shakemap.Kriging.Estimate;
import yure.kernels.shakemap.ShakeMap.Fit;

/** The residuals of one measure: chooses their covariance by the method, and kriges them. */
final class ResidualModel {
    /** With fewer sites than this the priors below are used as they stand. */
    static final int FEWEST_TO_FIT = 20;

    /** Round figures from the middle of what well-recorded Japanese earthquakes give; sigmas in decades of motion. */
    static final Correlation PRIOR = new Correlation(60, 0.35);

    static final double PRIOR_SIGMA = 0.28;
    static final double PRIOR_DRIFT_SIGMA = 0.35;

    /** No real event is smoother than this. It keeps made-up stations from giving a singular system. */
    private static final double LEAST_SIGMA = 0.05;

    /** Stations closer than this are one site, with the mean of their residuals. */
    private static final double SAME_PLACE_KM = 0.001;

    final Kriging kriging;
    private final boolean enough;
    private final Map<String, Integer> siteOfStation = new HashMap<>();

    /**
     * One station's residual on bedrock.
     *
     * @param extraVariance how much less exact it is than the best of the stations, having been converted
     */
    record Residual(Site site, double level, double extraVariance) {}

    /** Lets measures share a network. It may be used from several threads. */
    static final class Networks {
        private final Map<Key, Network> made = new ConcurrentHashMap<>();

        private record Key(List<Position> positions, Correlation correlation, List<Double> noise) {}

        Network get(List<Position> positions, Correlation correlation, double[] noise) {
            return made.computeIfAbsent(
                    new Key(
                            positions,
                            correlation,
                            DoubleStream.of(noise).boxed().toList()),
                    key -> new Network(Points.of(positions), correlation, noise));
        }
    }

    ResidualModel(Measure measure, Method method, List<Residual> stations, Networks networks) {
        List<List<Residual>> sites = groupByPlace(stations);
        List<Position> positions =
                sites.stream().map(site -> site.get(0).site.position()).toList();
        double[] distancesKm = sites.stream()
                .mapToDouble(site -> site.get(0).site.distanceKm())
                .toArray();
        double[] residuals = sites.stream()
                .mapToDouble(site -> site.stream().collect(Collectors.averagingDouble(Residual::level)))
                .toArray();
        double[] extraVariance = sites.stream()
                .mapToDouble(site -> site.stream().collect(Collectors.averagingDouble(Residual::extraVariance)))
                .toArray();
        double scale = measure.levelsPerDecade();
        // The covariance is fitted to the best stations alone, so that the scatter of conversions does not enter it.
        int[] best = IntStream.range(0, sites.size())
                .filter(i -> extraVariance[i] == 0)
                .toArray();
        List<Position> bestPositions =
                IntStream.of(best).mapToObj(positions::get).toList();
        double[] bestResiduals =
                IntStream.of(best).mapToDouble(i -> residuals[i]).toArray();
        enough = best.length >= FEWEST_TO_FIT;

        Drift drift = Drift.NONE;
        Correlation correlation = Correlation.PUBLISHED;
        double variance;
        if (method == Method.PUBLISHED) {
            // The procedure leaves the variance open. With no bias term, it has to cover the bias too.
            variance = enough
                    ? crossValidatedVariance(
                            networks.get(bestPositions, correlation, new double[best.length]), bestResiduals)
                    : pow(Math.hypot(PRIOR_SIGMA, PRIOR_DRIFT_SIGMA) * scale, 2);
        } else {
            drift = new Drift(
                    2,
                    PRIOR_DRIFT_SIGMA * scale,
                    DoubleStream.of(distancesKm).max().orElseThrow());
            correlation = PRIOR;
            variance = pow(PRIOR_SIGMA * scale, 2);
            if (enough) {
                Likelihood likelihood = new Likelihood(
                        Points.of(bestPositions),
                        bestResiduals,
                        drift.columns(IntStream.of(best)
                                .mapToDouble(i -> distancesKm[i])
                                .toArray()));
                correlation = likelihood.maximum(PRIOR);
                variance = likelihood.at(correlation).variance();
            }
        }
        double total = Math.max(variance, pow(LEAST_SIGMA * scale, 2));
        double[] noise =
                DoubleStream.of(extraVariance).map(extra -> extra / total).toArray();
        kriging = new Kriging(networks.get(positions, correlation, noise), residuals, total, drift, distancesKm);
    }

    private List<List<Residual>> groupByPlace(List<Residual> stations) {
        Points points = Points.of(
                stations.stream().map(station -> station.site.position()).toList());
        Points places = new Points(stations.size());
        List<List<Residual>> sites = new ArrayList<>();
        for (int i = 0; i < stations.size(); i++) {
            int site = 0;
            while (site < sites.size() && places.distanceKm(site, points, i) >= SAME_PLACE_KM) {
                site++;
            }
            if (site == sites.size()) {
                places.copy(site, points, i);
                sites.add(new ArrayList<>());
            }
            sites.get(site).add(stations.get(i));
            siteOfStation.put(stations.get(i).site.name(), site);
        }
        return sites;
    }

    /** The variance that fits the median leave-one-out error. A mean would be ruled by a few close pairs that disagree. */
    private static double crossValidatedVariance(Network network, double[] residuals) {
        double[] weights = network.matrix.solve(residuals);
        return pow(
                Screening.robustSigma(IntStream.range(0, weights.length)
                        .mapToDouble(i -> weights[i] / sqrt(network.inverseDiagonal[i]))),
                2);
    }

    /** The residual at a station as the map would have it without that station, or any other at the same place. */
    Estimate without(Site station) {
        Integer site = siteOfStation.get(station.name());
        return site == null ? kriging.at(station.position(), station.distanceKm()) : kriging.leavingOut(site);
    }

    Fit fit() {
        Correlation correlation = kriging.network.correlation;
        return new Fit(
                kriging.network.sites.size(),
                !enough,
                kriging.coefficient(0),
                kriging.coefficient(1),
                sqrt(kriging.variance * correlation.sharedPart()),
                sqrt(kriging.variance * correlation.nuggetShare()),
                correlation.rangeKm());
    }
}
