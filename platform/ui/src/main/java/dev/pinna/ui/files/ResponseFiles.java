package dev.pinna.ui.files;

import dev.pinna.api.BadInputException;
import dev.pinna.formats.audio.AudioFiles;
import dev.pinna.formats.audio.AudioInfo;
import dev.pinna.formats.audio.AudioReader;
import dev.pinna.formats.audio.ImpulseResponses;
import dev.pinna.ui.widgets.FileChoice;
import java.nio.file.Path;
import java.util.Set;

/** Tells rooms and sets of loudspeakers from surround music. It reads the files, so call it off the event thread. */
public final class ResponseFiles {
    /** With so many channels, a file that names them is 7.1, 5.1.4 or 7.1.4, even if it is one bang that dies away. */
    private static final Set<Integer> USUAL_IN_FILMS = Set.of(8, 10, 12);

    private ResponseFiles() {}

    /** Whether a file holds two or more loudspeakers, each at both ears. A broken one does not. */
    public static boolean holdsLoudspeakers(Path file) {
        if (!FileChoice.IMPULSE_RESPONSE.matches(file)) {
            return false;
        }
        try (AudioReader reader = AudioFiles.open(file)) {
            AudioInfo info = reader.info();
            return info.channels() > 2
                    && !(info.layout().isPresent() && USUAL_IN_FILMS.contains(info.channels()))
                    && ImpulseResponses.takes(file, info.channels())
                    && !ImpulseResponses.isRecording(file);
        } catch (BadInputException e) {
            return false;
        }
    }
}
