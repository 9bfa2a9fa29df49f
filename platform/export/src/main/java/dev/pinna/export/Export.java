package dev.pinna.export;

import dev.pinna.engine.Engine;
import dev.pinna.engine.chain.Chain;
import dev.pinna.export.host.Host;
import dev.pinna.formats.OutputGuard;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;

/** Writes a chain as impulse responses. */
public final class Export {
    private Export() {}

    /** Throws what {@link #write} would about its output, as far as that is known before the chain is designed. */
    public static void check(Path output, ExportOptions options, OutputGuard guard) {
        if (options.target() instanceof Host) {
            HostExport.check(output, guard);
        } else {
            PlainExport.check(output, options, guard);
        }
    }

    /**
     * Designs the chain anew at each rate, and writes the result.
     *
     * @param output for a host, a folder or a zip; otherwise a file, in whose name {rate} stands for each rate
     */
    public static ExportReport write(
            Engine engine, Chain chain, Path output, ExportOptions options, OutputGuard guard) {
        return write(engine, chain, output, options, guard, done -> {});
    }

    /** The same. {@code progress} gets the share of the rates designed so far; if it throws, nothing is written. */
    public static ExportReport write(
            Engine engine,
            Chain chain,
            Path output,
            ExportOptions options,
            OutputGuard guard,
            DoubleConsumer progress) {
        check(output, options, guard);
        ExportedChain exported = ExportedChain.of(engine, chain, options, progress);
        return options.target() instanceof Host host
                ? HostExport.write(chain.name(), exported, host, output, options.format(), guard)
                : PlainExport.write(chain.name(), exported, output, options);
    }
}
