package yure.kernels.impact;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yure.kernels.Internal;
import yure.kernels.geometry.Position;
import yure.kernels.mesh.CellSet;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;

/**
 * Who lives in each cell, and to which municipality the cell belongs. Everybody in the census is in exactly one cell, and a cell
 * belongs to at most one municipality.
 *
 * @param people in each inhabited cell, in fractions where a larger square was spread
 * @param owners the municipality's code, as a number
 */
@Internal
public record Settlement(MeshRaster people, MeshRaster owners) {
    public static final int PREFECTURES = 47;

    /** More than any municipality's code. */
    static final int CODES = 48_000;

    /** About 3 km, in cells: the most by which a simplified coast is wrong. */
    private static final int COAST_CELLS = 12;

    /** The census has this many inhabited first meshes, and publishes nothing for the others. */
    private static final int INHABITED_MESHES = 151;

    /**
     * What the census says of one municipality.
     *
     * @param people NaN if none of its land is in the imported meshes
     * @param whole whether all of its land is
     * @param centre of its people, or failing that of its land
     */
    public record Residents(double people, boolean whole, Position centre) {}

    /** The ground tells land from water wherever it has been imported. */
    public static Settlement of(List<Census> census, List<Boundary> boundaries, MeshRaster avs30Mps) {
        MeshRaster.Builder inside = new MeshRaster.Builder();
        // Where polygons overlap, the smaller has the cell.
        boundaries.stream()
                .sorted(Comparator.comparingInt((Boundary one) -> -one.inside().size())
                        .thenComparing(Boundary::code))
                .forEach(one -> claim(inside, one.inside(), one));
        MeshRaster centres = inside.build();
        MeshRaster people = spread(census, avs30Mps, centres);
        return new Settlement(people, owners(boundaries, centres, people, avs30Mps));
    }

    private static void claim(MeshRaster.Builder owners, CellSet cells, Boundary by) {
        float code = Integer.parseInt(by.code());
        cells.forEach(cell -> owners.put(cell.column(), cell.row(), code));
    }

    /** A square's people are shared evenly among its cells with ground; or else those in a municipality; or else all of them. */
    private static MeshRaster spread(List<Census> census, MeshRaster avs30Mps, MeshRaster municipal) {
        MeshRaster.Builder people = new MeshRaster.Builder();
        for (Census mesh : census) {
            mesh.people().forEach((key, count) -> {
                MeshCell corner = CellSet.cell(key);
                List<MeshCell> all = IntStream.range(0, mesh.side() * mesh.side())
                        .mapToObj(i -> new MeshCell(corner.column() + i % mesh.side(), corner.row() + i / mesh.side()))
                        .toList();
                List<MeshCell> land = Stream.of(avs30Mps, municipal)
                        .map(mask ->
                                all.stream().filter(cell -> has(mask, cell)).toList())
                        .filter(cells -> !cells.isEmpty())
                        .findFirst()
                        .orElse(all);
                if (count > 0) {
                    land.forEach(cell -> people.put(cell.column(), cell.row(), (float) count / land.size()));
                }
            });
        }
        return people.build();
    }

    private static boolean has(MeshRaster raster, MeshCell cell) {
        return !Float.isNaN(raster.get(cell.column(), cell.row()));
    }

    /** A cell goes by its centre; or else to a municipality whose edge crosses it; or else, if it is land, to the nearest. */
    private static MeshRaster owners(
            List<Boundary> boundaries, MeshRaster centres, MeshRaster people, MeshRaster avs30Mps) {
        MeshRaster.Builder edges = new MeshRaster.Builder();
        boundaries.forEach(one -> claim(edges, one.edge(), one));
        centres.forEachCell(edges::put);
        MeshRaster claimed = edges.build();
        boolean national = boundaries.stream()
                        .map(one -> one.code().substring(0, 2))
                        .distinct()
                        .count()
                == PREFECTURES;
        BitSet strays = new BitSet();
        for (MeshRaster land : List.of(people, avs30Mps)) {
            land.forEachCell((column, row, value) -> {
                if (Float.isNaN(centres.get(column, row))) {
                    strays.set(CellSet.key(column, row));
                }
            });
        }
        MeshRaster.Builder owners = new MeshRaster.Builder();
        centres.forEachCell(owners::put);
        if (!boundaries.isEmpty()) {
            NearestOwner nearest = new NearestOwner(claimed);
            if (!national) {
                nearest.keepCoastal(strays, COAST_CELLS);
            }
            strays.stream()
                    .mapToObj(CellSet::cell)
                    .forEach(cell -> owners.put(cell.column(), cell.row(), nearest.to(cell)));
        }
        return owners.build();
    }

    /** By code. The people add up to the census, less those outside every boundary. */
    public Map<String, Residents> residents(List<Boundary> boundaries, Set<Integer> firstMeshes) {
        double[][] sums = new double[CODES][];
        owners.forEachCell((column, row, code) -> {
            if (sums[(int) code] == null) {
                sums[(int) code] = new double[4];
            }
            double[] sum = sums[(int) code];
            float count = people.get(column, row);
            // An empty cell weighs next to nothing, and so decides only where all are empty.
            double weight = Float.isNaN(count) ? 1e-9 : count;
            sum[0] += Float.isNaN(count) ? 0 : count;
            sum[1] += weight;
            sum[2] += weight * column;
            sum[3] += weight * row;
        });
        Map<String, Residents> residents = new TreeMap<>();
        for (Boundary one : boundaries) {
            Set<Integer> own = new HashSet<>();
            (one.inside().size() > 0 ? one.inside() : one.edge())
                    .forEach(cell -> own.add(Census.firstMeshOf(cell.column(), cell.row())));
            boolean whole = firstMeshes.size() >= INHABITED_MESHES || firstMeshes.containsAll(own);
            double[] sum = sums[Integer.parseInt(one.code())];
            double count = sum == null ? 0 : sum[0];
            MeshCell middle = sum == null
                    ? CellSet.cell(one.edge().keys().findFirst().orElseThrow())
                    : new MeshCell((int) Math.round(sum[2] / sum[1]), (int) Math.round(sum[3] / sum[1]));
            boolean known = whole || count > 0 || !Collections.disjoint(own, firstMeshes);
            residents.put(one.code(), new Residents(known ? count : Double.NaN, whole, middle.centre()));
        }
        return residents;
    }
}
