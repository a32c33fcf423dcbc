package yure.app;

import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import yure.formats.messages.Messages;

/** Puts all that the command prints into Japanese: its output, its help and picocli's own complaints. */
final class JapaneseConsole {
    private JapaneseConsole() {}

    static void install(CommandLine yure, Charset encoding) {
        yure.setOut(new PrintWriter(System.out, true, encoding));
        yure.setErr(new PrintWriter(System.err, true, encoding));
        System.setOut(new Translating(System.out, encoding));
        System.setErr(new Translating(System.err, encoding));
        yure.setResourceBundle(new Help(yure));
        yure.setParameterExceptionHandler((failure, arguments) -> complain(failure));
    }

    private static int complain(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        StringWriter suggestions = new StringWriter();
        UnmatchedArgumentException.printSuggestions(failure, new PrintWriter(suggestions, true));
        System.err.println(failure.getMessage());
        System.err.print(suggestions.toString());
        if (suggestions.toString().isEmpty()) {
            command.usage(command.getErr());
        }
        return command.getCommandSpec().exitCodeOnInvalidInput();
    }

    /** Each text is translated as it is printed, and nothing is held back, so a prompt appears at once. */
    @SuppressWarnings("AnnotateFormatMethod")
    private static final class Translating extends PrintStream {
        Translating(OutputStream out, Charset encoding) {
            super(out, true, encoding);
        }

        /** {@code println} comes through here too. */
        @Override
        public void print(@Nullable String text) {
            super.print(Messages.japanese(String.valueOf(text)));
        }

        @Override
        public PrintStream format(String format, Object... values) {
            return format(Locale.getDefault(Locale.Category.FORMAT), format, values);
        }

        @Override
        public PrintStream format(Locale locale, String format, Object... values) {
            print(String.format(locale, format, values));
            return this;
        }
    }

    /** The help under picocli's keys. Only what is shown is translated. */
    private static final class Help extends ResourceBundle {
        private final Map<String, String> english = new HashMap<>();

        Help(CommandLine yure) {
            english.put("usage.synopsisHeading", "Usage: ");
            english.put("usage.commandListHeading", "Commands:\n");
            add(yure.getCommandSpec());
        }

        private void add(CommandSpec command) {
            String prefix = command.qualifiedName(".") + ".";
            put(prefix + "usage.description", command.usageMessage().description());
            put(prefix + "usage.footer", command.usageMessage().footer());
            for (ArgSpec argument : command.args()) {
                put(prefix + key(argument), argument.description());
            }
            command.subcommands().values().forEach(one -> add(one.getCommandSpec()));
        }

        private static String key(ArgSpec argument) {
            String own = argument.descriptionKey();
            if (own != null && !own.isEmpty()) {
                return own;
            }
            return argument instanceof OptionSpec option
                    ? option.longestName().replaceFirst("^-+", "")
                    : argument.paramLabel() + "[" + ((PositionalParamSpec) argument).index() + "]";
        }

        private void put(String key, String[] lines) {
            if (lines.length > 0) {
                english.put(key, String.join("\n", lines).replace("%n", "\n"));
            }
        }

        @Override
        protected @Nullable Object handleGetObject(String key) {
            String text = english.get(key);
            return text == null
                    ? null
                    : Messages.japanese(text.replace("%%", "%"))
                            .replace("%", "%%")
                            .replace("\n", "%n");
        }

        @Override
        public Enumeration<String> getKeys() {
            return Collections.enumeration(english.keySet());
        }

        /** picocli asks for it. */
        @Override
        public String getBaseBundleName() {
            return "yure";
        }
    }
}
