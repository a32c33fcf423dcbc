package yure.verification;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import yure.formats.Avs30Files;
import yure.formats.Document;
import yure.formats.read.impact.BoundaryFiles;
import yure.formats.read.impact.CensusFiles;
import yure.kernels.Progress;
import yure.kernels.geometry.Position;
import yure.kernels.impact.Area;
import yure.kernels.impact.AreaImpact;
import yure.kernels.impact.Boundary;
import yure.kernels.impact.Census;
import yure.kernels.impact.Exposure;
import yure.kernels.impact.Settlement;
import yure.kernels.impact.Shaking;
import yure.kernels.impact.Town;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;
import yure.testing.Project;

/** The real census of 2020 on the 1 km mesh, MLIT's simplified boundaries and J-SHIS's ground. */
class CensusTest {
    /** The Statistics Bureau's own totals for 2020, by the start of the code. Those of 13201, 141 and 121 are recalled. */
    private static final Map<String, Integer> PUBLISHED = Map.of(
            "13101",
            66_680,
            "13112",
            943_664,
            "13201",
            579_355,
            "141",
            3_777_491 + 1_538_262 + 725_493,
            "121",
            974_951,
            "14",
            9_237_337,
            "12",
            6_284_480);

    @Test
    void municipalitiesAddUpToTheCensusAndExposureToAPlainSum() throws IOException {
        List<Document> tables = Project.files(Project.data("impact/population")).stream()
                .map(Document::of)
                .toList();
        List<Census> census = CensusFiles.read(tables, warning -> {});
        List<Boundary> boundaries = BoundaryFiles.read(
                        List.of(Document.of(Project.data("impact/boundaries/N03-21_210101.topojson.gz"))),
                        warning -> {})
                .stream()
                .map(one -> Boundary.of(one.code(), one.name(), one.shape()))
                .toList();
        MeshBox kanto = MeshBox.covering(138, 34.6, 141, 36);
        MeshRaster ground = Avs30Files.read(
                census.stream()
                        .map(one -> Document.of(
                                Project.data("avs30/Z-V3-JAPAN-AMP-VS400_M250-" + one.firstMesh() + ".csv.gz")))
                        .toList(),
                warning -> {},
                Progress.NONE);
        // Any field will do that differs from cell to cell.
        MeshRaster.Builder field = new MeshRaster.Builder();
        ground.forEachCell((column, row, mps) -> field.put(column, row, (float) (11.5 - 2.4 * Math.log10(mps))));
        MeshRaster intensity = field.build();
        Settlement settlement = Settlement.of(census, boundaries, ground);
        Map<String, Settlement.Residents> residents = settlement.residents(
                boundaries, census.stream().map(Census::firstMesh).collect(Collectors.toSet()));
        Exposure exposure = Exposure.of(
                new Shaking(kanto, name -> intensity, List.of(), List.of()),
                boundaries.stream()
                        .map(one -> new Town(
                                new Area(one.code(), one.name(), "", new Position(139, 35)),
                                Optional.of(residents.get(one.code()))))
                        .toList(),
                List.of(),
                settlement,
                census.stream().mapToLong(Census::total).sum());

        ToIntFunction<String> people = start -> exposure.municipalities().stream()
                .filter(one -> one.area().code().startsWith(start))
                .mapToInt(one -> one.people().map(AreaImpact.People::total).orElse(0))
                .sum();
        assertThat(people.applyAsInt("")).isEqualTo(39_220_632);
        assertThat(people.applyAsInt(Area.ELSEWHERE)).isZero();
        PUBLISHED.forEach((start, published) -> {
            System.out.println(start + ": " + people.applyAsInt(start) + " against " + published);
            // A 1 km square is large beside Chiyoda, whose offices border on homes.
            assertThat((double) people.applyAsInt(start))
                    .as(start)
                    .isCloseTo(published, withinPercentage(start.equals("13101") ? 30 : 2));
        });

        double[] plain = new double[2];
        double onWater = 0;
        for (Document table :
                tables.stream().filter(one -> one.name().contains("T001100")).toList()) {
            try (ZipInputStream zip = new ZipInputStream(table.source().open())) {
                zip.getNextEntry();
                for (String line : new String(zip.readAllBytes(), ISO_8859_1)
                        .lines()
                        .skip(2)
                        .toList()) {
                    String[] cells = line.split(",", -1);
                    double[] land = IntStream.range(0, 16)
                            .mapToObj(i -> MeshCell.ofCode(cells[0] + (1 + i / 4) + (1 + i % 4)))
                            .mapToDouble(cell -> intensity.get(cell.column(), cell.row()))
                            .filter(Double::isFinite)
                            .toArray();
                    onWater += land.length == 0 ? Integer.parseInt(cells[4]) : 0;
                    for (double value : land) {
                        plain[0] += value >= 5.5 ? Double.parseDouble(cells[4]) / land.length : 0;
                        plain[1] += value >= 6 ? Double.parseDouble(cells[4]) / land.length : 0;
                    }
                }
            }
        }
        List<Integer> exposed = exposure.everybody().orElseThrow().exposed();
        System.out.println(
                exposed + " against " + Arrays.toString(plain) + ", with " + onWater + " in squares of no land");
        // The plain sum leaves those out, and does not round each town.
        assertThat((double) exposed.get(2)).isBetween(plain[0] - 30, plain[0] + onWater + 30);
        assertThat((double) exposed.get(3)).isBetween(plain[1] - 30, plain[1] + onWater + 30);
        assertThat(onWater).isLessThan(plain[1] / 1000);
    }
}
