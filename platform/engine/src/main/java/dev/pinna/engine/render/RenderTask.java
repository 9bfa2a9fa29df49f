package dev.pinna.engine.render;

import dev.pinna.api.BadInputException;
import dev.pinna.formats.audio.AudioFiles;
import dev.pinna.formats.audio.SampleFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/**
 * One file to render, and where to.
 *
 * @param makesFolder whether the output's folder is made if it is missing; for a single file that would hide a typo
 */
public record RenderTask(Path input, Path output, boolean makesFolder) {
    public RenderTask(Path input, Path output) {
        this(input, output, false);
    }

    /**
     * The tasks for a file or for a folder and all below it, whose layout the output folder repeats. FLAC stays FLAC
     * unless the format is a float; all else becomes WAV.
     */
    public static List<RenderTask> of(Path input, Path output, RenderOptions options, Consumer<String> notices) {
        if (!Files.isDirectory(input)) {
            Path file = Files.isDirectory(output) ? output.resolve(outputName(input, options, false)) : output;
            return List.of(new RenderTask(input, file));
        }
        if (Files.exists(output) && !Files.isDirectory(output)) {
            throw new BadInputException(output + ": it is a file, and a folder is rendered into a folder");
        }
        List<RenderTask> tasks = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Path file : audioIn(input, output, notices)) {
            Path mirrored = output.resolve(input.relativize(file));
            Path target = mirrored.resolveSibling(outputName(file, options, false));
            // Beside song.wav, song.mp3 becomes song.mp3.wav. Some file systems ignore case.
            while (!taken.add(target.toString().toLowerCase(Locale.ROOT))) {
                mirrored = mirrored.resolveSibling(outputName(mirrored, options, true));
                target = mirrored;
            }
            tasks.add(new RenderTask(file, target, true));
        }
        return tasks;
    }

    private static List<Path> audioIn(Path folder, Path output, Consumer<String> notices) {
        Path root = folder.toAbsolutePath().normalize();
        Path results = output.toAbsolutePath().normalize();
        boolean resultsInside = results.startsWith(root) && !results.equals(root);
        return AudioFiles.below(folder, file -> !(resultsInside && file.startsWith(results)), notices);
    }

    private static String outputName(Path input, RenderOptions options, boolean keepExtension) {
        String name = String.valueOf(input.getFileName());
        boolean flac = name.toLowerCase(Locale.ROOT).endsWith(".flac")
                && options.format().map(SampleFormat::isInteger).orElse(true);
        return (keepExtension ? name : name.replaceFirst("\\.[^.]*$", "")) + (flac ? ".flac" : ".wav");
    }
}
