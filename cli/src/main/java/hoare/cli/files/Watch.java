package hoare.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Notices which files have been saved. It looks at them in turn, which works on any file system and
 * with any editor.
 */
public final class Watch {
  private static final long PAUSE_MILLIS = 150;

  private final Supplier<List<SpecFile>> files;
  private Map<String, String> seen = Map.of();

  public Watch(Supplier<List<SpecFile>> files) {
    this.files = files;
  }

  /**
   * Waits until files are new, changed or gone, and have come to rest. Gives the new and the
   * changed ones; at first, all are new.
   */
  public List<SpecFile> changed() throws InterruptedException {
    for (Map<String, String> before = null; ; Thread.sleep(PAUSE_MILLIS)) {
      List<SpecFile> all = files.get();
      Map<String, String> now = new HashMap<>();
      all.forEach(file -> now.put(file.name(), stamp(file.name())));
      if (!now.equals(seen) && (seen.isEmpty() || now.equals(before))) {
        List<SpecFile> changed =
            all.stream()
                .filter(file -> !Objects.equals(seen.get(file.name()), now.get(file.name())))
                .toList();
        seen = now;
        return changed;
      }
      before = now;
    }
  }

  private static String stamp(String name) {
    try {
      BasicFileAttributes file = Files.readAttributes(Path.of(name), BasicFileAttributes.class);
      return file.lastModifiedTime() + " " + file.size() + " " + file.fileKey();
    } catch (IOException | InvalidPathException gone) {
      return "";
    }
  }
}
