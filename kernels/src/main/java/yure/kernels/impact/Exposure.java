package yure.kernels.impact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yure.kernels.Internal;
import yure.kernels.groundmotion.Measure;
import yure.kernels.mesh.CellSet;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.mesh.MeshTile;
import yure.kernels.shakemap.IntensityClass;
import yure.kernels.shakemap.ShakeMap;
import yure.kernels.site.Ground;

/**
 * Counts the people at each class of intensity, and ranks municipalities and prefectures.
 *
 * @param municipalities the worst first, and last of all those {@linkplain Area#ELSEWHERE elsewhere}, if there are any
 * @param focus the strongly shaken area
 */
@Internal
public record Exposure(List<AreaImpact> municipalities, List<AreaImpact> prefectures, MeshBox focus) {
    private static final int CLASSES = ShakeMap.DAMAGING.size();

    /** The sums of one municipality's cells. */
    private static final class Tally {
        final double[] exposed = new double[CLASSES];
        final double[] expected = new double[CLASSES];
        double mapped;
        double largest = Double.NaN;

        void reach(double intensity) {
            if (!(largest >= intensity) && !Double.isNaN(intensity)) {
                largest = intensity;
            }
        }
    }

    /** Returns the names of the rasters that it reads. */
    public static List<String> rasters() {
        return Stream.concat(
                        Stream.of(Measure.INTENSITY.key()),
                        ShakeMap.DAMAGING.stream().map(IntensityClass::chanceKey))
                .toList();
    }

    /**
     * The populations are whole numbers that add up to the census.
     *
     * @param settlement of at least the map's box
     * @param prefectures every one
     */
    public static Exposure of(
            Shaking map, List<Town> towns, List<Area> prefectures, Settlement settlement, long census) {
        MeshRaster intensity = map.rasters().apply(Measure.INTENSITY.key());
        Tally[] tallies = tally(map, intensity, settlement);
        StationTowns places = new StationTowns(towns, settlement.owners());
        Map<String, List<Shaking.Recorded>> stations =
                map.stations().stream().collect(Collectors.groupingBy(places::of));
        Map<String, List<Shaking.Recorded>> silent = map.silent().stream().collect(Collectors.groupingBy(places::of));
        double elsewhere = census
                - towns.stream()
                        .mapToDouble(Exposure::people)
                        .filter(people -> !Double.isNaN(people))
                        .sum();
        int[] totals = apportioned(
                DoubleStream.concat(
                                towns.stream().mapToDouble(Exposure::people),
                                DoubleStream.of(elsewhere < 0.5 ? Double.NaN : elsewhere))
                        .toArray(),
                census);
        List<AreaImpact> all = new ArrayList<>();
        for (int i = 0; i < towns.size(); i++) {
            Town town = towns.get(i);
            Tally tally = Objects.requireNonNullElseGet(
                    tallies[Integer.parseInt(town.area().code())], Tally::new);
            List<Shaking.Recorded> own = stations.getOrDefault(town.area().code(), List.of());
            List<Shaking.Recorded> quiet = silent.getOrDefault(town.area().code(), List.of());
            if (town.residents().isEmpty()) {
                Stream.concat(
                                Stream.of(town.area().centre()),
                                Stream.concat(own.stream(), quiet.stream()).map(Shaking.Recorded::position))
                        .filter(at -> map.box().contains(MeshCell.containing(at)))
                        .flatMap(at -> Ground.landCell(at, intensity).stream())
                        .forEach(cell -> tally.reach(intensity.get(cell.column(), cell.row())));
            }
            all.add(new AreaImpact(
                    town.area(),
                    0,
                    own.stream().flatMap(one -> one.observed().stream()).max(AreaImpact.Observed.ORDER),
                    tally.largest,
                    own.size(),
                    quiet.size(),
                    people(
                            tally,
                            people(town),
                            totals[i],
                            town.residents().filter(Settlement.Residents::whole).isPresent())));
        }
        Map<String, List<AreaImpact>> byPrefecture =
                all.stream().collect(Collectors.groupingBy(one -> one.area().prefectureCode()));
        List<AreaImpact> municipalities =
                new ArrayList<>(AreaImpact.ranked(all.stream().filter(Exposure::hasNews)));
        if (totals[towns.size()] > 0) {
            municipalities.add(new AreaImpact(
                    new Area(
                            Area.ELSEWHERE,
                            "行政区域データの範囲外",
                            "Outside the imported boundaries",
                            CellSet.cell(0).centre()),
                    0,
                    Optional.empty(),
                    Double.NaN,
                    0,
                    0,
                    people(
                            Objects.requireNonNullElseGet(tallies[0], Tally::new),
                            elsewhere,
                            totals[towns.size()],
                            true)));
        }
        return new Exposure(
                municipalities,
                AreaImpact.ranked(prefectures.stream()
                        .map(area -> AreaImpact.sum(area, byPrefecture.getOrDefault(area.code(), List.of())))
                        .filter(Exposure::hasNews)),
                Focus.of(intensity, map.box()));
    }

