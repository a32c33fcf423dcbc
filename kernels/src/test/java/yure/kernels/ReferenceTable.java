package yure.kernels;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** CSV tables that may not be committed, from the folder of YURE_TEST_DATA. A test that lacks one is skipped. */
public final class ReferenceTable {
    private ReferenceTable() {}

    public static List<Map<String, String>> rows(String path) throws IOException {
        Path file = Path.of(System.getProperty("yure.root"))
                .resolve(System.getenv().getOrDefault("YURE_TEST_DATA", "../shared"))
                .resolve(path);
        if (!Files.exists(file)) {
            System.out.println("SKIPPED: " + path + " is not under YURE_TEST_DATA");
        }
        assumeTrue(Files.exists(file), path + " is not under YURE_TEST_DATA");
        List<String[]> lines = Files.readAllLines(file).stream()
                .map(line -> line.split(",", -1))
                .toList();
        String[] header = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, header.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> header[i], i -> cells[i])))
                .toList();
    }

    public static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
