package dev.pinna.engine.turn;

import dev.pinna.api.Ear;
import dev.pinna.api.Processor;
import dev.pinna.dsp.stream.AudioSource;
import dev.pinna.dsp.stream.RealFft;
import java.util.Arrays;

/**
 * Convolves a node's inlets with the filters for the head's yaw, by overlap-save. The input's spectra are shared by all
 * yaws, so a filter sounds from its first frame as if it had always run, and turning is a crossfade between outputs. A
 * partition that is not complete is transformed as it stands, so there is no latency.
 */
public final class TurningConvolver implements Processor {
    private static final Ear[] EARS = Ear.values();

    private final TurnTable table;
    private final Yaw yaw;
    private final boolean waitsForFilters;
    private final int partitionFrames;
    private final int lagFrames;
    private final SmoothYaw smoothed = new SmoothYaw();
    private final CellWeights weights;
    private final RealFft fft;

    /** For each channel: the last partition and the one that is arriving; and its spectra, the newest first. */
    private final float[][] recent;

    private final Partitions[] spectra;
    private final Partitions filter;
    private final Partitions products;
    private final Partitions one;
    private final Partitions sum;
    private final float[] result;
    private long position;

    /** @param inputLatencyFrames how far its inlets lag the sound to which the yaw's times refer */
    public TurningConvolver(TurnTable table, Yaw yaw, int inputLatencyFrames, TableFiller filler) {
        this.table = table;
        this.yaw = yaw;
        waitsForFilters = !(yaw instanceof Yaw.Live);
        partitionFrames = table.partitionFrames();
        lagFrames = inputLatencyFrames + table.parts().latencyFrames();
        weights = new CellWeights(table);
        fft = new RealFft(2 * partitionFrames);
        recent = new float[2 * table.parts().inlets().size()][fft.size()];
        spectra = new Partitions[recent.length];
        Arrays.setAll(spectra, channel -> Partitions.zeros(table.partitionCount() * fft.bins()));
        filter = Partitions.zeros(table.partitionCount() * fft.bins());
        products = Partitions.zeros(table.partitionCount() * fft.bins());
        one = Partitions.zeros(fft.bins());
        sum = Partitions.zeros(fft.bins());
        result = new float[fft.size()];
        if (waitsForFilters) {
            table.keepWhole();
        } else {
            double yawDeg = yaw.degAt(0) % TurnTable.CELLS;
            table.use((int) yawDeg);
            fillAround(yawDeg);
            filler.add(table);
        }
    }

    @Override
    public int latencyFrames() {
        return table.parts().latencyFrames();
    }

    /** @param input left and right of each inlet in turn */
    @Override
    public void process(float[][] input, float[][] output, int frames) {
        AudioSource.SILENCE.read(output, frames);
        for (int done = 0; done < frames; ) {
            int filled = (int) (position % partitionFrames);
            int count = Math.min(frames - done, partitionFrames - filled);
            if (filled == 0) {
                beginPartition();
            }
            for (int channel = 0; channel < recent.length; channel++) {
                System.arraycopy(input[channel], done, recent[channel], partitionFrames + filled, count);
                fft.forward(recent[channel], one.re(), one.im());
                one.copyTo(0, spectra[channel], 0, fft.bins());
            }
            for (int index = 0; index < weights.count(); index++) {
                TurnTable.Cell cell = weights.cell(index);
                for (int ear = 0; ear < EARS.length && cell != null; ear++) {
                    convolve(cell, EARS[ear]);
                    addFaded(weights.from(index), weights.to(index), filled, output[ear], done, count);
                }
            }
            done += count;
            position += count;
        }
    }

    @Override
    public void reset() {
        AudioSource.SILENCE.read(recent, fft.size());
        for (Partitions channel : spectra) {
            channel.clear();
        }
        smoothed.reset();
        weights.reset();
        position = 0;
    }

    private void beginPartition() {
        for (int channel = 0; channel < recent.length; channel++) {
            System.arraycopy(recent[channel], partitionFrames, recent[channel], 0, partitionFrames);
            Arrays.fill(recent[channel], partitionFrames, fft.size(), 0);
            spectra[channel].copyTo(0, spectra[channel], fft.bins(), products.re().length - fft.bins());
        }
        // A recorded movement is read ahead by what the smoothing delays it.
        double aheadFrames = (SmoothYaw.READINGS + 1) / 2.0 * partitionFrames - lagFrames;
        double yawDeg =
                smoothed.next(yaw.degAt((position + aheadFrames) / table.parts().rateHz()));
        table.use((int) Math.floor(yawDeg));
        if (waitsForFilters) {
            fillAround(yawDeg);
        }
        weights.moveTo(yawDeg);
    }

    private void fillAround(double yawDeg) {
        table.fill((int) Math.floor(yawDeg));
        table.fill((int) Math.floor(yawDeg) + 1);
    }

    private void convolve(TurnTable.Cell cell, Ear ear) {
        products.clear();
        for (TurnTable.Path path : cell.paths()) {
            if (path.ear() == ear) {
                path.filter().copyTo(filter);
                products.addProduct(spectra[path.channel()], filter);
            }
        }
        sum.clear();
        for (int from = 0; from < products.re().length; from += fft.bins()) {
            products.copyTo(from, one, 0, fft.bins());
            sum.add(one);
        }
        fft.inverse(sum.re(), sum.im(), result);
    }

    private void addFaded(float fromWeight, float toWeight, int filled, float[] output, int at, int count) {
        float step = (toWeight - fromWeight) / partitionFrames;
        for (int i = 0; i < count; i++) {
            output[at + i] += (fromWeight + step * (filled + i + 1)) * result[partitionFrames + filled + i];
        }
    }
}
