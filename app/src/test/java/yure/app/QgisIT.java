package yure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import yure.formats.Legend;
import yure.geoserver.catalogue.Catalogue;
import yure.kernels.geometry.Position;
import yure.kernels.mesh.MeshCell;
import yure.testing.Project;

class QgisIT {
    private static final Service SERVICE = Service.get();

    @Test
    void qgisOpensTheProjectAndFindsEveryCellInItsPlace(@TempDir Path folder) throws IOException, SQLException {
        Map<String, Object> quake =
                Map.of("lon", 139.12, "lat", 36.13, "depth", 3, "mw", 5.6, "bbox", "139.025,36.05,139.175,36.175");
        String run = SERVICE.store(quake);
        // A later run, which the project must not show.
        SERVICE.store(Map.of("lon", 139.1, "lat", 36.1, "depth", 10, "mw", 7.5, "bbox", "139,36,139.2,36.2"));
        Path project = folder.resolve("yure.qgs");
        SERVICE.yure("qgis", "--server", SERVICE.base(), "--run", run, "--out", project)
                .ok();
        JsonObject seen = Project.json(Project.run(Project.program(
                        "/usr/bin/python3",
                        Project.ROOT.resolve("app/src/test/python/qgis_client.py"),
                        project,
                        folder,
                        139,
                        36))
                .ok());

        assertThat(seen.get("opened").getAsBoolean()).isTrue();
        assertThat(seen.get("crs").getAsString()).isEqualTo("EPSG:3857");
        assertThat(seen.get("native").getAsString()).isEqualTo("EPSG:6668");
        assertThat(seen.getAsJsonObject("valid").asMap())
                .hasSize(2 * Catalogue.layers().size() - Catalogue.rasters().size())
                .allSatisfy((layer, valid) ->
                        assertThat(valid.getAsBoolean()).as(layer).isTrue());
        assertThat(seen.getAsJsonObject("groups").get("yure_wfs_port_shaking").getAsString())
                .isEqualTo("港湾 / Ports");

        Map<String, String> stored = SERVICE
                .sql(
                        "SELECT concat(mesh_column, ',', mesh_row, ' ', intensity) FROM yure.shakemap_cell JOIN yure.run ON id = run_id WHERE name = '"
                                + run + "'")
                .stream()
                .map(row -> row.split(" "))
                .collect(Collectors.toMap(
                        row -> row[0],
                        row -> Legend.INTENSITY
                                .classOf(Float.parseFloat(row[1]))
                                .colour()
                                .orElseThrow()));
        assertThat(stored).hasSize(48 * 60);
        assertThat(Set.copyOf(stored.values())).hasSizeGreaterThan(1);
        for (String picture : List.of("wms_3857", "wms_6668", "wms_6668_reprojected", "wfs_3857")) {
            assertThat(seen.getAsJsonObject(picture).entrySet())
                    .as(picture)
                    .hasSize(64 * 96)
                    .filteredOn(cell ->
                            !cell.getValue().getAsString().equals(stored.getOrDefault(cell.getKey(), "#FFFFFF")))
                    .isEmpty();
        }
        assertThat(seen.getAsJsonArray("cells").asList())
                .hasSizeBetween(60, 100)
                .allSatisfy(element -> {
                    JsonObject cell = element.getAsJsonObject();
                    Position centre =
                            MeshCell.ofCode(cell.get("code").getAsString()).centre();
                    assertThat(cell.get("x").getAsDouble()).isCloseTo(centre.lonDeg(), within(1e-6));
                    assertThat(cell.get("y").getAsDouble()).isCloseTo(centre.latDeg(), within(1e-6));
                    assertThat(cell.get("run").getAsString()).isEqualTo(run);
                });

        assertThat(Files.readString(project)).contains("?DIM_RUN=main");
        assertThat(SERVICE.yure("qgis", "--out", project).err()).contains("must be a new file");
        assertThat(SERVICE.yure("qgis", "--run", "r1-port", "--out", folder.resolve("other.qgs"))
                        .err())
                .contains("not the name of a stored map");
    }
}
