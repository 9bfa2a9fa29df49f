package dev.pinna.formats.audio;

import dev.pinna.api.BadInputException;

/**
 * Finds AC-3 or DTS that poses as 16-bit stereo, as it does on S/PDIF (IEC 61937) and on a DTS CD. Played as samples, it is
 * loud noise.
 */
final class PackedBitstream {
    private static final int BLOCK_FRAMES = 4096;

    /** Several of the longest bursts. */
    private static final int SEARCHED_FRAMES = 6 * BLOCK_FRAMES;

    private static final int MAX_LEADING_SILENCE_S = 5;

    /** One turns up by chance in one loud song of 50,000. */
    private static final int SYNCS_TO_TRUST = 3;

    private static final int IEC_61937 = 0xF872_4E1F;
    private static final int DTS = 0x7FFE_8001;
    private static final int DTS_SWAPPED = 0xFE7F_0180;
    private static final int DTS_14_BIT = 0x1FFF_E800;

    private PackedBitstream() {}

    /** Looks at the start of the sound, and leaves the decoder at frame 0. */
    static boolean isIn(Decoder decoder) {
        if (decoder.info().channels() != 2) {
            return false;
        }
        try {
            return syncs(decoder) >= SYNCS_TO_TRUST;
        } catch (BadInputException damaged) {
            return false; // Whoever reads so far is told.
        } finally {
            decoder.seek(0);
        }
    }

    private static int syncs(Decoder decoder) {
        double[] block = new double[2 * BLOCK_FRAMES];
        long silenceLeft = (long) MAX_LEADING_SILENCE_S * decoder.info().rateHz();
        int searched = 0;
        int syncs = 0;
        int words = 0;
        for (int count;
                searched < SEARCHED_FRAMES && silenceLeft > 0 && (count = decoder.decode(block, BLOCK_FRAMES)) > 0; ) {
            boolean sounds = searched > 0;
            for (int i = 0; i < 2 * count; i++) {
                words = words << 16 | ((int) (block[i] * 0x1p15) & 0xFFFF);
                sounds |= words != 0;
                syncs += words == IEC_61937 || words == DTS || words == DTS_SWAPPED || words == DTS_14_BIT ? 1 : 0;
            }
            searched += sounds ? count : 0;
            silenceLeft -= sounds ? 0 : count;
        }
        return syncs;
    }

    static BadInputException refusal(InputFile file) {
        return file.fault(
                "its samples are packed AC-3 or DTS data, which would play as loud noise. Save them unchanged as"
                        + " a 16-bit WAV with no silence in front, which Pinna decodes through ffmpeg.");
    }
}
