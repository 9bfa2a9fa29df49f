package dev.pinna.formats.sofa;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pinna.api.BadInputException;
import dev.pinna.api.HrirSet;
import dev.pinna.formats.FileFaults;
import dev.pinna.formats.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Reads and writes SOFA files of impulse responses at two ears: of a head in the free field, or of loudspeakers in a room. */
public final class SofaFiles {
    private static final String HDF5_SIGNATURE = "\u0089HDF\r\n\u001A\n";
    private static final int LIBMYSOFA_MAX_VARIABLE_BYTES = 1 << 28;

    /**
     * A set of responses, and what its file says of itself. Azimuths are from -180 to 180 degrees.
     *
     * @param convention such as "SimpleFreeFieldHRIR"
     * @param title may be empty
     */
    public record Sofa(HrirSet hrirs, String convention, String title) {}

    private SofaFiles() {}

    /** Every response, with its direction as the listener sees it. The first receiver is the left ear. */
    public static HrirSet read(Path file) {
        return describe(file).hrirs();
    }

    public static Sofa describe(Path file) {
        String head = head(file);
        if (!head.startsWith(HDF5_SIGNATURE)) {
            FileFaults.refuseFailedDownload(file, head, "a SOFA file");
            throw new BadInputException(
                    file + ": this is not a SOFA file, which is netCDF-4 (HDF5). Check that it is the file you meant.");
        }
        return Hdf5.read(file, SofaReader::read);
    }

    /** Writes a SimpleFreeFieldHRIR file. The responses must have one length. */
    public static void write(Path file, HrirSet hrirs, String title) {
        OutputFile.write(file, SofaWriter.bytes(hrirs, title));
    }

    /** The longest responses with which libmysofa, and so most players, open a file of so many directions. */
    public static int maxPlayableTaps(int directions) {
        return LIBMYSOFA_MAX_VARIABLE_BYTES / (2 * directions * Double.BYTES);
    }

    /** Whether a file is named or starts as a SOFA file does. This loads no library. */
    public static boolean isSofa(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".sofa")
                || (Files.isRegularFile(file) && head(file).startsWith(HDF5_SIGNATURE));
    }

    private static String head(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(1024), ISO_8859_1);
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        }
    }
}
