package yure.kernels.shakemap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yure.kernels.geometry.DeepPoint;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Earthquake;
import yure.kernels.groundmotion.Measure;
import yure.kernels.groundmotion.Tectonics;
import yure.kernels.groundmotion.Trend;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshTile;
import yure.kernels.site.GroundModel;
import yure.kernels.site.Surroundings;

/** What a map does for speed, beside the plain way. */
class ShortCutsTest {
    /** The ranges hold the bends at the farthest station, at 300 km and at 600 km. */
    @ParameterizedTest
    @CsvSource({"5, 0, 1, 5e-4", "5, 1, 40, 1e-4", "7, 0, 40, 1e-4", "9, 280, 320, 2e-5", "9, 590, 610, 2e-5"})
    void theTableOfDistanceHasTheEquationsLevels(double mw, double fromKm, double toKm, double tolerance) {
        for (Trend trend : Trend.values()) {
            Prior exact = new Prior(
                    new Earthquake(new DeepPoint(139, 35, 10), mw, Tectonics.CRUSTAL, List.of()),
                    trend,
                    new GroundModel(Examples.GROUND, Background.NONE.landform()),
                    305.01);
            Prior table = exact.tabulated(fromKm, toKm);
            for (int i = 0; i <= 997; i++) {
                Place place = new Place(fromKm + (toKm - fromKm) * i / 997, Surroundings.AVERAGE, 0);
                for (Measure measure : Measure.values()) {
                    assertThat(table.level(measure, place)).isCloseTo(exact.level(measure, place), within(tolerance));
                }
                assertThat(table.basis(place)).containsExactly(exact.basis(place), within(2e-5));
            }
        }
    }

    @Test
    void networksThatShareSomeSitesAreSummedAsOne() {
        Random random = new Random(3);
        MeshTile tile = new MeshTile(349, 133);
        MeshBox area = tile.box().grown(100);
        List<Position> sites = Dense.network(60, area, random);
        Correlation model = new Correlation(20, 0.2);
        List<List<Position>> networks = List.of(sites.subList(0, 45), sites.subList(20, 60));
        List<WeightedSites> parts = networks.stream()
                .map(own -> new WeightedSites(
                        Points.of(own),
                        model,
                        List.of(random.doubles(own.size(), -1, 1).toArray())))
                .toList();
        WeightedSites joined = WeightedSites.joined(parts);
        assertThat(joined.sites.size()).isEqualTo(60);
        double[][] sums = new double[2][MeshTile.CELLS];
        FieldSum.forEachLeaf(new TileCells(tile, new float[MeshTile.CELLS]), joined, (leaf, own) -> {
            leaf.copyIn(own[0], sums[0]);
            leaf.copyIn(own[1], sums[1]);
        });
        for (int i = 0; i < MeshTile.CELLS; i += 53) {
            for (int n = 0; n < 2; n++) {
                double[] correlations =
                        Dense.correlations(networks.get(n), tile.cell(i).centre(), model);
                assertThat(sums[n][i])
                        .isCloseTo(Dense.dot(correlations, parts.get(n).sets.get(0)), within(1e-4));
            }
        }
    }
}
