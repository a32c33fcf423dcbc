package yure.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GazetteerTest {
    @Test
    void hasEveryMunicipalityAndWard() {
        // Since 2024 there are 1,741 municipalities, and 20 of them have 171 wards.
        assertThat(Gazetteer.all()).hasSize(1741 + 171);
        assertThat(Gazetteer.coded()).hasSize(1741 - 20 + 171);
        assertThat(Gazetteer.coded().stream().map(Gazetteer.Coded::code).toList())
                .isSorted()
                .doesNotHaveDuplicates()
                .contains("01101", "13101", "22138", "40647", "47207")
                .doesNotContain("01100", "14130", "22131", "01695");
        assertThat(Gazetteer.prefectures()).hasSize(47).containsEntry("17", "石川県");
        assertThat(Gazetteer.romanisedPrefecture("17")).isEqualTo("Ishikawa");
        assertThat(Gazetteer.romanisedPrefecture("47")).isEqualTo("Okinawa");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            横浜市中区         | 神奈川県横浜市中区
            横浜中区           | 神奈川県横浜市中区
            Yokohama Naka-ku   | 神奈川県横浜市中区
            Naka-ku, Yokohama  | 神奈川県横浜市中区
            博多区             | 福岡県福岡市博多区
            石川県羽咋郡志賀町 | 石川県志賀町
            田川郡川崎町       | 福岡県川崎町
            苅田町             | 福岡県苅田町
            石垣               | 沖縄県石垣市
            竜ヶ崎             | 茨城県龍ケ崎市
            竜が崎市           | 茨城県龍ケ崎市
            茅ガ崎             | 神奈川県茅ヶ崎市
            一ノ関             | 岩手県一関市
            中の条町           | 群馬県中之条町
            塩釜               | 宮城県塩竈市
            桧原村             | 東京都檜原村
            四条畷             | 大阪府四條畷市
            諌早               | 長崎県諫早市
            髙﨑市             | 群馬県高崎市
            檮原町             | 高知県梼原町
            ﾆｾｺ町              | 北海道ニセコ町
            ｾﾝﾀﾞｲｼ             | 宮城県仙台市
            ほんじょうし       | 埼玉県本庄市
            Kōchi-shi          | 高知県高知市
            Ohtsu              | 滋賀県大津市
            Mombetsu           | 北海道紋別市
            Tsukuba            | 茨城県つくば市
            Kadoma             | 大阪府門真市
            """)
    void commonSpellings(String query, String expected) {
        assertThat(Gazetteer.find(query).fullName()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "港区, 東京都港区, 大阪府大阪市港区",
        "川崎町, 宮城県川崎町, 福岡県川崎町",
        "広川町, 和歌山県広川町, 福岡県広川町",
        "那珂川, 栃木県那珂川町, 福岡県那珂川市",
        "鹿島市, 佐賀県鹿島市, 茨城県鹿嶋市",
        "鹿嶋市, 茨城県鹿嶋市, 佐賀県鹿島市",
        "さくら, 栃木県さくら市, 千葉県佐倉市"
    })
    void aNameKeepsItsTownAndWarnsOfNamesakes(String query, String taken, String other) {
        List<String> warnings = new ArrayList<>();
        assertThat(Gazetteer.find(query, warnings::add).fullName()).isEqualTo(taken);
        assertThat(warnings).singleElement().asString().contains("taken as " + taken, other);
    }

    @Test
    void wardsAreNeverGuessed() {
        assertThatThrownBy(() -> Gazetteer.find("中区")).hasMessageContainingAll("any of", "横浜市中区", "広島市中区");
        assertThatThrownBy(() -> Gazetteer.find("神奈川")).hasMessageContaining("no municipality");
        assertThatThrownBy(() -> Gazetteer.find("Hyogo")).hasMessageContaining("no municipality");
        assertThatThrownBy(() -> Gazetteer.find("浜松市中区")).hasMessageContaining("try 静岡県浜松市");
        assertThatThrownBy(() -> Gazetteer.find(" ")).hasMessageContaining("no municipality");
    }
}
