package dev.pinna.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pinna.api.Kernel;
import dev.pinna.api.Route;
import dev.pinna.dsp.Db;
import dev.pinna.dsp.Kernels;
import dev.pinna.dsp.Taps;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.Node;
import dev.pinna.engine.json.JsonTrees;
import dev.pinna.export.host.Host;
import dev.pinna.formats.audio.AudioFiles;
import dev.pinna.testkit.Naive;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The hosts that cannot run here, each by a reading of its configuration that follows the host's own rules. */
class InterpretedHostsTest {
    private static final Map<String, Interpreters.Interpreter> INTERPRETERS = Map.of(
            "equalizer-apo", Interpreters::equalizerApo,
            "hesuvi", Interpreters::hesuvi,
            "camilladsp", Interpreters::camillaDsp,
            "easyeffects", Interpreters::easyEffects,
            "jamesdsp", Interpreters::jamesDsp,
            "roon", Interpreters::roon,
            "foobar2000", Interpreters::foobar2000);

    @TempDir
    Path folder;

    static Stream<Arguments> hostsAndGains() {
        return INTERPRETERS.keySet().stream()
                .sorted()
                .flatMap(host -> Stream.of(0, 12, 45).map(gainDb -> Arguments.of(host, gainDb)));
    }

    @ParameterizedTest
    @MethodSource("hostsAndGains")
    void eachPathArrivesAtItsEarAndNothingCanClip(String host, int gainDb) throws IOException {
        Chain chain = Exports.asymmetric(folder, gainDb);
        Path output = folder.resolve(Exports.AWKWARD + "\n");
        Locale usual = Locale.getDefault();
        ExportReport report;
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            report = Exports.export(chain, host, output, 48000, 44100);
        } finally {
            Locale.setDefault(usual);
        }
        double headroomDb = report.forHost().get(0).headroomDb();

        double peakGainDb = Double.NEGATIVE_INFINITY;
        for (int rateHz : List.of(48000, 44100)) {
            Kernel heard = INTERPRETERS.get(host).heard(output, rateHz);
            assertSame(heard, Kernels.scale(kernel(chain, rateHz), Db.toGain(-headroomDb)));
            peakGainDb = Math.max(peakGainDb, Kernels.peakGainDb(heard));
        }
        assertThat(peakGainDb).isBetween(gainDb > 0 ? -0.011 : -6, 1e-4);
        assertThat(report.notices().stream().anyMatch(notice -> notice.contains("headroom")))
                .isEqualTo(gainDb > 0);
    }

    @ParameterizedTest
    @CsvSource({"plain, true", "mix #1, false"})
    void jamesDspIsGivenAPathOnlyIfItsParserKeepsItWhole(String name, boolean named) throws IOException {
        Chain chain = Exports.asymmetric(folder, 0);
        Path output = folder.resolve(name);
        ExportReport report = Exports.export(chain, "jamesdsp", output, 48000);

        assertSame(Interpreters.jamesDsp(output, 48000), kernel(chain, 48000));
        assertThat(report.forHost().get(0).instructions())
                .contains(named ? "Leave the WAV file here" : "Then choose the WAV file", "~/.var/app/");
    }

    @Test
    void equalizerAposStockConfigurationIsToBeReplaced() {
        ExportReport report =
                Exports.export(Exports.asymmetric(folder, 0), "equalizer-apo", folder.resolve("o"), 48000);
        assertThat(report.forHost().get(0).instructions()).contains("replace all that config.txt holds");
    }

    @Test
    void aHesuviFileReadBackIsTheSameKernelAndNoSpeakerIsSilent() {
        Chain chain = Exports.asymmetric(folder, 0);
        Path file = Exports.export(chain, "hesuvi", folder.resolve("out"))
                .files()
                .get(0)
                .file();
        Chain readBack = Chain.of("back", Node.of("c", "convolver").with("file", JsonTrees.of(file)));

        assertSame(Exports.ENGINE.plan(readBack, 48000).stereoKernel(), kernel(chain, 48000));
        double[][] channels = AudioFiles.read(file).channels();
        assertThat(List.of(channels)).hasSize(14).allMatch(taps -> Taps.peak(taps) > 0.05);
        assertThat(Db.ofGain(Taps.peak(channels[2]) / Taps.peak(channels[0]))).isCloseTo(-3.01, within(0.01));
    }

    @Test
    void aZipHoldsWhatTheFolderWouldForEveryHost() throws IOException {
        Chain chain = Exports.asymmetric(folder, 0);
        for (Host host : Host.all()) {
            Path zip = folder.resolve(host.facts().id() + ".ZIP");
            List<String> names = Exports.export(chain, host.facts().id(), zip, 48000)
                    .forHost()
                    .get(0)
                    .names();

            try (FileSystem inside = FileSystems.newFileSystem(zip)) {
                assertThat(names).hasSizeGreaterThan(1).allMatch(name -> Files.exists(inside.getPath(name)));
                assertThat(Files.readString(inside.getPath("README.txt"))).contains(chain.name(), "48000 Hz");
            }
        }
        assertThat(Host.all()).hasSize(11);
    }

    @Test
    void aFolderIsLeftAsItWasIfOneOfItsFilesIsInTheWay() throws IOException {
        Chain chain = Exports.asymmetric(folder, 0);
        Path output = Files.createDirectory(folder.resolve("out"));
        Files.writeString(output.resolve("README.txt"), "mine");

        assertThatThrownBy(() -> Exports.export(chain, "roon", output, 48000)).hasMessageContaining("--force");
        assertThat(output.toFile().list()).containsExactly("README.txt");
    }

    private static Kernel kernel(Chain chain, int rateHz) {
        return Kernels.trimHead(Exports.ENGINE.plan(chain, rateHz).stereoKernel());
    }

    private static void assertSame(Kernel actual, Kernel expected) {
        for (Route route : Route.values()) {
            assertThat(Naive.errorDb(actual.taps(route), expected.taps(route)))
                    .as(route.name())
                    .isLessThan(-120);
        }
    }
}
