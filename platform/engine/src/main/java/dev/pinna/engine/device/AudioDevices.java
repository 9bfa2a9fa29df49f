package dev.pinna.engine.device;

import java.util.List;
import java.util.Optional;

/** The sound cards. Any thread may call, but every call can take a while. */
public interface AudioDevices {
    /** This computer's, through Java Sound. */
    static AudioDevices system() {
        return new JavaSound();
    }

    /** What a user of this operating system should know of Java Sound there. Its DirectSound driver lists 8 and 16 bits. */
    static Optional<String> systemLimit(String osName) {
        return osName.startsWith("Windows")
                ? Optional.of("on Windows, Java plays and records only 16 bits, whatever the device can do."
                        + " Rendered and exported files are not affected.")
                : Optional.empty();
    }

    /** What is plugged in now. */
    List<Device> list();

    /** Opens an output in its best format, at the rate asked for or else one that it takes. */
    Playback openOutput(DeviceRequest request);

    /** Opens an input, which records from now on, in its best format and at the rate asked for or one that it takes. */
    Capture openInput(DeviceRequest request);
}
