package dev.pinna.engine.plan;

import dev.pinna.api.BadInputException;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.Control;
import dev.pinna.engine.library.FileFinder;
import dev.pinna.formats.Limits;
import dev.pinna.host.Catalog;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Validates and designs chains against the blocks that are installed at that moment. Safe for any number of threads. */
public final class Planner implements AutoCloseable {
    /** How long a block may take over one design before it counts as hung. */
    public static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Catalog catalog;
    private final FileFinder finder;
    private final Designer designer;
    private final TurnDesigner turner;
    private final Folds folds = new Folds();
    private final ControlLatency controlLatency;

    public Planner(Catalog catalog, FileFinder finder, Duration patience) {
        this.catalog = catalog;
        this.finder = finder;
        designer = new Designer(patience);
        turner = new TurnDesigner(designer);
        controlLatency = new ControlLatency(catalog, finder, designer);
    }

    /**
     * Throws the first fault in the chain's blocks, controls, parameters, file names or wires. It designs nothing.
     *
     * @return the chain's own file and those that it names
     */
    public List<Path> validate(Chain chain) {
        List<Path> files = new ArrayList<>(chain.file().stream().toList());
        for (BoundNode node : new Graph(chain, catalog, finder).nodes()) {
            node.files().values().forEach(files::addAll);
        }
        return files;
    }

    /** Validates the chain and designs its nodes; only those that changed since an earlier call cost time. */
    public DesignedChain design(Chain chain, int rateHz, Conditions conditions) {
        if (rateHz < Limits.MIN_RATE_HZ || rateHz > Limits.MAX_RATE_HZ) {
            throw new BadInputException("a rate of " + rateHz + " Hz is out of range; it goes from "
                    + Limits.MIN_RATE_HZ + " to " + Limits.MAX_RATE_HZ + " Hz");
        }
        DesignedChain designed = new DesignedChain(
                chain, rateHz, conditions, new Graph(chain, catalog, finder), designer, turner, folds);
        for (Control control : chain.controls()) {
            try {
                requireSteadyLatency(chain, control, rateHz);
            } catch (BadInputException e) {
                throw e.at(Control.place(control.id())).at(chain.label());
            }
        }
        return designed;
    }

    /** Throws if a valid control of the chain would move the latency. Other parts of the chain may be at fault. */
    public void requireSteadyLatency(Chain chain, Control control, int rateHz) {
        controlLatency.requireSteady(chain, control, rateHz);
    }

    @Override
    public void close() {
        turner.close();
        designer.close();
    }
}
