package dev.pinna.export;

import dev.pinna.api.BadInputException;
import dev.pinna.export.ExportReport.Written;
import dev.pinna.formats.OutputGuard;
import dev.pinna.formats.audio.AudioFiles;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.sofa.SofaFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes a chain as one WAV or SOFA file for each rate. */
final class PlainExport {
    private static final String RATE = "{rate}";

    private PlainExport() {}

    /** Exports to {@code output}, in whose name {rate} stands for each rate in hertz. */
    static ExportReport write(String title, ExportedChain exported, Path output, ExportOptions options) {
        List<String> notices = new ArrayList<>(exported.notices());
        if (options.target() == PlainFile.SOFA) {
            notices.addAll(SofaSpeakers.checkLength(exported));
        }
        List<Written> files = new ArrayList<>();
        for (ImpulseResponse response : exported.responses()) {
            Path file = fileFor(output, response.rateHz());
            if (options.target() == PlainFile.SOFA) {
                SofaFiles.write(file, SofaSpeakers.of(response), title);
            } else if (response.layout().equals(ChannelLayout.STEREO)) {
                AudioFiles.write(file, options.layout().audio(response), options.format());
            } else {
                response.speakers().write(file, options.format());
            }
            files.add(Written.of(file, response));
        }
        return ExportReport.of(exported, files, List.of(), notices);
    }

    /** Refuses what {@link #write} would refuse of its output, before any work is done. */
    static void check(Path output, ExportOptions options, OutputGuard guard) {
        if (options.ratesHz().stream().distinct().count() > 1
                && !output.toString().contains(RATE)) {
            throw new BadInputException(output + ": several rates need " + RATE + " in the name, as in ir-{rate}."
                    + options.target().id());
        }
        options.ratesHz().forEach(rateHz -> guard.check(fileFor(output, rateHz)));
    }

    private static Path fileFor(Path pattern, int rateHz) {
        return Path.of(pattern.toString().replace(RATE, String.valueOf(rateHz)));
    }
}
