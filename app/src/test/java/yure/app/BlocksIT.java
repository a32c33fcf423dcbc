package yure.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import yure.formats.SourceFiles;
import yure.kernels.Progress;
import yure.kernels.hazard.HazardMap;
import yure.kernels.hazard.MapQuantity;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshCell;
import yure.kernels.mesh.MeshRaster;
import yure.store.HazardMapWriter;
import yure.store.Run;
import yure.store.RunChoice;
import yure.store.RunContent;

/** Random values with holes come back bit for bit, by every way of reading a run's blocks. */
class BlocksIT {
    private static final Service SERVICE = Service.get();

    /** Its edges lie on no block's, and it crosses the corner of four first meshes and of four tiles. */
    private static final MeshBox BOX = new MeshBox(44763, 17252, 44822, 17301);

    private static final Map<String, MeshRaster> RASTERS = new TreeMap<>();
    private static Run run;

    @BeforeAll
    static void store() {
        Random random = new Random(4);
        MeshRaster.Builder ground = new MeshRaster.Builder();
        for (int row = BOX.south(); row < BOX.north(); row++) {
            for (int column = BOX.west(); column < BOX.east(); column++) {
                if (random.nextInt(5) > 0 && (column < 44770 || column > 44782)) {
                    ground.put(column, row, random.nextFloat(100, 900));
                }
            }
        }
        MeshRaster avs30 = ground.build();
        RASTERS.put("avs30", avs30);
        Stream.concat(
                        Stream.of("amplification"),
                        MapQuantity.standard().stream().map(MapQuantity::key))
                .forEach(name -> {
                    MeshRaster.Builder values = new MeshRaster.Builder();
                    avs30.forEachCell((column, row, any) ->
                            values.put(column, row, random.nextInt(9) == 0 ? Float.NaN : random.nextFloat(1, 7)));
                    RASTERS.put(name, values.build());
                });
        String name = HazardMapWriter.store(
                SERVICE.database,
                new HazardMap(
                        SourceFiles.starter().model(),
                        2024,
                        BOX,
                        avs30,
                        RASTERS.get("amplification"),
                        MapQuantity.standard().stream()
                                .collect(Collectors.toMap(one -> one, one -> RASTERS.get(one.key())))),
                new RunContent(
                        "",
                        RASTERS.keySet().stream()
                                .map(layer -> new RunContent.Raster(layer, "", RASTERS.get(layer)))
                                .toList(),
                        any -> Map.of()),
                Progress.NONE);
        run = RunChoice.parse(name, "").among(SERVICE.runs.list()).orElseThrow();
    }

    @AfterAll
    static void delete() {
        SERVICE.runs.delete(run);
    }

    /** Each cell's code and the bits of its value. */
    private static List<String> cells(String layer, MeshBox box) {
        List<String> cells = new ArrayList<>();
        RASTERS.get(layer)
                .cropped(box)
                .forEachCell((column, row, value) ->
                        cells.add(new MeshCell(column, row).code() + " %08x".formatted(Float.floatToIntBits(value))));
        return cells;
    }

    private static List<String> select(String value, String from) throws SQLException {
        return SERVICE.sql("SELECT code || ' ' || encode(float4send(%s::real), 'hex') FROM %s AND %1$s IS NOT NULL"
                .formatted(value, from));
    }

    @Test
    void asRasters() {
        MeshBox part = new MeshBox(44791, 17279, 44803, 17281);
        for (MeshBox box : List.of(BOX.grown(7), part)) {
            SERVICE.runs
                    .rasters(run, RASTERS.keySet(), List.of(box, new MeshBox(44763, 17252, 44765, 17253)))
                    .forEach((layer, read) -> assertThat(read.window(box))
                            .as(layer)
                            .containsExactly(RASTERS.get(layer).window(box)));
        }
    }

    @Test
    void asCellsInEveryColumn() throws SQLException {
        for (String layer : RASTERS.keySet()) {
            assertThat(select(layer, "yure.hazard_cell WHERE run_id = " + run.id()))
                    .as(layer)
                    .containsExactlyInAnyOrderElementsOf(cells(layer, BOX));
        }
    }

    @Test
    void byBoxAndByCode() throws SQLException {
        MeshBox part = new MeshBox(44797, 17277, 44804, 17284);
        List<String> expected = cells("pgv_2in50", part);
        assertThat(select(
                        "pgv_2in50",
                        "yure.hazard_mesh WHERE run_id = %d AND geom && ST_MakeEnvelope(%s, %s, %s, %s, 6668)"
                                .formatted(
                                        run.id(),
                                        part.westDeg() + 1e-3,
                                        part.southDeg() + 1e-3,
                                        part.eastDeg() - 1e-3,
                                        part.northDeg() - 1e-3)))
                .containsExactlyInAnyOrderElementsOf(expected);
        String codes =
                expected.stream().map(cell -> cell.substring(0, 10)).collect(Collectors.joining(",", "'{", "}'"));
        for (String from : List.of(
                "yure.hazard_mesh WHERE run_id = %d AND code = ANY (%s)".formatted(run.id(), codes),
                "unnest(%s::text[]) asked, yure.hazard_at(%d, asked) WHERE true".formatted(codes, run.id()))) {
            assertThat(select("pgv_2in50", from)).containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @Test
    void asPostGisTiles() throws SQLException {
        assertThat(select("val", """
                (SELECT yure.cell_code(floor(ST_X(p.geom) * 320)::integer, floor(ST_Y(p.geom) * 480)::integer) AS code, p.val
                 FROM yure.raster_tile, ST_PixelAsCentroids(rast) p WHERE run_id = %d AND layer = 'pgv_2in50') pixels WHERE true""".formatted(run.id()))).containsExactlyInAnyOrderElementsOf(cells("pgv_2in50", BOX));
        assertThat(SERVICE.sql("SELECT count(rast) FROM yure.stored_tile WHERE run_id = " + run.id()))
                .containsExactly("0");
    }
}
