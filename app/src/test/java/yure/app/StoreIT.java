package yure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import yure.kernels.Progress;
import yure.kernels.geometry.Position;
import yure.kernels.mesh.MeshCell;
import yure.store.Database;
import yure.store.Run;
import yure.store.RunChoice;
import yure.store.Runs;
import yure.store.StoreException;

class StoreIT {
    private static final Service SERVICE = Service.get();
    private static final String ROWS = """
            SELECT concat_ws(' ', (SELECT count(*) FROM yure.run), (SELECT count(*) FROM yure.raster_tile), (SELECT count(*) FROM yure.o_16_raster_tile),
                (SELECT count(*) FROM yure.event), (SELECT count(*) FROM pg_tables WHERE schemaname = 'yure'))""";

    private static Run stored() {
        return RunChoice.parse(LimitsRun.store(SERVICE.database, Progress.NONE), "")
                .among(SERVICE.runs.list())
                .orElseThrow();
    }

    @Test
    void postGisFindsTheSameValueUnderEveryPolygon() throws SQLException {
        assertThat(SERVICE.sql("""
                SELECT count(*) FROM yure.shakemap_mesh m JOIN yure.raster_tile t USING (run_id)
                WHERE run_id = %d AND layer = 'pga' AND ST_Contains(ST_Envelope(rast), ST_Centroid(geom))
                    AND ST_Value(rast, ST_Centroid(geom)) = m.pga""".formatted(stored().id()))).containsExactly("60");
    }

    @Test
    void overviewsAreRegisteredAndLieOnTheSameGround() throws SQLException {
        assertThat(SERVICE.sql(
                        "SELECT overview_factor FROM raster_overviews WHERE r_table_name = 'raster_tile' ORDER BY 1"))
                .containsExactly("4", "16");
        Position place = new MeshCell(LimitsRun.BOX.west() + 1, LimitsRun.BOX.south()).centre();
        assertThat(SERVICE.sql("""
                SELECT ST_Value(rast, p) FROM yure.o_4_raster_tile, ST_Point(%s, %s, 6668) p
                WHERE run_id = %d AND layer = 'pga' AND ST_Intersects(ST_Envelope(rast), p)""".formatted(place.lonDeg(), place.latDeg(), stored().id())))
                .containsExactly("5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Storing rasters", "Storing the mesh", "Indexing the mesh", "Committing"})
    void aRunCancelledAtAnyStageLeavesNothing(String stage) throws SQLException {
        List<String> before = SERVICE.sql(ROWS);
        assertThatThrownBy(() -> LimitsRun.store(SERVICE.database, (task, fraction) -> {
                    if (task.equals(stage)) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(SERVICE.sql(ROWS)).isEqualTo(before);
    }

    @Test
    void deletingRemovesEverythingAndTheNameIsNotUsedAgain() throws SQLException {
        List<String> before = SERVICE.sql(ROWS);
        Run run = stored();
        SERVICE.runs.delete(run);
        assertThat(SERVICE.sql(ROWS)).isEqualTo(before);
        assertThat(stored().name()).isNotEqualTo(run.name());
    }

    @Test
    void aSchemaOfAnotherVersionIsRefused() throws SQLException {
        SERVICE.sql(
                "INSERT INTO yure.schema_history VALUES (999, '999', 'future', 'SQL', 'future', 0, 'test', now(), 0, true)");
        try (Database database = new Database(SERVICE.address)) {
            assertThatThrownBy(new Runs(database)::list)
                    .isInstanceOf(StoreException.class)
                    .hasMessageContainingAll("version 999", "Upgrade Yure");
        } finally {
            SERVICE.sql("DELETE FROM yure.schema_history WHERE installed_rank = 999");
        }
    }
}
