package dev.pinna.export.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinna.export.ImpulseResponse;
import dev.pinna.formats.FileFaults;
import dev.pinna.formats.OutputFile;
import dev.pinna.formats.OutputGuard;
import dev.pinna.formats.audio.Audio;
import dev.pinna.formats.audio.AudioFiles;
import dev.pinna.formats.audio.SampleFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The files of one export, gathered in memory so that nothing is written until all of it can be. */
public final class HostFiles {
    /** A file of impulse responses, by its name within the export. */
    public record ResponseFile(String name, ImpulseResponse response) {}

    private final SampleFormat format;
    private final Map<String, byte[]> bytesByName = new LinkedHashMap<>();
    private final Map<String, ResponseFile> responses = new LinkedHashMap<>();

    public HostFiles(SampleFormat format) {
        this.format = format;
    }

    public void addText(String name, String text) {
        bytesByName.put(name, text.getBytes(UTF_8));
    }

    public List<String> names() {
        return List.copyOf(bytesByName.keySet());
    }

    public List<ResponseFile> responses() {
        return List.copyOf(responses.values());
    }

    /** Writes the files into a folder, which is made if need be. Other files there are left alone. */
    public void writeFolder(Path folder, OutputGuard guard) {
        bytesByName.keySet().forEach(name -> guard.check(folder.resolve(name)));
        Map<Path, byte[]> byPath = new LinkedHashMap<>();
        bytesByName.forEach((name, bytes) -> byPath.put(folder.resolve(name), bytes));
        byPath.keySet().forEach(file -> OutputFile.createFolder(file.resolveSibling("")));
        writeAll(byPath);
        for (Path file : byPath.keySet()) {
            if (file.toString().endsWith(".sh")) {
                // Where the file system has no executable bit, "sh FILE" still runs it.
                boolean unused = file.toFile().setExecutable(true, false);
            }
        }
    }

    public byte[] zipped() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : bytesByName.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return bytes.toByteArray();
    }

    void add(String name, byte[] bytes) {
        bytesByName.put(name, bytes);
    }

    /** Adds all or some paths of a response, and returns the name. */
    String addResponse(String name, ImpulseResponse response, byte[] bytes) {
        add(name, bytes);
        responses.put(name, new ResponseFile(name, response));
        return name;
    }

    String addWav(String name, ImpulseResponse response, Audio audio) {
        return addResponse(name, response, wavBytes(audio));
    }

    /** Adds a WAV file with a (left ear, right ear) pair for each channel. For stereo that is LL, LR, RL and RR. */
    String addPairs(String name, ImpulseResponse response) {
        return addWav(name, response, response.speakers().audio());
    }

    private byte[] wavBytes(Audio audio) {
        try {
            Path scratch = Files.createTempFile("pinna-", ".wav");
            try {
                AudioFiles.write(scratch, audio, format);
                return Files.readAllBytes(scratch);
            } finally {
                Files.delete(scratch);
            }
        } catch (IOException e) {
            throw FileFaults.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    /** Renames none before all are written, so that a full disk leaves an earlier export whole. */
    private static void writeAll(Map<Path, byte[]> contents) {
        List<OutputFile> staged = new ArrayList<>();
        try {
            contents.forEach((target, bytes) -> {
                OutputFile file = OutputFile.create(target);
                staged.add(file);
                try {
                    Files.write(file.temporary(), bytes);
                } catch (IOException e) {
                    throw FileFaults.writing(target, e);
                }
            });
            OutputFile.commitAll(staged);
        } finally {
            staged.forEach(OutputFile::close);
        }
    }
}
