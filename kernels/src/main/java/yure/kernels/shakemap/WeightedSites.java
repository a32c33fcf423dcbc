package yure.kernels.shakemap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Sites with several sets of weights, whose {@link FieldSum}s then share the correlations. */
final class WeightedSites {
    final Points sites;
    final Covariance correlation;
    final List<double[]> sets;

    /** Of each site, the largest size of its weights. */
    final double[] heaviest;

    WeightedSites(Points sites, Covariance correlation, List<double[]> sets) {
        this.sites = sites;
        this.correlation = correlation;
        this.sets = List.copyOf(sets);
        heaviest = new double[sites.size()];
        for (double[] set : sets) {
            for (int site = 0; site < heaviest.length; site++) {
                heaviest[site] = Math.max(heaviest[site], Math.abs(set[site]));
            }
        }
    }

    /** Returns all their sets in order, over all their sites. A site that a set lacks weighs 0. They must have the same correlation. */
    static WeightedSites joined(List<WeightedSites> parts) {
        Map<List<Double>, Integer> numbers = new LinkedHashMap<>();
        Points all =
                new Points(parts.stream().mapToInt(part -> part.sites.size()).sum());
        List<int[]> places = new ArrayList<>();
        for (WeightedSites part : parts) {
            Points own = part.sites;
            int[] place = new int[own.size()];
            for (int i = 0; i < place.length; i++) {
                place[i] = numbers.computeIfAbsent(List.of(own.x[i], own.y[i], own.z[i]), unused -> numbers.size());
                all.copy(place[i], own, i);
            }
            places.add(place);
        }
        List<double[]> sets = new ArrayList<>();
        for (int p = 0; p < parts.size(); p++) {
            int[] place = places.get(p);
            for (double[] own : parts.get(p).sets) {
                double[] set = new double[numbers.size()];
                for (int i = 0; i < place.length; i++) {
                    set[place[i]] += own[i];
                }
                sets.add(set);
            }
        }
        return new WeightedSites(
                all.select(IntStream.range(0, numbers.size()).toArray()), parts.get(0).correlation, sets);
    }
}
