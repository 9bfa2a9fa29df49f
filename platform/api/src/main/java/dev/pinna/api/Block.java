package dev.pinna.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A linear stereo processor: a pure function from a rate and parameters to impulse responses. Publish it as a
 * Declarative Services component, {@code @Component(service = Block.class)}.
 *
 * <p>One instance serves every node of its type, so it holds no state. No method here runs on the audio thread.
 */
public interface Block {
    /** The block's type, ports and parameters. Called once, on the thread that loads the bundle. */
    BlockSpec spec();

    /**
     * One kernel for each port of {@link #spec()}, in its order. Called on background threads, several at once,
     * whenever a parameter or a file changes; the result is cached, so equal inputs must give equal kernels.
     *
     * <p>The latency may depend on a mode, a length and the rate, but never on a gain, frequency or delay: it must
     * stay put while a control is dragged.
     *
     * @throws BadInputException if the parameters are in range but cannot work together
     */
    List<Kernel> design(Context context);

    /**
     * For a block {@linkplain BlockSpec#withSurround() with surround}: a kernel for each of these ports that it can play,
     * at the level and under the rules of {@link #design}. The engine adds their sound to the block's first port, and
     * mixes any that is left out into the front pair. It is never called for stereo, which so costs nothing more.
     *
     * @param ports at least one, and never the front
     */
    default Map<InputPort, Kernel> designSurround(Context context, Set<InputPort> ports) {
        return Map.of();
    }

    /** For a block whose loudspeakers can stay still while the head turns. It is called only if the head does. */
    default Optional<Turning> turning(Context context) {
        return Optional.empty();
    }
}
