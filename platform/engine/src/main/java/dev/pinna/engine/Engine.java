package dev.pinna.engine;

import dev.pinna.api.InputPort;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.Control;
import dev.pinna.engine.library.ChainStore;
import dev.pinna.engine.library.FileFinder;
import dev.pinna.engine.plan.DesignedChain;
import dev.pinna.engine.plan.Plan;
import dev.pinna.engine.plan.Planner;
import dev.pinna.host.Catalog;
import dev.pinna.host.Installation;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/**
 * The installed blocks, the chains and one cache of designs, for a whole process and any number of threads.
 *
 * <pre>{@code
 * Installation installation = Installation.locate();
 * try (BundleHost host = BundleHost.start(installation.bundleFolders(List.of()));
 *         Engine engine = new Engine(host, installation)) {
 *     Kernel kernel = engine.plan(engine.chains().open("natural"), 48000).stereoKernel();
 * }
 * }</pre>
 */
public final class Engine implements AutoCloseable {
    private final Catalog catalog;
    private final Installation installation;
    private final FileFinder files;
    private final ChainStore chains;
    private final Planner planner;

    public Engine(Catalog catalog, Installation installation) {
        this(catalog, installation, Planner.PATIENCE);
    }

    /** An engine that gives a block {@code patience} for each design. */
    public Engine(Catalog catalog, Installation installation, Duration patience) {
        this.catalog = catalog;
        this.installation = installation;
        files = new FileFinder(installation.irLibrary());
        chains = new ChainStore(catalog, installation.chains(), files);
        planner = new Planner(catalog, files, patience);
    }

    public Catalog catalog() {
        return catalog;
    }

    public Installation installation() {
        return installation;
    }

    public ChainStore chains() {
        return chains;
    }

    public FileFinder files() {
        return files;
    }

    /** See {@link Planner#validate}. */
    public void validate(Chain chain) {
        planner.validate(chain);
    }

    /** The file of a valid chain and those that it names: inputs, which no output may replace. */
    public List<Path> filesOf(Chain chain) {
        return planner.validate(chain);
    }

    /** Designs the chain for stereo. */
    public DesignedChain design(Chain chain, int rateHz) {
        return planner.design(chain, rateHz);
    }

    /** See {@link Planner#design(Chain, int, Set)}. */
    public DesignedChain design(Chain chain, int rateHz, Set<InputPort> ports) {
        return planner.design(chain, rateHz, ports);
    }

    /** See {@link Planner#requireSteadyLatency}. */
    public void requireSteadyLatency(Chain chain, Control control, int rateHz) {
        planner.requireSteadyLatency(chain, control, rateHz);
    }

    /** The chain as stereo is heard through it. */
    public Plan plan(Chain chain, int rateHz) {
        return design(chain, rateHz).plan();
    }

    /** Stops the design threads. It does not close the catalog. */
    @Override
    public void close() {
        planner.close();
    }
}
