package dev.pinna.bundles.listeningroom;

import dev.pinna.api.Band;
import dev.pinna.api.BandType;
import dev.pinna.api.Ears;
import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.dsp.Taps;
import dev.pinna.dsp.filter.Cascade;
import dev.pinna.dsp.head.Arrival;
import dev.pinna.dsp.head.Direction;
import dev.pinna.dsp.head.Head;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A listener in a room with loudspeakers at one distance, and the gains of its first reflections and of its tail. */
record Scene(Room room, SeatedHead listener, double distanceM, double reflectionsGain, double tailGain) {
    /**
     * What the room does to all that it sends back. It is kept out of the bass, which a real room only makes uneven, by a
     * fourth-order Butterworth filter; and loudspeakers send it less treble than they send the listener.
     */
    private static final List<Band> COLOUR = List.of(
            Band.of(BandType.HIGH_PASS, 220, 0, 0.5 / Math.cos(Math.PI / 8)),
            Band.of(BandType.HIGH_PASS, 220, 0, 0.5 / Math.cos(3 * Math.PI / 8)),
            Band.of(BandType.HIGH_SHELF, 6000, -3, Band.DEFAULT_Q));

    private static final double COLOUR_RINGS_S = 0.03;

    boolean movesAWall(Direction left) {
        return reflectionsGain > 0
                && Stream.of(left, left.mirrored())
                        .anyMatch(speaker -> new Reflections(room, speaker, distanceM).movesAWall());
    }

    /** The loudspeakers of a port, the left one in this direction. Each has a tail of its own, unless they are one. */
    Kernel pair(InputPort port, Direction left, int rateHz) {
        DiffuseTail tail = new DiffuseTail(room, tailGain, rateHz);
        long seed = 2L * port.ordinal() + 1;
        Ears<double[]> fromLeft = speaker(left, tail, seed, rateHz);
        Ears<Ears<double[]>> heard = new Ears<>(
                fromLeft, left.azimuthDeg() % 180 == 0 ? fromLeft : speaker(left.mirrored(), tail, seed + 1, rateHz));
        return Kernel.of(route -> heard.get(route.input()).get(route.output()), Head.latencyFrames(rateHz));
    }

    /** Both ears get what a loudspeaker gives them in the bass, where neither the head nor the room changes it. */
    Kernel subwoofer() {
        double gain = 1 / distanceM;
        return Kernel.matrix(gain, gain, gain, gain);
    }

    private Ears<double[]> speaker(Direction speaker, DiffuseTail tail, long seed, int rateHz) {
        Ears<double[]> direct = listener.hear(List.of(new Arrival(speaker, 0, 1 / distanceM)), rateHz);
        if (reflectionsGain == 0 && tailGain == 0) {
            return direct;
        }
        Ears<double[]> reverberation = reverberation(speaker, tail, seed, rateHz);
        return Ears.of(ear -> Taps.add(reverberation.get(ear), direct.get(ear)));
    }

    private Ears<double[]> reverberation(Direction speaker, DiffuseTail tail, long seed, int rateHz) {
        int zeroFrame = Head.latencyFrames(rateHz);
        Ears<double[]> early =
                listener.hear(new Reflections(room, speaker, distanceM).arrivals(reflectionsGain), rateHz);
        Ears<double[]> whole = early.map(taps -> Arrays.copyOf(
                taps, Math.max(taps.length + (int) (COLOUR_RINGS_S * rateHz), zeroFrame + tail.frames())));
        tail.addTo(whole, zeroFrame, seed);
        return whole.map(taps -> Cascade.of(COLOUR, rateHz).filter(taps, 0));
    }
}
