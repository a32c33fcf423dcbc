package yure.kernels.shakemap;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yure.kernels.Progress;
import yure.kernels.geometry.DeepPoint;
import yure.kernels.geometry.FaultPlane;
import yure.kernels.geometry.Position;
import yure.kernels.groundmotion.Earthquake;
import yure.kernels.groundmotion.Measure;
import yure.kernels.groundmotion.Tectonics;
import yure.kernels.groundmotion.Trend;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.site.Amplification;

/** A made-up Mw 7 earthquake under patchy ground, and stations that follow its trend. */
final class Examples {
    static final MeshBox BOX = MeshBox.covering(139.4, 35.4, 139.9, 35.8);
    static final Earthquake EARTHQUAKE = new Earthquake(
            new DeepPoint(139.6, 35.6, 12),
            7,
            Tectonics.CRUSTAL,
            List.of(FaultPlane.rectangle(new DeepPoint(139.5, 35.5, 2), 30, 15, 30, 70)));
    static final MeshRaster GROUND = ground(MeshBox.covering(139, 35, 140.3, 36.2));

    private Examples() {}

    static MeshRaster ground(MeshBox box) {
        Random random = new Random(11);
        MeshRaster.Builder cells = new MeshRaster.Builder();
        for (int row = box.south(); row < box.north(); row++) {
            for (int column = box.west(); column < box.east(); column++) {
                cells.put(column, row, random.nextInt(130, 780));
            }
        }
        return cells.build();
    }

    static float at(MeshRaster raster, Position position) {
        MeshCell cell = MeshCell.containing(position);
        return raster.get(cell.column(), cell.row());
    }

    static Station station(String name, Position position, Map<Measure, Double> values) {
        return new Station(name, position, values, OptionalDouble.empty());
    }

    /** Stations S0, S1, ... whose bedrock residuals are the bias plus a Gaussian field, in decades. */
    static List<Station> stations(int count, double bias, Measure... measures) {
        Random random = new Random(count);
        List<Position> sites = Dense.network(count, MeshBox.covering(139.2, 35.2, 140.1, 36), random);
        double[] field = Dense.simulate(sites, new Correlation(15, 0.3), 0.15, random);
        return IntStream.range(0, count)
                .mapToObj(i -> following("S" + i, sites.get(i), bias + field[i], measures))
                .toList();
    }

    static Station following(String name, Position position, double residual, Measure... measures) {
        Amplification ground = Amplification.of(at(GROUND, position));
        ToDoubleFunction<Measure> bedrock = measure -> Trend.NILIM
                        .onBedrock(measure, EARTHQUAKE)
                        .level(EARTHQUAKE.faultDistance().km(position))
                + residual * measure.levelsPerDecade();
        double logPgv = bedrock.applyAsDouble(Measure.PGV) + ground.linear(Measure.PGV);
        return station(
                name,
                position,
                Stream.of(measures)
                        .collect(Collectors.toMap(
                                m -> m, m -> m.value(bedrock.applyAsDouble(m) + ground.gain(m, logPgv)))));
    }

    static ShakeMapRequest request(List<Station> stations, Method method, Set<String> in, Set<String> out) {
        return new ShakeMapRequest(EARTHQUAKE, stations, in, out, GROUND, BOX, method, Trend.NILIM);
    }

    static ShakeMap map(List<Station> stations, Method method) {
        return ShakeMapper.map(request(stations, method, Set.of(), Set.of()), Progress.NONE);
    }

    static StationResult.Reading reading(ShakeMap map, String station, Measure measure) {
        return map.stations().stream()
                .filter(result -> result.station().name().equals(station))
                .findFirst()
                .orElseThrow()
                .reading(measure)
                .orElseThrow();
    }

    static float[] cells(ShakeMap map, Measure measure) {
        return map.field(measure).median().window(BOX);
    }
}
