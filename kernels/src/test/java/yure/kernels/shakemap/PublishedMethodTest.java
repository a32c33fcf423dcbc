package yure.kernels.shakemap;

import static java.lang.Math.log10;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static yure.kernels.ReferenceTable.number;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.junit.jupiter.api.Test;
import yure.kernels.Progress;
import yure.kernels.ReferenceTable;
import yure.kernels.geometry.DeepPoint;
import yure.kernels.geometry.FaultPlane;
import yure.kernels.geometry.Position;
import yure.kernels.geometry.SourceDistance;
import yure.kernels.groundmotion.Earthquake;
import yure.kernels.groundmotion.Measure;
import yure.kernels.groundmotion.Tectonics;
import yure.kernels.groundmotion.Trend;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;

/** The seven steps, written out again in the plainest way, against every cell of the map. */
class PublishedMethodTest {
    @Test
    void equalsTheDenseSolutionForAllFourMeasures() {
        List<Station> stations = Examples.stations(150, -0.1, Measure.values());
        assertEqualsDense(Examples.request(stations, Method.PUBLISHED, Set.of(), Set.of()), List.of(Measure.values()));
    }

    @Test
    void equalsTheDenseSolutionForTohoku() throws IOException {
        Map<Position, Station> stations = new LinkedHashMap<>();
        for (Map<String, String> row : ReferenceTable.rows("science/tohoku2011_stations.csv")) {
            if (!row.get("pga_gal").isEmpty()
                    && !row.get("pgv_cmps").isEmpty()
                    && !row.get("avs30_mps").isEmpty()) {
                Position position = new Position(number(row, "lon"), number(row, "lat"));
                stations.put(
                        position,
                        new Station(
                                row.get("station"),
                                position,
                                Map.of(Measure.PGA, number(row, "pga_gal"), Measure.PGV, number(row, "pgv_cmps")),
                                OptionalDouble.of(number(row, "avs30_mps"))));
            }
        }
        assertThat(stations).hasSizeGreaterThan(800);
        Earthquake tohoku = new Earthquake(
                new DeepPoint(142.86, 38.103, 23.7),
                9,
                Tectonics.INTERFACE,
                List.of(FaultPlane.rectangle(new DeepPoint(144.43, 39.66, 10), 475, 175, 201, 9)));
        // Tokyo has the closest stations, and so the largest weights.
        MeshBox box = MeshBox.covering(139.5, 35.4, 140.2, 35.9);
        assertEqualsDense(
                new ShakeMapRequest(
                        tohoku,
                        List.copyOf(stations.values()),
                        Set.of(),
                        Set.of(),
                        Examples.ground(box),
                        box,
                        Method.PUBLISHED,
                        Trend.NILIM),
                List.of(Measure.PGA, Measure.PGV));
    }

    private static void assertEqualsDense(ShakeMapRequest request, List<Measure> measures) {
        ShakeMap map = ShakeMapper.map(request, Progress.NONE);
        Correlation model = new Correlation(20, 0);
        List<Position> sites =
                request.stations().stream().map(Station::position).toList();
        DecompositionSolver solver =
                Dense.factorised(Dense.matrix(sites, model)).getSolver();
        SourceDistance fault = request.earthquake().faultDistance();
        ToDoubleBiFunction<Measure, Position> trend = (measure, at) ->
                Trend.NILIM.onBedrock(measure, request.earthquake()).level(fault.km(at));
        Map<Measure, double[]> weights = new EnumMap<>(Measure.class);
        for (Measure measure : measures) {
            double[] residuals = request.stations().stream()
                    .mapToDouble(station -> {
                        double avs30 = station.avs30Mps().orElse(Examples.at(request.avs30Mps(), station.position()));
                        return measure.level(station.values().get(measure))
                                - gain(measure, avs30, station.values().get(Measure.PGV))
                                - trend.applyAsDouble(measure, station.position());
                    })
                    .toArray();
            weights.put(measure, solver.solve(new ArrayRealVector(residuals)).toArray());
        }
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        DoubleSummaryStatistics yielded = new DoubleSummaryStatistics();
        request.avs30Mps().cropped(request.box()).forEachCell((column, row, avs30) -> {
            Position centre = new MeshCell(column, row).centre();
            double[] c = Dense.correlations(sites, centre, model);
            ToDoubleFunction<Measure> bedrock =
                    measure -> trend.applyAsDouble(measure, centre) + Dense.dot(c, weights.get(measure));
            double pgv = pow(10, bedrock.applyAsDouble(Measure.PGV)) * pow(avs30 / 700.0, -0.852);
            yielded.accept(pgv > 0.075 * avs30 ? 1 : 0);
            for (Measure measure : measures) {
                errors.accept(Math.abs(measure.level(map.field(measure).median().get(column, row))
                        - bedrock.applyAsDouble(measure)
                        - gain(measure, avs30, pgv)));
            }
        });
        assertThat(errors.getCount())
                .isEqualTo((long) request.box().columns() * request.box().rows() * measures.size());
        assertThat(yielded.getAverage()).as("both branches are reached").isBetween(0.05, 0.95);
        assertThat(errors.getMax()).isLessThan(1e-4);
    }

    private static double gain(Measure measure, double avs30, double pgv) {
        double strain = 0.004 * pgv / avs30;
        double arv = pow(avs30 / 700, -0.852);
        double ara = pow(avs30 / 700, strain < 3e-4 ? -0.773 : Math.min(0, 2.042 + 0.799 * log10(strain)));
        return switch (measure) {
            case PGA -> log10(ara);
            case PGV, SI -> log10(arv);
            case INTENSITY -> 0.978 * log10(ara * arv);
        };
    }
}
