package yure.kernels.impact;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import yure.kernels.geometry.Position;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.site.Ground;

/** Says in which municipality a station is. JMA's positions are good to a kilometre or two, but its names say the town. */
final class StationTowns {
    /** Without a boundary, a station may be this far from the centre of the town that it is named for. */
    private static final double NAMED_KM = 50;

    /** And one that is named for none, this far from the centre that it is given to. */
    private static final double UNNAMED_KM = 5;

    private final Map<Integer, Town> bounded = new HashMap<>();
    private final List<Town> unbounded = new ArrayList<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final MeshRaster owners;

    StationTowns(List<Town> towns, MeshRaster owners) {
        this.owners = owners;
        for (Town town : towns) {
            // JMA writes 横浜市中区 as 横浜中区.
            spellings.put(town.area().code(), plain(town.area().name().replaceFirst("(?<=.)市(?=.+区$)", "")));
            if (town.residents().isPresent()) {
                bounded.put(Integer.valueOf(town.area().code()), town);
            } else {
                unbounded.add(town);
            }
        }
    }

    private static String plain(String name) {
        return name.replace('ヶ', 'ケ');
    }

    /** Returns its code, or {@link Area#ELSEWHERE}. */
    String of(Shaking.Recorded station) {
        Position at = station.position();
        Set<Town> near = new LinkedHashSet<>();
        float before = Float.NaN;
        for (float code : owners.window(Ground.around(at))) {
            if (!Float.isNaN(code) && code != before && bounded.containsKey((int) code)) {
                near.add(bounded.get((int) code));
            }
            before = code;
        }
        List<Town> centres = unbounded.stream()
                // A cheap test first: this is more than that distance anywhere in Japan.
                .filter(town -> Math.abs(town.area().centre().latDeg() - at.latDeg()) < 0.46
                        && Math.abs(town.area().centre().lonDeg() - at.lonDeg()) < 0.66)
                .map(town -> Map.entry(town, km(town, at)))
                .filter(entry -> entry.getValue() <= NAMED_KM)
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        String name = plain(station.name());
        return Stream.concat(near.stream(), centres.stream())
                .filter(town -> name.contains(spelling(town)))
                // The town's name comes first, or after the prefecture's. A later word may be a part of the town.
                .min(Comparator.comparingInt((Town town) -> name.indexOf(spelling(town)))
                        .thenComparingInt(town -> -spelling(town).length()))
                .or(() -> Ground.landCell(at, owners)
                        .filter(cell -> centres.isEmpty() || cell.equals(MeshCell.containing(at)))
                        .map(cell -> bounded.get((int) owners.get(cell.column(), cell.row()))))
                .or(() -> centres.stream().findFirst().filter(town -> km(town, at) <= UNNAMED_KM))
                .map(town -> town.area().code())
                .orElse(Area.ELSEWHERE);
    }

    private String spelling(Town town) {
        return requireNonNull(spellings.get(town.area().code()));
    }

    private static double km(Town town, Position at) {
        return town.area().centre().distanceKm(at);
    }
}
