package yure.kernels.shakemap;

import static java.lang.Math.sqrt;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import yure.kernels.geometry.Position;
import yure.kernels.geometry.SourceDistance;
import yure.kernels.groundmotion.Measure;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.mesh.MeshTile;
import yure.kernels.site.Amplification;

/** Steps 5 to 7 for the cells of one tile. Distances, ground and shared networks are worked out once for all measures. */
final class TileMapper {
    private final TileCells cells;
    private final float[] avs30Mps;
    private final double[] distanceKm = new double[MeshTile.CELLS];
    private final Map<Measure, float[]> medians = new EnumMap<>(Measure.class);
    private final Map<Measure, float[]> sigmas = new EnumMap<>(Measure.class);

    /** The values of one tile. */
    record Mapped(MeshTile tile, Map<Measure, float[]> medians, Map<Measure, float[]> sigmas) {}

    private TileMapper(MeshTile tile, float[] avs30Mps) {
        this.avs30Mps = avs30Mps;
        cells = new TileCells(tile, avs30Mps);
    }

    static Mapped map(MeshTile tile, MeshRaster avs30Mps, SourceDistance fault, List<BedrockModel> models) {
        TileMapper mapper = new TileMapper(tile, avs30Mps.window(tile.box()));
        mapper.measureDistances(fault);
        Map<Measure, double[]> bedrock = new EnumMap<>(Measure.class);
        Map<Network, List<BedrockModel>> byNetwork = new LinkedHashMap<>();
        for (BedrockModel model : models) {
            bedrock.put(model.measure(), mapper.trend(model));
            model.residuals()
                    .ifPresent(residuals -> byNetwork
                            .computeIfAbsent(residuals.kriging.network, unused -> new ArrayList<>())
                            .add(model));
        }
        byNetwork.forEach((network, sharing) -> mapper.addResiduals(network, sharing, bedrock));
        mapper.raiseToSurface(bedrock);
        return new Mapped(tile, mapper.medians, mapper.sigmas);
    }

    private void measureDistances(SourceDistance fault) {
        Points at = cells.centres;
        double perKm = 1 / Position.EARTH_RADIUS_KM;
        for (int i = 0; i < MeshTile.CELLS; i++) {
            if (cells.isMapped(i)) {
                distanceKm[i] = fault.km(at.x[i] * perKm, at.y[i] * perKm, at.z[i] * perKm);
            }
        }
    }

    /** Step 5. */
    private double[] trend(BedrockModel model) {
        double[] levels = new double[MeshTile.CELLS];
        float[] sigma = MeshTile.blank();
        for (int i = 0; i < MeshTile.CELLS; i++) {
            if (cells.isMapped(i)) {
                levels[i] = model.trend().level(distanceKm[i]);
                sigma[i] = (float) model.extraSigma();
            }
        }
        sigmas.put(model.measure(), sigma);
        return levels;
    }

    /** Step 6. */
    private void addResiduals(Network network, List<BedrockModel> sharing, Map<Measure, double[]> bedrock) {
        List<Kriging> krigings = sharing.stream()
                .map(model -> model.residuals().orElseThrow().kriging)
                .toList();
        double[][] allSums = FieldSum.over(
                cells,
                network,
                krigings.stream().flatMap(k -> k.weights().stream()).toList());
        double[] explained = LocalVariance.explained(cells, network);
        int first = 0;
        for (int m = 0; m < sharing.size(); m++) {
            Kriging kriging = krigings.get(m);
            double[][] sums =
                    Arrays.copyOfRange(allSums, first, first + kriging.weights().size());
            first += sums.length;
            double[] levels = requireNonNull(bedrock.get(sharing.get(m).measure()));
            float[] sigma = requireNonNull(sigmas.get(sharing.get(m).measure()));
            for (int i = 0; i < MeshTile.CELLS; i++) {
                if (cells.isMapped(i)) {
                    levels[i] += kriging.mean(sums, i, distanceKm[i]);
                    double kriged = kriging.sigma(sums, i, distanceKm[i], explained[i]);
                    sigma[i] = (float) sqrt(kriged * kriged + sigma[i] * sigma[i]);
                }
            }
        }
    }

    /** Step 7. PGV goes up first, because it says whether the ground has yielded. */
    private void raiseToSurface(Map<Measure, double[]> bedrock) {
        Amplification[] ground = new Amplification[MeshTile.CELLS];
        double[] surfaceLogPgv = requireNonNull(bedrock.get(Measure.PGV)).clone();
        for (int i = 0; i < MeshTile.CELLS; i++) {
            if (cells.isMapped(i)) {
                ground[i] = Amplification.of(avs30Mps[i]);
                surfaceLogPgv[i] += ground[i].linear(Measure.PGV);
            }
        }
        bedrock.forEach((measure, levels) -> {
            float[] values = MeshTile.blank();
            for (int i = 0; i < MeshTile.CELLS; i++) {
                if (cells.isMapped(i)) {
                    values[i] = (float) measure.value(levels[i] + ground[i].gain(measure, surfaceLogPgv[i]));
                }
            }
            medians.put(measure, values);
        });
    }
}
