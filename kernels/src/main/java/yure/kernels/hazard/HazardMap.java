package yure.kernels.hazard;

import static java.lang.Math.log10;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yure.kernels.BadInputException;
import yure.kernels.Parallel;
import yure.kernels.Progress;
import yure.kernels.groundmotion.Measure;
import yure.kernels.groundmotion.MeasureRelations;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.mesh.MeshTile;
import yure.kernels.site.Ground;
import yure.kernels.source.Period;
import yure.kernels.source.SourceModel;

/**
 * Hazard on the 250 m mesh. A cell has no value where its curve never reaches the probability.
 *
 * @param avs30Mps the cells that were mapped, with the AVS30 used for each
 * @param amplification of PGV from engineering bedrock
 */
public record HazardMap(
        SourceModel sources,
        double fromYear,
        MeshBox box,
        MeshRaster avs30Mps,
        MeshRaster amplification,
        Map<MapQuantity, MeshRaster> maps) {

    /** The ground-motion model must give PGV on bedrock. Groups are told apart in the first quantity's period only. */
    public static HazardMap compute(
            HazardModel model,
            double fromYear,
            MeshBox box,
            MeshRaster avs30Mps,
            List<MapQuantity> quantities,
            Progress progress) {
        MeshRaster ground = avs30Mps.cropped(box);
        if (ground.tiles().isEmpty()) {
            throw new BadInputException("no land cell with an AVS30 lies in the box: check bbox and avs30");
        }
        List<Period> periods = quantities.stream()
                .map(quantity -> new Period(fromYear, quantity.years()))
                .distinct()
                .toList();
        int[] periodOf = quantities.stream()
                .mapToInt(quantity -> periods.indexOf(new Period(fromYear, quantity.years())))
                .toArray();
        if (IntStream.range(0, periodOf.length)
                .anyMatch(i -> periodOf[i] > 0 && quantities.get(i) instanceof MapQuantity.LargestGroup)) {
            throw new IllegalArgumentException("Groups can be mapped only for the first period");
        }
        HazardEngine engine = new HazardEngine(model, Levels.PGV, periods, 1);
        List<MeshBox> blocks = ground.tiles().stream()
                .map(tile -> tile.box().coarsened(HazardLattice.SIDE).refined(HazardLattice.SIDE))
                .distinct()
                .toList();
        Map<MeshTile, float[][]> values = new HashMap<>();
        Parallel.map(blocks, block -> mapBlock(engine, block, ground, quantities, periodOf), "Mapping hazard", progress)
                .forEach(values::putAll);
        IntFunction<MeshRaster> raster = i -> new MeshRaster(
                values.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, tile -> tile.getValue()[i])));
        Map<MapQuantity, MeshRaster> maps = new LinkedHashMap<>();
        quantities.forEach(quantity -> maps.put(quantity, raster.apply(maps.size())));
        return new HazardMap(
                model.sources(),
                fromYear,
                box,
                ground,
                raster.apply(quantities.size()),
                Collections.unmodifiableMap(maps));
    }

    /** For each tile with a cell in it, the values of each quantity and then the amplification. */
    private static Map<MeshTile, float[][]> mapBlock(
            HazardEngine engine, MeshBox block, MeshRaster ground, List<MapQuantity> quantities, int[] periodOf) {
        float[] avs30 = ground.window(block);
        Map<MeshTile, float[][]> tiles = new HashMap<>();
        HazardLattice.forEachCell(engine, block, avs30, (x, y, curves) -> {
            float[][] values = tiles.computeIfAbsent(
                    new MeshTile((block.west() + x) / MeshTile.SIZE, (block.north() - 1 - y) / MeshTile.SIZE),
                    tile -> Stream.generate(MeshTile::blank)
                            .limit(quantities.size() + 1L)
                            .toArray(float[][]::new));
            int offset = y % MeshTile.SIZE * MeshTile.SIZE + x % MeshTile.SIZE;
            double amplification = Ground.amplification(avs30[y * HazardLattice.SIDE + x]);
            CellCurves cell = new CellCurves(curves, log10(amplification));
            for (int i = 0; i < periodOf.length; i++) {
                values[i][offset] = (float) cell.value(quantities.get(i), periodOf[i]);
            }
            values[periodOf.length][offset] = (float) amplification;
        });
        return tiles;
    }

    /** The curves of one cell, laid out as {@link HazardLattice} does. */
    private static final class CellCurves {
        private static final int LEVELS = Levels.PGV.count();

        private final double[] curves;
        private final double logAmplification;

        CellCurves(double[] curves, double logAmplification) {
            this.curves = curves;
            this.logAmplification = logAmplification;
        }

        double value(MapQuantity quantity, int period) {
            Curve total =
                    period == 0 ? new Curve(Levels.PGV, this::sumOfGroups) : curve(HazardLattice.GROUPS + period - 1);
            if (quantity instanceof MapQuantity.Shaking shaking) {
                double logPgv = total.levelAt(shaking.probability()) + logAmplification;
                return shaking.measure() == Measure.INTENSITY
                        ? MeasureRelations.intensityFromPgv(logPgv)
                        : Measure.PGV.value(logPgv);
            }
            if (quantity instanceof MapQuantity.Probability probability) {
                return total.probabilityAt(
                        MeasureRelations.logPgvFromIntensity(probability.intensity()) - logAmplification);
            }
            double level = total.levelAt(((MapQuantity.LargestGroup) quantity).probability());
            double largest = 0;
            double code = Double.NaN;
            for (int group = 0; !Double.isNaN(level) && group < HazardLattice.GROUPS; group++) {
                double hazard = curve(group).hazardAt(level);
                code = hazard > largest ? group + 1 : code;
                largest = Math.max(largest, hazard);
            }
            return code;
        }

        private Curve curve(int index) {
            return new Curve(Levels.PGV, i -> curves[index * LEVELS + i]);
        }

        private double sumOfGroups(int level) {
            double sum = 0;
            for (int group = 0; group < HazardLattice.GROUPS; group++) {
                sum += curves[group * LEVELS + level];
            }
            return sum;
        }
    }
}
