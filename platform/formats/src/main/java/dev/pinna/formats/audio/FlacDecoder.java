package dev.pinna.formats.audio;

import dev.pinna.formats.flac.BadFrameException;
import dev.pinna.formats.flac.FrameHeader;
import dev.pinna.formats.flac.StreamInfo;
import dev.pinna.formats.text.Numbers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a FLAC file. Each frame's checksum is verified, and the MD5 too if the file is read from end to end. */
final class FlacDecoder implements Decoder {
    private final InputFile file;
    private final FlacMetadata metadata;
    private final StreamInfo stream;
    private final AudioInfo info;
    private final FlacFrames frames;

    /** The number of the first sample, which is not 0 in a piece cut from a longer stream. */
    private long origin;

    private long nextPosition;
    private long nextFrame;
    private int blockFrames;
    private int taken;
    private @Nullable Md5 md5;

    FlacDecoder(InputFile file) {
        this.file = file;
        metadata = FlacMetadata.read(file);
        stream = metadata.stream();
        DecodingReader.checkLayout(file, stream.rateHz(), stream.channels());
        frames = new FlacFrames(file, stream);
        nextPosition = metadata.audioStart();
        boolean empty = stream.frames() == 0 && nextPosition == file.size();
        long length = stream.frames() > 0 || empty ? stream.frames() : AudioInfo.UNKNOWN_LENGTH;
        info = new AudioInfo(
                stream.rateHz(),
                stream.channels(),
                length,
                metadata.tags(),
                FlacLayout.of(stream.channels(), metadata.tags()));
        if (!empty) {
            origin = decodeFrame().firstFrame();
        }
        // Reports a truncated file on opening, and not at the end of a long render.
        if (length > 0 && !frames.endsWith(origin + length)) {
            seek(length - 1);
        }
        seek(0);
    }

    @Override
    public AudioInfo info() {
        return info;
    }

    @Override
    public String encoding() {
        return "FLAC, " + stream.bits() + "-bit";
    }

    @Override
    public int decode(double[] into, int maxFrames) {
        if (taken == blockFrames && !nextBlock()) {
            checkSignature();
            return 0;
        }
        int count = Math.min(maxFrames, blockFrames - taken);
        int channels = stream.channels();
        double scale = Math.scalb(1.0, 1 - stream.bits());
        for (int channel = 0; channel < channels; channel++) {
            long[] samples = frames.samples()[channel];
            for (int i = 0; i < count; i++) {
                into[i * channels + channel] = (int) samples[taken + i] * scale;
            }
        }
        taken += count;
        return count;
    }

    @Override
    public void seek(long frame) {
        boolean signed = frame == 0 && !Arrays.equals(stream.md5(), new byte[stream.md5().length]);
        md5 = signed ? new Md5(stream.channels(), stream.bits()) : null;
        nextPosition = metadata.audioStart();
        nextFrame = 0;
        taken = blockFrames = 0;
        if (frame > 0 && info.frames() != 0) {
            nextPosition = frames.startBefore(origin + frame, nextPosition);
            nextFrame = decodeFrame().firstFrame() - origin;
            boolean more = true;
            while (more && nextFrame <= frame) {
                more = nextBlock();
            }
            taken = more ? Math.max(0, blockFrames - (int) (nextFrame - frame)) : blockFrames;
        }
    }

    private boolean nextBlock() {
        if (isAtEnd()) {
            return false;
        }
        FrameHeader header = decodeFrame();
        if (header.firstFrame() - origin != nextFrame) {
            throw file.damaged("audio is missing" + place());
        }
        blockFrames =
                (int) (info.frames() < 0 ? header.frames() : Math.min(header.frames(), info.frames() - nextFrame));
        taken = 0;
        nextFrame += blockFrames;
        nextPosition = frames.end();
        if (md5 != null) {
            sign(md5);
            // At once, since a caller that knows the length never asks for more.
            if (isAtEnd()) {
                checkSignature();
            }
        }
        return true;
    }

    private boolean isAtEnd() {
        return info.frames() >= 0
                ? nextFrame >= info.frames()
                : nextPosition >= file.size()
                        || (nextPosition + 128 == file.size()
                                && file.text(nextPosition, 3).equals("TAG"));
    }

    private FrameHeader decodeFrame() {
        try {
            return frames.decodeAt(nextPosition);
        } catch (BadFrameException e) {
            if (!e.isCutShort()) {
                throw file.damaged(e.getMessage() + place());
            }
            throw info.frames() > 0
                    ? file.truncated(info.frames(), nextFrame)
                    : file.truncated("it ends inside a frame");
        }
    }

    private void sign(Md5 signature) {
        signature.startBlock(blockFrames);
        for (int channel = 0; channel < stream.channels(); channel++) {
            long[] samples = frames.samples()[channel];
            for (int i = 0; i < blockFrames; i++) {
                signature.put(i, channel, (int) samples[i]);
            }
        }
        signature.finishBlock();
    }

    private void checkSignature() {
        Md5 signature = md5;
        md5 = null;
        if (signature != null && !Arrays.equals(signature.result(), stream.md5())) {
            throw file.damaged("its audio does not match the MD5 signature that it carries");
        }
    }

    private String place() {
        return " at " + Numbers.fixed((double) nextFrame / stream.rateHz(), 3) + " s";
    }
}
