package yure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.fail;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import yure.geoserver.catalogue.VectorViews;
import yure.store.Database;
import yure.store.DatabaseAddress;
import yure.store.ReadingRole;

class ReadingRoleIT {
    private static final Service SERVICE = Service.get();

    @Test
    void theMapServerReadsTheLayersAndNothingElse() throws SQLException {
        assertThat(SERVICE.features("port_districts", "&count=1")).hasSize(1);
        DatabaseAddress reader = ReadingRole.provide(SERVICE.address, VectorViews.names(), warning -> fail(warning));
        assertThat(SERVICE.sql("SELECT usename FROM pg_stat_activity WHERE datname = current_database()"))
                .contains(reader.user());
        assertThat(reader.password()).doesNotContain(SERVICE.address.password());
        try (Connection connection = Database.dataSource(reader).getConnection();
                Statement statement = connection.createStatement()) {
            for (String refused : List.of(
                    "SELECT FROM yure.facility",
                    "SELECT FROM yure.avs30_tile",
                    "SELECT FROM yure.raster_tile",
                    "SELECT avs30 FROM yure.shakemap_cell",
                    "SELECT FROM yure.block_part",
                    "SELECT avs30 FROM yure.shakemap_at(1, '5339450011')",
                    "SELECT avs30 FROM yure.station",
                    "UPDATE yure.setting SET withhold_avs30 = false",
                    "DELETE FROM yure.coastline")) {
                assertThatThrownBy(() -> statement.execute(refused)).hasMessageContaining("permission denied");
            }
        }
    }

    @Test
    void aUserWhoCannotMakeRolesKeepsItsOwnLoginAndIsTold() throws SQLException {
        DatabaseAddress at = SERVICE.address;
        SERVICE.sql("CREATE ROLE plain LOGIN PASSWORD 'plain'");
        try {
            DatabaseAddress plain =
                    new DatabaseAddress(at.host(), at.port(), at.database(), "plain", "plain", at.sslMode());
            List<String> warnings = new ArrayList<>();
            assertThat(ReadingRole.provide(plain, VectorViews.names(), warnings::add))
                    .isEqualTo(plain);
            assertThat(warnings).singleElement().asString().contains("plain_reader could not be made");
        } finally {
            SERVICE.sql("DROP ROLE plain");
        }
    }
}
