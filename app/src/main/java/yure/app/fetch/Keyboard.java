package yure.app.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import yure.formats.Text;
import yure.kernels.Internal;

/** The person at the terminal, if there is one. */
@Internal
public final class Keyboard {
    private Keyboard() {}

    /** A job in the background has a terminal too, but would be stopped for reading it. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no other way.
    public static boolean isThere() {
        Console console = System.console();
        try {
            // From Java 22 there may be a console without a terminal.
            if (console == null
                    || (Runtime.version().feature() >= 22
                            && !(boolean) Console.class.getMethod("isTerminal").invoke(console))) {
                return false;
            }
            Path stat = Path.of("/proc/self/stat");
            if (!Files.exists(stat)) {
                return true;
            }
            // After the name: state, parent, group, session, terminal, and the terminal's foreground group.
            String[] fields = Files.readString(stat, ISO_8859_1)
                    .replaceFirst("(?s).*\\) ", "")
                    .split(" ", -1);
            return fields[2].equals(fields[5]) || fields[5].equals("-1");
        } catch (ReflectiveOperationException | IOException e) {
            return false;
        }
    }

    /** Only a yes is one. Empty if the input has ended. */
    public static Optional<Boolean> agrees(String question) {
        System.out.print(question + " [y/N] ");
        System.out.flush();
        try {
            String answer = new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine();
            return Optional.ofNullable(answer).map(text -> Text.plain(text).matches("(?i)y|yes|はい"));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
