package dev.pinna.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Measure Pinna's speed and memory, and print the figures as Markdown tables.")
public final class Benchmark implements Callable<Integer> {
    /** In the order in which they run. The live engine is first, so that it meets a JVM that has compiled nothing. */
    private enum Part {
        LIVE,
        TRACKING,
        POSE,
        RENDER,
        SURROUND,
        PIPE,
        SCALE,
        WAITS,
        DRAG,
        KERNELS
    }

    @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
    private Set<Part> parts = EnumSet.allOf(Part.class);

    @Option(names = "--rounds", paramLabel = "N", description = "Runs of each process. Default: ${DEFAULT-VALUE}.")
    int rounds = 5;

    @Option(names = "--scratch", paramLabel = "DIR", description = "Room for 6 GB. Default: ${DEFAULT-VALUE}.")
    Path scratch = Path.of(System.getProperty("java.io.tmpdir"));

    @Option(
            names = "--buffer-ms",
            paramLabel = "MS",
            split = ",",
            description = "The buffers to drag with. Default: ${DEFAULT-VALUE}.")
    List<Integer> buffersMs = new ArrayList<>(List.of(20));

    @Option(
            names = "--collector",
            paramLabel = "NAME",
            split = ",",
            description = "The garbage collectors to drag with: default, G1GC or ZGC. Default: ${DEFAULT-VALUE}.")
    List<String> collectors = new ArrayList<>(List.of("default"));

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        System.out.printf(
                "Java %s on %s, %s, %d cores%n",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        try (Rig rig = new Rig(scratch, rounds)) {
            rig.awaitArchive();
            for (Part part : EnumSet.copyOf(parts)) {
                System.out.print(Figure.table(measure(part, rig)));
            }
        }
        return 0;
    }

    private List<Figure> measure(Part part, Rig rig) throws Exception {
        return switch (part) {
            case LIVE -> LiveSpeed.measure();
            case TRACKING -> TrackingSpeed.measure();
            case POSE -> PoseLatency.measure(rig);
            case RENDER -> new FileSpeed(rig).render();
            case SURROUND -> SurroundSpeed.measure(rig);
            case PIPE -> new FileSpeed(rig).pipe();
            case SCALE -> new FileSpeed(rig).scale();
            case WAITS -> new Waits(rig).measure();
            case DRAG -> new Dragging(rig, buffersMs, collectors).measure();
            case KERNELS -> KernelSpeed.measure();
        };
    }
}
