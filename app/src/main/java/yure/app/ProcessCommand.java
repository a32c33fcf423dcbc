package yure.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import yure.app.database.Workspace;
import yure.formats.Document;
import yure.kernels.BadInputException;
import yure.processes.HazardProcessFactory;
import yure.processes.Host;

/** A process as a command. Its options and help come from the process's own declaration. */
final class ProcessCommand implements Callable<Integer> {
    final CommandSpec spec;
    private final Name process;
    private final Map<String, Parameter<?>> parameters;

    ProcessCommand(Name process) {
        this.process = process;
        HazardProcessFactory factory = new HazardProcessFactory();
        parameters = factory.getParameterInfo(process);
        spec = CommandSpec.wrapWithoutInspection(this).name(factory.getCommand(process));
        spec.usageMessage()
                .description(factory.getDescription(process).toString())
                .sortOptions(false)
                .abbreviateSynopsis(true);
        parameters.values().forEach(parameter -> spec.addOption(option(parameter)));
        spec.addOption(OptionSpec.builder("--out")
                .paramLabel("DIR")
                .type(Path.class)
                .description("Write the outputs to this folder.")
                .build());
        if (isShakeMap()) {
            RemoteEvent.OPTIONS.forEach(option -> spec.addOption(option.get()));
        }
    }

    private boolean isShakeMap() {
        return process.getLocalPart().equals("ShakeMap");
    }

    private static OptionSpec option(Parameter<?> parameter) {
        OptionSpec.Builder option = OptionSpec.builder("--" + parameter.key)
                .description(parameter.description.toString().replace("%", "%%"));
        Object choices = parameter.metadata.get(Parameter.OPTIONS);
        if (HazardProcessFactory.FLAG_VALUES.equals(choices)) {
            return option.type(boolean.class).initialValue(false).build();
        }
        String label = parameter.type == Document.class ? "PATH" : parameter.key.toUpperCase(Locale.ROOT);
        if (choices instanceof List<?> list) {
            label = list.stream().map(Object::toString).collect(Collectors.joining("|"));
        }
        return option.paramLabel(label)
                .type(parameter.maxOccurs > 1 ? List.class : String.class)
                .auxiliaryTypes(String.class)
                .build();
    }

    @Override
    public Integer call() throws IOException {
        Map<String, Object> inputs = inputs();
        Path out = spec.findOption("--out").getValue();
        boolean store = inputs.containsKey("store");
        if (out == null && !store) {
            throw new BadInputException("give --out DIR" + (parameters.containsKey("store") ? " or --store" : "")
                    + ", or the result would go nowhere");
        }
        if (out != null) {
            Files.createDirectories(out);
            refuseToOverwrite(inputs, out);
        }
        if (isShakeMap()) {
            RemoteEvent.addTo(inputs, spec);
        }
        // Opening the private database starts a server, so it is left alone unless the run has a use for it.
        boolean useDatabase = store
                || (new HazardProcessFactory().readsDatabase(process, inputs.keySet()) && Workspace.hasDatabase());
        try (Workspace workspace = useDatabase ? Workspace.open() : null) {
            Host host = Host.of(Optional.ofNullable(workspace).map(Workspace::database), true);
            Map<String, Object> results = Terminal.run(host, process, inputs);
            if (out != null) {
                Folders.write(
                        out,
                        results.values().stream()
                                .filter(Document.class::isInstance)
                                .map(Document.class::cast)
                                .toList());
            }
        }
        return 0;
    }

    /** A station table and the result are both called stations.csv. */
    private void refuseToOverwrite(Map<String, Object> inputs, Path out) throws IOException {
        List<Path> read = inputs.values().stream()
                .flatMap(values -> ((List<?>) values).stream())
                .filter(Document.class::isInstance)
                .map(document -> Path.of(((Document) document).name()))
                .toList();
        for (Parameter<?> output :
                new HazardProcessFactory().getResultInfo(process, null).values()) {
            Path written = out.resolve(String.valueOf(output.metadata.get(HazardProcessFactory.FILE_NAME)));
            for (Path input : Files.exists(written) ? read : List.<Path>of()) {
                if (Files.isSameFile(input, written)) {
                    throw new BadInputException("--out would overwrite the input " + input + "; choose another folder");
                }
            }
        }
    }

    private Map<String, Object> inputs() throws IOException {
        Map<String, Object> inputs = new HashMap<>();
        for (Parameter<?> parameter : parameters.values()) {
            List<Object> values = new ArrayList<>();
            for (String text : spec.findOption("--" + parameter.key).stringValues()) {
                if (parameter.type == Document.class) {
                    DataFolder.withSidecars(Folders.files(Path.of(text)))
                            .forEach(file -> values.add(Document.of(file)));
                } else if (!(spec.findOption("--" + parameter.key).getValue() instanceof Boolean on)) {
                    values.add(text);
                } else if (on) {
                    values.add("true");
                }
            }
            if (!values.isEmpty()) {
                inputs.put(parameter.key, values);
            }
        }
        return inputs;
    }
}
