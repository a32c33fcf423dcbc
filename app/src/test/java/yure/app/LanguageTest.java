package yure.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            '',          '',          ja_JP.UTF-8, '',    UTF-8
            '',          ja_JP,       en_US.UTF-8, '',    UTF-8
            ja_JP.eucJP, en_US,       en_US,       '',    EUC-JP
            '',          '',          en_US.UTF-8, fr:ja, UTF-8
            '',          '',          ja_JP.UTF-8, en:ja, none
            C,           '',          ja_JP.UTF-8, ja,    none
            '',          en_US.UTF-8, ja_JP.UTF-8, '',    none
            '',          '',          jam_JM,      '',    none
            '',          '',          '',          '',    none
            """)
    void theVariablesCountInGettextsOrder(String all, String messages, String lang, String language, String expected) {
        Map<String, String> environment =
                Map.of("LC_ALL", all, "LC_MESSAGES", messages, "LANG", lang, "LANGUAGE", language);
        assertThat(Language.japanese(environment, null).map(Charset::name).orElse("none"))
                .isEqualTo(expected);
    }
}
