package dev.pinna.export;

import dev.pinna.formats.audio.Channel;
import dev.pinna.lab.spatial.Ratio;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What an export wrote.
 *
 * @param channels those that the responses are for, in WAV order
 * @param exact false if a streaming block was replaced by its stand-in
 * @param gainDb what was applied to all files so that an integer format does not clip; 0 or less
 * @param standInErrorDb how far each ratio lies from the real chain's, as an RMS; empty if the export is exact
 * @param forHost one for each folder or zip; none for plain files
 */
public record ExportReport(
        List<Written> files,
        List<String> channels,
        boolean exact,
        double gainDb,
        Map<Ratio, Double> standInErrorDb,
        List<ForHost> forHost,
        List<String> notices) {
    /**
     * The folder or zip of an export for a host.
     *
     * @param headroomDb by how much the host will play below the chain's own level, so that it cannot clip
     * @param names all that it holds
     */
    public record ForHost(String host, Path output, double headroomDb, List<String> names, String instructions) {}

    /** Several exports as one, with the lowest of their gains. */
    public static ExportReport of(List<ExportReport> reports) {
        return new ExportReport(
                reports.stream().flatMap(report -> report.files().stream()).toList(),
                reports.get(0).channels(),
                reports.stream().allMatch(ExportReport::exact),
                reports.stream().mapToDouble(ExportReport::gainDb).min().orElseThrow(),
                reports.get(0).standInErrorDb(),
                reports.stream().flatMap(report -> report.forHost().stream()).toList(),
                reports.stream()
                        .flatMap(report -> report.notices().stream())
                        .distinct()
                        .toList());
    }

    static ExportReport of(ExportedChain exported, List<Written> files, List<ForHost> forHost, List<String> notices) {
        return new ExportReport(
                files,
                exported.channels().channels().stream().map(Channel::name).toList(),
                exported.exact(),
                exported.gainDb(),
                exported.standInErrorDb(),
                forHost,
                notices);
    }

    /** One impulse response; {@code latencyFrames} is where time zero lies in it. */
    public record Written(Path file, int rateHz, int frames, int latencyFrames, double peakGainDb, double lostDb) {
        static Written of(Path file, ImpulseResponse response) {
            return new Written(
                    file,
                    response.rateHz(),
                    response.frames(),
                    response.latencyFrames(),
                    response.peakGainDb(),
                    response.lostDb());
        }

        Written at(Path otherFile) {
            return new Written(otherFile, rateHz, frames, latencyFrames, peakGainDb, lostDb);
        }
    }
}
