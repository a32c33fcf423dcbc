package yure.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import yure.kernels.BadInputException;

class DatabaseAddressTest {
    @Test
    void readsBothFormsOfUrlAndNeverShowsThePassword() {
        DatabaseAddress expected = new DatabaseAddress("db", 5433, "hazard", "me", "p@s+s", "require");
        assertThat(DatabaseAddress.parse("postgresql://me:p%40s+s@db:5433/hazard?sslmode=require", ""))
                .isEqualTo(expected);
        assertThat(DatabaseAddress.parse("jdbc:postgresql://db:5433/hazard?user=me&sslmode=require", "p@s+s"))
                .isEqualTo(expected);
        assertThat(expected).hasToString("postgresql://me@db:5433/hazard");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mysql://me:secret@db/x",
                "postgresql://db/x?password=secret",
                "postgresql://me:secret%@db/x",
                "postgresql://me:secret@db/x?other=1"
            })
    void refusesWithoutRepeatingIt(String url) {
        assertThatThrownBy(() -> DatabaseAddress.parse(url, ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageNotContaining("secret");
    }
}
