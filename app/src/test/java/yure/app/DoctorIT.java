package yure.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import yure.testing.Project;

class DoctorIT {
    private static final Service SERVICE = Service.get();

    @Test
    void aSoundInstallationPasses() throws IOException {
        assertThat(SERVICE.yure("doctor", "--server", SERVICE.base()).ok())
                .contains(
                        "ok    Java",
                        "ok    A Japanese font",
                        "ok    PostGIS",
                        "ok    Schema",
                        "ok    The plug-in",
                        "ok    The layers",
                        "ok    The tiles",
                        "ok    The web map");
    }

    @Test
    void eachFaultIsNamedWithItsRemedy(@TempDir Path folder) throws IOException, SQLException {
        SERVICE.sql("CREATE DATABASE for_the_doctor");
        try {
            Path noFonts = Files.writeString(
                    folder.resolve("fonts.conf"),
                    "<fontconfig><dir>" + folder + "</dir><cachedir>" + folder + "</cachedir></fontconfig>");
            ProcessBuilder doctor = Project.yure(
                    Map.of(
                            "YURE_DB_URL",
                            SERVICE.databaseUrl().replaceFirst("[^/]+$", "for_the_doctor"),
                            "FONTCONFIG_FILE",
                            noFonts.toString()),
                    "doctor",
                    "--server",
                    SERVICE.base() + "/elsewhere");
            doctor.command().set(1, "-Xmx512m");
            // Java keeps a list of the fonts that it found under the user's home.
            doctor.command().add(1, "-Duser.home=" + folder);
            Project.Finished finished = Project.run(doctor);
            assertThat(finished.status()).isOne();
            assertThat(finished.out())
                    .contains(
                            "-Xmx2g",
                            "fonts-ipaexfont-gothic",
                            "FAIL  PostGIS",
                            "FAIL  Schema version 0",
                            "run `yure publish`",
                            "FAIL  The plug-in");
        } finally {
            SERVICE.sql("DROP DATABASE for_the_doctor WITH (FORCE)");
        }
        assertThat(Project.run(Project.yure(
                                Map.of("YURE_DB_URL", SERVICE.databaseUrl().replaceFirst("[^/]+$", "absent")),
                                "doctor"))
                        .out())
                .contains("FAIL  The database", "does not exist")
                .doesNotContain(SERVICE.address.password());
    }
}
