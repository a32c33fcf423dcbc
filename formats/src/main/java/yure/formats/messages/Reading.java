package yure.formats.messages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import yure.formats.messages.Template.Kind;

/**
 * Reads one line of English as templates, in the way that accounts for most of it. {@code viewer/core/messages.js} does
 * the same in the browser.
 */
final class Reading {
    /** @param weight how many characters of the English the templates account for */
    record Result(String japanese, @Nullable String code, int weight) {}

    private static final int LONGEST = 50_000;
    private static final int DEEPEST = 16;
    private static final int MOST_STEPS = 20_000;
    private static final int MOST_CUTS = 8;

    /** A lighter template could fit by chance, so it takes no unknown English for a value. */
    private static final int TELLING = 20;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d[\\d.,]{0,400}([eE][-+]?\\d{1,3})?|Infinity)|NaN");
    private static final Pattern PROSE = Pattern.compile("[a-z]{2} [a-z]{2}");
    private static final Pattern QUOTE_OR_FILE = Pattern.compile("^'|\\w\\.[a-zA-Z]|/");
    private static final Pattern MORE = Pattern.compile(" and (\\d{1,9}) more$");

    /** What joins a place to a message, and two sentences; then, within a placeholder, the items of a list. */
    private static final List<List<String>> JOINTS = List.of(
            List.of(": ", ": "),
            List.of(". ", ""),
            List.of("; ", "、"),
            List.of(", ", "、"),
            List.of(" and ", "、"),
            List.of(" or ", " または "));

    private final List<Template> templates;
    private final Map<String, Result> known = new HashMap<>();
    private int steps;

    private Reading(List<Template> templates) {
        this.templates = templates;
    }

    static Result of(String line, List<Template> catalogue) {
        Result unread = new Result(line, null, 0);
        if (line.length() > LONGEST) {
            return unread;
        }
        List<Template> likely = new ArrayList<>();
        for (Template template : catalogue) {
            if (template.mayOccurIn(line)) {
                likely.add(template);
            }
        }
        String text = line.strip();
        Result read = new Reading(likely).read(text, false, 0);
        int at = line.indexOf(text);
        return new Result(
                line.substring(0, at).concat(read.japanese).concat(line.substring(at + text.length())),
                read.code,
                read.weight);
    }

    private Result read(String text, boolean nested, int depth) {
        String key = (nested ? "*" : " ").concat(text);
        Result best = known.get(key);
        if (best != null) {
            return best;
        }
        best = new Result(text, null, 0);
        if (text.isEmpty() || depth > DEEPEST || spent(text)) {
            return best;
        }
        boolean whole = false;
        for (Template template : templates) {
            List<String> values = new ArrayList<>();
            // On its own, a bare word is the name of an input or a file.
            if ((nested || !template.isWord())
                    && text.startsWith(template.literals().get(0))
                    && text.endsWith(template.literals().get(template.kinds().size()))
                    && fits(template, text, template.literals().get(0).length(), values)) {
                Result result = translated(template, values, depth);
                if (result != null && result.weight > best.weight) {
                    best = result;
                    whole = template.literals().get(0).length() >= TELLING;
                }
            }
        }
        for (List<String> joint : JOINTS.subList(whole ? 1 : 0, nested && !whole ? JOINTS.size() : 2)) {
            int at = text.indexOf(joint.get(0));
            for (int cuts = 0; at > 0 && cuts < MOST_CUTS; cuts++, at = text.indexOf(joint.get(0), at + 1)) {
                Result result = joined(text, at, joint, nested, depth);
                if (result != null && result.weight > best.weight) {
                    best = result;
                }
            }
        }
        known.put(key, best);
        return best;
    }

    /** A long text counts for more, so that no text can take long. */
    private boolean spent(String text) {
        steps += 1 + text.length() / 200;
        return steps > MOST_STEPS;
    }

    /** Finds the values that remain, each as short as it can be. */
    private boolean fits(Template template, String text, int from, List<String> values) {
        int index = values.size();
        if (index == template.kinds().size()) {
            return from == text.length();
        }
        String next = template.literals().get(index + 1);
        boolean last = index + 1 == template.kinds().size();
        int at = last ? text.length() - next.length() : text.indexOf(next, from);
        for (; at >= from && !spent(text); at = last ? -1 : text.indexOf(next, at + 1)) {
            String value = text.substring(from, at);
            if (template.kinds().get(index) != Kind.NUMBER
                    || NUMBER.matcher(value).matches()) {
                values.add(value);
                if (fits(template, text, at + next.length(), values)) {
                    return true;
                }
                values.remove(index);
            }
        }
        return false;
    }

    private @Nullable Result translated(Template template, List<String> values, int depth) {
        int weight = template.weight();
        boolean light = weight < TELLING;
        // A full stop may be a name's own, so taking it off must not count as reading more.
        weight -= light && template.isBare() ? 2 : 0;
        String code = template.code();
        List<String> shown = new ArrayList<>();
        for (String whole : values) {
            Kind kind = template.kinds().get(shown.size());
            Matcher more = MORE.matcher(whole);
            boolean cut = (kind == Kind.NAMES || kind == Kind.MESSAGE) && more.find();
            String value = cut ? whole.substring(0, more.start()) : whole;
            boolean translates = kind == Kind.MESSAGE || kind == Kind.NAME;
            Result part =
                    translates ? read(value.strip(), kind == Kind.MESSAGE, depth + 1) : new Result(value, null, 0);
            boolean carries = light && translates && template.isBare();
            if (light && part.weight == 0 && (carries || (kind != Kind.NAMES && isProse(value)))) {
                return null;
            }
            // A label such as "warning: " leaves the code to what follows it.
            boolean label = light
                    && kind == Kind.MESSAGE
                    && template.literals().get(shown.size()).endsWith(": ");
            if (part.code != null && (carries || label)) {
                code = part.code;
            }
            weight += part.weight;
            shown.add(cut ? String.join(" ", part.japanese, "ほか", more.group(1), "件") : part.japanese);
        }
        return new Result(template.filled(shown), code, weight);
    }

    private static boolean isProse(String value) {
        return PROSE.matcher(value).find() && !QUOTE_OR_FILE.matcher(value).find();
    }

    private @Nullable Result joined(String text, int at, List<String> joint, boolean nested, int depth) {
        boolean place = joint.get(0).equals(": ");
        boolean sentences = joint.get(0).equals(". ");
        String before = text.substring(0, sentences ? at + 1 : at);
        // A comma or a conjunction after a colon belongs to that message's own list of names.
        if (JOINTS.indexOf(joint) > 2 && before.contains(": ")) {
            return null;
        }
        int quote = before.lastIndexOf(" '") + 1;
        if (before.startsWith("'", quote) && before.indexOf('\'', quote + 1) < 0) {
            return null;
        }
        Result left = read(before, nested && !place, depth + 1);
        if (sentences && left.weight == 0) {
            return null;
        }
        Result right = read(text.substring(at + joint.get(0).length()), nested, depth + 1);
        if (sentences ? right.weight == 0 : left.weight + right.weight == 0) {
            return null;
        }
        return new Result(
                String.join(joint.get(1), left.japanese, right.japanese),
                (place && right.code != null) || left.code == null ? right.code : left.code,
                left.weight + right.weight + (right.weight > 0 ? 1 : 0));
    }
}
