package yure.kernels.hazard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import yure.kernels.groundmotion.GroundMotionModel;
import yure.kernels.groundmotion.Locality;
import yure.kernels.groundmotion.Regime;
import yure.kernels.source.BackgroundPoint;
import yure.kernels.source.EventCount;
import yure.kernels.source.Occurrence;
import yure.kernels.source.Period;
import yure.kernels.source.Rupture;
import yure.kernels.source.Source;

/**
 * Equations 1 to 5 of the scenario-earthquake selection system, for sites and for maps alike.
 *
 * <p>The probability of exceeding a level is P = 1 - prod(1 - P_k) over the sources. So <em>hazard</em>, -ln(1 - P), is
 * a sum, and within a Poisson source it is a sum over ruptures too. The engine breaks a model into such terms. A site
 * adds them all. A map adds the distant ones on a coarser lattice.
 */
final class HazardEngine {
    final Levels levels;
    final List<Term> terms;
    final HazardModel model;
    final List<Period> periods;

    private final double coarseness;
    private final List<DistanceTable.Key> keys;
    private final DistanceTable[] tables;

    /** One addend of hazard. */
    sealed interface Term {
        /** The index of its source in the model. */
        int source();

        /** No earthquake of it is nearer. */
        double nearestKm(Locality site);

        /** Its hazard changes as slowly as if its earthquakes were this much further off. */
        default double blurKm() {
            return 0;
        }
    }

    /**
     * One rupture of a Poisson source. Its hazard is its rate of exceeding, times the years.
     *
     * @param table the index of its table, or -1 if it has none
     */
    record Steady(int source, Regime regime, Rupture rupture, double ratePerYear, int table) implements Term {
        @Override
        public double nearestKm(Locality site) {
            return rupture.nearestKm(site);
        }

        @Override
        public double blurKm() {
            return rupture.surface() instanceof BackgroundPoint point
                    ? point.spread().reachKm()
                    : 0;
        }
    }

    /** A whole source whose hazard is not linear in its ruptures, with its count of events in each period. */
    record Cyclic(int source, Regime regime, Patterns patterns, List<EventCount> counts) implements Term {
        @Override
        public double nearestKm(Locality site) {
            double nearest = Double.POSITIVE_INFINITY;
            for (Rupture rupture : patterns.ruptures) {
                nearest = Math.min(nearest, rupture.nearestKm(site));
            }
            return nearest;
        }
    }

    /** A coarseness above 1 thins the tables, for a quicker and rougher answer. */
    HazardEngine(HazardModel model, Levels levels, List<Period> periods, double coarseness) {
        this.model = model;
        this.levels = levels;
        this.periods = periods;
        this.coarseness = coarseness;
        terms = new ArrayList<>();
        Map<DistanceTable.Key, Integer> indices = new LinkedHashMap<>();
        List<Source> sources = model.sources().sources();
        for (int k = 0; k < sources.size(); k++) {
            Source source = sources.get(k);
            if (!(source.occurrence() instanceof Occurrence.Poisson poisson)
                    || source.alternatives().stream()
                            .anyMatch(alternative -> alternative.ruptures().size() != 1)) {
                terms.add(new Cyclic(
                        k,
                        source.regime(),
                        new Patterns(source),
                        periods.stream().map(source.occurrence()::in).toList()));
                continue;
            }
            // A table can be shifted for the site only if the levels are evenly spaced.
            boolean tabulate =
                    model.scatter().isSmooth() && (source.regime().anomaly() == Regime.Anomaly.NONE || levels.step > 0);
            for (Source.Alternative alternative : source.alternatives()) {
                Rupture rupture = alternative.ruptures().get(0);
                int table = tabulate && rupture.surface() instanceof BackgroundPoint point
                        ? indices.computeIfAbsent(
                                DistanceTable.Key.of(source.regime(), rupture, point, coarseness),
                                key -> indices.size())
                        : -1;
                terms.add(new Steady(k, source.regime(), rupture, poisson.ratePerYear() * alternative.weight(), table));
            }
        }
        keys = List.copyOf(indices.keySet());
        tables = emptyTables();
    }

