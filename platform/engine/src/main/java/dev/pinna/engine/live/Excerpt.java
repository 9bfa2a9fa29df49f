package dev.pinna.engine.live;

import dev.pinna.api.InputPort;
import dev.pinna.engine.feed.PortHistory;
import dev.pinna.engine.plan.Downmix;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;

/** A stretch of input: stereo for each of some ports, the front among them. */
record Excerpt(Map<InputPort, float[][]> ports, int frames) {
    static Excerpt of(Collection<InputPort> ports, int frames, Function<InputPort, float[][]> stereo) {
        Map<InputPort, float[][]> all = new EnumMap<>(InputPort.class);
        ports.forEach(port -> all.put(port, stereo.apply(port)));
        return new Excerpt(all, frames);
    }

    static Excerpt endingAt(long endFrame, int frames, PortHistory history, Collection<InputPort> ports) {
        return of(ports, frames, port -> {
            float[][] stereo = new float[2][frames];
            history.ring(port).copy(endFrame - frames, stereo, frames);
            return stereo;
        });
    }

    /** What bypass plays, against which a chain's gain is measured. */
    float[][] downmix() {
        if (ports.size() == 1) {
            return ports.values().iterator().next();
        }
        float[][] sum = new float[2][frames];
        ports.forEach((port, stereo) -> {
            float gain = (float) Downmix.gain(port);
            for (int side = 0; side < 2; side++) {
                for (int i = 0; i < frames; i++) {
                    sum[side][i] += gain * stereo[side][i];
                }
            }
        });
        return sum;
    }

    /** A new history that holds it, and then silence. It is half empty, since a plan starts only in the newer part of one. */
    PortHistory followedBy(int silentFrames) {
        PortHistory history = new PortHistory(2 * (frames + silentFrames));
        float[][] silence = new float[2][silentFrames];
        ports.forEach((port, stereo) -> {
            history.ring(port).append(stereo, frames);
            history.ring(port).append(silence, silentFrames);
        });
        return history;
    }
}
