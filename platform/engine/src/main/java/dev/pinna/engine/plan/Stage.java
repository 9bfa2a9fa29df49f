package dev.pinna.engine.plan;

import dev.pinna.api.Processor;
import dev.pinna.engine.chain.ChainException;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A streaming block in a {@link Plan}, with the mix that feeds it.
 *
 * @param design equal in two stages if their processors would be alike, so that a running one can be kept
 * @param inletCount how many stereo sums the mix gives it: 1, unless it turns surround with the head
 * @param firstWire the wire of its first port
 * @param latencyFrames the processor's own
 * @param tailFrames how long the processor rings on, latency aside
 * @param processors prepares a new processor; not for the audio thread
 * @param failure the message for whatever a processor threw; a {@code TimeoutException} stands for a hang
 * @param fault the message for another fault of the processor, given the words that follow its name
 */
public record Stage(
        String nodeId,
        Object design,
        Mix input,
        int inletCount,
        int firstWire,
        int portCount,
        int latencyFrames,
        int tailFrames,
        Supplier<Processor> processors,
        Function<Throwable, ChainException> failure,
        Function<String, ChainException> fault) {}
