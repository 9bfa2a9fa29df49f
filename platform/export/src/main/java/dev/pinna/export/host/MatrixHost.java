package dev.pinna.export.host;

import dev.pinna.export.Target;
import dev.pinna.formats.audio.ChannelLayout;

/** A host that convolves any number of inputs to two outputs. */
interface MatrixHost extends Host {
    @Override
    default boolean takes(ChannelLayout channels) {
        return Target.hasFrontPair(channels);
    }
}
