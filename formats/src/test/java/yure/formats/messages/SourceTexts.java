package yure.formats.messages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Finds the English prose in Java sources, as templates. A choice between texts gives a template for each. */
final class SourceTexts extends TreeScanner<@Nullable Void, @Nullable Void> {
    /** @param values the expression behind each placeholder */
    record Found(String template, Path file, List<String> values) {}

    private static final char OPEN = '\uE000';
    private static final char CLOSE = '\uE001';
    private static final Pattern VALUES = Pattern.compile("(?:\uE000[^\uE001]*\uE001)+");
    private static final Pattern FORMAT = Pattern.compile("%[-+,0-9.$]*[a-zA-Z%]");
    private static final Pattern PROSE = Pattern.compile("[A-Za-z]{2}[,:;.]? +[\\w{(]|[\\w}),:] +[A-Za-z]{2}");
    private static final Pattern CODE = Pattern.compile(
            "\\b(SELECT|INSERT|UPDATE|DELETE|CREATE|ALTER|DROP|WHERE|FROM|COPY|ANALYZE|ORDER BY|SET)\\b|</|/>|=\"|\\\\[sd]| / [A-Z]");
    private static final Set<String> FAULTS =
            Set.of("IllegalStateException", "IllegalArgumentException", "UnsupportedOperationException");
    private static final Set<String> NOT_SHOWN = Set.of(
            "compile",
            "matches",
            "replaceAll",
            "replaceFirst",
            "split",
            "startsWith",
            "endsWith",
            "contains",
            "equals",
            "also",
            "ofPattern",
            "requireNonNull");

    private final Map<String, Found> found = new LinkedHashMap<>();
    private Path file = Path.of("");

    private SourceTexts() {}

    static List<Found> in(List<Path> files) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        SourceTexts texts = new SourceTexts();
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null, manager, null, List.of("-proc:none"), null, manager.getJavaFileObjectsFromPaths(files));
            for (CompilationUnitTree unit : task.parse()) {
                texts.file = Path.of(unit.getSourceFile().toUri());
                texts.scan(unit, null);
            }
        }
        return List.copyOf(texts.found.values());
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree instanceof ExpressionTree text && isText(text)) {
            forms(text).forEach(this::add);
        } else if (!isNeverShown(tree)) {
            super.scan(tree, null);
        }
        return null;
    }

    private static boolean isNeverShown(@Nullable Tree tree) {
        return (tree instanceof NewClassTree made
                        && FAULTS.contains(made.getIdentifier().toString()))
                || (tree instanceof AnnotationTree mark
                        && mark.getAnnotationType().toString().equals("SuppressWarnings"))
                || (tree instanceof MethodInvocationTree call
                        && (NOT_SHOWN.contains(name(call))
                                || call.getMethodSelect().toString().startsWith("Output.")));
    }

    private static String name(MethodInvocationTree call) {
        return call.getMethodSelect() instanceof MemberSelectTree member
                ? member.getIdentifier().toString()
                : call.getMethodSelect().toString();
    }

    private static boolean isText(ExpressionTree tree) {
        if (tree instanceof ParenthesizedTree inner) {
            return isText(inner.getExpression());
        } else if (tree instanceof ConditionalExpressionTree choice) {
            return isText(choice.getTrueExpression()) || isText(choice.getFalseExpression());
        } else if (tree instanceof BinaryTree sum) {
            return sum.getKind() == Tree.Kind.PLUS && (isText(sum.getLeftOperand()) || isText(sum.getRightOperand()));
        } else if (tree instanceof MethodInvocationTree call) {
            return format(call) != null;
        }
        return tree.getKind() == Tree.Kind.STRING_LITERAL;
    }

    private static @Nullable ExpressionTree format(MethodInvocationTree call) {
        if (name(call).equals("formatted") && call.getMethodSelect() instanceof MemberSelectTree member) {
            return isText(member.getExpression()) ? member.getExpression() : null;
        }
        return Set.of("format", "printf").contains(name(call))
                ? call.getArguments().stream()
                        .limit(2)
                        .filter(SourceTexts::isText)
                        .findFirst()
                        .orElse(null)
                : null;
    }

    /** Each text that the expression may give, with its values between OPEN and CLOSE. */
    private List<String> forms(ExpressionTree tree) {
        if (!isText(tree)) {
            scan(tree, null);
            return List.of(OPEN + tree.toString() + CLOSE);
        } else if (tree instanceof ParenthesizedTree inner) {
            return forms(inner.getExpression());
        } else if (tree instanceof ConditionalExpressionTree choice) {
            return Stream.concat(
                            forms(choice.getTrueExpression()).stream(), forms(choice.getFalseExpression()).stream())
                    .toList();
        } else if (tree instanceof BinaryTree sum) {
            List<String> lefts = forms(sum.getLeftOperand());
            List<String> rights = forms(sum.getRightOperand());
            return lefts.stream()
                    .flatMap(left -> rights.stream().map(left::concat))
                    .toList();
        } else if (tree instanceof MethodInvocationTree call) {
            ExpressionTree format = requireNonNull(format(call));
            List<? extends ExpressionTree> all = call.getArguments();
            List<? extends ExpressionTree> values = all.subList(all.indexOf(format) + 1, all.size());
            values.forEach(value -> scan(value, null));
            return forms(format).stream().map(form -> filled(form, values)).toList();
        }
        return List.of(String.valueOf(((LiteralTree) tree).getValue()));
    }

    private static String filled(String format, List<? extends ExpressionTree> values) {
        int[] next = {0};
        return FORMAT.matcher(format).replaceAll(field -> switch (field.group()) {
            case "%%" -> "%";
            case "%n" -> "\n";
            default ->
                Matcher.quoteReplacement(
                        OPEN + field.group() + " " + (next[0] < values.size() ? values.get(next[0]++) : "") + CLOSE);
        });
    }

    /** Each line is a message of its own. */
    private void add(String form) {
        List<String> values = new ArrayList<>();
        String text = VALUES.matcher(form.replace("${DEFAULT-VALUE}", OPEN + "default" + CLOSE))
                .replaceAll(value -> {
                    values.add(value.group()
                            .substring(1, value.group().length() - 1)
                            .replace("" + CLOSE + OPEN, " + "));
                    return "" + OPEN;
                });
        if (CODE.matcher(text).find()) {
            return;
        }
        int used = 0;
        for (String line : text.split("\n|%n", -1)) {
            String template = line.strip();
            int count = 0;
            while (template.indexOf(OPEN) >= 0) {
                template = template.replaceFirst("" + OPEN, "{" + count++ + "}");
            }
            if (PROSE.matcher(line.replace("" + OPEN, "{0}")).find()) {
                found.putIfAbsent(template, new Found(template, file, List.copyOf(values.subList(used, used + count))));
            }
            used += count;
        }
    }
}