    /** Some of another engine's terms, under another ground-motion model. Breaking a model into terms is slow. */
    HazardEngine(HazardEngine other, List<Term> terms, GroundMotionModel groundMotion) {
        model = new HazardModel(other.model.sources(), groundMotion, other.model.scatter());
        levels = other.levels;
        periods = other.periods;
        coarseness = other.coarseness;
        keys = other.keys;
        this.terms = terms;
        tables = emptyTables();
    }

    private DistanceTable[] emptyTables() {
        return keys.stream()
                .map(key -> new DistanceTable(key, model, levels, coarseness))
                .toArray(DistanceTable[]::new);
    }

    /** Adds the yearly rate at which the term exceeds each level. */
    void addRates(Steady term, Locality site, double[] rates) {
        if (term.table >= 0 && term.rupture.surface() instanceof BackgroundPoint point) {
            double shift = model.groundMotion().siteTerm(term.regime, term.rupture.depthKm(), site);
            tables[term.table].add(point.epicentralKm(site), shift, term.ratePerYear, rates);
        } else {
            addExceeding(term.regime, term.rupture, site, term.ratePerYear, rates);
        }
    }

    /** Equation 5: over magnitudes and distances, weight times the chance that one earthquake exceeds each level. */
    private void addExceeding(Regime regime, Rupture rupture, Locality site, double weight, double[] sums) {
        GroundMotionModel groundMotion = model.groundMotion();
        double shift = groundMotion.siteTerm(regime, rupture.depthKm(), site);
        rupture.surface().forEachEvent(site, rupture.magnitudes(), List.of(site), (mw, share, km) -> {
            if (km <= HazardModel.REACH_KM) {
                model.scatter()
                        .addExceeding(
                                groundMotion.motion(regime, mw, rupture.depthKm(), km),
                                shift,
                                weight * share,
                                levels,
                                sums);
            }
        });
    }

    /** Fills q with the chance that the source exceeds each level, each time it breaks. */
    void exceeding(Cyclic term, Locality site, double[] q) {
        Arrays.fill(q, 0);
        if (term.patterns.isOneEarthquake()) {
            addExceeding(term.regime, term.patterns.ruptures.get(0), site, term.patterns.firstWeight(), q);
            return;
        }
        double[][] chances = new double[term.patterns.ruptures.size()][];
        for (int r = 0; r < chances.length; r++) {
            chances[r] = new double[levels.count()];
            addExceeding(term.regime, term.patterns.ruptures.get(r), site, 1, chances[r]);
        }
        term.patterns.addAnyOf(chances, q);
    }

    /** Equations 2 to 4: turns the chances that a source exceeds each level, each time it breaks, into its hazard, up to the first zero. */
    static void toHazard(EventCount count, double[] q, double[] hazard) {
        int i = 0;
        for (; i < q.length && q[i] > 0; i++) {
            // Every low level is exceeded for certain, and needs no new logarithm.
            hazard[i] = i > 0 && q[i] == q[i - 1] ? hazard[i - 1] : count.hazard(q[i]);
        }
        if (i < hazard.length) {
            hazard[i] = 0;
        }
    }

    /** Each source's hazard in the first period, at each level. */
    double[][] bySource(Locality site) {
        double[][] hazard = new double[model.sources().sources().size()][levels.count()];
        double[] q = new double[levels.count()];
        boolean[] steady = new boolean[hazard.length];
        for (Term term : terms) {
            if (term instanceof Steady rupture) {
                steady[term.source()] = true;
                addRates(rupture, site, hazard[term.source()]);
            } else if (term instanceof Cyclic cyclic) {
                exceeding(cyclic, site, q);
                toHazard(cyclic.counts.get(0), q, hazard[term.source()]);
            }
        }
        for (int k = 0; k < hazard.length; k++) {
            for (int i = 0; steady[k] && i < levels.count(); i++) {
                hazard[k][i] *= periods.get(0).years();
            }
        }
        return hazard;
    }

    /** Equation 1. */
    static double[] sum(double[][] bySource) {
        double[] total = new double[bySource[0].length];
        for (double[] hazard : bySource) {
            Arrays.setAll(total, i -> total[i] + hazard[i]);
        }
        return total;
    }

    double[] total(Locality site) {
        return sum(bySource(site));
    }
}
