package dev.pinna.export;

import dev.pinna.engine.Engine;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.ChainReader;
import dev.pinna.formats.OutputFile;
import dev.pinna.formats.audio.AudioFiles;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.audio.SampleFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Builds the IR library from its chains. */
public final class LibraryExport {
    private static final int RATE_HZ = 48000;
    private static final List<String> SHIPPED = List.of(
            "classic-crossfeed", "natural", "spatializer", "spatializer-linear", "spatializer-natural", "studio");

    private LibraryExport() {}

    /**
     * Writes a response for each chain in the installation's library, and in {@code chains/} a copy of each shipped
     * spatializer with its own.
     *
     * @return all that was written below {@code folder}
     */
    public static List<Path> write(Engine engine, Path folder) {
        Path library = engine.installation().irLibrary();
        List<Path> written = new ArrayList<>();
        for (Path source : chainsIn(library)) {
            written.add(export(engine, ChainReader.read(source), folder.resolve(library.relativize(source))));
        }
        for (String name : SHIPPED) {
            Path place = Path.of("chains", name + ".json");
            Chain shipped = ChainReader.read(engine.installation().home().resolve(place));
            // Its names are made relative to the installation's library, wherever this copy goes.
            Chain copy = engine.chains().movedTo(shipped, library.resolve(place));
            if (!engine.plan(copy, RATE_HZ).isLinear()) {
                copy = copy.withDescription("The linear stand-in of " + name + ": approximate. " + copy.description());
            }
            written.add(export(engine, copy, folder.resolve(place)));
            engine.chains().save(copy.withFile(folder.resolve(place)), folder.resolve(place));
            written.add(folder.resolve(place));
        }
        return written;
    }

    private static Path export(Engine engine, Chain chain, Path besideFile) {
        Path file = Path.of(besideFile.toString().replaceFirst("\\.json$", ".wav"));
        ImpulseResponse response =
                ImpulseResponse.of(engine.design(chain, RATE_HZ).linearPlan(), ChannelLayout.STEREO);
        Layout layout = Layout.STEREO.holds(response) ? Layout.STEREO : Layout.TRUE_STEREO;
        OutputFile.createFolder(file.resolveSibling(""));
        AudioFiles.write(file, layout.audio(response), SampleFormat.F32);
        return file;
    }

    private static List<Path> chainsIn(Path library) {
        try (Stream<Path> files = Files.walk(library)) {
            return files.filter(
                            file -> file.toString().endsWith(".json") && !file.startsWith(library.resolve("chains")))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
