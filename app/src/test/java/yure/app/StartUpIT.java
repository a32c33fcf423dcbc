package yure.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import yure.store.Readiness;
import yure.testing.Project;

/** What shortens a command's start never changes what it does. */
class StartUpIT {
    @TempDir
    Path folder;

    @BeforeAll
    static void makeTheArchive() {
        assertThat(Project.classArchive()).isPresent();
    }

    private Project.Finished version(Path jar, String options) throws IOException {
        ProcessBuilder launcher = Project.launcher(jar, "--version");
        launcher.environment().put("YURE_JAVA_OPTS", options);
        return Project.run(launcher);
    }

    @Test
    void theLauncherTakesTheClassesFromTheArchive() throws IOException {
        assertThat(version(Project.JAR, "-Xlog:class+load").ok()).contains("yure.app.Yure source: shared objects file");
    }

    @Test
    void anArchiveThatDoesNotSuitIsPassedOverInSilence() throws IOException {
        Project.Finished finished = version(Project.JAR, "-XX:-UseCompressedOops");
        assertThat(finished.ok()).matches("Yure \\S+\n");
        assertThat(finished.err()).isEmpty();
    }

    /** With no libraries beside the jar, the rehearsal fails as the command does. */
    @Test
    void anArchiveOfOtherJarsIsRemovedAndAFailureToMakeOneIsRemembered() throws IOException {
        Path jar = Files.copy(Project.JAR, folder.resolve("yure.jar"));
        Path stale = Files.writeString(folder.resolve("yure-1.jsa"), "stale");
        assertThat(version(jar, "").err()).contains("NoClassDefFoundError");
        assertThat(stale).doesNotExist();
        assertThat(Project.files(folder))
                .filteredOn(file -> !file.equals(jar))
                .singleElement()
                .satisfies(archive -> assertThat(archive).hasExtension("jsa").isEmptyFile());
    }

    @Test
    void flywayIsSkippedOnlyWhileTheHistoryIsThisReleases() throws IOException, SQLException {
        Service service = Service.get();
        assertThat(Readiness.isSetUp(service.address)).isTrue();
        for (String change : List.of("success = NOT success", "checksum = ~checksum")) {
            String toggle = "UPDATE yure.schema_history SET " + change + " WHERE version = '2'";
            service.sql(toggle);
            try {
                assertThat(Readiness.isSetUp(service.address)).as(change).isFalse();
                if (change.startsWith("checksum")) {
                    assertThat(service.yure("runs").err()).contains("checksum mismatch");
                }
            } finally {
                service.sql(toggle);
            }
        }
    }
}
