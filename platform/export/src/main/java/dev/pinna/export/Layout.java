package dev.pinna.export;

import dev.pinna.api.Route;
import dev.pinna.dsp.Db;
import dev.pinna.dsp.Kernels;
import dev.pinna.dsp.Taps;
import dev.pinna.formats.audio.Audio;
import java.util.stream.Stream;

/** Which of a response's paths a WAV file holds. */
public enum Layout {
    /** All of them: a (left ear, right ear) pair for each channel. */
    TRUE_STEREO,
    /** LL and RR, of a response for stereo. */
    STEREO;

    /** Whether the paths that this layout leaves out are negligible. */
    public boolean holds(ImpulseResponse response) {
        return this == TRUE_STEREO
                || Stream.of(response.audio(Route.LR, Route.RL).channels())
                                .mapToDouble(Taps::energy)
                                .sum()
                        <= response.energy() * Db.toPower(Kernels.NEGLIGIBLE_DB);
    }

    public Audio audio(ImpulseResponse response) {
        return this == STEREO
                ? response.audio(Route.LL, Route.RR)
                : response.speakers().audio();
    }
}
