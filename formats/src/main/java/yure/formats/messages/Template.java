package yure.formats.messages;

import java.util.ArrayList;
import java.util.List;

/**
 * One line of the catalogue.
 *
 * @param literals the English before, between and after the placeholders
 * @param kinds of each placeholder
 */
record Template(String code, String english, String japanese, List<String> literals, List<Kind> kinds) {
    enum Kind {
        /** {@code {0}}: left as it is. */
        TEXT,
        /** {@code {0#}}: a number, and nothing else. */
        NUMBER,
        /** {@code {0*}}: other messages or words of the catalogue, which are translated too. */
        MESSAGE,
        /** {@code {0@}}: the name of a source, a site or an earthquake, translated only if it is one of Yure's own. */
        NAME,
        /** {@code {0+}}: a list of names, of which only the ending "and 3 more" is translated. */
        NAMES
    }

    /** The English placeholders count up from 0, so any other brace is text. */
    static Template of(String line) {
        String[] cells = line.split("\t", -1);
        if (cells.length != 3) {
            throw new IllegalStateException("not a code, English and Japanese between tabs: " + line);
        }
        String english = cells[1];
        List<String> literals = new ArrayList<>();
        List<Kind> kinds = new ArrayList<>();
        int from = 0;
        for (int at = english.indexOf("{0");
                at >= 0;
                at = english.indexOf("{".concat(Integer.toString(kinds.size())), from)) {
            literals.add(english.substring(from, at));
            from = english.indexOf('}', at) + 1;
            kinds.add(
                    switch (english.charAt(from - 2)) {
                        case '#' -> Kind.NUMBER;
                        case '*' -> Kind.MESSAGE;
                        case '@' -> Kind.NAME;
                        case '+' -> Kind.NAMES;
                        default -> Kind.TEXT;
                    });
        }
        literals.add(english.substring(from));
        return new Template(cells[0], english, cells[2], List.copyOf(literals), List.copyOf(kinds));
    }

    /** How much of a text it accounts for. */
    int weight() {
        int sum = 0;
        for (String literal : literals) {
            sum += literal.length();
        }
        return sum;
    }

    boolean isWord() {
        return kinds.isEmpty() && english.indexOf(' ') < 0 && Character.isLowerCase(english.charAt(0));
    }

    /** Whether it is only punctuation round other messages. */
    boolean isBare() {
        return String.join("", literals).chars().noneMatch(Character::isLetter);
    }

    boolean mayOccurIn(String text) {
        for (String literal : literals) {
            if (!text.contains(literal)) {
                return false;
            }
        }
        return true;
    }

    /** In one pass, so that braces in a value stay text. */
    String filled(List<String> values) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < japanese.length(); i++) {
            int index =
                    japanese.startsWith("{", i) && japanese.startsWith("}", i + 2) ? japanese.charAt(i + 1) - '0' : -1;
            if (index >= 0 && index < values.size()) {
                text.append(values.get(index));
                i += 2;
            } else {
                text.append(japanese.charAt(i));
            }
        }
        return text.toString();
    }
}
