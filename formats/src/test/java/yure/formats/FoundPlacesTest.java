package yure.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import yure.kernels.BadInputException;
import yure.kernels.geometry.Address;
import yure.kernels.geometry.Position;

class FoundPlacesTest {
    private static final String TOWNS =
            "都道府県名,市区町村名,大字町丁目名,緯度,経度\n北海道,札幌市中央区,北一条西二十丁目,43.05,141.32\n北海道,札幌市中央区,どこか,,\n";

    private static List<String> find(String query) {
        return new String(new FoundPlaces(query, Ports.districts(), List::of).table(), StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "35.675 139.7625",
                "139.7625, 35.675",
                "３５．６７５、１３９．７６２５",
                "N35.675 E139.7625",
                "35°40'30\"N 139°45'45\"E",
                "北緯35度40分30秒 東経139度45分45秒"
            })
    void coordinatesInAnyOrderAndSpelling(String query) {
        assertThat(find(query)).singleElement().asString().contains(",139.7625,35.675,");
    }

    @Test
    void meshCodesNamesAndPorts() {
        // Tokyo Station's square kilometre begins at 139.7625 E, 35.675 N.
        assertThat(find("5339-46-11")).singleElement().asString().contains(",139.76875,35.679167,");
        assertThat(find("5339461132")).singleElement().asString().endsWith(",5339461132,");
        assertThat(find("yokohama")).first().asString().startsWith("municipality,神奈川県横浜市");
        assertThat(find("yokohama")).anyMatch(row -> row.endsWith(",9209")).anyMatch(row -> row.contains("青森県横浜町"));
        assertThat(find("横浜市中区")).first().asString().contains("神奈川県横浜市中区");
        assertThat(find("北海道")).hasSize(FoundPlaces.MOST);
        assertThat(find("港区三田")).noneMatch(row -> row.startsWith("port"));
        assertThat(find("Atlantis")).isEmpty();
        assertThatThrownBy(() -> find("48.85, 2.35")).hasMessageContaining("longitude");
        assertThatThrownBy(() -> find("35°70' 139°45'")).hasMessageContaining("minutes");
        assertThatThrownBy(() -> find("53399911")).isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            横浜中区           | municipality,神奈川県横浜市中区,
            横浜市中区山下町    | municipality,神奈川県横浜市中区,
            博多               | municipality,福岡県福岡市博多区,
            港区               | municipality,東京都港区,
            Tokyo              | municipality,東京都千代田区,
            大阪港区           | municipality,大阪府大阪市港区,
            羽咋郡志賀町高浜    | municipality,石川県志賀町,
            竜ヶ               | municipality,茨城県龍ケ崎市,
            塩釜               | municipality,宮城県塩竈市,
            塩釜港             | port,仙台塩釜港(塩釜港区),
            塩竈港             | port,仙台塩釜港(塩釜港区),
            大阪港             | port,大阪港①,
            和歌山港           | port,和歌山下津港,
            Port of Kōbe       | port,神戸港①,
            ９２０９           | port,横浜港(山下地区）,
            ５３３９４６１１４ | mesh,533946114,533946114,139.771875,35.68125,
            5339-46-11-4       | mesh,533946114,
            """)
    void theLikeliestIsFirst(String query, String row) {
        assertThat(find(query)).first().asString().startsWith(row);
    }

    @Test
    void aWardsNameListsEveryWardOfIt() {
        assertThat(find("中区").subList(0, 5))
                .map(row -> row.split(",", -1)[1])
                .containsExactly("神奈川県横浜市中区", "愛知県名古屋市中区", "大阪府堺市中区", "岡山県岡山市中区", "広島県広島市中区");
    }

    @Test
    void furtherPortsAreFoundUnlessTheyHaveDistricts() {
        List<FoundPlaces.Port> ports = List.of(
                new FoundPlaces.Port("輪島", new Position(136.9, 37.4)),
                new FoundPlaces.Port("小木", new Position(137.23, 37.3)),
                new FoundPlaces.Port("小木", new Position(138.28, 37.81)));
        Function<String, List<String>> find = query -> new String(
                        new FoundPlaces(query, Ports.districts(), () -> ports, List::of).table(),
                        StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .toList();
        assertThat(find.apply("輪島港"))
                .singleElement()
                .asString()
                .startsWith("port,輪島,,136.9,37.4,")
                .endsWith(",");
        assertThat(find.apply("輪島")).map(row -> row.split(",", -1)[1]).containsExactly("石川県輪島市", "輪島");
        // Sado's Ogi is a district, and Noto's is not.
        assertThat(find.apply("小木港"))
                .satisfiesExactly(
                        row -> assertThat(row).endsWith(",9305"),
                        row -> assertThat(row).contains(",137.23,37.3,"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            釧路港 | 9004
            釧路 | 9004
            kushiro port | 9004
            塩竈港 | 9117
            川内港 | 9719
            横浜港 山下 | 9209
            Yokohama (Daikoku) | 9217
            東京港2 | 9212
            相馬港① | 9110
            Kobe 4 | 9418
            田子ノ浦 | 9313
            ９２１１ | 9211
            """)
    void districtsByName(String name, int number) {
        assertThat(Ports.find(Ports.districts(), name).number()).isEqualTo(number);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            千葉港 | several.*9211.*9214
            浜田港 | several.*9508.*9532
            Tokyo | several.*9207.*9212.*9213
            Sendai | several.*9109.*9117.*9719
            Misumi | several.*9509.*9718
            福島 | no district called.*perhaps you mean 9521
            Ito | no district called
            港 | no district called
            """)
    void districtsAreNeverGuessed(String name, String message) {
        assertThatThrownBy(() -> Ports.find(Ports.districts(), name)).hasMessageFindingMatch(message);
    }

    @Test
    void addressFiles() {
        List<Address> read = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        AddressFiles.read(Samples.text("01.csv", TOWNS), read::addAll, warnings::add);
        assertThat(read).containsExactly(new Address("北海道札幌市中央区北一条西二十丁目", "", new Position(141.32, 43.05)));
        assertThat(Address.key(read.get(0).town()))
                .isEqualTo(Address.key("北海道 札幌市中央区 北1条西２０丁目"))
                .endsWith("北1条西20");
        assertThat(warnings).singleElement().asString().contains("no position (1)", "どこか");
        Samples.assertSurvivesDamage(
                Samples.text("01.csv", "都道府県名,市区町村名,大字町丁目名,緯度,経度\n" + "A,B,C,43.05,141.32\n".repeat(9)),
                file -> AddressFiles.read(file, any -> {}, warning -> {}));
        assertThat(AddressFiles.isOne(Samples.text("s.csv", "station,lon,lat\n")))
                .isFalse();
        assertThatThrownBy(() -> AddressFiles.read(
                        Samples.text("01.csv", TOWNS.replace("43.05,141.32", "141.32,43.05")),
                        read::addAll,
                        warnings::add))
                .hasMessageContaining("01.csv, line 2: 経度");
    }
}
