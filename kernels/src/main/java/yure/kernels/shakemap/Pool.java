package yure.kernels.shakemap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import yure.kernels.geometry.Position;

/** Stations that are kriged as one site, with the mean of their residuals. */
record Pool<T extends Pool.Member>(Position position, List<T> stations) {
    interface Member {
        Site site();
    }

    /** The sites are solved as one dense system, whose time grows as the cube of their number. */
    static final int MOST_UNPOOLED = 6000;

    static final int MOST_POOLS = 3000;

    private static final double SAME_PLACE_KM = 0.001;

    /** Only stations at the same place are joined. */
    static <T extends Member> List<Pool<T>> byPlace(List<T> stations) {
        Points points = Points.of(
                stations.stream().map(station -> station.site().position()).toList());
        // Filed by their height over the equator's plane, so that each is compared with a few.
        NavigableMap<Double, List<Integer>> firstByHeight = new TreeMap<>();
        Map<Integer, Pool<T>> byFirst = new LinkedHashMap<>();
        for (int i = 0; i < stations.size(); i++) {
            int first = i;
            for (List<Integer> alike : firstByHeight
                    .subMap(points.z[i] - SAME_PLACE_KM, points.z[i] + SAME_PLACE_KM)
                    .values()) {
                for (int other : alike) {
                    first = points.distanceKm(other, points, i) < SAME_PLACE_KM ? Math.min(first, other) : first;
                }
            }
            if (first == i) {
                firstByHeight
                        .computeIfAbsent(points.z[i], unused -> new ArrayList<>())
                        .add(i);
            }
            byFirst.computeIfAbsent(
                            first, own -> new Pool<>(stations.get(own).site().position(), new ArrayList<>()))
                    .stations
                    .add(stations.get(i));
        }
        return List.copyOf(byFirst.values());
    }

    /** Pools the stations in the smallest squares of which few enough have any. Each pool stands at the middle of its own. */
    static <T extends Member> List<Pool<T>> bySquare(List<T> stations) {
        for (double sideDeg = 0.002; ; sideDeg *= 1.1) {
            double side = sideDeg;
            Collection<List<T>> squares = stations.stream()
                    .collect(Collectors.groupingBy(
                            one -> List.of(
                                    Math.floor(0.8 * one.site().position().lonDeg() / side),
                                    Math.floor(one.site().position().latDeg() / side)),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .values();
            if (squares.size() <= MOST_POOLS) {
                return squares.stream()
                        .map(own -> new Pool<>(
                                new Position(
                                        mean(own, one -> one.site().position().lonDeg()),
                                        mean(own, one -> one.site().position().latDeg())),
                                own))
                        .toList();
            }
        }
    }

    double mean(ToDoubleFunction<T> value) {
        return mean(stations, value);
    }

    private static <T> double mean(List<T> stations, ToDoubleFunction<T> value) {
        return stations.stream().collect(Collectors.averagingDouble(value));
    }
}
