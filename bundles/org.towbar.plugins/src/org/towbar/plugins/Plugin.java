package org.towbar.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A plug-in, loaded or not.
 *
 * @param name the bundle's name, or the file's if it could not be read
 * @param version empty if the file could not be read
 * @param file the jar that was dropped in; empty for a part of Towbar itself
 * @param provides the simple names of its services' types, such as {@code Solver}
 * @param problem why it, or one of its services, failed to load
 */
public record Plugin(
    String name,
    String version,
    Optional<Path> file,
    List<String> provides,
    Optional<String> problem) {}
