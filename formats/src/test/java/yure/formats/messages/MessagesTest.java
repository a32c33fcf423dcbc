package yure.formats.messages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import yure.formats.RunNotes;

class MessagesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            yure: my data.csv, line 3: the latitude must be -90 to 90, but is 139.5|yure: my data.csv の 3 行目: 緯度 は -90～90 の範囲で指定してください（指定値 139.5）
            pgv rests on only 3 of 40 stations.|PGVは 40 地点のうち 3 地点だけに基づいています。
            CHECK THE INPUT: the hypocentre is over 75 km from the fault.|【入力を確認してください】震源が断層から 75 km 以上離れています。
            s.csv: left out as having no value (12): east, No run and 2 more.|s.csv: 値がないため除外しました（12 件）：east, No run ほか 2 件。
            lon is '1,5', which is not a number; use a point for decimals, and no thousands separator|lon の値 '1,5' は数値ではありません。小数点にはピリオドを使い、桁区切りは付けないでください
            lon is 'a: it has no EventID', which is not a number|lon の値 'a: it has no EventID' は数値ではありません
            two stations are named {0} $1|{0} $1 という名前の観測点が 2 つあります
            two stations are named St.|St. という名前の観測点が 2 つあります
            49 % Crustal background|49 % 陸域の震源を予め特定しにくい地震
            surface: there is no such file|surface: ファイルがありません
            east, 6 % in 30 years: never reached|east、30 年超過確率 6 %：到達しません
            2. 31 % Mw 7.1 Tachikawa fault zone, smaller earthquakes|2. 31 % Mw 7.1 立川断層帯（一回り小さい地震）
            Mapping cells...|メッシュごとに推計中…
            """)
    void partsAreTranslatedAndValuesStay(String english, String japanese) {
        assertThat(Messages.japanese(english)).isEqualTo(japanese);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", " ", "east", "Hello.", "Waiting...", "source code is not here", "a: b, c and d.", "立川断層帯"})
    void unknownTextStays(String text) {
        assertThat(Messages.japanese(text)).isEqualTo(text);
        assertThat(Messages.code(text)).isEmpty();
    }

    @Test
    void linesAndTheirSpacingStay() {
        assertThat(Messages.japanese("\r  No run\r\nx\nPassword of admin: "))
                .isEqualTo("\r  計算結果がありません\r\nx\nadmin のパスワード: ");
    }

    @Test
    void theCodeIsThatOfTheMessageBehindPlacesAndLabels() {
        assertThat(Messages.code("warning: CHECK THE INPUT: the hypocentre is over 75 km from the fault."))
                .contains("cautions.hypocentre-over-km-fault");
        assertThat(Messages.code("a.csv, line 3: depth (km) must be 0 to 700, but is 900"))
                .contains("input.out-of-range");
    }

    /** Without a limit on the search, each of these would run for longer than any build. */
    @ParameterizedTest
    @ValueSource(
            strings = {": ", "warning: ", "a, 1 % in 1 years: ", " must be 1 to ", " (1): ", ". ", "'", "No run. "})
    void longRepetitiveTextComesToAnEnd(String piece) {
        for (int times : new int[] {30, 1_000, 100_000}) {
            assertThat(Messages.japanese(piece.repeat(times) + "9876")).contains("9876");
        }
    }

    @Test
    void aSummaryHasBothLanguages() {
        List<String> warnings = List.of("DRILL: the report is a drill or a test. This earthquake did not happen.", "?");
        byte[] bytes = new RunNotes("1", Map.of(), Map.of(), warnings, Optional.empty())
                .summary("p", List.of("12 cells from 3 stations"));
        JsonObject summary = JsonParser.parseString(new String(bytes, UTF_8)).getAsJsonObject();
        assertThat(summary.get("headlines_ja").getAsString()).isEqualTo("12 メッシュ、観測点 3 地点");
        assertThat(summary.get("headlines").getAsString()).isEqualTo("12 cells from 3 stations");
        assertThat(summary.get("messages")).isEqualTo(JsonParser.parseString("""
                [{"code": "report.drill", "text": "%s", "text_ja": "【訓練】この電文は訓練または試験です。実際の地震ではありません。"},
                 {"code": null, "text": "?", "text_ja": "?"}]""".formatted(warnings.get(0))));
    }
}
