package yure.geoserver.publish;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ServerVersionTest {
    @Test
    void theVersionsOfTheProjectsNoticeAreTheFirstMended() {
        assertThat(List.of("2.27.7", "2.27.10", "2.28.6", "3.0.2", "3.1.0")).allMatch(ServerVersion::isMended);
        assertThat(List.of("2.26.9", "2.27.6", "2.27-SNAPSHOT", "2.28.5", "3.0.1", "3.0-RC", "?"))
                .noneMatch(ServerVersion::isMended);
    }
}
