package yure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import yure.store.Database;
import yure.testing.Project;

class WpsThreadsIT {
    private static String submit(Service service, String login, String execute) {
        return service.post(login, execute)
                .replaceFirst("(?s).*statusLocation=\"([^\"]+)\".*", "$1")
                .replace("&amp;", "&");
    }

    private static boolean hasSucceeded(String status) {
        return new String(Service.fetch(status), StandardCharsets.UTF_8).contains("ProcessSucceeded");
    }

    @Test
    void waitingJobsLeaveGeoServerItsThreads() throws SQLException {
        assumeFalse(Service.IS_LOCAL, "Only GeoServer has a fixed number");
        Service service = Service.get();
        List<String> jobs = new ArrayList<>();
        try (Connection connection = Database.dataSource(service.address).getConnection();
                Statement statement = connection.createStatement()) {
            // The first job cannot store, and the others wait behind it.
            connection.setAutoCommit(false);
            statement.execute("LOCK yure.run IN SHARE MODE");
            String shakeMap = Service.execute(
                    Map.of("event", Project.RUPTURE, "bbox", "139.4,35.6,139.45,35.65", "store", "true"), true);
            for (int i = 0; i < Math.min(30, 2 * Runtime.getRuntime().availableProcessors() + 2); i++) {
                jobs.add(submit(service, service.writer(), shakeMap));
            }
            Service.awaitBlocked(statement, 1);
            String other = submit(service, Service.ANONYMOUS, Service.execute("DataStatus", Map.of(), true));
            RunningHost.await(() -> hasSucceeded(other));
            assertThat(jobs).noneMatch(WpsThreadsIT::hasSucceeded);
        }
        RunningHost.await(() -> jobs.stream().allMatch(WpsThreadsIT::hasSucceeded));
    }
}
