package yure.processes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import yure.kernels.Progress;
import yure.processes.base.Lane;

class WarmUpTest {
    @Test
    void itsMadeUpEarthquakesAreMapped() {
        assertThat(WarmUp.run(Optional.empty())).isTrue();
    }

    @Test
    void itGivesWayToARealMap() {
        CompletableFuture<Boolean> finished = CompletableFuture.supplyAsync(() -> WarmUp.run(Optional.empty()));
        while (!finished.isDone()) {
            Lane.SHAKE_MAPS.run(true, Progress.NONE, () -> true);
        }
        assertThat(finished.join()).isFalse();
    }
}
