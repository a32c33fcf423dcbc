package yure.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
        assertThat(find("Atlantis")).isEmpty();
        assertThatThrownBy(() -> find("48.85, 2.35")).hasMessageContaining("longitude");
        assertThatThrownBy(() -> find("35°70' 139°45'")).hasMessageContaining("minutes");
        assertThatThrownBy(() -> find("53399911")).isInstanceOf(BadInputException.class);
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
