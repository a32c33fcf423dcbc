package yure.kernels.shakemap;

import static java.lang.Math.sqrt;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yure.kernels.geometry.SourceDistance;
import yure.kernels.groundmotion.Measure;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.mesh.MeshTile;
import yure.kernels.site.Surroundings;

/** The cells of one tile by the method {@code fitted}. Distances, ground and shared networks are worked out once. */
final class FittedTile {
    private final MappedTile mapped;

    private final TileCells cells;
    private final Prior prior;

    /** The mapped cells: where each is in the tile, and its place. */
    private final int[] offsets;

    private final Place[] places;

    /** Each term of the drift, over the whole tile. */
    private final double[][] bases = new double[Prior.TERMS][MeshTile.CELLS];

    record Layer(FittedMeasure model, StationField field, Pins pins) {}

    /**
     * All the measures of a map.
     *
     * @param byNetwork those that share a network, and so their sigmas but for a factor
     * @param weights for each network in turn: those of the drift's terms, then those of each measure's residuals
     */
    record Layers(List<List<Layer>> byNetwork, WeightedSites weights) {
        static Layers of(List<Layer> layers) {
            List<List<Layer>> byNetwork = List.copyOf(layers.stream()
                    .collect(Collectors.groupingBy(
                            layer -> layer.field.kriging.network, LinkedHashMap::new, Collectors.toList()))
                    .values());
            return new Layers(
                    byNetwork,
                    WeightedSites.joined(byNetwork.stream().map(Layers::weights).toList()));
        }

        private static WeightedSites weights(List<Layer> sharing) {
            Kriging shared = sharing.get(0).field.kriging;
            return new WeightedSites(
                    shared.network.sites,
                    shared.network.correlation,
                    Stream.concat(
                                    shared.driftWeights.stream(),
                                    sharing.stream().map(layer -> layer.field.kriging.localWeights))
                            .toList());
        }
    }

    private FittedTile(MeshTile tile, MeshRaster mappedCells, Prior exact, SourceDistance fault) {
        mapped = new MappedTile(tile, new EnumMap<>(Measure.class), new EnumMap<>(Measure.class));
        cells = new TileCells(tile, mappedCells.window(tile.box()));
        offsets = cells.mappedOffsets();
        double[] km = cells.distancesKm(fault);
        double nearestKm = offsets.length == 0 ? 0 : km[offsets[0]];
        double farthestKm = nearestKm;
        for (int offset : offsets) {
            nearestKm = Math.min(nearestKm, km[offset]);
            farthestKm = Math.max(farthestKm, km[offset]);
        }
        prior = exact.tabulated(nearestKm, farthestKm);
        @Nullable Surroundings[] ground = prior.ground().over(tile.box());
        places = new Place[offsets.length];
        for (int c = 0; c < offsets.length; c++) {
            places[c] = prior.of(cells.tile.cell(offsets[c]), km[offsets[c]], requireNonNull(ground[offsets[c]]));
            double[] basis = prior.basis(places[c]);
            for (int term = 0; term < basis.length; term++) {
                bases[term][offsets[c]] = basis[term];
            }
        }
    }

    static MappedTile map(MeshTile tile, MeshRaster mappedCells, Prior prior, SourceDistance fault, Layers layers) {
        FittedTile mapper = new FittedTile(tile, mappedCells, prior, fault);
        double[][] sums = FieldSum.over(mapper.cells, layers.weights);
        int next = 0;
        for (List<Layer> sharing : layers.byNetwork) {
            Kriging shared = sharing.get(0).field.kriging;
            double[][] driftSums = Arrays.copyOfRange(sums, next, next + shared.driftWeights.size());
            next += driftSums.length;
            double[] usualSigmas =
                    shared.sigmas(driftSums, mapper.bases, LocalVariance.interpolated(mapper.cells, shared.network));
            for (Layer layer : sharing) {
                mapper.add(layer, sums[next++], usualSigmas);
            }
        }
        return mapper.mapped;
    }

    private void add(Layer layer, double[] residuals, double[] usualSigmas) {
        Measure measure = layer.model.measure;
        layer.field.kriging.addDrift(residuals, bases);
        double[] levels = new double[MeshTile.CELLS];
        double[] sigmas = new double[MeshTile.CELLS];
        for (int c = 0; c < offsets.length; c++) {
            int i = offsets[c];
            levels[i] = prior.level(measure, places[c]) + layer.model.perIntensity * residuals[i];
            sigmas[i] = layer.model.perIntensity * layer.field.scale * usualSigmas[i];
        }
        layer.pins.apply(cells, levels, sigmas);
        float[] values = MeshTile.blank();
        float[] total = MeshTile.blank();
        double extra = layer.model.extraSigma;
        for (int i : offsets) {
            values[i] = (float) measure.value(levels[i]);
            total[i] = (float) sqrt(sigmas[i] * sigmas[i] + extra * extra);
        }
        mapped.medians().put(measure, values);
        mapped.sigmas().put(measure, total);
    }
}
