package yure.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import yure.app.fetch.LoopbackMirror;
import yure.kernels.mesh.MeshCell;
import yure.processes.site.LoadedData;
import yure.store.Addresses;
import yure.store.DataSet;
import yure.store.Database;
import yure.store.DatabaseAddress;
import yure.store.ImportedCatalogue;
import yure.store.ReferenceData;
import yure.store.Reports;
import yure.testing.Project;

/** `yure fetch` from a mirror on loopback, into a database of its own. */
class FetchIT {
    private static final Service SERVICE = Service.get();
    private static final String GROUND =
            "www.j-shis.bosai.go.jp/map/JSHIS2/data/Z/V4/JAPAN/AMP/Z-V4-JAPAN-AMP-VS400_M250.zip";
    private static final String JMA = "www.data.jma.go.jp/eqev/data/bulletin/data/";
    private static final String CELL = "5339461111";

    @TempDir
    Path home;

    private ProcessBuilder yure(LoopbackMirror mirror, Object... arguments) {
        ProcessBuilder builder = Project.yure(
                Map.of("YURE_HOME", home.toString(), "YURE_MIRROR", mirror.url(), "YURE_DB_URL", url()), arguments);
        builder.environment().keySet().removeIf(name -> name.matches("(?i).*_proxy"));
        return builder;
    }

    private static String url() {
        return SERVICE.databaseUrl().replaceFirst("[^/]+$", "fetched");
    }

    private static byte[] ground(int mps) throws IOException {
        return LoopbackMirror.zip(
                "Z-V4/Z-V4.csv", "# CODE, JCODE, AVS, ARV, AVS_EB, AVS_REF\n" + CELL + ",8," + mps + ",1.0,-,0\n");
    }

    private static String hypocentres(int year) {
        return "J%d010112000000 000 354200 000 1393600 000 10     60J                                          K\n"
                .formatted(year);
    }

