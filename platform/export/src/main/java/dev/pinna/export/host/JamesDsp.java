package dev.pinna.export.host;

import dev.pinna.export.ImpulseResponse;
import dev.pinna.formats.text.Numbers;

/**
 * JamesDSP's optimisation modes remove the interaural delay, and without the waveform edit the paths are shifted apart.
 * A key that a preset lacks keeps its value, so every other effect is switched off by name.
 */
final class JamesDsp implements Host {
    private static final String PRESET = """
            master_enable=true
            master_postgain=%s
            master_limthreshold=0
            convolver_enable=true
            convolver_file="%s"
            convolver_optimization_mode=0
            convolver_waveform_edit="-80;-100;0;0;0;0"
            bass_enable=false
            compander_enable=false
            compression_enable=false
            crossfeed_enable=false
            ddc_enable=false
            graphiceq_enable=false
            liveprog_enable=false
            reverb_enable=false
            stereowide_enable=false
            tone_enable=false
            tube_enable=false
            """;

    @Override
    public Facts facts() {
        return new Facts("jamesdsp", "JamesDSP", BASE_RATES_HZ, 15);
    }

    @Override
    public String pack(HostSetup setup, HostFiles files) {
        // Its presets have no way to escape a character, and a line ends at the first "#".
        boolean canName =
                setup.hasPrintableFolder() && !setup.folder().toString().matches(".*[\"\\\\=#].*");
        for (ImpulseResponse response : setup.responses()) {
            String wav = files.addPairs(setup.stem(response) + ".wav", response);
            Object file = canName ? setup.folder().resolve(wav) : wav;
            files.addText(setup.stem(response) + ".conf", PRESET.formatted(Numbers.fixed(setup.gainDb(), 2), file));
        }
        return """
                Take the files whose name has your device's rate; at another rate the level changes.
                Linux: copy the .conf file to ~/.config/jamesdsp/presets and load it under Presets. %s
                Flatpak: it sees only its own folder, ~/.var/app/me.timschneeberger.jdsp4linux/config/jamesdsp. Copy \
                the .conf file to "presets" there and the WAV file to "irs". Load the preset, then choose the WAV file \
                under Convolver.
                The preset switches every other effect off, the equalizers too, so turn the volume down first.
                Android: add the WAV file under Convolver, leave the optimization at "Original", set the post gain \
                to %s dB, and switch the other effects off.
                """.formatted(
                        canName ? "Leave the WAV file here." : "Then choose the WAV file under Convolver.",
                        Numbers.fixed(setup.gainDb(), 2));
    }
}