    private static boolean hasNews(AreaImpact one) {
        return one.people().isPresent() || one.intensityClass().isPresent() || one.silent() > 0;
    }

    private static double people(Town town) {
        return town.residents().map(Settlement.Residents::people).orElse(Double.NaN);
    }

    /** As shares of the whole number, so that a town that is all in one class has all of its people there. */
    private static Optional<AreaImpact.People> people(Tally tally, double exact, int total, boolean whole) {
        if (Double.isNaN(exact)) {
            return Optional.empty();
        }
        DoubleToIntFunction share = count -> exact == 0 ? 0 : (int) Math.round(Math.min(1, count / exact) * total);
        return Optional.of(new AreaImpact.People(
                total,
                whole,
                total - share.applyAsInt(tally.mapped),
                DoubleStream.of(tally.exposed).mapToInt(share).boxed().toList(),
                DoubleStream.of(tally.expected).mapToInt(share).boxed().toList()));
    }

    /** Rounds by the largest remainders. NaN counts as nobody. */
    private static int[] apportioned(double[] exact, long total) {
        int[] whole = DoubleStream.of(exact).mapToInt(people -> (int) people).toArray();
        IntStream.range(0, exact.length)
                .filter(i -> exact[i] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> whole[i] - exact[i]))
                .limit(Math.max(0, total - IntStream.of(whole).asLongStream().sum()))
                .toList()
                .forEach(i -> whole[i]++);
        return whole;
    }

    /** By code, and at 0 for cells of no municipality. People in a cell with no value, such as a river bed, take the nearest within 2 km. */
    private static Tally[] tally(Shaking map, MeshRaster intensity, Settlement settlement) {
        Tally[] tallies = new Tally[Settlement.CODES];
        List<MeshRaster> chances = ShakeMap.DAMAGING.stream()
                .map(one -> map.rasters().apply(one.chanceKey()))
                .toList();
        Set<MeshTile> tiles = new TreeSet<>(settlement.owners().tiles());
        tiles.addAll(settlement.people().tiles());
        for (MeshTile tile : tiles) {
            float[] owners = settlement.owners().window(tile.box());
            float[] people = settlement.people().window(tile.box());
            float[] values = intensity.window(tile.box());
            float[][] own =
                    chances.stream().map(chance -> chance.window(tile.box())).toArray(float[][]::new);
            for (int i = 0; i < values.length; i++) {
                int code = Float.isNaN(owners[i]) ? 0 : (int) owners[i];
                if (tallies[code] == null) {
                    tallies[code] = new Tally();
                }
                Tally tally = tallies[code];
                int at = i;
                if (!Float.isNaN(values[i])) {
                    tally.reach(values[i]);
                    if (people[i] > 0) {
                        count(tally, people[i], values[i], c -> own[c][at]);
                    }
                } else if (people[i] > 0 && map.box().contains(tile.cell(i))) {
                    Ground.landCell(tile.cell(i).centre(), intensity).ifPresent(cell -> {
                        float value = intensity.get(cell.column(), cell.row());
                        tally.reach(value);
                        count(tally, people[at], value, c -> chances.get(c).get(cell.column(), cell.row()));
                    });
                }
            }
        }
        return tallies;
    }

    private static void count(Tally tally, double people, float intensity, IntToDoubleFunction chance) {
        tally.mapped += people;
        for (int c = 0; c < CLASSES; c++) {
            tally.exposed[c] += intensity >= ShakeMap.DAMAGING.get(c).from ? people : 0;
            tally.expected[c] += people * chance.applyAsDouble(c);
        }
    }

    /** Those of 5 Lower or more. */
    public Stream<AreaImpact> damaged() {
        return municipalities.stream()
                .filter(one -> one.intensityClass()
                        .filter(known -> known.from >= IntensityClass.FIVE_LOWER.from)
                        .isPresent());
    }

    /** Those of them whose people are not all known. */
    public List<AreaImpact> uncounted() {
        return damaged()
                .filter(one -> one.people().filter(AreaImpact.People::whole).isEmpty())
                .toList();
    }

    /**
     * Everybody in the census, which is whole if it has every damaged municipality. It is empty if there is none, or if it is all
     * of another region, where its count of nobody would be read as good news.
     */
    public Optional<AreaImpact.People> everybody() {
        boolean whole = uncounted().isEmpty();
        return AreaImpact.sum(new Area("", "", "", CellSet.cell(0).centre()), municipalities)
                .people()
                .filter(all -> whole || all.exposed().get(0) > 0)
                .map(all -> new AreaImpact.People(all.total(), whole, all.unmapped(), all.exposed(), all.expected()));
    }
}
