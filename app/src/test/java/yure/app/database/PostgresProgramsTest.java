package yure.app.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The folders are laid out as Debian's packages do it, around this machine's own pg_ctl. */
class PostgresProgramsTest {
    @TempDir
    Path folder;

    private Path real() throws IOException {
        return PostgresPrograms.ofThisMachine().forCluster(folder.resolve("none"));
    }

    private Path install(String version, boolean postgis) throws IOException {
        Path programs = Files.createDirectories(folder.resolve("packaged/" + version + "/bin"));
        Files.copy(real().resolve("pg_ctl"), programs.resolve("pg_ctl"));
        if (postgis) {
            Files.createFile(
                    Files.createDirectory(programs.resolveSibling("lib")).resolve("postgis_raster-3.so"));
        }
        return programs;
    }

    private Path choose(String version, Path... path) throws IOException {
        Path data = Files.createDirectories(folder.resolve("data" + version));
        if (!version.isEmpty()) {
            Files.writeString(data.resolve("PG_VERSION"), version + "\n");
        }
        return new PostgresPrograms(folder.resolve("packaged"), List.of(path)).forCluster(data);
    }

    @Test
    void aNewClusterTakesTheNewestWithPostgisAndAnOldOneItsOwn() throws IOException {
        install("13", true);
        install("18", false);
        assertThatThrownBy(() -> choose("")).hasMessageContaining("PostgreSQL 14 or later, with PostGIS");
        Path fifteen = install("15", true);
        Path seventeen = install("17", true);
        assertThat(choose("")).isEqualTo(seventeen);
        assertThat(choose("15")).isEqualTo(fifteen);
    }

    @Test
    void aClusterIsNeverGivenAnotherVersion() throws IOException {
        install("17", true);
        install("12", false);
        assertThatThrownBy(() -> choose("11", real()))
                .hasMessageContainingAll(
                        "PostgreSQL 11, which is not installed", "untouched", "postgresql-11-postgis-3");
        assertThatThrownBy(() -> choose("12")).hasMessageContaining("PostgreSQL 12, whose PostGIS is not installed");
    }

    @Test
    void otherSystemsHaveItOnThePath() throws IOException {
        assertThat(choose("", folder, real())).isEqualTo(real());
    }
}
