package yure.app;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.process.ProcessException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;
import yure.geoserver.publish.PublishException;
import yure.kernels.BadInputException;
import yure.processes.HazardProcessFactory;
import yure.store.StoreException;

/** The {@code yure} command. It exits with 0 on success, 2 if the input or a process was refused, and otherwise 1. */
@Command(
        name = "yure",
        description =
                "Japanese seismic hazard: shake maps, probabilistic hazard and design motions, as files and as WMS, WFS and WCS layers.",
        footer = "%nIn a checkout, `./yure test` runs all tests.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT)
public final class Yure {
    private static final List<Class<?>> COMMANDS = List.of(
            UpCommand.class,
            FetchCommand.class,
            ImportCommand.class,
            LearnCommand.class,
            RunsCommand.class,
            SettingsCommand.class,
            PublishCommand.class,
            QgisCommand.class,
            WatchCommand.class,
            DoctorCommand.class);

    /** Held so that the level set on it is not collected with it. */
    private static final Logger ROOT_LOG = Logger.getLogger("");

    /** After Ctrl-C, whatever was under way fails, and that is no news. */
    private static volatile boolean stopping;

    private Yure() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("java.util.logging.SimpleFormatter.format", "%1$tFT%1$tT %4$s %5$s%6$s%n");
        ROOT_LOG.setLevel(Level.WARNING);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stopping = true));
        CommandLine yure = commandLine(arguments);
        Language.japanese(System.getenv(), System.getProperty("yure.locale"))
                .ifPresent(encoding -> JapaneseConsole.install(yure, encoding));
        System.exit(yure.execute(arguments));
    }

    /** If the arguments begin with a command, it has that one alone: describing them all takes longer than many take to run. */
    static CommandLine commandLine(String... arguments) {
        CommandLine yure = new CommandLine(new Yure());
        if (arguments.length > 0) {
            addCommands(yure, arguments[0]::equals, true);
        }
        if (yure.getSubcommands().isEmpty()) {
            addCommands(yure, name -> true, false);
        }
        return yure.setExpandAtFiles(false)
                .setUsageHelpWidth(110)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (stopping) {
                        return 1;
                    }
                    boolean refused = failure instanceof BadInputException || failure instanceof ProcessException;
                    if (failure instanceof StoreException && failure.getCause() != null) {
                        System.err.println("yure: " + failure.getMessage() + " "
                                + failure.getCause().getMessage());
                    } else if (failure instanceof FileSystemException) {
                        System.err.println("yure: cannot use " + failure.getMessage() + " ("
                                + failure.getClass().getSimpleName() + ")");
                    } else if (refused
                            || failure instanceof StoreException
                            || failure instanceof PublishException
                            || failure instanceof IOException) {
                        System.err.println("yure: " + failure.getMessage());
                    } else {
                        throw failure;
                    }
                    return refused ? 2 : 1;
                });
    }

    private static void addCommands(CommandLine yure, Predicate<String> wanted, boolean oneIsEnough) {
        COMMANDS.stream()
                .filter(type -> wanted.test(
                        requireNonNull(type.getAnnotation(Command.class)).name()))
                .forEach(yure::addSubcommand);
        if (oneIsEnough && !yure.getSubcommands().isEmpty()) {
            return;
        }
        yure.getCommandSpec().version("Yure " + HazardProcessFactory.VERSION);
        HazardProcessFactory factory = new HazardProcessFactory();
        factory.getNames().stream()
                .filter(name -> wanted.test(factory.getCommand(name)))
                .forEach(name -> yure.addSubcommand(new ProcessCommand(name).spec));
    }
}
