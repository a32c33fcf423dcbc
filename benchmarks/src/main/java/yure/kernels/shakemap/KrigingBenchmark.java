package yure.kernels.shakemap;

import static java.lang.Math.sqrt;

import com.sun.management.OperatingSystemMXBean;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yure.kernels.Parallel;
import yure.kernels.Progress;
import yure.kernels.geometry.Position;
import yure.kernels.mesh.MeshTile;

/**
 * Yure's half of {@code benchmarks/kriging.py}. It is in the kernel's package so that the kernel need not be public.
 *
 * <p>It reads {@code sites.csv} (lon, lat, residual) from a folder, kriges whole tiles, writes each cell's mean and sigma
 * there as big-endian doubles, and prints the CPU seconds that the mean took, and the mean with the variance.
 */
final class KrigingBenchmark {
    private static final int ROUNDS = 16;

    private KrigingBenchmark() {}

    /** The arguments are the folder, then the first tile's x and y, then the number of tiles across and up. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        int[] span = Stream.of(arguments).skip(1).mapToInt(Integer::parseInt).toArray();
        List<double[]> rows = Files.readAllLines(folder.resolve("sites.csv")).stream()
                .map(line -> Stream.of(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        Network network = new Network(
                Points.of(rows.stream().map(row -> new Position(row[0], row[1])).toList()), Correlation.PUBLISHED);
        List<double[]> weights = List.of(
                network.matrix.solve(rows.stream().mapToDouble(row -> row[2]).toArray()));
        List<MeshTile> tiles = IntStream.range(0, span[2] * span[3])
                .mapToObj(i -> new MeshTile(span[0] + i % span[2], span[1] + i / span[2]))
                .toList();
        Function<MeshTile, double[][]> mean =
                tile -> FieldSum.over(new TileCells(tile, new float[MeshTile.CELLS]), network, weights);
        Function<MeshTile, double[][]> both = tile -> {
            TileCells cells = new TileCells(tile, new float[MeshTile.CELLS]);
            return new double[][] {FieldSum.over(cells, network, weights)[0], LocalVariance.explained(cells, network)};
        };
        double bothSeconds = cpuSeconds(tiles, both);
        System.out.println(cpuSeconds(tiles, mean) + " " + bothSeconds);
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(folder.resolve("cells.bin"))))) {
            for (double[][] tile : Parallel.map(tiles, both, "", Progress.NONE)) {
                for (int i = 0; i < MeshTile.CELLS; i++) {
                    out.writeDouble(tile[0][i]);
                    out.writeDouble(sqrt(Math.max(0, 1 - tile[1][i])));
                }
            }
        }
    }

    /** Of the whole process, garbage collection included: the median round, which leaves out compilation. */
    private static double cpuSeconds(List<MeshTile> tiles, Function<MeshTile, double[][]> work) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        double[] seconds = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long start = system.getProcessCpuTime();
            Parallel.map(tiles, work, "", Progress.NONE);
            seconds[round] = (system.getProcessCpuTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        return seconds[ROUNDS / 2];
    }
}
