package dev.pinna.ui.analysis;

import dev.pinna.api.BadInputException;
import dev.pinna.formats.audio.AudioFiles;
import dev.pinna.formats.audio.AudioInfo;
import dev.pinna.formats.audio.AudioReader;
import dev.pinna.lab.spatial.Subject;
import dev.pinna.ui.files.ResponseFiles;
import dev.pinna.ui.session.Place;
import dev.pinna.ui.widgets.FileChoice;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Sorts the files that were dropped on the analysis. That is the largest target in the window, so it gets songs and
 * bundles too.
 */
final class DroppedFiles {
    /** A stereo file that lasts longer is taken for a song. */
    private static final int LONGEST_ROOM_S = 8;

    private DroppedFiles() {}

    /** The files by the view that they belong to. It reads them. */
    static Map<Place, List<Path>> sorted(List<Path> files) {
        return files.stream().collect(Collectors.groupingBy(DroppedFiles::placeOf));
    }

    /** A reference for each file, except that two stereo files are one room, with its speakers the right way round. */
    static List<ReferenceSource> origins(List<Path> files) {
        if (files.size() == 2 && files.stream().allMatch(DroppedFiles::isStereoResponse)) {
            boolean reversed = Subject.ofImpulseResponse(files).responses().isMirrored();
            return List.of(ReferenceSource.of(files.get(reversed ? 1 : 0), files.get(reversed ? 0 : 1)));
        }
        return files.stream().map(ReferenceSource::of).toList();
    }

    private static Place placeOf(Path file) {
        if (FileChoice.SOFA.matches(file) || FileChoice.CHAIN.matches(file)) {
            return Place.ANALYSIS;
        }
        return FileChoice.IMPULSE_RESPONSE.matches(file) && !isSong(file) ? Place.ANALYSIS : Place.of(file);
    }

    private static boolean isSong(Path file) {
        return header(file)
                .filter(info -> info.channels() > 2
                        ? !ResponseFiles.holdsLoudspeakers(file)
                        : info.frames() == AudioInfo.UNKNOWN_LENGTH
                                || info.frames() > (long) LONGEST_ROOM_S * info.rateHz())
                .isPresent();
    }

    private static boolean isStereoResponse(Path file) {
        return FileChoice.IMPULSE_RESPONSE.matches(file)
                && header(file).filter(info -> info.channels() == 2).isPresent();
    }

    /** Empty for a broken file, which says so when it is read and does not hold up the others. */
    private static Optional<AudioInfo> header(Path file) {
        try (AudioReader reader = AudioFiles.open(file)) {
            return Optional.of(reader.info());
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }
}
