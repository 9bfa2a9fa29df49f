package dev.pinna.engine.feed;

import dev.pinna.api.InputPort;
import dev.pinna.dsp.stream.AudioSource;
import dev.pinna.engine.plan.PortRouter;
import dev.pinna.formats.audio.ChannelLayout;

/** Endless audio on the input's ports, pulled by the audio thread. */
@FunctionalInterface
public interface PortSource {
    /** Writes the next frames to those ports that it has, of a block that is silent. It may not allocate or wait. */
    void read(PortBlock block, int frames);

    static PortSource ofStereo(AudioSource stereo) {
        return (block, frames) -> stereo.read(block.stereo(InputPort.FRONT), frames);
    }

    /** From a source of a layout's channels, which is asked for at most {@code maxFrames} at a time. */
    static PortSource of(AudioSource source, ChannelLayout layout, int maxFrames) {
        PortRouter router = new PortRouter(layout, PortBlock.PORTS);
        float[][] channels = new float[layout.channelCount()][maxFrames];
        return (block, frames) -> {
            source.read(channels, frames);
            router.route(channels, block.channels(), frames);
        };
    }
}
