package yure.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import yure.kernels.mesh.MeshBox;

class RunChoiceTest {
    private static final List<Run> RUNS =
            List.of(run(3, "1995-01-16T20:46:52Z"), run(2, "2011-03-11T05:46:24Z"), run(1, "2011-03-11T05:46:24Z"));

    private static Run run(int id, String time) {
        return new Run(
                id,
                "r" + id,
                Run.Kind.SHAKEMAP,
                Optional.of(Instant.parse(time)),
                Instant.EPOCH,
                "",
                MeshBox.JAPAN,
                "");
    }

    @ParameterizedTest
    @CsvSource({
        "'', '', 3",
        "latest, 2011-03-11T05:46:24.000Z, 2",
        "'', 2011-03-11T14:46:24+09:00, 2",
        "'', 2011-03-11, 2",
        "'', 1990-01-01/2020-01-01, 3",
        "r1, 1995-01-16, 1"
    })
    void aNameWinsAndOtherwiseTheLastStoredInThePeriod(String run, String time, int id) {
        assertThat(RunChoice.parse(run, time).among(RUNS)).map(Run::id).contains(id);
    }

    @ParameterizedTest
    @CsvSource({
        "r9, '', no run named r9",
        "'', 2011-03-11T05:46:25Z, at that TIME",
        "'', yesterday, TIME must look like"
    })
    void neverFallsBackToAnotherRun(String run, String time, String message) {
        assertThatThrownBy(() -> RunChoice.parse(run, time).among(RUNS)).hasMessageContaining(message);
    }

    @Test
    void anEmptyDatabaseIsNoError() {
        assertThat(RunChoice.parse("", "").among(List.of())).isEmpty();
    }
}
