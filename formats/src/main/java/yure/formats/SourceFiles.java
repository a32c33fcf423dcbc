package yure.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import yure.kernels.BadInputException;
import yure.kernels.Names;
import yure.kernels.source.Source;
import yure.kernels.source.SourceModel;

/**
 * A source model, with an account of how it was read.
 *
 * @param notUsed by reason, every file and source that was left out
 * @param settings as JSON, those that stood in for what the J-SHIS files leave open
 */
public record SourceFiles(
        SourceModel model, List<String> warnings, Map<String, List<String>> notUsed, String settings) {

    /** Read when first wanted. */
    private static final class Starter {
        static final SourceFiles FILES = new Reading().starter();
    }

    /** The model that comes with Yure. */
    public static SourceFiles starter() {
        return Starter.FILES;
    }

    public static boolean isJshisFile(String fileName) {
        return JshisModel.isItsFile(fileName);
    }

    /** J-SHIS's files, if there are any, make the model. Plain files then add to it and change it, in order. */
    public static SourceFiles read(List<Document> documents) {
        return new Reading().read(documents);
    }

    private static final class Reading {
        private final List<String> warnings = new ArrayList<>();
        private final Map<String, List<String>> notUsed = new LinkedHashMap<>();
        private final Map<String, Source> sources = new LinkedHashMap<>();
        private final List<String> names = new ArrayList<>();

        SourceFiles starter() {
            apply("starter", bundled("starter-sources.json"));
            return finish(true, new JsonObject());
        }

        private static Json bundled(String name) {
            return Json.parse(new String(Document.bundled("data/" + name).bytes(), UTF_8));
        }

        SourceFiles read(List<Document> documents) {
            Map<String, String> jshisFiles = new LinkedHashMap<>();
            List<Map.Entry<String, Json>> plainFiles = new ArrayList<>();
            documents.forEach(document -> Archives.forEachFile(document, (file, content) -> {
                if (JshisModel.isItsFile(file)) {
                    jshisFiles.put(file, Text.readAll(file, content));
                } else if (file.toLowerCase(Locale.ROOT).endsWith(".json") || Text.startsWithBrace(content)) {
                    String text = Text.readAll(file, content);
                    plainFiles.add(Map.entry(
                            file,
                            BadInputException.at(
                                    file,
                                    () -> Json.parse(text).only("name", "extends", "jshis", "remove", "sources"))));
                } else {
                    notUsed(new File(file).getName(), "it is neither JSON nor named as a J-SHIS parameter file");
                }
            }));
            boolean starter = plainFiles.stream()
                    .anyMatch(file -> !file.getValue().get("extends").isMissing()
                            && BadInputException.at(
                                            file.getKey(),
                                            () -> file.getValue().get("extends").oneOf(List.of("starter")))
                                    == 0);
            JsonObject applied = new JsonObject();
            if (!jshisFiles.isEmpty()) {
                if (starter) {
                    throw new BadInputException("a file extends the starter model, but J-SHIS files are given too");
                }
                JshisModel jshis = new JshisModel(settings(plainFiles), warnings::add, this::notUsed);
                jshisFiles.forEach(jshis::take);
                sources.putAll(jshis.read());
                names.add(jshis.name());
                applied = jshis.applied;
                plainFiles.forEach(
                        file -> reportIdleSettings(file.getValue().get("jshis"), new Json("", jshis.applied)));
            } else if (plainFiles.stream()
                    .anyMatch(file -> !file.getValue().get("jshis").isMissing())) {
                throw new BadInputException("there are jshis settings, but no J-SHIS files");
            } else if (starter) {
                SourceModel base = SourceFiles.starter().model;
                base.sources().forEach(source -> sources.put(source.id(), source));
                names.add(base.name());
            } else if (plainFiles.isEmpty()) {
                throw new BadInputException(
                        Names.some(documents.stream().map(Document::name).toList())
                                + ": no source model was found. J-SHIS's files are known by their names, so over WPS send them in a zip");
            } else {
                warnings.add(
                        "Only the sources in the given files are counted. To add to the starter model, write \"extends\": \"starter\".");
            }
            plainFiles.forEach(file -> apply(file.getKey(), file.getValue()));
            return finish(starter, applied);
        }

        /** The bundled settings, with each entry that a user's file gives put in. */
        private static Json settings(List<Map.Entry<String, Json>> plainFiles) {
            JsonObject merged = bundled("jshis-settings.json").value().getAsJsonObject();
            for (Map.Entry<String, Json> file : plainFiles) {
                Json own = BadInputException.at(
                        file.getKey(), () -> file.getValue().get("jshis").only("case", "upper_magnitudes", "patterns"));
                for (String key : own.keys()) {
                    if (key.equals("case")) {
                        merged.add(key, own.get(key).value());
                    } else {
                        own.get(key)
                                .keys()
                                .forEach(entry -> merged.getAsJsonObject(key)
                                        .add(entry, own.get(key).get(entry).value()));
                    }
                }
            }
            return new Json("jshis", merged);
        }

        /** A misspelt code would otherwise leave the default in force without a word. */
        private void reportIdleSettings(Json own, Json applied) {
            for (String section : List.of("upper_magnitudes", "patterns")) {
                own.get(section).keys().stream()
                        .filter(key -> applied.get(section).get(key).isMissing())
                        .forEach(key -> notUsed("setting " + section + "." + key, "it governs no source"));
            }
        }

        private void apply(String file, Json root) {
            names.add(
                    root.get("name").isMissing()
                            ? new File(file).getName()
                            : root.get("name").line());
            for (Json id : BadInputException.at(file, () -> root.get("remove").itemsIfAny())) {
                if (sources.remove(id.text()) == null) {
                    throw new BadInputException(file + ": there is no source " + Text.quoted(id.text()) + " to remove");
                }
                notUsed("source " + id.text(), "it was removed");
            }
            Set<String> seen = new HashSet<>();
            for (Json entry :
                    BadInputException.at(file, () -> root.get("sources").itemsIfAny())) {
                String id = entry.get("id").line();
                if (id.isEmpty() || !seen.add(id)) {
                    throw new BadInputException(file + ": " + entry.path() + " needs an id of its own");
                }
                String where = file + ", source " + Text.quoted(id);
                Consumer<String> warn = warning -> warnings.add(where + ", " + warning);
                sources.put(
                        id,
                        BadInputException.at(
                                where, () -> PlainSource.read(entry, Optional.ofNullable(sources.get(id)), warn)));
            }
        }

        private void notUsed(String what, String why) {
            notUsed.computeIfAbsent(why, unused -> new ArrayList<>()).add(what);
        }

        private SourceFiles finish(boolean starter, JsonObject applied) {
            if (starter) {
                warnings.add(
                        0,
                        "STARTER MODEL: a simplified 2017 edition in its maximum case, with coarse background rates. "
                                + "For real work, download J-SHIS's parameter files and run `yure import PATH`, or pass them as sources.");
            }
            notUsed.forEach((why, what) ->
                    warnings.add("Not used, as " + why + " (" + what.size() + "): " + Names.some(what) + "."));
            return new SourceFiles(
                    new SourceModel(String.join(" + ", names), starter, List.copyOf(sources.values())),
                    List.copyOf(warnings),
                    Collections.unmodifiableMap(notUsed),
                    applied.toString());
        }
    }
}
