package dev.pinna.formats.audio;

import java.util.List;
import java.util.OptionalDouble;

/** Puts a mono file in the center: the same samples in both channels. */
record MonoAsStereo(AudioReader mono) implements AudioReader {
    @Override
    public AudioInfo info() {
        AudioInfo info = mono.info();
        return new AudioInfo(info.rateHz(), 2, info.frames(), info.tags());
    }

    @Override
    public OptionalDouble durationS() {
        return mono.durationS();
    }

    @Override
    public List<String> notices() {
        return mono.notices();
    }

    @Override
    public int read(float[][] into, int frames) {
        int count = mono.read(into, frames);
        System.arraycopy(into[0], 0, into[1], 0, count);
        return count;
    }

    @Override
    public void seek(long frame) {
        mono.seek(frame);
    }

    @Override
    public void close() {
        mono.close();
    }
}
