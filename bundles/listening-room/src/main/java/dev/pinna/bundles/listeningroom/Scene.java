package dev.pinna.bundles.listeningroom;

import dev.pinna.api.Band;
import dev.pinna.api.BandType;
import dev.pinna.api.Ear;
import dev.pinna.api.Ears;
import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.dsp.Taps;
import dev.pinna.dsp.Windows;
import dev.pinna.dsp.filter.Cascade;
import dev.pinna.dsp.head.Arrival;
import dev.pinna.dsp.head.Direction;
import dev.pinna.dsp.head.Head;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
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

    /** Later reflections are no longer heard as coming from anywhere, and need not turn. */
    private static final double EARLY_S = 0.05;

    private static final double EARLY_RINGS_S = 0.005;

    boolean movesAWall(Direction left) {
        return reflectionsGain > 0
                && Stream.of(left, left.mirrored())
                        .anyMatch(speaker -> new Reflections(room, speaker, distanceM).movesAWall());
    }

    /** The loudspeakers of a port, the left one in this direction. Each has a tail of its own, unless they are one. */
    Kernel pair(InputPort port, Direction left, int rateHz) {
        DiffuseTail tail = new DiffuseTail(room, tailGain, rateHz);
        long seed = 2L * port.ordinal() + 1;
        return pair(left, rateHz, (side, direction) -> speaker(direction, tail, seed + side.ordinal(), rateHz));
    }

    /** Their direct sound and first reflections, with the head turned. */
    Kernel earlyPair(Direction left, double yawDeg, int rateHz) {
        return pair(left, rateHz, (side, direction) -> early(direction, yawDeg, rateHz));
    }

    /** Both ears get what a loudspeaker gives them in the bass, where neither the head nor the room changes it. */
    Kernel subwoofer() {
        double gain = 1 / distanceM;
        return Kernel.matrix(gain, gain, gain, gain);
    }

    private static Kernel pair(Direction left, int rateHz, BiFunction<Ear, Direction, Ears<double[]>> speaker) {
        Ears<double[]> fromLeft = speaker.apply(Ear.LEFT, left);
        Ears<Ears<double[]>> heard = new Ears<>(
                fromLeft, left.azimuthDeg() % 180 == 0 ? fromLeft : speaker.apply(Ear.RIGHT, left.mirrored()));
        return Kernel.of(route -> heard.get(route.input()).get(route.output()), Head.latencyFrames(rateHz));
    }

    private Ears<double[]> early(Direction speaker, double yawDeg, int rateHz) {
        Ears<double[]> direct =
                listener.hear(List.of(new Arrival(speaker.seenAtYaw(yawDeg), 0, 1 / distanceM)), rateHz);
        if (reflectionsGain == 0) {
            return direct;
        }
        List<Arrival> arrivals = new Reflections(room, speaker, distanceM)
                .arrivals(reflectionsGain).stream()
                        .filter(arrival -> arrival.delayS() < EARLY_S)
                        .map(arrival ->
                                new Arrival(arrival.direction().seenAtYaw(yawDeg), arrival.delayS(), arrival.gain()))
                        .toList();
        Ears<double[]> reflected = listener.hear(arrivals, rateHz);
        return Ears.of(ear -> Taps.add(direct.get(ear), colouredBriefly(reflected.get(ear), rateHz)));
    }

    /** What would ring on is bass, which hardly changes as the head turns. */
    private static double[] colouredBriefly(double[] taps, int rateHz) {
        int ringFrames = (int) (EARLY_RINGS_S * rateHz);
        double[] coloured = Cascade.of(COLOUR, rateHz).filter(Arrays.copyOf(taps, taps.length + ringFrames), 0);
        for (int i = 0; i < ringFrames; i++) {
            coloured[taps.length + i] *= Windows.fadeOut((double) i / ringFrames);
        }
        return coloured;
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
