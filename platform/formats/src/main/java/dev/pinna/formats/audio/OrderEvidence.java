package dev.pinna.formats.audio;

import dev.pinna.api.Ear;
import dev.pinna.api.Ears;
import dev.pinna.api.InputPort;
import dev.pinna.api.SetOrder;
import dev.pinna.dsp.Db;
import dev.pinna.dsp.Frames;
import dev.pinna.dsp.SpeakerPair;
import dev.pinna.dsp.Taps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tells the order of a set by its content: read rightly, each loudspeaker is earlier and louder at the ear on its side. */
final class OrderEvidence {
    /** A loudspeaker at 30° gives 0.25 ms. */
    private static final double EARLIER_MS = 0.08;

    private static final double LOUDER_DB = 1;
    /** An ear that gets this much less may hold only noise, which has no time of arrival. */
    private static final double DECISIVE_DB = 10;

    private OrderEvidence() {}

    /** The order that fits, given a file as each would read it. Speaker order must fit in full, since HeSuVi's is usual. */
    static Optional<SetOrder> decide(SpeakerSet asHesuvi, SpeakerSet asSpeakers) {
        List<Integer> hesuvi = leanings(asHesuvi);
        List<Integer> speakers = leanings(asSpeakers);
        if (hesuvi.contains(-1)) {
            return Optional.of(SetOrder.SPEAKERS)
                    .filter(any -> speakers.stream().allMatch(leaning -> leaning > 0));
        }
        return Optional.of(SetOrder.HESUVI).filter(any -> speakers.contains(-1));
    }

    /** For each loudspeaker on a side that sounds: 1 if it favours that side's ear, -1 if the other, or 0. */
    private static List<Integer> leanings(SpeakerSet set) {
        SetPorts ports = new SetPorts(set);
        List<Integer> leanings = new ArrayList<>();
        for (InputPort port : List.of(InputPort.FRONT, InputPort.SIDE, InputPort.BACK)) {
            for (Ear side : Ear.values()) {
                ports.own(port, side).ifPresent(ears -> leanings.add(leaning(ears, side, set.rateHz())));
            }
        }
        return leanings;
    }

    static int leaning(Ears<double[]> ears, Ear side, int rateHz) {
        double[] near = ears.get(side);
        double[] far = ears.get(side.other());
        double louderDb = Db.ofPower(Taps.energy(near)) - Db.ofPower(Taps.energy(far));
        double earlierMs = Frames.toMs(SpeakerPair.onset(far) - SpeakerPair.onset(near), rateHz);
        // Timing comes first, since the microphones of a real measurement can differ by 5 dB.
        if (Math.abs(earlierMs) >= EARLIER_MS && Math.abs(louderDb) <= DECISIVE_DB) {
            return (int) Math.signum(earlierMs);
        }
        return Math.abs(louderDb) < LOUDER_DB ? 0 : (int) Math.signum(louderDb);
    }
}
