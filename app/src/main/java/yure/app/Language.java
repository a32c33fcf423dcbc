package yure.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the caller's language from the environment, since Java sees English wherever the locale is not installed. */
final class Language {
    private Language() {}

    /**
     * The terminal's encoding, if its user reads Japanese. As in gettext, LANGUAGE comes first unless the locale is C.
     *
     * @param original the locale as it was before the launcher set LC_ALL
     */
    static Optional<Charset> japanese(Map<String, String> environment, @Nullable String original) {
        String locale = original == null ? "" : original;
        for (String name : new String[] {"LC_ALL", "LC_MESSAGES", "LANG"}) {
            if (original == null && locale.isEmpty()) {
                locale = environment.getOrDefault(name, "");
            }
        }
        if (locale.equals("C") || locale.equals("POSIX")) {
            return Optional.empty();
        }
        for (String wanted : String.join(":", environment.getOrDefault("LANGUAGE", ""), locale)
                .split(":", -1)) {
            if (is("en", wanted)) {
                break;
            } else if (is("ja", wanted)) {
                return Optional.of(encoding(locale.toLowerCase(Locale.ROOT)));
            }
        }
        return Optional.empty();
    }

    private static boolean is(String language, String locale) {
        return locale.startsWith(language) && (locale.length() == 2 || !Character.isLetter(locale.charAt(2)));
    }

    private static Charset encoding(String locale) {
        if (locale.endsWith(".eucjp") || locale.endsWith(".euc-jp")) {
            return Charset.forName("EUC-JP");
        }
        return locale.endsWith(".sjis") ? Charset.forName("windows-31j") : UTF_8;
    }
}
