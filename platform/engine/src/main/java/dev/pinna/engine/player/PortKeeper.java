package dev.pinna.engine.player;

import dev.pinna.api.InputPort;
import dev.pinna.engine.Sleep;
import dev.pinna.engine.live.ChainStatus;
import dev.pinna.engine.live.LiveChain;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/**
 * Keeps a live chain designed for the ports that are about to sound or still ring, and for no others, so that stereo
 * never pays for surround. Any thread but the audio thread may call it.
 */
final class PortKeeper {
    /** Longer than a feed decodes ahead, and than the gap between two feeds. */
    private static final int SPARE_S = 3;

    private final LiveChain chain;
    private final int rateHz;
    private final Map<InputPort, Long> lastNeededFrames = new EnumMap<>(InputPort.class);

    PortKeeper(LiveChain chain, int rateHz) {
        this.chain = chain;
        this.rateHz = rateHz;
    }

    /** Returns once the chain plays these ports. */
    void prepare(Set<InputPort> ports) {
        for (need(ports); !chain.isReadyFor(ports) && !Thread.currentThread().isInterrupted(); need(ports)) {
            Sleep.ms(2);
        }
    }

    /** To be called again and again, for as long as they are needed. */
    synchronized void need(Set<InputPort> ports) {
        long nowFrame = chain.input().position();
        ChainStatus heard = chain.heard();
        long keptFrames = (long) heard.latencyFrames() + heard.tailFrames() + (long) SPARE_S * rateHz;
        ports.forEach(port -> lastNeededFrames.put(port, nowFrame));
        lastNeededFrames.values().removeIf(frame -> nowFrame - frame > keptFrames);
        chain.setPorts(EnumSet.copyOf(lastNeededFrames.keySet()));
    }
}
