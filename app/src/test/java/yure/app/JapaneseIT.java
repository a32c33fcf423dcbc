package yure.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import yure.testing.Project;

/** The command through its launcher, under a Japanese locale that need not be installed. */
class JapaneseIT {
    private static final Pattern ENGLISH = Pattern.compile("\\b(the|is|of|Default|warning)\\b");

    @TempDir
    Path folder;

    private Project.Finished yure(String locale, Object... arguments) throws IOException {
        ProcessBuilder command = Project.program("bash", Project.ROOT.resolve("app/src/assembly/yure"));
        for (Object argument : arguments) {
            command.command().add(argument.toString());
        }
        command.environment()
                .putAll(Map.of(
                        "LC_ALL",
                        "",
                        "LC_MESSAGES",
                        "",
                        "LANGUAGE",
                        "",
                        "LANG",
                        locale,
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "YURE_JAVA_OPTS",
                        "-XX:TieredStopAtLevel=1",
                        "YURE_JAR",
                        Project.ROOT.resolve("app/target/yure.jar").toString(),
                        "YURE_HOME",
                        folder.resolve("home").toString()));
        return Project.run(command);
    }

    @Test
    void itSpeaksJapaneseAndWritesTheSameFiles() throws IOException {
        String site = "--coastal-site=1";
        Project.Finished japanese = yure("ja_JP.UTF-8", "expected-acceleration", site, "--out", folder.resolve("ja"));
        assertThat(japanese.ok()).contains("稚内港: 基盤加速度の期待値", "個のファイルを書き出しました");
        assertThat(japanese.err()).contains("警告: 公表された加速度は 1981 年まで").doesNotContainPattern(ENGLISH);
        assertThat(yure("en_US.UTF-8", "expected-acceleration", site, "--out", folder.resolve("en"))
                        .err())
                .contains("warning: The published accelerations end in 1981");
        for (Path file : Folders.files(folder.resolve("en"))) {
            assertThat(folder.resolve("ja").resolve(file.getFileName())).hasSameBinaryContentAs(file);
        }
    }

    @Test
    void aMistakeIsExplainedWithTheHelp() throws IOException {
        Project.Finished refused = yure("ja_JP.UTF-8", "hazard-curve", "--lon");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err())
                .contains("'--lon' (LON) に値がありません", "使い方: yure hazard-curve", "地点の経度", "10 % 相当", "このヘルプを")
                .doesNotContainPattern(ENGLISH);
    }
}