    @Test
    void whatIsFetchedIsImportedOnceAndNoFailureHarmsIt() throws Exception {
        SERVICE.sql("CREATE DATABASE fetched");
        DatabaseAddress address = DatabaseAddress.parse(url(), "");
        MeshCell cell = MeshCell.ofCode(CELL);
        try (LoopbackMirror mirror = new LoopbackMirror();
                Database database = new Database(address)) {
            DoubleSupplier avs30 = () -> new ReferenceData(database).avs30().get(cell.column(), cell.row());
            mirror.files.put(GROUND, ground(200));
            mirror.files.put(
                    JMA + "shindo/code_p.zip",
                    LoopbackMirror.zip("code_p.dat", "1000000\t甲\t3542\t13930\t199604011200\t\r\n"));
            mirror.files.put(
                    "www.data.jma.go.jp/eqev/data/intens-st/stations.json",
                    "[{\"lat\": \"35.6\", \"lon\": 139.7, \"name\": \"乙\"}]".getBytes(UTF_8));
            mirror.files.put(JMA + "hypo/h2000.zip", LoopbackMirror.zip("h2000", hypocentres(2000)));
            mirror.files.put(JMA + "hypo/h2002.zip", LoopbackMirror.zip("h2002", hypocentres(2002)));
            mirror.files.put(
                    "nlftp.mlit.go.jp/isj/dls/data/24.0a/13000-24.0a.zip", LoopbackMirror.zip("13_2025.csv", """
                    都道府県名,市区町村名,大字・丁目名,街区符号・地番,緯度,経度,代表フラグ,更新後履歴フラグ
                    東京都,例区,例町,1,35.68,139.76,1,0
                    東京都,例区,例町,2,35.69,139.77,1,3
                    """));
            Object[] fetch = {"fetch", "--yes", "--no-maps", "ground", "stations", "catalogue", "addresses"};

            Project.Finished unanswered = Project.run(yure(mirror, "fetch").redirectInput(new File("/dev/null")));
            assertThat(unanswered.status()).isEqualTo(2);
            assertThat(unanswered.out()).contains("Copies may not", "Public Data License", "31 MB");
            assertThat(mirror.requests).isEmpty();

            Project.Finished first = Project.run(yure(mirror, fetch));
            assertThat(first.ok())
                    .contains(
                            "Imported AVS30 for 1 cells",
                            "Imported 1 address points",
                            "Left out 1 that MLIT marks as deleted");
            assertThat(first.err()).contains("NOT FOUND", "h1919.zip");
            assertThat(avs30.getAsDouble()).isEqualTo(200);
            assertThat(new Reports(database).stationLists()).containsOnlyKeys("code_p.zip", "stations.json");
            assertThat(new ImportedCatalogue(database).years()).containsExactly(2000, 2002);
            assertThat(LoadedData.in(Optional.of(database)).stream().map(LoadedData::line))
                    .contains(
                            "Surface ground: V4, for part of Japan",
                            "Catalogue: 2000-2002, 2 years",
                            "Addresses: 24.0a, 1 towns");

            // The second has a new ground, and is killed with its AVS30 stored and its landform not.
            mirror.files.put(GROUND, ground(300));
            try (Connection connection = Database.dataSource(address).getConnection();
                    Statement statement = connection.createStatement()) {
                connection.setAutoCommit(false);
                statement.execute("LOCK yure.landform_tile IN SHARE MODE");
                Process killed = yure(mirror, "fetch", "--yes", "--any-checksum", "ground")
                        .start();
                Service.awaitBlocked(statement, 1);
                killed.destroyForcibly().waitFor();
            }
            assertThat(avs30.getAsDouble()).isEqualTo(200);

            mirror.files.put(JMA + "shindo/code_p.zip", "<html><body>Sorry".getBytes(UTF_8));
            mirror.requests.clear();
            Project.Finished third = Project.run(yure(mirror, fetch));
            assertThat(third.status()).isOne();
            assertThat(third.err())
                    .contains("stations was not imported", "a web page came", "bulletin/shindo.html", "code_p.zip");
            assertThat(third.out()).contains("already imported as catalogue", "already imported as addresses");
            assertThat(mirror.requests)
                    .filteredOn(line -> line.endsWith("200"))
                    .containsExactly("GET " + JMA + "shindo/code_p.zip 200");
            assertThat(avs30.getAsDouble()).isEqualTo(300);
            assertThat(new Reports(database).stationLists()).hasSize(2);
            assertThat(new FirstMaps(database).isHazardMapBehind()).isTrue();

            // A block that an earlier edition had, and this one marks as deleted.
            Addresses addresses = new Addresses(database);
            assertThat(addresses.delete(List.of(List.of("東京都例区例町", "1")))).isEqualTo(2);
            assertThat(addresses.find("例町1", 5)).isEmpty();
        } finally {
            SERVICE.sql("DROP DATABASE fetched WITH (FORCE)");
        }
    }

    @Test
    void everyFileIsKnownByItsPublishersName() throws IOException {
        Map<DataSet, List<String>> names = Map.of(
                DataSet.GROUND, List.of("Z-V4-JAPAN-AMP-VS400_M250.zip"),
                DataSet.SOURCES, List.of("P-Y2024-PRM.zip"),
                DataSet.DEEP_GROUND, List.of("D-V4-STRUCT_DEEP-LYRD.zip"),
                DataSet.STATIONS, List.of("code_p.zip", "stations.json"),
                DataSet.HISTORY, List.of("i2023.dat", "i2024.zip"),
                DataSet.CATALOGUE, List.of("h199701.zip", "h2024"),
                DataSet.POPULATION, List.of("tblT001142Q5339.zip"),
                DataSet.BOUNDARIES, List.of("N03-20250101_GML.zip"),
                DataSet.PORTS, List.of("C02-14-g_HarborDistrictBoundary.shp", "C02-14_GML.zip"),
                DataSet.FACILITIES, List.of("施設一覧.xlsx"));
        for (String name : names.values().stream().flatMap(List::stream).toList()) {
            Files.writeString(home.resolve(name), "[]");
        }
        for (List<Path> given : List.of(List.of(home), Folders.files(home))) {
            DataFolder found = DataFolder.search(given);
            names.forEach((set, own) -> assertThat(found.data().get(set))
                    .containsExactlyElementsOf(own.stream().map(home::resolve).toList()));
        }
    }
}
