package dev.pinna.benchmark;

import dev.pinna.host.Installation;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs processes in a scratch folder, as a new user whose home it is. */
final class Rig implements AutoCloseable {
    /** Outputs have this stem. They are deleted between runs, so that no run pays for another's dirty pages. */
    static final String OUT = "out";

    /** The rounds of one command, in their order. */
    record Result(List<Cost> rounds) {
        Sample seconds() {
            return Sample.of(rounds.stream().mapToDouble(Cost::seconds));
        }

        Sample residentMb() {
            return Sample.of(rounds.stream().mapToDouble(Cost::residentMb));
        }

        /** Its time over the other's in each round of one race, so that the machine's drift cancels. */
        Sample against(Result other) {
            return Sample.of(IntStream.range(0, rounds.size())
                    .mapToDouble(round -> rounds.get(round).seconds()
                            / other.rounds.get(round).seconds()));
        }

        Figure memory(String work, int goalMb) {
            return Figure.of(work, residentMb().describe(0, "MB"))
                    .against(residentMb().max(), goalMb, "MB");
        }

        Figure time(String work) {
            return Figure.of(work, seconds().describe(2, "s"));
        }
    }

    private final Path folder;
    private final int rounds;

    Rig(Path scratch, int rounds) throws IOException {
        folder = Files.createTempDirectory(scratch, "pinna-benchmark").toAbsolutePath();
        this.rounds = rounds;
    }

    static boolean has(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(place -> Files.isExecutable(Path.of(place, program)));
    }

    int rounds() {
        return rounds;
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    ProcessBuilder command(Object... words) {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.of(words).map(String::valueOf).toArray(String[]::new))
                .directory(folder.toFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(file("errors.txt").toFile());
        command.environment().put("HOME", folder.toString());
        command.environment().put("PINNA_USER", file("user").toString());
        return command;
    }

    /** Through the launcher, as users start it. */
    ProcessBuilder pinna(Object... arguments) {
        ProcessBuilder command = command(arguments);
        command.command().add(0, Installation.locate().home().resolve("pinna").toString());
        return command;
    }

    /** The first start after a build makes the class-data archive in the background, which must not disturb a race. */
    void awaitArchive() throws IOException, InterruptedException {
        Cost.of(pinna("--version"));
        File built = Installation.locate().lib().resolve("..").toFile();
        for (int s = 0; s < 60 && (s == 0 || Arrays.toString(built.list()).contains(".making")); s++) {
            Thread.sleep(1000);
        }
    }

    /** Runs the commands in turn, round after round, so that all meet the same machine. A first round warms caches. */
    Map<String, Result> race(Map<String, ProcessBuilder> commands) throws IOException, InterruptedException {
        Map<String, List<Cost>> costs = new LinkedHashMap<>();
        for (int round = 0; round <= rounds; round++) {
            for (Map.Entry<String, ProcessBuilder> command : commands.entrySet()) {
                clearOutputs();
                Cost cost = Cost.of(command.getValue());
                if (round > 0) {
                    costs.computeIfAbsent(command.getKey(), name -> new ArrayList<>())
                            .add(cost);
                }
            }
        }
        Map<String, Result> results = new LinkedHashMap<>();
        costs.forEach((name, runs) -> results.put(name, new Result(runs)));
        return results;
    }

    Result repeat(ProcessBuilder command) throws IOException, InterruptedException {
        return race(Map.of("", command)).values().iterator().next();
    }

    void clearOutputs() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                if (folder.relativize(file).toString().startsWith(OUT)) {
                    delete(file);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        delete(folder);
    }

    private static void delete(Path tree) throws IOException {
        try (Stream<Path> files = Files.walk(tree)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
