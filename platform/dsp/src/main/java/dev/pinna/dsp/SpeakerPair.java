package dev.pinna.dsp;

import dev.pinna.api.BadInputException;
import dev.pinna.api.Ear;
import dev.pinna.api.Ears;
import dev.pinna.api.Hrir;
import dev.pinna.api.HrirSet;
import dev.pinna.api.Kernel;
import dev.pinna.api.Route;
import dev.pinna.dsp.filter.FractionalDelay;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;

/**
 * Two loudspeakers out of a set of binaural responses: the measured directions that lie nearest to the wanted ones.
 * Nothing is interpolated, so each response is one that the head really had.
 */
public record SpeakerPair(Ears<Hrir> speakers) {

    /** A response has arrived once it comes this near to its own peak. */
    private static final double ONSET_DB = -15;

    /** Directions that differ by less than about a thousandth of a degree are the same. */
    private static final double COSINE_STEPS = 1e10;

    /** Where a direction was measured at several distances, the one most like a listening room's is taken. */
    private static final double USUAL_DISTANCE_M = 2;

    /**
     * The pair nearest to a direction and its mirror image.
     *
     * @param angleDeg the left speaker's azimuth; the right one mirrors it
     * @param swap takes the left speaker from the set's right and the other way round, for a mirrored set
     */
    public static SpeakerPair nearest(HrirSet set, double angleDeg, double elevationDeg, boolean swap) {
        double leftDeg = swap ? -angleDeg : angleDeg;
        Ears<Hrir> speakers = Ears.of(side -> nearest(set, side == Ear.LEFT ? leftDeg : -leftDeg, elevationDeg));
        if (set.responses().size() == 1) {
            throw new BadInputException("the file holds one direction, and a pair of loudspeakers needs two;"
                    + " use a file that was measured all round the head");
        }
        return new SpeakerPair(speakers);
    }

    /** Whether each speaker reaches the opposite ear first, which no real head allows. */
    public static boolean isMirrored(Kernel pair) {
        return Arrays.stream(Ear.values()).allMatch(side -> {
            double[] near = pair.taps(Route.of(side, side));
            double[] far = pair.taps(Route.of(side, side.other()));
            return Taps.peak(far) > 0 && onset(far) < onset(near);
        });
    }

    /** The four paths at the set's own rate, each after its delay. */
    public Kernel kernel() {
        return Kernel.of(
                route -> {
                    Hrir speaker = speakers.get(route.input());
                    double[] delay = FractionalDelay.taps(speaker.delayFrames().get(route.output()));
                    return Convolution.of(delay, speaker.taps().get(route.output()));
                },
                FractionalDelay.LATENCY_FRAMES);
    }

    /** Whether both speakers are the same measurement, so that the pair is mono. */
    public boolean isOneDirection() {
        return speakers.left().equals(speakers.right());
    }

    /** Such as "azimuth 30° and -30°, elevation 0°, at 1.4 m". */
    public String directions() {
        Ears<String> azimuth = speakers.map(hrir -> rounded(Math.IEEEremainder(hrir.azimuthDeg(), 360)) + "°");
        Ears<String> elevation = speakers.map(hrir -> rounded(hrir.elevationDeg()) + "°");
        Ears<String> distance = speakers.map(hrir -> rounded(hrir.distanceM()) + " m");
        return "azimuth " + both(azimuth) + ", elevation " + both(elevation) + ", at " + both(distance);
    }

    /** The one response nearest to a direction. */
    public static Hrir nearest(HrirSet set, double azimuthDeg, double elevationDeg) {
        return set.responses().stream()
                .min(Comparator.<Hrir>comparingLong(
                                hrir -> -Math.round(COSINE_STEPS * cosineBetween(hrir, azimuthDeg, elevationDeg)))
                        .thenComparingDouble(hrir -> Math.abs(hrir.distanceM() - USUAL_DISTANCE_M))
                        // Halfway between two, both speakers take the wider one and so stay symmetric.
                        .thenComparingDouble(hrir -> -Math.abs(Math.sin(Math.toRadians(hrir.azimuthDeg())))))
                .orElseThrow();
    }

    private static double cosineBetween(Hrir hrir, double azimuthDeg, double elevationDeg) {
        double measured = Math.toRadians(hrir.elevationDeg());
        double wanted = Math.toRadians(elevationDeg);
        return Math.sin(measured) * Math.sin(wanted)
                + Math.cos(measured) * Math.cos(wanted) * Math.cos(Math.toRadians(hrir.azimuthDeg() - azimuthDeg));
    }

    /** The frame at which a response arrives. */
    public static int onset(double[] taps) {
        double threshold = Taps.peak(taps) * Db.toGain(ONSET_DB);
        int frame = 0;
        while (frame < taps.length && Math.abs(taps[frame]) < threshold) {
            frame++;
        }
        return frame;
    }

    private static String both(Ears<String> texts) {
        return texts.left().equals(texts.right()) ? texts.left() : texts.left() + " and " + texts.right();
    }

    private static String rounded(double value) {
        return String.format(Locale.ROOT, "%.1f", Math.round(value * 10) / 10.0).replace(".0", "");
    }
}
