package dev.pinna.engine.player;

import dev.pinna.dsp.Db;
import dev.pinna.dsp.Taps;
import dev.pinna.engine.feed.PortHistory;
import dev.pinna.formats.audio.Channel;
import dev.pinna.formats.audio.ChannelLayout;
import java.util.ArrayList;
import java.util.List;

/** The level of one of the input's channels. A rare channel that shares a port with others shows their sum. */
public record ChannelLevel(Channel channel, double peakDb, double rmsDb) {
    /** Of each of a layout's channels, over the latest frames. */
    static List<ChannelLevel> of(PortHistory input, ChannelLayout layout, int frames) {
        List<ChannelLevel> levels = new ArrayList<>();
        float[][] stereo = new float[2][frames];
        long from = input.position() - frames;
        for (ChannelLayout.Send send : layout.sends()) {
            if (send.channel() == levels.size()) {
                input.ring(send.port()).copy(from, stereo, frames);
                double[] samples = Taps.toDoubles(stereo[send.side().ordinal()]);
                double gainDb = Db.ofGain(send.gain());
                levels.add(new ChannelLevel(
                        layout.channels().get(send.channel()),
                        Db.ofGain(Taps.peak(samples)) - gainDb,
                        Db.ofPower(Taps.energy(samples) / frames) - gainDb));
            }
        }
        return levels;
    }
}
